/* What each weapon and power-up is for, and how a swarm fights. */
#include "trial.h"

static const char *const WEAPONS[] = {"snuffer", "pistol", "shotgun", "riveter", "mortar", "prism"};

enum { NEVER = 10 * SECOND };

/* The player stands at 1.5, 5.5. Kinds named by a letter are monsters that face the player, and neither move
 * nor fight. */
static Trial *begin_range(const char *things)
{
    Text json = {0};
    text_format(&json, "{'grid': [");
    for (int row = 0; row < 11; row++) {
        text_format(&json, "%s'.%c....................'", row > 0 ? ", " : "", row == 5 ? '@' : '.');
    }
    text_format(&json, "], 'defaults': {'ceiling_height': 3}, 'things': [%s], 'catalogue': {'things': {",
                things);
    const char *const kinds[] = {"mite", "sexton", "thurifer", "bulwark"};
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        text_format(&json, "%s'%c': {'like': '%s', 'speed': 0, 'habits': {'attacks': []}}", i > 0 ? ", " : "",
                    kinds[i][0], kinds[i]);
    }
    text_format(&json, "}}}");
    Trial *trial = trial_begin(json.data);
    text_free(&json);
    return trial;
}

#define AT(kind, x, y) "{'type': '" kind "', 'x': " #x ", 'y': " #y ", 'angle': 180}"

static const Thing *first_alive(const Trial *trial)
{
    for (const Thing *thing = trial->world.things; thing < trial->world.things + trial->map.things.count;
         thing++) {
        if (world_kind(&trial->world, thing)->role == ROLE_MONSTER && !thing->dead) {
            return thing;
        }
    }
    return NULL;
}

/* With perfect aim. NEVER if the player is hurt too. */
static int ticks_to_kill(const char *weapon, const char *things)
{
    Trial *trial = begin_range(things);
    trial_arm(trial, weapon);
    int ticks = 0;
    for (; ticks < NEVER && first_alive(trial); ticks++) {
        trial_face(trial, first_alive(trial));
        trial_run(trial, FIRE, 1);
    }
    ticks = trial->seen[EVENT_HURT] > 0 ? NEVER : ticks;
    trial_end(trial);
    return ticks;
}

static void each_weapon_is_the_quickest_in_one_common_fight(void **state)
{
    (void)state;
    const char *const fights[COUNT_OF(WEAPONS)] = {
        AT("m", 2.5, 5.5) "," AT("m", 2.4, 5) "," AT("m", 2.4, 6),
        AT("s", 19.5, 5.5),
        AT("t", 4, 5.5),
        AT("m", 4.5, 2.5) "," AT("m", 5.5, 5.5) "," AT("m", 4.5, 8.5) "," AT("m", 1.5, 9.5),
        AT("s", 8.5, 5.5) "," AT("s", 8.5, 4.7) "," AT("s", 8.5, 6.3) "," AT("s", 9.2, 5.1),
        AT("b", 8.5, 5.5)};
    for (int best = 0; best < COUNT_OF(WEAPONS); best++) {
        const int least = ticks_to_kill(WEAPONS[best], fights[best]);
        for (int other = 0; other < COUNT_OF(WEAPONS); other++) {
            const int ticks = other == best ? NEVER + 1 : ticks_to_kill(WEAPONS[other], fights[best]);
            if (ticks <= least) {
                fail_msg("the %s took %d ticks, and the %s only %d", WEAPONS[best], least, WEAPONS[other],
                         ticks);
            }
        }
    }
}

static int damage_in(const char *weapon, int ticks, const char *pickup)
{
    char things[128];
    snprintf(things, sizeof things, AT("abbot", 3, 5.5) ", {'type': '%s', 'x': 1.5, 'y': 5.5}", pickup);
    Trial *trial = begin_range(things);
    trial_arm(trial, weapon);
    Thing *abbot = trial_thing(trial, "abbot", 0);
    const int health = abbot->health;
    for (int tick = 0; tick < ticks; tick++) {
        abbot->ai.mode = AI_HUNTING;
        abbot->pose = POSE_PAIN;
        abbot->pose_length = NEVER;
        abbot->pose_tick = trial->world.tick;
        trial_face(trial, abbot);
        trial_run(trial, FIRE, 1);
    }
    const int damage = health - abbot->health;
    assert_int_equal(trial->world.player.damage_by_slot[trial->inventory->weapon_slot], damage);
    trial_end(trial);
    return damage;
}

static void point_blank_the_shotgun_out_damages_the_riveter(void **state)
{
    (void)state;
    assert_true(4 * damage_in("shotgun", 3 * SECOND, "coins") >
                5 * damage_in("riveter", 3 * SECOND, "coins"));
}

static void quicksilver_doubles_the_rate_of_fire(void **state)
{
    (void)state;
    assert_int_equal(damage_in("pistol", 2 * SECOND, "quicksilver"),
                     2 * damage_in("pistol", 2 * SECOND, "coins"));
}

