/* The checker's verdicts hold in real play, on seeded levels that are small enough for random play to
 * exhaust. GLOAMGATE_TEST_LEVELS=N tries more of them. */
#include "playing.h"

#include "gloamgate/base/random.h"
#include "gloamgate/solver/solver.h"

#include <stdlib.h>
#include <string.h>

enum { LEVELS = 80, PLAYS = 5, PLAY_TICKS = 600, LONGEST_MOVE = 30 };

/* clang-format off */
static const char *const legend = JSON(
    "catalogue": {"things": {"carrier": {"like": "mite", "drops": "brass_key"}}},
    "legend": {
        "1": {"like": ".", "floor_height": 0.375}, "2": {"like": ".", "floor_height": 0.625},
        "3": {"like": ".", "floor_height": 0.875}, "4": {"like": ".", "floor_height": 1.25},
        "_": {"like": ".", "floor_height": -1}, "-": {"like": ".", "ceiling_height": 0.75},
        "c": {"like": ".", "thing": "crate"}, "a": {"like": ".", "thing": "anvil"}, "O": {"like": ".", "thing": "great_orrery"},
        "o": {"like": ".", "thing": "oil_drum"}, "m": {"like": ".", "thing": "mite"}, "M": {"like": ".", "thing": "mortar"},
        "s": {"like": ".", "thing": "sexton"}, "k": {"like": ".", "thing": "carrier"},
        "K": {"like": ".", "thing": "brass_key", "floor_height": -0.75},
        "j": {"like": ".", "thing": {"type": "brass_key", "z": 1.1}},
        "i": {"like": ".", "thing": ["boiler", "brass_key"]},
        "u": {"like": ".", "thing": {"type": "urn", "then": {"open": "t"}}},
        "U": {"like": ".", "thing": {"type": "urn", "z": 2.4, "then": {"open": "t"}}},
        "w": {"like": ".", "thing": {"type": "moth", "then": {"open": "t"}}},
        "x": {"switch": {"toggle": "t"}}, "z": {"like": ".", "trigger": {"open": "t"}},
        "W": {"like": "W", "slides": "south"}, "F": {"like": "F", "slides": "south"}, "B": {"like": "B", "slides": "south"},
        "d": {"door": true, "tag": "t", "slides": "south"}, "p": {"push": 2, "tag": "t"},
        "7": {"wall": true, "corner": "north_east"}, "J": {"wall": true, "corner": "south_west", "curve": "concave"},
        "/": {"like": "W", "corner": "north_west"}, "0": {"wall": true, "round": 0.2},
        ">": {"floor_slope": {"towards": "east", "rise": 0.625}}, "^": {"floor_slope": {"towards": "north", "rise": 1.25}},
        "n": {"ceiling_height": 0.875, "arch": {"through": "east", "span": 1, "rise": 0.5}},
        "=": {"slabs": [{"bottom": 0.875, "top": 1}]}, "T": {"slabs": [{"bottom": 0.375, "top": 0.625}]},
        "(": {"corner": "south_east", "slabs": [{"top": 0.5}]}, ")": {"like": "=", "corner": "north_west", "curve": "convex"},
        "G": {"like": "=", "storey": 1, "thing": "brass_key"}, "Z": {"like": "=", "storey": 1, "trigger": {"open": "t"}},
        "X": {"wall": true, "round": 0.3, "switch": {"open": "t"}}, "V": {"like": "=", "storey": 1, "thing": {"type": "urn", "then": {"open": "t"}}},
        "H": {"like": "B", "slabs": [{"bottom": 0.875, "top": 1}]}, "Y": {"like": "=", "storey": 1, "exit": true},
        "S": {"wall": true, "portal_stone": true}, "N": {"like": ".", "thing": "portal_lantern"},
        "y": {"like": ".", "thing": {"type": "waylamp", "then": {"open": "t"}}},
        "l": {"like": ".", "lift": {"floor_height": 1}}, "L": {"like": ".", "lift": {"floor_height": 1}, "tag": "t"}});
/* clang-format on */

typedef enum LevelSort { SORT_BOXES, SORT_SHAPES, SORT_LANTERN } LevelSort;

static char pick(Random *random, const char *symbols)
{
    return symbols[random_int(random, 0, (int)strlen(symbols) - 1)];
}

