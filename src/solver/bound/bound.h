/* An upper bound on what any player can do in a level: every jump is perfect, every race is won, nothing
 * closes and ammunition never runs out. What lies outside it is certainly impossible. */
#ifndef GLOAMGATE_SOLVER_BOUND_H
#define GLOAMGATE_SOLVER_BOUND_H

#include "gloamgate/base/cancel.h"
#include "gloamgate/map/map.h"

typedef struct Bound Bound;

/* `brings_weapons` allows for whatever an earlier level may have given, the lantern too. The map must outlive
 * the bound. Free it with bound_free. */
Bound *bound_make(const Map *map, Difficulty difficulty, bool brings_weapons, const Cancel *cancel);
void bound_free(Bound *bound);

/* Each is also true where the search gave up. */
bool bound_may_finish(Bound *bound);
bool bound_may_enter(Bound *bound, CellPos pos);

#endif
