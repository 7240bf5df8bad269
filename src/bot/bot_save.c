/* The bot's state in a save. A save may come from anywhere, so everything that is used as an index or in
 * arithmetic is checked. */
#include "internal.h"

#include <string.h>

enum { TICK_LIMIT = 1 << 30, MOVE_LENGTH_LIMIT = 8 };
#define NUMBER_LIMIT 1e6F

const void *bot_state(const Bot *bot, size_t *size)
{
    *size = sizeof bot->state;
    return &bot->state;
}

static bool within(int value, int low, int high)
{
    return value >= low && value <= high;
}

static bool is_side(Side side)
{
    return (unsigned)side < SIDE_COUNT;
}

static bool is_bounded(Vec2 vector, float limit)
{
    return fabsf(vector.x) <= limit && fabsf(vector.y) <= limit;
}

static bool is_valid_route(const Bot *bot, const BotState *state)
{
    const Grid *grid = &bot->puzzle.nav.grid;
    const BotGoal *goal = &state->goal;
    const int least_id = goal->type == GOAL_ITEM || goal->type == GOAL_CHASE ? 0 : NO_THING;
    bool valid = within(state->plan_count, goal->type == GOAL_STEP, PLAN_LIMIT) &&
                 within(state->path_count, 0, PATH_LIMIT) && within(state->path_at, 0, state->path_count) &&
                 (unsigned)goal->type < GOAL_COUNT &&
                 within(goal->thing_id, least_id, bot->thing_capacity - 1) &&
                 grid_contains(grid, goal->end) && is_side(goal->side);
    for (int i = 0; valid && i < state->plan_count; i++) {
        const PlanStep *step = &state->plan[i];
        valid = within(step->task, 0, bot->puzzle.tasks.count - 1) && grid_contains(grid, step->stand) &&
                grid_contains(grid, step->from) && is_side(step->side);
    }
    for (int i = 0; valid && i < state->path_count; i++) {
        const Move *move = &state->path[i];
        unsigned char through_portal;
        memcpy(&through_portal, &move->through_portal, 1);
        valid = grid_contains(grid, move->from) && grid_contains(grid, move->to) && is_side(move->side) &&
                (unsigned)move->type < MOVE_TYPE_COUNT && within(move->length, 1, MOVE_LENGTH_LIMIT) &&
                fabsf(move->edge_offset) <= 1 && through_portal <= 1;
    }
    return valid;
}

static bool is_valid_fight(const Bot *bot, const BotState *state)
{
    bool valid = within(state->view_count, 1, VIEW_LIMIT) && within(state->enemy_count, 0, ENEMY_LIMIT) &&
                 within(state->obstruction, NO_THING, bot->thing_capacity - 1) &&
                 is_bounded(state->dodge_direction, 2);
    for (int i = 0; valid && i < state->view_count; i++) {
        const PortalTransform *view = &state->views[i];
        valid = is_bounded(view->east, 1) && is_bounded(view->south, 1) &&
                is_bounded(vec3_xy(view->shift), NUMBER_LIMIT) && fabsf(view->shift.z) <= NUMBER_LIMIT;
    }
    for (int i = 0; valid && i < state->enemy_count; i++) {
        valid = within(state->enemies[i].thing_id, 0, bot->thing_capacity - 1) &&
                within(state->enemies[i].view, 0, state->view_count - 1);
    }
    return valid;
}

static bool is_valid_skill(const Bot *bot, const BotState *state)
{
    const SkillState *skill_state = &state->skill_state;
    return (unsigned)state->skill < SKILL_COUNT && within(skill_state->watched, 0, bot->thing_capacity - 1) &&
           within(skill_state->sight_tick, LONG_AGO, TICK_LIMIT) && fabsf(skill_state->aim_error) <= 180 &&
           fabsf(skill_state->aim_drift) <= 180;
}

bool bot_restore(Bot *bot, const void *state, size_t size)
{
    BotState saved;
    if (size != sizeof saved) {
        return false;
    }
    memcpy(&saved, state, size);
    const int ticks[] = {saved.path_tick,   saved.waited,      saved.target_tick,   saved.fight_tick,
                         saved.weapon_tick, saved.anchor_tick, saved.progress_tick, saved.tick};
    bool valid = saved.version == BOT_STATE_VERSION && is_valid_route(bot, &saved) &&
                 is_valid_fight(bot, &saved) && is_valid_skill(bot, &saved) &&
                 fabsf(saved.turn_rate) <= 180 && is_bounded(saved.anchor, NUMBER_LIMIT) &&
                 is_bounded(saved.wriggle, 2);
    for (int i = 0; i < COUNT_OF(ticks); i++) {
        valid = valid && within(ticks[i], LONG_AGO, TICK_LIMIT);
    }
    if (valid) {
        bot->state = saved;
    }
    return valid;
}
