/* The bot on each kind of ground and machinery. */
#include "playing.h"

/* clang-format off */
static void it_climbs_jumps_drops_and_leaps(void **state)
{
    (void)state;
    finish(JSON({"grid": ["@......E"], "floor_heights": ["0248c004"], "defaults": {"ceiling_height": 3}}));
    finish(JSON({"grid": ["@x.x.xE"], "legend": {"x": {"floor_height": -3}}}));
    finish(JSON({"grid": ["@x.xE"], "legend": {"x": {"floor_height": -3}}, "defaults": {"ceiling_height": 0.75}}));
}

static void it_goes_round_or_over_floors_that_hurt(void **state)
{
    (void)state;
    assert_int_equal(finish(JSON({"grid": ["@!!!!E", ".!!!!.", "......"]})).record.damage_taken, 0);
    assert_int_equal(finish(JSON({"grid": ["@.!.!.E"]})).record.damage_taken, 0);
}

static void it_fetches_keys_and_throws_switches(void **state)
{
    (void)state;
    finish(JSON({"grid": [".g.S.b.D.@.B.s", "G#############", "./############"]}));
    finish(JSON({"grid": ["x..@.T.U.E", "######y###"], "legend": {"T": {"door": true, "tag": "t"}, "U": {"door": true, "tag": "u"},
                 "x": {"switch": {"open": "t"}}, "y": {"switch": {"toggle": ["t", "u"]}}}}));
    finish(JSON({"grid": ["@.z.T.E"], "legend": {"T": {"door": true, "tag": "t"}, "z": {"trigger": {"toggle": "t"}}}}));
    finish(JSON({"grid": ["x@B.E"], "defaults": {"ceiling_height": 2}, "legend": {"x": {"thing": {"type": "brass_key", "z": 0.9}}}}));
}

static void it_rides_and_calls_lifts(void **state)
{
    (void)state;
#define LIFTS JSON("defaults": {"ceiling_height": 5}, "legend": {"x": {"switch": {"open": "t"}}, "H": {"exit": true, "floor_height": 2}, \
    "1": {"lift": {"floor_height": 2}}, "2": {"floor_height": 2, "lift": {"floor_height": 0}}, "3": {"lift": {"floor_height": 4, "start": "always"}}, \
    "4": {"lift": {"floor_height": 2}, "tag": "t"}, "5": {"ceiling_height": 0.1, "lift": {"ceiling_height": 1}}})
    finish(JSON_WITH(LIFTS, "grid": ["@.11H", "..11#"]));
    finish(JSON_WITH(LIFTS, "grid": ["@.2H"]));
    finish(JSON_WITH(LIFTS, "grid": ["@.3H"]));
    finish(JSON_WITH(LIFTS, "grid": ["@4H", "#x#"]));
    finish(JSON_WITH(LIFTS, "grid": ["@.55.E"]));
}

static void it_pushes_a_wall_the_way_that_works(void **state)
{
    (void)state;
    finish(JSON({"grid": ["..##", "@P..", "#.#E", "#.##"]}));
}

static void it_goes_through_turned_and_switched_portals(void **state)
{
    (void)state;
    finish(JSON({"grid": ["x@.#E", "####."], "floor_heights": ["0000g", "0000g"], "defaults": {"ceiling_height": 4},
                 "legend": {"x": {"switch": {"open": "t"}}},
                 "portals": [{"a": {"x": 2, "y": 0, "side": "north"}, "b": {"x": 4, "y": 1, "side": "east"}, "tag": "t", "closed": true, "one_way": true}]}));
}

static void it_gets_past_props(void **state)
{
    (void)state;
    finish(JSON({"grid": ["@.II.E", "..II.."]}));
    finish(JSON({"grid": ["@..", ".L.", "#D#", "#E#"]}));
    finish(JSON({"grid": ["@.x.E"], "legend": {"x": {"thing": "anvil"}}, "defaults": {"ceiling_height": 2}}));
    finish(JSON({"grid": ["@..o.E"]}));
    assert_int_equal(finish(JSON({"grid": ["@.....O.E"]})).record.damage_taken, 0);
}

static void it_collects_what_it_can_come_back_from(void **state)
{
    (void)state;
    const int shotgun = 1 << 3;
    assert_true(finish(JSON({"grid": ["n.......@.E"]})).inventory.weapons & shotgun);
    assert_false(finish(JSON({"grid": ["x.@.E"], "legend": {"x": {"thing": "shotgun", "floor_height": -1}}})).inventory.weapons & shotgun);
}

static void it_prefers_a_plain_exit(void **state)
{
    (void)state;
    assert_int_equal(finish(JSON({"grid": ["x@....E"], "legend": {"x": {"exit": "secret"}}})).outcome, OUTCOME_EXITED);
    assert_int_equal(finish(JSON({"grid": ["x@"], "legend": {"x": {"exit": "secret"}}})).outcome, OUTCOME_SECRET_EXIT);
}

static void it_turns_smoothly_and_no_faster_than_a_person(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid": ["b..#...", "##.#.#.", ">.....m", "B######", "E######"]}));
    World world;
    world_make(&world, &map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    Bot *bot = bot_make(&world);
    Events events;
    for (float last = 0; world.outcome == OUTCOME_PLAYING && !bot_gave_up(bot);) {
        const Input input = bot_think(bot, &world);
        assert_true(fabsf(input.turn) * TICKS_PER_SECOND <= 500);
        assert_true(fabsf(input.turn - last) < 1.5F);
        last = input.turn;
        world_tick(&world, &input, &events);
    }
    assert_int_equal(world.outcome, OUTCOME_EXITED);
    bot_free(bot);
    world_free(&world);
    map_free(&map);
}
/* clang-format on */

static void it_walks_out_of_the_cell_of_a_statue_in_a_corner(void **state)
{
    (void)state;
    /* clang-format off */
    finish(JSON({"grid": ["E..", "...", "..."], "things": [
        {"type": "statue", "x": 2.4, "y": 0.6}, {"type": "player", "x": 2.19, "y": 0.99}]}));
    /* clang-format on */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_climbs_jumps_drops_and_leaps),
        cmocka_unit_test(it_goes_round_or_over_floors_that_hurt),
        cmocka_unit_test(it_fetches_keys_and_throws_switches),
        cmocka_unit_test(it_rides_and_calls_lifts),
        cmocka_unit_test(it_pushes_a_wall_the_way_that_works),
        cmocka_unit_test(it_goes_through_turned_and_switched_portals),
        cmocka_unit_test(it_gets_past_props),
        cmocka_unit_test(it_collects_what_it_can_come_back_from),
        cmocka_unit_test(it_prefers_a_plain_exit),
        cmocka_unit_test(it_turns_smoothly_and_no_faster_than_a_person),
        cmocka_unit_test(it_walks_out_of_the_cell_of_a_statue_in_a_corner),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
