/* What the solver lets through, what it refuses, and the words that it refuses it in. */
#include "expect.h"

#include "gloamgate/solver/planner.h"

#include "gloamgate/base/text.h"

/* clang-format off */
static void no_exit_is_only_a_warning(void **state)
{
    (void)state;
    expect(JSON({"grid": ["@.."]}), VERDICT_NO_EXIT, "the level has no exit");
    refused(JSON({"grid": ["@#E"]}), "the exit at 2,0 is walled off");
    refused(JSON({"grid": ["@#", "#E"]}), "walled off");
    finishable(JSON({"grid": ["@./"]}));
    warned(JSON({"grid": ["E@#E"]}), "the exit at 3,0 is walled off");
}

static void four_eighths_are_jumped_and_five_are_not(void **state)
{
    (void)state;
    finishable(JSON({"grid": ["@.E"], "floor_heights": ["048"], "defaults": {"ceiling_height": 3}}));
    refused(JSON({"grid": ["@.E"], "floor_heights": ["055"], "defaults": {"ceiling_height": 3}}),
            "the ledge at 1,0 is 0.625 high and the player jumps 0.5");
}

static void head_room_counts_both_cells(void **state)
{
    (void)state;
    finishable(JSON({"grid": ["@.E"], "ceiling_heights": ["868"]}));
    refused(JSON({"grid": ["@.E"], "ceiling_heights": ["858"]}), "the way into 1,0 is 0.625 high and the player is 0.7 tall");
    refused(JSON({"grid": ["@.E"], "floor_heights": ["044"], "ceiling_heights": ["8gg"]}), "is 0.5 high");
}

static void a_gap_of_one_cell_is_leapt_but_not_one_of_five(void **state)
{
    (void)state;
    finishable(JSON({"grid": ["@x.E"], "legend": {"x": {"floor_height": -2, "damage": 50}}}));
    doubted(JSON({"grid": ["@xx.E"], "legend": {"x": {"floor_height": -2, "damage": 50}}}), "the ledge at 3,0 is 2 high");
    refused(JSON({"grid": ["@xxxxx.E"], "legend": {"x": {"floor_height": -2, "damage": 50}}}), "the ledge at 6,0 is 2 high");
}

static void a_key_behind_its_own_door_is_named_at_its_place(void **state)
{
    (void)state;
    finishable(JSON({"grid": ["b@B.E"]}));
    const FileLocation place = expect("{\"grid\": [\n\"@.B.bE\"]}", VERDICT_IMPOSSIBLE, "the brass key at 4,0 is behind the brass door at 2,0");
    assert_int_equal(place.line, 2);
    assert_int_equal(place.column, 6);
    refused(JSON({"grid": ["@.S.E"]}), "behind the silver door at 2,0, and the level has no silver key");
    refused(JSON({"grid": ["bW@B.E"]}), "the brass key at 0,0 is behind the window at 1,0");
}

static void switches_open_tagged_doors_and_may_need_a_key(void **state)
{
    (void)state;
#define SWITCH_LEGEND JSON("legend": {"T": {"door": true, "tag": "t"}, "x": {"switch": {"open": "t"}}, "y": {"switch": {"open": "t", "lock": "glass"}}})
    finishable(JSON_WITH(SWITCH_LEGEND, "grid": ["x@T.E"]));
    refused(JSON_WITH(SWITCH_LEGEND, "grid": ["#@T.E", "###x#"]), "the switch at 3,1 is behind the door at 2,0");
    finishable(JSON_WITH(SWITCH_LEGEND, "grid": ["yg@T.E"]));
    refused(JSON_WITH(SWITCH_LEGEND, "grid": ["y@T.gE"]), "the switch at 0,0 needs the glass key; the glass key at 4,0 is behind");
}

static void deaths_and_pickups_set_things_off(void **state)
{
    (void)state;
#define GUARD_LEGEND JSON("legend": {"T": {"door": true, "tag": "t"}, "F": {"window": true, "stops_bullets": false}, \
    "e": {"thing": {"type": "sexton", "tag": "guards", "then": {"open": "t"}}}, "$": {"thing": {"type": "coins", "then": {"open": "t"}}}})
    finishable(JSON_WITH(GUARD_LEGEND, "grid": ["$.@T.E"]));
    finishable(JSON_WITH(GUARD_LEGEND, "grid": ["ee@T.E"]));
    finishable(JSON_WITH(GUARD_LEGEND, "grid": ["e.F.@T.E"]));
    refused(JSON_WITH(GUARD_LEGEND, "grid": ["e#e@T.E"]), "the sexton at 0,0 is walled off");
}

