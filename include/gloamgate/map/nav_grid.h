/* A level as a walker finds it: the nodes that the player can stand in. With the moves of nav_moves.h it is
 * the one model of movement: the checker proves levels with it and the bot walks by it. */
#ifndef GLOAMGATE_MAP_NAV_GRID_H
#define GLOAMGATE_MAP_NAV_GRID_H

#include "gloamgate/map/cell_room.h"
#include "gloamgate/map/map.h"

/* How far off centre the player can stand in a cell without touching the next. */
#define STAND_OFFSET 0.24F

/* How far off centre they stand to reach across the next cell to a switch. */
#define LONG_REACH_OFFSET 0.33F

/* A gap has to be this much wider than the player on each side to count as one. */
#define PROP_MARGIN 0.02F

/* One storey of one cell, or each part of it where an outline divides it. A cell's first node is its
 * grid_index, so a level of boxes has no others. */
typedef int NavNode;

enum { NO_NODE = -1 };

/* What is known about a node, as bits. */
typedef enum NavFlag {
    NAV_DYNAMIC = 1,      /* keys or actions can change the ways into it or out of it */
    NAV_TRIGGER = 2,      /* entering it can work machinery or end the level */
    NAV_IRREVERSIBLE = 4, /* entering it now would, in a way that cannot be taken back */
    NAV_LIFT = 8,         /* a lift that can be had at any height of its travel */
    NAV_OBSTRUCTED = 16,  /* a prop keeps the player out of some of it */
    NAV_OCCUPIED = 32,    /* its cell holds a pickup or a solid prop, before which push-walls stop */
    NAV_PORTAL = 64,      /* a portal starts or ends in its cell, which stops them too */
    NAV_PARTIAL = 128     /* an outline or a low arch leaves only some points of it to stand on */
} NavFlag;

/* A solid prop that cannot be broken or jumped over, listed once for each cell that it crowds. */
typedef struct NavProp {
    int cell;
    int thing_id;
    Vec2 centre;
    float clearance; /* the nearest that the player's centre comes to its own */
    Gap heights;     /* from its bottom to its top; endless where there are no storeys to tell apart */
} NavProp;

/* Points of a cell, 7 by 7 and on its edges too: bit 8 * row + column. */
typedef uint64_t Lattice;

/* A node of a shaped cell. */
typedef struct NavPatch {
    NavNode node;
    int cell;
    uint8_t storey;
    /* The rest is for NAV_PARTIAL. */
    uint8_t stand_point;       /* a bit of `points` */
    uint8_t gates[SIDE_COUNT]; /* a bit for each line of points that leads out to the edge, from the left */
    Lattice points;            /* where the player stands; they all join up */
} NavPatch;

typedef struct NavGrid {
    const Map *map;
    Grid grid; /* machinery at rest; an open tagged door has a slide of 1 */
    int keys;  /* bit 1 << Key */
    int node_count;
    uint8_t *flags;          /* by node */
    uint8_t *stand_points;   /* by node: where in a crowded box there is room to stand */
    float *perches;          /* by node: the height of a low prop in the middle that can be stood on, or 0 */
    ARRAY(NavProp) props;    /* in the order of their cells */
    ARRAY(NavPatch) patches; /* likewise, and from the bottom up */
    int *patch_of;           /* by node, counted from 1; NULL in a level of boxes */
} NavGrid;

/* As the level starts. The map must outlive it. Free it with nav_grid_free. */
void nav_grid_make(NavGrid *nav, const Map *map, Difficulty difficulty);
void nav_grid_free(NavGrid *nav);

/* NULL for a plain cell's node. */
static inline const NavPatch *nav_patch(const NavGrid *nav, NavNode node)
{
    const int number = nav->patch_of && node != NO_NODE ? nav->patch_of[node] : 0;
    return number ? &nav->patches.items[number - 1] : NULL;
}

/* NO_NODE beyond the grid. */
static inline NavNode nav_first_node(const NavGrid *nav, CellPos pos)
{
    return grid_contains(&nav->grid, pos) ? grid_index(&nav->grid, pos) : NO_NODE;
}

