/* Levels that take more than plain walking: the bot finishes those that check passes, and a script finishes
 * those that it cannot tell about. */
#include "playing.h"
#include "support/script.h"

#include "gloamgate/solver/solver.h"

static void assert_verdict(const char *json, Verdict verdict)
{
    Map map;
    Diagnostics diagnostics = {0};
    fixture_map(&map, json);
    if (solver_check(&map, &diagnostics) != verdict || diagnostics.errors > 0) {
        diagnostics_print(&diagnostics, stderr);
        fail_msg("the wrong verdict for %s", json);
    }
    diagnostics_free(&diagnostics);
    map_free(&map);
}

static void passed_and_finished(const char *json)
{
    assert_verdict(json, VERDICT_FINISHABLE);
    finish(json);
}

static void doubted_and_finished(const char *folder, const char *json, const char *script)
{
    assert_verdict(json, VERDICT_DOUBTFUL);
    const ScriptResult result = script_play(folder, json, script);
    if (!result.finished) {
        fail_msg("the script stopped at %.2f,%.2f in %s", (double)result.feet.x, (double)result.feet.y, json);
    }
}

/* clang-format off */
static void a_low_prop_is_a_step_to_a_ledge(void **state)
{
#define STEPS JSON("defaults": {"ceiling_height": 3}, "legend": {"a": {"thing": "anvil"}, "c": {"thing": "crate"}, "H": {"floor_height": 0.75, "exit": true}})
    passed_and_finished(JSON_WITH(STEPS, "grid": ["@.aH"]));
    passed_and_finished(JSON_WITH(STEPS, "grid": ["@..#", "..aH"]));
    passed_and_finished(JSON_WITH(STEPS, "grid": ["#H#", "@a#"]));
    doubted_and_finished(*state, JSON_WITH(STEPS, "grid": [">cH"]), "120 forward jump");
}

static void a_switch_is_reached_past_what_stands_before_it(void **state)
{
    passed_and_finished(JSON({"grid": ["@.x/"], "legend": {"x": {"thing": "statue"}}}));
    passed_and_finished(JSON({"grid": ["/#", "I#", ".@"]}));
    doubted_and_finished(*state, JSON({"grid": [">.I", "##/"]}), "60 forward\n1 use angle=45");
}

static void a_target_is_shot_from_afar(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["u..................................F.@"], "legend": {"u": {"thing": {"type": "urn", "then": {"exit": true}}}}}));
    passed_and_finished(JSON({"grid": ["u@........"], "defaults": {"ceiling_height": 9}, "legend": {"u": {"thing": {"type": "urn", "z": 4, "then": {"exit": true}}}}}));
}

static void a_key_is_taken_from_beside_a_prop_or_from_a_monster_out_of_reach(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["x.@B.E"], "legend": {"x": {"thing": ["boiler", "brass_key"]}}}));
    passed_and_finished(JSON({"grid": ["x.F.@B.E"], "legend": {"x": {"thing": "warden"}}, "catalogue": {"things": {"warden": {"like": "mite", "drops": "brass_key"}}}}));
    passed_and_finished(JSON({"grid": ["x__...@B.E"], "defaults": {"ceiling_height": 2}, "legend": {"x": {"thing": "warden"}, "_": {"floor_height": -2, "damage": 90}},
                              "catalogue": {"things": {"warden": {"like": "moth", "drops": "brass_key"}}}}));
}

static void what_closes_the_way_is_shot_from_beyond_it(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["@..l....ud.E"], "defaults": {"ceiling_height": 4}, "legend": {"d": {"door": true, "tag": "t"},
                              "l": {"lift": {"floor_height": 2, "speed": 8}, "tag": "t"}, "u": {"thing": {"type": "urn", "then": {"open": "t"}}}}}));
}

static void a_trigger_below_a_ledge_is_landed_on(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["@.zdE"], "floor_heights": ["66000"], "defaults": {"ceiling_height": 3},
                              "legend": {"d": {"door": true, "tag": "t"}, "z": {"trigger": {"open": "t"}}}}));
}

static void a_long_jump_is_not_refused(void **state)
{
#define PIT JSON("defaults": {"ceiling_height": 4}, "legend": {"_": {"floor_height": -4, "damage": 90}, "H": {"floor_height": -2, "exit": true}})
    doubted_and_finished(*state, JSON_WITH(PIT, "grid": [">.___.E"]), "21 forward run\n90 forward run jump");
    doubted_and_finished(*state, JSON_WITH(PIT, "grid": [">.____H"]), "21 forward run\n90 forward run jump");
}

static void a_race_is_not_refused(void **state)
{
    doubted_and_finished(*state, JSON({"grid": ["x<lH"], "defaults": {"ceiling_height": 4}, "legend": {"x": {"switch": {"open": "t"}},
                                       "l": {"lift": {"floor_height": 2}, "tag": "t"}, "H": {"exit": true, "floor_height": 2}}}),
                         "1 use\n300 forward run jump angle=0");
    doubted_and_finished(*state, JSON({"grid": ["x<zd.E"], "floor_heights": ["880000"], "defaults": {"ceiling_height": 3}, "legend": {"x": {"switch": {"open": "t"}},
                                       "d": {"door": true, "tag": "t"}, "z": {"trigger": {"close": "t"}}}}),
                         "1 use\n60\n120 forward run angle=0");
}

