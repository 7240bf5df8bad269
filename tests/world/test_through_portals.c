/* What reaches the player from afar: homing missiles, and the shake of a blast. */
#include "trial.h"

#define TWO_ROOMS                                                                                           \
    "'grid': ['.......', '.......', '.......', '#######', '#######', '#######', '#######', '#######',"      \
    "         '#######', '.......', '.......', '.......'],"                                                 \
    " 'portals': [{'a': {'x': 6, 'y': 0, 'side': 'east'}, 'b': {'x': 0, 'y': 9, 'side': 'west'}, 'width': " \
    "3}]"

static void a_homing_missile_steers_at_the_player_as_seen_through_a_portal(void **state)
{
    (void)state;
    /* The fan sends both wide, so only steering brings them in. */
    Trial *trial = trial_begin(
        "{" TWO_ROOMS
        ", 'things': [{'type': 'turret', 'x': 1.5, 'y': 1.5}, {'type': 'player', 'x': 4.5, 'y': 10.5}],"
        " 'catalogue': {'things': {"
        "  'seeker': {'role': 'missile', 'radius': 0.1, 'speed': 5, 'flight': {'damage': 1, 'homing': 60}},"
        "  'turret': {'role': 'monster', 'health': 9, 'habits': {'cooldown': 60,"
        "             'attacks': [{'strike': {'missile': 'seeker', 'count': 2, 'fan': 30}}]}}}}}");
    trial_run(trial, WAIT, 5 * SECOND);
    assert_int_equal(trial->seen[EVENT_HURT], 2);
    trial_end(trial);
}

static void a_blast_shakes_the_player_beyond_a_portal(void **state)
{
    (void)state;
    Trial *trial = trial_begin(
        "{" TWO_ROOMS
        ", 'things': [{'type': 'keg', 'x': 5.5, 'y': 1.5}, {'type': 'player', 'x': 1.5, 'y': 10.5}],"
        " 'catalogue': {'things': {'keg': {'health': 1, 'burst': {'damage': 50, 'radius': 2}}}}}");
    trial_stand(trial, 1.5F, 10.5F, 180);
    trial_shoot(trial);
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(trial_count(trial, "keg"), 0);
    assert_int_equal(trial->seen[EVENT_HURT], 0);
    assert_int_equal(trial->seen[EVENT_SHAKE], 1);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_homing_missile_steers_at_the_player_as_seen_through_a_portal),
        cmocka_unit_test(a_blast_shakes_the_player_beyond_a_portal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
