#include "trial.h"

static const char *const SIDE_NAMES[] = {"east", "south", "west", "north"};

/* Two rooms that touch only by a portal in the middle of each. */
static Trial *begin_turned(Side a, Side b, const char *things)
{
    char json[768];
    snprintf(json, sizeof json,
             "{'grid': ['#############', '#.....#hhhhh#', '#.....#hhhhh#', '#..@..#hhhhh#',"
             "'#.....#hhhhh#', '#.....#hhhhh#', '#############'],"
             "'legend': {'h': {'floor_height': 2, 'ceiling_height': 3}}, 'things': [%s],"
             "'portals': [{'a': {'x': 3, 'y': 3, 'side': '%s'}, 'b': {'x': 9, 'y': 3, 'side': '%s'}}]}",
             things, SIDE_NAMES[a], SIDE_NAMES[b]);
    return trial_begin(json);
}

static void through_a_portal_and_back_restores_position_and_angle(void **state)
{
    (void)state;
    Random random = {7};
    for (int round = 0; round < 64; round++) {
        const Side a = (Side)(round % 4);
        Trial *trial = begin_turned(a, (Side)(round / 4 % 4), "");
        const float x = random_float(&random, 3.3F, 3.7F);
        const float y = random_float(&random, 3.3F, 3.7F);
        const float angle = angle_wrap(90 * (float)a + random_float(&random, -15, 15));
        trial_stand(trial, x, y, angle);
        trial_run(trial, WALK, 25);
        trial_run(trial, WAIT, SECOND);
        assert_true(trial->player->position.x > 7 && trial->player->position.z == 2);
        trial_run(trial, (Input){.forward = -1}, 25);
        trial_run(trial, WAIT, SECOND);
        assert_near(trial->player->position.x, x, 0.001F);
        assert_near(trial->player->position.y, y, 0.001F);
        assert_near(angle_between(trial->player->angle, angle), 0, 0.001F);
        assert_true(trial->player->position.z == 0);
        trial_end(trial);
    }
}

static void the_tick_of_crossing_is_continuous_for_whoever_draws_it(void **state)
{
    (void)state;
    Trial *trial = begin_turned(SIDE_EAST, SIDE_NORTH, "");
    int crossings = 0;
    for (int tick = 0; tick < 30; tick++) {
        const Vec3 before = trial->player->position;
        trial_run(trial, WALK, 1);
        const Thing *player = trial->player;
        crossings += player->through_portal;
        assert_true(vec3_length(vec3_sub(player->position, player->previous)) <= PLAYER_WALK_SPEED / SECOND);
        assert_near(vec3_length(vec3_sub(transform_point(&player->crossed, before), player->previous)), 0,
                    1e-5F);
        assert_true(player->angle == player->previous_angle);
        assert_true(trial->world.player.eye_height == PLAYER_EYE_HEIGHT);
    }
    assert_int_equal(crossings, 1);
    assert_true(trial->player->angle == 90);
    trial_end(trial);
}

static void bodies_collide_across_the_edge(void **state)
{
    (void)state;
    Trial *trial = begin_turned(SIDE_EAST, SIDE_NORTH, "{'type': 'column', 'x': 9.5, 'y': 3.1}");
    trial_run(trial, WALK, SECOND);
    const float radius = world_kind(&trial->world, trial_thing(trial, "column", 0))->radius;
    assert_near(trial->player->position.x, 4.1F - radius - PLAYER_RADIUS, 0.001F);
    trial_end(trial);
}

static void bullets_missiles_blows_and_blasts_pass_through(void **state)
{
    (void)state;
    const char *const weapons[] = {"snuffer", "pistol", "prism", "mortar"};
    for (int i = 0; i < COUNT_OF(weapons); i++) {
        Trial *trial =
            begin_turned(SIDE_EAST, SIDE_NORTH, "{'type': 'mite', 'x': 9.5, 'y': 3.5, 'asleep': true}");
        trial_arm(trial, weapons[i]);
        trial_shoot(trial);
        const Thing *mite = trial_thing(trial, "mite", 0);
        assert_true(mite->dead);
        assert_true(mite->position.y > 3.6F);
        assert_int_equal(trial->seen[EVENT_HURT], i == 3);
        trial_end(trial);
    }
}

