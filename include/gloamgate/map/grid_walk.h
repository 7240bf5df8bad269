/* The one walk through the grid: a DDA that follows a straight line from cell to cell, through portals and,
 * when asked, off mirrors. It is flat; ray.h and the renderer add heights. */
#ifndef GLOAMGATE_MAP_GRID_WALK_H
#define GLOAMGATE_MAP_GRID_WALK_H

#include "gloamgate/map/blocking.h"

/* Portals and mirrors that a line is followed through before its caller gives up. */
enum { CROSSING_LIMIT = 32 };

/* The line is origin + t * direction. At a portal or a mirror both are carried over, so that t runs on
 * unbroken and points are always in the coordinates of the current cell. */
typedef struct GridWalk {
    const Grid *grid;
    Vec2 origin, direction;
    CellPos pos;
    const Cell *cell;
    float enter, leave;        /* the stretch of t inside this cell */
    Side entered, leaving;     /* the headings at its two ends */
    PortalTransform transform; /* from the coordinates of the start to the current ones */
    int crossings;
    /* Portals on one storey need heights. Before a step the caller sets this to the storey that the line
     * leaves from. After it, it is as Neighbour.storey. A caller that sets nothing keeps to storey 0. */
    int storey;

    Vec2 per_unit;  /* t for one cell along each axis */
    Vec2 next_edge; /* t at the next grid line on each axis */
    Side heading_x, heading_y;
} GridWalk;

/* Where the line meets the door, window or block of the current cell. */
typedef struct FixtureHit {
    float t;
    Side heading; /* of the line as it goes through the face */
} FixtureHit;

void grid_walk_begin(GridWalk *walk, const Grid *grid, Vec2 origin, Vec2 direction);

/* Turns back at the edge by which the current cell was entered, as off a mirror. */
void grid_walk_reflect(GridWalk *walk);

bool grid_walk_fixture(const GridWalk *walk, FixtureHit *hit);

/* The slow half of grid_walk_step. False if the edge has no open portal. */
bool grid_walk_through_portal(GridWalk *walk);

static inline Vec2 grid_walk_point(const GridWalk *walk, float t)
{
    return vec2_along(walk->origin, walk->direction, t);
}

static inline void grid_walk_choose_exit(GridWalk *walk)
{
    const bool x_first = walk->next_edge.x < walk->next_edge.y;
    walk->leave = max_float(x_first ? walk->next_edge.x : walk->next_edge.y, walk->enter);
    walk->leaving = x_first ? walk->heading_x : walk->heading_y;
}

/* Moves on to the next cell, whatever it holds. */
static inline void grid_walk_step(GridWalk *walk)
{
    if ((walk->cell->linked >> walk->leaving & 1) && grid_walk_through_portal(walk)) {
        return;
    }
    walk->storey = EVERY_STOREY;
    walk->enter = walk->leave;
    walk->entered = walk->leaving;
    if (side_is_east_or_west(walk->leaving)) {
        walk->pos.x += 1 - (int)walk->leaving;
        walk->next_edge.x += walk->per_unit.x;
    } else {
        walk->pos.y += 2 - (int)walk->leaving;
        walk->next_edge.y += walk->per_unit.y;
    }
    walk->cell = grid_cell(walk->grid, walk->pos);
    grid_walk_choose_exit(walk);
}

#endif
