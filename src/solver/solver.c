#include "gloamgate/solver/solver.h"
#include "gloamgate/solver/planner.h"

#include "audit.h"
#include "bound/bound.h"
#include "secrets.h"
#include "trace.h"
#include "traps.h"

#include "gloamgate/map/spark.h"

#include <string.h>

enum { WARNINGS_OF_A_KIND = 20, ALL_DIFFICULTIES = (1 << DIFFICULTY_COUNT) - 1 };

/* The same words on several difficulties are one message. */
typedef struct Finding {
    Severity severity;
    Reason reason;
    unsigned difficulties;
} Finding;

typedef ARRAY(Finding) Findings;

/* The solver of one level on the difficulties that make the same puzzle of it. */
typedef struct Attempt {
    Puzzle puzzle;
    unsigned difficulties;
    const SolverOptions *options;
    Bound *bound; /* made when it is first needed */
    Findings *findings;
    int first_finding; /* counted from 1; it is the cause, if the level is not finishable */
} Attempt;

static Bound *bound_of(Attempt *trial)
{
    if (!trial->bound) {
        trial->bound = bound_make(trial->puzzle.nav.map, trial->puzzle.internal->difficulty,
                                  trial->options->later_level, trial->options->cancel);
    }
    return trial->bound;
}

static void report(Attempt *trial, Severity severity, const Reason *reason)
{
    Findings *findings = trial->findings;
    int index = 0;
    while (index < findings->count && strcmp(findings->items[index].reason.text, reason->text) != 0) {
        index++;
    }
    if (index == findings->count) {
        ARRAY_PUSH(findings, (Finding){severity, *reason, 0});
    }
    findings->items[index].difficulties |= trial->difficulties;
    trial->first_finding = trial->first_finding ? trial->first_finding : index + 1;
}

static void warn_of_level(Attempt *trial, const char *text)
{
    Reason reason = {.place = map_cell_place(trial->puzzle.nav.map, (CellPos){0, 0})};
    reason_add(&reason, "%s", text);
    report(trial, SEVERITY_WARNING, &reason);
}

/* A plain exit if there is one. */
static int main_exit(const Puzzle *puzzle)
{
    int found = NO_TASK;
    for (int i = puzzle->tasks.count - 1; i >= 0; i--) {
        const Exit exit = puzzle->tasks.items[i].exit;
        found = exit == EXIT_NORMAL || (exit && found == NO_TASK) ? i : found;
    }
    return found;
}

static void explain_failure(const Puzzle *puzzle, const Fact *facts, Reason *reason)
{
    Explainer explainer = {.puzzle = puzzle, .facts = facts};
    const int exit = main_exit(puzzle);
    const int survivor = task_survivor(puzzle, facts, exit);
    explain_task(&explainer, survivor != NO_TASK && facts[fact_of_task(puzzle, exit)] ? survivor : exit,
                 reason);
    explainer_free(&explainer);
}

/* Every part of the way can be opened, but not in any order that works. */
static void explain_wrong_order(Puzzle *puzzle, const PlanSteps *furthest, Reason *reason)
{
    Fact *facts = puzzle_first_facts(puzzle);
    NavNode start = puzzle->internal->start;
    ARRAY_EACH(const PlanStep, step, furthest) {
        puzzle_set_facts(puzzle, facts);
        puzzle_apply(puzzle, facts, step);
        start = step->stand;
    }
    puzzle_explore(puzzle, facts, start);
    if (furthest->count > 0) {
        char name[TASK_NAME_SIZE];
        puzzle_name_task(puzzle, furthest->items[furthest->count - 1].task, name, sizeof name);
        reason_add(reason, "after %s, ", name);
    }
    explain_failure(puzzle, facts, reason);
    free(facts);
}

