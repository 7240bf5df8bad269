/* The plan of one storey in a part of the window, to pan and zoom. It keeps its picture: a steady frame only
 * copies it, and a pan draws only what comes into sight. */
#ifndef GLOAMGATE_UI_PLAN_VIEW_H
#define GLOAMGATE_UI_PLAN_VIEW_H

#include "gloamgate/map/map.h"
#include "gloamgate/ui/theme.h"

/* Paints the picture of a texture or a thing. Without it the plan has only its symbols. */
typedef struct PlanPictures {
    void (*paint)(void *context, Painter *painter, const Map *map, Section section, const char *name,
                  Rect rect);
    void *context;
} PlanPictures;

/* What is shown. Lengths are pixels. */
typedef struct PlanFraming {
    float cell_size; /* whole, unless it is under 1 */
    int left, top;   /* from the area's corner to the grid's */
    int storey;      /* below PlanMeasures.storey_count */
} PlanFraming;

typedef struct PlanMeasures {
    float lowest, highest; /* floor */
    int storey_count;      /* a slab with no head room under it is a raised floor, and not counted */
} PlanMeasures;

/* Start from zero with plan_view_show, and end with plan_view_free. */
typedef struct PlanView {
    PlanMeasures measures;
    Image image;
    PlanFraming drawn; /* its cell size is 0 while the image is out of date */
} PlanView;

/* Call this whenever the map has changed. */
void plan_view_show(PlanView *view, const Map *map);
void plan_view_free(PlanView *view);

/* For when only the pictures have changed. */
void plan_view_redraw(PlanView *view);

/* Things of every difficulty are shown, and those of other storeys faintly. */
void plan_view_draw(PlanView *view, const Map *map, PlanFraming framing, const PlanPictures *pictures,
                    Painter *painter, Theme *theme, Rect area);

/* The cell's own number for what is shown of it on the plan of a storey: its highest that is not above. */
int plan_cell_storey(const Grid *grid, CellPos pos, int storey);

/* The storey on whose plan a thing is. */
int plan_thing_storey(const Map *map, const Placement *thing);

#endif
