/* Each of the novice's failings, measured against the expert in the same fight. */
#include "playing.h"

#include "gloamgate/map/player_metrics.h"

enum { SEEDS = 8 };

/* clang-format off */
static const char hall[] = JSON({"grid": ["...........x...###",
                                          "...............###",
                                          "@==........x...T.E",
                                          "...............###",
                                          "...........x...###"],
    "defaults": {"ceiling_height": 3},
    "legend": {"T": {"door": true, "tag": "door"}, "=": {"thing": "bullet_box"},
               "x": {"thing": {"type": "thurifer", "angle": 180, "tag": "foes", "then": {"open": "door"}}}}});
/* clang-format on */

typedef struct SkillResult {
    int first_shot_tick;
    int bullets, damage;
    float top_speed; /* as a share of running, from when it has settled into the fight until the first kill */
    uint64_t hash;
} SkillResult;

static SkillResult fight_as(Skill skill, int seed)
{
    Map map;
    fixture_map(&map, hall);
    Autoplay *run = memory_make(1, sizeof(Autoplay));
    autoplay_begin(run, &map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL, .seed = (uint64_t)seed},
                   skill);
    SkillResult sample = {0};
    while (autoplay_tick(run)) {
        const World *world = &run->world;
        if (run->record.ammo_spent[AMMO_BULLETS] == 0) {
            sample.first_shot_tick = world->tick + 1;
        } else if (world->tally.kills == 0 && world->tick > sample.first_shot_tick + TICKS_PER_SECOND / 2 &&
                   run->record.damage_taken == 0) {
            sample.top_speed =
                max_float(sample.top_speed,
                          vec2_length(vec3_xy(world_player_thing(world)->velocity)) / PLAYER_RUN_SPEED);
        }
    }
    assert_true(autoplay_finished(run));
    sample.bullets = run->record.ammo_spent[AMMO_BULLETS];
    sample.damage = run->record.damage_taken;
    sample.hash = world_hash(&run->world);
    autoplay_free(run);
    free(run);
    map_free(&map);
    return sample;
}

/* Sums, but the highest speed. */
static SkillResult over_seeds(Skill skill)
{
    SkillResult all = {0};
    for (int seed = 0; seed < SEEDS; seed++) {
        const SkillResult one = fight_as(skill, seed);
        all.bullets += one.bullets;
        all.damage += one.damage;
        all.top_speed = max_float(all.top_speed, one.top_speed);
    }
    return all;
}

static void a_novice_takes_half_a_second_to_react(void **state)
{
    (void)state;
    assert_true(fight_as(SKILL_EXPERT, 0).first_shot_tick < TICKS_PER_SECOND / 2);
    assert_true(fight_as(SKILL_NOVICE, 0).first_shot_tick >= TICKS_PER_SECOND / 2);
}

static void a_novice_misses_more_and_is_hit_more(void **state)
{
    (void)state;
    const SkillResult expert = over_seeds(SKILL_EXPERT);
    const SkillResult novice = over_seeds(SKILL_NOVICE);
    assert_true(novice.bullets > expert.bullets + SEEDS);
    assert_true(novice.damage > expert.damage * 2);
}

static void a_novice_walks_while_it_fights(void **state)
{
    (void)state;
    assert_true(over_seeds(SKILL_EXPERT).top_speed > 0.9F);
    assert_true(over_seeds(SKILL_NOVICE).top_speed < 0.7F);
}

static void a_novice_plays_the_same_way_for_the_same_seed(void **state)
{
    (void)state;
    assert_int_equal(fight_as(SKILL_NOVICE, 1).hash, fight_as(SKILL_NOVICE, 1).hash);
    assert_int_not_equal(fight_as(SKILL_NOVICE, 1).hash, fight_as(SKILL_EXPERT, 1).hash);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_novice_takes_half_a_second_to_react),
        cmocka_unit_test(a_novice_misses_more_and_is_hit_more),
        cmocka_unit_test(a_novice_walks_while_it_fights),
        cmocka_unit_test(a_novice_plays_the_same_way_for_the_same_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
