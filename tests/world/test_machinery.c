#include "trial.h"

static void a_door_opens_on_use_and_closes_later(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#####', '#@D.#', '#####']}");
    assert_int_equal(world_use(&trial->world).type, USE_DOOR);
    trial_use(trial);
    assert_int_equal(world_use(&trial->world).type, USE_NOTHING);
    trial_run(trial, WAIT, 1);
    assert_int_equal(trial->world.changes.cells.count, 1);
    trial_run(trial, WAIT, SECOND);
    assert_true(trial_cell(trial, 2, 1)->slide == 1);
    assert_int_equal(trial->world.changes.cells.count, 0);
    trial_run(trial, WAIT, 5 * SECOND);
    assert_true(trial_cell(trial, 2, 1)->slide == 0);
    assert_int_equal(trial->world.movers.count, 0);
    trial_end(trial);
}

static void both_leaves_of_a_double_door_open_together(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#####', '#.D.#', '#@D.#', '#####']}");
    trial_use(trial);
    trial_run(trial, WAIT, SECOND);
    assert_true(trial_cell(trial, 2, 1)->slide == 1 && trial_cell(trial, 2, 2)->slide == 1);
    trial_end(trial);
}

static void a_closing_door_reopens_for_a_body_and_waits_for_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#####', '#@D.#', '#####']}");
    trial_use(trial);
    trial_run(trial, WAIT, SECOND);
    while (trial_cell(trial, 2, 1)->slide > 0.9F) {
        trial_run(trial, WAIT, 1);
    }
    trial_stand(trial, 2.5F, 1.5F, 0);
    trial_run(trial, WAIT, 10 * SECOND);
    assert_true(trial_cell(trial, 2, 1)->slide == 1);
    trial_run(trial, WALK, 2 * SECOND);
    assert_true(trial_cell(trial, 2, 1)->slide == 0);
    trial_end(trial);
}

static void a_door_never_shuts_on_a_dropped_key(void **state)
{
    (void)state;
    Trial *trial = trial_begin(
        "{'grid': ['######', '#@.D.#', '######'],"
        "'catalogue': {'things': {'coffer': {'like': 'urn', 'radius': 0.1, 'drops': 'brass_key'}}},"
        "'things': [{'type': 'coffer', 'x': 3.2, 'y': 1.5}]}");
    trial_shoot(trial);
    trial_stand(trial, 2.4F, 1.5F, 0);
    trial_use(trial);
    trial_run(trial, WAIT, 10 * SECOND);
    assert_int_equal(trial_count(trial, "brass_key"), 1);
    assert_true(trial_cell(trial, 3, 1)->slide == 1);
    trial_end(trial);
}

static void a_locked_door_needs_its_own_key(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#######', '#sb@L.#', '#######'],"
                               "'legend': {'L': {'door': 'door', 'lock': 'silver'}, 's': {'thing': "
                               "'silver_key'}, 'b': {'thing': 'brass_key'}}}");
    trial_stand(trial, 2.5F, 1.5F, 0);
    trial_run(trial, WALK, SECOND);
    assert_true(inventory_has_key(trial->inventory, KEY_BRASS));
    assert_int_equal(world_use(&trial->world).type, USE_LOCKED);
    trial_use(trial);
    assert_int_equal(trial->last[EVENT_LOCKED].key, KEY_SILVER);
    trial_run(trial, (Input){.forward = -1}, SECOND);
    trial_run(trial, WALK, SECOND);
    trial_use(trial);
    trial_run(trial, WALK, SECOND);
    assert_true(trial->player->position.x > 5);
    trial_end(trial);
}

