/* Every level that comes with the game passes the checker without a word, and the bot finishes it. */
#include "playing.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/solver/solver.h"

#define MAPS GLOAMGATE_SOURCE_DIR "/maps"
#define CAMPAIGN MAPS "/campaign/campaign.json"

enum { LEAST_CAMPAIGN_LEVELS = 16, SAFE_SECONDS = 30 };

static void check_and_finish(void *context, const Map *map, Diagnostics *diagnostics)
{
    ++*(int *)context;
    if (solver_check(map, diagnostics) == VERDICT_FINISHABLE) {
        finish_map(map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_EXPERT, map->path);
    }
}

/* Returns how many levels the file holds or names. */
static int try_file(const char *path)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    int levels = 0;
    campaign_visit(path, fixture_catalogue(), &files, check_and_finish, &levels, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_int_equal(diagnostics.errors + diagnostics.warnings, 0);
    diagnostics_free(&diagnostics);
    return levels;
}

static void the_examples_are_clean_and_finished(void **state)
{
    (void)state;
    FolderList list = folder_list(MAPS "/examples");
    int levels = try_file(MAPS "/starter.json");
    for (int i = 0; i < list.names.count; i++) {
        char *path = path_join(MAPS "/examples", list.names.items[i]);
        levels += text_ends_with(path, ".json") ? try_file(path) : 0;
        free(path);
    }
    assert_true(levels > 1);
    folder_list_free(&list);
}

static void each_campaign_level_is_clean_and_finished_from_a_pistol_start(void **state)
{
    (void)state;
    assert_true(try_file(CAMPAIGN) >= LEAST_CAMPAIGN_LEVELS);
}

static void stand_idle(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)diagnostics;
    World world;
    world_make(&world, map, &(WorldOptions){.difficulty = DIFFICULTY_HARD});
    Events events = {0};
    for (int tick = 0; tick < 60 * TICKS_PER_SECOND; tick++) {
        world_tick(&world, &(Input){0}, &events);
    }
    for (int thing_id = 0; thing_id < world.thing_count; thing_id++) {
        const Thing *thing = &world.things[thing_id];
        *(int *)context += world_kind(&world, thing)->role == ROLE_MONSTER && thing->ai.mode != AI_HUNTING;
    }
    world_free(&world);
}

static void expect_a_calm_start(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)context;
    (void)diagnostics;
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        World world;
        world_make(&world, map, &(WorldOptions){.difficulty = difficulty});
        Events events = {0};
        for (int tick = 0; tick < SAFE_SECONDS * TICKS_PER_SECOND; tick++) {
            world_tick(&world, &(Input){0}, &events);
        }
        if (world_player_thing(&world)->hurt_tick != LONG_AGO) {
            fail_msg("on %s an idle player is hurt at the start of %s", difficulty_name(difficulty),
                     map->path);
        }
        world_free(&world);
    }
}

static void no_campaign_level_hurts_a_player_who_reads_its_title(void **state)
{
    (void)state;
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    campaign_visit(CAMPAIGN, fixture_catalogue(), &files, expect_a_calm_start, NULL, &diagnostics);
    diagnostics_free(&diagnostics);
}

/* How many levels use each. */
typedef struct Usage {
    int corners, pillars, slopes, slabs, stones, waylamps;
} Usage;

static void count_usage(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)diagnostics;
    Usage here = {0}, *usage = context;
    for (int i = 0; i < grid_area(&map->grid); i++) {
        const CellStyle *style = grid_style(&map->grid, &map->grid.cells[i]);
        const Outline *outline = &style->outline;
        const bool in_cell = outline->type != OUTLINE_NONE && !outline->on_map;
        const bool centred = outline->point.x == 0.5F;
        here.corners |= in_cell && !centred; /* diagonal or curved */
        here.pillars |= in_cell && centred && style->filling == FILLING_WALL;
        here.slopes |= style->floor_profile != NULL;
        here.slabs |= style->slab_count > 0;
        here.stones |= style->portal_stone;
    }
    ARRAY_EACH(const Placement, thing, &map->things) {
        here.waylamps |= placement_is_waylamp(map, thing);
    }
    *usage = (Usage){usage->corners + here.corners, usage->pillars + here.pillars,
                     usage->slopes + here.slopes,   usage->slabs + here.slabs,
                     usage->stones + here.stones,   usage->waylamps + here.waylamps};
}

static void most_campaign_levels_use_each_shape_and_the_lamps(void **state)
{
    (void)state;
    const Files files = file_system();
    Usage usage = {0};
    assert_true(
        campaign_visit(CAMPAIGN, fixture_catalogue(), &files, count_usage, &usage, &(Diagnostics){0}));
    assert_in_range(usage.corners, 10, 16);
    assert_in_range(usage.pillars, 10, 16);
    assert_in_range(usage.slopes, 10, 16);
    assert_in_range(usage.slabs, 10, 16);
    assert_in_range(usage.stones, 10, 16);
    assert_in_range(usage.waylamps, 14, 16);
}

static void the_starter_leaves_an_idle_player_alone(void **state)
{
    (void)state;
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    int calm = 0;
    campaign_visit(MAPS "/starter.json", fixture_catalogue(), &files, stand_idle, &calm, &diagnostics);
    assert_int_equal(calm, 1);
    diagnostics_free(&diagnostics);
}

static void beat_as_a_novice(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)context, (void)diagnostics;
    const Result result =
        finish_map(map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_NOVICE, map->path);
    assert_true(result.tally.lamps > 0);
}

static void the_novice_beats_the_occulter(void **state)
{
    (void)state;
    const Files files = file_system();
    assert_true(campaign_visit(MAPS "/examples/occulter.json", fixture_catalogue(), &files, beat_as_a_novice,
                               NULL, &(Diagnostics){0}));
}

static void hold_out(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)context;
    solver_check(map, diagnostics);
    Autoplay *run = memory_make(1, sizeof *run);
    autoplay_begin(run, map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_EXPERT);
    while (run->world.waves.number < 4 && autoplay_tick(run)) {
    }
    assert_int_equal(run->world.waves.number, 4);
    assert_int_equal(run->world.tally.kills, run->world.totals.kills);
    autoplay_free(run);
    free(run);
}

static void the_arena_is_clean_and_its_first_waves_are_cleared(void **state)
{
    (void)state;
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    campaign_visit(MAPS "/campaign/arena.json", fixture_catalogue(), &files, hold_out, NULL, &diagnostics);
    diagnostics_print(&diagnostics, stderr);
    assert_int_equal(diagnostics.errors + diagnostics.warnings, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_novice_beats_the_occulter),
        cmocka_unit_test(the_arena_is_clean_and_its_first_waves_are_cleared),

        cmocka_unit_test(the_examples_are_clean_and_finished),
        cmocka_unit_test(each_campaign_level_is_clean_and_finished_from_a_pistol_start),
        cmocka_unit_test(no_campaign_level_hurts_a_player_who_reads_its_title),
        cmocka_unit_test(most_campaign_levels_use_each_shape_and_the_lamps),
        cmocka_unit_test(the_starter_leaves_an_idle_player_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
