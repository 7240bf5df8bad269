/* Which cells can be seen from a point, and by way of which portals and mirrors. A cell seen both directly
 * and through a portal is listed twice. It is a flat and generous answer that ignores heights: ray_connects
 * gives the exact one for two points. The cost follows the radius, not the size of the map. */
#ifndef GLOAMGATE_MAP_VISIBLE_SET_H
#define GLOAMGATE_MAP_VISIBLE_SET_H

#include "gloamgate/base/array.h"
#include "gloamgate/map/blocking.h"

typedef struct VisibleCell {
    CellPos pos;
    PortalTransform transform; /* from the viewer's coordinates to the cell's */
    int next;                  /* the next entry in the same bucket, counted from 1 */
} VisibleCell;

enum { VISIBLE_SET_BUCKETS = 1024 };

/* Zero is an empty visible set. Running it again reuses its memory. */
typedef struct VisibleSet {
    ARRAY(VisibleCell) cells; /* the walls that end the view are listed too */
    int buckets[VISIBLE_SET_BUCKETS];
} VisibleSet;

void visible_set_build(VisibleSet *visible, const Grid *grid, Vec2 viewer, float radius);

/* The entries of one cell: pass NULL for the first, then the one before. NULL when there are no more. */
const VisibleCell *visible_set_find(const VisibleSet *visible, CellPos pos, const VisibleCell *after);

void visible_set_free(VisibleSet *visible);

#endif
