/* What the checker says when a shape is in the way. tests/bot/test_shapes.c has the levels that it passes. */
#include "expect.h"
#include "support/shape_legend.h"

static void a_gallery_with_no_way_up_is_named_by_its_storey(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid"
                      : ["@.=e"]),
            "the exit at 3,0 on storey 1 is out of reach: the ledge at 2,0 on storey 1 is 1.125 high");
    refused(JSON_WITH(SHAPES, "grid" : ["EB@.k"]), "the brass key at 4,0 on storey 1 is out of reach");
    refused(JSON_WITH(SHAPES, "grid" : ["Ed@.z"]), "the trigger at 4,0 on storey 1 is out of reach");
    refused(JSON_WITH(SHAPES, "grid" : ["Ed@.=x"]), "the switch at 5,0 on storey 1 is out of");
}

static void a_door_upstairs_is_named_by_its_storey(void **state)
{
    (void)state;
    doubted(JSON_WITH(SHAPES, "grid"
                      : ["@^=Ge"]),
            "is behind the brass door at 3,0 on storey 1, and the level has no brass key");
}

static void cut_walls_and_panes_seal(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid" : ["@.7.E"]), "the cut wall at 2,0 leaves no way");
    refused(JSON({
                "grid" : [ "..OOOOOO", "..OOOOOO", "..OOOOOO", "@.DOOEOO", "..OOOOOO", "..OOOOOO" ],
                "legend" : {"O" : {"wall" : true, "ring" : {"x" : 5, "y" : 3, "inner" : 1.6, "outer" : 3}}}
            }),
            "the cut wall at 3,3");
    refused(JSON_WITH(SHAPES, "grid" : ["@.p.E"]), "is behind the window at 2,0");
    refused(JSON_WITH(SHAPES, "grid" : ["@.o.E"]), "the pillar at 2,0 leaves no way");
}

static void an_arch_can_be_too_low(void **state)
{
    (void)state;
    refused(JSON({
                "grid" : ["@.n.E"],
                "legend" : {"n" : {"ceiling_height" : 0.625, "arch" : {"through" : "east", "rise" : 0.5}}}
            }),
            "the low ceiling at 2,0 leaves no way");
}

static void the_high_end_of_a_ramp_is_a_ledge(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid" : ["E^.@"]), "the ledge at 1,0 is 1.125 high");
}

static void a_portal_upstairs_is_no_way_from_below(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid"
                      : ["@.=#.E"], "portals"
                      : [ {
                          "a" : {"x" : 2, "y" : 0, "side" : "east", "storey" : 1},
                          "b" : {"x" : 4, "y" : 0, "side" : "west"}
                      } ]),
            "the ledge at 2,0 on storey 1");
}

static void a_fall_from_a_bridge_can_be_a_trap(void **state)
{
    (void)state;
    warned(JSON_WITH(SHAPES, "grid"
                     : [ "@^vve", "##_##" ]),
           "the pit at 2,1 has no way out: a player who drops in from 2,0 on storey 1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_gallery_with_no_way_up_is_named_by_its_storey),
        cmocka_unit_test(a_door_upstairs_is_named_by_its_storey),
        cmocka_unit_test(cut_walls_and_panes_seal),
        cmocka_unit_test(an_arch_can_be_too_low),
        cmocka_unit_test(the_high_end_of_a_ramp_is_a_ledge),
        cmocka_unit_test(a_portal_upstairs_is_no_way_from_below),
        cmocka_unit_test(a_fall_from_a_bridge_can_be_a_trap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
