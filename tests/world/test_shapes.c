/* Bodies, shots, noise and machinery among corners, pillars, slopes, arches and slabs. */
#include "trial.h"

#define STONE "'wall': 'crypt_brick'"
#define DECK "'slabs': [{'bottom': 0.875, 'top': 1}]"

static void stand_at(Trial *trial, Vec3 feet, float angle)
{
    world_place_player(&trial->world, feet, angle, 0);
    assert_near(vec3_length(vec3_sub(trial->player->position, feet)), 0, 1e-4);
}

static void a_body_slides_along_a_diagonal_wall_without_catching(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@n###', '..n##', '...n#', '....n', '.....'],"
                               "'legend': {'n': {" STONE ", 'corner': 'north_east'}}}");
    trial_run(trial, WALK, SECOND / 2);
    for (int tick = 0; tick < SECOND; tick++) {
        trial_run(trial, WALK, 1);
        const Vec3 feet = trial->player->position;
        assert_near(feet.x - feet.y, 1 - PLAYER_RADIUS * sqrtf(2), 0.005);
        assert_true(feet.y - trial->player->previous.y > 0.015F);
    }
    trial_end(trial);
}

static void a_pillar_stops_a_body_at_its_radius_and_lets_it_past_beside(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['.....', '@.O..', '.....'], 'legend': {'O': {" STONE ", 'round': 0.2}}}");
    trial_run(trial, WALK, SECOND);
    assert_near(trial->player->position.x, 2.5 - 0.2 - PLAYER_RADIUS, 0.005);
    trial_stand(trial, 0.5F, 1.04F, 0);
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.y, 1.04, 1e-4);
    assert_true(trial->player->position.x > 4);
    trial_end(trial);
}

static const char *const RAMP =
    "{'grid': ['@.ab..'], 'defaults': {'ceiling_height': 3}, 'floor_heights': ['...4aa'],"
    "'legend': {'a': {'floor_slope': {'towards': 'east', 'rise': 0.5}},"
    "'b': {'floor_slope': {'towards': 'east', 'rise': 0.5}}}}";

static void an_easy_slope_is_walked_like_a_level_floor(void **state)
{
    (void)state;
    Trial *ramp = trial_begin(RAMP);
    Trial *level = trial_begin("{'grid': ['@.....']}");
    for (int tick = 0; tick < 2 * SECOND; tick++) {
        const Input input = {.forward = tick < SECOND ? 1 : -1};
        trial_run(ramp, input, 1);
        trial_run(level, input, 1);
        const Vec3 feet = ramp->player->position;
        assert_near(feet.x, level->player->position.x, 1e-4);
        assert_near(feet.z, clamp_float((feet.x - 2) / 2, 0, 1), 1e-4);
        assert_true(ramp->player->grounded);
        assert_near(ramp->world.player.eye_height, PLAYER_EYE_HEIGHT, 0.03);
    }
    trial_end(ramp);
    trial_end(level);
}

static void a_step_at_the_top_of_a_ramp_is_as_high_as_it_is_at_the_edge(void **state)
{
    (void)state;
    Trial *trial = trial_begin(RAMP);
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.z, 1.25, 1e-4);
    trial_end(trial);
}

static void a_steep_ramp_leads_onto_a_slab_that_is_a_step_higher(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@s=='], 'defaults': {'ceiling_height': 2.5}, 'legend': {"
                               "'=': {'slabs': [{'bottom': 1, 'top': 1.125}]},"
                               "'s': {'floor_slope': {'towards': 'east', 'rise': 0.875}}}}");
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.x, 4 - PLAYER_RADIUS, 0.005);
    assert_near(trial->player->position.z, 1.125, 1e-4);
    trial_end(trial);
}

static void a_ledge_behind_a_body_on_a_slope_does_not_lift_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@s.'], 'floor_heights': ['2.2'],"
                               "'legend': {'s': {'floor_slope': {'towards': 'east', 'rise': 0.25}}}}");
    for (int tick = 0; tick < SECOND; tick++) {
        trial_run(trial, WALK, 1);
        assert_true(trial->player->position.z < 0.251F);
    }
    assert_true(trial->player->position.x > 2.5F);
    trial_end(trial);
}

