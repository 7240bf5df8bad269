/* The open spaces of a cell, one above another. Slabs divide a cell into storeys: storey 0 stands on the
 * cell's floor, and storey n on its nth slab from the bottom. Each zone of an outline has its own list, since
 * a wall fills the inside zone and a cut slab is missing from the outside one. A plain cell has one storey.
 */
#ifndef GLOAMGATE_MAP_STOREYS_H
#define GLOAMGATE_MAP_STOREYS_H

#include "gloamgate/map/grid.h"

/* A floor or a ceiling. */
typedef struct CellFace {
    float height;
    const HeightProfile *profile; /* NULL if it is level */
    TextureId texture;
    TextureId side; /* of the upright faces of the solid that it is the top or the underside of */
} CellFace;

/* Its floor may meet or pass its ceiling, in some places or in all: there it is closed. */
typedef struct Storey {
    int number;
    CellFace floor, ceiling;
    bool sky; /* in place of the ceiling's texture */
} Storey;

/* From the bottom up. They never overlap. */
typedef struct Storeys {
    Storey items[STOREY_LIMIT];
    int count; /* 0 in a wall */
} Storeys;

/* One storey of one cell. */
typedef struct Spot {
    CellPos pos;
    int storey;
} Spot;

/* Those of one zone. */
void cell_storeys(const Grid *grid, const Cell *cell, bool inside, Storeys *storeys);

/* Those over a point of the cell. */
void grid_storeys(const Grid *grid, CellPos pos, Vec2 point, Storeys *storeys);

/* Beyond the cell it is that at the nearest edge. */
static inline float face_height(const CellFace *face, CellPos pos, Vec2 point)
{
    return face->profile ? face->height + profile_rise(face->profile, pos, point) : face->height;
}

static inline float face_lowest(const CellFace *face)
{
    return face->profile ? face->height + face->profile->lowest : face->height;
}

/* Within `radius` of a point. A profile is lowest at one end of any stretch. */
static inline float face_lowest_within(const CellFace *face, CellPos pos, Vec2 point, float radius)
{
    const Vec2 rim = {radius, radius};
    return min_float(face_height(face, pos, vec2_sub(point, rim)),
                     face_height(face, pos, vec2_add(point, rim)));
}

static inline float face_highest(const CellFace *face)
{
    return face->profile ? face->height + face->profile->highest : face->height;
}

/* The highest whose floor is not above the point, or else the lowest. There must be one. */
const Storey *storeys_find(const Storeys *storeys, CellPos pos, Vec3 point);

/* The storey with this number: in the zone that has its floor, which for a cut slab's is the inside. Storey
 * numbers run from 0 to cell_storey_count less 1. */
Storey cell_storey(const Grid *grid, const Cell *cell, int number);

static inline int cell_storey_count(const Grid *grid, const Cell *cell)
{
    return cell->shaped ? grid_style(grid, cell)->slab_count + 1 : 1;
}

/* The storey that a point of the cell is in, by storeys_find. In a wall it is storey 0. */
Storey grid_storey_at(const Grid *grid, CellPos pos, Vec3 point);

/* The storey that the cell's door, window, switch, trigger, exit, secret or hurting floor is on. */
static inline Storey cell_feature_storey(const Grid *grid, const Cell *cell)
{
    return cell_storey(grid, cell, grid_style(grid, cell)->storey);
}

static inline bool spot_has_features(const Grid *grid, Spot spot)
{
    return grid_style(grid, grid_cell(grid, spot.pos))->storey == spot.storey;
}

static inline Spot grid_spot_at(const Grid *grid, Vec3 point)
{
    const CellPos pos = cell_pos_at(vec3_xy(point));
    return (Spot){pos, grid_cell(grid, pos)->shaped ? grid_storey_at(grid, pos, point).number : 0};
}

/* The height of a storey's floor at the middle of an edge, which is what a portal there keeps heights above.
 */
float grid_sill(const Grid *grid, CellPos pos, int storey, Side side);

#endif
