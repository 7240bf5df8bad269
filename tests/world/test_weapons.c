#include "trial.h"

/* The player stands at 1.5, 2.5. A dummy is a sexton that is hard to kill and never moves or fights. */
static Trial *begin_range(const char *things)
{
    char json[1024];
    snprintf(
        json, sizeof json,
        "{'grid': ['####################', '#..................#', '#@.................#',"
        "'#..................#', '####################'], 'defaults': {'ceiling_height': 4}, 'things': [%s],"
        "'catalogue': {'things': {'dummy': {'like': 'sexton', 'health': 1000, 'speed': 0, 'mass': 0,"
        "'habits': {'attacks': []}}}}}",
        things);
    return trial_begin(json);
}

static int damage_of(const char *weapon, float distance, int ticks)
{
    char things[128];
    snprintf(things, sizeof things, "{'type': 'dummy', 'x': %d, 'y': 2.5}", (int)(distance + 1.5F));
    Trial *trial = begin_range(things);
    trial_arm(trial, weapon);
    trial_run(trial, FIRE, ticks);
    trial_run(trial, WAIT, 2 * SECOND);
    const int damage = 1000 - trial_thing(trial, "dummy", 0)->health;
    trial_end(trial);
    return damage;
}

static void the_player_starts_with_the_snuffer_and_a_loaded_pistol_in_hand(void **state)
{
    (void)state;
    Trial *trial = begin_range("");
    assert_int_equal(trial->inventory->weapons, 1 << 1 | 1 << 2);
    assert_string_equal(trial->map.catalogue.weapons.items[trial->world.player.held.weapon].entry.name,
                        "pistol");
    trial_run(trial, FIRE, SECOND);
    assert_int_equal(trial->seen[EVENT_SHOT], 3);
    assert_int_equal(trial->inventory->ammo[AMMO_BULLETS], 37);
    trial_end(trial);
}

static void each_gun_is_best_at_something(void **state)
{
    (void)state;
    assert_int_equal(damage_of("snuffer", 2.5F, 1), 0);
    assert_true(damage_of("snuffer", 0.5F, 1) > damage_of("pistol", 0.5F, 1));
    assert_int_equal(damage_of("pistol", 16.5F, 1), damage_of("pistol", 1.5F, 1));
    assert_true(damage_of("pistol", 16.5F, 1) > damage_of("riveter", 1.5F, 1));
    assert_true(damage_of("shotgun", 1.5F, 1) > 3 * damage_of("shotgun", 16.5F, 1));
    assert_true(damage_of("riveter", 6.5F, 3 * SECOND) > damage_of("shotgun", 6.5F, 3 * SECOND));
    assert_true(damage_of("prism", 16.5F, 3 * SECOND) > damage_of("riveter", 16.5F, 3 * SECOND));
}

static void aim_follows_the_crosshair_up(void **state)
{
    (void)state;
    Trial *trial = begin_range("{'type': 'moth', 'x': 5.5, 'y': 2.5, 'z': 2.3, 'asleep': true}");
    trial_shoot(trial);
    assert_int_equal(trial->seen[EVENT_HIT], 0);
    trial_run(trial, (Input){.pitch = 0.5F, .fire = true}, 1);
    assert_int_equal(trial->seen[EVENT_HIT], 1);
    trial_end(trial);
}

static void a_level_shot_finds_a_mite_on_the_floor(void **state)
{
    (void)state;
    Trial *trial = begin_range("{'type': 'mite', 'x': 9.5, 'y': 2.5, 'asleep': true}");
    trial_shoot(trial);
    assert_int_equal(trial->world.tally.kills, 1);
    trial_end(trial);
}

static void an_empty_weapon_gives_way_to_the_best_that_is_loaded(void **state)
{
    (void)state;
    Trial *trial = begin_range("");
    trial_arm(trial, "mortar");
    trial_arm(trial, "shotgun");
    trial->inventory->ammo[AMMO_SHELLS] = 0;
    trial_run(trial, FIRE, 1);
    assert_true(trial_heard(trial, "dry_fire"));
    trial_run(trial, WAIT, 1);
    assert_int_equal(trial->world.player.held.state, WEAPON_LOWERING);
    assert_int_equal(trial->inventory->weapon_slot, 2);
    const int steps[][2] = {{1, 5}, {1, 1}, {-1, 5}, {-1, 2}};
    for (int i = 0; i < COUNT_OF(steps); i++) {
        trial_run(trial, (Input){.weapon_step = steps[i][0], .weapon_slot = 6}, 1);
        assert_int_equal(trial->inventory->weapon_slot, steps[i][1]);
    }
    trial_end(trial);
}

