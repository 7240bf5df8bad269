#include "overlays.h"

#include "gloamgate/ui/rewind_view.h"
#include "hud_status.h"
#include "inspector.h"

#include <string.h>

#define RAY_VIEW_SIZE 300.0F
#define RAY_VIEW_CELL_SIZE 13.0F
#define AUTOMAP_DIM 0.8F
#define DEATH_COLOR 0xFF30040AU
#define DEATH_DIM 0.5F
#define DEMO_FADE_TICKS 30.0F

void overlays_free(Overlays *overlays)
{
    map_overlay_free(&overlays->map);
    ARRAY_FREE(&overlays->ray_markers);
}

static void draw_rays(Overlays *overlays, const Camera *camera, Rect safe, Painter *painter)
{
    const Rect area = {safe.x + safe.width - RAY_VIEW_SIZE, safe.y + 36, RAY_VIEW_SIZE, RAY_VIEW_SIZE};
    const World *world = &overlays->session->level->world;
    MapView map_view = {.grid = &world->grid,
                        .area = area,
                        .eye = camera->eye,
                        .angle = camera->angle,
                        .cell_size = RAY_VIEW_CELL_SIZE};
    markers_gather(&overlays->ray_markers, &map_view, world, false);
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
    const float dim = screen_dim >= 0 ? screen_dim : overlays->map.open ? AUTOMAP_DIM : 0;
    if (session->bot) {
        return color_faded(INK_NIGHT,
                           max_float(max_float(dim, 2.5F * ended), 1 - (float)world->tick / DEMO_FADE_TICKS));
    }
    if (session->rewind.active && dim == 0) {
        return REWIND_WASH;
    }
    if (world->outcome == OUTCOME_DEAD) {
        return color_faded(DEATH_COLOR, max_float(dim, DEATH_DIM * min_float(0.4F + ended, 1)));
    }
    if (world->outcome != OUTCOME_PLAYING) {
        return color_faded(INK_NIGHT, min_float(2 * ended, PAGE_DIM));
    }
    return dim > 0 ? color_faded(INK_NIGHT, dim) : 0;
}

static HudStatus meters_only(HudStatus status)
{
    status.crosshair = false;
    status.spark = END_SIGN_NONE;
    status.hint.meaning = status.boss = NULL;
    status.missing_key = KEY_NONE;
    status.weapons = 0;
    status.arena = false;
    return status;
}

void overlays_draw(Overlays *overlays, const Camera *camera, Painter *painter)
{
    const Level *level = overlays->session->level;
    const Rewind *rewind = &overlays->session->rewind;
    const HudLook look = hud_look_from(overlays->settings);
    const ButtonName use_key = controls_label(overlays->controls, overlays->settings, CONTROL_USE);
    Hud hud = overlays->hud;
    HudStatus status = hud_status_from(level, overlays->settings, use_key.text);
    if (!rewind->active && level->world.outcome == OUTCOME_PLAYING) {
        hud_draw_edges(&hud, overlays->map.open ? &(HudStatus){0} : &status,
                       per_cent_share(overlays->settings->flash_strength), painter);
    }
    if (overlays->map.open) {
        map_overlay_draw(&overlays->map, level, camera, hud_meters_height(&look, painter), painter,
                         overlays->theme);
        status = meters_only(status);
        /* The map's legend and prompts have their places. */
        memset(hud.notes, 0, sizeof hud.notes);
        memset(status.timers, 0, sizeof status.timers);
        status.facing = camera->angle + 90 + map_overlay_turn(&overlays->map, camera->angle);
    } else if (rewind->active) {
        rewind_view_draw(
            (float)rewind->ticks * TICK_SECONDS, (float)level_history_ticks(level) / HISTORY_TICKS,
            rewind->latched ? "Press any button to play on" : "Let go to play on", painter, overlays->theme);
        status = meters_only(status);
    } else if (level->world.player.flying) {
        inspector_draw(level, camera, (Vec2){theme_overlay_area(painter).x, painter->height / 5}, painter,
                       overlays->theme);
    }
    hud_draw(&hud, &status, &look, painter, overlays->theme);
    if (overlays->rays) {
        draw_rays(overlays, camera, theme_overlay_area(painter), painter);
    }
}
