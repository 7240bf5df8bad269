#include "gloamgate/solver/planner.h"

#include "internal.h"

#include <string.h>

void puzzle_make(Puzzle *puzzle, const Map *map, Difficulty difficulty)
{
    *puzzle = (Puzzle){.internal = memory_make(1, sizeof(PuzzleInternal))};
    nav_grid_make(&puzzle->nav, map, difficulty);
    puzzle->task_at = memory_make((size_t)puzzle->nav.node_count, sizeof(int));
    for (NavNode node = 0; node < puzzle->nav.node_count; node++) {
        puzzle->task_at[node] = NO_TASK;
    }
    PuzzleInternal *internal = puzzle->internal;
    internal->difficulty = difficulty;
    internal->start = nav_start(&puzzle->nav);
    solids_make(&internal->solids, map, difficulty);
    internal->tag_uses = memory_make((size_t)map->tags.count + 1, 1);
    stones_find(&internal->stones, &puzzle->nav);
    tasks_find(puzzle, difficulty);
    puzzle->fact_count = fact_of_end(puzzle, END_AGE_COUNT);
    regions_make(&internal->regions, puzzle);
    internal->moves = move_cache_make(internal->regions.edges.count);
    internal->flood.marks = memory_make((size_t)internal->regions.count, sizeof(RegionMark));
    internal->first_facts = memory_make((size_t)puzzle->fact_count, sizeof(Fact));
    internal->first_facts[FACT_KEYS] = map_starts_with_lantern(map) ? HOLDS_LANTERN : 0;
    const PlanStep arrival = {.task = puzzle->task_at[internal->start]};
    if (arrival.task != NO_TASK && !puzzle->tasks.items[arrival.task].exit &&
        task_is_due(puzzle, internal->first_facts, arrival.task)) {
        puzzle_apply(puzzle, internal->first_facts, &arrival);
    }
}

void puzzle_free(Puzzle *puzzle)
{
    PuzzleInternal *internal = puzzle->internal;
    solids_free(&internal->solids);
    stones_free(&internal->stones);
    free(internal->tag_uses);
    ARRAY_FREE(&internal->tagged_cells);
    ARRAY_FREE(&internal->marked_nodes);
    ARRAY_FREE(&internal->moved_cells);
    regions_free(&internal->regions);
    move_cache_free(&internal->moves);
    free(internal->flood.marks);
    ARRAY_FREE(&internal->flood.regions);
    ARRAY_FREE(&internal->flood.stack);
    ARRAY_FREE(&internal->flood.crossings);
    ARRAY_FREE(&internal->flood.available);
    visible_set_free(&internal->visible);
    free(internal->first_facts);
    free(internal->trial);
    free(internal);
    nav_grid_free(&puzzle->nav);
    ARRAY_FREE(&puzzle->tasks);
    free(puzzle->task_at);
    *puzzle = (Puzzle){0};
}

void puzzle_explore(Puzzle *puzzle, const Fact *facts, NavNode start)
{
    puzzle->internal->work = 0;
    puzzle_set_facts(puzzle, facts);
    flood_spread(puzzle, facts, start, RULES_ALL);
    flood_back(puzzle, start);
}

bool puzzle_is_round_trip(const Puzzle *puzzle, NavNode node)
{
    return flood_returns(puzzle, node);
}

bool puzzle_same_region(const Puzzle *puzzle, NavNode a, NavNode b)
{
    return region_at(puzzle, a) == region_at(puzzle, b);
}

static bool is_available(const Puzzle *puzzle, const Fact *facts, const PlanStep *step)
{
    const Task *task = &puzzle->tasks.items[step->task];
    if (task->type == TASK_SPARK) {
        Vec2 stand;
        Vec3 aim;
        return task_is_due(puzzle, facts, step->task) && flood_stands(puzzle, step->stand) &&
               puzzle_aim_spark(puzzle, task, step->stand, &stand, &aim);
    }
    ARRAY_EACH(const PlanStep, option, &puzzle->internal->flood.available) {
        if (option->task == step->task &&
            (puzzle_same_region(puzzle, option->stand, step->stand) ||
             (task->after != NO_TASK && flood_reached(puzzle, step->stand))) &&
            (task->type != TASK_PUSH || option->side == step->side)) {
            return true;
        }
    }
    return false;
}

/* What comes of trying steps in their order. */
typedef enum Replay { REPLAY_FAILS, REPLAY_GOES_ON, REPLAY_EXITS } Replay;

/* Leaves the facts after them in `trial`. */
static Replay replay(Puzzle *puzzle, const Fact *facts, NavNode start, const PlanStep *steps, int count)
{
    PuzzleInternal *internal = puzzle->internal;
    if (!internal->trial) {
        internal->trial = puzzle_first_facts(puzzle);
    }
    memcpy(internal->trial, facts, (size_t)puzzle->fact_count * sizeof(Fact));
    for (int i = 0; i < count; i++) {
        if (out_of_budget(puzzle)) {
            return REPLAY_FAILS;
        }
        puzzle_set_facts(puzzle, internal->trial);
        flood_spread(puzzle, internal->trial, start, RULES_ALL);
        flood_offer(puzzle, internal->trial, steps[i].task, RULES_ALL);
        if (!is_available(puzzle, internal->trial, &steps[i])) {
            return REPLAY_FAILS;
        }
        if (puzzle_apply(puzzle, internal->trial, &steps[i]) != EXIT_NONE) {
            return REPLAY_EXITS;
        }
        start = steps[i].stand;
    }
    return REPLAY_GOES_ON;
}

