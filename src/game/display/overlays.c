#include "gloamgate/ui/problems.h"
#include "screens/layout.h"
#include "state.h"

#define TOAST_SECONDS 2.0F
#define TOAST_SECONDS_PER_LETTER 0.05F
#define PROBLEM_SECONDS 10.0F
#define USUAL_CELL_SIZE 26.0F
#define SMALLEST_CELL_SIZE 4.0F
#define LARGEST_CELL_SIZE 64.0F
#define ZOOM_STEP 1.35F
#define ZOOM_RATE 16.0F
#define RAY_VIEW_SIZE 300.0F
#define RAY_VIEW_CELL_SIZE 13.0F
#define MARGIN 30.0F

enum { MARKER_LIMIT = 2048 };

void overlays_toast(Game *game, const char *format, ...)
{
    Overlays *overlays = &game->overlays;
    va_list values;
    va_start(values, format);
    const int length = vsnprintf(overlays->toast, sizeof overlays->toast, format, values);
    va_end(values);
    overlays->toast_seconds_left =
        TOAST_SECONDS + TOAST_SECONDS_PER_LETTER * (float)min_int(length, (int)sizeof overlays->toast);
    game->stale = true;
}

void overlays_show_problems(Game *game, Diagnostics *problems, bool reload_failed)
{
    Overlays *overlays = &game->overlays;
    diagnostics_print(problems, stderr);
    diagnostics_free(&overlays->level_problems);
    overlays->level_problems = *problems;
    overlays->reload_failed = reload_failed;
    overlays->problem_seconds_left = reload_failed              ? INFINITY
                                     : problems->list.count > 0 ? PROBLEM_SECONDS
                                                                : 0;
    *problems = (Diagnostics){0};
    game->stale = true;
}

void overlays_zoom(Overlays *overlays, int steps)
{
    if (overlays->automap) {
        overlays->wanted_cell_size = clamp_float(overlays->wanted_cell_size * powf(ZOOM_STEP, (float)steps),
                                                 SMALLEST_CELL_SIZE, LARGEST_CELL_SIZE);
    }
}

/* True as it runs out. */
static bool count_down(float *seconds_left, float seconds)
{
    const bool running = *seconds_left > 0;
    *seconds_left = max_float(*seconds_left - seconds, 0);
    return running && *seconds_left == 0;
}

void overlays_advance(Game *game, float seconds)
{
    Overlays *overlays = &game->overlays;
    game->stale |= count_down(&overlays->toast_seconds_left, seconds);
    game->stale |= count_down(&overlays->problem_seconds_left, seconds);
    if (overlays->wanted_cell_size == 0) {
        overlays->wanted_cell_size = overlays->map_cell_size = USUAL_CELL_SIZE;
    }
    overlays->map_cell_size =
        lerp(overlays->map_cell_size, overlays->wanted_cell_size, min_float(seconds * ZOOM_RATE, 1));
}

