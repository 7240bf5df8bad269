#include "gloamgate/game/replay.h"

#include "artwork.h"
#include "gloamgate/platform/thread_pool.h"
#include "hud_events.h"
#include "hud_status.h"

struct Replay {
    Level *level; /* its map is a borrowed copy */
    Events events;
    GameData data;
    Settings settings;
    Controls controls;
    Theme theme;
    Hud hud;
    MessageLog messages;
    Workers *workers;
    Renderer *renderer;
};

Replay *replay_make(const World *world, Diagnostics *diagnostics)
{
    Replay *replay = memory_make(1, sizeof *replay);
    replay->level = level_make();
    replay->level->world = *world;
    replay->level->map = *world->map;
    replay->settings = settings_default();
    replay->workers = thread_pool_make(0);
    replay->renderer = renderer_make(replay->workers, SIMD_BEST);
    if (!game_data_load(&replay->data, NULL, diagnostics) ||
        !artwork_load(&replay->theme, &replay->data, diagnostics, diagnostics)) {
        replay_free(replay);
        return NULL;
    }
    level_show(replay->level, NULL, replay->workers, diagnostics);
    return replay;
}

void replay_free(Replay *replay)
{
    if (replay) {
        replay->level->map = (Map){0};
        level_free(replay->level);
        renderer_free(replay->renderer);
        thread_pool_free(replay->workers);
        theme_free(&replay->theme);
        game_data_free(&replay->data);
        free(replay);
    }
}

void replay_tick(Replay *replay, const Input *input)
{
    const HudFeed feed = {&replay->hud, &replay->messages, &replay->settings, &replay->controls, NULL};
    level_tick(replay->level, input, &replay->events);
    hud_events_tick(&feed, replay->level, &replay->events, input->turn);
}

void replay_draw(Replay *replay, Image *image)
{
    const Settings *settings = &replay->settings;
    Level *level = replay->level;
    const float flashes = per_cent_share(settings->flash_strength);
    const ViewParams view_params = {.between_ticks = 1,
                                    .fov_degrees = (float)settings->field_of_view,
                                    .flashes = flashes,
                                    .weapon = true};
    const Camera camera = scene_builder_build(level->builder, &level->world, &view_params,
                                              (float)image->width / (float)image->height);
    renderer_draw(replay->renderer, scene_builder_scene(level->builder), &camera,
                  &(RenderOptions){.brightness = per_cent_share(settings->brightness)}, image);

    const ButtonName use_key = controls_label(&replay->controls, settings, CONTROL_USE);
    const HudStatus status = hud_status_from(level, settings, use_key.text);
    const HudLook look = hud_look_from(settings);
    Painter painter = painter_make(image, theme_scale(image->width, image->height, 1));
    hud_draw_edges(&replay->hud, &status, flashes, &painter);
    hud_draw(&replay->hud, &status, &look, &painter, &replay->theme);
}
