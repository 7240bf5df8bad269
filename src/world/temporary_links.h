/* Joins two edges in play. A slot is a pair of the grid's temporary links, so everything that knows portals
 * knows these. */
#ifndef GLOAMGATE_WORLD_TEMPORARY_LINKS_H
#define GLOAMGATE_WORLD_TEMPORARY_LINKS_H

#include "world_cache.h"

/* The slot must be free, and each end must lie against a wall, on an edge that the map has no portal on. */
void temporary_links_join(World *world, int slot, PortalEnd a, PortalEnd b);

/* Whatever stands half-way through is put wholly on the side that its centre is on. */
void temporary_links_part(World *world, int slot);

#endif
