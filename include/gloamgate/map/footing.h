/* Where a body stands on a storey of a cell, and which storeys of the next cell it gets to from there. These
 * are quick answers for monsters' routes and for sound; the player's moves are in nav_grid.h. Doors, windows
 * and things are the caller's business. */
#ifndef GLOAMGATE_MAP_FOOTING_H
#define GLOAMGATE_MAP_FOOTING_H

#include "gloamgate/map/blocking.h"

typedef struct Walker {
    float radius, height;
    float step; /* how far it goes up or down; ENDLESS_HEIGHT if it flies */
} Walker;

/* Sound gets through any gap that is more than a crack. */
#define SOUND_WALKER ((Walker){0.1F, 0.01F, ENDLESS_HEIGHT})

/* The cell's centre, or a point beside its outline. False if an outline leaves the body no room. */
bool footing_point(const Grid *grid, Spot spot, const Walker *walker, Vec2 *point);

/* Bit 1 << storey for each storey of `next` that the body gets into by this side. */
unsigned footing_onward(const Grid *grid, Spot from, Side side, const Walker *walker, Neighbour *next);

#endif
