/* Which cells can be seen from a point, and by way of which folds. A cell seen both directly and through a
 * portal is listed twice. It is a flat and generous answer that ignores heights: ray_connects gives the exact
 * one for two points. The cost follows the radius, not the size of the map. */
#ifndef GLOAMGATE_MAP_VISIBLE_SET_H
#define GLOAMGATE_MAP_VISIBLE_SET_H

#include "gloamgate/base/array.h"
#include "gloamgate/map/grid.h"

typedef struct Glimpse {
    CellPos pos;
    Fold fold; /* from the viewer's coordinates to the cell's */
    int next;  /* the next glimpse in the same bucket, counted from 1 */
} Glimpse;

enum { SURVEY_BUCKETS = 1024 };

/* Zero is an empty survey. Running it again reuses its memory. */
typedef struct Survey {
    ARRAY(Glimpse) glimpses; /* the walls that end the view are listed too */
    int buckets[SURVEY_BUCKETS];
} Survey;

void survey_run(Survey *survey, const Grid *grid, Vec2 viewer, float radius);

/* The glimpses of one cell: pass NULL for the first, then the one before. NULL when there are no more. */
const Glimpse *survey_find(const Survey *survey, CellPos pos, const Glimpse *after);

void survey_free(Survey *survey);

#endif