/* No sure way was found, for this cause. That is an error only if the bound rules out every other way too. */
static Verdict report_failure(Attempt *trial, const char *how, const Reason *cause)
{
    const bool doubtful = bound_may_finish(bound_of(trial));
    Reason reason = {.place = cause->place};
    if (doubtful) {
        reason_add(&reason,
                   "cannot tell whether the level can be finished%s: %s. Skill or luck may get past that, so "
                   "play it to find out",
                   how, cause->text);
    } else {
        reason_add(&reason, "the level cannot be finished%s: %s", how, cause->text);
    }
    report(trial, doubtful ? SEVERITY_WARNING : SEVERITY_ERROR, &reason);
    return doubtful ? VERDICT_DOUBTFUL : VERDICT_IMPOSSIBLE;
}

static void report_items(Attempt *trial, Explainer *explainer)
{
    const Map *map = trial->puzzle.nav.map;
    const unsigned difficulties = trial->difficulties;
    int count = 0;
    for (int thing_id = 0; thing_id < map->things.count; thing_id++) {
        const Placement *thing = &map->things.items[thing_id];
        NavNode stand;
        if (placement_kind(map, thing)->role == ROLE_PICKUP && (thing->difficulties & difficulties) &&
            !flood_gets_item(&trial->puzzle, thing, &stand) && count++ < WARNINGS_OF_A_KIND) {
            Reason reason = {0};
            explain_item(explainer, thing_id, &reason);
            report(trial, SEVERITY_WARNING, &reason);
        }
    }
    if (count > WARNINGS_OF_A_KIND) {
        Reason more = {0};
        reason_add(&more, "%d more items cannot be reached", count - WARNINGS_OF_A_KIND);
        warn_of_level(trial, more.text);
    }
}

static void report_secrets(Attempt *trial, Explainer *explainer)
{
    Reasons reasons = {0};
    if (secrets_are_in_doubt(explainer)) {
        secrets_explain(explainer, bound_of(trial), WARNINGS_OF_A_KIND, &reasons);
    }
    ARRAY_EACH(const Reason, reason, &reasons) {
        report(trial, SEVERITY_WARNING, reason);
    }
    ARRAY_FREE(&reasons);
}

/* `optimistic_facts` are the facts at the end of an optimistic search. */
static void report_unreached(Attempt *trial, const Fact *optimistic_facts)
{
    const Puzzle *puzzle = &trial->puzzle;
    Explainer explainer = {.puzzle = puzzle, .facts = optimistic_facts};
    for (int i = 0, count = 0; i < puzzle->tasks.count && count < WARNINGS_OF_A_KIND; i++) {
        if (puzzle->tasks.items[i].exit && !optimistic_facts[fact_of_task(puzzle, i)]) {
            Reason reason = {0};
            explain_task(&explainer, i, &reason);
            report(trial, SEVERITY_WARNING, &reason);
            count++;
        }
    }
    report_items(trial, &explainer);
    report_secrets(trial, &explainer);
    explainer_free(&explainer);
}

static void report_traps(Attempt *trial, const PlanSteps *solution)
{
    Reasons reasons = {0};
    const bool complete = traps_find(&trial->puzzle, solution, WARNINGS_OF_A_KIND, &reasons);
    ARRAY_EACH(const Reason, reason, &reasons) {
        report(trial, SEVERITY_WARNING, reason);
    }
    if (!complete) {
        warn_of_level(trial, "the level can be finished, but it is too intricate to search all of it for "
                             "places with no way out");
    }
    ARRAY_FREE(&reasons);
}

