/* The faces of a level's portal stones, and the places from which a spark is sure to meet each. */
#ifndef GLOAMGATE_SOLVER_STONES_H
#define GLOAMGATE_SOLVER_STONES_H

#include "gloamgate/map/nav_grid.h"
#include "gloamgate/map/visible_set.h"

/* Where to stand, and what to look at in the coordinates that hold there. */
typedef struct Vantage {
    NavNode node;
    Vec2 stand;
    Vec3 aim;
    bool needs_opening; /* it holds only once some door, lift or push-wall has moved */
} Vantage;

typedef struct StoneFace {
    PortalEnd end;
    NavNode node; /* in front of it */
    bool surveyed;
    ARRAY(Vantage) vantages; /* the nearest in each region, nearest first */
} StoneFace;

typedef struct Stones {
    ARRAY(StoneFace) faces;
    int first_task;     /* each face is a task, in the same order */
    Grid opened;        /* the level with all of its machinery at the far end; made with the first survey */
    VisibleSet visible; /* scratch */
} Stones;

static inline Vec2 stone_face_middle(const StoneFace *face)
{
    return vec2_along(cell_pos_centre(face->end.pos), side_direction(face->end.side), 0.5F);
}

/* Free them with stones_free. */
void stones_find(Stones *stones, const NavGrid *nav);
void stones_free(Stones *stones);

/* Finds a face's vantages, the first time that it is asked for. Each holds either as the level starts or with
 * all of its machinery moved. `region_of` is by node. */
const StoneFace *stones_survey(Stones *stones, int face, const NavGrid *nav, const int *region_of);

/* Whether a spark from there opens an end on the face, on the navigation grid as it is set. */
bool vantage_holds(const NavGrid *nav, const StoneFace *face, const Vantage *vantage);

#endif
