/* Where the lantern's spark opens an end of the player's portal. The world, the crosshair, the solver and the
 * bot all ask here. */
#ifndef GLOAMGATE_MAP_SPARK_H
#define GLOAMGATE_MAP_SPARK_H

#include "gloamgate/map/map.h"
#include "gloamgate/map/ray.h"

#define SPARK_RANGE 64.0F

/* Whether an end can open on this edge of an open cell: against portal stone, on a storey that has the whole
 * edge and no door, window or lift, where the map has no portal. `grid` is the level as it now stands. */
bool spark_takes(const Map *map, const Grid *grid, PortalEnd end);

bool map_has_portal_stones(const Map *map);

/* Whether the lantern lies in the level, or its player starts with it. */
bool map_offers_lantern(const Map *map);

typedef struct Spark {
    Ray ray; /* as it ended */
    bool takes;
    PortalEnd end; /* if it takes */
} Spark;

/* It flies at once, as a bullet does, through portals too, but past bodies. `direction` is a unit vector. */
Spark spark_cast(const Map *map, const Grid *grid, Vec3 eye, Vec3 direction);

static inline bool portal_end_equal(PortalEnd a, PortalEnd b)
{
    return cell_pos_equal(a.pos, b.pos) && a.side == b.side && a.storey == b.storey;
}

#endif
