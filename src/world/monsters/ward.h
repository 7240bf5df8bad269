/* A ward keeps nearly all damage off a monster, and only the player's passing through a portal breaks it. */
#ifndef GLOAMGATE_WORLD_MONSTERS_WARD_H
#define GLOAMGATE_WORLD_MONSTERS_WARD_H

#include "world_cache.h"

/* Brings Thing.warded up to date. */
void ward_update(World *world, Thing *monster);

#endif