static void a_switch_works_everything_with_its_tag_once(void **state)
{
    (void)state;
    Trial *trial = trial_begin(
        "{'grid': ['#########', '#@S.T.L.#', '#########'],"
        "'legend': {'S': {'wall': 'crypt_stone', 'switch': {'open': 't', 'message': 'Clunk'}},"
        "'T': {'door': 'door', 'tag': 't'}, 'L': {'tag': 't', 'lift': {'floor_height': 0.25}}},"
        "'portals': [{'a': {'x': 1, 'y': 1, 'side': 'west'}, 'b': {'x': 3, 'y': 1, 'side': 'west'},"
        "'tag': 't', 'closed': true}],"
        "'things': [{'type': 'candles', 'x': 5.5, 'y': 1.5, 'tag': 't', 'off': true},"
        "{'type': 'oculus', 'x': 7.5, 'y': 1.5, 'tag': 't', 'asleep': true}]}");
    assert_false(trial_thing(trial, "candles", 0)->lit);
    assert_int_equal(world_use(&trial->world).type, USE_SWITCH);
    trial_use(trial);
    assert_true(trial->world.changes.links);
    assert_non_null(grid_link(&trial->world.grid, (CellPos){1, 1}, 0, SIDE_WEST));
    assert_string_equal(trial->last[EVENT_MESSAGE].text, "Clunk");
    assert_true(trial_thing(trial, "candles", 0)->lit);
    assert_int_equal(trial_thing(trial, "oculus", 0)->ai.mode, AI_HUNTING);
    trial_run(trial, WAIT, 8 * SECOND);
    assert_true(trial_cell(trial, 2, 1)->thrown);
    assert_true(trial_cell(trial, 4, 1)->slide == 1);
    assert_true(trial_cell(trial, 6, 1)->floor == 0.25F);
    assert_int_equal(world_use(&trial->world).type, USE_NOTHING);
    trial_end(trial);
}

static void a_toggling_switch_works_once_for_each_press(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#######', '#@S.T.#', '#######'],"
                               "'legend': {'S': {'wall': 'crypt_stone', 'switch': {'toggle': 't'}}, 'T': "
                               "{'door': 'door', 'tag': 't'}}}");
    trial_run(trial, (Input){.use = true}, SECOND);
    assert_true(trial_cell(trial, 4, 1)->slide == 1);
    trial_use(trial);
    trial_run(trial, WAIT, SECOND);
    assert_true(trial_cell(trial, 4, 1)->slide == 0);
    trial_stand(trial, 3.5F, 1.5F, 0);
    trial_use(trial);
    trial_run(trial, WAIT, SECOND);
    assert_true(trial_cell(trial, 4, 1)->slide == 0);
    trial_end(trial);
}

static void touching_cells_are_one_trigger_and_one_secret(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['##########', '#@tt.ss.s#', '##########'],"
                               "'legend': {'t': {'trigger': {'message': 'Hush'}}, 's': {'secret': true}}}");
    assert_int_equal(trial->world.totals.secrets, 2);
    trial_run(trial, RUN, 2 * SECOND);
    trial_run(trial, (Input){.forward = -1, .run = true}, 2 * SECOND);
    assert_int_equal(trial->seen[EVENT_MESSAGE], 1);
    assert_int_equal(trial->seen[EVENT_SECRET], 2);
    assert_int_equal(trial->world.tally.secrets, 2);
    trial_end(trial);
}

static void an_exit_ends_the_level_and_stops_the_clock(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['####', '#@E#', '####'], 'legend': {'E': {'exit': 'secret'}}}");
    trial_run(trial, RUN, SECOND);
    assert_int_equal(trial->world.outcome, OUTCOME_SECRET_EXIT);
    assert_in_range(trial->world.tick, 5, 15);
    trial_end(trial);

    trial = trial_begin("{'width': 3, 'tiles': [1,1,1, 1,0,1, 1,1,1], 'things': [0,0,0, 0,1,5, 0,0,0]}");
    trial_use(trial);
    assert_int_equal(trial->world.outcome, OUTCOME_EXITED);
    trial_end(trial);
}

