#include "playing.h"

#include "gloamgate/solver/solver.h"

Result finish_map(const Map *map, const WorldOptions *options, Skill skill, const char *label)
{
    Autoplay *run = memory_make(1, sizeof(Autoplay));
    autoplay_begin(run, map, options, skill);
    while (autoplay_tick(run)) {
    }
    char doing[320];
    bot_describe(run->bot, &run->world, doing, sizeof doing);
    const Vec3 at = world_player_thing(&run->world)->position;
    const Result result = {run->record, run->world.player.inventory, run->world.tally, run->world.outcome};
    const bool finished = autoplay_finished(run);
    autoplay_free(run);
    free(run);
    if (!finished) {
        fail_msg("after %d deaths it stopped at %.2f,%.2f, %s, in %s", result.record.deaths, (double)at.x,
                 (double)at.y, doing, label);
    }
    return result;
}

Result finish(const char *json)
{
    Map map;
    fixture_map(&map, json);
    const Result result =
        finish_map(&map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL}, SKILL_EXPERT, json);
    map_free(&map);
    assert_int_equal(result.record.deaths, 0);
    return result;
}

Result prove_and_finish(const char *json)
{
    Map map;
    fixture_map(&map, json);
    Diagnostics diagnostics = {0};
    if (solver_check(&map, &diagnostics) != VERDICT_FINISHABLE) {
        fail_msg("%s for %s", diagnostics.list.items[0].message, json);
    }
    diagnostics_free(&diagnostics);
    map_free(&map);
    return finish(json);
}
