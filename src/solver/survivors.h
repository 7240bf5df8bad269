/* Finds what a solution has to get past, and yet leave alive because its loss would close the way. */
#ifndef GLOAMGATE_SOLVER_SURVIVORS_H
#define GLOAMGATE_SOLVER_SURVIVORS_H

#include "explain.h"

/* False, with the cause appended to the reason, if the solution meets such a monster or prop. */
bool survivors_are_avoided(Puzzle *puzzle, const PlanSteps *solution, Reason *reason);

#endif
