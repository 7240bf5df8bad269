/* Touching cells that act as one. They are found in the map's own grid, so they never change in play. */
#ifndef GLOAMGATE_WORLD_MACHINERY_REGION_H
#define GLOAMGATE_WORLD_MACHINERY_REGION_H

#include "world_cache.h"

typedef enum RegionType {
    REGION_DOOR, /* leaves side by side, with one lock and one tag */
    REGION_LIFT,
    REGION_TRIGGER,
    REGION_SECRET,
    REGION_TAGGED /* a door, a lift or a single push-wall that has a tag */
} RegionType;

/* The cells of the region that holds `pos`; the first is its home, the earliest in reading order. The list
 * lasts until the next call. */
const CellList *region_find(const World *world, RegionType type, CellPos pos);

/* Adds the home of every region of a type. */
void region_list(const World *world, RegionType type, CellList *homes);

/* Sets a mark on a whole region. False if it had it already. */
bool region_flag(World *world, RegionType type, CellPos pos, CellFlag flag);

#endif
