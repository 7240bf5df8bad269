#include "trial.h"

static const char *const MONSTERS[] = {"mite",    "sexton", "thurifer",      "moth",       "shade",  "oculus",
                                       "bulwark", "abbot",  "abbot_unbound", "mirrorling", "ostiary"};

/* The player stands at 2.5, 5.5. */
static Trial *begin_court(const char *things)
{
    char json[1536];
    snprintf(json, sizeof json,
             "{'grid': ['##############', '#............#', '#............#', '#............#',"
             "'#............#', '#.@..........#', '#............#', '#............#', '#............#',"
             "'#............#', '##############'], 'defaults': {'ceiling_height': 3}, 'things': [%s]}",
             things);
    return trial_begin(json);
}

static Trial *begin_duel(const char *kind)
{
    char things[128];
    snprintf(things, sizeof things, "{'type': '%s', 'x': 8.5, 'y': 5.5, 'angle': 180}", kind);
    return begin_court(things);
}

static void run_until_pose(Trial *trial, const Thing *monster, Pose pose)
{
    for (int tick = 0; monster->pose != pose; tick++) {
        assert_true(tick < 15 * SECOND);
        trial_run(trial, WAIT, 1);
    }
}

static void every_monster_winds_up_before_it_strikes_and_hurts_a_player_who_stands_still(void **state)
{
    (void)state;
    for (int i = 0; i < COUNT_OF(MONSTERS); i++) {
        Trial *trial = begin_duel(MONSTERS[i]);
        const Thing *monster = trial_thing(trial, MONSTERS[i], 0);
        run_until_pose(trial, monster, POSE_WINDUP);
        assert_true(monster->pose_length >= SECOND / 3);
        trial_run(trial, WAIT, monster->pose_length - 1);
        assert_int_equal(trial->seen[EVENT_SHOT], 0);
        trial_run(trial, WAIT, 1);
        assert_int_equal(monster->pose, POSE_ATTACK);
        trial_run(trial, WAIT, 8 * SECOND);
        assert_true(trial->seen[EVENT_HURT] > 0);
        trial_end(trial);
    }
}

static void a_sidestep_at_the_end_of_the_wind_up_dodges_every_first_attack(void **state)
{
    (void)state;
    for (int i = 0; i < 7; i++) {
        Trial *trial = begin_duel(MONSTERS[i]);
        const Thing *monster = trial_thing(trial, MONSTERS[i], 0);
        run_until_pose(trial, monster, POSE_WINDUP);
        trial_face(trial, monster);
        trial_run(trial, WAIT, monster->pose_length - SECOND / 4);
        trial_run(trial, (Input){.strafe = 1, .run = true}, 3 * SECOND / 4);
        if (trial->seen[EVENT_HURT] > 0) {
            fail_msg("the %s could not be dodged", MONSTERS[i]);
        }
        trial_end(trial);
    }
}

static void a_monster_flinches_dies_drops_and_stops_blocking(void **state)
{
    (void)state;
    Trial *trial = begin_duel("sexton");
    const Thing *sexton = trial_thing(trial, "sexton", 0);
    bool flinched = false;
    for (int shots = 0; shots < 2; shots++) {
        assert_false(sexton->dead);
        trial_face(trial, sexton);
        trial_run(trial, FIRE, 1);
        assert_int_equal(sexton->hurt_tick, trial->world.tick);
        flinched |= sexton->pose == POSE_PAIN;
        trial_run(trial, WAIT, SECOND / 3);
    }
    trial_run(trial, WAIT, 2 * SECOND);
    assert_true(flinched && sexton->dead && !sexton->active && !world_is_solid(&trial->world, sexton));
    assert_int_equal(trial_count(trial, "bullets"), 1);
    assert_true(trial->world.tally.kills == 1 && trial->world.totals.kills == 1);
    trial_end(trial);
}

