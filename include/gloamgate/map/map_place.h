/* From a place in a level's file back to what is written there. */
#ifndef GLOAMGATE_MAP_MAP_PLACE_H
#define GLOAMGATE_MAP_MAP_PLACE_H

#include "gloamgate/map/map.h"

typedef struct MapPlace {
    Spot spot;
    Vec3 point;             /* the thing's feet, or else the middle of the spot's floor */
    const Placement *thing; /* or NULL */
    const Portal *portal;   /* or NULL */
} MapPlace;

/* False if it is about no one cell, thing or portal. */
bool map_place_find(const Map *map, FileLocation place, MapPlace *found);

#endif
