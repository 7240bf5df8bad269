/* The drawing of a whole level from above that a level maker works with: heights, machinery, things, the
 * route to the exit and the checker's findings, with coordinates and a key. */
#ifndef GLOAMGATE_UI_PLAN_H
#define GLOAMGATE_UI_PLAN_H

#include "gloamgate/solver/solver.h"
#include "gloamgate/ui/theme.h"

enum { PLAN_LEAST_CELL = 2, PLAN_LARGEST_CELL = 128, PLAN_SIDE_LIMIT = 8192 /* pixels of grid each way */ };

typedef struct LevelPlan {
    const Map *map;
    Difficulty difficulty; /* only its things are shown */
    const SolverRoute *route;
    const Diagnostics *problems;
    /* Optional: reads an image file, so that the map's own textures are shown. */
    bool (*loader)(const char *path, Image *image, Diagnostics *diagnostics);
    int cell_size; /* pixels; 0 for what suits the level */
} LevelPlan;

/* Only the theme's font is used. The caller frees the picture with image_free. */
Image plan_draw(const LevelPlan *plan, Theme *theme);

#endif
