/* Says in a level maker's words why something cannot be reached. */
#ifndef GLOAMGATE_SOLVER_EXPLAIN_H
#define GLOAMGATE_SOLVER_EXPLAIN_H

#include "internal.h"

enum { REASON_SIZE = 640 };

typedef struct Reason {
    char text[REASON_SIZE];
    FileLocation place; /* of the last cause that the text names */
} Reason;

/* What stands between the last flood and the rest of the level. Set the first two and leave the rest zero;
 * the navigation grid and the flood must stay as they are. Free it with explainer_free. */
typedef struct Explainer {
    const Puzzle *puzzle;
    const Fact *facts;
    int *obstacle_of; /* by cell */
    ARRAY(struct Blocker) obstacles;
} Explainer;

/* Each appends to the reason's text. */
void explain_task(Explainer *explainer, int task, Reason *reason);
void explain_item(Explainer *explainer, int thing_id, Reason *reason);
__attribute__((format(printf, 2, 3))) void reason_add(Reason *reason, const char *format, ...);

FileLocation task_place(const Puzzle *puzzle, int task);
void explainer_free(Explainer *explainer);

#endif