static void a_blast_fades_with_distance_and_is_stopped_by_walls(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['#########', '#....t###', '#@...o#t#', '#...t.###', '#########'],"
                               "'legend': {'o': {'thing': 'oil_drum'}, 't': {'thing': {'type': 'bulwark', "
                               "'asleep': true, 'angle': 90}}}}");
    trial_shoot(trial);
    const int whole = world_kind(&trial->world, trial_thing(trial, "bulwark", 0))->health;
    assert_true(trial_thing(trial, "bulwark", 0)->health < trial_thing(trial, "bulwark", 2)->health);
    assert_true(trial_thing(trial, "bulwark", 2)->health < whole);
    assert_int_equal(trial_thing(trial, "bulwark", 1)->health, whole);
    assert_int_equal(trial->seen[EVENT_HURT], 0);
    assert_true(trial->seen[EVENT_SHAKE] > 0);
    trial_end(trial);
}

static void oil_drums_set_each_other_off(void **state)
{
    (void)state;
    Trial *trial =
        begin_range("{'type': 'oil_drum', 'x': 6, 'y': 2.5}, {'type': 'oil_drum', 'x': 7.5, 'y': 1.5},"
                    "{'type': 'oil_drum', 'x': 9, 'y': 2.5}, {'type': 'oil_drum', 'x': 15, 'y': 2.5}");
    trial_shoot(trial);
    trial_run(trial, WAIT, SECOND);
    assert_int_equal(trial_count(trial, "oil_drum"), 1);
    trial_end(trial);
}

static void a_bolt_flies_on_through_what_it_kills(void **state)
{
    (void)state;
    Trial *trial = begin_range("{'type': 'sexton', 'x': 6, 'y': 2.5, 'asleep': true},"
                               "{'type': 'sexton', 'x': 8, 'y': 2.5, 'asleep': true}");
    trial_arm(trial, "prism");
    trial_shoot(trial);
    assert_int_equal(trial->world.tally.kills, 2);
    trial_end(trial);
}

static void only_a_bolt_bounces_off_a_mirror(void **state)
{
    (void)state;
    const char *const weapons[] = {"pistol", "prism"};
    for (int i = 0; i < COUNT_OF(weapons); i++) {
        Trial *trial = trial_begin("{'grid': ['#MMMMMM#', '#......#', '#@.#s..#', '########'],"
                                   "'legend': {'M': {'wall': 'mirror_frame', 'mirror': true},"
                                   "'s': {'thing': {'type': 'sexton', 'asleep': true}}}}");
        trial_arm(trial, weapons[i]);
        trial->player->angle = 315;
        trial_shoot(trial);
        assert_int_equal(trial->world.tally.kills, i);
        trial_end(trial);
    }
}

static bool shoots_through(const char *cell, const char *weapon)
{
    char json[256];
    snprintf(json, sizeof json,
             "{'grid': ['#########', '#@...W.s#', '#########'],"
             "'legend': {'W': {%s}, 's': {'thing': {'type': 'sexton', 'asleep': true}}}}",
             cell);
    Trial *trial = trial_begin(json);
    trial_arm(trial, weapon);
    trial_shoot(trial);
    const bool hit = trial->seen[EVENT_HIT] > 0;
    trial_end(trial);
    return hit;
}

static void doors_and_glass_stop_the_fastest_shots_but_a_grate_does_not(void **state)
{
    (void)state;
    const char *const weapons[] = {"pistol", "prism", "mortar"};
    for (int i = 0; i < COUNT_OF(weapons); i++) {
        assert_false(shoots_through("'door': 'door'", weapons[i]));
        assert_false(shoots_through("'window': 'glass_plain'", weapons[i]));
        assert_true(shoots_through("'window': 'grate', 'stops_bullets': false", weapons[i]));
    }
}

