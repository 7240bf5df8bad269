/* Monsters that get round to the player's side through a portal of their own, or through mirrors. */
#ifndef GLOAMGATE_WORLD_MONSTERS_FLANK_H
#define GLOAMGATE_WORLD_MONSTERS_FLANK_H

#include "world_cache.h"

/* One that goes through mirrors, and is placed in front of one, starts inside it. */
void flank_lurk(World *world, Thing *monster);

bool flank_is_possible(const World *world, const Thing *monster, Flank flank);

/* In place of the attack's strike. It does nothing if the chance has gone. */
void flank_begin(World *world, Thing *monster, const Attack *attack);

static inline bool flank_is_under_way(const Thing *monster)
{
    return monster->hidden || monster->ai.flank_stage != FLANK_STAGE_NONE;
}

void flank_tick(World *world, Thing *monster);

#endif
