/* The bot's state in a save. A save may come from anywhere, so everything that is used as an index or in
 * arithmetic is checked. */
#include "internal.h"

#include <string.h>

enum { TICK_LIMIT = 1 << 30, MOVE_LENGTH_LIMIT = 8 };
enum { VERSION_2_SIZE = 5720, VERSION_2_ROUTE_SIZE = 5032, SHORT_PLAN_LIMIT = 64 };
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

static bool is_node(const NavGrid *nav, NavNode node)
{
    return within(node, 0, nav->node_count - 1);
}

static bool is_end_of_move(const NavGrid *nav, NavNode node, CellPos pos, int storey)
{
    return is_node(nav, node) && cell_pos_equal(nav_pos(nav, node), pos) &&
           nav_spot(nav, node).storey == storey;
}

static bool is_valid_route(const Bot *bot, const BotState *state)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const BotGoal *goal = &state->goal;
    const int least_id = is_detour(goal) ? 0 : NO_THING;
    bool valid = within(state->plan_count, goal->type == GOAL_STEP, PLAN_LIMIT) &&
                 within(state->path_count, 0, PATH_LIMIT) && within(state->path_at, 0, state->path_count) &&
                 (unsigned)goal->type < GOAL_COUNT &&
                 within(goal->thing_id, least_id, bot->thing_capacity - 1) && is_node(nav, goal->end) &&
                 is_side(goal->side);
    for (int i = 0; valid && i < state->plan_count; i++) {
        const PlanStep *step = &state->plan[i];
        valid = within(step->task, 0, bot->puzzle.tasks.count - 1) && is_node(nav, step->stand) &&
                is_node(nav, step->from) && is_side(step->side);
    }
    for (int i = 0; valid && i < state->path_count; i++) {
        const Move *move = &state->path[i];
        unsigned char through_portal;
        memcpy(&through_portal, &move->through_portal, 1);
        valid = is_end_of_move(nav, move->from_node, move->from, move->from_storey) &&
                is_end_of_move(nav, move->to_node, move->to, move->to_storey) && is_side(move->side) &&
                (unsigned)move->type < MOVE_TYPE_COUNT && within(move->length, 1, MOVE_LENGTH_LIMIT) &&
                fabsf(move->edge_offset) <= 1 && is_bounded((Vec2){move->inset, move->run_up}, 1) &&
                through_portal <= 1;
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

/* Version 2 has its plan and its path in cells. They are left out, and found again at the next thought. */
static bool read_version_2(BotState *saved, const char *bytes, size_t size)
{
    const size_t head = offsetof(BotState, plan);
    const size_t tail = offsetof(BotState, tick) + sizeof saved->tick - offsetof(BotState, path_tick);
    if (size != VERSION_2_SIZE) {
        return false;
    }
    memcpy(saved, bytes, head);
    memcpy((char *)saved + offsetof(BotState, path_tick), bytes + head + VERSION_2_ROUTE_SIZE, tail);
    memcpy(&saved->random, bytes + size - sizeof saved->random, sizeof saved->random);
    saved->facts_hash = 0;
    saved->goal.thing_id = NO_THING;
    saved->version = saved->version == 2 ? BOT_STATE_VERSION : 0;
    return true;
}

/* Some saves of this version have room for a shorter plan, and are otherwise the same. */
static bool read_short_plan(BotState *saved, const char *bytes, size_t size)
{
    const size_t head = offsetof(BotState, plan) + SHORT_PLAN_LIMIT * sizeof(PlanStep);
    const size_t tail = sizeof *saved - offsetof(BotState, plan_count);
    if (size != head + tail) {
        return false;
    }
    memcpy(saved, bytes, head);
    memcpy((char *)saved + offsetof(BotState, plan_count), bytes + head, tail);
    return true;
}

bool bot_restore(Bot *bot, const void *state, size_t size)
{
    BotState saved = {0};
    if (size == sizeof saved) {
        memcpy(&saved, state, size);
    } else if (!read_short_plan(&saved, state, size) && !read_version_2(&saved, state, size)) {
        return false;
    }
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
