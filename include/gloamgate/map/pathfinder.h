/* The cheapest ways from one cell to others, nearest first (Dijkstra's search over a NavGrid's moves). A path
 * may end on ground that stops the player, but never crosses it.
 *
 *     pathfinder_begin(&finder, &navigation grid, start);
 *     for (CellPos pos; pathfinder_next(&finder, &pos);) { if (wanted) { pathfinder_trace(&finder, pos,
 * &moves); } }
 */
#ifndef GLOAMGATE_MAP_PATHFINDER_H
#define GLOAMGATE_MAP_PATHFINDER_H

#include "gloamgate/map/nav_grid.h"

typedef ARRAY(Move) Moves;

/* Zero is a finder that has not been used. It keeps its memory from one search of a level to the next. */
typedef struct Pathfinder {
    /* Optional: what a move costs beyond its length, in cells; negative forbids it. */
    float (*extra_cost)(const void *context, const Move *move);
    const void *context;
    float cost; /* of the path to the cell that pathfinder_next last gave */

    const NavGrid *nav;
    int search;
    struct PathNode *marks;
    ARRAY(struct OpenNode) heap;
} Pathfinder;

void pathfinder_begin(Pathfinder *finder, const NavGrid *nav, CellPos start);
bool pathfinder_next(Pathfinder *finder, CellPos *pos);

/* Appends the moves from the start to a cell that pathfinder_next has given. */
void pathfinder_trace(const Pathfinder *finder, CellPos to, Moves *moves);

void pathfinder_free(Pathfinder *finder);

#endif
