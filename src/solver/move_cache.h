/* Remembers where the moves through a side lead. A flood asks that of every cell of a tagged lift, and from
 * one flood to the next the ground round most of them is as it has been before. */
#ifndef GLOAMGATE_SOLVER_MOVE_CACHE_H
#define GLOAMGATE_SOLVER_MOVE_CACHE_H

#include "gloamgate/map/nav_moves.h"

typedef struct MoveTargets {
    int count;
    NavNode nodes[MOVES_PER_SIDE];
} MoveTargets;

typedef struct MoveCache {
    struct CachedMoves *entries;
    int size;
} MoveCache;

/* For a level with this many ways out of its regions. Free it with move_cache_free. */
MoveCache move_cache_make(int edge_count);
void move_cache_free(MoveCache *cache);

/* The nodes at which the moves of nav_moves end, in their order. */
MoveTargets move_cache_targets(MoveCache *cache, const NavGrid *nav, NavNode from, Side side);

#endif