static void a_monster_that_comes_out_is_not_refused(void **state)
{
    doubted_and_finished(*state, JSON({"grid": [">z....dE", "########", "m#######"], "legend": {"z": {"trigger": {"open": "up"}}, "d": {"door": true, "tag": "t"},
                                       "m": {"thing": {"type": "mite", "tag": "up", "asleep": true, "then": {"open": "t"}}}},
                                       "portals": [{"a": {"x": 0, "y": 2, "side": "south"}, "b": {"x": 5, "y": 0, "side": "north"}, "one_way": true}]}),
                         "25 forward\n300 fire pitch=-5\n200 forward");
}

static void a_blast_is_not_refused(void **state)
{
    doubted_and_finished(*state, JSON({"grid": [">....F..o", "########u"], "legend": {"o": {"thing": "oil_drum"}, "u": {"thing": {"type": "urn", "then": {"exit": true}}}}}),
                         "120 fire");
}

static void a_target_that_is_landed_on_is_stepped_off(void **state)
{
    (void)state;
#define TARGETS JSON("defaults": {"ceiling_height": 3}, "legend": {"_": {"floor_height": -1}, "d": {"door": true, "tag": "t"}, "x": {"switch": {"toggle": "t"}}, \
    "u": {"thing": {"type": "urn", "then": {"open": "t"}}}, "c": {"thing": {"type": "crate", "then": {"open": "t"}}}})
    passed_and_finished(JSON_WITH(TARGETS, "grid": ["@_udE", "#####", "x####"]));
    passed_and_finished(JSON_WITH(TARGETS, "grid": ["@_cdE", "#####", "x####"]));
}

static void a_target_that_a_corner_half_hides_is_shot(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["#..u", "@.##"], "defaults": {"ceiling_height": 3}, "legend": {"u": {"thing": {"type": "urn", "z": 2.4, "then": {"exit": true}}}}}));
}

static void a_monster_that_closes_the_way_is_killed_from_beyond_it(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["@lwsdE"], "defaults": {"ceiling_height": 3}, "legend": {"d": {"door": true, "tag": "t"}, "s": {"thing": "sexton"},
                              "l": {"lift": {"floor_height": 1}, "tag": "t"}, "w": {"thing": {"type": "moth", "then": {"open": "t"}}}}}));
}

static void the_bot_makes_room_for_a_push_wall(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["#m##", "#.dE", "p.##", "#.##", "#.##", "#@##"], "legend": {"d": {"door": true, "tag": "t"}, "p": {"push": 1, "tag": "t"},
                              "m": {"thing": {"type": "mite", "then": {"open": "t"}}}}}));
}

static void low_props_are_jumped_in_the_middle_of_a_short_cut(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["@1.aa.E"], "defaults": {"ceiling_height": 2}, "legend": {"1": {"floor_height": 0.375}, "a": {"thing": "anvil"}}}));
}

static void a_trigger_over_several_floors_is_one(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["@.,.,.dE"], "legend": {",": {"floor": "grass"}, "d": {"door": true, "tag": "t"}},
                              "areas": [{"x": 1, "y": 0, "width": 4, "trigger": {"toggle": "t"}}]}));
}

static void an_exit_on_part_of_a_floor_is_walked_to(void **state)
{
    (void)state;
    passed_and_finished(JSON({"grid": ["@....."], "areas": [{"x": 5, "y": 0, "exit": true}]}));
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_low_prop_is_a_step_to_a_ledge),
        SCRATCH_TEST(a_switch_is_reached_past_what_stands_before_it),
        cmocka_unit_test(a_target_is_shot_from_afar),
        cmocka_unit_test(a_key_is_taken_from_beside_a_prop_or_from_a_monster_out_of_reach),
        cmocka_unit_test(what_closes_the_way_is_shot_from_beyond_it),
        cmocka_unit_test(a_trigger_below_a_ledge_is_landed_on),
        SCRATCH_TEST(a_long_jump_is_not_refused),
        SCRATCH_TEST(a_race_is_not_refused),
        SCRATCH_TEST(a_monster_that_comes_out_is_not_refused),
        SCRATCH_TEST(a_blast_is_not_refused),
        cmocka_unit_test(a_target_that_is_landed_on_is_stepped_off),
        cmocka_unit_test(a_target_that_a_corner_half_hides_is_shot),
        cmocka_unit_test(a_monster_that_closes_the_way_is_killed_from_beyond_it),
        cmocka_unit_test(the_bot_makes_room_for_a_push_wall),
        cmocka_unit_test(low_props_are_jumped_in_the_middle_of_a_short_cut),
        cmocka_unit_test(a_trigger_over_several_floors_is_one),
        cmocka_unit_test(an_exit_on_part_of_a_floor_is_walked_to),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
