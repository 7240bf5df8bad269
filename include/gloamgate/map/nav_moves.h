/* The moves that the player is sure to make from one node of a NavGrid to another. */
#ifndef GLOAMGATE_MAP_NAV_MOVES_H
#define GLOAMGATE_MAP_NAV_MOVES_H

#include "gloamgate/map/nav_grid.h"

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

/* It goes from the stand point of one node to a point on that cell's edge, straight on for `length` - 1
 * cells, and then to the stand point of `to_node`. */
typedef struct Move {
    CellPos from, to;
    int from_storey, to_storey;
    NavNode from_node, to_node;
    Side side; /* by which it leaves */
    MoveType type;
    int length;
    float edge_offset; /* to the right of the middle of the edge */
    float inset;       /* how far short of the edge it ends, if it only goes on or off a cut slab */
    float run_up;      /* from a partial node it goes straight at the edge point from this far away */
    bool through_portal;
} Move;

/* Why there is no move to a node. */
typedef enum Barrier {
    BARRIER_NONE,
    BARRIER_WALL,
    BARRIER_PUSH_WALL,
    BARRIER_LOCK,
    BARRIER_SHUT_DOOR,
    BARRIER_WINDOW,
    BARRIER_PROP,
    BARRIER_NARROW, /* beside a cut wall or a cut slab, or under an arch */
    BARRIER_LEDGE,
    BARRIER_HEAD_ROOM
} Barrier;

enum { MOVES_PER_SIDE = 10 };

/* What keeps the player from standing in a node, wherever they come from. */
Barrier nav_barrier(const NavGrid *nav, NavNode node);

/* Whether the cells of two nodes have the same level storeys, with nothing on them. */
bool nav_runs_on(const NavGrid *nav, NavNode from, NavNode to);

/* The move to one node of the next cell, through a portal if there is one. `move` is set whatever the answer.
 */
Barrier nav_step(const NavGrid *nav, NavNode from, Side side, NavNode to, Move *move);

/* All such moves, those within the cell, and those that go beyond the next. Returns how many there are. */
int nav_moves(const NavGrid *nav, NavNode from, Side side, Move moves[MOVES_PER_SIDE]);

/* The rule for heights alone. */
Barrier move_type_between(Gap from, Gap to, MoveType *move_type);

/* The same for a move to the next cell, while its two cells have these floors and ceilings. */
Barrier move_type_at(const NavGrid *nav, const Move *move, Gap from, Gap to, MoveType *move_type);

/* The room on each side of its edge point as the navigation grid is set, both as seen from its start. */
void move_gaps(const NavGrid *nav, const Move *move, Gap *from, Gap *to);

/* Where a move leaves its first node. */
Vec2 move_edge_point(const Move *move);

/* Where a sidle passes its corner. */
Vec2 move_corner(const Move *move);

#endif
