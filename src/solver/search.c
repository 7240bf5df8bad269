/* The search for an order of steps. Harmless steps are done at once. Among the rest it goes deep for as long
 * as each brings something new, which solves ordinary levels without a step back, and then tries all that is
 * left, breadth first. */
#include "internal.h"

#include <string.h>

enum { WORK_OF_VISIT = 16, FIRST_TABLE_SIZE = 256, NO_VISIT = -1 };

/* A step, and through `parent` all those before it. */
typedef struct Visit {
    int parent;
    PlanStep step;
    int facts; /* where in Search.kept the facts before the step are */
} Visit;

/* A state that has been explored. */
typedef struct SeenState {
    uint64_t hash; /* 0 for an empty bucket */
    int facts, region;
} SeenState;

typedef struct Search {
    Puzzle *puzzle;
    Rules rules;
    Fact *facts;
    ARRAY(Fact) kept;
    ARRAY(Visit) visits;
    Indices promising, postponed;
    int postponed_done;
    SeenState *seen;
    int seen_count, seen_size;
    bool *known_regions, *known_tasks;
    int most_arrivals;
    int furthest; /* the last visit that found new ground or brought more monsters, or the one that ended the
                     level */
} Search;

bool search_optimistic(Puzzle *puzzle, Fact *facts, NavNode start, Rules rules, bool stop_at_exit)
{
    const PlanSteps *available = &puzzle->internal->flood.available;
    bool exits = false;
    do {
        facts_set_optimistic(puzzle, facts);
        flood_run(puzzle, facts, start, rules);
        ARRAY_EACH(const PlanStep, step, available) {
            exits = facts_apply_optimistic(puzzle, facts, step) != EXIT_NONE || exits;
        }
    } while (available->count > 0 && !(exits && stop_at_exit) && !out_of_budget(puzzle));
    return exits;
}

static size_t facts_size(const Search *search)
{
    return (size_t)search->puzzle->fact_count * sizeof(Fact);
}

static int store_facts(Search *search)
{
    const int at = search->kept.count;
    ARRAY_RESERVE(&search->kept, at + search->puzzle->fact_count);
    memcpy(&search->kept.items[at], search->facts, facts_size(search));
    search->kept.count += search->puzzle->fact_count;
    search->puzzle->internal->work += search->puzzle->fact_count;
    return at;
}

/* The bucket that holds the state, or else the empty one where it belongs. */
static SeenState *find_seen(const Search *search, const SeenState *state, const Fact *facts)
{
    for (uint64_t probe = state->hash;; probe++) {
        SeenState *bucket = &search->seen[probe % (uint64_t)search->seen_size];
        if (!bucket->hash || (bucket->hash == state->hash && bucket->region == state->region &&
                              memcmp(&search->kept.items[bucket->facts], facts, facts_size(search)) == 0)) {
            return bucket;
        }
    }
}

static void grow_table(Search *search)
{
    SeenState *old = search->seen;
    const int old_size = search->seen_size;
    search->seen_size = max_int(FIRST_TABLE_SIZE, 2 * old_size);
    search->seen = memory_make((size_t)search->seen_size, sizeof(SeenState));
    for (int i = 0; i < old_size; i++) {
        if (old[i].hash) {
            *find_seen(search, &old[i], &search->kept.items[old[i].facts]) = old[i];
        }
    }
    free(old);
}

static bool is_new_state(Search *search, int region)
{
    if (2 * search->seen_count >= search->seen_size) {
        grow_table(search);
    }
    const uint64_t hash = puzzle_hash(search->puzzle, search->facts) * (2 * (uint64_t)region + 1);
    SeenState state = {.hash = hash, .region = region};
    SeenState *bucket = find_seen(search, &state, search->facts);
    if (bucket->hash) {
        return false;
    }
    state.facts = store_facts(search);
    *bucket = state;
    search->seen_count++;
    return true;
}