static void a_floor_hurts_at_its_rate_until_the_player_dies(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['###', '#@#', '###'], 'defaults': {'damage': 15}}");
    trial_run(trial, WAIT, 4 * SECOND);
    assert_int_equal(trial->inventory->health, 40);
    trial_run(trial, WAIT, 5 * SECOND);
    assert_int_equal(trial->world.outcome, OUTCOME_DEAD);
    assert_true(trial->world.player.eye_height < 0.2F);
    assert_int_equal(trial->world.player.held.weapon, 0);
    trial_end(trial);
}

static const char *const SHAFT = "{'grid': ['######', '#.@LH#', '######'],"
                                 "'legend': {'L': {'ceiling_height': 3, 'lift': {'floor_height': 2, 'speed': "
                                 "2, 'wait': 1}, 'thing': 'medkit'},"
                                 "'H': {'floor_height': 2, 'ceiling_height': 3}}}";

static void a_lift_carries_what_stands_on_it_and_comes_back(void **state)
{
    (void)state;
    Trial *trial = trial_begin(SHAFT);
    trial_stand(trial, 3.5F, 1.5F, 0);
    for (int tick = 0; tick < 4 * SECOND; tick++) {
        trial_run(trial, WAIT, 1);
        assert_true(trial->player->position.z == trial_cell(trial, 3, 1)->floor);
        assert_true(trial_thing(trial, "medkit", 0)->position.z == trial_cell(trial, 3, 1)->floor);
        assert_true(trial->world.player.eye_height == PLAYER_EYE_HEIGHT);
        assert_true(tick != 2 * SECOND || trial->player->position.z == 2);
    }
    assert_true(trial->player->position.z == 0);
    trial_end(trial);
}

static void a_lift_is_called_from_above(void **state)
{
    (void)state;
    Trial *trial = trial_begin(SHAFT);
    trial_stand(trial, 4.5F, 1.5F, 180);
    assert_int_equal(world_use(&trial->world).type, USE_LIFT);
    trial_use(trial);
    trial_run(trial, WAIT, 3 * SECOND / 2);
    assert_true(trial_cell(trial, 3, 1)->floor == 2);
    trial_end(trial);
}

static void a_rider_who_hangs_over_the_edge_is_eased_aboard(void **state)
{
    (void)state;
    Trial *trial = trial_begin(SHAFT);
    trial_stand(trial, 3.05F, 1.5F, 0);
    trial_run(trial, WAIT, 2 * SECOND);
    assert_true(trial->player->position.z == 2);
    trial_end(trial);
}

static void a_moving_floor_or_ceiling_never_crushes(void **state)
{
    (void)state;
    const char *const ends[] = {"'floor_height': 1", "'ceiling_height': 0"};
    for (int i = 0; i < COUNT_OF(ends); i++) {
        char json[256];
        snprintf(json, sizeof json,
                 "{'grid': ['####', '#@L#', '####'], 'legend': {'L': {'lift': {%s, 'start': 'always'}}}}",
                 ends[i]);
        Trial *trial = trial_begin(json);
        trial_stand(trial, 2.5F, 1.5F, 0);
        float narrowest = 1;
        for (int tick = 0; tick < 10 * SECOND; tick++) {
            trial_run(trial, (Input){.jump = tick > 5 * SECOND}, 1);
            const Cell *cell = trial_cell(trial, 2, 1);
            narrowest = min_float(narrowest, cell->ceiling - cell->floor);
            assert_true(trial->player->position.z >= cell->floor);
            assert_true(trial->player->position.z + PLAYER_HEIGHT <= cell->ceiling + 0.001F);
        }
        assert_near(narrowest, PLAYER_HEIGHT + 0.025F, 0.026F);
        trial_end(trial);
    }
}