static void noise_wakes_the_watchful_but_not_an_ambush_or_a_sleeper(void **state)
{
    (void)state;
    Trial *trial =
        trial_begin("{'grid': ['#########', '#@...D.s#', '#.#######', '#.s.a.z.#', '#########'],"
                    "'legend': {'s': {'thing': 'sexton'}, 'a': {'thing': {'type': 'shade', 'ambush': true}},"
                    "'z': {'thing': {'type': 'mite', 'asleep': true}}}}");
    trial_run(trial, FIRE, 1);
    assert_int_equal(trial_thing(trial, "sexton", 0)->ai.mode, AI_WAITING);
    assert_int_equal(trial_thing(trial, "sexton", 1)->ai.mode, AI_HUNTING);
    assert_int_equal(trial_thing(trial, "shade", 0)->ai.mode, AI_WAITING);
    trial_stand(trial, 1.5F, 3.5F, 0);
    trial_run(trial, WAIT, SECOND / 4);
    assert_int_equal(trial_thing(trial, "shade", 0)->ai.mode, AI_HUNTING);
    assert_int_equal(trial_thing(trial, "mite", 0)->ai.mode, AI_ASLEEP);
    trial_end(trial);
}

static void a_monster_does_not_see_behind_it_and_the_snuffer_is_silent(void **state)
{
    (void)state;
    Trial *trial = begin_court("{'type': 'sexton', 'x': 8.5, 'y': 5.5, 'angle': 0}");
    trial_arm(trial, "snuffer");
    trial_run(trial, FIRE, SECOND);
    assert_int_equal(trial_thing(trial, "sexton", 0)->ai.mode, AI_WAITING);
    trial_end(trial);
}

static void a_patrol_walks_round_its_loop(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['########', '#p...#@#', '#.##.###', '#....###', '########'],"
                               "'legend': {'p': {'thing': {'type': 'sexton', 'patrol': true, 'angle': 0}}}}");
    unsigned corners = 0;
    for (int tick = 0; tick < 20 * SECOND; tick++) {
        trial_run(trial, WAIT, 1);
        const Vec3 at = trial_thing(trial, "sexton", 0)->position;
        corners |= 1U << ((at.x > 3) + 2 * (at.y > 2.5F));
    }
    assert_int_equal(corners, 15);
    trial_end(trial);
}

/* Whether a monster that is set on the player gets past the cell X to strike. */
static bool gets_past(const char *kind, const char *cell, bool way_round)
{
    char json[768];
    snprintf(
        json, sizeof json,
        "{'grid': ['#########', '#@..X..m#', '%s', '%s', '#########'],"
        "'defaults': {'ceiling_height': 2}, 'legend': {'X': {%s},"
        "'m': {'thing': {'type': '%s', 'tag': 'm'}}, '@': {'thing': 'player', 'trigger': {'open': 'm'}}},"
        "'catalogue': {'things': {'biting_moth': {'like': 'mite', 'habits': {'hover': 0.4}}}}}",
        way_round ? "###.#.###" : "#########", way_round ? "###...###" : "#########", cell, kind);
    Trial *trial = trial_begin(json);
    const Thing *monster = trial_thing(trial, kind, 0);
    for (int tick = 0; tick < 8 * SECOND; tick++) {
        trial_run(trial, WAIT, 1);
        assert_true(monster->position.z >= 0);
    }
    const bool struck = trial->seen[EVENT_HURT] > 0;
    trial_end(trial);
    return struck;
}

static void monsters_open_only_plain_doors(void **state)
{
    (void)state;
    assert_true(gets_past("shade", "'door': 'door'", false));
    assert_false(gets_past("shade", "'door': 'door', 'lock': 'brass'", false));
    assert_false(gets_past("mite", "'door': 'door'", false));
}

static void walkers_climb_stairs_and_go_round_what_they_cannot_cross(void **state)
{
    (void)state;
    const char *const barriers[] = {"'floor_height': -1", "'damage': 10", "'floor_height': 0.375",
                                    "'window': 'glass_plain'", "'thing': 'sarcophagus'"};
    assert_true(gets_past("shade", "'floor_height': 0.25", false));
    for (int i = 0; i < COUNT_OF(barriers); i++) {
        assert_false(gets_past("shade", barriers[i], false));
        assert_true(gets_past("shade", barriers[i], true));
    }
}

