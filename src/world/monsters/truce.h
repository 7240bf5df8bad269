/* A pause in the fighting. */
#ifndef GLOAMGATE_WORLD_MONSTERS_TRUCE_H
#define GLOAMGATE_WORLD_MONSTERS_TRUCE_H

#include "world_cache.h"

/* Takes away the monsters' missiles, and has those that hunt hold their fire for this long. */
void truce_call(World *world, int ticks);

#endif
