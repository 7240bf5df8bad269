#include "map_overlay.h"

#include "labels.h"

#define USUAL_CELL_SIZE 26.0F
#define ZOOM_STEP 1.35F
#define ZOOM_RATE 16.0F
#define PAN_SPEED 520.0F /* units a second */
#define LEGEND_WIDTH 124.0F
#define HEADING_HEIGHT 68.0F
#define KEYS_OVERHANG 28.0F /* of the HUD's row of keys, past the legend */
#define PROMPTS_HEIGHT 44.0F

enum { FARTHEST_ZOOM = -6, NEAREST_ZOOM = 3 };

void map_overlay_free(MapOverlay *overlay)
{
    ARRAY_FREE(&overlay->markers);
}

void map_overlay_show(MapOverlay *overlay, bool open)
{
    overlay->open = open;
    overlay->panning = false;
    overlay->pan = (Vec2){0};
}

void map_overlay_toggle_panning(MapOverlay *overlay)
{
    overlay->panning = overlay->open && !overlay->panning;
    overlay->pan = (Vec2){0};
}

void map_overlay_zoom(MapOverlay *overlay, int steps)
{
    if (overlay->open) {
        overlay->wanted_zoom = clamp_float(overlay->wanted_zoom + (float)steps, FARTHEST_ZOOM, NEAREST_ZOOM);
    }
}

static float cell_size(const MapOverlay *overlay)
{
    return USUAL_CELL_SIZE * powf(ZOOM_STEP, overlay->zoom);
}

float map_overlay_turn(const MapOverlay *overlay, float angle)
{
    return overlay->settings->map_turns ? angle_wrap(-90 - angle) : 0;
}

void map_overlay_pan(MapOverlay *overlay, const World *world, Vec2 units)
{
    const Thing *body = world_player_thing(world);
    const Vec2 pan = vec2_along(overlay->pan, map_view_turned(units, -map_overlay_turn(overlay, body->angle)),
                                1 / cell_size(overlay));
    overlay->pan =
        (Vec2){clamp_float(pan.x, -body->position.x, (float)world->grid.width - body->position.x),
               clamp_float(pan.y, -body->position.y, (float)world->grid.height - body->position.y)};
}

void map_overlay_advance(MapOverlay *overlay, const Level *level, float seconds)
{
    overlay->zoom = lerp(overlay->zoom, overlay->wanted_zoom, min_float(seconds * ZOOM_RATE, 1));
    if (overlay->panning) {
        map_overlay_pan(overlay, &level->world,
                        vec2_scale(controls_pan(overlay->controls, overlay->settings), PAN_SPEED * seconds));
    }
}

static void draw_heading(const Level *level, Vec2 top, Painter *painter, Theme *theme)
{
    const World *world = &level->world;
    char lamps[64] = "", tally[224];
    if (world->totals.lamps > 0) {
        snprintf(lamps, sizeof lamps, "Lamps %d / %d   \u2022   ", world->tally.lamps, world->totals.lamps);
    }
    snprintf(tally, sizeof tally,
             "Kills %d / %d   \u2022   Secrets %d / %d   \u2022   Treasure %d / %d   \u2022   %s%s",
             world->tally.kills, world->totals.kills, world->tally.secrets, world->totals.secrets,
             world->tally.treasures, world->totals.treasures, lamps, time_text(world->tick).text);
    paint_band(painter, rect_around((Vec2){top.x, top.y + 16}, 860, 78), color_faded(INK_NIGHT, 0.85F));
    paint_label(painter, theme, top, text_within(text_spaced(TYPE_BODY + 2, INK_GOLD, ALIGN_CENTRE), 640),
                level_name(level));
    paint_label(painter, theme, (Vec2){top.x, top.y + 33}, text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE),
                tally);
}

/* The last ones are left out if they do not all fit. */
static void draw_prompts(const MapOverlay *overlay, Rect rect, Painter *painter, Theme *theme)
{
    static const Control controls[] = {CONTROL_MAP_PAN, CONTROL_MAP_TURN, CONTROL_ZOOM_IN, CONTROL_ZOOM_OUT,
                                       CONTROL_MAP};
    const char *const meanings[] = {overlay->panning ? "Follow" : "Pan",
                                    overlay->settings->map_turns ? "North up" : "Turn", "Nearer", "Farther",
                                    "Close"};
    ButtonName names[COUNT_OF(controls)];
    Prompt prompts[COUNT_OF(controls)];
    int count = 0;
    for (; count < COUNT_OF(controls); count++) {
        names[count] = controls_label(overlay->controls, overlay->settings, controls[count]);
        prompts[count] = (Prompt){names[count].text, meanings[count]};
        if (paint_prompts(NULL, theme, (Vec2){0}, ALIGN_LEFT, prompts, count + 1).width > rect.width) {
            break;
        }
    }
    paint_prompts(painter, theme, (Vec2){rect.x + rect.width, rect_centre(rect).y}, ALIGN_RIGHT, prompts,
                  count);
}

void map_overlay_draw(MapOverlay *overlay, const Level *level, const Camera *camera, float foot,
                      Painter *painter, Theme *theme)
{
    const World *world = &level->world;
    const Rect safe = theme_overlay_area(painter);
    const float top = safe.y + HEADING_HEIGHT, bottom = painter->height - foot - PROMPTS_HEIGHT;
    const Rect area = {safe.x + LEGEND_WIDTH, top, safe.width - 2 * LEGEND_WIDTH, bottom - top};
    MapView map_view = {.grid = &world->grid,
                        .area = area,
                        .eye = camera->eye,
                        .angle = camera->angle,
                        .cell_size = cell_size(overlay),
                        .lantern_ends = world->player.lantern.ends,
                        .lantern_end_count = world->player.lantern.count,
                        .pan = overlay->pan,
                        .turn = map_overlay_turn(overlay, camera->angle)};
    markers_gather(&overlay->markers, &map_view, world, true);
    automap_draw(&map_view, world->player.flying ? NULL : &level->seen, painter, theme);
    paint_outline(painter, rect_inset(area, -1, -1), overlay->panning ? 3 : 1,
                  color_faded(INK_BRASS, overlay->panning ? 0.9F : 0.35F));
    automap_draw_legend(painter, theme,
                        (Rect){safe.x, top, safe.width - LEGEND_WIDTH + 10, bottom - top - 16},
                        world->totals.lamps > 0, world->player.inventory.lantern);
    draw_heading(level, (Vec2){rect_centre(safe).x, safe.y + 10}, painter, theme);
    draw_prompts(
        overlay,
        (Rect){area.x + KEYS_OVERHANG, bottom, area.width + LEGEND_WIDTH - KEYS_OVERHANG, PROMPTS_HEIGHT},
        painter, theme);
}
