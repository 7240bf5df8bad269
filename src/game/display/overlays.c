#include "overlays.h"

#include "hud_events.h"
#include "inspector.h"
#include "labels.h"

#define USUAL_CELL_SIZE 26.0F
#define SMALLEST_CELL_SIZE 4.0F
#define LARGEST_CELL_SIZE 64.0F
#define ZOOM_STEP 1.35F
#define ZOOM_RATE 16.0F
#define RAY_VIEW_SIZE 300.0F
#define RAY_VIEW_CELL_SIZE 13.0F
#define AUTOMAP_DIM 0.8F
/* Kept clear of the map: the legend and the keys at the side, the heading above and the meters below. */
#define AUTOMAP_MARGIN_X 144.0F
#define AUTOMAP_MARGIN_Y 68.0F
#define DEATH_COLOR 0xFF30040AU
#define DEATH_DIM 0.5F
#define DEMO_FADE_TICKS 30.0F

enum { MARKER_LIMIT = 2048 };

void overlays_zoom(Overlays *overlays, int steps)
{
    if (overlays->automap) {
        overlays->wanted_cell_size = clamp_float(overlays->wanted_cell_size * powf(ZOOM_STEP, (float)steps),
                                                 SMALLEST_CELL_SIZE, LARGEST_CELL_SIZE);
    }
}

void overlays_advance(Overlays *overlays, float seconds)
{
    if (overlays->wanted_cell_size == 0) {
        overlays->wanted_cell_size = overlays->map_cell_size = USUAL_CELL_SIZE;
    }
    overlays->map_cell_size =
        lerp(overlays->map_cell_size, overlays->wanted_cell_size, min_float(seconds * ZOOM_RATE, 1));
}

void overlays_free(Overlays *overlays)
{
    ARRAY_FREE(&overlays->marks);
}

static void mark_things_in(Overlays *overlays, const World *world, CellPos pos, bool keys_only)
{
    for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const Thing *thing = &world->things[thing_id];
        const ThingKind *kind = world_kind(world, thing);
        const bool key = kind->role == ROLE_PICKUP && kind->gives.key;
        const bool hostile = (kind->role == ROLE_MONSTER || kind->role == ROLE_MISSILE) && !thing->dead;
        const MarkerKind mark = key                         ? MARKER_KEY
                                : hostile                   ? MARKER_MONSTER
                                : kind->role == ROLE_PICKUP ? MARKER_PICKUP
                                                            : MARKER_PROP;
        if ((key || !keys_only) && kind->role != ROLE_LIGHT && kind->role != ROLE_PLAYER &&
            overlays->marks.count < MARKER_LIMIT) {
            ARRAY_PUSH(&overlays->marks, (Marker){mark, kind->gives.key, vec3_xy(thing->position)});
        }
    }
}

static MapView map_view_for(Overlays *overlays, const Camera *camera, Rect area, float cell_size,
                            bool keys_only)
{
    const World *world = &overlays->session->level->world;
    MapView map_view = {.grid = &world->grid,
                        .area = area,
                        .eye = camera->eye,
                        .angle = camera->angle,
                        .cell_size = cell_size};
    ARRAY_RESERVE(&overlays->marks, MARKER_LIMIT);
    overlays->marks.count = 0;
    CellPos first, last;
    map_view_extent(&map_view, &first, &last);
    for (CellPos pos = first; pos.y <= last.y; pos.y++) {
        for (pos.x = first.x; pos.x <= last.x; pos.x++) {
            mark_things_in(overlays, world, pos, keys_only);
        }
    }
    map_view.marks = overlays->marks.items;
    map_view.mark_count = overlays->marks.count;
    return map_view;
}

