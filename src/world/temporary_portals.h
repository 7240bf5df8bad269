/* Portals that monsters open for a time, on the faces of walls. */
#ifndef GLOAMGATE_WORLD_TEMPORARY_PORTALS_H
#define GLOAMGATE_WORLD_TEMPORARY_PORTALS_H

#include "world_cache.h"

/* Whether an end can open here: on the edge of a plain, fixed cell, against a plain, fixed wall. */
bool temporary_portal_fits(const World *world, PortalEnd end);

/* False, with nothing done, if an end does not fit or too many are open. */
bool temporary_portal_open(World *world, PortalEnd a, PortalEnd b, int owner, int ticks);

/* Puts a saved one back in its slot. False if that is taken, or an end does not fit. */
bool temporary_portal_restore(World *world, int slot, const TemporaryPortal *portal);

void temporary_portal_close(World *world, TemporaryPortal *portal);

/* The first that is open of those that a thing opened, or NULL. */
const TemporaryPortal *temporary_portal_of(const World *world, int owner);

/* Closes those whose time is up. */
void temporary_portals_tick(World *world);

#endif
