/* Keeps a plan for the level, and decides what to walk to next: the plan's next step, an item or a waylamp
 * worth the detour, or a monster out of range. */
#include "internal.h"

#include <string.h>

enum {
    SOLVE_PAUSE = TICKS_PER_SECOND,
    BROWSE_PAUSE = 3 * TICKS_PER_SECOND / 4,
    PURSUIT_PAUSE = TICKS_PER_SECOND, /* between paths to something that moves */
    SPARE_TICKS = 8 * TICKS_PER_SECOND,
    TICKS_PER_CELL = 30,
    SHUN_TICKS = 60 * TICKS_PER_SECOND
};
#define CLUTTER_TOLL 5.0F
#define CHASE_LIMIT 14.0F
#define DETOUR_LIMIT 200.0F

void ignore_thing(Bot *bot, int thing_id, int ticks)
{
    IgnoredThing *oldest = bot->state.ignored;
    for (int i = 1; i < IGNORE_LIMIT; i++) {
        oldest = bot->state.ignored[i].until < oldest->until ? &bot->state.ignored[i] : oldest;
    }
    *oldest = (IgnoredThing){thing_id, bot->world->tick + ticks};
}

static void goal_drop(Bot *bot)
{
    bot->state.goal.type = GOAL_NONE;
    bot->state.path_count = bot->state.path_at = bot->state.waited = 0;
}

/* Push-walls stop at whatever has not been taken or broken yet. */
static void note_goods(Bot *bot)
{
    const World *world = bot->world;
    NavGrid *nav = &bot->puzzle.nav;
    for (int pass = 0; pass < 2; pass++) {
        for (int thing_id = 0; thing_id < world->map->things.count; thing_id++) {
            const Thing *thing = &world->things[thing_id];
            const CellPos pos = cell_pos_at(world->map->things.items[thing_id].position);
            const Role role = world_kind(world, thing)->role;
            uint8_t *ground = &nav->flags[grid_index(&nav->grid, pos)];
            if (pass == 0) {
                *ground &= (uint8_t)~NAV_OCCUPIED;
            } else if (thing->present &&
                       (role == ROLE_PICKUP ||
                        (role != ROLE_MONSTER && role != ROLE_PLAYER && world_is_solid(world, thing)))) {
                *ground |= NAV_OCCUPIED;
            }
        }
    }
}

static void drop_steps(BotState *state, int count)
{
    state->plan_count -= count;
    memmove(state->plan, state->plan + count, (size_t)state->plan_count * sizeof(PlanStep));
}

static bool plan_works_from(Bot *bot, int first)
{
    const BotState *state = &bot->state;
    return first < state->plan_count && puzzle_follows(&bot->puzzle, bot->facts, bot->here,
                                                       state->plan + first, state->plan_count - first);
}

/* It keeps to a plan for as long as that works, since a fresh one could undo what the last one did. */
static void review_plan(Bot *bot, bool from_scratch)
{
    BotState *state = &bot->state;
    note_goods(bot);
    int kept = 0;
    for (int i = 0; i < state->plan_count && !from_scratch; i++) {
        const int task = state->plan[i].task;
        if (!bot->facts[fact_of_task(&bot->puzzle, task)]) {
            state->plan[kept++] = state->plan[i];
        }
    }
    state->plan_count = kept;
    if (plan_works_from(bot, 1)) {
        drop_steps(state, 1);
    } else if (!plan_works_from(bot, 0)) {
        puzzle_solve(&bot->puzzle, bot->facts, bot->here, &bot->steps);
        state->plan_count = min_int(bot->steps.count, PLAN_LIMIT);
        for (int i = 0; i < state->plan_count; i++) {
            state->plan[i] = bot->steps.items[i];
        }
    }
    state->solve_tick = bot->world->tick + SOLVE_PAUSE;
    state->facts_hash = bot->facts_hash;
    perception_explore(bot);
}

