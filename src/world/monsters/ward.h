/* A ward keeps off most damage, until the player passes a portal or has lit the monster's waylamps. */
#ifndef GLOAMGATE_WORLD_MONSTERS_WARD_H
#define GLOAMGATE_WORLD_MONSTERS_WARD_H

#include "world_cache.h"

/* Raises or breaks it, as things stand. */
void ward_update(World *world, Thing *monster);

/* The same, after putting out a lamp if that is due. */
void ward_tick(World *world, Thing *monster);

/* Puts out all of its lamps. */
void ward_renew(World *world, Thing *monster);

#endif
