/* Copies, pastes, moves, turns, flips and deletes a rectangle of cells with its things and portals. Each edit
 * is one step to undo, says in the status what it did or why not, and returns false if it was refused. */
#ifndef GLOAMGATE_EDITOR_REGIONS_REGION_H
#define GLOAMGATE_EDITOR_REGIONS_REGION_H

#include "state.h"

/* What some of a region's cells are. */
typedef struct RegionCell {
    Json *keys;
    Shape shape;
    int mechanism;    /* the same for the cells of one lift or trigger, and 0 for others */
    bool needs_group; /* without one, its mechanism would be split, or joined to one that it touches */
} RegionCell;

/* A copy that no later edit touches, in the coordinates that it was taken at. Zero is an empty region. */
typedef struct Region {
    CellRect rect;
    ARRAY(RegionCell) kinds;
    int *cells;    /* indices in `kinds`, row by row */
    Json *things;  /* without the player */
    Json *portals; /* that have both ends in it */
} Region;

/* The rectangle must lie in the grid. The caller ends with region_free. */
Region region_copy(LevelText *text, CellRect rect);
void region_free(Region *region);

/* `pos` must lie in its rectangle. */
static inline const RegionCell *region_cell(const Region *region, CellPos pos)
{
    const CellRect rect = region->rect;
    return &region->kinds.items[region->cells[(pos.y - rect.y) * rect.width + pos.x - rect.x]];
}

/* These two replace what lies where `transform` takes the rectangle, and select it. The grid grows to hold
 * it; the selection and the camera are left for the editor to shift with the cells. A copy gets tags of its
 * own for the links that have both ends in it. A move takes along a camera that is in it. */
bool region_paste(EditState *state, const Region *region, const PortalTransform *transform);
bool region_move(EditState *state, CellRect rect, const PortalTransform *transform);

/* The cells become like most of those round them, as do those that a move leaves. The player stays. */
bool region_delete(EditState *state, CellRect rect);

/* Grows or crops the grid. */
bool region_resize_grid(EditState *state, GridMargins margins);

#endif