static Trial *begin_push(const char *row, const char *more)
{
    char json[512];
    snprintf(json, sizeof json,
             "{'grid': ['########', '%s', '########'], %s"
             "'legend': {'P': {'wall': 'crypt_brick', 'push': true}, '2': {'wall': 'crypt_brick', 'push': 2},"
             "'k': {'thing': 'brass_key'}, 'o': {'thing': {'type': 'oculus', 'asleep': true}}}}",
             row, more);
    Trial *trial = trial_begin(json);
    assert_int_equal(world_use(&trial->world).type, USE_PUSH_WALL);
    trial_use(trial);
    return trial;
}

static int resting_place(Trial *trial)
{
    trial_run(trial, WAIT, 10 * SECOND);
    int place = 0;
    for (int x = 1; x < 7; x++) {
        if (trial_cell(trial, x, 1)->shape != SHAPE_OPEN) {
            assert_int_equal(trial_cell(trial, x, 1)->shape, SHAPE_WALL);
            assert_int_equal(trial_cell(trial, x, 1)->skin, trial_cell(trial, 2, 1)->style);
            assert_int_equal(place, 0);
            place = x;
        }
    }
    trial_end(trial);
    return place;
}

static void a_push_wall_stops_at_walls_portals_keys_and_its_limit(void **state)
{
    (void)state;
    assert_int_equal(resting_place(begin_push("#@P....#", "")), 6);
    assert_int_equal(resting_place(begin_push("#@2....#", "")), 4);
    assert_int_equal(resting_place(begin_push("#@P..k.#", "")), 4);
    assert_int_equal(
        resting_place(begin_push("#@P....#", "'portals': [{'a': {'x': 4, 'y': 1, 'side': 'north'}, "
                                             "'b': {'x': 6, 'y': 1, 'side': 'south'}}],")),
        3);
}

static void a_moving_push_wall_is_solid_and_is_no_door(void **state)
{
    (void)state;
    Trial *trial = begin_push("#@P....#", "");
    trial_run(trial, RUN, SECOND / 2);
    assert_int_equal(trial_cell(trial, 2, 1)->shape, SHAPE_BLOCK);
    assert_near(trial->player->position.x, 2 + trial_cell(trial, 2, 1)->slide - PLAYER_RADIUS, 0.03F);
    assert_int_equal(world_use(&trial->world).type, USE_NOTHING);
    trial_end(trial);
}

static void a_push_wall_that_seals_the_way_can_be_sent_home(void **state)
{
    (void)state;
    Trial *trial = begin_push("#@2....#", "");
    trial_run(trial, WALK, 3 * SECOND);
    trial_use(trial);
    trial_stand(trial, 1.5F, 1.5F, 0);
    assert_int_equal(resting_place(trial), 2);
}

static void a_push_wall_backs_off_from_a_player_that_it_would_crush(void **state)
{
    (void)state;
    Trial *trial = begin_push("#@P....#", "");
    trial_run(trial, WAIT, 5);
    trial_stand(trial, 3.7F, 1.5F, 0);
    assert_int_equal(resting_place(trial), 2);
}

static void a_push_wall_crushes_a_monster_and_leaves_its_drop_behind(void **state)
{
    (void)state;
    Trial *trial = begin_push("#@P...o#", "'catalogue': {'things': {'oculus': {'drops': 'silver_key'}}},");
    trial_run(trial, WAIT, 10 * SECOND);
    assert_int_equal(trial->world.tally.kills, 1);
    assert_near(trial_thing(trial, "silver_key", 0)->position.x, 5.5F, 0.01F);
    assert_int_equal(resting_place(trial), 6);
}

static void a_push_wall_stops_short_of_a_pickup_that_is_gone(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['########', '#@P..b.#', '########']}");
    trial_stand(trial, 5.5F, 1.5F, 0);
    trial_run(trial, WALK, 2);
    assert_int_equal(trial_count(trial, "brass_key"), 0);
    trial_stand(trial, 1.5F, 1.5F, 0);
    trial_use(trial);
    assert_int_equal(resting_place(trial), 4);
}

