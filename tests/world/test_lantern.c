/* The player's own portal, and each thing that it is for. */
#include "trial.h"

#define STONES                                                                                               \
    "'defaults': {'ceiling_height': 3}, 'things': [], 'legend': {'P': {'wall': true, 'portal_stone': true}," \
    "'_': {'floor_height': -3}, 'x': {'damage': 40}, 'L': {'thing': 'portal_lantern'},"                      \
    "'g': {'slabs': [{'bottom': 1.25, 'top': 1.5}]}, 'm': {'thing': 'mite'}, 'W': {'window': "               \
    "'glass_plain'},"                                                                                        \
    "'b': {'thing': {'type': 'bulwark', 'angle': 180, 'asleep': true}},"                                     \
    "'t': {'thing': {'type': 'thurifer', 'angle': 180}}}}"

static Trial *begin_with_lantern(const char *json)
{
    Trial *trial = trial_begin(json);
    trial->inventory->lantern = true;
    return trial;
}

static void aim_at(Trial *trial, Vec3 point)
{
    const Vec3 offset = vec3_sub(point, world_player_eye(&trial->world));
    world_set_view(&trial->world, vec2_angle(vec3_xy(offset)), offset.z / vec2_length(vec3_xy(offset)));
}

static void spark_at(Trial *trial, Vec3 point)
{
    aim_at(trial, point);
    trial_run(trial, (Input){.portal = true}, 1);
    trial_run(trial, WAIT, SECOND / 4);
}

static void assert_end(const Trial *trial, int index, PortalEnd end)
{
    assert_in_range(index, 0, trial->world.player.lantern.count - 1);
    assert_true(portal_end_equal(trial->world.player.lantern.ends[index], end));
}

static void a_spark_needs_the_lantern_and_a_stone_in_a_bullets_way(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#P##', '#W##', '#@LP', '####']," STONES);
    spark_at(trial, (Vec3){3, 2.5F, 0.5F});
    assert_int_equal(trial->seen[EVENT_SPARK], 0);
    trial_run(trial, WALK, SECOND / 3);
    trial_stand(trial, 1.5F, 2.5F, 0);
    spark_at(trial, (Vec3){1.5F, 1, 0.5F});
    spark_at(trial, (Vec3){1, 2.5F, 0.5F});
    assert_int_equal(trial->seen[EVENT_SPARK], 2);
    assert_int_equal(trial->world.player.lantern.count, 0);
    aim_at(trial, (Vec3){3, 2.5F, 0.5F});
    assert_true(world_spark(&trial->world).takes);
    trial_run(trial, (Input){.portal = true}, 2 * SECOND);
    assert_int_equal(trial->seen[EVENT_SPARK], 3);
    assert_end(trial, 0, (PortalEnd){{2, 2}, SIDE_EAST, 0});
    assert_false(world_spark(&trial->world).takes);
    trial_end(trial);
}

static void a_third_end_replaces_the_older_even_by_way_of_the_portal(void **state)
{
    (void)state;
    Trial *trial = begin_with_lantern("{'grid': ['####P#', 'P@...#', '####.#', '####P#']," STONES);
    spark_at(trial, (Vec3){1, 1.5F, 0.5F});
    spark_at(trial, (Vec3){4.5F, 1, 0.5F});
    spark_at(trial, (Vec3){1, 1.5F, 0.5F});
    assert_end(trial, 0, (PortalEnd){{4, 2}, SIDE_SOUTH, 0});
    assert_end(trial, 1, (PortalEnd){{4, 1}, SIDE_NORTH, 0});
    assert_null(grid_link(&trial->world.grid, (CellPos){1, 1}, 0, SIDE_WEST));
    trial_end(trial);
}

static void a_run_and_a_fall_keep_their_speed_across_a_chasm(void **state)
{
    (void)state;
    Trial *trial = begin_with_lantern("{'grid': ['P..@______...P']," STONES);
    spark_at(trial, (Vec3){13, 0.5F, 0.5F});
    spark_at(trial, (Vec3){1, 0.5F, 0.5F});
    Vec3 before = {0, 0, 0};
    for (int tick = 0; tick < SECOND && !trial->player->through_portal; tick++) {
        before = trial->player->velocity;
        trial_run(trial, (Input){.forward = 1, .run = true, .jump = tick == 8}, 1);
    }
    assert_true(trial->player->position.x > 12 && before.x < -5 && before.z < 0);
    assert_near(trial->player->velocity.x, before.x, 0.1);
    assert_near(trial->player->velocity.z, before.z - GRAVITY * TICK_SECONDS, 0.001);
    trial_end(trial);
}