static void a_gunner_goes_round_glass_that_it_cannot_shoot_through(void **state)
{
    (void)state;
    assert_true(gets_past("sexton", "'window': 'glass_plain'", true));
}

static void flyers_cross_pits_and_ledges(void **state)
{
    (void)state;
    assert_true(gets_past("biting_moth", "'floor_height': -3", false));
    assert_true(gets_past("biting_moth", "'floor_height': 1", false));
    assert_true(gets_past("biting_moth", "'ceiling_height': 0.5", false));
}

static void a_swarm_spreads_out_round_the_player(void **state)
{
    (void)state;
    Trial *trial = begin_court("{'type': 'mite', 'x': 7, 'y': 5.5}, {'type': 'mite', 'x': 8, 'y': 5.5},"
                               "{'type': 'mite', 'x': 9, 'y': 5.5}, {'type': 'mite', 'x': 10, 'y': 5.5},"
                               "{'type': 'mite', 'x': 11, 'y': 5.5}");
    trial->world.player.invulnerable = true;
    trial->player->angle = 180;
    trial_shoot(trial);
    unsigned arrived = 0;
    for (int tick = 0; tick < 8 * SECOND; tick++) {
        trial_run(trial, WAIT, 1);
        for (int i = 0; i < 5; i++) {
            const Vec3 offset = vec3_sub(trial_thing(trial, "mite", i)->position, trial->player->position);
            arrived |= (unsigned)(vec3_length(offset) < 0.8F) << i;
        }
    }
    assert_int_equal(arrived, 0x1F);
    assert_int_equal(trial->inventory->health, 100);
    trial_end(trial);
}

static void a_monster_hit_by_another_kind_turns_on_it(void **state)
{
    (void)state;
    Trial *trial = trial_begin("{'grid': ['##########', '#@...s..o#', '##########'],"
                               "'legend': {'s': {'thing': {'type': 'thurifer', 'asleep': true}},"
                               "'o': {'thing': {'type': 'sexton', 'angle': 180}}}}");
    const Thing *sexton = trial_thing(trial, "sexton", 0);
    trial_run(trial, WAIT, 2 * SECOND);
    assert_ptr_equal(&trial->world.things[trial_thing(trial, "thurifer", 0)->ai.target], sexton);
    trial_run(trial, WAIT, 10 * SECOND);
    assert_int_equal(trial->world.tally.kills, 1);
    trial_run(trial, WAIT, 8 * SECOND);
    assert_true(trial->seen[EVENT_HURT] > 0);
    trial_end(trial);
}

static int wound_to_bulwark(int facing, const char *weapon)
{
    char things[128];
    snprintf(things, sizeof things, "{'type': 'bulwark', 'x': 6.5, 'y': 5.5, 'angle': %d, 'asleep': true}",
             facing);
    Trial *trial = begin_court(things);
    trial_arm(trial, weapon);
    trial_shoot(trial);
    const Thing *bulwark = trial_thing(trial, "bulwark", 0);
    const int wound = world_kind(&trial->world, bulwark)->health - bulwark->health;
    trial_end(trial);
    return wound;
}

static void a_shield_must_be_flanked_blasted_or_pierced(void **state)
{
    (void)state;
    assert_int_equal(wound_to_bulwark(180, "shotgun"), 0);
    assert_true(wound_to_bulwark(90, "shotgun") > 50);
    assert_true(wound_to_bulwark(180, "mortar") > 50);
    assert_true(wound_to_bulwark(180, "prism") > 50);
}

