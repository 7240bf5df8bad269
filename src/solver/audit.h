/* Plays a solution through to find what the search leaves out: weapons, ammunition, health and machinery in
 * motion. */
#ifndef GLOAMGATE_SOLVER_AUDIT_H
#define GLOAMGATE_SOLVER_AUDIT_H

#include "explain.h"

/* False, with the cause appended to the reason, if a player who starts afresh may be unable to follow it. */
bool audit_solution(Puzzle *puzzle, const PlanSteps *solution, Reason *reason);

#endif