/* Barrels and low props can be got past, but it is quicker to go round. */
static float clutter_cost(const void *context, const Move *move)
{
    const Bot *bot = context;
    const World *world = bot->world;
    for (int thing_id = world_first_in_cell(world, move->to); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const ThingKind *kind = world_kind(world, &world->things[thing_id]);
        if (world_is_solid(world, &world->things[thing_id]) && kind->role != ROLE_PLAYER &&
            kind->speed == 0 &&
            grid_spot_at(&world->grid, world->things[thing_id].position).storey == move->to_storey) {
            return CLUTTER_TOLL * (kind->burst.damage > 0 ? 2 : 1);
        }
    }
    return 0;
}

static void begin_search(Bot *bot)
{
    bot->finder.extra_cost = clutter_cost;
    bot->finder.context = bot;
    bot->moves.count = 0;
}

/* Takes `bot->moves` as the path. */
static void set_out(Bot *bot, BotGoal goal)
{
    BotState *state = &bot->state;
    goal.end = bot->moves.count > 0 ? bot->moves.items[bot->moves.count - 1].to_node : bot->here;
    state->goal = goal;
    state->path_count = min_int(bot->moves.count, PATH_LIMIT);
    for (int i = 0; i < state->path_count; i++) {
        state->path[i] = bot->moves.items[i];
    }
    state->path_at = state->waited = 0;
    state->path_tick = bot->world->tick;
}

static bool set_out_for_step(Bot *bot)
{
    BotState *state = &bot->state;
    if (state->plan_count == 0) {
        return false;
    }
    PlanStep step = state->plan[0];
    const Task *task = &bot->puzzle.tasks.items[step.task];
    /* What was placed to stay is taken or shot from where the plan found that it can be. */
    const bool moves = task->thing_id != NO_THING &&
                       (task->after != NO_TASK ||
                        world_kind(bot->world, &bot->world->things[task->thing_id])->role == ROLE_MONSTER);
    if (moves && puzzle_is_round_trip(&bot->puzzle, task->node)) {
        step.stand = task->node;
    }
    begin_search(bot);
    if (!puzzle_walk(&bot->puzzle, &bot->finder, bot->here, &step, &bot->moves)) {
        return false;
    }
    set_out(bot, (BotGoal){.type = GOAL_STEP, .thing_id = perception_task_thing(bot, task)});
    puzzle_step_fits(&bot->puzzle, &step, state->goal.end, &state->goal.side);
    if (bot->moves.count < state->least_moves) {
        state->least_moves = bot->moves.count;
        state->progress_tick = bot->world->tick;
    }
    return true;
}

static float wanted_worth(const Bot *bot, int thing_id)
{
    const World *world = bot->world;
    const Thing *thing = &world->things[thing_id];
    if (!thing->present || world_kind(world, thing)->role != ROLE_PICKUP) {
        return 0;
    }
    const NavNode node = node_of(bot, thing);
    const bool in_reach =
        thing->position.z - grid_gap_at(&world->grid, thing->position).floor <= PLAYER_ITEM_REACH &&
        puzzle_is_round_trip(&bot->puzzle, node) && !(nav_flags(&bot->puzzle.nav, node) & NAV_IRREVERSIBLE);
    return in_reach && !is_ignored(bot, thing_id) ? item_value(world, world_kind(world, thing)) : 0;
}

static int deadline_for(const Bot *bot, float cost)
{
    return bot->world->tick + SPARE_TICKS + floor_int(cost * TICKS_PER_CELL);
}