static void the_last_of_a_tagged_group_sets_off_its_action(void **state)
{
    (void)state;
    Trial *trial =
        begin_court("{'type': 'mite', 'x': 5, 'y': 5.5, 'asleep': true, 'tag': 'g', 'then': {'exit': true}},"
                    "{'type': 'mite', 'x': 9, 'y': 5.5, 'asleep': true, 'tag': 'g'}");
    for (int kills = 1; kills <= 2; kills++) {
        assert_int_equal(trial->world.outcome, OUTCOME_PLAYING);
        trial_shoot(trial);
        trial_run(trial, WAIT, SECOND);
        assert_int_equal(trial->world.tally.kills, kills);
    }
    assert_int_equal(trial->world.outcome, OUTCOME_EXITED);
    trial_end(trial);
}

static void the_boss_uses_several_attacks_in_each_phase_and_counts_once(void **state)
{
    (void)state;
    Trial *trial = begin_court("{'type': 'abbot', 'x': 9, 'y': 5.5, 'angle': 180,"
                               "'then': [{'message': 'It rises'}, {'exit': true}]}");
    trial->world.player.invulnerable = true;
    Thing *boss = trial_thing(trial, "abbot", 0);
    for (int phase = 0; phase < 2; phase++) {
        assert_int_equal(trial->seen[EVENT_MESSAGE], phase);
        assert_int_equal(trial->world.tally.kills, 0);
        unsigned used = 0;
        for (int tick = 0; tick < 45 * SECOND; tick++) {
            trial_run(trial, WAIT, 1);
            used |= boss->pose == POSE_ATTACK ? 1U << boss->ai.attack : 0;
            assert_true(trial_count(trial, "mite") <= 6);
        }
        assert_int_equal(used & 7, 7);
        trial_arm(trial, "prism");
        for (int tick = 0; boss->phase == phase && trial->world.outcome == OUTCOME_PLAYING; tick++) {
            assert_true(tick < 120 * SECOND);
            trial->inventory->ammo[AMMO_OIL] = 1;
            trial_face(trial, boss);
            trial_run(trial, FIRE, 1);
        }
    }
    assert_int_equal(trial->world.outcome, OUTCOME_EXITED);
    assert_int_equal(trial->world.tally.kills, 1);
    trial_end(trial);
}

static void things_at_rest_are_neither_ticked_nor_listed_as_changed(void **state)
{
    (void)state;
    Trial *trial = begin_court("{'type': 'sexton', 'x': 9, 'y': 2}, {'type': 'urn', 'x': 9, 'y': 8}");
    trial_run(trial, WAIT, 2);
    assert_false(trial_thing(trial, "sexton", 0)->active || trial_thing(trial, "urn", 0)->active);
    assert_int_equal(trial->world.changes.thing_ids.count, 1);
    assert_int_equal(trial->world.changes.thing_ids.items[0], trial->world.player.thing_id);
    trial_end(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_monster_winds_up_before_it_strikes_and_hurts_a_player_who_stands_still),
        cmocka_unit_test(a_sidestep_at_the_end_of_the_wind_up_dodges_every_first_attack),
        cmocka_unit_test(a_monster_flinches_dies_drops_and_stops_blocking),
        cmocka_unit_test(noise_wakes_the_watchful_but_not_an_ambush_or_a_sleeper),
        cmocka_unit_test(a_monster_does_not_see_behind_it_and_the_snuffer_is_silent),
        cmocka_unit_test(a_patrol_walks_round_its_loop),
        cmocka_unit_test(monsters_open_only_plain_doors),
        cmocka_unit_test(walkers_climb_stairs_and_go_round_what_they_cannot_cross),
        cmocka_unit_test(a_gunner_goes_round_glass_that_it_cannot_shoot_through),
        cmocka_unit_test(flyers_cross_pits_and_ledges),
        cmocka_unit_test(a_swarm_spreads_out_round_the_player),
        cmocka_unit_test(a_monster_hit_by_another_kind_turns_on_it),
        cmocka_unit_test(a_shield_must_be_flanked_blasted_or_pierced),
        cmocka_unit_test(the_last_of_a_tagged_group_sets_off_its_action),
        cmocka_unit_test(the_boss_uses_several_attacks_in_each_phase_and_counts_once),
        cmocka_unit_test(things_at_rest_are_neither_ticked_nor_listed_as_changed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
