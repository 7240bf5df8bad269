/* Finds where a player on the way to the exit can get stuck for good: pits, and steps that seal the way. */
#ifndef GLOAMGATE_SOLVER_TRAPS_H
#define GLOAMGATE_SOLVER_TRAPS_H

#include "explain.h"

/* Looks round from each step of a solution, and appends up to `limit` reasons. False if the budget ran out.
 */
bool traps_find(Puzzle *puzzle, const PlanSteps *solution, int limit, Reasons *reasons);

#endif
