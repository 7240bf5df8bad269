/* Which waylamps the bot lights: those near its way, and those that a ward depends on. */
#include "internal.h"

/* Cells of walking. */
#define LAMP_WORTH 11.0F
#define WARD_LAMP_WORTH 120.0F
enum { CANDIDATE_LIMIT = 8 };

bool lamp_is_wanted(const Bot *bot, int thing_id)
{
    const BotState *state = &bot->state;
    const Puzzle *puzzle = &bot->puzzle;
    ARRAY_EACH(const Task, task, &puzzle->tasks) {
        if (task->type == TASK_LIGHT && task->thing_id == thing_id && !task->harmless &&
            bot->world->things[thing_id].phase == 0) {
            return state->plan_count > 0 && task == &puzzle->tasks.items[state->plan[0].task] &&
                   puzzle_same_region(puzzle, bot->here, state->plan[0].stand);
        }
    }
    return true;
}

bool lamp_keeps_ward(const Bot *bot, int thing_id)
{
    const World *world = bot->world;
    const Thing *lamp = &world->things[thing_id];
    for (int other = 0; other < world->map->things.count && world_lamp_waits(world, lamp); other++) {
        const Thing *monster = &world->things[other];
        if (monster->warded && monster->ai.mode == AI_HUNTING && world_lamp_wards(world, lamp, monster)) {
            return true;
        }
    }
    return false;
}

bool lamps_are_urgent(const Bot *bot)
{
    const World *world = bot->world;
    for (int thing_id = 0; thing_id < world->map->things.count; thing_id++) {
        if (lamp_keeps_ward(bot, thing_id)) {
            return world->player.inventory.health >= WOUNDED_HEALTH;
        }
    }
    return false;
}

static float lamp_worth(const Bot *bot, int thing_id, bool under_way)
{
    const Thing *lamp = &bot->world->things[thing_id];
    if (!world_lamp_waits(bot->world, lamp) || !lamp_is_wanted(bot, thing_id)) {
        return 0;
    }
    if (lamp_keeps_ward(bot, thing_id)) {
        return WARD_LAMP_WORTH;
    }
    const bool near = vec2_length(vec2_sub(vec3_xy(lamp->position), bot_spot(bot))) < LAMP_WORTH;
    return near && !is_ignored(bot, thing_id) && (under_way || bot->state.enemy_count == 0) ? LAMP_WORTH : 0;
}

int lamps_find(Bot *bot, int wanted)
{
    const Puzzle *puzzle = &bot->puzzle;
    const Map *map = bot->world->map;
    int lamps[CANDIDATE_LIMIT] = {0};
    float worths[CANDIDATE_LIMIT] = {0};
    int count = 0;
    float farthest = 0;
    for (int thing_id = 0; thing_id < map->things.count && count < CANDIDATE_LIMIT; thing_id++) {
        worths[count] =
            wanted == NO_THING || wanted == thing_id ? lamp_worth(bot, thing_id, wanted == thing_id) : 0;
        farthest = max_float(farthest, worths[count]);
        lamps[count] = thing_id;
        count += worths[count] > 0;
    }
    if (count == 0) {
        return NO_THING;
    }
    pathfinder_begin(&bot->finder, &puzzle->nav, bot->here);
    for (NavNode node; pathfinder_next(&bot->finder, &node) && bot->finder.cost < farthest;) {
        const bool safe = puzzle_is_round_trip(puzzle, node) && !(puzzle->nav.flags[node] & NAV_IRREVERSIBLE);
        for (int i = 0; i < count && safe; i++) {
            if (bot->finder.cost < worths[i] &&
                puzzle_reach_lamp(puzzle, &map->things.items[lamps[i]], node)) {
                pathfinder_trace(&bot->finder, node, &bot->moves);
                return lamps[i];
            }
        }
    }
    return NO_THING;
}
