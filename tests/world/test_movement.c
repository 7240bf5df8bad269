#include "trial.h"

static const char *const HALL = "{'grid': ['############',"
                                "'#@.........#',"
                                "'#..........#',"
                                "'#..........#',"
                                "'#..........#',"
                                "'############']}";

static float speed_of(const Thing *thing)
{
    return vec2_length(vec3_xy(vec3_sub(thing->position, thing->previous))) * SECOND;
}

static void the_catalogue_gives_the_player_the_size_that_levels_are_proved_with(void **state)
{
    (void)state;
    Trial *trial = trial_begin(HALL);
    assert_true(world_kind(&trial->world, trial->player)->radius == PLAYER_RADIUS);
    assert_true(world_kind(&trial->world, trial->player)->height == PLAYER_HEIGHT);
    trial_end(trial);
}

static void the_player_speeds_up_to_a_walk_or_a_run_and_comes_to_rest(void **state)
{
    (void)state;
    Trial *trial = trial_begin(HALL);
    trial_run(trial, WALK, 2);
    assert_true(speed_of(trial->player) < PLAYER_WALK_SPEED / 2);
    trial_run(trial, WALK, 40);
    assert_near(speed_of(trial->player), PLAYER_WALK_SPEED, 0.01F);
    trial_run(trial, RUN, 40);
    assert_near(speed_of(trial->player), PLAYER_RUN_SPEED, 0.01F);
    trial_run(trial, WAIT, SECOND / 2);
    assert_true(speed_of(trial->player) == 0);
    trial_end(trial);
}

static void a_diagonal_or_an_oversized_input_is_no_faster(void **state)
{
    (void)state;
    Trial *trial = trial_begin(HALL);
    trial_run(trial, (Input){.forward = 9, .strafe = 1}, 40);
    assert_near(speed_of(trial->player), PLAYER_WALK_SPEED, 0.01F);
    trial_end(trial);
}

static void input_that_is_not_a_number_is_ignored(void **state)
{
    (void)state;
    Trial *trial = trial_begin(HALL);
    trial_run(trial, (Input){.forward = NAN, .strafe = NAN, .turn = NAN, .pitch = NAN, .weapon_slot = -99},
              5);
    assert_true(trial->player->position.x == 1.5F && trial->player->angle == 0 &&
                trial->world.player.slope == 0);
    trial_run(trial, (Input){.pitch = 0.3F}, 5);
    assert_true(trial->world.player.slope == VIEW_SLOPE_LIMIT);
    trial_end(trial);
}

static void sliding_along_a_wall_never_catches_on_a_seam(void **state)
{
    (void)state;
    for (int degrees = 5; degrees < 90; degrees += 10) {
        Trial *trial = trial_begin(HALL);
        trial_stand(trial, 1.5F, 1.25F, (float)-degrees);
        trial_run(trial, RUN, 30);
        for (int tick = 0; tick < 3 * SECOND / 4; tick++) {
            trial_run(trial, RUN, 1);
            assert_near(speed_of(trial->player), PLAYER_RUN_SPEED * vec2_from_angle((float)degrees).x, 0.02F);
            assert_near(trial->player->position.y, 1 + PLAYER_RADIUS, 0.001F);
        }
        trial_end(trial);
    }
}

static void nothing_passes_between_two_diagonal_walls(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['####', '#@##', '##.#', '####']}");
    trial->player->angle = 45;
    trial->player->velocity = (Vec3){500, 500, 0};
    trial_run(trial, RUN, 20);
    assert_near(trial->player->position.x, 2 - PLAYER_RADIUS, 0.01F);
    trial_arm(trial, "prism");
    trial_run(trial, FIRE, 3);
    assert_int_equal(trial_count(trial, "prism_bolt"), 0);
    assert_true(trial->last[EVENT_EFFECT].position.x < 2 && trial->last[EVENT_EFFECT].position.y < 2);
    trial_end(trial);
}

static void a_fast_body_is_stopped_by_a_pane_with_no_thickness(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#####', '#@W.#', '#####'], 'legend': {'W': {'window': 'grate'}}}");
    trial->player->velocity.x = 300;
    trial_run(trial, RUN, 10);
    assert_near(trial->player->position.x, 2.5F - PLAYER_RADIUS, 0.001F);
    trial_end(trial);
}