/* The nearest item that is worth its walk. */
static bool set_out_for_item(Bot *bot)
{
    const World *world = bot->world;
    float furthest = 0;
    for (int thing_id = 0; thing_id < world->thing_count; thing_id++) {
        const float worth = wanted_worth(bot, thing_id);
        /* Only a portal makes a walk shorter than it is on paper. */
        if (worth > furthest &&
            (world->grid.link_count > 0 ||
             vec2_length(vec2_sub(vec3_xy(world->things[thing_id].position), bot_spot(bot))) < worth + 1)) {
            furthest = worth;
        }
    }
    if (furthest == 0) {
        return false;
    }
    begin_search(bot);
    pathfinder_begin(&bot->finder, &bot->puzzle.nav, bot->here);
    for (NavNode node; pathfinder_next(&bot->finder, &node) && bot->finder.cost < furthest;) {
        for (int thing_id = world_first_in_cell(world, nav_pos(&bot->puzzle.nav, node)); thing_id != NO_THING;
             thing_id = world->things[thing_id].next_in_cell) {
            if (wanted_worth(bot, thing_id) > bot->finder.cost &&
                node_of(bot, &world->things[thing_id]) == node) {
                pathfinder_trace(&bot->finder, node, &bot->moves);
                set_out(bot, (BotGoal){.type = GOAL_ITEM,
                                       .thing_id = thing_id,
                                       .deadline = deadline_for(bot, bot->finder.cost)});
                return true;
            }
        }
    }
    return false;
}

static bool set_out_for_lamp(Bot *bot, int thing_id)
{
    begin_search(bot);
    const int found = lamps_find(bot, thing_id);
    if (found != NO_THING) {
        set_out(
            bot,
            (BotGoal){.type = GOAL_LAMP, .thing_id = found, .deadline = deadline_for(bot, bot->finder.cost)});
    }
    return found != NO_THING;
}

static bool set_out_for_thing(Bot *bot, BotGoal goal, float limit)
{
    const NavNode end = node_of(bot, &bot->world->things[goal.thing_id]);
    if (!puzzle_is_round_trip(&bot->puzzle, end)) {
        return false;
    }
    begin_search(bot);
    pathfinder_begin(&bot->finder, &bot->puzzle.nav, bot->here);
    for (NavNode node; pathfinder_next(&bot->finder, &node) && bot->finder.cost < limit;) {
        if (node == end) {
            pathfinder_trace(&bot->finder, node, &bot->moves);
            set_out(bot, goal);
            return true;
        }
    }
    return false;
}

bool goal_allows_dodge_to(const Bot *bot, NavNode node)
{
    const BotState *state = &bot->state;
    const Puzzle *puzzle = &bot->puzzle;
    const PlanStep *step = &state->plan[0];
    const bool placed = state->plan_count > 0 && task_is_risky_kill(&puzzle->tasks.items[step->task]) &&
                        puzzle_same_region(puzzle, bot->here, step->stand) &&
                        nav_rides_lift(&puzzle->nav, step->stand);
    return placed ? puzzle_same_region(puzzle, node, step->stand) : puzzle_is_round_trip(puzzle, node);
}

void goal_chase(Bot *bot, int thing_id)
{
    const BotGoal *goal = &bot->state.goal;
    const bool spare = goal->type == GOAL_STEP ? goal->thing_id != thing_id : goal->type == GOAL_NONE;
    if (spare && bot->body->grounded && bot->world->tick % PURSUIT_PAUSE == 0) {
        set_out_for_thing(
            bot, (BotGoal){.type = GOAL_CHASE, .thing_id = thing_id, .deadline = deadline_for(bot, 0)},
            CHASE_LIMIT);
    }
}

/* Ends a detour that is over or has taken too long. */
static void review_detour(Bot *bot)
{
    const BotGoal *goal = &bot->state.goal;
    if (!is_detour(goal)) {
        return;
    }
    const bool over = goal->type == GOAL_ITEM ? wanted_worth(bot, goal->thing_id) == 0
                      : goal->type == GOAL_LAMP
                          ? !world_lamp_waits(bot->world, &bot->world->things[goal->thing_id])
                          : !is_alive(&bot->world->things[goal->thing_id]);
    if (over) {
        bot->state.progress_tick =
            bot->world->things[goal->thing_id].present ? bot->state.progress_tick : bot->world->tick;
        bot->state.browse_tick = 0;
        goal_drop(bot);
    } else if (bot->world->tick > goal->deadline) {
        ignore_thing(bot, goal->thing_id, SHUN_TICKS);
        goal_drop(bot);
    }
}

