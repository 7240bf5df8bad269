#include "traps.h"
#include "gloamgate/solver/planner.h"

#include <string.h>

enum { RUN_PER_SLIDE = 4 }; /* cells that the player runs while a push-wall slides one */

typedef enum Standing { STANDING_UNKNOWN, STANDING_SAFE, STANDING_TRAPPED } Standing;

typedef struct TrapSearch {
    Puzzle *puzzle;
    Fact *facts, *trial;
    uint8_t *standings; /* by region */
    bool *tried;        /* by task */
    ARRAY(FloodEdge) crossings;
    PlanSteps risks;
    Reasons *reasons;
} TrapSearch;

static void begin_trial(TrapSearch *hunt)
{
    memcpy(hunt->trial, hunt->facts, (size_t)hunt->puzzle->fact_count * sizeof(Fact));
    puzzle_set_facts(hunt->puzzle, hunt->trial);
}

static bool is_hopeless(TrapSearch *hunt, NavNode start)
{
    return !search_optimistic(hunt->puzzle, hunt->trial, start, RULES_ALL, true) &&
           !out_of_budget(hunt->puzzle);
}

/* Gives one standing to every region that is a round trip from `node`; all that a trap leads to is trap. */
static void spread_standing(TrapSearch *hunt, NavNode node, Standing standing)
{
    Puzzle *puzzle = hunt->puzzle;
    const Flood *flood = &puzzle->internal->flood;
    puzzle_set_facts(puzzle, hunt->facts);
    flood_run(puzzle, hunt->facts, node, RULES_ALL);
    flood_back(puzzle, node);
    ARRAY_EACH(const int, region, &flood->regions) {
        if (standing == STANDING_TRAPPED || flood->marks[*region].returns == flood->number) {
            hunt->standings[*region] = (uint8_t)standing;
        }
    }
}

static void try_crossing(TrapSearch *hunt, const FloodEdge *crossing)
{
    Puzzle *puzzle = hunt->puzzle;
    const NavGrid *nav = &puzzle->nav;
    const NavNode from = crossing->from;
    const NavNode to = crossing->to;
    if (hunt->standings[region_at(puzzle, to)] != STANDING_UNKNOWN) {
        return;
    }
    begin_trial(hunt);
    const bool drop = nav_gap(nav, to).floor < nav_gap(nav, from).floor && !nav_cell(nav, from)->linked;
    const bool trapped = is_hopeless(hunt, to);
    spread_standing(hunt, to, trapped ? STANDING_TRAPPED : STANDING_SAFE);
    /* A pit that kills lets the player start again. */
    if (trapped && nav_damage(nav, to) == 0) {
        Reason reason = {.place = map_cell_place(nav->map, nav_pos(nav, to))};
        reason_add(&reason, "the %s at %s has no way out: a player who %s from %s cannot finish the level",
                   drop ? "pit" : "place", name_node(puzzle, to).text, drop ? "drops in" : "comes in",
                   name_node(puzzle, from).text);
        ARRAY_PUSH(hunt->reasons, reason);
    }
}

/* Where a push-wall stands, given its fact. */
static CellPos wall_place(const Task *wall, Fact fact)
{
    CellPos pos = wall->pos;
    for (int step = 0; step < fact / SIDE_COUNT; step++) {
        pos = cell_pos_step(pos, (Side)(fact % SIDE_COUNT));
    }
    return pos;
}

/* Whether a player who does the step can be at `pos` when the wall arrives, and then has no way on. */
static bool is_shut_in(TrapSearch *hunt, const PlanStep *step, CellPos pos, int slide)
{
    Puzzle *puzzle = hunt->puzzle;
    const float distance =
        vec2_length(vec2_sub(cell_pos_centre(pos), cell_pos_centre(nav_pos(&puzzle->nav, step->stand))));
    const bool in_time = distance <= (float)(RUN_PER_SLIDE * slide + 1) || puzzle->nav.grid.link_count > 0 ||
                         puzzle->tasks.items[step->task].type == TASK_KILL;
    const NavNode node = nav_first_node(&puzzle->nav, pos);
    begin_trial(hunt);
    flood_run(puzzle, hunt->trial, step->stand, RULES_ALL);
    if (!in_time || !flood_stands(puzzle, node) ||
        hunt->standings[region_at(puzzle, node)] == STANDING_TRAPPED ||
        puzzle_apply(puzzle, hunt->trial, step) != EXIT_NONE) {
        return false;
    }
    puzzle_set_facts(puzzle, hunt->trial);
    return !cell_is_wall(grid_cell(&puzzle->nav.grid, pos)) && is_hopeless(hunt, node);
}

