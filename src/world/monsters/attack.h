/* A monster's attack, from the wind-up to the recovery. */
#ifndef GLOAMGATE_WORLD_MONSTERS_ATTACK_H
#define GLOAMGATE_WORLD_MONSTERS_ATTACK_H

#include "world_cache.h"

/* Starts a wind-up if an attack suits the range and the line is clear. */
bool attack_try(World *world, Thing *monster);
void attack_tick(World *world, Thing *monster);

#endif
