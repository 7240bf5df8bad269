/* The last moments of a boss or a leader that will not rise again. */
#ifndef GLOAMGATE_WORLD_COMBAT_BOSS_DEATH_H
#define GLOAMGATE_WORLD_COMBAT_BOSS_DEATH_H

#include "world_cache.h"

bool boss_death_applies(const ThingKind *kind);

/* For each tick of its death. It bursts half-way through, not at the end as others do. */
void boss_death_tick(World *world, Thing *boss);

#endif
