/* Turns what a search found into points in the level's space. */
#ifndef GLOAMGATE_SOLVER_TRACE_H
#define GLOAMGATE_SOLVER_TRACE_H

#include "gloamgate/solver/solver.h"

/* Adds the route's moves from `first_move` on and its last stop, which is done from the node `stand`. The
 * navigation grid must be set as it is for that walk. */
void trace_walk(SolverTrace *trace, const Puzzle *puzzle, const SolverRoute *route, int first_move,
                NavNode stand);

/* Replaces the ground that is reached with that of the last flood. */
void trace_flood(SolverTrace *trace, const Puzzle *puzzle);

#endif