bool puzzle_follows(Puzzle *puzzle, const Fact *facts, NavNode start, const PlanStep *steps, int count)
{
    puzzle->internal->work = 0;
    const Replay outcome = replay(puzzle, facts, start, steps, count);
    if (outcome != REPLAY_GOES_ON || count == 0 || puzzle->tasks.items[steps[count - 1].task].exit) {
        return outcome == REPLAY_EXITS;
    }
    PlanSteps rest = {0};
    const Verdict verdict = search_orders(puzzle, puzzle->internal->trial, steps[count - 1].stand, &rest);
    ARRAY_FREE(&rest);
    return verdict == VERDICT_FINISHABLE;
}

void puzzle_renew_stand(Puzzle *puzzle, const Fact *facts, PlanStep *step)
{
    flood_offer(puzzle, facts, step->task, RULES_ALL);
    ARRAY_EACH(const PlanStep, option, &puzzle->internal->flood.available) {
        if (option->task == step->task && puzzle_same_region(puzzle, option->stand, step->stand)) {
            *step = *option;
            return;
        }
    }
}

bool puzzle_is_dead_end(Puzzle *puzzle, const Fact *facts, const PlanStep *step)
{
    Fact *after = facts_copy(puzzle, facts);
    puzzle_set_facts(puzzle, facts);
    const bool dead_end = puzzle_apply(puzzle, after, step) == EXIT_NONE &&
                          !search_optimistic(puzzle, after, step->stand, RULES_ALL, true) &&
                          !out_of_budget(puzzle);
    free(after);
    return dead_end;
}

void planner_prune(Puzzle *puzzle, const Fact *facts, NavNode start, PlanSteps *steps)
{
    puzzle->internal->work = 0;
    /* The facts before each step. Steps are dropped from the end, so these stay true. */
    ARRAY(Fact *) before = {0};
    for (int i = 0; i < steps->count - 1 && !out_of_budget(puzzle); i++) {
        Fact *next = facts_copy(puzzle, i == 0 ? facts : before.items[i - 1]);
        if (i > 0) {
            puzzle_set_facts(puzzle, next);
            puzzle_apply(puzzle, next, &steps->items[i - 1]);
        }
        ARRAY_PUSH(&before, next);
    }
    for (int i = before.count - 1; i >= 0; i--) {
        PlanStep *step = &steps->items[i];
        if (replay(puzzle, before.items[i], i == 0 ? start : step[-1].stand, step + 1,
                   steps->count - i - 1) == REPLAY_EXITS) {
            steps->count--;
            memmove(step, step + 1, (size_t)(steps->count - i) * sizeof *step);
        }
        free(before.items[i]);
    }
    ARRAY_FREE(&before);
}

Verdict puzzle_solve(Puzzle *puzzle, const Fact *facts, NavNode start, PlanSteps *steps)
{
    const Verdict verdict = search_orders(puzzle, facts, start, steps);
    if (verdict != VERDICT_FINISHABLE) {
        steps->count = 0;
    }
    planner_prune(puzzle, facts, start, steps);
    return verdict;
}

bool puzzle_step_fits(const Puzzle *puzzle, const PlanStep *step, NavNode node, Side *side)
{
    const Task *task = &puzzle->tasks.items[step->task];
    *side = step->side;
    if (node == step->stand) {
        return true;
    }
    if (!puzzle_same_region(puzzle, node, step->stand)) {
        return false;
    }
    for (Side towards = 0; towards < SIDE_COUNT && task->type == TASK_SWITCH; towards++) {
        Vec2 stand;
        Vec2 aim;
        if (cell_pos_equal(cell_pos_step(nav_pos(&puzzle->nav, node), towards), task->pos) &&
            puzzle_reach_wall(puzzle, task, node, towards, &stand, &aim)) {
            *side = towards;
            return true;
        }
    }
    return task->type == TASK_ENTER;
}

static bool walk_to(const Puzzle *puzzle, Pathfinder *finder, NavNode start, const PlanStep *step,
                    Moves *moves)
{
    pathfinder_begin(finder, &puzzle->nav, start);
    Side side;
    for (NavNode node; pathfinder_next(finder, &node);) {
        if (puzzle_step_fits(puzzle, step, node, &side)) {
            pathfinder_trace(finder, node, moves);
            return true;
        }
    }
    return false;
}

bool puzzle_walk(const Puzzle *puzzle, Pathfinder *finder, NavNode start, const PlanStep *step, Moves *moves)
{

    if (puzzle->tasks.items[step->task].type != TASK_ENTER || puzzle->task_at[start] != step->task) {
        return walk_to(puzzle, finder, start, step, moves);
    }
    /* To set off a trigger from within, go out to the node from which the search came in. */
    pathfinder_begin(finder, &puzzle->nav, start);
    for (NavNode node; pathfinder_next(finder, &node);) {
        if (puzzle->task_at[node] != step->task && puzzle_same_region(puzzle, node, step->from)) {
            pathfinder_trace(finder, node, moves);
            return walk_to(puzzle, finder, node, step, moves);
        }
    }
    return false;
}
