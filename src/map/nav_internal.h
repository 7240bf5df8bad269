/* What the files of the navigation grid share. */
#ifndef GLOAMGATE_MAP_NAV_INTERNAL_H
#define GLOAMGATE_MAP_NAV_INTERNAL_H

#include "gloamgate/map/nav_moves.h"
#include "gloamgate/map/player_metrics.h"

/* A lane is a line of lattice points that meets an edge. */
enum { LATTICE_LAST = 6, LATTICE_MIDDLE = 3, LATTICE_STRIDE = 8, LANE_COUNT = LATTICE_LAST + 1 };
#define LATTICE_SPACING (1.0F / LATTICE_LAST)
#define LATTICE_ALL UINT64_C(0x007F7F7F7F7F7F7F)

/* With this much room at two neighbouring points, diagonal ones too, the player fits between them. */
#define LATTICE_CLEARANCE 0.28F

/* A cut slab is sure to carry a body whose centre is this near. */
#define CARRYING_OVERLAP 0.2F

static inline Vec2 lattice_point(CellPos pos, int bit)
{
    const int row = bit / LATTICE_STRIDE;
    return vec2_along(cell_pos_corner(pos), (Vec2){(float)(bit % LATTICE_STRIDE), (float)row},
                      LATTICE_SPACING);
}

/* `lane` counts from the left of someone who leaves through the side, and `depth` from that edge. */
static inline int lattice_bit(Side side, int lane, int depth)
{
    const CellPos points[] = {[SIDE_EAST] = {LATTICE_LAST - depth, lane},
                              [SIDE_SOUTH] = {LATTICE_LAST - lane, LATTICE_LAST - depth},
                              [SIDE_WEST] = {depth, LATTICE_LAST - lane},
                              [SIDE_NORTH] = {lane, depth}};
    return points[side].y * LATTICE_STRIDE + points[side].x;
}

static inline bool lattice_has(Lattice points, int bit)
{
    return points >> bit & 1;
}

/* With their eight neighbours. */
static inline Lattice lattice_grown(Lattice points)
{
    const Lattice rows = points | points << 1 | points >> 1;
    return (rows | rows << LATTICE_STRIDE | rows >> LATTICE_STRIDE) & LATTICE_ALL;
}

/* The middle lane first, then outwards. */
static inline int lane_by_rank(int rank)
{
    return LATTICE_MIDDLE + (rank % 2 ? (rank + 1) / 2 : -rank / 2);
}

static inline float lane_offset(int lane)
{
    return (float)(lane - LATTICE_MIDDLE) * LATTICE_SPACING;
}

/* nav_patches.c */
/* Gives each shaped cell its nodes. The props and the push-walls' tracks must be in place. */
void patches_make(NavGrid *nav);
bool storey_is_partial(const Grid *grid, Spot spot);
/* The room at a point for a player at the height of a storey's floor, whatever the machinery does. The cell
 * beyond `open_side` is left out, unless that is SIDE_COUNT. */
Gap patch_room(const NavGrid *nav, Spot spot, Vec2 point, Side open_side);

/* nav_nodes.c */
Barrier barrier_of_shape(const NavGrid *nav, NavNode node);
bool props_between(const NavGrid *nav, Spot spot, Vec2 from, Vec2 to, float slack);
Vec2 box_stand_point(CellPos pos, int number);
enum { NO_STAND_POINT = 9 };

/* nav_steps.c */
/* Whether the player gets between a box's stand point and a point on its edge. */
bool reaches_edge(const NavGrid *nav, NavNode node, Vec2 edge_point);
Move move_between(const NavGrid *nav, NavNode from, Side side, NavNode to, MoveType type);

#endif