static void a_ring_is_solid_only_in_the_cells_that_have_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['.OOOO', '@..OO', '.OOOO'], 'legend': {"
                               "'O': {" STONE ", 'ring': {'x': 4, 'y': 1, 'inner': 1.4, 'outer': 3}}}}");
    trial_run(trial, WALK, SECOND);
    assert_true(trial->player->position.x > 3.2F);
    trial_end(trial);
}

static void a_steep_slope_is_climbed_more_slowly(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['@a..'], 'defaults': {'ceiling_height': 4}, 'floor_heights': ['..oo'],"
                    "'legend': {'a': {'floor_slope': {'towards': 'east', 'rise': 3}}}}");
    trial_run(trial, WALK, 2 * SECOND / 3);
    assert_true(trial->player->position.x < 1.7F);
    trial_run(trial, WALK, SECOND);
    assert_near(trial->player->position.z, 3, 1e-4);
    trial_end(trial);
}

static void a_ceiling_that_slopes_down_stops_the_head_and_lets_it_slide(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@u', '.u', '.u'], 'legend': {'u': {'ceiling_height': 0.2,"
                               "'ceiling_slope': {'towards': 'west', 'rise': 1}}}}");
    trial->player->angle = 45;
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.x, 1.5 - PLAYER_RADIUS, 0.005);
    assert_near(trial->player->position.y, 3 - PLAYER_RADIUS, 0.005);
    trial_end(trial);
}

static void an_arch_guides_a_body_that_comes_in_off_centre(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['..#..', '@.A..', '..#..'], 'legend': {'A': {'arch': 'round'}}}");
    trial_stand(trial, 0.5F, 1.2F, 0);
    trial_run(trial, RUN, SECOND);
    assert_true(trial->player->position.x > 4);
    trial_end(trial);
}

/* A deck that runs east from a bank, over a way that runs south. The ramp in the west joins the two. */
#define BRIDGE(things)                                                                       \
    "{'grid': ['......#', '.##..##', 'ab1BB11', '###..##', '###@.##'],"                      \
    "'defaults': {'ceiling_height': 3}, 'things': [" things "], 'legend': {'B': {" DECK "}," \
    "'1': {'floor_height': 1}, 'a': {}, 'b': {'floor_slope': {'towards': 'east', 'rise': 1}}}}"

static void one_bridge_is_walked_over_and_under(void **state)
{
    (void)state;
    Trial *trial = trial_begin(BRIDGE(""));
    trial->player->angle = 270;
    for (int tick = 0; tick < 2 * SECOND; tick++) {
        trial_run(trial, (Input){.forward = 1, .jump = cell_pos_at(vec3_xy(trial->player->position)).y == 2},
                  1);
        assert_true(trial->player->position.z < PLAYER_JUMP_REACH);
    }
    assert_true(trial->player->position.y < 1);
    trial_stand(trial, 0.5F, 2.5F, 0);
    for (int tick = 0; tick < 3 * SECOND; tick++) {
        trial_run(trial, WALK, 1);
        assert_true(trial->player->position.x < 2 || fabsf(trial->player->position.z - 1) < 1e-4F);
    }
    assert_true(trial->player->position.x > 6);
    trial_end(trial);
}

/* The player stands still, and the monster must come within arm's length on the same storey. */
static void assert_comes_to(Trial *trial, Thing *monster, Vec3 feet)
{
    stand_at(trial, feet, 0);
    trial->world.player.invulnerable = true;
    monster->ai.mode = AI_WAITING;
    trial_arm(trial, "pistol");
    trial_run(trial, (Input){.pitch = 1}, 1);
    trial_shoot(trial);
    const int storey = grid_spot_at(&trial->world.grid, feet).storey;
    for (int tick = 0; tick < 20 * SECOND; tick++) {
        trial_run(trial, WAIT, 1);
        const Vec3 offset = vec3_sub(monster->position, feet);
        if (vec2_length(vec3_xy(offset)) < 1.2F && (storey == 0 || offset.z > -0.01F) &&
            fabsf(offset.z) < 0.7F) {
            return;
        }
    }
    fail_msg("it got to %.2f, %.2f, %.2f", monster->position.x, monster->position.y, monster->position.z);
}

