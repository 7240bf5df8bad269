/* The campaign's two bosses, each in a plain room. */
#include "trial.h"

#include "gloamgate/platform/file.h"

enum { PHASES = 3, RIVETER = 4 };

typedef struct Fight {
    Trial *trial;
    Thing *boss;
} Fight;

static void shoot_at_boss(Fight fight, int slot)
{
    trial_face(fight.trial, fight.boss);
    trial_run(fight.trial, (Input){.fire = true, .weapon_slot = slot}, 1);
}

/* Leaves the boss one point of health, and takes it from close by. */
static void strike_down(Fight fight)
{
    fight.boss->health = 1;
    for (int tick = 0; tick < 10 * SECOND && !fight.boss->dead; tick++) {
        world_place_player(&fight.trial->world, vec3_add(fight.boss->position, (Vec3){1, 0, 0}), 0, 0);
        shoot_at_boss(fight, 1);
    }
    assert_true(fight.boss->dead);
}

/* The player is invulnerable, and carries all that can be carried. */
static Fight begin_fight(const char *json, const char *kind, int phase)
{
    const Inventory all = {
        .health = 200, .armour = 200, .ammo = {0, 240, 50, 40}, .weapons = 0x7E, .weapon_slot = RIVETER};
    Trial *trial = memory_make(1, sizeof *trial);
    fixture_map(&trial->map, json);
    trial_start(trial, (WorldOptions){.difficulty = DIFFICULTY_NORMAL, .inventory = &all});
    trial->world.player.invulnerable = true;
    const Fight fight = {trial, trial_thing(trial, kind, 0)};
    trial_run(trial, WAIT, 3 * SECOND);
    while (fight.boss->phase < phase) {
        strike_down(fight);
        trial_run(trial, WAIT, fight.boss->pose_length + 1);
    }
    return fight;
}

/* clang-format off */
static const char room[] = JSON(
    "grid": ["#############",
             "#y.........y#",
             "#...........#",
             "#...........#",
             "#....X....@.#",
             "#...........#",
             "#...........#",
             "#y.....x..mm#",
             "#############"],
    "portals": [{"a": {"x": 11, "y": 4, "side": "east"}, "b": {"x": 1, "y": 4, "side": "west"}}],
    "defaults": {"ceiling_height": 3});
/* clang-format on */

static Fight begin_in_room(const char *kind, const char *catalogue, int phase)
{
    Text text = {0};
    text_format(&text,
                "{%s, \"catalogue\": %s, \"legend\": {\"X\": {\"thing\": {\"type\": \"%s\", \"tag\": 1}},"
                " \"y\": {\"thing\": {\"type\": \"waylamp\", \"tag\": 1}}, \"x\": {\"thing\": \"waylamp\"}}}",
                room, catalogue, kind);
    const Fight fight = begin_fight(text.data, kind, phase);
    text_free(&text);
    return fight;
}

/* The warded Abbot is an entry of his level. */
static Fight begin_phase(int phase)
{
    const Files files = file_system();
    JsonFile file;
    assert_true(json_open(&file, GLOAMGATE_SOURCE_DIR "/maps/campaign/09-the-orrery.json", &files,
                          &(Diagnostics){0}));
    Text catalogue = {0};
    json_print_compact(&catalogue, json_get(file.root, "catalogue"));
    const Fight fight = begin_in_room("last_abbot", catalogue.data, phase);
    text_free(&catalogue);
    json_close(&file);
    return fight;
}

static void a_player_who_stands_still_loses_in_every_phase(void **state)
{
    (void)state;
    const Vec2 spots[] = {{9.5F, 4.5F}, {6.5F, 1.5F}, {11.5F, 4.5F}};
    for (int round = 0; round < PHASES * COUNT_OF(spots); round++) {
        const Fight fight = begin_phase(round % PHASES);
        World *world = &fight.trial->world;
        const int health = fight.boss->health;
        trial_stand(fight.trial, spots[round / PHASES].x, spots[round / PHASES].y, 0);
        world->player.invulnerable = false;
        for (int tick = 0; tick < 120 * SECOND && world->outcome == OUTCOME_PLAYING; tick++) {
            world->player.portal_tick = LONG_AGO; /* being knocked through a gate is not standing still */
            shoot_at_boss(fight, 0);
        }
        assert_int_equal(world->outcome, OUTCOME_DEAD);
        assert_int_equal(fight.boss->phase, round % PHASES);
        assert_true(fight.boss->health > health / 2);
        trial_end(fight.trial);
    }
}

static void in_every_phase_a_gate_breaks_the_ward_but_not_for_long_enough_to_win(void **state)
{
    (void)state;
    for (int phase = 0; phase < PHASES; phase++) {
        const Fight fight = begin_phase(phase);
        assert_true(fight.boss->warded);
        trial_stand(fight.trial, 11.5F, 4.5F, 0);
        trial_run(fight.trial, RUN, SECOND / 3);
        assert_false(fight.boss->warded);
        const int health = fight.boss->health;
        for (int tick = 0; tick < 10 * SECOND && !fight.boss->warded; tick++) {
            world_place_player(&fight.trial->world, vec3_add(fight.boss->position, (Vec3){1, 0, 0}), 0, 0);
            shoot_at_boss(fight, RIVETER);
        }
        assert_true(fight.boss->warded);
        assert_in_range(fight.boss->health, 1, health - 200);
        trial_end(fight.trial);
    }
}

