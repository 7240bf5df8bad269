/* A level as a puzzle: the tasks that change what can be reached, and the facts that they change. The checker
 * starts from the level's first facts; the bot writes down those of a running world. */
#ifndef GLOAMGATE_SOLVER_PUZZLE_H
#define GLOAMGATE_SOLVER_PUZZLE_H

#include "gloamgate/map/pathfinder.h"

enum { NO_TASK = -1, TASK_NAME_SIZE = 128 };

/* The work that one search may do, in edges followed and facts copied. */
enum { PUZZLE_BUDGET = 30000000 };

typedef enum Verdict {
    VERDICT_FINISHABLE,
    VERDICT_NO_EXIT,
    VERDICT_DOUBTFUL,  /* only from solver_check: no sure way was found, but there may be one */
    VERDICT_UNDECIDED, /* the search ran out of its budget */
    VERDICT_IMPOSSIBLE
} Verdict;

typedef enum TaskType {
    TASK_TAKE,   /* a pickup, or what a monster drops */
    TASK_KILL,   /* a monster or a breakable prop */
    TASK_SWITCH, /* a switch */
    TASK_ENTER,  /* touching trigger or exit cells */
    TASK_PUSH,
    TASK_LIGHT, /* a waylamp */
    TASK_SPARK  /* opens an end of the lantern's portal on one face of a stone */
} TaskType;

typedef struct Task {
    TaskType type;
    CellPos pos;  /* the bot moves this and `node` after a thing that has moved */
    NavNode node; /* for a wall, its first */
    int thing_id; /* of the thing, or of the one that drops it */
    TagId awaits; /* the tag that makes the monster arrive, or 0 */
    int after;    /* the kill that drops it, or NO_TASK */
    TagId group;  /* of monsters whose actions wait for the last of them */
    ActionId action;
    int action_count;
    Key key;      /* that it gives */
    bool lantern; /* it gives that */
    int face;     /* that it sparks, counted among all of the level's */
    Exit exit;
    bool harmless; /* it only ever opens ways */
} Task;

/* A task as it is done. */
typedef struct PlanStep {
    int task;
    NavNode stand; /* where the player is then */
    Side side;     /* towards a switch or push-wall */
    NavNode from;  /* the node before `stand` where entering is the step; otherwise `stand` */
} PlanStep;

typedef ARRAY(PlanStep) PlanSteps;

/* The state of play is an array of `fact_count` facts: the keys and the lantern held, one for each tag, one
 * for each task, and the two ends of the lantern's portal. */
typedef uint16_t Fact;

enum { FACT_KEYS = 0, HOLDS_LANTERN = 1 << KEY_COUNT };

typedef enum EndAge { END_OLDER, END_NEWER, END_AGE_COUNT } EndAge;

/* A tag's fact. Its doors, lifts and closed portals move together, and so do its portals that start open. Its
 * absent monsters arrive for good. */
enum { TAG_OPENED = 1, TAG_CLOSED = 2, TAG_ARRIVED = 16 };

typedef struct Puzzle {
    NavGrid nav; /* as the facts last set leave it */
    ARRAY(Task) tasks;
    int *task_at; /* by node: the task that entering it does, or NO_TASK */
    int fact_count;
    struct PuzzleInternal *internal; /* private */
} Puzzle;

static inline int fact_of_tag(TagId tag)
{
    return tag; /* tag 0 is none, which leaves room for the keys */
}

/* A task's fact is 0 until it is done for good; a push-wall's is then fact_of_push. */
static inline int fact_of_task(const Puzzle *puzzle, int task)
{
    return max_int(puzzle->nav.map->tags.count, 1) + task;
}

/* An end's fact is its face, counted from 1; or 0. */
static inline int fact_of_end(const Puzzle *puzzle, EndAge age)
{
    return fact_of_task(puzzle, puzzle->tasks.count) + (int)age;
}

static inline Fact fact_of_push(Side heading, int cells)
{
    return (Fact)(cells * SIDE_COUNT + (int)heading);
}

/* Such as "the brass key at 12,4" or "the exit at 3,1 on storey 1". */
void puzzle_name_task(const Puzzle *puzzle, int task, char *text, size_t size);

#endif
