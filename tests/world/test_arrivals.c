/* What comes into a level: the player's start kit, reinforcements, and an arena's waves. */
#include "trial.h"

#include "gloamgate/world/snapshot.h"

#include <string.h>

static const char ambush[] =
    "{'grid': ['@t...x.d'], 'legend': {'t': {'trigger': {'open': 'a'}}, 'd': {'door': true, 'tag': 'gate', "
    "'slides': 'south'},"
    " 'x': {'thing': {'type': 'sexton', 'tag': 'a', 'absent': true, 'delay': 1, 'then': {'open': 'gate'}}}}}";

static const char arena[] =
    "{'grid': ['@..+....x', '.........', 'k.......x'], 'legend': {'x': {'thing': 'spawn_point'},"
    " '+': {'thing': {'type': 'shells', 'every': 2}}, 'k': {'thing': {'type': 'prism', 'wave': 2}}},"
    " 'waves': {'monsters': [{'type': 'post', 'cost': 2}, {'type': 'mite', 'from': 9}],"
    " 'budget': 4, 'growth': 2, 'pause': 1, 'patience': 20},"
    " 'catalogue': {'things': {'post': {'role': 'monster', 'health': 1, 'speed': 0}}}}";

static void expect_a_save_to_go_on_alike(Trial *trial, int ticks)
{
    Json *json = world_save(&trial->world, json_add_object(NULL, NULL));
    Text text = {0};
    json_print_compact(&text, json);
    Diagnostics diagnostics = {0};
    JsonFile file;
    World copy;
    assert_true(json_parse(&file, "save", text.data, text.size, &diagnostics));
    assert_true(world_load(&copy, &trial->map, &file, file.root));
    trial_run(trial, WAIT, ticks);
    for (int tick = 0; tick < ticks; tick++) {
        world_tick(&copy, &WAIT, &trial->events);
    }
    assert_int_equal(world_hash(&copy), world_hash(&trial->world));
    world_free(&copy);
    json_close(&file);
    json_free(json);
    text_free(&text);
}

static void a_start_kit_makes_up_what_was_not_carried_in(void **state)
{
    (void)state;
    const char *map = "{'grid': ['@.'], 'start_with': ['portal_lantern', 'shotgun', 'shells', 'bullets']}";
    const Inventory carried = {.health = 30, .ammo = {0, 90, 2, 0}, .weapons = 1 << 2, .weapon_slot = 2};
    for (int fresh = 0; fresh < 2; fresh++) {
        Trial *trial = trial_begin_with(map, (WorldOptions){.inventory = fresh ? NULL : &carried});
        assert_true(trial->inventory->lantern && inventory_has_weapon(trial->inventory, 3));
        assert_int_equal(trial->inventory->ammo[AMMO_SHELLS], 12);
        assert_int_equal(trial->inventory->ammo[AMMO_BULLETS], fresh ? 40 : 90);
        assert_int_equal(trial->inventory->health, fresh ? 100 : 30);
        trial_end(trial);
    }
}

static void an_absent_monster_is_out_of_play_until_after_its_warning(void **state)
{
    (void)state;
    Trial *trial = trial_begin(ambush);
    const Thing *sexton = trial_thing(trial, "sexton", 0);
    trial_run(trial, FIRE, 3 * SECOND);
    assert_int_equal(trial->seen[EVENT_HIT] + trial->seen[EVENT_HURT], 0);
    assert_int_equal(trial->world.totals.kills, 1);
    expect_a_save_to_go_on_alike(trial, 1);
    trial_stand(trial, 1.5F, 0.5F, 0);
    trial_run(trial, WAIT, SECOND + 1);
    assert_true(trial_heard(trial, "arrival"));
    expect_a_save_to_go_on_alike(trial, ARRIVAL_WARNING_TICKS - 1);
    assert_false(world_is_solid(&trial->world, sexton));
    trial_run(trial, WAIT, 1);
    assert_int_equal(sexton->ai.mode, AI_HUNTING);
    for (int tick = 0; tick < 10 * SECOND; tick++) {
        trial_face(trial, sexton);
        trial_run(trial, FIRE, 1);
    }
    assert_int_equal(trial->world.tally.kills, 1);
    assert_true(trial_cell(trial, 7, 0)->slide > 0.9F);
    trial_end(trial);
}

static void it_never_arrives_inside_a_body(void **state)
{
    (void)state;
    Trial *trial = trial_begin(ambush);
    const Thing *sexton = trial_thing(trial, "sexton", 0);
    trial_stand(trial, 1.5F, 0.5F, 0);
    trial_run(trial, WAIT, 1);
    trial_stand(trial, 5.5F, 0.5F, 0);
    for (int tick = 0; tick < 10 * SECOND && !thing_has_arrived(sexton); tick++) {
        trial_run(trial, WAIT, 1);
    }
    assert_true(thing_has_arrived(sexton));
    assert_true(vec3_length(vec3_sub(sexton->position, trial->player->position)) >=
                PLAYER_RADIUS + world_thing_radius(&trial->world, sexton));
    trial_end(trial);
}