static void pickups_are_left_until_they_are_of_use(void **state)
{
    (void)state;
    Trial *trial = begin_range("{'type': 'medkit', 'x': 1.5, 'y': 2.5}, {'type': 'elixir', 'x': 4, 'y': 2.5},"
                               "{'type': 'shotgun', 'x': 5, 'y': 2.5}, {'type': 'coins', 'x': 6, 'y': 2.5}");
    trial_run(trial, WAIT, 1);
    assert_int_equal(trial_count(trial, "medkit"), 1);
    trial->inventory->health = 90;
    trial_run(trial, WAIT, 1);
    assert_int_equal(trial->inventory->health, 100);
    trial_run(trial, RUN, 2 * SECOND);
    assert_int_equal(trial->inventory->health, 200);
    assert_int_equal(trial->inventory->weapon_slot, 3);
    assert_int_equal(trial->inventory->ammo[AMMO_SHELLS], 8);
    assert_int_equal(trial->seen[EVENT_PICKUP], 4);
    assert_true(trial->world.tally.treasures == 1 && trial->world.totals.treasures == 1);
    trial_end(trial);
}

static void nothing_is_picked_up_through_glass(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['#####', '#@W.#', '#####'], 'legend': {'W': {'window': 'glass_plain'}},"
                    "'things': [{'type': 'brass_key', 'x': 2.6, 'y': 1.5}]}");
    trial_run(trial, RUN, SECOND);
    assert_int_equal(trial->inventory->keys, 0);
    trial_end(trial);
}

static Inventory after_burning(Difficulty difficulty, int armour)
{
    const Inventory carried = {.health = 100, .armour = armour, .weapons = 2, .weapon_slot = 1, .keys = 2};
    Trial *trial = trial_begin_with("{'grid': ['###', '#@#', '###'], 'defaults': {'damage': 20},"
                                    "'things': [{'type': 'shells', 'x': 1.5, 'y': 1.5},"
                                    "{'type': 'oil', 'x': 1.5, 'y': 1.5, 'difficulty': 'hard'}]}",
                                    (WorldOptions){.difficulty = difficulty, .inventory = &carried});
    trial_run(trial, WAIT, 2 * SECOND);
    const Inventory inventory = *trial->inventory;
    trial_end(trial);
    return inventory;
}

static void armour_takes_half_of_each_wound_while_it_lasts(void **state)
{
    (void)state;
    assert_int_equal(after_burning(DIFFICULTY_NORMAL, 100).health, 80);
    assert_int_equal(after_burning(DIFFICULTY_NORMAL, 100).armour, 80);
    assert_int_equal(after_burning(DIFFICULTY_NORMAL, 7).health, 67);
}

static void difficulty_changes_wounds_supplies_and_what_is_placed(void **state)
{
    (void)state;
    const int health[] = {80, 60, 56, 40};
    const int shells[] = {6, 4, 5, 5};
    const int oil[] = {0, 0, 3, 4};
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT; difficulty++) {
        const Inventory inventory = after_burning(difficulty, 0);
        assert_int_equal(inventory.health, health[difficulty]);
        assert_int_equal(inventory.ammo[AMMO_SHELLS], shells[difficulty]);
        assert_int_equal(inventory.ammo[AMMO_OIL], oil[difficulty]);
        assert_int_equal(inventory.keys, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_player_starts_with_the_snuffer_and_a_loaded_pistol_in_hand),
        cmocka_unit_test(each_gun_is_best_at_something),
        cmocka_unit_test(aim_follows_the_crosshair_up),
        cmocka_unit_test(a_level_shot_finds_a_mite_on_the_floor),
        cmocka_unit_test(an_empty_weapon_gives_way_to_the_best_that_is_loaded),
        cmocka_unit_test(a_blast_fades_with_distance_and_is_stopped_by_walls),
        cmocka_unit_test(oil_drums_set_each_other_off),
        cmocka_unit_test(a_bolt_flies_on_through_what_it_kills),
        cmocka_unit_test(only_a_bolt_bounces_off_a_mirror),
        cmocka_unit_test(doors_and_glass_stop_the_fastest_shots_but_a_grate_does_not),
        cmocka_unit_test(pickups_are_left_until_they_are_of_use),
        cmocka_unit_test(nothing_is_picked_up_through_glass),
        cmocka_unit_test(armour_takes_half_of_each_wound_while_it_lasts),
        cmocka_unit_test(difficulty_changes_wounds_supplies_and_what_is_placed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
