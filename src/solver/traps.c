#include "traps.h"
#include "gloamgate/solver/planner.h"

#include <string.h>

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

static bool is_hopeless(TrapSearch *hunt, CellPos start)
{
    return !search_optimistic(hunt->puzzle, hunt->trial, start, RULES_ALL, true) &&
           !out_of_budget(hunt->puzzle);
}

/* Gives one standing to every region that is a round trip from `pos`; all that a trap leads to is trap. */
static void spread_standing(TrapSearch *hunt, CellPos pos, Standing standing)
{
    Puzzle *puzzle = hunt->puzzle;
    const Flood *flood = &puzzle->internal->flood;
    puzzle_set_facts(puzzle, hunt->facts);
    flood_run(puzzle, hunt->facts, pos, RULES_ALL);
    flood_back(puzzle, pos);
    ARRAY_EACH(const int, region, &flood->regions) {
        if (standing == STANDING_TRAPPED || flood->marks[*region].returns == flood->number) {
            hunt->standings[*region] = (uint8_t)standing;
        }
    }
}

static void try_crossing(TrapSearch *hunt, const FloodEdge *crossing)
{
    Puzzle *puzzle = hunt->puzzle;
    const Grid *grid = &puzzle->nav.grid;
    const CellPos from = grid_pos(grid, crossing->from);
    const CellPos to = grid_pos(grid, crossing->to);
    if (hunt->standings[region_at(puzzle, to)] != STANDING_UNKNOWN) {
        return;
    }
    begin_trial(hunt);
    const bool drop =
        grid_cell(grid, to)->floor < grid_cell(grid, from)->floor && !grid_cell(grid, from)->linked;
    const bool trapped = is_hopeless(hunt, to);
    spread_standing(hunt, to, trapped ? STANDING_TRAPPED : STANDING_SAFE);
    /* A pit that kills lets the player start again. */
    if (trapped && grid_style(grid, grid_cell(grid, to))->damage <= 0) {
        Reason reason = {.place = map_cell_place(puzzle->nav.map, to)};
        reason_add(&reason,
                   "the %s at %d,%d has no way out: a player who %s from %d,%d cannot finish the level",
                   drop ? "pit" : "place", to.x, to.y, drop ? "drops in" : "comes in", from.x, from.y);
        ARRAY_PUSH(hunt->reasons, reason);
    }
}

static void try_risk(TrapSearch *hunt, const PlanStep *step)
{
    static const char *const verbs[] = {[TASK_TAKE] = "taking",
                                        [TASK_KILL] = "destroying",
                                        [TASK_SWITCH] = "throwing",
                                        [TASK_ENTER] = "stepping on"};
    Puzzle *puzzle = hunt->puzzle;
    const TaskType type = puzzle->tasks.items[step->task].type;
    /* A push is no risk: using the wall again brings it back. */
    if (type == TASK_PUSH || hunt->tried[step->task] ||
        hunt->standings[region_at(puzzle, step->from)] == STANDING_TRAPPED) {
        return;
    }
    hunt->tried[step->task] = true;
    begin_trial(hunt);
    if (puzzle_apply(puzzle, hunt->trial, step) == EXIT_NONE && is_hopeless(hunt, step->stand)) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, step->task, name, sizeof name);
        Reason reason = {.place = task_place(puzzle, step->task)};
        reason_add(&reason, "%s %s can leave the player with no way to an exit", verbs[type], name);
        ARRAY_PUSH(hunt->reasons, reason);
    }
}

/* Whatever leads to the next step of the solution is safe; the rest has to be tried. */
static void list_doubts(TrapSearch *hunt, CellPos start, const PlanStep *next)
{
    Puzzle *puzzle = hunt->puzzle;
    const Flood *flood = &puzzle->internal->flood;
    puzzle_set_facts(puzzle, hunt->facts);
    flood_run(puzzle, hunt->facts, start, RULES_ALL);
    flood_back(puzzle, next->from);
    hunt->crossings.count = hunt->risks.count = 0;
    ARRAY_EACH(const FloodEdge, crossing, &flood->crossings) {
        if (!flood_returns(puzzle, grid_pos(&puzzle->nav.grid, crossing->to))) {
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
    CellPos start = map_start(puzzle->nav.map);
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