static void a_wound_comes_from_where_its_cause_is_seen(void **state)
{
    (void)state;
    Trial *trial =
        begin_turned(SIDE_EAST, SIDE_NORTH, "{'type': 'oculus', 'x': 9.5, 'y': 5.5, 'angle': 270}");
    trial_run(trial, WAIT, 3 * SECOND);
    assert_true(trial->seen[EVENT_HURT] > 0);
    assert_near(trial->last[EVENT_HURT].direction.x, 1, 0.01F);
    trial_end(trial);
}

static void noise_passes_through(void **state)
{
    (void)state;
    Trial *trial =
        begin_turned(SIDE_EAST, SIDE_NORTH, "{'type': 'sexton', 'x': 7.5, 'y': 1.5, 'angle': 270}");
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(trial_thing(trial, "sexton", 0)->ai.mode, AI_WAITING);
    trial_run(trial, FIRE, 1);
    assert_int_equal(trial_thing(trial, "sexton", 0)->ai.mode, AI_HUNTING);
    trial_end(trial);
}

static void a_one_way_portal_leaves_no_way_back_and_no_jump(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['######', '#@#..#', '######'], 'portals': [{'one_way': true,"
                    "'a': {'x': 1, 'y': 1, 'side': 'east'}, 'b': {'x': 3, 'y': 1, 'side': 'west'}}]}");
    while (!trial->player->through_portal) {
        trial_run(trial, WALK, 1);
    }
    trial_run(trial, WAIT, 1);
    assert_true(trial->player->position.x < 3.1F);
    trial_run(trial, (Input){.forward = -1}, SECOND);
    assert_true(trial->player->position.x >= 3);
    trial_end(trial);
}

static void an_endless_corridor_shows_the_player_a_back_that_can_be_shot(void **state)
{
    (void)state;
    Trial *trial = trial_begin(
        "{'grid': ['#####', '#@..#', '#####'],"
        "'portals': [{'a': {'x': 3, 'y': 1, 'side': 'east'}, 'b': {'x': 1, 'y': 1, 'side': 'west'}}]}");
    trial_run(trial, RUN, 5 * SECOND);
    assert_near(trial->player->velocity.x, PLAYER_RUN_SPEED, 0.01F);
    trial_shoot(trial);
    assert_near(trial->last[EVENT_HURT].direction.x, -1, 0.01F);
    trial_end(trial);
}

/* The seconds that a shade takes to reach the player, who is out of its sight to begin with. */
static float pursuit(const char *portal)
{
    char json[768];
    snprintf(json, sizeof json,
             "{'grid': ['################', '#@..########...#', '#...########..s#', '#.############.#',"
             "'#.############.#', '#.############.#', '#..............#', '################'],"
             "'legend': {'s': {'thing': {'type': 'shade', 'tag': 's', 'asleep': true}},"
             "'@': {'thing': 'player', 'trigger': {'open': 's'}}}, 'portals': [{%s}]}",
             portal);
    Trial *trial = trial_begin(json);
    while (trial->seen[EVENT_HURT] == 0) {
        trial_run(trial, WAIT, 1);
        assert_true(trial->world.tick < 20 * SECOND);
    }
    const float seconds = (float)trial->world.tick / SECOND;
    trial_end(trial);
    return seconds;
}

#define NEAR_END "{'x': 3, 'y': 2, 'side': 'east'}"
#define FAR_END "{'x': 12, 'y': 1, 'side': 'north'}"

static void a_monster_follows_by_the_portal_or_else_by_the_long_way(void **state)
{
    (void)state;
    assert_true(pursuit("'a': " NEAR_END ", 'b': " FAR_END) < 3.5F);
    assert_true(pursuit("'a': " FAR_END ", 'b': " NEAR_END ", 'one_way': true") < 3.5F);
    assert_true(pursuit("'a': " NEAR_END ", 'b': " FAR_END ", 'one_way': true") > 6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(through_a_portal_and_back_restores_position_and_angle),
        cmocka_unit_test(the_tick_of_crossing_is_continuous_for_whoever_draws_it),
        cmocka_unit_test(bodies_collide_across_the_edge),
        cmocka_unit_test(bullets_missiles_blows_and_blasts_pass_through),
        cmocka_unit_test(a_wound_comes_from_where_its_cause_is_seen),
        cmocka_unit_test(noise_passes_through),
        cmocka_unit_test(a_one_way_portal_leaves_no_way_back_and_no_jump),
        cmocka_unit_test(an_endless_corridor_shows_the_player_a_back_that_can_be_shot),
        cmocka_unit_test(a_monster_follows_by_the_portal_or_else_by_the_long_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
