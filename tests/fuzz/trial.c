#include "trial.h"

#include "gloamgate/formats/convert.h"
#include "gloamgate/formats/level.h"
#include "gloamgate/game/scene_builder.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/solver/solver.h"
#include "support/fixture.h"

#include <string.h>

#define FOLDER GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/"
#define LEVEL_PATH FOLDER "trial.json"

enum { TICKS = 30, FRAME_WIDTH = 32, FRAME_HEIGHT = 20, PLAYED_AREA_LIMIT = 64 * 64 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial_run(data, size);
    return 0;
}

Bytes trial_bytes(const void *data, size_t size)
{
    const Bytes bytes = {memory_make(size + 1, 1), size};
    memcpy(bytes.data, size > 0 ? data : "", size);
    return bytes;
}

void trial_play_on(World *world)
{
    Diagnostics diagnostics = {0};
    Workers workers = workers_serial();
    SceneBuilder *builder = scene_builder_make(world->map, world, &workers, &diagnostics);
    for (int tick = 0; tick < TICKS; tick++) {
        const Input input = {
            .forward = 1, .turn = 1, .run = true, .fire = true, .use = tick % 2, .jump = tick > 20};
        Events events;
        world_tick(world, &input, &events);
        scene_builder_tick(builder, world, &events);
    }
    Renderer *renderer = renderer_make(&workers, SIMD_BEST);
    Image frame = image_make(FRAME_WIDTH, FRAME_HEIGHT);
    const ViewParams view_params = {.between_ticks = 0.5F, .fov_degrees = 90, .weapon = true};
    const Camera camera =
        scene_builder_build(builder, world, &view_params, (float)FRAME_WIDTH / FRAME_HEIGHT);
    renderer_draw(renderer, scene_builder_scene(builder), &camera, &(RenderOptions){.brightness = 1}, &frame);
    image_free(&frame);
    renderer_free(renderer);
    scene_builder_free(builder);
    diagnostics_free(&diagnostics);
}

static void prove_and_play(const Map *map)
{
    Diagnostics diagnostics = {0};
    solver_check(map, &diagnostics);
    World world;
    world_make(&world, map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    trial_play_on(&world);
    world_free(&world);
    diagnostics_free(&diagnostics);
}

/* The context is the level's text. */
static bool read_known(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    static const char *const known[] = {FOLDER "sets/brick.png", FOLDER "sets/sheet.png",
                                        FOLDER "sets/sheet.tsj"};
    const Text *level = context;
    (void)limit;
    if (strcmp(path, LEVEL_PATH) == 0) {
        *bytes = (Bytes){memory_copy(level->data, level->size + 1, 1), level->size};
        return true;
    }
    for (int i = 0; i < COUNT_OF(known); i++) {
        if (strcmp(path, known[i]) == 0) {
            return file_read(path, JSON_SIZE_LIMIT, bytes, diagnostics);
        }
    }
    diagnostics_error(diagnostics, (FileLocation){.file = path}, "no such file");
    return false;
}

static void require_same_level(const Map *map, const char *text, const Files *files)
{
    Diagnostics diagnostics = {0};
    Map again;
    if (!map_parse(&again, LEVEL_PATH, text, strlen(text), fixture_plain_catalogue(), files, &diagnostics)) {
        diagnostics_print(&diagnostics, stderr);
    }
    TRIAL_REQUIRE(diagnostics.errors == 0);
    TRIAL_REQUIRE(again.grid.width == map->grid.width && again.grid.height == map->grid.height);
    TRIAL_REQUIRE(again.things.count == map->things.count && again.grid.link_count == map->grid.link_count);
    for (int i = 0; i < map->grid.width * map->grid.height; i++) {
        const Cell *a = &again.grid.cells[i];
        const Cell *b = &map->grid.cells[i];
        TRIAL_REQUIRE(a->shape == b->shape && a->floor == b->floor && a->ceiling == b->ceiling);
    }
    map_free(&again);
    diagnostics_free(&diagnostics);
}

bool trial_level(const char *text, size_t size)
{
    Text level = {0};
    text_add_bytes(&level, text, size);
    const Files files = {.context = &level, .read = read_known, .peek = read_known};
    Diagnostics diagnostics = {0};
    Map map;
    const bool loaded =
        map_parse(&map, LEVEL_PATH, level.data, size, fixture_plain_catalogue(), &files, &diagnostics);
    TRIAL_REQUIRE(loaded || diagnostics.list.count > 0);
    Text converted = {0};
    if (convert_file(LEVEL_PATH, (Relocation){0}, fixture_plain_catalogue(), &files, &converted,
                     &diagnostics) &&
        loaded) {
        require_same_level(&map, converted.data, &files);
    }
    if (loaded) {
        require_same_level(&map, map.text, NULL);
    }
    if (loaded && map.grid.width * map.grid.height <= PLAYED_AREA_LIMIT) {
        prove_and_play(&map);
    }
    map_free(&map);
    text_free(&converted);
    text_free(&level);
    diagnostics_free(&diagnostics);
    return loaded;
}
