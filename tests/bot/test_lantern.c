/* Levels that need the lantern or a waylamp: the checker is sure of each, and the bot finishes it. */
#include "playing.h"
#include "support/shape_legend.h"

static void it_crosses_a_chasm(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "S@N______.S", "#########E#" ]));
}

static void it_comes_back_through_the_same_portal(void **state)
{
    (void)state;
    /* The first stone cannot be seen from the far side. */
    prove_and_finish(
        JSON_WITH(SHAPES, "grid"
                  : [ "#S########b#", "#.########.#", "#@N______..S", "#B##########", "#E##########" ]));
}

static void it_reaches_a_gallery(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "S@N...=S", "######e#" ]));
}

static void it_sparks_through_a_portal(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(
        SHAPES, "grid"
        : [ "S@N.#######", "###########", "#._______.S", "#########E#" ], "portals"
        : [ {"a" : {"x" : 3, "y" : 0, "side" : "east"}, "b" : {"x" : 1, "y" : 2, "side" : "west"}} ]));
}

static void it_opens_one_end_before_it_drops_to_the_other(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid"
                               : [ "@N_______.S", "##_######E#", "##_########", "##S########" ]));
}

static void it_sees_a_stone_once_a_door_is_open(void **state)
{
    (void)state;
    prove_and_finish(JSON_WITH(SHAPES, "grid" : [ "S@N.d______.S", "###y#######E#" ]));
}

static void it_finds_its_way_among_forty_stones(void **state)
{
    (void)state;
    /* Each room sees only the next, and the key is in the last. */
    prove_and_finish(JSON_WITH(
        SHAPES, "grid"
        : [
            "#SSS#######SSS#", "S@N._______...S", "S...#######...S", "#BSS#######SS_#", "#E###########_#",
            "#############_#", "#############_#", "#############_#", "#SSS#######SS_#", "S..._______...S",
            "S...#######...S", "#_SS#######SSS#", "#_#############", "#_#############", "#_#############",
            "#_#############", "#_SS###########", "S...S##########", "S..bS##########", "#SSS###########"
        ]));
}

static void it_lights_the_lamps_on_its_way(void **state)
{
    (void)state;
    assert_int_equal(prove_and_finish(JSON_WITH(SHAPES, "grid"
                                                : [ "@......E", "........", "...Z...." ]))
                         .tally.lamps,
                     1);
    assert_int_equal(prove_and_finish(JSON_WITH(SHAPES, "grid" : ["Ed@..........y"])).tally.lamps, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_crosses_a_chasm),
        cmocka_unit_test(it_comes_back_through_the_same_portal),
        cmocka_unit_test(it_reaches_a_gallery),
        cmocka_unit_test(it_sparks_through_a_portal),
        cmocka_unit_test(it_opens_one_end_before_it_drops_to_the_other),
        cmocka_unit_test(it_sees_a_stone_once_a_door_is_open),
        cmocka_unit_test(it_finds_its_way_among_forty_stones),
        cmocka_unit_test(it_lights_the_lamps_on_its_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
