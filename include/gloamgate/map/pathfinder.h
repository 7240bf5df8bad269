/* The cheapest ways from one cell to others, nearest first (Dijkstra's search over a Terrain's moves). A
 * trail may end on ground that stops the player, but never crosses it.
 *
 *     trail_begin(&finder, &terrain, start);
 *     for (CellPos pos; trail_next(&finder, &pos);) { if (wanted) { trail_trace(&finder, pos, &moves); } }
 */
#ifndef GLOAMGATE_MAP_PATHFINDER_H
#define GLOAMGATE_MAP_PATHFINDER_H

#include "gloamgate/map/nav_grid.h"

typedef ARRAY(Move) Moves;

/* Zero is a finder that has not been used. It keeps its memory from one search of a level to the next. */
typedef struct TrailFinder {
    /* Optional: what a move costs beyond its length, in cells; negative forbids it. */
    float (*toll)(const void *context, const Move *move);
    const void *context;
    float cost; /* of the trail to the cell that trail_next last gave */

    const Terrain *terrain;
    int search;
    struct TrailMark *marks;
    ARRAY(struct TrailLead) heap;
} TrailFinder;

void trail_begin(TrailFinder *finder, const Terrain *terrain, CellPos start);
bool trail_next(TrailFinder *finder, CellPos *pos);

/* Appends the moves from the start to a cell that trail_next has given. */
void trail_trace(const TrailFinder *finder, CellPos to, Moves *moves);

void trail_free(TrailFinder *finder);

#endif
