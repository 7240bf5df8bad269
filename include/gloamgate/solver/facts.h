/* How steps change a puzzle's facts, and how the facts change its navigation grid. */
#ifndef GLOAMGATE_SOLVER_FACTS_H
#define GLOAMGATE_SOLVER_FACTS_H

#include "gloamgate/solver/puzzle.h"

/* The facts as the level starts. The caller frees them. */
Fact *puzzle_first_facts(const Puzzle *puzzle);

/* What an end of the lantern's portal on this edge makes its fact. */
Fact puzzle_end_fact(const Puzzle *puzzle, PortalEnd end);

/* Never 0. */
uint64_t puzzle_hash(const Puzzle *puzzle, const Fact *facts);

/* Makes the navigation grid what the facts say. */
void puzzle_set_facts(Puzzle *puzzle, const Fact *facts);

/* Changes the facts as the step does, and says whether it ends the level. A push is measured on the
 * navigation grid as it is set. */
Exit puzzle_apply(Puzzle *puzzle, Fact *facts, const PlanStep *step);

#endif