static int add_visit(Search *search, int parent, const PlanStep *step, int facts)
{
    search->puzzle->internal->work += WORK_OF_VISIT;
    ARRAY_PUSH(&search->visits, (Visit){parent, *step, facts});
    return search->visits.count - 1;
}

/* Does every harmless step from which the player can come back, until there are no more. Returns the last. */
static int do_harmless_steps(Search *search, int visit, NavNode start)
{
    Puzzle *puzzle = search->puzzle;
    for (bool again = true; again && !out_of_budget(puzzle);) {
        again = false;
        puzzle_set_facts(puzzle, search->facts);
        flood_run(puzzle, search->facts, start, search->rules);
        flood_back(puzzle, start);
        ARRAY_EACH(const PlanStep, step, &puzzle->internal->flood.available) {
            if (flood_returns(puzzle, step->stand) && task_is_due(puzzle, search->facts, step->task) &&
                task_is_harmless(puzzle, search->facts, step->task)) {
                puzzle_apply(puzzle, search->facts, step);
                visit = add_visit(search, visit, step, 0);
                again = true;
            }
        }
    }
    return visit;
}

/* The lantern's ends count by what they let the player do, or there would be a state for each pair of stones.
 */
static bool is_new_use_of_ends(Search *search)
{
    Puzzle *puzzle = search->puzzle;
    Fact *ends = &search->facts[fact_of_end(puzzle, END_OLDER)];
    const Fact kept[] = {ends[END_OLDER], ends[END_NEWER]};
    if (!ends[END_NEWER]) {
        return true;
    }
    const uint32_t digest = sparks_digest(puzzle, search->facts);
    ends[END_OLDER] = (Fact)digest;
    ends[END_NEWER] = (Fact)(digest >> 16);
    const bool fresh = is_new_state(search, puzzle->internal->regions.count);
    memcpy(ends, kept, sizeof kept);
    return fresh;
}

static int count_arrivals(const Search *search)
{
    int count = 0;
    ARRAY_EACH(const Task, task, &search->puzzle->tasks) {
        count += task->awaits && !task_is_awaited(task, search->facts);
    }
    return count;
}

/* Lists what can be done next from the state in `search->facts`. */
static void explore(Search *search, int visit, NavNode start, bool fresh)
{
    Puzzle *puzzle = search->puzzle;
    const Flood *flood = &puzzle->internal->flood;
    visit = do_harmless_steps(search, visit, start);
    ARRAY_EACH(const int, region, &flood->regions) {
        if (!search->known_regions[*region]) {
            search->known_regions[*region] = fresh = true;
            search->furthest = visit;
        }
    }
    const int arrivals = count_arrivals(search);
    if (arrivals > search->most_arrivals) {
        search->most_arrivals = arrivals;
        search->furthest = visit;
    }
    if (!is_new_use_of_ends(search)) {
        return;
    }
    const int facts = store_facts(search); /* The stack gives back last what goes on first: so the nearest
                                            * step is tried first, and exits before that. */
    for (int exits = 0; exits <= 1; exits++) {
        for (int i = flood->available.count - 1; i >= 0; i--) {
            const PlanStep *step = &flood->available.items[i];
            if ((puzzle->tasks.items[step->task].exit != EXIT_NONE) == exits) {
                const int next = add_visit(search, visit, step, facts);
                Indices *list = fresh || exits ? &search->promising : &search->postponed;
                ARRAY_PUSH(list, next);
            }
        }
    }
}

static int next_visit(Search *search)
{
    if (search->promising.count > 0) {
        return search->promising.items[--search->promising.count];
    }
    return search->postponed_done < search->postponed.count
               ? search->postponed.items[search->postponed_done++]
               : NO_VISIT;
}