static void draw_automap(Overlays *overlays, const Camera *camera, Rect safe, Painter *painter)
{
    const Level *level = overlays->session->level;
    const World *world = &level->world;
    const Rect area = rect_inset(safe, AUTOMAP_MARGIN_X, AUTOMAP_MARGIN_Y);
    const MapView map_view = map_view_for(overlays, camera, area, overlays->map_cell_size, true);
    automap_draw(&map_view, world->player.flying ? NULL : &level->seen, painter, overlays->theme);
    paint_outline(painter, rect_inset(area, -1, -1), 1, color_faded(INK_BRASS, 0.35F));
    automap_draw_legend(painter, overlays->theme, (Vec2){safe.x, rect_centre(safe).y - 80});

    char tally[160];
    snprintf(tally, sizeof tally,
             "Kills %d / %d   \u2022   Secrets %d / %d   \u2022   Treasure %d / %d   \u2022   %s",
             world->tally.kills, world->totals.kills, world->tally.secrets, world->totals.secrets,
             world->tally.treasures, world->totals.treasures, time_text(world->tick).text);
    const Vec2 top = {rect_centre(safe).x, safe.y + 10};
    paint_band(painter, rect_around((Vec2){top.x, top.y + 16}, 860, 78), color_faded(INK_NIGHT, 0.85F));
    paint_label(painter, overlays->theme, top,
                text_within(text_spaced(TYPE_BODY + 2, INK_GOLD, ALIGN_CENTRE), 640), level_name(level));
    paint_label(painter, overlays->theme, (Vec2){top.x, top.y + 33},
                text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE), tally);

    const ButtonName in = controls_label(overlays->controls, overlays->settings, CONTROL_ZOOM_IN),
                     out = controls_label(overlays->controls, overlays->settings, CONTROL_ZOOM_OUT);
    const ButtonName close = controls_label(overlays->controls, overlays->settings, CONTROL_MAP);
    const Prompt prompts[] = {{in.text, "Nearer"}, {out.text, "Farther"}, {close.text, "Close"}};
    paint_prompts(painter, overlays->theme, (Vec2){top.x + 40, safe.y + safe.height - 14}, ALIGN_CENTRE,
                  prompts, COUNT_OF(prompts));
}

static void draw_rays(Overlays *overlays, const Camera *camera, Rect safe, Painter *painter)
{
    const Rect area = {safe.x + safe.width - RAY_VIEW_SIZE, safe.y + 36, RAY_VIEW_SIZE, RAY_VIEW_SIZE};
    const MapView map_view = map_view_for(overlays, camera, area, RAY_VIEW_CELL_SIZE, false);
    char caption[64];
    snprintf(caption, sizeof caption, "%d\u00D7%d drawn in %.1f ms", overlays->view->picture.width,
             overlays->view->picture.height, 1000 * overlays->view->drawing_seconds);
    ray_view_draw(&map_view, camera->half_width, &overlays->view->times, caption, painter, overlays->theme);
}

Color overlays_wash(const Overlays *overlays, float screen_dim)
{
    const Session *session = overlays->session;
    const World *world = &session->level->world;
    const float ended = session->ended_seconds;
    const float dim = screen_dim >= 0 ? screen_dim : overlays->automap ? AUTOMAP_DIM : 0;
    if (session->bot) {
        return color_faded(INK_NIGHT,
                           max_float(max_float(dim, 2.5F * ended), 1 - (float)world->tick / DEMO_FADE_TICKS));
    }
    if (world->outcome == OUTCOME_DEAD) {
        return color_faded(DEATH_COLOR, max_float(dim, DEATH_DIM * min_float(0.4F + ended, 1)));
    }
    if (world->outcome != OUTCOME_PLAYING) {
        return color_faded(INK_NIGHT, min_float(2 * ended, PAGE_DIM));
    }
    return hud_wash(screen_dim < 0 && overlays->settings->flashes ? &overlays->hud : &(Hud){0}, dim);
}

void overlays_draw(Overlays *overlays, const Camera *camera, Painter *painter)
{
    const Rect safe = theme_overlay_area(painter);
    const Level *level = overlays->session->level;
    if (overlays->automap) {
        draw_automap(overlays, camera, safe, painter);
    } else if (level->world.player.flying) {
        inspector_draw(level, camera, (Vec2){safe.x, safe.y + 130}, painter, overlays->theme);
    }
    const ButtonName use_key = controls_label(overlays->controls, overlays->settings, CONTROL_USE);
    HudStatus status = hud_events_status(level, overlays->settings, use_key.text, overlays->automap);
    /* North is up on the map. */
    status.facing = overlays->automap ? camera->angle + 90 : 0;
    hud_draw(&overlays->hud, &status, painter, overlays->theme);
    if (overlays->rays) {
        draw_rays(overlays, camera, safe, painter);
    }
}
