/* Damage and explosions. */
#ifndef GLOAMGATE_WORLD_COMBAT_DAMAGE_H
#define GLOAMGATE_WORLD_COMBAT_DAMAGE_H

#include "world_cache.h"

typedef struct Damage {
    int amount;
    int source;     /* the id to blame, or NO_THING */
    Vec2 direction; /* of its travel, in the victim's coordinates; zero if it has none */
    float knock_back;
    bool pierces; /* no shield helps */
    bool shown;   /* it strikes sparks at `point` */
    Vec3 point;
    SoundId sound; /* of it landing */
    bool quiet;    /* another pellet of the same shot has already been heard */
} Damage;

void damage_deal(World *world, Thing *victim, const Damage *damage);

/* Shows a burst, and harms all that it can reach in a straight line. */
void damage_explode(World *world, const ExplosionParams *burst, Vec3 centre, Vec3 outward, int source);

#endif
