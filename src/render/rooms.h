/* A room is one storey of one zone of a cell: the unit that has light of its own. A plain cell is one room.
 */
#ifndef GLOAMGATE_RENDER_ROOMS_H
#define GLOAMGATE_RENDER_ROOMS_H

#include "gloamgate/map/blocking.h"

enum { ROOM_LIMIT = 2 * STOREY_LIMIT };

typedef struct Room {
    const Grid *grid;
    CellPos pos;
    bool inside;
    Storey storey;
} Room;

/* Tells the rooms of a cell apart. That of a plain cell is 0. */
static inline int room_id(bool inside, int storey)
{
    return inside ? STOREY_LIMIT + storey : storey;
}

static inline const Cell *room_cell(const Room *room)
{
    return grid_cell(room->grid, room->pos);
}

static inline const CellStyle *room_style(const Room *room)
{
    return grid_style(room->grid, room_cell(room));
}

/* Those that can be seen into. A plain cell has one even if it is closed or a wall, since that may change. */
int rooms_of_cell(const Grid *grid, CellPos pos, Room rooms[ROOM_LIMIT]);

/* The room that holds a point, or else one that is near it. */
Room room_at(const Grid *grid, Vec3 point);

/* The id of the room that has a level floor, or ceiling, at a point of a shaped cell; or -1. */
int room_with_flat(const Grid *grid, CellPos pos, Vec3 point, bool is_floor);

/* A point near this one that is clear of the room's floor, ceiling, edges and outline. */
Vec3 room_clamp(const Room *room, Vec3 point);

#endif
