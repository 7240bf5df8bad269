/* Monsters that come into a level in play: a warning, and then a flash. */
#ifndef GLOAMGATE_WORLD_MONSTERS_ARRIVAL_H
#define GLOAMGATE_WORLD_MONSTERS_ARRIVAL_H

#include "world_cache.h"

/* The warning starts after `delay` seconds. */
void arrival_begin(World *world, Thing *monster, float delay);

/* For a monster that has not arrived. */
void arrival_tick(World *world, Thing *monster);

#endif