static void a_dropped_key_is_had_once_its_monster_is_dead(void **state)
{
    (void)state;
#define WARDEN JSON("catalogue": {"things": {"warden": {"like": "sexton", "drops": "brass_key"}}}, \
    "legend": {"x": {"thing": "warden"}, "F": {"window": true, "stops_bullets": false}})
    finishable(JSON_WITH(WARDEN, "grid": ["x.@B.E"]));
    finishable(JSON_WITH(WARDEN, "grid": ["x.F.@B.E"]));
    refused(JSON_WITH(WARDEN, "grid": ["x.W.@B.E"]), "the warden at 0,0 is behind the window");
}

static void lifts_carry_by_step_by_tag_and_always(void **state)
{
    (void)state;
#define LIFTS JSON("defaults": {"ceiling_height": 4}, "legend": {"x": {"switch": {"toggle": "t"}}, "H": {"exit": true, "floor_height": 2}, \
    "1": {"lift": {"floor_height": 2}}, "2": {"floor_height": 2, "lift": {"floor_height": 0}}, "3": {"lift": {"floor_height": 3, "start": "always"}}, \
    "4": {"lift": {"floor_height": 2}, "tag": "t"}, "5": {"ceiling_height": 0.1, "lift": {"ceiling_height": 1}}})
    finishable(JSON_WITH(LIFTS, "grid": ["@1H"]));
    finishable(JSON_WITH(LIFTS, "grid": ["@2H"]));
    finishable(JSON_WITH(LIFTS, "grid": ["@3H"]));
    warned(JSON_WITH(LIFTS, "grid": ["@4H", "#x#"]), "the pit at 0,0"); /* once the lift has gone */
    finishable(JSON_WITH(LIFTS, "grid": ["@5E"]));
    doubted(JSON_WITH(LIFTS, "grid": ["x@.4H"]), "in any order"); /* a runner catches it */
    refused(JSON_WITH(LIFTS, "grid": ["x#@4H"]), "until the lift at 3,0 moves; the switch at 0,0 is walled off");
}

static void a_push_wall_opens_a_way_or_seals_it(void **state)
{
    (void)state;
    finishable(JSON({"grid": ["@P..", "##E#"]}));
    refused(JSON({"grid": ["@P..", "###E"]}), "the push-wall at 3,0, where it comes to rest");
    refused(JSON({"grid": ["@P#", "#E#"]}), "the push-wall at 1,0, which has no room to slide");
    refused(JSON({"grid": ["@P.$", "##E#"]}), "the push-wall at 2,0, where it comes to rest");
    finishable(JSON({"grid": ["x@T.", "##E#"], "legend": {"T": {"push": true, "tag": "t"}, "x": {"switch": {"open": "t"}}}}));
}

static void portals_may_be_one_way_closed_or_switched(void **state)
{
    (void)state;
#define PORTAL(keys) "\"portals\": [{" JSON("a": {"x": 2, "y": 0, "side": "east"}, "b": {"x": 4, "y": 0, "side": "west"}) ", " keys "}]"
#define ONE_WAY PORTAL(JSON("one_way": true))
#define LEVER JSON("legend": {"x": {"switch": {"open": "t"}}}) ", " PORTAL(JSON("tag": "t", "closed": true))
    finishable(JSON_WITH(ONE_WAY, "grid": ["#@.#.E"]));
    refused(JSON_WITH(ONE_WAY, "grid": ["#E.#.@"]), "the one-way portal at 4,0, which leads the other way");
    finishable(JSON_WITH(LEVER, "grid": ["x@.#.E"]));
    refused(JSON_WITH(LEVER, "grid": ["#@.#.E", "####x#"]),
            "the switch at 4,1 lies beyond the closed portal at 2,0");
}

