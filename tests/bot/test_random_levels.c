/* The solver and the bot agree on seeded random levels, and a saved run goes on as if it had never stopped.
 * GLOAMGATE_TEST_LEVELS=N tries more of them. */
#include "playing.h"
#include "support/random_level.h"

#include "gloamgate/game/save.h"
#include "gloamgate/solver/solver.h"

#include <stdlib.h>

enum { LEVELS = 400, SAVED_LEVELS = 12, SAVED_TICKS = 900 };

static void make_level(Map *map, int seed, unsigned features)
{
    Text json = {0};
    random_level(&json, (uint64_t)seed, features);
    fixture_map(map, json.data);
    text_free(&json);
}

/* More than `one_in` so many levels have to be passed, and as many refused. */
static void play_what_check_passes(unsigned features, int one_in)
{
    const char *wanted = getenv("GLOAMGATE_TEST_LEVELS");
    const int levels = wanted ? max_int((int)strtol(wanted, NULL, 10), LEVELS) : LEVELS;
    int verdicts[VERDICT_IMPOSSIBLE + 1] = {0};
    for (int seed = 0; seed < levels; seed++) {
        Map map;
        make_level(&map, seed, features);
        Diagnostics diagnostics = {0};
        const Verdict verdict = solver_check(&map, &diagnostics);
        verdicts[verdict]++;
        if (verdict == VERDICT_FINISHABLE) {
            char label[32];
            snprintf(label, sizeof label, "level %d", seed);
            finish_map(&map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_EXPERT, label);
        }
        diagnostics_free(&diagnostics);
        map_free(&map);
    }
    assert_true(verdicts[VERDICT_FINISHABLE] > levels / one_in);
    assert_true(verdicts[VERDICT_IMPOSSIBLE] > levels / one_in);
    assert_int_equal(verdicts[VERDICT_UNDECIDED], 0);
}

static void what_check_calls_finishable_the_bot_finishes(void **state)
{
    (void)state;
    play_what_check_passes(0, 4);
}

static void it_does_so_among_shapes_too(void **state)
{
    (void)state;
    play_what_check_passes(LEVEL_SHAPES, 7);
}

static void it_does_so_with_the_lantern(void **state)
{
    (void)state;
    play_what_check_passes(LEVEL_LANTERN, 7);
}

/* It lands on a crate before a low doorway, or climbs into a cell over the back of a portal. */
static void the_bot_gets_out_of_awkward_spots(void **state)
{
    (void)state;
    const int seeds[] = {5735, 7196, 8357, 8627};
    for (int i = 0; i < COUNT_OF(seeds); i++) {
        Map map;
        make_level(&map, seeds[i], 0);
        finish_map(&map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_EXPERT, "an awkward level");
        map_free(&map);
    }
}

static void play_until(Autoplay *run, int ticks)
{
    while (run->record.ticks < ticks && autoplay_tick(run)) {
    }
}

/* Replaces the run, and its map, with what a save of it holds. */
static void save_and_load(Autoplay *run, Map *map)
{
    Text memory = {0};
    Text file = {0};
    autoplay_save(run, &memory);
    save_encode(&file, &run->world, &(SaveInfo){.arrival = run->arrival, .bot = {memory.data, memory.size}});
    text_free(&memory);
    autoplay_free(run);
    map_free(map);
    Save save;
    World world;
    Diagnostics diagnostics = {0};
    assert_true(save_decode(&save, "test.save", (Bytes){file.data, file.size}, &diagnostics));
    assert_true(save_restore(&save, fixture_catalogue(), map, &world, &diagnostics));
    assert_true(autoplay_resume(run, &world, &save.notes.arrival, save.notes.bot.data, save.notes.bot.size));
    save_close(&save);
    diagnostics_free(&diagnostics);
}

static void saving_and_loading_changes_nothing(void **state)
{
    (void)state;
    Autoplay *run = memory_make(1, sizeof(Autoplay));
    const WorldOptions options = {.difficulty = DIFFICULTY_NORMAL};
    Random random = {0};
    for (int seed = 0; seed < SAVED_LEVELS; seed++) {
        Map map;
        make_level(&map, seed, LEVEL_MONSTERS | (seed % 4 < 2 ? 0 : LEVEL_SHAPES | LEVEL_LANTERN));
        const Skill skill = (Skill)(seed % SKILL_COUNT);
        autoplay_begin(run, &map, &options, skill);
        play_until(run, SAVED_TICKS);
        const uint64_t straight = world_hash(&run->world);
        autoplay_free(run);
        autoplay_begin(run, &map, &options, skill);
        for (int tick = 0; tick < SAVED_TICKS; tick += random_int(&random, 1, SAVED_TICKS / 4)) {
            play_until(run, tick);
            save_and_load(run, &map);
        }
        play_until(run, SAVED_TICKS);
        assert_int_equal(world_hash(&run->world), straight);
        autoplay_free(run);
        map_free(&map);
    }
    free(run);
}

static void the_bot_of_a_released_save_plays_on(void **state)
{
    (void)state;
    Diagnostics diagnostics = {0};
    Save save;
    Map map;
    World world;
    assert_true(
        save_open(&save, GLOAMGATE_SOURCE_DIR "/tests/released/113a3bf/saves/autoplay.save", &diagnostics));
    assert_true(save_restore(&save, fixture_catalogue(), &map, &world, &diagnostics));
    assert_true(save.notes.bot.size > 0);
    Autoplay *run = memory_make(1, sizeof(Autoplay));
    assert_true(autoplay_resume(run, &world, &save.notes.arrival, save.notes.bot.data, save.notes.bot.size));
    play_until(run, INT32_MAX);
    assert_true(autoplay_finished(run));
    autoplay_free(run);
    free(run);
    save_close(&save);
    map_free(&map);
    diagnostics_free(&diagnostics);
}

static void a_damaged_memory_is_refused_or_harmless(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid" : [ "b.@..t.B.E", ".......###" ]}));
    Autoplay *run = memory_make(1, sizeof(Autoplay));
    autoplay_begin(run, &map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_NOVICE);
    play_until(run, TICKS_PER_SECOND);
    size_t size;
    const void *own = bot_state(run->bot, &size);
    unsigned char *memory = memory_copy(own, size, 1);
    int refused = 0;
    for (size_t at = 0; at < size; at++) {
        memory[at] ^= 0x80;
        refused += !bot_restore(run->bot, memory, size);
        bot_think(run->bot, &run->world);
        memory[at] ^= 0x80;
    }
    assert_true(refused > 0);
    assert_false(bot_restore(run->bot, memory, size - 1));
    assert_true(bot_restore(run->bot, memory, size));
    free(memory);
    autoplay_free(run);
    free(run);
    map_free(&map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_check_calls_finishable_the_bot_finishes),
        cmocka_unit_test(it_does_so_among_shapes_too),
        cmocka_unit_test(it_does_so_with_the_lantern),
        cmocka_unit_test(the_bot_gets_out_of_awkward_spots),
        cmocka_unit_test(saving_and_loading_changes_nothing),
        cmocka_unit_test(the_bot_of_a_released_save_plays_on),
        cmocka_unit_test(a_damaged_memory_is_refused_or_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
