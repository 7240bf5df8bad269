/* The whole HUD, and the marks round the middle of the window. */
#include "parts.h"

#define DAMAGE_RADIUS 130.0F
#define DAMAGE_COLOR 0xFFF02818U
#define WARD_RADIUS 114.0F
#define CROSSHAIR_LEAST_SCALE 0.9F
#define CROSSHAIR_GAP 5.5F
#define CROSSHAIR_REACH 10.5F

/* The dark edge shows it on a pale wall, and is at least a pixel wide. */
static void draw_ticks(Painter *painter, Vec2 centre, float first_angle, float from, float to,
                       float thickness, Color color)
{
    const float line = max_float(thickness, 1.2F / painter->scale),
                edge = max_float(1.4F, 1.1F / painter->scale);
    for (int quarter = 0; quarter < 4; quarter++) {
        const Vec2 direction = vec2_from_angle(first_angle + 90 * (float)quarter);
        const Vec2 inner = vec2_along(centre, direction, from), outer = vec2_along(centre, direction, to);
        paint_line(painter, inner, outer, line + 2 * edge,
                   color_faded(INK_NIGHT, (float)color_alpha(color) / 255));
        paint_line(painter, inner, outer, line, color);
    }
}

/* In a small window it stops shrinking. */
static float crosshair_zoom(const HudLook *look, const Painter *painter)
{
    return look->crosshair_zoom * max_float(CROSSHAIR_LEAST_SCALE / painter->scale, 1);
}

static void draw_crosshair(Painter *painter, Vec2 centre, float zoom, Color color)
{
    const float thickness = 1.2F + zoom;
    /* On a pixel's centre, a thin line keeps its whole colour. */
    const Vec2 at = {(floorf(centre.x * painter->scale) + 0.5F) / painter->scale,
                     (floorf(centre.y * painter->scale) + 0.5F) / painter->scale};
    draw_ticks(painter, at, 0, CROSSHAIR_GAP * zoom, CROSSHAIR_REACH * zoom, thickness, color);
    paint_disc(painter, at, thickness / 2 + 1.4F, INK_NIGHT);
    paint_disc(painter, at, thickness / 2 + 0.2F, color);
}

void hud_draw_crosshair(const HudLook *look, Painter *painter, Vec2 centre)
{
    const float scale = painter->scale;
    theme_zoom(painter, 1);
    draw_crosshair(painter, vec2_scale(centre, scale / painter->scale), crosshair_zoom(look, painter),
                   look->crosshair_color);
    painter_set_scale(painter, scale);
}

/* Dark round pale round red, so that it shows on any picture, and without its colour. Warded damage is a
 * thinner crescent, stopped outside a ring. */
static void draw_damage(const HudDamage *damage, float facing, Painter *painter, Vec2 centre)
{
    const Color inks[] = {color_faded(INK_NIGHT, 0.8F), COLOR_WHITE,
                          damage->warded ? INK_VERDIGRIS : DAMAGE_COLOR};
    const float angle = facing + damage->bearing - 90;
    painter->opacity = fading(damage->seconds_left);
    for (int i = 0; i < COUNT_OF(inks); i++) {
        const float layer = (float)i;
        if (isnan(damage->bearing)) {
            paint_ring(painter, centre, DAMAGE_RADIUS, 6 - 2.2F * layer, color_faded(inks[i], 0.6F));
        } else {
            paint_crescent(painter, centre, DAMAGE_RADIUS, (damage->warded ? 17 : 23) - 5.5F * layer, angle,
                           28 - 3 * layer, inks[i]);
        }
    }
    if (damage->warded) {
        paint_ring(painter, centre, WARD_RADIUS, 6, color_faded(INK_NIGHT, 0.4F));
        paint_ring(painter, centre, WARD_RADIUS, 3, INK_VERDIGRIS);
    }
    painter->opacity = 1;
}

static void draw_sights(const Hud *hud, const HudStatus *status, const HudLook *look, Painter *painter)
{
    const Vec2 centre = rect_centre(painter_bounds(painter));
    const float zoom = crosshair_zoom(look, painter);
    if (status->crosshair) {
        draw_crosshair(painter, centre, zoom, look->crosshair_color);
    }
    /* In its end's colour it would be lost on the stone, or be taken for a distant end. */
    paint_end_sign(painter, status->spark, centre, 10 + CROSSHAIR_REACH * zoom, 2.5F + zoom, COLOR_WHITE);
    if (status->crosshair && hud->hit_seconds_left > 0) {
        draw_ticks(painter, centre, 45, 7 + 8 * zoom, 14 + 12 * zoom, 2.2F + zoom,
                   color_faded(COLOR_WHITE, 3 * hud->hit_seconds_left / HIT_SECONDS));
    }
}

void hud_draw(const Hud *hud, const HudStatus *status, const HudLook *look, Painter *painter, Theme *theme)
{
    const float scale = painter->scale;
    theme_zoom(painter, 1);
    for (int i = 0; i < HUD_DAMAGES; i++) {
        if (hud->damages[i].seconds_left > 0) {
            draw_damage(&hud->damages[i], status->facing, painter, rect_centre(painter_bounds(painter)));
        }
    }
    theme_zoom(painter, look->meter_zoom);
    const MeterEdges edges = hud_draw_meters(hud, status, painter, theme);
    theme_zoom(painter, look->text_zoom);
    hud_draw_text(hud, status, edges, painter, theme);
    theme_zoom(painter, 1);
    draw_sights(hud, status, look, painter);
    painter_set_scale(painter, scale);
}
