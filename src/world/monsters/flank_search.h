/* Finds the walls by which a monster can get round to the player's side. It only looks along straight lines
 * over plain, level ground, so a wall that it finds is both in sight and within a walk. */
#ifndef GLOAMGATE_WORLD_MONSTERS_FLANK_SEARCH_H
#define GLOAMGATE_WORLD_MONSTERS_FLANK_SEARCH_H

#include "world_cache.h"

bool edge_is_mirror(const World *world, PortalEnd edge);

/* Where a monster stands with its back against the edge. */
Vec3 edge_stand_point(const World *world, const Thing *monster, PortalEnd edge);

/* Whether the monster could stand there without overlapping anything. */
bool monster_fits_at(const World *world, const Thing *monster, Vec3 feet);

/* The nearest to the monster. */
bool flank_find_entrance(const World *world, const Thing *monster, Flank flank, PortalEnd *edge);

/* One that the player sees well to the side of the monster, and not at arm's length. */
bool flank_find_exit(const World *world, const Thing *monster, Flank flank, PortalEnd *edge);

#endif