static void an_end_opens_on_the_storey_that_the_spark_comes_in_on(void **state)
{
    (void)state;
    Trial *trial = begin_with_lantern("{'grid': ['P@....gP']," STONES);
    spark_at(trial, (Vec3){7, 0.5F, 2.2F});
    spark_at(trial, (Vec3){1, 0.5F, 0.5F});
    assert_end(trial, 0, (PortalEnd){{6, 0}, SIDE_EAST, 1});
    trial_run(trial, WALK, SECOND / 3);
    assert_true(trial->player->position.x > 6);
    assert_near(trial->player->position.z, 1.5, 1e-4);
    trial_end(trial);
}

static void a_shot_through_the_portal_gets_behind_a_bulwark(void **state)
{
    (void)state;
    Trial *trial = begin_with_lantern("{'grid': ['P@..b..P']," STONES);
    const Thing *bulwark = trial_thing(trial, "bulwark", 0);
    const int health = bulwark->health;
    trial_arm(trial, "pistol");
    spark_at(trial, (Vec3){7, 0.5F, 0.5F});
    trial_shoot(trial);
    assert_int_equal(bulwark->health, health);
    spark_at(trial, (Vec3){1, 0.5F, 0.5F});
    trial_shoot(trial);
    assert_true(bulwark->health < health);
    trial_end(trial);
}

static void a_thurifers_fire_comes_back_and_kills_it(void **state)
{
    (void)state;
    Trial *trial = begin_with_lantern("{'grid': ['#.#########', 'P@._t_....#', '###___....P']," STONES);
    const Thing *thurifer = trial_thing(trial, "thurifer", 0);
    spark_at(trial, (Vec3){10, 2.5F, 0.5F});
    spark_at(trial, (Vec3){1, 1.5F, 0.5F});
    for (int tick = 0;
         tick < 10 * SECOND && trial->last[EVENT_SHOT].thing_id != thurifer - trial->world.things; tick++) {
        trial_run(trial, WAIT, 1);
    }
    trial_stand(trial, 1.5F, 0.5F, 0);
    trial_run(trial, WAIT, 3 * SECOND);
    assert_true(thurifer->dead);
    trial_end(trial);
}

static void a_swarm_follows_through_the_portal_into_the_furnace(void **state)
{
    (void)state;
    Trial *trial =
        begin_with_lantern("{'grid': ['#####P##', '#####.##', '#mmm..##', '########', 'Pxxxx.@#']," STONES);
    trial_stand(trial, 5.5F, 2.5F, 0);
    spark_at(trial, (Vec3){5.5F, 1, 0.5F});
    trial_stand(trial, 6.5F, 4.5F, 0);
    spark_at(trial, (Vec3){1, 4.5F, 0.5F});
    const int health = trial->inventory->health;
    trial_arm(trial, "pistol");
    trial_run(trial, (Input){.pitch = 0.7F}, 1);
    trial_shoot(trial);
    trial_run(trial, WAIT, 8 * SECOND);
    assert_int_equal(trial->world.tally.kills, 3);
    assert_int_equal(trial->inventory->health, health);
    trial_end(trial);
}

static void moving_an_end_puts_whoever_stands_in_it_clear_of_the_wall(void **state)
{
    (void)state;
    Trial *trial = begin_with_lantern("{'grid': ['#P##', 'P@.P']," STONES);
    spark_at(trial, (Vec3){1, 1.5F, 0.5F});
    spark_at(trial, (Vec3){3, 1.5F, 0.5F});
    trial_stand(trial, 1.02F, 1.5F, 0);
    assert_near(trial->player->position.x, 1.02, 1e-5);
    spark_at(trial, (Vec3){1.5F, 1, 0.5F});
    assert_near(trial->player->position.x, 1 + PLAYER_RADIUS, 1e-4);
    trial_end(trial);
}

static void the_lantern_is_kept_for_the_next_level(void **state)
{
    (void)state;
    const Inventory carried = {.health = 50, .lantern = true};
    Trial *trial = trial_begin_with("{'grid': ['@P']," STONES, (WorldOptions){.inventory = &carried});
    spark_at(trial, (Vec3){1, 0.5F, 0.5F});
    assert_int_equal(trial->world.player.lantern.count, 1);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_spark_needs_the_lantern_and_a_stone_in_a_bullets_way),
        cmocka_unit_test(a_third_end_replaces_the_older_even_by_way_of_the_portal),
        cmocka_unit_test(a_run_and_a_fall_keep_their_speed_across_a_chasm),
        cmocka_unit_test(an_end_opens_on_the_storey_that_the_spark_comes_in_on),
        cmocka_unit_test(a_shot_through_the_portal_gets_behind_a_bulwark),
        cmocka_unit_test(a_thurifers_fire_comes_back_and_kills_it),
        cmocka_unit_test(a_swarm_follows_through_the_portal_into_the_furnace),
        cmocka_unit_test(moving_an_end_puts_whoever_stands_in_it_clear_of_the_wall),
        cmocka_unit_test(the_lantern_is_kept_for_the_next_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
