/* What shows along the picture's edges and leaves its middle clear: flashes, and the signs of power-ups. */
#include "parts.h"

/* Widths are shares of the picture's height. */
#define FLASH_WIDTH 0.22F
#define AEGIS_GLOW_WIDTH 0.05F
#define AEGIS_GLOW_OPACITY 0.3F
#define SCALE_RADIUS 0.034F
#define STREAK_LENGTH 0.13F
#define STREAK_HERTZ 1.6F
#define QUICKSILVER_COLOR 0xFFD8E8FFU
#define WARNING_HERTZ 2.0F

enum { STREAKS = 7, SCALES = 9 };

static void draw_glow(Painter *painter, float width, Color color)
{
    const float depth = width * painter->height;
    const Color clear = color_faded(color, 0);
    paint_fade(painter, (Rect){0, 0, depth, painter->height}, color, clear, false);
    paint_fade(painter, (Rect){painter->width - depth, 0, depth, painter->height}, clear, color, false);
    paint_fade(painter, (Rect){0, 0, painter->width, depth / 2}, color, clear, true);
    paint_fade(painter, (Rect){0, painter->height - depth / 2, painter->width, depth / 2}, clear, color,
               true);
}

/* `side` is -1 on the left and 1 on the right; `inset` is a share of the picture's height. */
static Vec2 edge_point(const Painter *painter, float side, float inset, float share_down)
{
    return (Vec2){painter->width / 2 + side * (painter->width / 2 - inset * painter->height),
                  share_down * painter->height};
}

/* Streaks that run outwards, as if the player rushed forwards. */
static void draw_quicksilver(Painter *painter, float side, float seconds)
{
    const Vec2 centre = rect_centre(painter_bounds(painter));
    for (int i = 0; i < STREAKS; i++) {
        const float life = fmodf(seconds * STREAK_HERTZ + 0.382F * (float)i, 1);
        const Vec2 end = edge_point(painter, side, 0, ((float)i + 1) / (STREAKS + 2));
        const Vec2 inwards = vec2_scale(vec2_unit(vec2_sub(centre, end)), STREAK_LENGTH * painter->height);
        const Vec2 head = vec2_along(end, inwards, life - 0.4F), tail = vec2_along(end, inwards, life + 0.2F);
        const float opacity = min_float(2.5F * (1 - life), 0.9F);
        paint_line(painter, head, tail, painter->height / 110, color_faded(INK_NIGHT, opacity / 2));
        paint_line(painter, head, tail, painter->height / 220, color_faded(QUICKSILVER_COLOR, opacity));
    }
}

/* A row of scales, as of armour. */
static void draw_aegis(Painter *painter, float side)
{
    const float radius = SCALE_RADIUS * painter->height;
    for (int i = 0; i < SCALES; i++) {
        const float along = 2 * (float)i / (SCALES - 1) - 1;
        const Vec2 at = edge_point(painter, side, 0, 0.46F + along * SCALE_RADIUS * (SCALES - 1));
        const float size = radius * (1.2F - 0.6F * along * along);
        paint_diamond(painter, at, 1.15F * size, color_faded(INK_NIGHT, 0.6F));
        paint_diamond(painter, at, size, INK_GOLD);
        paint_diamond(painter, at, 0.85F * size, INK_VERDIGRIS);
    }
}

/* A sign pulses as its time runs out. */
static float sign_opacity(const HudTimer *timer)
{
    const float pulse = vec2_from_angle(360 * WARNING_HERTZ * timer->seconds_left).x;
    return timer->seconds_left > TIMER_WARNING_SECONDS ? 1 : 0.6F + 0.4F * pulse;
}

void hud_draw_edges(const Hud *hud, const HudStatus *status, float flash_share, Painter *painter)
{
    const HudTimer *quicksilver = &status->timers[POWER_QUICKSILVER], *aegis = &status->timers[POWER_AEGIS];
    if (flash_share * hud->flash_strength > 0) {
        draw_glow(painter, FLASH_WIDTH, color_faded(hud->flash, flash_share * hud->flash_strength));
    }
    if (quicksilver->seconds_left > 0) {
        painter->opacity = sign_opacity(quicksilver);
        draw_quicksilver(painter, -1, quicksilver->seconds_left);
        draw_quicksilver(painter, 1, quicksilver->seconds_left);
    }
    if (aegis->seconds_left > 0) {
        painter->opacity = sign_opacity(aegis);
        draw_glow(painter, AEGIS_GLOW_WIDTH, color_faded(INK_VERDIGRIS, AEGIS_GLOW_OPACITY));
        draw_aegis(painter, -1);
        draw_aegis(painter, 1);
    }
    painter->opacity = 1;
}
