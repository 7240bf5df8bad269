/* Makes and frees a world's memory. */
#ifndef GLOAMGATE_WORLD_ALLOCATE_H
#define GLOAMGATE_WORLD_ALLOCATE_H

#include "world_cache.h"

/* Makes a world whose cells are the map's and whose ids are all empty. */
void world_allocate(World *world, const Map *map, Difficulty difficulty);

#endif
