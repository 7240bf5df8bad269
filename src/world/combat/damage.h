/* Damage and explosions. */
#ifndef GLOAMGATE_WORLD_COMBAT_DAMAGE_H
#define GLOAMGATE_WORLD_COMBAT_DAMAGE_H

#include "world_cache.h"

typedef struct Damage {
    int amount;
    int source;      /* the id to blame, or NO_THING */
    int weapon_slot; /* of the player's weapon that is to thank for it, or 0 */
    Vec2 direction;  /* of its travel, in the victim's coordinates; zero if it has none */
    float knock_back;
    bool pierces; /* no shield helps */
    DeathStyle death;
    bool shown; /* as an impact at `point` */
    Vec3 point;
    SoundId sound; /* of it landing; 0 for the victim's own */
    bool quiet;    /* another pellet of the same shot has already been heard */
} Damage;

void damage_deal(World *world, Thing *victim, const Damage *damage);

/* Shows a burst, and harms all that it can reach in a straight line. `cause` is the missile or the thing that
 * was destroyed. */
void damage_explode(World *world, const Thing *cause, Vec3 centre, Vec3 outward);

#endif