static void a_passable_window_is_walked_through(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#####', '#@W.#', '#####'],"
                               "'legend': {'W': {'window': 'cobweb', 'passable': true}}}");
    trial_run(trial, RUN, SECOND);
    assert_true(trial->player->position.x > 3);
    trial_end(trial);
}

static bool mounts(int eighths, bool jumping)
{
    char json[256];
    snprintf(json, sizeof json,
             "{'grid': ['#####', '#@..#', '#####'], 'defaults': {'ceiling_height': 2},"
             "'floor_heights': ['.....', '...%d.', '.....']}",
             eighths);
    Trial *trial = trial_begin(json);
    trial_run(trial, (Input){.forward = 1, .jump = jumping}, 3 * SECOND);
    const bool mounted = trial->player->position.x > 3;
    trial_end(trial);
    return mounted;
}

static void two_eighths_are_walked_up_and_four_are_jumped_onto(void **state)
{
    (void)state;
    assert_true(mounts(2, false));
    assert_false(mounts(3, false));
    assert_true(mounts(4, true));
    assert_false(mounts(5, true));
}

static void the_eye_glides_up_and_down_stairs_and_the_feet_keep_to_them(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['#########', '#@......#', '#########'], 'defaults': {'ceiling_height': 2},"
                    "'floor_heights': ['.........', '.0246420.', '.........']}");
    for (int tick = 0; tick < 2 * SECOND; tick++) {
        const float before = world_player_eye(&trial->world).z;
        trial_run(trial, RUN, 1);
        assert_near(world_player_eye(&trial->world).z, before, 0.05F);
        assert_true(trial->player->grounded);
    }
    assert_true(trial->player->position.x > 7);
    trial_end(trial);
}

static void a_low_ceiling_stops_the_player_and_a_jump(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['######', '#@...#', '######'],"
                               "'ceiling_heights': ['......', '..665.', '......']}");
    trial_run(trial, RUN, SECOND);
    assert_near(trial->player->position.x, 4 - PLAYER_RADIUS, 0.001F);
    for (int tick = 0; tick < SECOND; tick++) {
        trial_run(trial, (Input){.jump = true}, 1);
        assert_true(trial->player->position.z + PLAYER_HEIGHT <= 0.7501F);
    }
    trial_end(trial);
}

static bool crosses_gap(float take_off, Input input)
{
    Trial *trial =
        trial_begin("{'grid': ['########', '#@.....#', '########'], 'defaults': {'ceiling_height': 3},"
                    "'floor_heights': ['........', '.888088.', '........']}");
    while (trial->player->position.x < take_off && trial->player->grounded) {
        trial_run(trial, input, 1);
    }
    trial_run(trial, (Input){.forward = 1, .run = input.run, .jump = trial->player->grounded}, 1);
    trial_run(trial, input, SECOND);
    const bool crossed = trial->player->position.x > 5;
    trial_end(trial);
    return crossed;
}

static void a_running_jump_clears_a_gap_from_anywhere_in_the_cell_before_it(void **state)
{
    (void)state;
    for (int tenths = 28; tenths <= 41; tenths++) {
        assert_true(crosses_gap((float)tenths / 10, RUN));
    }
    assert_false(crosses_gap(99, WALK));
}

static void solid_props_stop_the_player_and_low_ones_can_be_stood_on(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['######', '#@.S.#', '######'], 'defaults': {'ceiling_height': 2},"
                               "'legend': {'S': {'thing': 'sarcophagus'}}}");
    const ThingKind *kind = world_kind(&trial->world, trial_thing(trial, "sarcophagus", 0));
    trial_run(trial, WALK, SECOND);
    assert_near(trial->player->position.x, 3.5F - kind->radius - PLAYER_RADIUS, 0.001F);
    trial_run(trial, (Input){.forward = 1, .jump = true}, 20);
    trial_run(trial, WAIT, SECOND);
    assert_near(trial->player->position.z, kind->height, 0.001F);
    trial_end(trial);
}

