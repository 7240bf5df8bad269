/* What a monster does with each tick. Its Pose is its state: it acts freely while idle or walking, and is
 * committed while it winds up, attacks or flinches. */
#ifndef GLOAMGATE_WORLD_MONSTERS_MONSTER_H
#define GLOAMGATE_WORLD_MONSTERS_MONSTER_H

#include "world_cache.h"

void monster_tick(World *world, Thing *monster);

/* Damage may interrupt it. */
void monster_flinch(World *world, Thing *monster, int damage);

/* Starts a wind-up if an attack suits the range and the line is clear. */
bool attack_try(World *world, Thing *monster);
void attack_tick(World *world, Thing *monster);

/* Each moves the monster by one tick. */
void monster_move_hunt(World *world, Thing *monster);
void monster_move_patrol(World *world, Thing *monster);
void monster_move_stand(World *world, Thing *monster, Vec2 velocity);

/* Turns by one tick of its turning speed. */
void monster_move_face(const World *world, Thing *monster, Vec2 direction);

#endif