static void a_monster_goes_under_a_bridge_and_round_to_get_onto_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin(BRIDGE("{'type': 'mite', 'x': 4.5, 'y': 4.5}"));
    assert_comes_to(trial, trial_thing(trial, "mite", 0), (Vec3){4.5F, 2.5F, 1});
    trial_end(trial);
}

static void a_monster_on_a_bridge_goes_round_to_get_under_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin(BRIDGE("{'type': 'mite', 'x': 4.5, 'y': 2.5, 'storey': 1}"));
    assert_near(trial_thing(trial, "mite", 0)->position.z, 1, 1e-4);
    assert_comes_to(trial, trial_thing(trial, "mite", 0), (Vec3){4.5F, 2.5F, 0});
    trial_end(trial);
}

#define TWO_FLOORS(row, more)                                                                              \
    "{'grid': ['" row "'], 'defaults': {'ceiling_height': 2}, " more " 'legend': {'B': {" DECK "},"        \
    "'@': {" DECK ", 'thing': 'player'}, 'm': {" DECK ", 'thing': 'moth'},"                                \
    "'s': {" DECK ", 'thing': 'sexton', 'storey': 1}, 'k': {" DECK ", 'thing': 'brass_key', 'storey': 1}," \
    "'D': {" DECK ", 'door': 'door', 'slides': 'south', 'storey': 1}, 'X': {" DECK                         \
    ", 'exit': true, 'storey': 1},"                                                                        \
    "'x': {" DECK ", 'damage': 20, 'storey': 1}, 'L': {'lift': {'floor_height': 1}},"                      \
    "'S': {" STONE ", 'storey': 1, 'switch': {'message': 'Up here'}}}}"

static void a_flyer_comes_out_from_under_a_floor_to_get_over_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin(TWO_FLOORS("@BmBB.", ""));
    const Thing *moth = trial_thing(trial, "moth", 0);
    assert_true(moth->position.z + world_thing_height(&trial->world, moth) <= 0.876F);
    stand_at(trial, (Vec3){0.5F, 0.5F, 1}, 180);
    trial->world.player.invulnerable = true;
    trial_arm(trial, "pistol");
    trial_shoot(trial);
    trial_run(trial, WAIT, 8 * SECOND);
    assert_true(moth->position.z >= 1 && moth->position.x < 5);
    trial_end(trial);
}

static void a_whole_floor_keeps_out_shots_sight_and_noise(void **state)
{
    (void)state;
    Trial *trial = trial_begin(TWO_FLOORS("@Bs", ""));
    const Thing *sexton = trial_thing(trial, "sexton", 0);
    const int health = sexton->health;
    trial_arm(trial, "shotgun");
    trial_face(trial, sexton);
    trial_shoot(trial);
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(sexton->health, health);
    assert_int_equal(sexton->ai.mode, AI_WAITING);
    trial_end(trial);
}

static void what_is_on_an_upper_storey_does_nothing_below_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin(TWO_FLOORS("@kDxXBS", ""));
    const int health = trial->inventory->health;
    for (int tick = 0; tick < 4 * SECOND; tick++) {
        trial_run(trial, (Input){.forward = 0.6F, .jump = true, .use = tick % 2}, 1);
    }
    assert_true(trial->player->position.x > 5.5F);
    assert_int_equal(trial->inventory->keys, 0);
    assert_int_equal(trial->inventory->health, health);
    assert_near(trial_cell(trial, 2, 0)->slide, 0, 0);
    assert_int_equal(trial->seen[EVENT_MESSAGE], 0);
    assert_int_equal(trial->world.outcome, OUTCOME_PLAYING);

    stand_at(trial, (Vec3){5.5F, 0.5F, 1}, 0);
    trial_use(trial);
    assert_int_equal(trial->seen[EVENT_MESSAGE], 1);
    stand_at(trial, (Vec3){0.5F, 0.5F, 1}, 0);
    trial_run(trial, WALK, SECOND);
    assert_true(inventory_has_key(trial->inventory, KEY_BRASS));
    assert_true(trial->player->position.x < 2.25F);
    trial_use(trial);
    trial_run(trial, (Input){.forward = 0.4F}, 3 * SECOND);
    assert_true(trial->inventory->health < health);
    assert_int_equal(trial->world.outcome, OUTCOME_EXITED);
    trial_end(trial);
}

