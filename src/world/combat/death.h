/* The moment of death. */
#ifndef GLOAMGATE_WORLD_COMBAT_DEATH_H
#define GLOAMGATE_WORLD_COMBAT_DEATH_H

#include "world_cache.h"

/* What follows from it waits for corpse_tick, so one blast never runs inside another. */
void death_begin(World *world, Thing *thing);

#endif
