/* Doors, lifts and push-walls. Each has a Mover for as long as it is away from where the map put it. */
#ifndef GLOAMGATE_WORLD_MACHINERY_MOVERS_H
#define GLOAMGATE_WORLD_MACHINERY_MOVERS_H

#include "world_cache.h"

void movers_tick(World *world);

/* NULL while it is at rest. `pos` is any of its cells; a push-wall's is its home. */
Mover *mover_find(const World *world, MoverType type, CellPos pos);

/* Finds it, or adds it at home. The pointer lasts until the next one is added. */
Mover *mover_engage(World *world, MoverType type, CellPos pos);

/* Whether a verb sends outward something that is now as `mover` says. */
bool mover_obeys_outward(const Mover *mover, Verb verb);

/* Each tick function returns false once its mover is at rest at home. */
bool door_tick(World *world, Mover *door);
void door_send(World *world, CellPos pos, Verb verb);
bool door_is_open(const World *world, CellPos pos); /* or opening */

bool lift_tick(World *world, Mover *lift);
void lift_send(World *world, CellPos pos, Verb verb);

/* Starts a lift that is at rest, after a moment in which to step aboard. */
void lift_call(World *world, CellPos pos);

bool push_wall_tick(World *world, Mover *wall);
void push_wall_send(World *world, CellPos home, Verb verb);

/* A push-wall at home slides away from the push. One that has come to a stop elsewhere slides back home, so
 * that none can seal a way for good. */
bool push_wall_yields(const World *world, CellPos pos, Side heading);
void push_wall_push(World *world, CellPos pos, Side heading);

#endif