static inline NavNode nav_next_node(const NavGrid *nav, NavNode node)
{
    const NavPatch *patch = nav_patch(nav, node);
    return patch && nav->patch_of[node] < nav->patches.count && patch[1].cell == patch->cell ? patch[1].node
                                                                                             : NO_NODE;
}

/* Goes through the nodes of a cell. */
#define NAV_EACH_NODE(node, nav, pos) \
    for (NavNode node = nav_first_node(nav, pos); (node) != NO_NODE; (node) = nav_next_node(nav, node))

static inline Spot nav_spot(const NavGrid *nav, NavNode node)
{
    const NavPatch *patch = nav_patch(nav, node);
    return (Spot){grid_pos(&nav->grid, patch ? patch->cell : node), patch ? patch->storey : 0};
}

static inline CellPos nav_pos(const NavGrid *nav, NavNode node)
{
    return nav_spot(nav, node).pos;
}

static inline const Cell *nav_cell(const NavGrid *nav, NavNode node)
{
    const NavPatch *patch = nav_patch(nav, node);
    return node == NO_NODE ? &nav->grid.outside : &nav->grid.cells[patch ? patch->cell : node];
}

static inline const CellStyle *nav_style(const NavGrid *nav, NavNode node)
{
    return grid_style(&nav->grid, nav_cell(nav, node));
}

/* Whether its cell's door, window, trigger, exit, secret and damage are on its storey. */
static inline bool nav_has_features(const NavGrid *nav, NavNode node)
{
    const NavPatch *patch = nav_patch(nav, node);
    return !patch || patch->storey == nav_style(nav, node)->storey;
}

static inline float nav_damage(const NavGrid *nav, NavNode node)
{
    return nav_has_features(nav, node) ? max_float(nav_style(nav, node)->damage, 0) : 0;
}

/* The bits of NavFlag; 0 for NO_NODE. */
static inline unsigned nav_flags(const NavGrid *nav, NavNode node)
{
    return node != NO_NODE ? nav->flags[node] : 0;
}

/* Those that any node of the cell has. */
unsigned nav_cell_flags(const NavGrid *nav, CellPos pos);

/* Whether the lift of the node's cell, if there is one, moves the node's floor or ceiling. */
bool nav_rides_lift(const NavGrid *nav, NavNode node);

static inline Neighbour nav_neighbour(const NavGrid *nav, NavNode node, Side side)
{
    const Spot spot = nav_spot(nav, node);
    return grid_neighbour(&nav->grid, spot.pos, spot.storey, side);
}

/* The node that feet are in or above. Beside an outline it may be one of the next cell. */
NavNode nav_node_at(const NavGrid *nav, Vec3 feet);

/* The cell's highest node that feet at this height can step onto or are over; otherwise its first. */
NavNode nav_node_under(const NavGrid *nav, CellPos pos, float height);

/* The node in which the level starts. */
NavNode nav_start(const NavGrid *nav);

/* Where the player stands in a node: its cell's centre, unless something is in the way. False if there is no
 * room at all. */
bool nav_stand_point(const NavGrid *nav, NavNode node, Vec2 *stand_point);

/* The nearest that they can stand to a point without leaving the node. A box's props are not minded. */
Vec2 nav_nearest_point(const NavGrid *nav, NavNode node, Vec2 point);

/* What to walk at next, to get from one point to another within a partial node. */
Vec2 nav_waypoint(const NavGrid *nav, NavNode node, Vec2 from, Vec2 to);

/* The room that they have at a point. */
Gap nav_gap_at(const NavGrid *nav, NavNode node, Vec2 point);

/* The same at the stand point, but for a whole box with its lowest ceiling. */
Gap nav_gap(const NavGrid *nav, NavNode node);

/* Whether a prop is at the heights that a player in the node fills. */
bool nav_prop_crowds(const NavGrid *nav, NavNode node, const NavProp *prop);

/* Whether the player would run more than `slack` deep into one of the node's props between two points. */
bool nav_prop_between(const NavGrid *nav, NavNode node, Vec2 from, Vec2 to, float slack);

/* How many cells a push-wall would slide. */
int nav_push_length(const NavGrid *nav, CellPos wall, Side heading);

#endif
