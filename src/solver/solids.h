/* The solid props and scenery of a level, listed by the cells in which the player could touch them. */
#ifndef GLOAMGATE_SOLVER_SOLIDS_H
#define GLOAMGATE_SOLVER_SOLIDS_H

#include "gloamgate/map/placement_room.h"

typedef struct Solid {
    const Placement *thing;
    int next; /* in the same cell, counted from 1 */
} Solid;

typedef struct Solids {
    int *first; /* by grid_index, counted from 1 */
    ARRAY(Solid) list;
} Solids;

/* The map must outlive them. Free them with solids_free. */
void solids_make(Solids *solids, const Map *map, Difficulty difficulty);
void solids_free(Solids *solids);

/* Those of one cell: pass NULL for the first, then the one before. NULL when there are no more. */
static inline const Solid *solids_next(const Solids *solids, int cell, const Solid *after)
{
    const int number = after ? after->next : solids->first[cell];
    return number ? &solids->list.items[number - 1] : NULL;
}

#endif
