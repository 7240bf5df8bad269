/* A key that is dropped ends where the player can get it. */
#include "trial.h"

#include "gloamgate/base/text.h"

/* `x` is where the carrier dies. Returns where its key is three seconds later. */
static Vec3 key_after_a_kill(const char *rows, const char *x, const char *more)
{
    Text map = {0};
    text_format(&map,
                "{'grid': [%s], 'defaults': {'ceiling_height': 4},"
                " 'legend': {'x': {%s 'thing': {'type': 'carrier', 'z': 0.5}}%s},"
                " 'catalogue': {'things': {'carrier': {'like': 'mite', 'drops': 'brass_key'}}}}",
                rows, x, more);
    Trial *trial = trial_begin(map.data);
    /* It starts in the air, so it is being ticked. */
    trial_thing(trial, "carrier", 0)->dead = true;
    trial_run(trial, WAIT, 3 * SECOND);
    const Vec3 position = trial_thing(trial, "brass_key", 0)->position;
    trial_end(trial);
    text_free(&map);
    return position;
}

static void it_leaves_a_floor_that_hurts(void **state)
{
    (void)state;
    assert_near(key_after_a_kill("'@...x'", "'damage': 100, 'floor_height': -3,", "").x, 3.5, 0.01);
    assert_near(key_after_a_kill("'@...x'", "'damage': 5,", "").x, 3.5, 0.01);
}

static void it_leaves_a_pit_with_no_way_out_and_a_ledge_with_no_way_up(void **state)
{
    (void)state;
    assert_near(key_after_a_kill("'@...x'", "'floor_height': -1,", "").x, 3.5, 0.01);
    assert_near(key_after_a_kill("'@...x'", "'floor_height': 2,", "").z, 0, 0.01);
}

static void it_is_not_shut_behind_its_own_door_or_a_window(void **state)
{
    (void)state;
    assert_near(key_after_a_kill("'@..Bx'", "", "").x, 2.5, 0.01);
    assert_near(key_after_a_kill("'@..Wx'", "", "").x, 2.5, 0.01);
}

static void it_stays_where_a_door_a_lift_or_a_leap_leads(void **state)
{
    (void)state;
    assert_near(key_after_a_kill("'@..Dx'", "", "").x, 4.5, 0.01);
    assert_near(key_after_a_kill("'@..Vx'", "'floor_height': 2,", ", 'V': {'lift': {'floor_height': 2}}").x,
                4.5, 0.01);
    assert_near(key_after_a_kill("'@..,x'", "", ", ',': {'floor_height': -3}").x, 4.5, 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_leaves_a_floor_that_hurts),
        cmocka_unit_test(it_leaves_a_pit_with_no_way_out_and_a_ledge_with_no_way_up),
        cmocka_unit_test(it_is_not_shut_behind_its_own_door_or_a_window),
        cmocka_unit_test(it_stays_where_a_door_a_lift_or_a_leap_leads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
