/* How a monster moves and turns. */
#ifndef GLOAMGATE_WORLD_MONSTERS_MONSTER_MOVE_H
#define GLOAMGATE_WORLD_MONSTERS_MONSTER_MOVE_H

#include "world_cache.h"

/* Each moves the monster by one tick. */
void monster_move_hunt(World *world, Thing *monster);
void monster_move_patrol(World *world, Thing *monster);
void monster_move_stand(World *world, Thing *monster, Vec2 velocity);

/* Turns by one tick of its turning speed. */
void monster_move_face(const World *world, Thing *monster, Vec2 direction);

#endif