static void a_tagged_push_wall_lets_the_player_out_of_its_track_and_then_goes_on(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['########', '#.P....#', '###@T###'], 'legend': {"
                               "'P': {'push': true, 'tag': 'w'}, 'T': {'switch': {'open': 'w'}}}}");
    trial_use(trial);
    trial_stand(trial, 6.5F, 1.5F, 180);
    trial_run(trial, WAIT, 10 * SECOND);
    trial_run(trial, WALK, 3 * SECOND);
    assert_near(trial->player->position.x, 3 + PLAYER_RADIUS, 0.03F);
    trial_stand(trial, 3.5F, 2.5F, 0);
    assert_int_equal(resting_place(trial), 6);
}

static void a_trigger_that_is_half_under_the_sky_is_still_one(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['@tt.'], 'sky_cells': ['.._.'],"
                               "'legend': {'t': {'trigger': {'message': 'Hello', 'repeat': true}}}}");
    trial_run(trial, WALK, 3 * SECOND);
    assert_true(trial->player->position.x > 3);
    assert_int_equal(trial->seen[EVENT_MESSAGE], 1);
    trial_end(trial);
}

static void a_scaled_prop_has_a_scaled_body(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['@12'], 'legend': {'1': {'thing': 'chains'},"
                    "'2': {'thing': {'type': 'chains', 'scale': 0.5}}}, 'defaults': {'ceiling_height': 3}}");
    const Thing *usual = trial_thing(trial, "chains", 0);
    const Thing *small = trial_thing(trial, "chains", 1);
    const float height = world_thing_height(&trial->world, small);
    assert_near(2 * height, world_thing_height(&trial->world, usual), 1e-5F);
    assert_near(2 * world_thing_radius(&trial->world, small), world_thing_radius(&trial->world, usual),
                1e-5F);
    assert_near(small->position.z + height, 3, 1e-5F);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_door_opens_on_use_and_closes_later),
        cmocka_unit_test(both_leaves_of_a_double_door_open_together),
        cmocka_unit_test(a_closing_door_reopens_for_a_body_and_waits_for_it),
        cmocka_unit_test(a_door_never_shuts_on_a_dropped_key),
        cmocka_unit_test(a_locked_door_needs_its_own_key),
        cmocka_unit_test(a_switch_works_everything_with_its_tag_once),
        cmocka_unit_test(a_toggling_switch_works_once_for_each_press),
        cmocka_unit_test(touching_cells_are_one_trigger_and_one_secret),
        cmocka_unit_test(an_exit_ends_the_level_and_stops_the_clock),
        cmocka_unit_test(a_floor_hurts_at_its_rate_until_the_player_dies),
        cmocka_unit_test(a_lift_carries_what_stands_on_it_and_comes_back),
        cmocka_unit_test(a_lift_is_called_from_above),
        cmocka_unit_test(a_rider_who_hangs_over_the_edge_is_eased_aboard),
        cmocka_unit_test(a_moving_floor_or_ceiling_never_crushes),
        cmocka_unit_test(a_push_wall_stops_at_walls_portals_keys_and_its_limit),
        cmocka_unit_test(a_moving_push_wall_is_solid_and_is_no_door),
        cmocka_unit_test(a_push_wall_that_seals_the_way_can_be_sent_home),
        cmocka_unit_test(a_push_wall_backs_off_from_a_player_that_it_would_crush),
        cmocka_unit_test(a_push_wall_crushes_a_monster_and_leaves_its_drop_behind),
        cmocka_unit_test(a_push_wall_stops_short_of_a_pickup_that_is_gone),
        cmocka_unit_test(a_tagged_push_wall_lets_the_player_out_of_its_track_and_then_goes_on),
        cmocka_unit_test(a_trigger_that_is_half_under_the_sky_is_still_one),
        cmocka_unit_test(a_scaled_prop_has_a_scaled_body),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
