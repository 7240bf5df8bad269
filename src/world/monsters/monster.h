/* What a monster does with each tick. Its Pose is its state: it acts freely while idle or walking, and is
 * committed while it winds up, attacks or flinches. */
#ifndef GLOAMGATE_WORLD_MONSTERS_MONSTER_H
#define GLOAMGATE_WORLD_MONSTERS_MONSTER_H

#include "world_cache.h"

void monster_tick(World *world, Thing *monster);

#endif
