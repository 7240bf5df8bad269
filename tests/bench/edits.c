#include "edits.h"

#include "../../src/game/session/level.h"
#include "gloamgate/base/random.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/level.h"
#include "gloamgate/platform/clock.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/thread_pool.h"
#include "support/fixture.h"
#include "trials.h"

#include <string.h>

enum { WIDTH = 1920, HEIGHT = 1080, THREADS = 2, EDITS = 41 };

typedef struct EditRun {
    Map source;
    size_t size; /* of its text */
    Workers *workers;
    Renderer *renderer;
    Image frame;
    Random random;
    Level *level;
} EditRun;

static int open_cells(const Grid *grid)
{
    int count = 0;
    for (int i = 0; i < grid_area(grid); i++) {
        count += !cell_is_wall(&grid->cells[i]);
    }
    return count;
}

static Map largest_level(const char *campaign_path)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Campaign campaign;
    Map largest = {0};
    assert_true(campaign_open(&campaign, campaign_path, &files, &diagnostics));
    for (int level = 0; level < campaign.levels.count; level++) {
        Map map;
        assert_true(campaign_load(&campaign, level, &map, fixture_catalogue(), &files, &diagnostics));
        const bool larger = open_cells(&map.grid) > open_cells(&largest.grid);
        map_free(larger ? &largest : &map);
        largest = larger ? map : largest;
    }
    campaign_free(&campaign);
    diagnostics_free(&diagnostics);
    return largest;
}

/* Moves a lamp, or raises the floor of the cell beside it, where the most light changes. */
static void edit_at_a_lamp(Map *map, Random *random, bool moves)
{
    const int first = random_int(random, 0, map->things.count - 1);
    for (int i = 0; i < map->things.count; i++) {
        Placement *thing = &map->things.items[(first + i) % map->things.count];
        const CellPos beside = cell_pos_step(cell_pos_at(thing->position), (Side)(first % SIDE_COUNT));
        if (thing->light.radius > 0 && kind_stays_put(placement_kind(map, thing)) &&
            !cell_is_wall(grid_cell(&map->grid, beside))) {
            thing->position = moves ? cell_pos_centre(beside) : thing->position;
            map->grid.cells[grid_index(&map->grid, beside)].floor += moves ? 0 : 0.125F;
            return;
        }
    }
}

typedef enum EditKind { EDIT_NONE, EDIT_FLOOR, EDIT_LAMP } EditKind;

static double time_edit(EditRun *run, EditKind kind)
{
    const Files files = file_system();
    const ViewParams view_params = {.between_ticks = 1, .fov_degrees = 90};
    Diagnostics diagnostics = {0};
    const double start = clock_seconds();
    Level *level = level_make();
    assert_true(map_parse(&level->map, run->source.path, run->source.text, run->size, fixture_catalogue(),
                          &files, &diagnostics));
    if (kind != EDIT_NONE) {
        edit_at_a_lamp(&level->map, &run->random, kind == EDIT_LAMP);
    }
    world_make(&level->world, &level->map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    level_show(level, run->level ? run->level->builder : NULL, run->workers, &diagnostics);
    level_free(run->level);
    run->level = level;
    const Camera camera =
        scene_builder_build(level->builder, &level->world, &view_params, (float)WIDTH / HEIGHT);
    renderer_draw(run->renderer, scene_builder_scene(level->builder), &camera,
                  &(RenderOptions){.brightness = 1}, &run->frame);
    diagnostics_free(&diagnostics);
    return (clock_seconds() - start) * 1000;
}

EditCost trial_edits(const char *campaign_path)
{
    EditRun run = {.source = largest_level(campaign_path),
                   .workers = thread_pool_make(THREADS),
                   .frame = image_make(WIDTH, HEIGHT),
                   .random = {1}};
    run.size = run.source.text ? strlen(run.source.text) : 0;
    run.renderer = renderer_make(run.workers, SIMD_BEST);
    EditCost cost = {.load = time_edit(&run, EDIT_NONE)};
    double times[EDITS];
    for (int i = 0; i < EDITS; i++) {
        times[i] = time_edit(&run, i % 2 ? EDIT_LAMP : EDIT_FLOOR);
        time_edit(&run, EDIT_NONE);
    }
    cost.median = median_of(times, EDITS);
    cost.slowest = times[EDITS - 1];
    level_free(run.level);
    renderer_free(run.renderer);
    image_free(&run.frame);
    thread_pool_free(run.workers);
    map_free(&run.source);
    return cost;
}
