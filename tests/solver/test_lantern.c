/* What the checker says when the lantern is no way on. tests/bot/test_lantern.c has the levels that it
 * passes.
 */
#include "expect.h"
#include "support/shape_legend.h"

static void a_stone_has_to_be_seen(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid"
                      : [ "S@N#.S", "####E#" ]),
            "is walled off from the player, and no portal stone there can be seen");
    doubted(JSON_WITH(SHAPES, "grid"
                      : [ "S@N______.#", "#########.#", "#########.#", "########E.#", "########S##" ]),
            "and no portal stone there can be seen from 8,0");
}

static void a_stone_has_to_be_stepped_into(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid"
                      : [ "@N.F.S", "####E#" ]),
            "and the player gets to no portal stone to step into");
}

static void stones_need_the_lantern(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid"
                      : [ "S@.F.S", "####E#" ]),
            "the portal stone there needs the lantern, and the level has none");
    refused(JSON_WITH(SHAPES, "grid"
                      : [ "S@.F.S", "#B##E#", "#N####" ]),
            "needs the lantern; the portal lantern at 1,2 is behind the brass door");
    warned(JSON_WITH(SHAPES, "grid" : ["S@.E"]), "the level has portal stones but no \"portal_lantern\"");
}

/* A level that is passed must have no warnings. */
static Verdict check_later(const char *json, bool brings_lantern)
{
    Map map;
    fixture_map(&map, json);
    Diagnostics diagnostics = {0};
    const Verdict verdict = solver_check_later_level(&map, brings_lantern, &diagnostics);
    assert_int_equal(diagnostics.list.count == 0, verdict == VERDICT_FINISHABLE);
    diagnostics_free(&diagnostics);
    map_free(&map);
    return verdict;
}

static void an_earlier_level_may_have_given_it(void **state)
{
    (void)state;
    const char *json = JSON_WITH(SHAPES, "grid" : [ "S@.F.S", "####E#" ]);
    assert_int_equal(check_later(json, true), VERDICT_FINISHABLE);
    assert_int_equal(check_later(json, false), VERDICT_DOUBTFUL);
}

static void a_pit_with_a_stone_is_no_trap(void **state)
{
    (void)state;
    warned(JSON_WITH(SHAPES, "grid" : [ "S@N.E", "###_#" ]), "the pit at 3,1 has no way out");
    assert_int_equal(
        check_later(JSON_WITH(SHAPES, "grid"
                              : [ "##S#", "@..E", "##_#", "##_#", "##_#", "##_#", "##_#", "##S#" ]),
                    true),
        VERDICT_FINISHABLE);
}

static void a_waylamp_has_to_be_reached(void **state)
{
    (void)state;
    refused(JSON_WITH(SHAPES, "grid" : ["Ed@.F.y"]), "the waylamp at 6,0 is behind the window at 4,0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stone_has_to_be_seen),        cmocka_unit_test(a_stone_has_to_be_stepped_into),
        cmocka_unit_test(stones_need_the_lantern),       cmocka_unit_test(an_earlier_level_may_have_given_it),
        cmocka_unit_test(a_pit_with_a_stone_is_no_trap), cmocka_unit_test(a_waylamp_has_to_be_reached),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
