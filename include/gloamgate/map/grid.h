/* The shape of a level at one moment: its cells and its portals. The map holds the grid as the level starts;
 * the world and the scene each change a copy of their own. */
#ifndef GLOAMGATE_MAP_GRID_H
#define GLOAMGATE_MAP_GRID_H

#include "gloamgate/map/cell_style.h"

#define DOOR_THICKNESS 0.125F

typedef enum Shape {
    SHAPE_OPEN,
    SHAPE_WALL,
    SHAPE_DOOR,
    SHAPE_WINDOW,
    SHAPE_BLOCK /* part of a push-wall on its way from one cell to the next */
} Shape;

typedef struct Cell {
    float floor, ceiling;
    /* How far the door or block stands from the middle of the cell, along `heading`. A door is shut at 0 and
     * open at 1. A block runs from 0 to 1 in the cell that it leaves, and from -1 to 0 in the one it enters.
     */
    float slide;
    uint16_t style;
    uint16_t skin; /* the style that a wall or block shows; differs from `style` once a push-wall has moved */
    uint8_t shape; /* Shape */
    uint8_t heading;             /* Side: the way a door or block slides; a window lies along it too */
    uint8_t linked : SIDE_COUNT; /* bit 1 << side for each edge that has a PortalLink, open or not */
    bool shaped : 1; /* its style has an outline, a profile or slabs; storeys.h has its open spaces */
    bool thrown;     /* a switch's position */
} Cell;

static inline void cell_set_linked(Cell *cell, unsigned sides)
{
    cell->linked = sides & 0xFU;
}

enum { EVERY_STOREY = -1, TEMPORARY_LINK_LIMIT = 16 };

/* One direction of a portal, one cell wide. An edge may have several, of which the first open one counts. */
typedef struct PortalLink {
    CellPos from, to;
    Side from_side, to_side;
    bool one_storey; /* it joins only these two, and the rest of the edge is as if it were not there */
    int from_storey, to_storey; /* otherwise both are 0 */
    TagId tag;
    int portal; /* index in the map's portals */
    bool open;
} PortalLink;

typedef struct Grid {
    int width, height;
    Cell *cells;       /* row by row */
    Cell outside;      /* the wall that lies beyond the grid */
    PortalLink *links; /* in the order that grid_index_links gives */
    int link_count;
    /* Opened in play, on edges that have no other link. Those that are not open are unused. */
    PortalLink temporary_links[TEMPORARY_LINK_LIMIT];
    int temporary_count;     /* how many are open */
    const CellStyle *styles; /* the map's */
} Grid;

/* A rectangle on the ground. */
typedef struct Box {
    Vec2 low, high;
} Box;

static inline Box cell_box(CellPos pos)
{
    return (Box){cell_pos_corner(pos), vec2_add(cell_pos_corner(pos), (Vec2){1, 1})};
}

/* A cell as it is reached from somewhere else. */
typedef struct Neighbour {
    CellPos pos;
    PortalTransform transform; /* from the coordinates of where we came from to this cell's */
    bool through_portal;       /* a portal lay on the way */
    int storey; /* the only one that the last portal lets into, or EVERY_STOREY; the others are as solid */
} Neighbour;

static inline bool neighbour_admits(const Neighbour *neighbour, int storey)
{
    return neighbour->storey == EVERY_STOREY || neighbour->storey == storey;
}

/* The copy shares the styles. Free it with grid_free. */
Grid grid_copy(const Grid *grid);
void grid_free(Grid *grid);

/* Sorts the links for look-up and marks their edges. Call it once they are all in place. */
void grid_index_links(Grid *grid);

static inline bool grid_has_links(const Grid *grid)
{
    return grid->link_count > 0 || grid->temporary_count > 0;
}

static inline bool grid_contains(const Grid *grid, CellPos pos)
{
    return (unsigned)pos.x < (unsigned)grid->width && (unsigned)pos.y < (unsigned)grid->height;
}

static inline CellRect grid_rect(const Grid *grid)
{
    return (CellRect){0, 0, grid->width, grid->height};
}

static inline int grid_area(const Grid *grid)
{
    return grid->width * grid->height;
}

static inline int grid_index(const Grid *grid, CellPos pos)
{
    return pos.y * grid->width + pos.x;
}

static inline CellPos grid_pos(const Grid *grid, int index)
{
    return (CellPos){index % grid->width, index / grid->width};
}

static inline const Cell *grid_cell(const Grid *grid, CellPos pos)
{
    return grid_contains(grid, pos) ? &grid->cells[grid_index(grid, pos)] : &grid->outside;
}

static inline const CellStyle *grid_style(const Grid *grid, const Cell *cell)
{
    return &grid->styles[cell->style];
}

static inline const CellStyle *grid_skin(const Grid *grid, const Cell *cell)
{
    return &grid->styles[cell->skin];
}

/* Whether two cells were written with the same character. */
static inline bool grid_same_entry(const Grid *grid, const Cell *a, const Cell *b)
{
    return grid_style(grid, a)->entry == grid_style(grid, b)->entry;
}

/* The open portal on an edge for what leaves from a storey, or NULL. */
const PortalLink *grid_link(const Grid *grid, CellPos pos, int storey, Side side);

/* What lies beyond an edge. All movement from cell to cell goes through this, so portals work everywhere.
 * The neighbour's floor, seen from `pos`, is its own less `transform.shift.z`. */
Neighbour grid_neighbour(const Grid *grid, CellPos pos, int storey, Side side);

/* The cells, walls too, that a square of half-width `reach` round `centre` overlaps, found through portals.
 * The first is the centre's own. Where a portal ends beside the square, two cells can claim one spot, and
 * both are listed. Returns how many were written; those that do not fit are left out. */
int grid_nearby(const Grid *grid, Vec3 centre, float reach, Neighbour *found, int capacity);

/* The ground that the cell's door, window or block covers, in map coordinates. False if there is none. */
bool cell_fixture(const Cell *cell, CellPos pos, Box *box);

#endif
