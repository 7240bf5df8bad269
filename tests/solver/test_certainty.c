/* An error is given only where nobody can finish, no message only where anybody can, and a warning between.
 */
#include "expect.h"

/* clang-format off */
#define GATE JSON("d": {"door": true, "tag": "t"})
#define URN(keys) "\"u\": {\"thing\": {\"type\": \"urn\", " keys JSON("then": {"open": "t"}) "}}"
#define LEGEND(entries) "\"legend\": {" GATE ", " entries "}"
#define TALL JSON("defaults": {"ceiling_height": 12}) ", "
#define NO_BULLETS JSON("catalogue": {"things": {"player": {"gives": {"bullets": 0}}}}) ", "

static void an_item_has_to_be_within_reach(void **state)
{
    (void)state;
#define HALL JSON("grid": ["....###", "@.x.B.E", "....###"], "defaults": {"ceiling_height": 3})
    refused(JSON_WITH(HALL, "legend": {"x": {"thing": ["great_orrery", "brass_key"]}}), "the great orrery at 2,1 blocks the way");
    refused(JSON_WITH(HALL, "legend": {"x": {"thing": [{"type": "statue", "scale": 2.1}, "brass_key"]}}), "the statue at 2,1 blocks the way");
    finishable(JSON_WITH(HALL, "legend": {"x": {"thing": ["column", "brass_key"]}}));
    finishable(JSON_WITH(HALL, "legend": {"x": {"thing": ["sarcophagus", "brass_key"]}}));
    refused(JSON_WITH(HALL, "legend": {"x": {"thing": {"type": "brass_key", "z": -2}}}), "is under the floor");
    refused(JSON_WITH(HALL, "legend": {"x": {"thing": {"type": "brass_key", "z": 1.2}}}), "too high");
    finishable(JSON_WITH(HALL, "legend": {"x": {"thing": {"type": "brass_key", "z": 0.9}}}));
    refused(JSON({"grid": ["x@B.E"], "legend": {"x": {"thing": {"type": "brass_key", "z": 0.9}}}}), "too high"); /* to jump for */
    warned(JSON({"grid": ["x.@E"], "legend": {"x": {"thing": ["great_orrery", "medkit"]}}}), "the medkit at 0,0 is out of reach");
}

static void a_key_in_a_pit_opens_nothing_above_it(void **state)
{
    (void)state;
    refused(JSON({"grid": ["x@B.E"], "legend": {"x": {"thing": "brass_key", "floor_height": -1.5}}}), "no way on");
}

static void a_target_has_to_be_within_the_aim(void **state)
{
    (void)state;
    refused(JSON_WITH(TALL LEGEND(URN(JSON("z": 8,))), "grid": ["u.@d.E"]), "the urn at 0,0 is too high");
    refused(JSON_WITH(TALL LEGEND(URN(JSON("z": 8,)) JSON(, "m": {"thing": "mortar"})), "grid": ["um@d.E"]), "the urn at 0,0 is too high");
    refused(JSON_WITH(TALL LEGEND(URN(JSON("z": -3,))), "grid": ["u.@d.E"]), "too low");
    finishable(JSON_WITH(TALL LEGEND(URN(JSON("z": 4,))), "grid": ["u.......@d.E"]));
    refused(JSON_WITH(LEGEND(URN("")), "grid": ["u.W.@d.E"]), "behind the window");
    refused(JSON_WITH(LEGEND(URN("")), "grid": ["...F@d.E", ".#######", ".#######", "...u####"]), "behind the window");
    refused(JSON_WITH(LEGEND(URN(JSON("z": 2,))), "grid": ["u......@d.E"]), "too high"); /* above the ceiling */
    refused(JSON_WITH(LEGEND(JSON("u": {"thing": ["boiler", {"type": "urn", "then": {"open": "t"}}]})), "grid": ["u.@d.E"]), "the urn at 0,0");
}

static void a_target_needs_a_weapon_that_reaches_it(void **state)
{
    (void)state;
    finishable(JSON_WITH(LEGEND(URN("")), "grid": ["u.............................F@d.E"]));
    refused(JSON_WITH(LEGEND(URN("")), "grid": ["u.......................................................F@d.E"]), "behind the window");
    refused(JSON_WITH(NO_BULLETS LEGEND(URN("")), "grid": ["u..F@d.E"]), "too little ammunition");
    finishable(JSON_WITH(NO_BULLETS LEGEND(URN("")), "grid": ["u...@d.E"]));
    finishable(JSON_WITH(NO_BULLETS LEGEND(URN("") JSON(, "a": {"thing": "bullets"})), "grid": ["u..Fa@d.E"]));
    doubted(JSON_WITH(JSON("catalogue": {"things": {"urn": {"health": 900}}}) ", " LEGEND(URN("")), "grid": ["u..F@d.E"]), "too little ammunition");
}

