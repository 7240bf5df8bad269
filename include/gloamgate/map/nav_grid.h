/* A level as a walker finds it, and the moves that the player can make from cell to cell. This is the one
 * model of movement: the checker proves levels with it and the bot walks by it. */
#ifndef GLOAMGATE_MAP_NAV_GRID_H
#define GLOAMGATE_MAP_NAV_GRID_H

#include "gloamgate/map/map.h"

/* How far off centre the player can stand in a cell without touching the next. */
#define STAND_OFFSET 0.24F

/* How far off centre they stand to reach across the next cell to a switch. */
#define LONG_REACH_OFFSET 0.33F

/* A gap has to be this much wider than the player on each side to count as one. */
#define PROP_MARGIN 0.02F

/* What is known about a cell, as bits. */
typedef enum NavFlag {
    NAV_DYNAMIC = 1,      /* keys or actions can change the ways into it or out of it */
    NAV_TRIGGER = 2,      /* entering it can work machinery or end the level */
    NAV_IRREVERSIBLE = 4, /* entering it now would, in a way that cannot be taken back */
    NAV_LIFT = 8,         /* a lift that can be had at any height of its travel */
    NAV_OBSTRUCTED = 16,  /* a prop keeps the player out of some of it */
    NAV_OCCUPIED = 32,    /* it holds a pickup or a solid prop, before which push-walls stop */
    NAV_PORTAL = 64       /* a portal starts or ends in it, which stops them too */
} NavFlag;

/* A solid prop that cannot be broken or jumped over, listed once for each cell that it crowds. */
typedef struct NavProp {
    int cell;
    int thing_id;
    Vec2 centre;
    float clearance; /* the nearest that the player's centre comes to its own */
} NavProp;

typedef struct NavGrid {
    const Map *map;
    Grid grid;             /* machinery at rest; an open tagged door has a slide of 1 */
    int keys;              /* bit 1 << Key */
    uint8_t *flags;        /* by grid_index */
    uint8_t *stand_points; /* by grid_index: where in a crowded cell there is room to stand */
    float *perches; /* by grid_index: the height of a low prop in the middle that can be stood on, or 0 */
    ARRAY(NavProp) props; /* in the order of their cells */
} NavGrid;

typedef enum MoveType {
    MOVE_WALK,
    MOVE_JUMP,    /* up onto a ledge */
    MOVE_DROP,    /* further down than can be jumped back */
    MOVE_LEAP,    /* over one cell of pit or hurting floor */
    MOVE_SQUEEZE, /* along a line between cells, past thin props */
    MOVE_CORNER,  /* between a thin prop and a corner of its cell, into the cell round that corner */
    MOVE_CLIMB,   /* onto a low prop, and from there up onto a ledge */
    MOVE_TYPE_COUNT
} MoveType;

/* It goes from the stand point of one cell to a point on that cell's edge, straight on for `length` - 1
 * cells, and then to the stand point of `to`. */
typedef struct Move {
    CellPos from, to;
    Side side; /* by which it leaves */
    MoveType type;
    int length;
    float edge_offset; /* to the right of the middle of the edge */
    bool through_portal;
} Move;

/* Why there is no move to the next cell. */
typedef enum Barrier {
    BARRIER_NONE,
    BARRIER_WALL,
    BARRIER_PUSH_WALL,
    BARRIER_LOCK,
    BARRIER_SHUT_DOOR,
    BARRIER_WINDOW,
    BARRIER_PROP,
    BARRIER_LEDGE,
    BARRIER_HEAD_ROOM
} Barrier;

enum { MOVES_PER_SIDE = 3 };

/* As the level starts. The map must outlive it. Free it with nav_grid_free. */
void nav_grid_make(NavGrid *nav, const Map *map, Difficulty difficulty);
void nav_grid_free(NavGrid *nav);

/* The bits of NavFlag; 0 beyond the grid. */
static inline unsigned nav_flags(const NavGrid *nav, CellPos pos)
{
    return grid_contains(&nav->grid, pos) ? nav->flags[grid_index(&nav->grid, pos)] : 0;
}

/* Where the player stands in a cell: its centre, unless a prop is in the way. False if props fill it. */
bool nav_stand_point(const NavGrid *nav, CellPos pos, Vec2 *stand_point);

/* Whether the player would run more than `slack` deep into one of the cell's props between two points. */
bool nav_prop_between(const NavGrid *nav, CellPos pos, Vec2 from, Vec2 to, float slack);

/* How many cells a push-wall would slide. */
int nav_push_length(const NavGrid *nav, CellPos wall, Side heading);

/* What keeps the player from standing in a cell, wherever they come from. */
Barrier nav_barrier(const NavGrid *nav, CellPos pos);

/* The move to the next cell, through a portal if there is one. `move->to` is set whatever the answer. */
Barrier nav_step(const NavGrid *nav, CellPos from, Side side, Move *move);

/* That move, and those that go beyond that cell. Returns how many there are. */
int nav_moves(const NavGrid *nav, CellPos from, Side side, Move moves[MOVES_PER_SIDE]);

/* The rule for heights alone: from one cell to a neighbour as they stand. */
Barrier move_type_between(Gap from, Gap to, bool through_portal, MoveType *move_type);

/* Where a move leaves its first cell. */
Vec2 move_edge_point(const Move *move);

/* Where a sidle passes its corner. */
Vec2 move_corner(const Move *move);

#endif