static Verdict run(Search *search, NavNode start)
{
    Puzzle *puzzle = search->puzzle;
    explore(search, NO_VISIT, start, true);
    while (!out_of_budget(puzzle)) {
        const int number = next_visit(search);
        if (number == NO_VISIT) {
            return VERDICT_IMPOSSIBLE;
        }
        const Visit visit = search->visits.items[number];
        memcpy(search->facts, &search->kept.items[visit.facts], facts_size(search));
        puzzle_set_facts(puzzle, search->facts);
        if (puzzle_apply(puzzle, search->facts, &visit.step) != EXIT_NONE) {
            search->furthest = number;
            return VERDICT_FINISHABLE;
        }
        if (is_new_state(search, region_at(puzzle, visit.step.stand))) {
            const bool fresh = !search->known_tasks[visit.step.task];
            search->known_tasks[visit.step.task] = true;
            explore(search, number, visit.step.stand, fresh);
        }
    }
    return VERDICT_UNDECIDED;
}

static void trace(const Search *search, PlanSteps *steps)
{
    int count = 0;
    for (int at = search->furthest; at != NO_VISIT; at = search->visits.items[at].parent) {
        count++;
    }
    ARRAY_RESERVE(steps, count);
    steps->count = count;
    for (int at = search->furthest; at != NO_VISIT; at = search->visits.items[at].parent) {
        steps->items[--count] = search->visits.items[at].step;
    }
}

static Verdict search_by_rules(Puzzle *puzzle, const Fact *facts, NavNode start, Rules rules,
                               PlanSteps *steps)
{
    Fact *optimistic_facts = facts_copy(puzzle, facts);
    const bool possible = search_optimistic(puzzle, optimistic_facts, start, rules, true);
    free(optimistic_facts);
    if (!possible) {
        return out_of_budget(puzzle) ? VERDICT_UNDECIDED : VERDICT_IMPOSSIBLE;
    }
    Search search = {.puzzle = puzzle,
                     .rules = rules,
                     .facts = facts_copy(puzzle, facts),
                     .known_regions = memory_make((size_t)puzzle->internal->regions.count, sizeof(bool)),
                     .known_tasks = memory_make((size_t)puzzle->tasks.count, sizeof(bool)),
                     .furthest = NO_VISIT};
    const Verdict verdict = run(&search, start);
    trace(&search, steps);
    free(search.facts);
    free(search.known_regions);
    free(search.known_tasks);
    free(search.seen);
    ARRAY_FREE(&search.kept);
    ARRAY_FREE(&search.visits);
    ARRAY_FREE(&search.promising);
    ARRAY_FREE(&search.postponed);
    return verdict;
}

Verdict search_orders(Puzzle *puzzle, const Fact *facts, NavNode start, PlanSteps *steps)
{
    Rules present = {0};
    bool has_exit = false;
    ARRAY_EACH(const Task, task, &puzzle->tasks) {
        present.pushes = present.pushes || task->type == TASK_PUSH;
        present.long_shots = present.long_shots || task->type == TASK_KILL;
        present.secret_exits = present.secret_exits || task->exit == EXIT_SECRET;
        present.sparks = present.sparks || task->type == TASK_SPARK;
        has_exit = has_exit || task->exit;
    }
    steps->count = 0;
    if (!has_exit) {
        return VERDICT_NO_EXIT;
    }
    /* Most push-walls hide secrets, and leaving them alone keeps the search small. Walking up to
     * a monster is surer than a shot from afar, which its shield may turn. */
    const Rules attempts[] = {
        {0},
        {.pushes = present.pushes},
        {.pushes = present.pushes, .sparks = present.sparks},
        {.pushes = present.pushes, .long_shots = present.long_shots, .sparks = present.sparks},
        present};
    Verdict verdict = VERDICT_IMPOSSIBLE;
    for (int i = 0; i < COUNT_OF(attempts) && verdict != VERDICT_FINISHABLE; i++) {
        if (i == 0 || memcmp(&attempts[i], &attempts[i - 1], sizeof(Rules)) != 0) {
            puzzle->internal->work = 0;
            verdict = search_by_rules(puzzle, facts, start, attempts[i], steps);
        }
    }
    return verdict;
}