static void shoot_until_the_wave_ends(Trial *trial)
{
    const World *world = &trial->world;
    for (int tick = 0; tick < 15 * SECOND && world->waves.fighting; tick++) {
        for (const Thing *thing = world->things; thing < world->things + world->thing_count; thing++) {
            if (thing != trial->player && world_is_solid(world, thing)) {
                trial_face(trial, thing);
            }
        }
        trial_run(trial, FIRE, 1);
    }
}

static void waves_grow_score_and_bring_supplies(void **state)
{
    (void)state;
    Trial *trial = trial_begin(arena);
    const WaveState *waves = &trial->world.waves;
    trial_stand(trial, 3.5F, 0.5F, 0);
    trial_run(trial, WAIT, SECOND);
    trial_stand(trial, 1.5F, 1.5F, 0);
    assert_int_equal(waves->number, 1);
    assert_int_equal(trial_count(trial, "prism") + trial_count(trial, "shells"), 0);
    expect_a_save_to_go_on_alike(trial, SECOND / 4);
    shoot_until_the_wave_ends(trial);
    assert_int_equal(waves->score, 2 * 20 + 50);
    assert_int_equal(trial_count(trial, "prism"), 1);
    assert_int_equal(trial_count(trial, "shells"), 0);
    expect_a_save_to_go_on_alike(trial, 2 * SECOND);
    shoot_until_the_wave_ends(trial);
    assert_int_equal(waves->score, 5 * 20 + 50 + 100);
    assert_int_equal(trial->world.tally.kills, 5);
    assert_int_equal(trial_count(trial, "shells"), 1);
    trial_end(trial);
}

static void a_wave_that_is_not_cleared_gives_no_bonus_and_holds_up_no_other(void **state)
{
    (void)state;
    Trial *trial = trial_begin(arena);
    trial_run(trial, WAIT, 25 * SECOND);
    assert_int_equal(trial->world.waves.number, 2);
    assert_int_equal(trial->world.waves.score, 0);
    trial_end(trial);
}

static void a_shut_door_says_what_works_it(void **state)
{
    static const char *const cases[][2] = {
        {"sexton", "guards"}, {"waylamp", "lamp"}, {"medkit", "somewhere else"}};
    (void)state;
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char json[256];
        snprintf(json, sizeof json,
                 "{'grid': ['@d.', '###', 'k..'], 'legend': {'d': {'door': true, 'tag': 't'}, 'k': {'thing': "
                 "{'type': '%s', 'then': {'open': 't'}}}}}",
                 cases[i][0]);
        Trial *trial = trial_begin(json);
        trial_use(trial);
        assert_non_null(strstr(trial->last[EVENT_MESSAGE].text, cases[i][1]));
        trial_end(trial);
    }
}

static void a_burning_lamp_is_put_out_and_can_change_the_sky_and_the_music(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['@y'], 'legend': {'y': {'thing': {'type': 'waylamp', 'burning': true,"
                    " 'then': {'sky': 'sky_dawn', 'music': 'ending', 'ambience': 'ambience_dawn'}}}}}");
    const World *world = &trial->world;
    assert_true(trial_thing(trial, "waylamp", 0)->lit);
    trial_use(trial);
    assert_false(trial_thing(trial, "waylamp", 0)->lit);
    assert_int_equal(world_use(world).type, USE_NOTHING);
    assert_int_equal(world->totals.lamps + world->tally.lamps + trial->seen[EVENT_CHECKPOINT], 0);
    assert_string_equal(catalogue_name(&trial->map.catalogue, SECTION_MUSIC, world_music(world)), "ending");
    assert_string_equal(catalogue_name(&trial->map.catalogue, SECTION_SOUNDS, world_ambience(world)),
                        "ambience_dawn");
    assert_string_equal(catalogue_name(&trial->map.catalogue, SECTION_TEXTURES,
                                       trial->map.actions.items[world->sky_action].sky),
                        "sky_dawn");
    expect_a_save_to_go_on_alike(trial, 1);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_start_kit_makes_up_what_was_not_carried_in),
        cmocka_unit_test(an_absent_monster_is_out_of_play_until_after_its_warning),
        cmocka_unit_test(it_never_arrives_inside_a_body),
        cmocka_unit_test(waves_grow_score_and_bring_supplies),
        cmocka_unit_test(a_wave_that_is_not_cleared_gives_no_bonus_and_holds_up_no_other),
        cmocka_unit_test(a_shut_door_says_what_works_it),
        cmocka_unit_test(a_burning_lamp_is_put_out_and_can_change_the_sky_and_the_music),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
