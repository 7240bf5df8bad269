#include "trial.h"

#define LAMPS                                                                                  \
    "'legend': {'w': {'thing': 'waylamp'}, 's': {'thing': {'type': 'shade', 'asleep': true}}," \
    "'a': {'thing': {'type': 'waylamp', 'then': {'open': 'gate'}}}, 'D': {'door': true, 'tag': 'gate'}}}"

static void a_lamp_is_lit_once_by_a_player_who_faces_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['w@a#', '#D##', '#.##']," LAMPS);
    assert_int_equal(trial->world.totals.lamps, 2);
    trial->player->angle = 270;
    trial_use(trial);
    assert_int_equal(trial->world.tally.lamps, 0);
    trial->player->angle = 0;
    assert_int_equal(world_use(&trial->world).type, USE_LAMP);
    trial_use(trial);
    trial_use(trial);
    trial_run(trial, WAIT, SECOND);
    assert_false(trial_thing(trial, "waylamp", 0)->lit);
    assert_true(trial_thing(trial, "waylamp", 1)->lit);
    assert_int_equal(trial->world.tally.lamps, 1);
    assert_int_equal(trial->seen[EVENT_CHECKPOINT], 1);
    assert_near(trial_cell(trial, 1, 1)->slide, 1, 0);
    trial_end(trial);
}

static void a_lamp_is_not_lit_through_a_wall(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@#', '#w']," LAMPS);
    trial_stand(trial, 0.74F, 0.74F, 45);
    assert_int_equal(world_use(&trial->world).type, USE_NOTHING);
    trial_end(trial);
}

static int damage_to_a_shade(bool lit)
{
    Trial *trial = trial_begin("{'grid': ['w@...s#s']," LAMPS);
    const Thing *shade = trial_thing(trial, "shade", 0);
    const int health = shade->health;
    trial->player->angle = 180;
    trial_run(trial, (Input){.use = lit}, 1);
    assert_int_equal(shade->revealed, lit);
    assert_false(trial_thing(trial, "shade", 1)->revealed);
    trial_arm(trial, "pistol");
    trial_face(trial, shade);
    trial_shoot(trial);
    const int damage = health - shade->health;
    trial_end(trial);
    return damage;
}

static void a_shade_that_a_lamp_shines_on_is_revealed_and_weaker(void **state)
{
    (void)state;
    const int in_the_dark = damage_to_a_shade(false);
    assert_true(in_the_dark > 0);
    assert_true(damage_to_a_shade(true) >= 2 * in_the_dark);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lamp_is_lit_once_by_a_player_who_faces_it),
        cmocka_unit_test(a_lamp_is_not_lit_through_a_wall),
        cmocka_unit_test(a_shade_that_a_lamp_shines_on_is_revealed_and_weaker),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
