/* What follows a death: the explosion, the drop, the action and the next phase. */
#ifndef GLOAMGATE_WORLD_COMBAT_CORPSE_H
#define GLOAMGATE_WORLD_COMBAT_CORPSE_H

#include "world_cache.h"

void corpse_tick(World *world, Thing *thing);

#endif
