/* Carries out a Strike, for the player and for monsters alike. */
#ifndef GLOAMGATE_WORLD_COMBAT_STRIKE_H
#define GLOAMGATE_WORLD_COMBAT_STRIKE_H

#include "world_cache.h"

typedef struct StrikeAim {
    Vec3 origin;
    float angle, slope;
    float
        distance; /* at which a thrown missile should come down on the line of aim; 0 to throw it straight */
    float kick;
    int weapon_slot; /* 0 for a monster */
} StrikeAim;

void strike_deliver(World *world, Thing *attacker, const Strike *strike, const StrikeAim *aim);

/* Along the ground, for a missile of this attacker's. */
float strike_missile_speed(const World *world, const Thing *attacker, KindId missile);

/* Whether it calls up monsters, and has as many alive as it may. */
bool strike_is_exhausted(const World *world, const Thing *attacker, const Strike *strike);

void missile_tick(World *world, Thing *missile);

#endif