/* The player is at the west end and the exit at the east, often behind a door. */
static void make_level(Text *json, uint64_t seed, LevelSort sort)
{
    const bool shapes = sort == SORT_SHAPES;
    enum { MOST_ROWS = 3, MOST_COLUMNS = 8 };
    Random random = {seed};
    const int rows = random_int(&random, 1, MOST_ROWS);
    const int columns = random_int(&random, 4, MOST_COLUMNS);
    char grid[MOST_ROWS][MOST_COLUMNS + 3] = {{0}};
    const char *ground = random_chance(&random, 0.5F) ? "......##1234__-caIOlWFP" : "....._____##234";
    ground = shapes                 ? "........#12_-al77JJ/0>>^n===T(()"
             : sort == SORT_LANTERN ? "......SSSSNN#44__FW=y"
                                    : ground;
    for (int y = 0; y < rows; y++) {
        for (int x = 0; x < columns + 2; x++) {
            grid[y][x] = (char)(x >= columns ? '#' : pick(&random, ground));
        }
    }
    const char gate = pick(&random, shapes ? "..BHdd" : ".BBdd");
    for (int count = random_int(&random, 1, 3); count > 0; count--) {
        const int y = random_int(&random, 0, rows - 1);
        const int x = random_int(&random, 0, columns - 1);
        const char *keys = shapes ? "bGGk" : "bKjik";
        const char *controls = shapes ? "ZXVxw" : "uUwxz";
        grid[y][x] = pick(&random, count > 1 ? "omMsLpx" : strchr("BH", gate) ? keys : controls);
    }
    const int start = random_int(&random, 0, rows - 1);
    grid[start][random_int(&random, 0, 1)] = '@';
    const int row = random_int(&random, 0, rows - 1);
    grid[row][columns] = gate;
    grid[row][columns + 1] = shapes && gate != 'B' && gate != 'd' ? pick(&random, "EY") : 'E';
    text_format(json, "{\"defaults\": {\"ceiling_height\": %c}, \"grid\": [", pick(&random, "233"));
    for (int y = 0; y < rows; y++) {
        text_format(json, "%s\"%s\"", y ? ", " : "", grid[y]);
    }
    const int y = random_int(&random, 0, rows - 1);
    const int x = random_int(&random, 2, columns - 1);
    /* The reader wants a use for the tag, so one is walled in. */
    text_format(json, ", \"%.*s\", \"d#x%.*s\"], ", columns + 2, "##########", columns - 1, "##########");
    if (random_chance(&random, 0.25F) && strchr(".1234_", grid[y][x])) {
        text_format(json,
                    "\"portals\": [{\"a\": {\"x\": %d, \"y\": %d, \"side\": \"north\"}, \"b\": {\"x\": %d, "
                    "\"y\": %d, \"side\": \"west\"}, \"one_way\": %s}], ",
                    x, y, (int)(strchr(grid[start], '@') - grid[start]), start, x % 2 ? "true" : "false");
    }
    text_format(json, "%s}", legend);
}

/* It runs more often east than any other way, and presses everything. */
static bool random_play_finishes(const Map *map, uint64_t seed)
{
    Random random = {seed};
    World world;
    Events *events = memory_make(1, sizeof(Events));
    world_make(&world, map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL, .seed = seed});
    while (world.tick < PLAY_TICKS && world.outcome == OUTCOME_PLAYING) {
        Input input = {.forward = 1, .run = true};
        const float spread = random_chance(&random, 0.5F) ? 15 : 180;
        const float angle = random_float(&random, -spread, spread);
        world_set_view(&world, angle, random_float(&random, -VIEW_SLOPE_LIMIT, VIEW_SLOPE_LIMIT));
        input.jump = random_chance(&random, 0.5F);
        input.fire = random_chance(&random, 0.3F);
        for (int left = random_int(&random, 1, LONGEST_MOVE); left > 0; left--) {
            input.use = random_chance(&random, 0.1F);
            input.portal = left % 8 == 0;
            world_tick(&world, &input, events);
        }
    }
    const bool finished = world.outcome == OUTCOME_EXITED;
    world_free(&world);
    free(events);
    return finished;
}

static bool bot_finishes(const Map *map)
{
    Autoplay *run = memory_make(1, sizeof(Autoplay));
    autoplay_begin(run, map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_EXPERT);
    while (autoplay_tick(run)) {
    }
    const bool finished = autoplay_finished(run);
    autoplay_free(run);
    free(run);
    return finished;
}

static bool anyone_finishes(const Map *map)
{
    bool finished = bot_finishes(map);
    for (uint64_t play = 0; play < PLAYS && !finished; play++) {
        finished = random_play_finishes(map, play);
    }
    return finished;
}

static void hold_verdicts_to_play(LevelSort sort)
{
    const char *wanted = getenv("GLOAMGATE_TEST_LEVELS");
    const int levels = wanted ? max_int((int)strtol(wanted, NULL, 10), LEVELS) : LEVELS;
    int verdicts[VERDICT_IMPOSSIBLE + 1] = {0};
    int doubts_finished = 0;
    for (int seed = 0; seed < levels; seed++) {
        Text json = {0};
        Map map;
        Diagnostics diagnostics = {0};
        make_level(&json, (uint64_t)seed, sort);
        fixture_map(&map, json.data);
        const Verdict verdict = solver_check(&map, &diagnostics);
        verdicts[verdict]++;
        if (verdict == VERDICT_IMPOSSIBLE && anyone_finishes(&map)) {
            fail_msg("level %d was refused and finished: %s", seed, json.data);
        }
        if (verdict == VERDICT_FINISHABLE && !bot_finishes(&map)) {
            fail_msg("level %d was passed, and the bot did not finish: %s", seed, json.data);
        }
        doubts_finished += verdict == VERDICT_DOUBTFUL && anyone_finishes(&map);
        diagnostics_free(&diagnostics);
        map_free(&map);
        text_free(&json);
    }
    assert_true(verdicts[VERDICT_IMPOSSIBLE] > levels / 4);
    /* Or else this play would be too weak to catch a wrong refusal. */
    assert_true(doubts_finished > verdicts[VERDICT_DOUBTFUL] / 10);
}

static void what_check_refuses_nobody_finishes_and_what_it_passes_the_bot_does(void **state)
{
    (void)state;
    hold_verdicts_to_play(SORT_BOXES);
}

static void the_same_holds_among_shapes(void **state)
{
    (void)state;
    hold_verdicts_to_play(SORT_SHAPES);
}

static void the_same_holds_with_the_lantern(void **state)
{
    (void)state;
    hold_verdicts_to_play(SORT_LANTERN);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_check_refuses_nobody_finishes_and_what_it_passes_the_bot_does),
        cmocka_unit_test(the_same_holds_among_shapes), cmocka_unit_test(the_same_holds_with_the_lantern)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
