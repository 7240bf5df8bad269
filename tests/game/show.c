#include "show.h"

#include "gloamgate/game/save.h"

void show_build(Show *show)
{
    Diagnostics diagnostics = {0};
    show->workers = workers_serial();
    show->builder = scene_builder_make(&show->map, &show->world, &show->workers, &diagnostics);
    show->renderer = renderer_make(&show->workers, SIMD_BEST);
    show->view_params = (ViewParams){.fov_degrees = 90, .flashes = 1};
    show->options = (RenderOptions){.unlit = true, .brightness = 1};
    assert_int_equal(diagnostics.errors, 0);
}

void show_open(Show *show, const char *json)
{
    fixture_map(&show->map, json);
    world_make(&show->world, &show->map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    world_place_player(&show->world, world_player_thing(&show->world)->position, 0, 0);
    show_build(show);
}

void show_load(Show *show, const World *saved)
{
    Diagnostics diagnostics = {0};
    Text file = {0};
    Save save;
    *show = (Show){0};
    save_encode(&file, saved, &(SaveInfo){0});
    assert_true(save_decode(&save, "test.save", (Bytes){file.data, file.size}, &diagnostics));
    assert_true(save_restore(&save, fixture_catalogue(), &show->map, &show->world, &diagnostics));
    save_close(&save);
    diagnostics_free(&diagnostics);
    show_build(show);
}

void show_close(Show *show)
{
    renderer_free(show->renderer);
    scene_builder_free(show->builder);
    world_free(&show->world);
    map_free(&show->map);
}

void show_run(Show *show, Input input, int ticks)
{
    for (int tick = 0; tick < ticks; tick++) {
        Events events;
        world_tick(&show->world, &input, &events);
        scene_builder_tick(show->builder, &show->world, &events);
    }
}

Camera camera_at(Show *show, float between)
{
    show->view_params.between_ticks = between;
    return scene_builder_build(show->builder, &show->world, &show->view_params,
                               (float)FRAME_WIDTH / FRAME_HEIGHT);
}

Image picture_at(Show *show, float between)
{
    const Camera camera = camera_at(show, between);
    Image frame = image_make(FRAME_WIDTH, FRAME_HEIGHT);
    renderer_draw(show->renderer, scene_builder_scene(show->builder), &camera, &show->options, &frame);
    return frame;
}

int picture_differences(const Image *a, const Image *b)
{
    int count = 0;
    for (int y = 0; y < FRAME_HEIGHT; y++) {
        for (int x = 0; x < FRAME_WIDTH; x++) {
            count += image_row(a, y)[x] != image_row(b, y)[x];
        }
    }
    return count;
}
