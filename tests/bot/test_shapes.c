/* Ordinary levels with slabs, slopes, outlines and arches: the checker is sure of each, and the bot finishes
 * it. */
#include "playing.h"
#include "support/shape_legend.h"

static void it_goes_over_and_under_the_same_bridge(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "####E##", "####B##", "@123==k", ".###.##", ".....##" ]));
}

static void it_drops_from_a_gallery_and_leaps_a_broken_one(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["@123=u."]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["@123v_ve"]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@123c.", "####.E" ]));
}

static void lifts_and_doors_serve_an_upper_storey(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@.U=Ge", "###k##" ]));
}

static void triggers_switches_and_targets_work_on_an_upper_storey(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["Ed@^=z"]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["Ed@^=x"]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["Ed@....w"]));
}

static void it_throws_a_switch_on_a_pillar_or_a_diagonal(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["Ed@.X"]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["Ed@.Y"]));
}

static void a_portal_on_one_storey_leaves_the_other_alone(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid"
                               : [ "@^=##", "#.=BE", "#####", "#.b##" ], "portals"
                               : [ {
                                   "a" : {"x" : 2, "y" : 1, "side" : "east", "storey" : 1},
                                   "b" : {"x" : 1, "y" : 3, "side" : "west"}
                               } ]));
}

static void it_follows_a_diagonal_corridor_one_cell_wide(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@7###", "#L7##", "##L7#", "###LE" ]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@p..#", "#Lp.#", "##Lp#", "###LE" ]));
}

static void it_squeezes_between_pillars_and_under_a_low_arch(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@.o..", "..o.E" ]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : ["@.n.E"]));
}

static void it_steps_and_jumps_up_a_diagonal_edge(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@..a", "..af", ".afq" ]));
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "@..j", "..jh", ".jhq" ]));
}

static void it_enters_a_ramp_from_the_side(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "#^=e", "@.##" ]));
}

static void it_walks_round_a_tower_one_cell_wide(void **state)
{
    (void)state;
    prove_and_finish(JSON({
        "grid" : [
            "OOOOOOOO#", "OOiiiiOO#", "OiiiiiiO#", "OiiiiiiO#", "@iiiiii.E", "#iiiiiiO#", "OOiiiiOO#",
            "OOOOOOOO#"
        ],
        "legend" : {
            "O" : {"wall" : true, "ring" : {"x" : 4, "y" : 4, "inner" : 3.7}},
            "i" : {"wall" : true, "ring" : {"x" : 4, "y" : 4, "outer" : 2.7}}
        }
    }));
}

static void it_gets_off_a_round_slab_of_any_size(void **state)
{
    (void)state;
    for (int radius = 22; radius <= 32; radius++) {
        for (int eighths = 1; eighths <= 7; eighths += 3) {
            char json[320];
            snprintf(json, sizeof json, JSON({
                         "grid" : [ "....", ".o.E", "...." ],
                         "defaults" : {"ceiling_height" : 2},
                         "legend" : {"o" : {"round" : % g, "slabs" : [ {"top" : % g} ]}},
                         "things" : [ {"type" : "player", "x" : 1.5, "y" : 1.5, "storey" : 1} ]
                     }),
                     radius / 100.0, eighths / 8.0);
            prove_and_finish(json);
        }
    }
}

static void it_kills_a_monster_that_arrives_beside_a_prop_on_a_gallery(void **state)
{
    (void)state;
    /* clang-format off */
    prove_and_finish(JSON_WITH(SHAPES, "grid": ["Ed@.^==="], "things": [
        {"type": "coins", "x": 3.5, "y": 0.5, "then": {"open": "wave"}},
        {"type": "candelabra", "x": 7.5, "y": 0.5, "storey": 1},
        {"type": "mite", "x": 7.25, "y": 0.5, "storey": 1, "tag": "wave", "absent": true, "then": {"open": "t"}}]));
    /* clang-format on */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_goes_over_and_under_the_same_bridge),
        cmocka_unit_test(it_drops_from_a_gallery_and_leaps_a_broken_one),
        cmocka_unit_test(lifts_and_doors_serve_an_upper_storey),
        cmocka_unit_test(triggers_switches_and_targets_work_on_an_upper_storey),
        cmocka_unit_test(it_throws_a_switch_on_a_pillar_or_a_diagonal),
        cmocka_unit_test(a_portal_on_one_storey_leaves_the_other_alone),
        cmocka_unit_test(it_follows_a_diagonal_corridor_one_cell_wide),
        cmocka_unit_test(it_squeezes_between_pillars_and_under_a_low_arch),
        cmocka_unit_test(it_steps_and_jumps_up_a_diagonal_edge),
        cmocka_unit_test(it_gets_off_a_round_slab_of_any_size),
        cmocka_unit_test(it_kills_a_monster_that_arrives_beside_a_prop_on_a_gallery),
        cmocka_unit_test(it_enters_a_ramp_from_the_side),
        cmocka_unit_test(it_walks_round_a_tower_one_cell_wide),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
