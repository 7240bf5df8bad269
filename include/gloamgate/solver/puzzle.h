/* A level as a puzzle: the tasks that change what can be reached, the facts that they change, and a search
 * for an order in which to do them. The checker starts from the level's first facts; the bot writes down
 * those of a running world. */
#ifndef GLOAMGATE_SOLVER_PUZZLE_H
#define GLOAMGATE_SOLVER_PUZZLE_H

#include "gloamgate/map/pathfinder.h"

enum { NO_TASK = -1, TASK_NAME_SIZE = 128 };

/* The work that one search may do, in edges followed and facts copied. */
enum { PUZZLE_BUDGET = 30000000 };

typedef enum Verdict {
    VERDICT_FINISHABLE,
    VERDICT_NO_EXIT,
    VERDICT_UNDECIDED, /* the search ran out of its budget */
    VERDICT_IMPOSSIBLE
} Verdict;

typedef enum TaskType {
    TASK_TAKE,   /* a pickup, or what a monster drops */
    TASK_KILL,   /* a monster or a breakable prop */
    TASK_SWITCH, /* a switch */
    TASK_ENTER,  /* touching trigger or exit cells */
    TASK_PUSH
} TaskType;

typedef struct Task {
    TaskType type;
    CellPos pos;  /* the bot moves it after a thing that has moved */
    int thing_id; /* of the thing, or of the one that drops it */
    int after;    /* the kill that drops it, or NO_TASK */
    TagId group;  /* of monsters whose actions wait for the last of them */
    ActionId action;
    int action_count;
    Key key; /* that it gives */
    Exit exit;
    bool harmless; /* it only ever opens ways */
} Task;

/* A task as it is done. */
typedef struct PlanStep {
    int task;
    CellPos stand; /* where the player is then */
    Side side;     /* towards a switch or push-wall */
    CellPos from;  /* the cell before `stand` where entering is the step; otherwise `stand` */
} PlanStep;

typedef ARRAY(PlanStep) PlanSteps;

/* The state of play is an array of `fact_count` facts: the keys held, one for each tag, and one for each
 * task. */
typedef uint16_t Fact;

enum { FACT_KEYS = 0 };

/* A tag's fact. Its doors, lifts and closed portals move together, and so do its portals that start open. */
enum { TAG_OPENED = 1, TAG_CLOSED = 2 };

typedef struct Puzzle {
    NavGrid nav; /* as the facts last set leave it */
    ARRAY(Task) tasks;
    int *task_at; /* by grid_index: the task that entering the cell does, or NO_TASK */
    int fact_count;
    struct PuzzleInternal *internal; /* private */
} Puzzle;

/* The map must outlive the puzzle. Free it with puzzle_free. */
void puzzle_make(Puzzle *puzzle, const Map *map, Difficulty difficulty);
void puzzle_free(Puzzle *puzzle);

/* The facts as the level starts. The caller frees them. */
Fact *puzzle_first_facts(const Puzzle *puzzle);

static inline int fact_of_tag(TagId tag)
{
    return tag; /* tag 0 is none, which leaves room for the keys */
}

/* A task's fact is 0 until it is done for good; a push-wall's is then fact_of_push. */
static inline int fact_of_task(const Puzzle *puzzle, int task)
{
    return max_int(puzzle->nav.map->tags.count, 1) + task;
}

static inline Fact fact_of_push(Side heading, int cells)
{
    return (Fact)(cells * SIDE_COUNT + (int)heading);
}

/* Never 0. */
uint64_t puzzle_hash(const Puzzle *puzzle, const Fact *facts);

/* Makes the navigation grid what the facts say. */
void puzzle_set_facts(Puzzle *puzzle, const Fact *facts);

/* Changes the facts as the step does, and says whether it ends the level. A push is measured on the
 * navigation grid as it is set. */
Exit puzzle_apply(Puzzle *puzzle, Fact *facts, const PlanStep *step);

/* Replaces `steps` with an order that ends at an exit, a plain one if it can, and leaves out what is not
 * needed. */
Verdict puzzle_solve(Puzzle *puzzle, const Fact *facts, CellPos start, PlanSteps *steps);

/* Whether these steps, in this order, can be done from here and end at an exit. */
bool puzzle_follows(Puzzle *puzzle, const Fact *facts, CellPos start, const PlanStep *steps, int count);

/* Sets the facts and finds where the player can go from `start` and come back, for puzzle_is_round_trip.
 */
void puzzle_explore(Puzzle *puzzle, const Fact *facts, CellPos start);
bool puzzle_is_round_trip(const Puzzle *puzzle, CellPos pos);

/* Whether the player goes both ways between two cells, whatever the facts. */
bool puzzle_same_region(const Puzzle *puzzle, CellPos a, CellPos b);

/* Whether doing the step from `pos` comes to the same. If so, `side` is the way to face there. */
bool puzzle_step_fits(const Puzzle *puzzle, const PlanStep *step, CellPos pos, Side *side);

/* Appends the shortest walk from `start` to where the step is done, on the navigation grid as it is set.
 */
bool puzzle_walk(const Puzzle *puzzle, Pathfinder *finder, CellPos start, const PlanStep *step, Moves *moves);

/* Such as "the brass key at 12,4". */
void puzzle_name_task(const Puzzle *puzzle, int task, char *text, size_t size);

#endif