static Verdict run_trial(Attempt *trial)
{
    Puzzle *puzzle = &trial->puzzle;
    const NavNode start = puzzle->internal->start;
    Fact *facts = puzzle_first_facts(puzzle);
    PlanSteps steps = {0};
    Verdict verdict = search_orders(puzzle, facts, start, &steps);
    Reason cause = {0};
    if (verdict == VERDICT_FINISHABLE && !audit_solution(puzzle, &steps, &cause)) {
        free(facts);
        ARRAY_FREE(&steps);
        return report_failure(trial, "", &cause);
    }
    puzzle->internal->work = 0;
    const bool hope = search_optimistic(puzzle, facts, start, RULES_ALL, false);
    if (verdict == VERDICT_NO_EXIT && !map_has_waves(puzzle->nav.map)) {
        warn_of_level(
            trial,
            "the level has no exit: give a cell \"exit\": true, or a wall \"switch\": {\"exit\": true}");
    } else if (verdict == VERDICT_UNDECIDED) {
        warn_of_level(trial, "the level is too intricate to prove: the search gave up before it found a way "
                             "to an exit or ruled one out");
    }
    if (verdict == VERDICT_IMPOSSIBLE && hope) {
        explain_wrong_order(puzzle, &steps, &cause);
        verdict = report_failure(trial, " in any order", &cause);
    } else if (verdict == VERDICT_IMPOSSIBLE) {
        explain_failure(puzzle, facts, &cause);
        verdict = report_failure(trial, "", &cause);
    } else if (!out_of_budget(puzzle)) {
        report_unreached(trial, facts);
    }
    if (verdict == VERDICT_FINISHABLE) {
        report_traps(trial, &steps);
    }
    free(facts);
    ARRAY_FREE(&steps);
    return verdict;
}

/* The difficulties on which the level holds the same things as on this one. */
static unsigned difficulties_like(const Map *map, Difficulty difficulty)
{
    unsigned alike = ALL_DIFFICULTIES;
    ARRAY_EACH(const Placement, thing, &map->things) {
        alike &= placement_is_on(thing, difficulty) ? thing->difficulties : ~thing->difficulties;
    }
    return alike;
}

static void make_puzzle(Puzzle *puzzle, const Map *map, Difficulty difficulty, const SolverOptions *options)
{
    puzzle_make(puzzle, map, difficulty);
    puzzle->internal->first_facts[FACT_KEYS] |= options->brings_lantern ? HOLDS_LANTERN : 0;
    puzzle->internal->cancel = options->cancel;
}

static void warn_of_idle_stones(Attempt *trial)
{
    const Puzzle *puzzle = &trial->puzzle;
    const Stones *stones = &puzzle->internal->stones;
    if (stones->faces.count > 0 && !(puzzle->internal->first_facts[FACT_KEYS] & HOLDS_LANTERN) &&
        !map_offers_lantern(puzzle->nav.map)) {
        Reason reason = {.place = task_place(puzzle, stones->first_task)};
        reason_add(&reason, "the level has portal stones but no \"portal_lantern\"; place one, here or in an "
                            "earlier level of a campaign");
        report(trial, SEVERITY_WARNING, &reason);
    }
}

/* `trace` may be NULL. */
static Verdict find_route(const Map *map, Difficulty difficulty, const SolverOptions *options,
                          SolverRoute *route, SolverTrace *trace)
{
    Puzzle puzzle;
    make_puzzle(&puzzle, map, difficulty, options);
    Fact *facts = puzzle_first_facts(&puzzle);
    PlanSteps steps = {0};
    Pathfinder finder = {0};
    NavNode at = puzzle.internal->start;
    const Verdict verdict = puzzle_solve(&puzzle, facts, at, &steps);
    ARRAY_EACH(const PlanStep, step, &steps) {
        const Task *task = &puzzle.tasks.items[step->task];
        const int first_move = route->moves.count;
        puzzle_set_facts(&puzzle, facts);
        puzzle_walk(&puzzle, &finder, at, step, &route->moves);
        at = route->moves.count > 0 ? route->moves.items[route->moves.count - 1].to_node : at;
        const Spot spot = task->type == TASK_ENTER ? nav_spot(&puzzle.nav, at) : task_spot(&puzzle, task);
        RouteStop stop = {.pos = spot.pos, .storey = spot.storey};
        if (task->type == TASK_SPARK) {
            stop.spark = true;
            stop.from = nav_pos(&puzzle.nav, at);
            stop.face = puzzle.internal->stones.faces.items[task->face].end.side;
        }
        puzzle_name_task(&puzzle, step->task, stop.name, sizeof stop.name);
        ARRAY_PUSH(&route->stops, stop);
        if (trace) {
            trace_walk(trace, &puzzle, route, first_move, at);
        }
        /* A fight is one stop, at the kill that ends it. */
        if (task->type == TASK_KILL && task_survivor(&puzzle, facts, step->task) != NO_TASK) {
            route->stops.count--;
            if (trace) {
                trace->stops.count--;
            }
        }
        puzzle_apply(&puzzle, facts, step);
    }
    pathfinder_free(&finder);
    ARRAY_FREE(&steps);
    free(facts);
    puzzle_free(&puzzle);
    return verdict;
}