static void an_overlap_is_neither_deepened_nor_popped_out_of(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['####', '#..#', '####'],"
                               "'things': [{'type': 'player', 'x': 2.9, 'y': 1.5}]}");
    trial_run(trial, RUN, SECOND);
    assert_near(trial->player->position.x, 2.9F, 0.001F);
    trial_run(trial, (Input){.forward = -1}, 1);
    assert_near(trial->player->position.x, 2.885F, 0.014F);
    trial_end(trial);
}

static void footsteps_tell_water_and_metal_from_stone(void **state)
{
    (void)state;
    const char *const floors[][2] = {
        {"crypt_floor", "step"}, {"water", "step_water"}, {"works_floor", "step_metal"}};
    for (int i = 0; i < COUNT_OF(floors); i++) {
        char json[256];
        snprintf(json, sizeof json,
                 "{'grid': ['########', '#@.....#', '########'], 'defaults': {'floor': '%s'}}", floors[i][0]);
        Trial *trial = trial_begin(json);
        int steps = 0;
        for (int tick = 0; tick < SECOND; tick++) {
            trial_run(trial, RUN, 1);
            steps += trial_heard(trial, floors[i][1]);
        }
        assert_int_equal(steps, 3);
        trial_end(trial);
    }
}

static void a_placed_player_lands_on_the_nearest_free_spot(void **state)
{
    (void)state;
    Trial *trial = trial_begin(HALL);
    world_place_player(&trial->world, (Vec3){4.2F, 2.3F, 0}, 30, 0);
    assert_true(trial->player->position.x == 4.2F && trial->player->previous.x == 4.2F);
    world_place_player(&trial->world, (Vec3){7.4F, 0.2F, 5}, 0, 0);
    assert_true(trial->player->position.x == 7.5F && trial->player->position.y == 1.5F);
    world_place_player(&trial->world, (Vec3){900, 900, 0}, 0, 0);
    assert_true(trial->player->position.x == 10.5F && trial->player->position.y == 4.5F);
    trial_end(trial);
}

static void a_flying_player_follows_the_view_and_stays_up(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['########', '#@.....#', '########'], 'defaults': {'ceiling_height': 4}}");
    trial->world.player.flying = true;
    trial_run(trial, (Input){.forward = 1, .pitch = 1}, SECOND / 2);
    trial_run(trial, WAIT, SECOND);
    assert_true(trial->player->position.z > 1);
    trial->world.player.flying = false;
    trial_run(trial, WAIT, SECOND);
    assert_true(trial->player->position.z == 0);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_catalogue_gives_the_player_the_size_that_levels_are_proved_with),
        cmocka_unit_test(the_player_speeds_up_to_a_walk_or_a_run_and_comes_to_rest),
        cmocka_unit_test(a_diagonal_or_an_oversized_input_is_no_faster),
        cmocka_unit_test(input_that_is_not_a_number_is_ignored),
        cmocka_unit_test(sliding_along_a_wall_never_catches_on_a_seam),
        cmocka_unit_test(nothing_passes_between_two_diagonal_walls),
        cmocka_unit_test(a_fast_body_is_stopped_by_a_pane_with_no_thickness),
        cmocka_unit_test(a_passable_window_is_walked_through),
        cmocka_unit_test(two_eighths_are_walked_up_and_four_are_jumped_onto),
        cmocka_unit_test(the_eye_glides_up_and_down_stairs_and_the_feet_keep_to_them),
        cmocka_unit_test(a_low_ceiling_stops_the_player_and_a_jump),
        cmocka_unit_test(a_running_jump_clears_a_gap_from_anywhere_in_the_cell_before_it),
        cmocka_unit_test(solid_props_stop_the_player_and_low_ones_can_be_stood_on),
        cmocka_unit_test(an_overlap_is_neither_deepened_nor_popped_out_of),
        cmocka_unit_test(footsteps_tell_water_and_metal_from_stone),
        cmocka_unit_test(a_placed_player_lands_on_the_nearest_free_spot),
        cmocka_unit_test(a_flying_player_follows_the_view_and_stays_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