static void props_block_only_where_they_leave_no_room(void **state)
{
    (void)state;
    refused(JSON({"grid": ["@.I.E"]}), "the column at 2,0 blocks the way");
    finishable(JSON({"grid": ["@.o.E"]}));
    finishable(JSON({"grid": ["@.I.E", "..I.."]}));
    finishable(JSON({"grid": ["@..", ".L.", "#D#", "#E#"]}));
    finishable(JSON({"grid": ["@...E"], "things": [{"type": "lamp_post", "x": 2.5, "y": 0.1}]}));
    refused(JSON({"grid": ["@.x.E"], "legend": {"x": {"thing": "anvil"}}}), "the anvil at 2,0 blocks the way");
    finishable(JSON({"grid": ["@.x.E"], "legend": {"x": {"thing": "anvil"}}, "defaults": {"ceiling_height": 2}}));
}

static void order_matters(void **state)
{
    (void)state;
#define TRAP JSON("legend": {"T": {"door": true, "tag": "t"}, "x": {"switch": {"open": "t"}}, "z": {"trigger": {"close": "t"}}})
    doubted(JSON_WITH(TRAP, "grid": ["x@z.T.E"], "floor_heights": ["8800000"], "defaults": {"ceiling_height": 3}), "in any order");
    finishable(JSON_WITH(TRAP, "grid": ["x@z.T.E"])); /* by spending the trigger first */
    refused(JSON({"grid": ["b..@B.E"], "floor_heights": ["0008888"], "defaults": {"ceiling_height": 3}}), "the brass key at 0,0 can be reached, but there is no way on");
}

static void pits_and_sealing_deeds_are_warned_of(void **state)
{
    (void)state;
    warned(JSON({"grid": ["x@E"], "legend": {"x": {"floor_height": -1}}}), "the pit at 0,0 has no way out");
    finishable(JSON({"grid": ["x@E"], "legend": {"x": {"floor_height": -0.5}}}));
    warned(JSON({"grid": ["b@..B.E"], "floor_heights": ["8800000"], "defaults": {"ceiling_height": 3}}), "the pit at 2,0 has no way out");
    warned(JSON({"grid": ["x@.#.E"], "legend": {"x": {"switch": {"close": "t"}}},
                 "portals": [{"a": {"x": 2, "y": 0, "side": "east"}, "b": {"x": 4, "y": 0, "side": "west"}, "tag": "t"}]}),
           "throwing the switch at 0,0 can leave the player with no way");
}

static void items_out_of_reach_are_warned_of(void **state)
{
    (void)state;
    warned(JSON({"grid": ["+W@E"]}), "the medkit at 0,0 is behind the window at 1,0");
    warned(JSON({"grid": ["@E$"]}), "the coins at 2,0 lies beyond the exit at 1,0");
    warned(JSON({"grid": ["x@E"], "defaults": {"ceiling_height": 3}, "legend": {"x": {"thing": {"type": "medkit", "z": 1.5}}}}), "too high");
}

static void each_difficulty_is_proved(void **state)
{
    (void)state;
    refused(JSON({"grid": ["x@B.E"], "legend": {"x": {"thing": {"type": "brass_key", "difficulty": ["easy", "normal"]}}}}),
            "on hard, the level cannot be finished");
}

static void the_route_leaves_out_what_is_not_needed(void **state)
{
    (void)state;
    Map map;
    fixture_map(&map, JSON({"grid": ["s.b@B.E"]}));
    SolverRoute route = {0};
    assert_int_equal(solver_route(&map, DIFFICULTY_NORMAL, &route), VERDICT_FINISHABLE);
    assert_int_equal(route.stops.count, 2);
    assert_string_equal(route.stops.items[0].name, "the brass key at 2,0");
    assert_int_equal(route.moves.count, 5);
    solver_route_free(&route);
    map_free(&map);
}
/* clang-format on */

/* A row of switches that each toggle a door of their own, and an exit that only order could rule out. */
static void add_toggles(Text *json, int count)
{
    text_add(json, "{\"grid\": [\"");
    for (int row = 0; row < 3; row++) {
        text_add(json, row == 1 ? "E.B@" : row == 0 ? "####" : "###b");
        for (int i = 0; i < count; i++) {
            text_format(json, "%c%c", row == 1 ? '.' : '#', row == 1 ? '.' : (row == 0 ? 'H' : 'h') + i);
        }
        text_add(json, row < 2 ? "\", \"" : "\"], \"legend\": {");
    }
    for (int i = 0; i < count; i++) {
        text_format(
            json, "\"%c\": {\"switch\": {\"toggle\": \"t%d\"}}, \"%c\": {\"door\": true, \"tag\": \"t%d\"}, ",
            'H' + i, i, 'h' + i, i);
    }
    text_add(json, "\"b\": {\"thing\": \"brass_key\", \"floor_height\": -1}}}");
}

