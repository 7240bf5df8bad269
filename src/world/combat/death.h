/* The moment of death. What follows from it waits for corpse_tick, so one blast never runs inside another. */
#ifndef GLOAMGATE_WORLD_COMBAT_DEATH_H
#define GLOAMGATE_WORLD_COMBAT_DEATH_H

#include "world_cache.h"

/* `direction` is that of the hit's travel, or zero. */
void death_by_hit(World *world, Thing *thing, DeathStyle style, Vec2 direction);

/* From any other cause. */
void death_begin(World *world, Thing *thing);

#endif
