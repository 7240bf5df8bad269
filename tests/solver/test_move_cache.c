/* The cache gives the moves that nav_moves would, however the machinery has changed since it was filled. */
#include "../../src/solver/move_cache.h"
#include "support/fixture.h"
#include "support/random_level.h"

#include "gloamgate/base/random.h"
#include "gloamgate/solver/planner.h"

enum { LEVELS = 12, STEPS = 12 };

/* Returns a digest of all the moves. */
static uint64_t compare_moves(MoveCache *cache, const NavGrid *nav)
{
    uint64_t digest = 0;
    for (NavNode node = 0; node < nav->node_count; node++) {
        for (Side side = 0; side < SIDE_COUNT && !cell_is_wall(nav_cell(nav, node)); side++) {
            Move moves[MOVES_PER_SIDE];
            const MoveTargets targets = move_cache_targets(cache, nav, node, side);
            assert_int_equal(targets.count, nav_moves(nav, node, side, moves));
            for (int i = 0; i < targets.count; i++) {
                assert_int_equal(targets.nodes[i], moves[i].to_node);
                digest = digest * 31 + (uint64_t)targets.nodes[i] + 1;
            }
        }
    }
    return digest;
}

/* Does tasks at random, whether the player could get to them or not. Returns how often the moves changed. */
static int compare_while_it_changes(const char *json, uint64_t seed)
{
    Map map;
    Puzzle puzzle;
    fixture_map(&map, json);
    puzzle_make(&puzzle, &map, DIFFICULTY_NORMAL);
    MoveCache cache = move_cache_make(puzzle.nav.node_count * SIDE_COUNT);
    Fact *facts = puzzle_first_facts(&puzzle);
    Random random = {seed};
    puzzle_set_facts(&puzzle, facts);
    uint64_t digest = compare_moves(&cache, &puzzle.nav);
    int changes = 0;
    for (int i = 0; i < STEPS && puzzle.tasks.count > 0; i++) {
        const PlanStep step = {.task = random_int(&random, 0, puzzle.tasks.count - 1),
                               .side = (Side)random_int(&random, 0, SIDE_COUNT - 1)};
        if (!facts[fact_of_task(&puzzle, step.task)]) {
            puzzle_apply(&puzzle, facts, &step);
        }
        puzzle_set_facts(&puzzle, facts);
        const uint64_t before = digest;
        digest = compare_moves(&cache, &puzzle.nav);
        changes += digest != before;
    }
    free(facts);
    move_cache_free(&cache);
    puzzle_free(&puzzle);
    map_free(&map);
    return changes;
}

static void it_follows_each_kind_of_machinery(void **state)
{
    (void)state;
    /* clang-format off */
#define MACHINERY JSON("defaults": {"ceiling_height": 2}, "legend": { \
    "s": {"wall": true, "switch": {"toggle": "t"}}, "d": {"door": true, "tag": "t"}, \
    "l": {"tag": "t", "lift": {"floor_height": 1}}, "_": {"floor_height": -2}, \
    "p": {"wall": true, "push": 2, "tag": "t"}, "S": {"wall": true, "portal_stone": true}})
    const char *const levels[] = {
        JSON_WITH(MACHINERY, "grid": ["s@.d."]),
        JSON_WITH(MACHINERY, "grid": ["s@.l."]),
        JSON_WITH(MACHINERY, "grid": ["s@._p.."]),
        JSON_WITH(MACHINERY, "grid": ["s@.p..."]),
        JSON_WITH(MACHINERY, "grid": ["@b.B."]),
        JSON_WITH(MACHINERY, "grid": ["S@.#..S"]),
        JSON_WITH(MACHINERY, "grid": ["s@.#.."], "portals": [
            {"a": {"x": 2, "y": 0, "side": "east"}, "b": {"x": 4, "y": 0, "side": "west"}, "tag": "t"}])};
    /* clang-format on */
    for (int i = 0; i < COUNT_OF(levels); i++) {
        if (compare_while_it_changes(levels[i], 1) == 0) {
            fail_msg("no move changed in %s", levels[i]);
        }
    }
}

static void it_follows_random_levels(void **state)
{
    (void)state;
    int changes = 0;
    for (uint64_t seed = 1; seed <= LEVELS; seed++) {
        Text text = {0};
        random_level(&text, seed, LEVEL_LANTERN | (seed % 2 ? LEVEL_SHAPES : 0));
        changes += compare_while_it_changes(text_string(&text), seed);
        text_free(&text);
    }
    assert_true(changes > LEVELS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_follows_each_kind_of_machinery),
        cmocka_unit_test(it_follows_random_levels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
