/* What a cell blocks, and where a body can stand. The physics, rays, sound, the monsters' routes, the solver
 * and the bot all ask here, so they cannot disagree. Only code that reads, draws or moves a cell looks at its
 * shape. */
#ifndef GLOAMGATE_MAP_BLOCKING_H
#define GLOAMGATE_MAP_BLOCKING_H

#include "gloamgate/map/storeys.h"

/* Light goes where sight does. */
typedef enum Blocked { BLOCKS_BODIES, BLOCKS_BULLETS, BLOCKS_SIGHT } Blocked;

/* Solid at every height: it blocks everything. */
static inline bool cell_is_wall(const Cell *cell)
{
    return cell->shape == SHAPE_WALL;
}

/* A plain box: nothing stands between its level floor and its level ceiling. */
static inline bool cell_is_empty(const Cell *cell)
{
    return cell->shape == SHAPE_OPEN && !cell->shaped;
}

static inline bool cell_is_door(const Cell *cell)
{
    return cell->shape == SHAPE_DOOR;
}

/* A door or a window. */
static inline bool cell_has_panel(const Cell *cell)
{
    return cell->shape == SHAPE_DOOR || cell->shape == SHAPE_WINDOW;
}

/* A wall, or a push-wall on its way. */
static inline bool cell_is_filled(const Cell *cell)
{
    return cell->shape == SHAPE_WALL || cell->shape == SHAPE_BLOCK;
}

/* A wall, or a level floor that meets its ceiling. */
static inline bool cell_is_closed(const Cell *cell)
{
    return cell_is_wall(cell) || (cell->floor >= cell->ceiling && !cell->shaped);
}

/* Whether a door or a window of this style stops this, be it straight or along an outline. */
static inline bool panel_blocks(const CellStyle *style, Blocked what)
{
    return what == BLOCKS_BODIES  ? !style->passable
           : what == BLOCKS_SIGHT ? style->stops_sight
                                  : style->stops_bullets;
}

/* Whether the cell has a door, window or block that stops this, on the ground that cell_fixture gives. */
static inline bool fixture_blocks(const Grid *grid, const Cell *cell, Blocked what)
{
    return cell_has_panel(cell) ? panel_blocks(grid_style(grid, cell), what) : cell->shape == SHAPE_BLOCK;
}

/* The same at a point of it. It stands on one storey. A low window keeps back bodies at any height of that
 * storey, but nothing else that goes over it. */
bool fixture_blocks_at(const Grid *grid, CellPos pos, Blocked what, Vec3 point);

/* The same for a pane along the cell's outline. */
bool pane_blocks_at(const Grid *grid, CellPos pos, Blocked what, Vec3 point);

/* Whether nothing is seen through the cell, or through its fixture, at any height. */
bool cell_hides_all(const Grid *grid, const Cell *cell);
bool fixture_hides_all(const Grid *grid, const Cell *cell);

/* Whether a body can cross the cell, heights aside, if a door has to have slid this far. */
bool cell_lets_bodies_through(const Grid *grid, const Cell *cell, float least_slide);

/* Whether a body that enters along `heading` meets the cell's door edge on. */
bool cell_is_door_edge(const Cell *cell, Side heading);

/* The share of a sound that gets across a cell, and whether that is enough to alert a monster. */
float cell_sound_share(const Grid *grid, const Cell *cell);
bool cell_carries_noise(const Grid *grid, const Cell *cell);

static inline bool cell_hurts(const Grid *grid, const Cell *cell)
{
    return grid_style(grid, cell)->damage > 0;
}

static inline bool spot_hurts(const Grid *grid, Spot spot)
{
    return cell_hurts(grid, grid_cell(grid, spot.pos)) && spot_has_features(grid, spot);
}

/* Whether a push-wall from `home` can slide into the cell, things and portals aside. */
bool cell_takes_push_wall(const Grid *grid, const Cell *cell, const Cell *home);

/* The heights between which there is room. */
typedef struct Gap {
    float floor, ceiling;
} Gap;

#define ENDLESS_HEIGHT 1e9F
#define NO_GAP ((Gap){ENDLESS_HEIGHT, -ENDLESS_HEIGHT})

/* A gap that is this much too low still takes a body. */
#define HEIGHT_TOLERANCE 0.001F

/* Over a point, as it is seen from beyond portals that raise it by `rise`. */
static inline Gap storey_gap(const Storey *storey, CellPos pos, Vec2 point, float rise)
{
    return (Gap){face_height(&storey->floor, pos, point) - rise,
                 face_height(&storey->ceiling, pos, point) - rise};
}

/* The floor under a point and the ceiling over it, by grid_storey_at. */
Gap grid_gap_at(const Grid *grid, Vec3 point);

/* Whether a point is in the open: in no wall, floor, ceiling or slab. Doors and windows do not count. */
bool grid_is_open_at(const Grid *grid, Vec3 point);

/* The heights that a door, window, pane or block covers at a point, from its storey's floor to its top. */
Gap fixture_gap(const Grid *grid, CellPos pos, Vec2 point);

/* Of a cell that is not shaped, likewise. */
static inline Gap cell_gap(const Cell *cell, float rise)
{
    return cell_is_wall(cell) ? NO_GAP : (Gap){cell->floor - rise, cell->ceiling - rise};
}

static inline Gap grid_gap(const Grid *grid, CellPos pos)
{
    return cell_gap(grid_cell(grid, pos), 0);
}

/* That of a lift's cell, as the map has it, from home (0) to the far end (1). */
Gap lift_gap(const Grid *start, CellPos pos, float progress);

/* The room for a body that is in both. */
static inline Gap gap_overlap(Gap a, Gap b)
{
    return (Gap){max_float(a.floor, b.floor), min_float(a.ceiling, b.ceiling)};
}

static inline bool gap_fits(Gap gap, float height)
{
    return gap.ceiling - gap.floor >= height - HEIGHT_TOLERANCE;
}

/* Whether a body of this height gets from one gap into another, if it can climb by `step`. */
static inline bool gap_admits(Gap from, Gap to, float step, float height)
{
    return to.floor <= from.floor + step && gap_fits(gap_overlap(from, to), height);
}

/* The same for a body that will not drop further than it can climb. */
static inline bool gap_is_level_with(Gap from, Gap to, float step, float height)
{
    return to.floor >= from.floor - step && gap_admits(from, to, step, height);
}

#endif
