/* The room that one cell leaves a body that stands in it or overlaps it, by the rules of the physics. `cell`
 * stands for the one at `pos`, so that a lift can be tried at another height. Doors, straight windows and
 * things are the caller's business. */
#ifndef GLOAMGATE_MAP_CELL_ROOM_H
#define GLOAMGATE_MAP_CELL_ROOM_H

#include "gloamgate/map/blocking.h"

static inline Vec2 cell_nearest_point(CellPos pos, Vec2 point)
{
    const Vec2 low = cell_pos_corner(pos);
    return (Vec2){clamp_float(point.x, low.x, low.x + 1), clamp_float(point.y, low.y, low.y + 1)};
}

/* The floor of one storey under a point, and its lowest ceiling within `radius`. */
Gap storey_room(const Grid *grid, const Cell *cell, Spot spot, Vec2 point, float radius);

/* The same for the highest storey that feet can step onto or are over. NO_GAP if there is none, or if a wall
 * or a pane is within `radius`. `storey` becomes its number. */
Gap cell_room(const Grid *grid, CellPos pos, Vec3 feet, float radius, int *storey);

#endif
