/* Which piece the world asks for, and when its fight layer is heard. */
#include "gloamgate/game/music.h"
#include "support/fixture.h"

enum { SECOND = TICKS_PER_SECOND };

/* The monster faces the player down a corridor. The closet below is shut off from both. */
#define CORRIDOR                                                              \
    "\"grid\": [\"#########\", \"#@.....M#\", \"#########\", \"#.#######\", " \
    "\"#########\"], \"music\": \"crypt\", \"defaults\": {\"ceiling_height\": 4}"
#define IN_SIGHT ((Vec3){1.5F, 1.5F, 0})
#define IN_CLOSET ((Vec3){1.5F, 3.5F, 0})

static const char duel[] = JSON_WITH(CORRIDOR, "legend"
                                     : {"M" : {"thing" : {"type" : "sexton", "angle" : 180}}});

typedef struct Stage {
    Map map;
    World world;
    Events events;
    FightMeter meter;
} Stage;

static Stage *stage_make(const char *json)
{
    Stage *stage = memory_make(1, sizeof *stage);
    fixture_map(&stage->map, json);
    world_make(&stage->world, &stage->map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    stage->world.player.invulnerable = true;
    return stage;
}

static void stage_free(Stage *stage)
{
    world_free(&stage->world);
    map_free(&stage->map);
    free(stage);
}

/* How many of the ticks were a fight. */
static int stand_at(Stage *stage, Vec3 feet, int ticks)
{
    int fighting = 0;
    world_place_player(&stage->world, feet, 0, 0);
    for (int i = 0; i < ticks; i++) {
        world_tick(&stage->world, &(Input){0}, &stage->events);
        fight_meter_tick(&stage->meter, &stage->world, &stage->events);
        fighting += fight_meter_is_on(&stage->meter);
    }
    return fighting;
}

static void a_fight_starts_on_sight_lasts_through_a_lull_and_ends_out_of_sight(void **state)
{
    (void)state;
    Stage *stage = stage_make(duel);
    assert_int_equal(stand_at(stage, IN_CLOSET, 2 * SECOND), 0);
    assert_in_range(stand_at(stage, IN_SIGHT, 20 * SECOND), 20 * SECOND - SECOND / 2, 20 * SECOND);
    assert_int_equal(stand_at(stage, IN_CLOSET, 2 * SECOND), 2 * SECOND);
    assert_int_equal(stand_at(stage, IN_SIGHT, 5 * SECOND), 5 * SECOND);
    assert_in_range(stand_at(stage, IN_CLOSET, 20 * SECOND), 4 * SECOND, 6 * SECOND);
    stage_free(stage);
}

static void the_players_death_ends_the_fight_at_once(void **state)
{
    (void)state;
    Stage *stage = stage_make(duel);
    stage->world.player.invulnerable = false;
    stage->world.things[stage->world.player.thing_id].health = 1;
    for (int tick = 0; stage->world.outcome == OUTCOME_PLAYING; tick++) {
        assert_true(tick < 30 * SECOND);
        stand_at(stage, IN_SIGHT, 1);
    }
    assert_false(fight_meter_is_on(&stage->meter));
    stage_free(stage);
}

static void assert_boss_music(const char *json, const char *name)
{
    Stage *stage = stage_make(json);
    const MusicKind *music = stage->map.catalogue.music.items;
    const int boss = world_first_in_cell(&stage->world, (CellPos){7, 1});
    assert_string_equal(music[music_of_level(&stage->world, NO_THING)].entry.name, "crypt");
    assert_string_equal(music[music_of_level(&stage->world, boss)].entry.name, name);
    stage_free(stage);
}

static void a_boss_has_its_own_music_or_the_usual(void **state)
{
    (void)state;
    assert_boss_music(JSON_WITH(CORRIDOR, "legend" : {"M" : {"thing" : "abbot"}}), "boss");
    assert_boss_music(JSON_WITH(CORRIDOR, "legend"
                                : {"M" : {"thing" : "abbot"}}, "catalogue"
                                : {"things" : {"abbot" : {"habits" : {"music" : "last_boss"}}}}),
                      "last_boss");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fight_starts_on_sight_lasts_through_a_lull_and_ends_out_of_sight),
        cmocka_unit_test(the_players_death_ends_the_fight_at_once),
        cmocka_unit_test(a_boss_has_its_own_music_or_the_usual),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
