/* Where a thing that stays as it was placed is among the storeys of its cell. `heights` are the cell's own
 * floor and ceiling, which a lift changes. */
#ifndef GLOAMGATE_MAP_PLACEMENT_ROOM_H
#define GLOAMGATE_MAP_PLACEMENT_ROOM_H

#include "gloamgate/map/map.h"

/* Its place as the level starts, before it falls or is hung. */
Vec3 placement_point(const Map *map, const Placement *thing);

/* How far that is above the floor of its storey. */
float placement_hover(const Map *map, const Placement *thing);

/* The floor under it and the ceiling over it. */
Gap placement_gap(const Map *map, const Placement *thing, Gap heights);

float placement_bottom(const Map *map, const Placement *thing, Gap heights);

#endif
