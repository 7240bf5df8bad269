/* Where the level lies in the window: panning, zooming, and the way between cells and the painter's units. */
#ifndef GLOAMGATE_EDITOR_ABOVE_VIEWPORT_H
#define GLOAMGATE_EDITOR_ABOVE_VIEWPORT_H

#include "gloamgate/ui/plan_view.h"

typedef struct Viewport {
    Rect area;
    float scale; /* pixels in a unit */
    /* The grid's corner, in pixels from the window's, so that a panel which opens beside the area does not
     * move the level from under the pointer. */
    Vec2 corner;
    float cell_pixels; /* whole, or a half or a quarter; 0 until it is first fitted */
} Viewport;

/* In units. */
static inline float viewport_cell_size(const Viewport *viewport)
{
    return viewport->cell_pixels / viewport->scale;
}

Vec2 viewport_to_screen(const Viewport *viewport, Vec2 point);
Vec2 viewport_to_level(const Viewport *viewport, Vec2 at);
Rect viewport_rect(const Viewport *viewport, CellRect cells);

/* Those that show, also beyond the grid. */
CellRect viewport_cells(const Viewport *viewport);
PlanFraming viewport_framing(const Viewport *viewport, int storey);

/* For a window that may have been resized: what was in the middle stays there. */
void viewport_place(Viewport *viewport, Rect area, float scale);

void viewport_pan(Viewport *viewport, Vec2 units);
void viewport_centre(Viewport *viewport, Vec2 point);
void viewport_fit(Viewport *viewport, CellRect cells);

/* One step in, for 1, or out, for -1. What is at `at` stays there. */
void viewport_zoom(Viewport *viewport, int step, Vec2 at);

/* Stops the cells from being panned wholly out of sight. */
void viewport_keep_near(Viewport *viewport, CellRect cells);

#endif
