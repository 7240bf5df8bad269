/* A view from above shows one storey of each cell: the one at the height of the player's eye. */
#ifndef GLOAMGATE_UI_SECTION_H
#define GLOAMGATE_UI_SECTION_H

#include "gloamgate/map/grid_walk.h"

/* Of one zone of a cell. A push-wall, and a floor that meets its ceiling, are as closed as any wall. */
typedef struct ZoneSection {
    bool open;
    bool covered; /* by a slab with a storey on it, or by an arch */
    Storey storey;
} ZoneSection;

/* Where a slab is at that height, it is the storey on the slab; or closed, if the slab has none. */
ZoneSection section_of_zone(const Grid *grid, CellPos pos, bool inside, float height);
ZoneSection section_at(const Grid *grid, CellPos pos, Vec3 point);

/* The number of the storey that is shown at the middle of the cell. */
int section_storey(const Grid *grid, CellPos pos, float height);

/* Where the walk first meets a closed zone of its cell's outline, or a door that cannot be seen through. */
bool section_stops_sight(const GridWalk *walk, float height, float *t);

/* The part of a cell that lies in one zone, and one small square, of its outline. It is convex. */
typedef struct ZonePiece {
    Vec2 corners[6];
    int count;
    Vec2 border[2]; /* where the outline crosses the square */
    int border_count;
} ZonePiece;

/* The cell is cut into `steps` squares each way, and `index` counts them row by row. */
ZonePiece section_piece(const Outline *outline, CellPos pos, bool inside, int steps, int index);

/* How many are needed to follow the outline, for a cell of this size on the screen. */
int section_steps(const Outline *outline, float cell_size);

static inline bool face_is_arched(const CellFace *face)
{
    return face->profile && face->profile->count > 2;
}

#endif
