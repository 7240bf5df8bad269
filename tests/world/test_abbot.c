/* The campaign's last fight. */
#include "trial.h"

#include "gloamgate/platform/file.h"

enum { PHASES = 3, RIVETER = 4 };

typedef struct Fight {
    Trial *trial;
    Thing *abbot;
} Fight;

static void shoot_at_abbot(Fight fight, int slot)
{
    trial_face(fight.trial, fight.abbot);
    trial_run(fight.trial, (Input){.fire = true, .weapon_slot = slot}, 1);
}

/* Leaves the Abbot one point of health, and takes it from close by. */
static void strike_down(Fight fight)
{
    fight.abbot->health = 1;
    for (int tick = 0; tick < 10 * SECOND && !fight.abbot->dead; tick++) {
        world_place_player(&fight.trial->world, vec3_add(fight.abbot->position, (Vec3){1, 0, 0}), 0, 0);
        shoot_at_abbot(fight, 1);
    }
    assert_true(fight.abbot->dead);
}

/* The player is invulnerable, and carries all that can be carried. */
static Fight begin_phase(int phase)
{
    Trial *trial = memory_make(1, sizeof *trial);
    Diagnostics diagnostics = {0};
    Bytes bytes;
    assert_true(
        file_read(GLOAMGATE_SOURCE_DIR "/maps/campaign/09-the-orrery.json", SIZE_MAX, &bytes, &diagnostics));
    fixture_map(&trial->map, bytes.data);
    free(bytes.data);
    const Inventory all = {
        .health = 200, .armour = 200, .ammo = {0, 240, 50, 40}, .weapons = 0x7E, .weapon_slot = RIVETER};
    trial_start(trial, (WorldOptions){.difficulty = DIFFICULTY_NORMAL, .inventory = &all});
    trial->world.player.invulnerable = true;
    const Fight fight = {trial, trial_thing(trial, "last_abbot", 0)};
    trial_stand(trial, 33.5F, 23.5F, 180);
    trial_run(trial, WAIT, 3 * SECOND);
    while (fight.abbot->phase < phase) {
        strike_down(fight);
        trial_run(trial, WAIT, fight.abbot->pose_length + 1);
    }
    return fight;
}

static void a_player_who_stands_still_loses_in_every_phase(void **state)
{
    (void)state;
    const Vec2 spots[] = {{33.5F, 23.5F}, {30.5F, 17.5F}, {35.5F, 23.5F}};
    for (int round = 0; round < PHASES * COUNT_OF(spots); round++) {
        const Fight fight = begin_phase(round % PHASES);
        World *world = &fight.trial->world;
        const int health = fight.abbot->health;
        trial_stand(fight.trial, spots[round / PHASES].x, spots[round / PHASES].y, 0);
        world->player.invulnerable = false;
        for (int tick = 0; tick < 120 * SECOND && world->outcome == OUTCOME_PLAYING; tick++) {
            world->player.portal_tick = LONG_AGO; /* being knocked through a gate is not standing still */
            shoot_at_abbot(fight, 0);
        }
        assert_int_equal(world->outcome, OUTCOME_DEAD);
        assert_int_equal(fight.abbot->phase, round % PHASES);
        assert_true(fight.abbot->health > health / 2);
        trial_end(fight.trial);
    }
}

static void in_every_phase_a_gate_breaks_the_ward_but_not_for_long_enough_to_win(void **state)
{
    (void)state;
    for (int phase = 0; phase < PHASES; phase++) {
        const Fight fight = begin_phase(phase);
        assert_true(fight.abbot->warded);
        trial_stand(fight.trial, 35.5F, 23.5F, 0);
        trial_run(fight.trial, RUN, SECOND / 3);
        assert_false(fight.abbot->warded);
        const int health = fight.abbot->health;
        for (int tick = 0; tick < 10 * SECOND && !fight.abbot->warded; tick++) {
            world_place_player(&fight.trial->world, vec3_add(fight.abbot->position, (Vec3){1, 0, 0}), 0, 0);
            shoot_at_abbot(fight, RIVETER);
        }
        assert_true(fight.abbot->warded);
        assert_in_range(fight.abbot->health, 1, health - 200);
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
    trial_run(trial, WAIT, fight.abbot->pose_length + 1);
    assert_int_equal(trial->seen[EVENT_HURT], 0);
    assert_true(trial->seen[EVENT_SHAKE] >= shakes + 8);
    assert_true(trial->world.tally.kills > 10);
    for (int thing_id = 0; thing_id < trial->world.thing_count; thing_id++) {
        const Thing *thing = &trial->world.things[thing_id];
        assert_true(!thing->present || thing->dead || thing->ai.mode != AI_HUNTING);
    }
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_player_who_stands_still_loses_in_every_phase),
        cmocka_unit_test(in_every_phase_a_gate_breaks_the_ward_but_not_for_long_enough_to_win),
        cmocka_unit_test(his_last_death_ends_the_fight),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