/* A wall that a step sets going is slower than the player, who may be on either side of where it stops. */
static bool try_wall(TrapSearch *hunt, const PlanStep *step, int wall, Fact after)
{
    Puzzle *puzzle = hunt->puzzle;
    const Task *task = &puzzle->tasks.items[wall];
    const int slide = max_int(after, hunt->facts[fact_of_task(puzzle, wall)]) / SIDE_COUNT;
    const CellPos rest = wall_place(task, after);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos pos = cell_pos_step(rest, side);
        if (is_shut_in(hunt, step, pos, slide)) {
            char name[TASK_NAME_SIZE];
            puzzle_name_task(puzzle, step->task, name, sizeof name);
            Reason reason = {.place = task_place(puzzle, wall)};
            reason_add(&reason,
                       "the push-wall at %d,%d can shut the player in: %s sends it to %d,%d, and a player "
                       "who is then at %d,%d has no way to an exit",
                       task->pos.x, task->pos.y, name, rest.x, rest.y, pos.x, pos.y);
            ARRAY_PUSH(hunt->reasons, reason);
            return true;
        }
    }
    return false;
}

static bool try_walls(TrapSearch *hunt, const PlanStep *step)
{
    Puzzle *puzzle = hunt->puzzle;
    begin_trial(hunt);
    Fact *after = facts_copy(puzzle, hunt->trial);
    puzzle_apply(puzzle, after, step);
    bool found = false;
    for (int wall = 0; wall < puzzle->tasks.count && !found && !out_of_budget(puzzle); wall++) {
        const int fact = fact_of_task(puzzle, wall);
        found = puzzle->tasks.items[wall].type == TASK_PUSH && after[fact] != hunt->facts[fact] &&
                try_wall(hunt, step, wall, after[fact]);
    }
    free(after);
    return found;
}

static void try_risk(TrapSearch *hunt, const PlanStep *step)
{
    static const char *const verbs[] = {
        [TASK_TAKE] = "taking",       [TASK_KILL] = "destroying", [TASK_SWITCH] = "throwing",
        [TASK_ENTER] = "stepping on", [TASK_LIGHT] = "lighting",  [TASK_SPARK] = "opening a portal on"};
    Puzzle *puzzle = hunt->puzzle;
    const TaskType type = puzzle->tasks.items[step->task].type;
    /* A push is no risk: using the wall again brings it back. */
    if (type == TASK_PUSH || hunt->tried[step->task] ||
        hunt->standings[region_at(puzzle, step->from)] == STANDING_TRAPPED) {
        return;
    }
    hunt->tried[step->task] = true;
    if (try_walls(hunt, step)) {
        return;
    }
    if (puzzle_is_dead_end(puzzle, hunt->facts, step)) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, step->task, name, sizeof name);
        Reason reason = {.place = task_place(puzzle, step->task)};
        reason_add(&reason, "%s %s can leave the player with no way to an exit", verbs[type], name);
        ARRAY_PUSH(hunt->reasons, reason);
    }
}

/* Whatever leads to the next step of the solution is safe; the rest has to be tried. */
static void list_doubts(TrapSearch *hunt, NavNode start, const PlanStep *next)
{
    Puzzle *puzzle = hunt->puzzle;
    const Flood *flood = &puzzle->internal->flood;
    puzzle_set_facts(puzzle, hunt->facts);
    flood_run(puzzle, hunt->facts, start, RULES_ALL);
    flood_back(puzzle, next->from);
    hunt->crossings.count = hunt->risks.count = 0;
    ARRAY_EACH(const FloodEdge, crossing, &flood->crossings) {
        if (!flood_returns(puzzle, crossing->to)) {
            ARRAY_PUSH(&hunt->crossings, *crossing);
        }
    }
    ARRAY_EACH(const PlanStep, step, &flood->available) {
        if (!task_is_harmless(puzzle, hunt->facts, step->task)) {
            ARRAY_PUSH(&hunt->risks, *step);
        }
    }
}

bool traps_find(Puzzle *puzzle, const PlanSteps *solution, int limit, Reasons *reasons)
{
    TrapSearch hunt = {.puzzle = puzzle,
                       .facts = puzzle_first_facts(puzzle),
                       .trial = puzzle_first_facts(puzzle),
                       .standings = memory_make((size_t)puzzle->internal->regions.count, 1),
                       .tried = memory_make((size_t)puzzle->tasks.count, sizeof(bool)),
                       .reasons = reasons};
    puzzle->internal->work = 0;
    NavNode start = puzzle->internal->start;
    for (int step = 0; step < solution->count && !out_of_budget(puzzle); step++) {
        const PlanStep *next = &solution->items[step];
        list_doubts(&hunt, start, next);
        for (int i = 0; i < hunt.crossings.count && reasons->count < limit && !out_of_budget(puzzle); i++) {
            try_crossing(&hunt, &hunt.crossings.items[i]);
        }
        for (int i = 0; i < hunt.risks.count && reasons->count < limit && !out_of_budget(puzzle); i++) {
            try_risk(&hunt, &hunt.risks.items[i]);
        }
        puzzle_set_facts(puzzle, hunt.facts);
        puzzle_apply(puzzle, hunt.facts, next);
        start = next->stand;
    }
    free(hunt.facts);
    free(hunt.trial);
    free(hunt.standings);
    free(hunt.tried);
    ARRAY_FREE(&hunt.crossings);
    ARRAY_FREE(&hunt.risks);
    return !out_of_budget(puzzle);
}
