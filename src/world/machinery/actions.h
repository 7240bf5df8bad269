/* What switches, triggers, deaths and pickups set off. */
#ifndef GLOAMGATE_WORLD_MACHINERY_ACTIONS_H
#define GLOAMGATE_WORLD_MACHINERY_ACTIONS_H

#include "world_cache.h"

/* An id of 0 does nothing. The caller has seen to its lock. */
void action_run(World *world, ActionId id);

/* Runs what the map ties to the end of a thing, or of one of its phases. */
void action_run_for(World *world, const Thing *thing);

void action_leave_level(World *world, Exit exit);

#endif