static void a_search_past_its_budget_says_so(void **state)
{
    (void)state;
    Text json = {0};
    add_toggles(&json, 4);
    refused(json.data, "in any order");
    text_cut(&json, 0);
    add_toggles(&json, 18);
    expect(json.data, VERDICT_UNDECIDED, "too intricate to prove");
    text_free(&json);
}

static void one_monster_carries_the_action_of_its_wave_on_every_difficulty(void **state)
{
    (void)state;
    finishable(JSON({
        "grid" : ["@12dE"],
        "legend" : {
            "d" : {"door" : true, "tag" : "gate"},
            "1" : {"thing" : {"type" : "mite", "tag" : "wave"}},
            "2" : {
                "thing" :
                    {"type" : "mite", "tag" : "wave", "difficulty" : "hard", "then" : {"open" : "gate"}}
            }
        }
    }));
}

static void a_prop_blocks_by_its_scaled_size(void **state)
{
    (void)state;
    finishable(JSON({"grid" : ["@.s.E"], "legend" : {"s" : {"thing" : {"type" : "statue", "scale" : 0.1}}}}));
    refused(JSON({"grid" : ["@.s.E"], "legend" : {"s" : {"thing" : "statue"}}}), "statue");
}

static void a_monster_that_has_not_arrived_cannot_be_killed(void **state)
{
    (void)state;
    /* clang-format off */
#define REINFORCED JSON("legend": {"t": {"trigger": {"open": "a"}}, "d": {"door": true, "tag": "gate"}, \
    "x": {"thing": {"type": "mite", "tag": "a", "absent": true, "then": {"open": "z"}}}, \
    "z": {"thing": {"type": "mite", "tag": "z", "absent": true, "then": {"open": "gate"}}}})
    finishable(JSON_WITH(REINFORCED, "grid": ["@.t.xz.dE"]));
    refused(JSON_WITH(REINFORCED, "grid": ["@.xz.d.tE"]), "the mite at 2,0 has not arrived");
    /* clang-format on */
}

static void a_failure_among_waves_names_the_monster_that_is_left(void **state)
{
    (void)state;
    /* clang-format off */
    doubted(JSON({"grid": ["El@txh..z"], "defaults": {"ceiling_height": 3}, "legend": {
        "t": {"trigger": {"open": "a"}}, "h": {"floor_height": 2},
        "l": {"tag": "gate", "floor_height": 2, "lift": {"floor_height": 0}},
        "x": {"thing": {"type": "mite", "tag": "a", "absent": true, "then": {"open": "z"}}},
        "z": {"thing": {"type": "moth", "tag": "z", "absent": true, "then": {"open": "gate"}}}}}),
        "the moth at 8,0 is out of reach");
    /* clang-format on */
}

static void the_start_of_a_plan_follows_if_it_leaves_a_way_on(void **state)
{
    (void)state;
    Map map;
    Puzzle puzzle;
    /* clang-format off */
    fixture_map(&map, JSON({"grid": ["s@b.BdE", "#x#####"], "legend": {"d": {"door": true, "tag": "t"},
        "s": {"wall": true, "switch": {"open": "t"}}, "x": {"wall": true, "switch": {"close": "t"}}}}));
    /* clang-format on */
    puzzle_make(&puzzle, &map, DIFFICULTY_NORMAL);
    Fact *facts = puzzle_first_facts(&puzzle);
    const NavNode start = nav_start(&puzzle.nav);
    PlanSteps steps = {0};
    assert_int_equal(puzzle_solve(&puzzle, facts, start, &steps), VERDICT_FINISHABLE);
    assert_int_equal(steps.count, 3);
    for (int count = 1; count <= steps.count; count++) {
        assert_true(puzzle_follows(&puzzle, facts, start, steps.items, count));
    }
    assert_false(puzzle_follows(&puzzle, facts, start, steps.items + 1, 2));
    steps.items[2] = (PlanStep){.stand = start};
    while (!cell_pos_equal(puzzle.tasks.items[steps.items[2].task].pos, (CellPos){1, 1})) {
        steps.items[2].task++;
    }
    assert_false(puzzle_follows(&puzzle, facts, start, steps.items, 3));
    ARRAY_FREE(&steps);
    free(facts);
    puzzle_free(&puzzle);
    map_free(&map);
}

