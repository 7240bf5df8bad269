/* A set of cells in a few words: the box round them, and a bit for each in a tile that repeats over the grid.
 * In a box wider than the tile it may hold more cells than were added, but never fewer. */
#ifndef GLOAMGATE_RENDER_FOOTPRINT_H
#define GLOAMGATE_RENDER_FOOTPRINT_H

#include "gloamgate/map/space.h"

#include <stdint.h>

enum { FOOTPRINT_TILE = 16 };

typedef struct CellFootprint {
    CellPos low, high; /* both are in the box */
    uint16_t rows[FOOTPRINT_TILE];
} CellFootprint;

static inline unsigned footprint_wrap(int coordinate)
{
    return (unsigned)coordinate % FOOTPRINT_TILE;
}

static inline CellFootprint footprint_of(CellPos pos)
{
    CellFootprint footprint = {.low = pos, .high = pos};
    footprint.rows[footprint_wrap(pos.y)] = (uint16_t)(1U << footprint_wrap(pos.x));
    return footprint;
}

static inline void footprint_add(CellFootprint *footprint, CellPos pos)
{
    footprint->low = (CellPos){min_int(footprint->low.x, pos.x), min_int(footprint->low.y, pos.y)};
    footprint->high = (CellPos){max_int(footprint->high.x, pos.x), max_int(footprint->high.y, pos.y)};
    footprint->rows[footprint_wrap(pos.y)] |= (uint16_t)(1U << footprint_wrap(pos.x));
}

#endif