static void a_later_level_may_be_finished_with_what_the_player_brings(void **state)
{
    (void)state;
    Map map;
    Diagnostics diagnostics = {0};
    fixture_map(&map, JSON_WITH(NO_BULLETS LEGEND(URN("")), "grid": ["u..F@d.E"]));
    assert_int_equal(solver_check_later_level(&map, false, &diagnostics), VERDICT_DOUBTFUL);
    assert_int_equal(diagnostics.errors, 0);
    diagnostics_free(&diagnostics);
    map_free(&map);
}

static void a_way_that_kills_is_not_passed(void **state)
{
    (void)state;
    doubted(JSON({"grid": ["@xxxxxxxxxxxE"], "legend": {"x": {"damage": 120}}}), "floors that hurt");
    finishable(JSON({"grid": ["@xxxxxxxxxxxE"], "legend": {"x": {"damage": 10}}}));
    finishable(JSON({"grid": ["@x.E"], "legend": {"x": {"damage": 100}}}));
}

static void lifts_that_keep_step_are_not_passed(void **state)
{
    (void)state;
#define STAIR JSON("grid": ["@12H"], "defaults": {"ceiling_height": 9})
    doubted(JSON_WITH(STAIR, "legend": {"1": {"lift": {"floor_height": 2, "start": "always"}}, "H": {"exit": true, "floor_height": 4},
                                        "2": {"floor_height": 2, "lift": {"floor_height": 4, "start": "always"}}}), "do not come level");
    finishable(JSON_WITH(STAIR, "legend": {"1": {"lift": {"floor_height": 2, "start": "always"}}, "H": {"exit": true, "floor_height": 4},
                                           "2": {"floor_height": 4, "lift": {"floor_height": 2, "start": "always"}}}));
}

static void a_monster_that_cannot_come_out_is_refused(void **state)
{
    (void)state;
#define GUARD LEGEND(JSON("m": {"thing": {"type": "mite", "then": {"open": "t"}}}))
    refused(JSON_WITH(GUARD, "grid": ["m#@d.E"]), "walled off");
    refused(JSON_WITH(GUARD, "grid": ["m.W@d.E"]), "behind the window");
    refused(JSON_WITH(GUARD, "grid": ["m.S@d.E"]), "behind the silver door");
}

static void what_is_too_hard_to_follow_is_still_refused_for_its_walls_and_locks(void **state)
{
    (void)state;
#define NEST JSON("catalogue": {"things": {"crate": {"drops": "mite"}}}, "legend": {"x": {"thing": "crate"}, "H": {"exit": true, "floor_height": 2}}, "defaults": {"ceiling_height": 4})
    doubted(JSON_WITH(NEST, "grid": ["x@H"]), "the ledge at 2,0");
    refused(JSON_WITH(NEST, "grid": ["x@B.bE"]), "the brass key at 4,0 is behind");
}

static void a_secret_that_cannot_be_entered_is_warned_of(void **state)
{
    (void)state;
#define SECRETS JSON("legend": {"x": {"secret": true}, "y": {"secret": true, "floor_height": 2}, "_": {"floor_height": -2, "damage": 50}}, "defaults": {"ceiling_height": 4})
    warned(JSON_WITH(SECRETS, "grid": ["x#@E"]), "the secret at 0,0 cannot be entered: it is walled off");
    warned(JSON_WITH(SECRETS, "grid": ["y.@E"]), "the secret at 0,0 cannot be entered: it is out of reach");
    warned(JSON_WITH(SECRETS, "grid": ["xP@E"]), "cannot be entered: it lies where a push-wall comes to rest");
    warned(JSON_WITH(SECRETS, "grid": ["x__.@E"]), "cannot tell whether the secret at 0,0 can be entered");
    finishable(JSON_WITH(SECRETS, "grid": ["xxP@E"]));
    finishable(JSON_WITH(SECRETS, "grid": ["yx@E"])); /* they touch, so they are one */
}