Verdict solver_trace(const Map *map, const SolverOptions *options, SolverTrace *trace,
                     Diagnostics *diagnostics)
{
    static const char *const prefixes[] = {"",
                                           "on easy, ",
                                           "on normal, ",
                                           "on easy and normal, ",
                                           "on hard, ",
                                           "on easy and hard, ",
                                           "on normal and hard, ",
                                           "",
                                           "on nightmare, "};
    Findings findings = {0};
    Verdict worst = VERDICT_FINISHABLE;
    unsigned tried = 0;
    int cause = 0;
    for (Difficulty difficulty = 0; difficulty < DIFFICULTY_COUNT && !cancel_is_asked(options->cancel);
         difficulty++) {
        if (!(tried >> difficulty & 1)) {
            Attempt trial = {.difficulties = difficulties_like(map, difficulty),
                             .options = options,
                             .findings = &findings};
            make_puzzle(&trial.puzzle, map, difficulty, options);
            const Verdict verdict = run_trial(&trial);
            if (trace && verdict > worst) {
                trace_flood(trace, &trial.puzzle);
                cause = trial.first_finding;
            }
            warn_of_idle_stones(&trial);
            bound_free(trial.bound);
            puzzle_free(&trial.puzzle);
            worst = verdict > worst ? verdict : worst;
            tried |= trial.difficulties;
        }
    }
    ARRAY_EACH(const Finding, finding, &findings) {
        const Reason *reason = &finding->reason;
        /* What is on hard is on nightmare too, so that is named only alone. */
        const unsigned lower = finding->difficulties & ((1U << DIFFICULTY_NIGHTMARE) - 1);
        const int listed = diagnostics->list.count;
        diagnostics_report(diagnostics, finding->severity, reason->place, "%s%s",
                           prefixes[lower ? lower : COUNT_OF(prefixes) - 1], reason->text);
        if (trace && finding - findings.items + 1 == cause && diagnostics->list.count > listed) {
            trace->cause = diagnostics->list.items[listed].message;
        }
    }
    if (trace && worst == VERDICT_FINISHABLE && !cancel_is_asked(options->cancel)) {
        SolverRoute route = {0};
        find_route(map, DIFFICULTY_NORMAL, options, &route, trace);
        solver_route_free(&route);
    }
    ARRAY_FREE(&findings);
    return worst;
}

Verdict solver_check(const Map *map, Diagnostics *diagnostics)
{
    return solver_trace(map, &(SolverOptions){0}, NULL, diagnostics);
}

Verdict solver_check_later_level(const Map *map, bool brings_lantern, Diagnostics *diagnostics)
{
    return solver_trace(map, &(SolverOptions){.later_level = true, .brings_lantern = brings_lantern}, NULL,
                        diagnostics);
}

Verdict solver_route(const Map *map, Difficulty difficulty, SolverRoute *route)
{
    return find_route(map, difficulty, &(SolverOptions){.brings_lantern = !map_offers_lantern(map)}, route,
                      NULL);
}

void solver_route_free(SolverRoute *route)
{
    ARRAY_FREE(&route->moves);
    ARRAY_FREE(&route->stops);
}
