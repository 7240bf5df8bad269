/* How monsters come to know of the player and of each other. */
#ifndef GLOAMGATE_WORLD_MONSTERS_SENSES_H
#define GLOAMGATE_WORLD_MONSTERS_SENSES_H

#include "world_cache.h"

enum { LOOK_TICKS = 6 }; /* between one look and the next */

/* One visible set from the player serves every monster, so those out of sight cost nothing. */
void senses_look(World *world);

/* A noise that carries `range` cells, round corners and through portals but not through shut doors. */
void senses_hear(World *world, Vec3 source, int range);

/* Damage from `source`, which may be NO_THING, that travelled along `direction`. */
void senses_feel(World *world, Thing *monster, int source, Vec2 direction);

/* Sets it hunting the player, unless it is hunting already. */
void senses_alert(World *world, Thing *monster);

/* Looks for its target now, directly and through the portals towards where it last was. If it is seen,
 * `transform` takes the monster's coordinates to the target's. */
bool senses_track(World *world, Thing *monster, PortalTransform *transform);

static inline bool senses_sees_target(const World *world, const Thing *monster)
{
    return world->tick - monster->ai.seen_tick <= LOOK_TICKS;
}

/* Along the ground, to where the target was last seen. */
static inline Vec2 monster_to_target(const Thing *monster)
{
    return vec3_xy(vec3_sub(monster->ai.target_at, monster->position));
}

/* Whether it sees its target from within the distance that it likes to keep. */
bool monster_is_in_position(const World *world, const Thing *monster);

#endif