static void a_tagged_push_wall_that_can_shut_the_player_in_is_warned_of(void **state)
{
    (void)state;
#define SLIDER JSON("legend": {"T": {"push": 1, "tag": "t"}, "z": {"trigger": {"open": "t"}}, "x": {"switch": {"open": "t"}}})
    warned(JSON_WITH(SLIDER, "grid": ["####T###", "E@.z...."]), "the push-wall at 4,0 can shut the player in");
    warned(JSON_WITH(SLIDER, "grid": ["##x#T###", "E@......"]), "a player who is then at 5,1 has no way to an exit");
    finishable(JSON_WITH(SLIDER, "grid": ["####T###", "E@.z....", "........"]));
    doubted(JSON({"grid": [".@zT#", "###.#", "###E#"], "floor_heights": ["00000", "00010", "00010"], "legend": {"T": {"push": 2, "tag": "t"}, "z": {"trigger": {"open": "t"}}}}), "no room to let it by");
    doubted(JSON({"grid": ["##.dE", "#Tz##", "##@##"], "legend": {"d": {"door": true, "tag": "t"}, "T": {"push": 1, "tag": "t"}, "z": {"trigger": {"open": "t"}}}}),
            "a push-wall comes to rest at 2,1, where the player stands");
}

static void a_way_past_what_has_to_be_spared_is_not_passed(void **state)
{
    (void)state;
#define SPARED JSON("defaults": {"ceiling_height": 3}, "legend": {"l": {"lift": {"floor_height": 1}, "tag": "t"}, \
    "w": {"thing": {"type": "moth", "then": {"open": "t"}}}, "c": {"thing": {"type": "crate", "then": {"open": "t"}}}})
    doubted(JSON_WITH(SPARED, "grid": ["@w.l.E"]), "has to get past the moth at 1,0, and destroying it there closes the way");
    doubted(JSON_WITH(SPARED, "grid": ["@c.l.E"]), "has to get past the crate at 1,0");
    warned(JSON_WITH(SPARED, "grid": ["@c.l.E", "...###"]), "destroying the crate at 1,0 can leave");
    warned(JSON_WITH(SPARED, "grid": ["w.D.@.l.E"]), "destroying the moth at 0,0 can leave");
    finishable(JSON_WITH(SPARED, "grid": ["@l.w.E"]));
}

static void touching_exits_of_one_kind_are_one(void **state)
{
    (void)state;
#define EXITS JSON("legend": {"a": {"exit": true, "floor": "grass"}, "z": {"trigger": {"exit": true}}, "s": {"exit": "secret"}})
    finishable(JSON_WITH(EXITS, "grid": ["@.EazE"]));
    warned(JSON_WITH(EXITS, "grid": ["@.E.a"]), "lies beyond");
    warned(JSON_WITH(EXITS, "grid": ["@.Es"]), "lies beyond");
}

static void an_area_makes_an_exit_of_its_own_cells_alone(void **state)
{
    (void)state;
    refused(JSON({"grid": ["@...."], "floor_heights": ["00008"], "defaults": {"ceiling_height": 3}, "areas": [{"x": 4, "y": 0, "exit": true}]}), "the exit at 4,0");
}
/* clang-format on */

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_item_has_to_be_within_reach),
        cmocka_unit_test(a_key_in_a_pit_opens_nothing_above_it),
        cmocka_unit_test(a_target_has_to_be_within_the_aim),
        cmocka_unit_test(a_target_needs_a_weapon_that_reaches_it),
        cmocka_unit_test(a_later_level_may_be_finished_with_what_the_player_brings),
        cmocka_unit_test(a_way_that_kills_is_not_passed),
        cmocka_unit_test(lifts_that_keep_step_are_not_passed),
        cmocka_unit_test(a_monster_that_cannot_come_out_is_refused),
        cmocka_unit_test(what_is_too_hard_to_follow_is_still_refused_for_its_walls_and_locks),
        cmocka_unit_test(a_secret_that_cannot_be_entered_is_warned_of),
        cmocka_unit_test(a_tagged_push_wall_that_can_shut_the_player_in_is_warned_of),
        cmocka_unit_test(a_way_past_what_has_to_be_spared_is_not_passed),
        cmocka_unit_test(touching_exits_of_one_kind_are_one),
        cmocka_unit_test(an_area_makes_an_exit_of_its_own_cells_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