static void a_shot_is_taken_from_elsewhere_once_its_monster_has_moved(void **state)
{
    (void)state;
    Map map;
    Puzzle puzzle;
    /* clang-format off */
    fixture_map(&map, JSON({"grid": ["Ed@......", "##|#####|", "##.#####.", "##x......"], "legend": {
        "d": {"door": true, "tag": "t"}, "|": {"window": true, "stops_bullets": false, "slides": "east"},
        "x": {"thing": {"type": "mite", "then": {"open": "t"}}}}}));
    /* clang-format on */
    puzzle_make(&puzzle, &map, DIFFICULTY_NORMAL);
    Fact *facts = puzzle_first_facts(&puzzle);
    const NavNode start = nav_start(&puzzle.nav);
    PlanSteps steps = {0};
    assert_int_equal(puzzle_solve(&puzzle, facts, start, &steps), VERDICT_FINISHABLE);
    PlanStep *shot = &steps.items[0];
    assert_int_equal(nav_pos(&puzzle.nav, shot->stand).x, 2);
    Task *task = &puzzle.tasks.items[shot->task];
    task->pos = (CellPos){8, 3};
    task->node = nav_first_node(&puzzle.nav, task->pos);
    puzzle_explore(&puzzle, facts, start);
    puzzle_renew_stand(&puzzle, facts, shot);
    assert_int_equal(nav_pos(&puzzle.nav, shot->stand).x, 8);
    ARRAY_FREE(&steps);
    free(facts);
    puzzle_free(&puzzle);
    map_free(&map);
}

static void a_start_kit_counts_and_an_arena_needs_no_exit(void **state)
{
    (void)state;
    /* clang-format off */
    finishable(JSON({"grid": ["##Q######", "#@..|.E.Q", "#########"], "start_with": "portal_lantern",
        "legend": {"Q": {"wall": true, "portal_stone": true}, "|": {"window": "fence", "window_height": 0.375}}}));
    expect(JSON({"grid": ["@..x"], "legend": {"x": {"thing": "spawn_point"}}, "waves": {"monsters": {"type": "mite"}}}),
        VERDICT_NO_EXIT, NULL);
    /* clang-format on */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_monster_that_has_not_arrived_cannot_be_killed),
        cmocka_unit_test(a_failure_among_waves_names_the_monster_that_is_left),
        cmocka_unit_test(the_start_of_a_plan_follows_if_it_leaves_a_way_on),
        cmocka_unit_test(a_shot_is_taken_from_elsewhere_once_its_monster_has_moved),
        cmocka_unit_test(a_start_kit_counts_and_an_arena_needs_no_exit),

        cmocka_unit_test(no_exit_is_only_a_warning),
        cmocka_unit_test(four_eighths_are_jumped_and_five_are_not),
        cmocka_unit_test(head_room_counts_both_cells),
        cmocka_unit_test(a_gap_of_one_cell_is_leapt_but_not_one_of_five),
        cmocka_unit_test(a_key_behind_its_own_door_is_named_at_its_place),
        cmocka_unit_test(switches_open_tagged_doors_and_may_need_a_key),
        cmocka_unit_test(deaths_and_pickups_set_things_off),
        cmocka_unit_test(a_dropped_key_is_had_once_its_monster_is_dead),
        cmocka_unit_test(lifts_carry_by_step_by_tag_and_always),
        cmocka_unit_test(a_push_wall_opens_a_way_or_seals_it),
        cmocka_unit_test(portals_may_be_one_way_closed_or_switched),
        cmocka_unit_test(props_block_only_where_they_leave_no_room),
        cmocka_unit_test(order_matters),
        cmocka_unit_test(pits_and_sealing_deeds_are_warned_of),
        cmocka_unit_test(items_out_of_reach_are_warned_of),
        cmocka_unit_test(each_difficulty_is_proved),
        cmocka_unit_test(the_route_leaves_out_what_is_not_needed),
        cmocka_unit_test(a_search_past_its_budget_says_so),
        cmocka_unit_test(one_monster_carries_the_action_of_its_wave_on_every_difficulty),
        cmocka_unit_test(a_prop_blocks_by_its_scaled_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
