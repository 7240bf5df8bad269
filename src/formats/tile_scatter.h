/* Places the things of a tile-array map that gives only a seed and counts. The same map always gives the same
 * places, and the level can be finished. */
#ifndef GLOAMGATE_FORMATS_TILE_SCATTER_H
#define GLOAMGATE_FORMATS_TILE_SCATTER_H

#include "gloamgate/map/space.h"

#include <stdint.h>

typedef enum TileThing {
    TILE_NOTHING,
    TILE_PLAYER,
    TILE_MONSTER,
    TILE_DOOR,
    TILE_PUSH_WALL,
    TILE_SWITCH,
    TILE_MEDKIT,
    TILE_SHOTGUN,
    TILE_THING_COUNT
} TileThing;

typedef enum TileGround { TILE_GROUND_FLOOR, TILE_GROUND_WALL, TILE_GROUND_LIFT_BACK } TileGround;

typedef struct TileScatter {
    int width, height;
    const TileGround *ground; /* row by row */
    uint64_t seed;
    int counts[TILE_THING_COUNT]; /* of monsters, push-walls, medkits and shotguns; each is left as those that
                                     did not fit */
} TileScatter;

/* Fills in a zeroed list with one for each tile. False if no floor has a wall beside it for the exit. */
bool tile_scatter(TileScatter *scatter, TileThing *things);

#endif