static void a_lift_carries_a_body_from_under_a_floor_to_the_top_of_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin(TWO_FLOORS("@BL", ""));
    trial_run(trial, WALK, 2 * SECOND);
    trial_run(trial, (Input){.forward = -1}, SECOND);
    assert_near(trial->player->position.z, 1, 1e-4);
    assert_true(trial->player->position.x < 1);
    trial_end(trial);
}

static void a_portal_on_one_storey_leaves_the_other_alone(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin(TWO_FLOORS("@BB#..", "'portals': [{'a': {'x': 1, 'y': 0, 'side': 'east', 'storey': 1},"
                                         "'b': {'x': 4, 'y': 0, 'side': 'west'}}],"));
    assert_near(world_line_of_fire(&trial->world, (Vec3){1, 0, 0}, 9, 0).distance, 2.5, 1e-4);
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.x, 3 - PLAYER_RADIUS, 0.005);
    stand_at(trial, (Vec3){0.5F, 0.5F, 1}, 0);
    assert_near(world_line_of_fire(&trial->world, (Vec3){1, 0, 0}, 9, 0).distance, 3.5, 1e-4);
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.x, 6 - PLAYER_RADIUS, 0.005);
    assert_near(trial->player->position.z, 0, 1e-4);
    trial_run(trial, (Input){.forward = -1}, 2 * SECOND);
    assert_near(trial->player->position.z, 1, 1e-4);
    trial_end(trial);
}

static void a_monster_sees_through_a_portal_on_an_upper_storey(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin(TWO_FLOORS("@B#..", "'portals': [{'a': {'x': 1, 'y': 0, 'side': 'east', 'storey': 1},"
                                        "'b': {'x': 3, 'y': 0, 'side': 'west'}}],"
                                        "'things': [{'type': 'sexton', 'x': 4.5, 'y': 0.5, 'angle': 180}],"));
    const Thing *sexton = trial_thing(trial, "sexton", 0);
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(sexton->ai.mode, AI_WAITING);
    stand_at(trial, (Vec3){0.5F, 0.5F, 1}, 0);
    trial_run(trial, WAIT, SECOND / 2);
    assert_int_equal(sexton->ai.mode, AI_HUNTING);
    trial_end(trial);
}

static void a_one_way_portal_leads_from_under_a_slab_to_the_foot_of_a_wall(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin(TWO_FLOORS("@B#..", "'portals': [{'a': {'x': 1, 'y': 0, 'side': 'east'},"
                                        "'b': {'x': 3, 'y': 0, 'side': 'west'}, 'one_way': true}],"));
    trial_run(trial, WALK, 2 * SECOND);
    assert_near(trial->player->position.x, 5 - PLAYER_RADIUS, 0.005);
    trial_end(trial);
}

static void a_monster_in_line_with_a_thin_pillar_gets_round_it(void **state)
{
    (void)state;
    for (int round = 0; round < 2; round++) {
        Trial *trial =
            trial_begin("{'grid': ['.......', '@..I..m', '.......'], 'legend': {'m': {'thing': 'mite'},"
                        "'I': {" STONE ", 'round': 0.1}}}");
        Thing *mite = trial_thing(trial, "mite", 0);
        mite->position.x = 6.5F - 0.25F * (float)round;
        assert_comes_to(trial, mite, (Vec3){0.5F + 2 * (float)round, 1.5F, 0});
        trial_end(trial);
    }
}

