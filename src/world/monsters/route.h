/* Finds monsters their way to the player. One flood outward from the player serves all monsters of a kind,
 * and the kinds take turns, so a tick has at most one flood of bounded size. */
#ifndef GLOAMGATE_WORLD_MONSTERS_ROUTE_H
#define GLOAMGATE_WORLD_MONSTERS_ROUTE_H

#include "world_cache.h"

/* Renews the monster's waypoints if this tick is its kind's turn and there is a way. */
void route_plan(World *world, Thing *monster);

static inline bool route_is_known(const World *world, const Thing *monster)
{
    return world->tick - monster->ai.route_tick <= world->cache->route_period;
}

/* Whether monsters of this kind may work the door in a cell. */
bool route_may_open(const World *world, const ThingKind *kind, CellPos pos);

#endif
