/* The cheapest ways from one node to others, nearest first (Dijkstra's search over a NavGrid's moves). A path
 * may end on ground that stops the player, but never crosses it.
 *
 *     pathfinder_begin(&finder, &nav, start);
 *     for (NavNode node; pathfinder_next(&finder, &node);) {
 *         if (wanted) { pathfinder_trace(&finder, node, &moves); }
 *     }
 */
#ifndef GLOAMGATE_MAP_PATHFINDER_H
#define GLOAMGATE_MAP_PATHFINDER_H

#include "gloamgate/map/nav_moves.h"

typedef ARRAY(Move) Moves;

/* Zero is a finder that has not been used. It keeps its memory from one search of a level to the next. */
typedef struct Pathfinder {
    /* Optional: what a move costs beyond its length, in cells; negative forbids it. */
    float (*extra_cost)(const void *context, const Move *move);
    const void *context;
    float cost; /* of the path to the node that pathfinder_next last gave */

    const NavGrid *nav;
    int search;
    struct PathNode *marks;
    ARRAY(struct OpenNode) heap;
} Pathfinder;

void pathfinder_begin(Pathfinder *finder, const NavGrid *nav, NavNode start);
bool pathfinder_next(Pathfinder *finder, NavNode *node);

/* Appends the moves from the start to a node that pathfinder_next has given. */
void pathfinder_trace(const Pathfinder *finder, NavNode to, Moves *moves);

void pathfinder_free(Pathfinder *finder);

#endif