static void an_aegis_wards_off_most_damage_until_it_runs_out(void **state)
{
    (void)state;
    Trial *trial = trial_begin(
        "{'grid': ['@'], 'defaults': {'damage': 20}, 'things': [{'type': 'aegis', 'x': 0.5, 'y': 0.5}]}");
    trial_run(trial, WAIT, 10 * SECOND);
    assert_in_range(trial->inventory->health, 58, 62);
    trial->inventory->health = 1000;
    trial_run(trial, WAIT, trial->world.player.power_ticks[POWER_AEGIS]);
    assert_true(trial_heard(trial, "power_end"));
    trial->inventory->health = 100;
    trial_run(trial, WAIT, 2 * SECOND);
    assert_int_equal(trial->inventory->health, 60);
    trial_end(trial);
}

static void last_weapon_goes_to_and_fro(void **state)
{
    (void)state;
    Trial *trial = begin_range("{'type': 'prism', 'x': 2.5, 'y': 5.5}");
    const Input last = {.last_weapon = true};
    trial_run(trial, last, 1);
    assert_int_equal(trial->inventory->weapon_slot, 2);
    trial_run(trial, WALK, SECOND / 2);
    assert_int_equal(trial->inventory->weapon_slot, 6);
    trial_run(trial, last, 1);
    assert_int_equal(trial->inventory->weapon_slot, 2);
    trial_run(trial, (Input){.weapon_slot = 2}, 1);
    trial_run(trial, last, 1);
    assert_int_equal(trial->inventory->weapon_slot, 6);
    trial_end(trial);
}

static void a_change_of_difficulty_changes_the_rules_but_not_the_things(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@.'], 'defaults': {'damage': 20}, 'things': [{'type': 'coins', "
                               "'x': 1.5, 'y': 0.5, 'difficulty': 'normal'}]}");
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(trial->inventory->health, 80);
    const uint64_t hash = world_hash(&trial->world);
    world_set_difficulty(&trial->world, DIFFICULTY_EASY);
    assert_int_not_equal(world_hash(&trial->world), hash);
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(trial->inventory->health, 70);
    assert_int_equal(trial_count(trial, "coins"), 1);
    trial_end(trial);
}

static void a_mite_bites_at_eye_height_and_waits_where_it_can_be_seen(void **state)
{
    (void)state;
    Trial *trial = begin_range(AT("mite", 9.5, 5.5));
    trial_stand(trial, 5.5F, 5.5F, 0);
    const Thing *mite = trial_thing(trial, "mite", 0);
    for (int tick = 0; tick < 8 * SECOND; tick++) {
        const int bites = trial->seen[EVENT_HURT];
        trial_run(trial, WAIT, 1);
        if (trial->seen[EVENT_HURT] > bites) {
            assert_true(mite->position.z + world_thing_height(&trial->world, mite) > PLAYER_EYE_HEIGHT);
        }
        assert_true(!mite->grounded || vec3_length(vec3_sub(mite->position, trial->player->position)) > 1);
    }
    assert_true(trial->seen[EVENT_HURT] >= 4);
    trial_end(trial);
}

static void a_mite_that_is_given_a_short_reach_still_bites(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['.......', '@.....m', '.......'], 'catalogue': {'things': {'mite': "
                               "{'habits': {'attacks': [{'max_range': 0.8}]}}}}}");
    trial_run(trial, (Input){.fire = true, .pitch = 1}, 1);
    trial_run(trial, WAIT, 5 * SECOND);
    assert_true(trial->seen[EVENT_HURT] >= 2);
    trial_end(trial);
}

static void a_swarm_is_outrun_backwards(void **state)
{
    (void)state;
    Trial *trial = begin_range(
        AT("mite", 21.5, 5.5) "," AT("mite", 21.5, 4.5) "," AT("mite", 21.5, 6.5) "," AT("shade", 21.5, 7.5));
    trial_stand(trial, 17.5F, 5.5F, 0);
    const Thing *mite = trial_thing(trial, "mite", 0);
    while (mite->pose != POSE_WINDUP) {
        trial_run(trial, WAIT, 1);
    }
    trial_run(trial, (Input){.forward = -1, .run = true}, 5 * SECOND / 2);
    assert_int_equal(trial->seen[EVENT_HURT], 0);
    assert_true(mite->position.x - trial->player->position.x > 8);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_weapon_is_the_quickest_in_one_common_fight),
        cmocka_unit_test(point_blank_the_shotgun_out_damages_the_riveter),
        cmocka_unit_test(quicksilver_doubles_the_rate_of_fire),
        cmocka_unit_test(an_aegis_wards_off_most_damage_until_it_runs_out),
        cmocka_unit_test(last_weapon_goes_to_and_fro),
        cmocka_unit_test(a_change_of_difficulty_changes_the_rules_but_not_the_things),
        cmocka_unit_test(a_mite_bites_at_eye_height_and_waits_where_it_can_be_seen),
        cmocka_unit_test(a_mite_that_is_given_a_short_reach_still_bites),
        cmocka_unit_test(a_swarm_is_outrun_backwards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