void overlays_free(Overlays *overlays)
{
    ARRAY_FREE(&overlays->marks);
    diagnostics_free(&overlays->level_problems);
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

static MapView map_view_for(Game *game, const Camera *camera, Rect area, float cell_size, bool keys_only)
{
    const World *world = &game->session.level->world;
    Overlays *overlays = &game->overlays;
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

static void draw_automap(Game *game, const Camera *camera, Rect safe, Painter *painter)
{
    const Level *level = game->session.level;
    const World *world = &level->world;
    const MapView map_view =
        map_view_for(game, camera, painter_bounds(painter), game->overlays.map_cell_size, true);
    automap_draw(&map_view, world->player.flying ? NULL : &level->seen, painter, &game->theme);
    automap_draw_legend(painter, &game->theme, (Vec2){safe.x, rect_centre(safe).y - 80});

    char tally[160];
    snprintf(tally, sizeof tally,
             "Kills %d / %d   \u2022   Secrets %d / %d   \u2022   Treasure %d / %d   \u2022   %s",
             world->tally.kills, world->totals.kills, world->tally.secrets, world->totals.secrets,
             world->tally.treasures, world->totals.treasures, time_text(world->tick).text);
    const Vec2 top = {rect_centre(safe).x, safe.y + 10};
    paint_band(painter, rect_around((Vec2){top.x, top.y + 16}, 860, 78), color_faded(INK_NIGHT, 0.85F));
    paint_label(painter, &game->theme, top,
                text_within(text_spaced(TYPE_BODY + 2, INK_GOLD, ALIGN_CENTRE), 640), level_name(level));
    paint_label(painter, &game->theme, (Vec2){top.x, top.y + 33},
                text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE), tally);

    const ButtonName in = game_button_for(game, CONTROL_ZOOM_IN),
                     out = game_button_for(game, CONTROL_ZOOM_OUT);
    const ButtonName close = game_button_for(game, CONTROL_MAP);
    const Prompt prompts[] = {{in.text, "Nearer"}, {out.text, "Farther"}, {close.text, "Close"}};
    paint_prompts(painter, &game->theme, (Vec2){top.x + 40, safe.y + safe.height - 14}, ALIGN_CENTRE, prompts,
                  COUNT_OF(prompts));
}

static void draw_rays(Game *game, const Camera *camera, Rect safe, Painter *painter)
{
    const Rect area = {safe.x + safe.width - RAY_VIEW_SIZE, safe.y + 36, RAY_VIEW_SIZE, RAY_VIEW_SIZE};
    const MapView map_view = map_view_for(game, camera, area, RAY_VIEW_CELL_SIZE, false);
    char caption[64];
    snprintf(caption, sizeof caption, "%d\u00D7%d drawn in %.1f ms", game->view.picture.width,
             game->view.picture.height, 1000 * game->view.drawing_seconds);
    ray_view_draw(&map_view, camera->half_width, &game->view.times, caption, painter, &game->theme);
}

static void draw_play(Game *game, const Camera *camera, Rect safe, Painter *painter)
{
    const Level *level = game->session.level;
    if (game->overlays.automap) {
        draw_automap(game, camera, safe, painter);
    } else if (level->world.player.flying) {
        inspector_draw(level, camera, (Vec2){safe.x, safe.y + 130}, painter, &game->theme);
    }
    ButtonName use_key;
    const HudStatus status = hud_events_status(game, &use_key);
    hud_draw(game->overlays.automap ? &(Hud){0} : &game->overlays.hud, &status, painter, &game->theme);
    if (game->overlays.rays) {
        draw_rays(game, camera, safe, painter);
    }
}

static void draw_level_problems(Game *game, Rect safe, Painter *painter)
{
    const Overlays *overlays = &game->overlays;
    const Diagnostics *problems = &overlays->level_problems;
    Rect list = {safe.x + safe.width - 600, safe.y + 88, 580, 380};
    list.height = problems_draw(problems, list, NULL, &game->theme);
    const Color accent = problems->errors > 0 ? INK_EMBER : INK_BRASS;
    paint_plate(painter, (Rect){list.x - 20, list.y - 52, list.width + 40, list.height + 60}, accent);
    paint_label(painter, &game->theme, (Vec2){list.x, list.y - 24},
                text_plain(TYPE_BODY - 1, INK_GOLD, ALIGN_LEFT),
                overlays->reload_failed ? "Not reloaded: this is still the last good version"
                : problems->errors > 0  ? "Parts of this level are missing"
                                        : "The level plays, with warnings");
    list.height = 380;
    problems_draw(problems, list, painter, &game->theme);
}

static void draw_toast(Game *game, Rect safe, Painter *painter)
{
    const TextStyle style = text_within(text_plain(TYPE_SMALL, INK_PARCHMENT, ALIGN_CENTRE), safe.width - 32);
    const float width =
        min_float(font_width(game->theme.font, &style, game->overlays.toast), style.max_width) + 32;
    const Rect plate = {safe.x + safe.width - width, safe.y - 12, width, 36};
    paint_plate(painter, plate, INK_BRASS);
    paint_label(painter, &game->theme, rect_centre(plate), style, game->overlays.toast);
}

void overlays_draw(Game *game, const Camera *camera, Painter *painter)
{
    const Rect safe = rect_inset(theme_safe_area(painter_bounds(painter)), MARGIN, MARGIN - 4);
    const Screen *screen = screens_top(game);
    if (screen) {
        screens_draw(game, painter);
    } else {
        draw_play(game, camera, safe, painter);
    }
    /* Going to the editor pauses the game, so the pause screen must show what the edit did. */
    if (game->overlays.problem_seconds_left > 0 && (!screen || screen == &screen_pause)) {
        draw_level_problems(game, safe, painter);
    }
    if (game->overlays.toast_seconds_left > 0 && !game->view.wants_screenshot) {
        draw_toast(game, safe, painter);
    }
}
