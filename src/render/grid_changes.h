/* Which cells differ between two grids in any way that light can tell. Textures and machinery do not count.
 * Grids are compared by their signatures, so the earlier one need not be kept. */
#ifndef GLOAMGATE_RENDER_GRID_CHANGES_H
#define GLOAMGATE_RENDER_GRID_CHANGES_H

#include "footprint.h"
#include "gloamgate/base/hash.h"
#include "gloamgate/map/grid.h"

#include <string.h>

static inline uint64_t hash_floats(uint64_t hash, const float *values, int count)
{
    for (int i = 0; i < count; i++) {
        uint32_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        hash = (hash ^ bits) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    }
    return hash;
}

/* Goes on from a hash with a list of values, which unlike a struct has no padding. */
#define HASH_VALUES(hash, ...)                      \
    hash_floats(hash, (const float[]){__VA_ARGS__}, \
                (int)(sizeof((const float[]){__VA_ARGS__}) / sizeof(float)))

/* Zero is that of no grid. Release `cells` with free(). */
typedef struct GridSignature {
    int width, height;
    uint64_t *cells; /* a hash of each one's shape and portals */
    uint64_t outside;
} GridSignature;

GridSignature grid_signature(const Grid *grid, int style_count);

/* The signatures must outlive it. */
typedef struct GridChanges {
    const GridSignature *before, *after;
    bool any;
    CellFootprint footprint; /* of the cells that differ */
} GridChanges;

/* The grids may differ in size, but must have the same outside. */
GridChanges grid_changes_find(const GridSignature *before, const GridSignature *after);

bool grid_changes_touch(const GridChanges *changes, const CellFootprint *footprint);

/* Whether the shade in a cell's corners, or the faces that it has, may have changed. */
bool grid_changes_are_near(const GridChanges *changes, const Grid *grid, CellPos pos);

#endif
