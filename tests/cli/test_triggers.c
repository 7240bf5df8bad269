/* When a trigger or a secret counts as entered. */
#include "support/script.h"

#define LEVEL(height)                                                  \
    "{\"grid\": [\">..x...\"], \"defaults\": {\"ceiling_height\": 3}," \
    " \"legend\": {\"x\": {\"floor_height\": " #height                 \
    ", \"secret\": true, \"trigger\": {\"exit\": true}}}}"

static const char leap[] = "31 forward run\n50 forward run jump";

static void a_leap_over_a_pit_leaves_its_trigger_and_secret_alone(void **state)
{
    const ScriptResult result = script_play(*state, LEVEL(-2), leap);
    assert_true(result.feet.x > 4);
    assert_false(result.finished);
    assert_int_equal(result.secrets, 0);
}

static void they_go_off_on_landing_in_it(void **state)
{
    const ScriptResult result = script_play(*state, LEVEL(-2), "200 forward");
    assert_true(result.finished);
    assert_true(result.feet.z < -1.4F);
    assert_int_equal(result.secrets, 1);
}

static void a_hop_does_not_get_over_one_on_the_floor(void **state)
{
    assert_true(script_play(*state, LEVEL(0), leap).finished);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_leap_over_a_pit_leaves_its_trigger_and_secret_alone),
        SCRATCH_TEST(they_go_off_on_landing_in_it),
        SCRATCH_TEST(a_hop_does_not_get_over_one_on_the_floor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
