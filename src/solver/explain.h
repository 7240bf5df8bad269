/* Says in a level maker's words why something cannot be reached. */
#ifndef GLOAMGATE_SOLVER_EXPLAIN_H
#define GLOAMGATE_SOLVER_EXPLAIN_H

#include "blockers.h"

enum { REASON_SIZE = 640 };

typedef struct Reason {
    char text[REASON_SIZE];
    FileLocation place; /* of the last cause that the text names */
} Reason;

typedef ARRAY(Reason) Reasons;

/* Each appends to the reason's text. */
void explain_task(Explainer *explainer, int task, Reason *reason);
void explain_item(Explainer *explainer, int thing_id, Reason *reason);
/* Finishes a sentence whose subject lies at `spot`. False, and nothing is added, if nothing is in the way. */
bool explain_place(Explainer *explainer, Spot spot, Reason *reason);
__attribute__((format(printf, 2, 3))) void reason_add(Reason *reason, const char *format, ...);

FileLocation task_place(const Puzzle *puzzle, int task);
void explainer_free(Explainer *explainer);

#endif