static void his_last_death_ends_the_fight(void **state)
{
    (void)state;
    const Fight fight = begin_phase(PHASES - 1);
    Trial *trial = fight.trial;
    trial_run(trial, WAIT, 3 * SECOND);
    strike_down(fight);
    trial->world.player.invulnerable = false;
    const int shakes = trial->seen[EVENT_SHAKE];
    trial_run(trial, WAIT, fight.boss->pose_length + 1);
    assert_int_equal(trial->seen[EVENT_HURT], 0);
    assert_true(trial->seen[EVENT_SHAKE] >= shakes + 8);
    assert_int_equal(trial->world.tally.kills, trial->world.totals.kills);
    for (int thing_id = 0; thing_id < trial->world.thing_count; thing_id++) {
        const Thing *thing = &trial->world.things[thing_id];
        assert_true(!thing->present || thing->dead || thing->ai.mode != AI_HUNTING);
    }
    trial_end(trial);
}

enum { WARD_LAMPS = 3 };

static void light_the_lamps(Fight fight)
{
    const Vec2 spots[WARD_LAMPS] = {{1.5F, 2.2F}, {11.5F, 2.2F}, {1.5F, 6.8F}};
    for (int i = 0; i < WARD_LAMPS; i++) {
        assert_true(fight.boss->warded);
        trial_stand(fight.trial, spots[i].x, spots[i].y, spots[i].y < 4 ? 270 : 90);
        trial_use(fight.trial);
    }
    assert_false(fight.boss->warded);
}

static void each_phase_of_the_occulter_puts_out_its_lamps_which_count_once(void **state)
{
    (void)state;
    const Fight fight = begin_in_room("occulter", "{}", 0);
    Trial *trial = fight.trial;
    for (int phase = 0; phase < PHASES; phase++) {
        assert_int_equal(world_ward_lamps(&trial->world, fight.boss).lit, 0);
        light_the_lamps(fight);
        trial_run(trial, WAIT, 13 * SECOND);
        assert_int_equal(world_ward_lamps(&trial->world, fight.boss).lit, WARD_LAMPS - (phase > 0));
        assert_int_equal(fight.boss->warded, phase > 0);
        strike_down(fight);
        trial_run(trial, WAIT, fight.boss->pose_length + 2);
    }
    assert_true(fight.boss->spent);
    assert_int_equal(trial->world.tally.lamps, WARD_LAMPS);
    assert_int_equal(trial->seen[EVENT_CHECKPOINT], WARD_LAMPS);
    trial_end(trial);
}

static void standing_still_loses_to_the_occulter_even_with_its_lamps_lit(void **state)
{
    (void)state;
    for (int phase = 0; phase < PHASES; phase++) {
        const Fight fight = begin_in_room("occulter", "{}", phase);
        World *world = &fight.trial->world;
        light_the_lamps(fight);
        trial_stand(fight.trial, 9.5F, 2.5F, 0);
        world->player.invulnerable = false;
        for (int tick = 0; tick < 120 * SECOND && world->outcome == OUTCOME_PLAYING; tick++) {
            shoot_at_boss(fight, 0);
        }
        assert_int_equal(world->outcome, OUTCOME_DEAD);
        assert_false(fight.boss->spent);
        trial_end(fight.trial);
    }
}

/* The room's portal joins its east and west walls, so a shot away from the boss meets its back. */
static int pistol_damage_at(float angle)
{
    const Fight fight = begin_in_room("occulter", JSON({"things" : {"occulter" : {"speed" : 0}}}), 0);
    light_the_lamps(fight);
    trial_arm(fight.trial, "pistol");
    trial_stand(fight.trial, 8.5F, 4.5F, angle);
    trial_run(fight.trial, WAIT, SECOND);
    trial_stand(fight.trial, 8.5F, 4.5F, angle);
    const int health = fight.boss->health;
    trial_shoot(fight.trial);
    const int damage = health - fight.boss->health;
    trial_end(fight.trial);
    return damage;
}

static void a_shot_through_a_portal_gets_behind_the_occulters_armour(void **state)
{
    (void)state;
    assert_int_equal(pistol_damage_at(180), 7);
    assert_int_equal(pistol_damage_at(0), 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_phase_of_the_occulter_puts_out_its_lamps_which_count_once),
        cmocka_unit_test(standing_still_loses_to_the_occulter_even_with_its_lamps_lit),
        cmocka_unit_test(a_shot_through_a_portal_gets_behind_the_occulters_armour),

        cmocka_unit_test(a_player_who_stands_still_loses_in_every_phase),
        cmocka_unit_test(in_every_phase_a_gate_breaks_the_ward_but_not_for_long_enough_to_win),
        cmocka_unit_test(his_last_death_ends_the_fight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
