/* Lamps that the player lights. Each is a checkpoint, and exposes the monsters that shun its light. */
#ifndef GLOAMGATE_WORLD_WAYLAMPS_H
#define GLOAMGATE_WORLD_WAYLAMPS_H

#include "world_cache.h"

/* The nearest unlit one that the player faces and can touch, or NO_THING. */
int waylamp_in_reach(const World *world);

/* Lights it, or puts out one that started lit. */
void waylamp_use(World *world, Thing *lamp);

/* Brings Thing.revealed up to date. */
void waylamps_reveal(World *world, Thing *monster);

#endif
