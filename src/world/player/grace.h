/* The moment after a load in which monsters leave the player alone. */
#ifndef GLOAMGATE_WORLD_PLAYER_GRACE_H
#define GLOAMGATE_WORLD_PLAYER_GRACE_H

#include "gloamgate/world/world.h"

/* Call it before the things are ticked. */
void grace_tick(World *world);

#endif