static void a_monster_comes_up_to_a_player_who_stands_on_the_brink(void **state)
{
    (void)state;
    Trial *trial = trial_begin(BRIDGE("{'type': 'mite', 'x': 4.5, 'y': 4.5}"));
    Thing *mite = trial_thing(trial, "mite", 0);
    stand_at(trial, (Vec3){4.5F, 3.1F, 1}, 0);
    trial_arm(trial, "pistol");
    trial_shoot(trial);
    for (int tick = 0; tick < 15 * SECOND && !(mite->grounded && mite->position.z == 1); tick++) {
        trial_run(trial, WAIT, 1);
    }
    assert_near(mite->position.z, 1, 0);
    trial_end(trial);
}

static void a_monster_at_a_railing_turns_back_and_goes_round(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['.....', '.#.#.', '.#R#.', '..@..'], 'legend': {'R': {'window': 'fence'}},"
                    "'things': [{'type': 'mite', 'x': 2.5, 'y': 2.2}]}");
    Thing *mite = trial_thing(trial, "mite", 0);
    mite->angle = 90;
    assert_comes_to(trial, mite, (Vec3){2.5F, 3.7F, 0});
    trial_end(trial);
}

static void a_monster_finds_its_way_down_a_diagonal_corridor(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['mn####', 's.n###', '#s.n##', '##s...', '#####@'], 'legend': {"
                               "'m': {'thing': 'mite'}, 'n': {" STONE ", 'corner': 'north_east'},"
                               "'s': {" STONE ", 'corner': 'south_west'}}}");
    assert_comes_to(trial, trial_thing(trial, "mite", 0), (Vec3){5.5F, 4.5F, 0});
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_body_slides_along_a_diagonal_wall_without_catching),
        cmocka_unit_test(a_pillar_stops_a_body_at_its_radius_and_lets_it_past_beside),
        cmocka_unit_test(an_easy_slope_is_walked_like_a_level_floor),
        cmocka_unit_test(a_step_at_the_top_of_a_ramp_is_as_high_as_it_is_at_the_edge),
        cmocka_unit_test(a_steep_ramp_leads_onto_a_slab_that_is_a_step_higher),
        cmocka_unit_test(a_ledge_behind_a_body_on_a_slope_does_not_lift_it),
        cmocka_unit_test(a_ring_is_solid_only_in_the_cells_that_have_it),
        cmocka_unit_test(a_steep_slope_is_climbed_more_slowly),
        cmocka_unit_test(a_ceiling_that_slopes_down_stops_the_head_and_lets_it_slide),
        cmocka_unit_test(an_arch_guides_a_body_that_comes_in_off_centre),
        cmocka_unit_test(one_bridge_is_walked_over_and_under),
        cmocka_unit_test(a_monster_goes_under_a_bridge_and_round_to_get_onto_it),
        cmocka_unit_test(a_monster_on_a_bridge_goes_round_to_get_under_it),
        cmocka_unit_test(a_flyer_comes_out_from_under_a_floor_to_get_over_it),
        cmocka_unit_test(a_whole_floor_keeps_out_shots_sight_and_noise),
        cmocka_unit_test(what_is_on_an_upper_storey_does_nothing_below_it),
        cmocka_unit_test(a_lift_carries_a_body_from_under_a_floor_to_the_top_of_it),
        cmocka_unit_test(a_portal_on_one_storey_leaves_the_other_alone),
        cmocka_unit_test(a_monster_sees_through_a_portal_on_an_upper_storey),
        cmocka_unit_test(a_one_way_portal_leads_from_under_a_slab_to_the_foot_of_a_wall),
        cmocka_unit_test(a_monster_in_line_with_a_thin_pillar_gets_round_it),
        cmocka_unit_test(a_monster_comes_up_to_a_player_who_stands_on_the_brink),
        cmocka_unit_test(a_monster_at_a_railing_turns_back_and_goes_round),
        cmocka_unit_test(a_monster_finds_its_way_down_a_diagonal_corridor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