void goal_find_path(Bot *bot)
{
    BotState *state = &bot->state;
    const BotGoal goal = state->goal;
    goal_drop(bot);
    if (goal.type == GOAL_LAMP && set_out_for_lamp(bot, goal.thing_id)) {
        state->goal.deadline = goal.deadline;
        return;
    }
    if ((goal.type == GOAL_ITEM || goal.type == GOAL_CHASE) && set_out_for_thing(bot, goal, DETOUR_LIMIT)) {
        return;
    }
    if (!set_out_for_step(bot) && bot->world->tick >= state->solve_tick) {
        review_plan(bot, true);
        set_out_for_step(bot);
    }
}

/* Whether the thing that it is making for has left the end of the path, or it has come there and found
 * nothing. */
static bool is_stale(const Bot *bot)
{
    const BotState *state = &bot->state;
    const BotGoal *goal = &state->goal;
    return goal->thing_id != NO_THING && bot->world->tick - state->path_tick >= PURSUIT_PAUSE &&
           node_of(bot, &bot->world->things[goal->thing_id]) != goal->end;
}

static void note_new_facts(Bot *bot)
{
    BotState *state = &bot->state;
    for (int i = 0; i < PAST_LIMIT; i++) {
        if (state->past_facts[i] == bot->facts_hash) {
            return;
        }
    }
    memmove(state->past_facts + 1, state->past_facts, (PAST_LIMIT - 1) * sizeof(uint64_t));
    state->past_facts[0] = bot->facts_hash;
    state->least_moves = INT32_MAX;
    state->progress_tick = bot->world->tick;
}

/* An arena has no plan, so with nothing in view it goes looking. */
static void seek_wave(Bot *bot)
{
    const World *world = bot->world;
    if (!map_has_waves(world->map)) {
        return;
    }
    bot->state.progress_tick = world->tick;
    for (int thing_id = world->map->things.count; thing_id < world->thing_count; thing_id++) {
        const Thing *thing = &world->things[thing_id];
        if (bot->state.goal.type == GOAL_NONE && bot->state.enemy_count == 0 && is_alive(thing) &&
            thing_has_arrived(thing) && world_kind(world, thing)->role == ROLE_MONSTER) {
            goal_chase(bot, thing_id);
        }
    }
}

/* Its quarry has moved out of the view from here. One that it cannot walk up to is shot from somewhere else.
 */
static void find_new_view(Bot *bot)
{
    review_plan(bot, false);
    PlanStep *step = &bot->state.plan[0];
    const Task *task = bot->state.plan_count > 0 ? &bot->puzzle.tasks.items[step->task] : NULL;
    if (task && task->type == TASK_KILL && !puzzle_is_round_trip(&bot->puzzle, task->node)) {
        puzzle_renew_stand(&bot->puzzle, bot->facts, step);
    }
}

void goal_review(Bot *bot)
{
    BotState *state = &bot->state;
    const int tick = bot->world->tick;
    if (!bot->body->grounded) {
        return;
    }
    if (state->facts_hash != bot->facts_hash) {
        review_plan(bot, false);
        goal_drop(bot);
        note_new_facts(bot);
    }
    review_detour(bot);
    if (state->goal.type != GOAL_ITEM && state->goal.type != GOAL_LAMP && tick >= state->browse_tick) {
        state->browse_tick = tick + BROWSE_PAUSE;
        const bool urgent = lamps_are_urgent(bot);
        if ((urgent && set_out_for_lamp(bot, NO_THING)) || set_out_for_item(bot) ||
            (!urgent && set_out_for_lamp(bot, NO_THING))) {
            return;
        }
    }
    seek_wave(bot);
    if (state->goal.type != GOAL_NONE && !is_stale(bot)) {
        return;
    }
    if (state->goal.type == GOAL_STEP && state->path_at == state->path_count && state->enemy_count == 0) {
        find_new_view(bot);
    }
    goal_find_path(bot);
}
