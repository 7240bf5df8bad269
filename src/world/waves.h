/* An arena's endless waves, and its score. */
#ifndef GLOAMGATE_WORLD_WAVES_H
#define GLOAMGATE_WORLD_WAVES_H

#include "world_cache.h"

/* Each does nothing in a level that has no waves. Without waves_begin none ever comes. */
void waves_begin(World *world);
void waves_tick(World *world);
void waves_note_death(World *world, const Thing *monster);

#endif
