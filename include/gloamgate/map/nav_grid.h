/* A level as a walker finds it, and the moves that the player can make from cell to cell. This is the one
 * model of movement: the checker proves levels with it and the bot walks by it. */
#ifndef GLOAMGATE_MAP_NAV_GRID_H
#define GLOAMGATE_MAP_NAV_GRID_H

#include "gloamgate/map/map.h"

/* How far off centre the player can stand in a cell without touching the next. */
#define FOOTING_SHIFT 0.24F

/* What is known about a cell, as bits. */
typedef enum Ground {
    GROUND_SHIFTS = 1,   /* keys or actions can change the ways into it or out of it */
    GROUND_MARKED = 2,   /* entering it can work machinery or end the level */
    GROUND_STOPS = 4,    /* entering it now would, in a way that cannot be taken back */
    GROUND_ROAMS = 8,    /* a lift that can be had at any height of its travel */
    GROUND_CROWDED = 16, /* a post keeps the player out of some of it */
    GROUND_GOODS = 32,   /* it holds a pickup or a solid prop, before which push-walls stop */
    GROUND_PORTAL = 64   /* a portal starts or ends in it, which stops them too */
} Ground;

/* A solid prop that cannot be broken or jumped over, listed once for each cell that it crowds. */
typedef struct Post {
    int cell;
    int slot;
    Vec2 centre;
    float clearance; /* the nearest that the player's centre comes to its own */
} Post;

typedef struct Terrain {
    const Map *map;
    Grid grid;         /* machinery at rest; an open tagged door has a slide of 1 */
    int keys;          /* bit 1 << Key */
    uint8_t *ground;   /* by grid_index */
    uint8_t *footings; /* by grid_index: where in a crowded cell there is room to stand */
    ARRAY(Post) posts; /* in the order of their cells */
} Terrain;

typedef enum Gait {
    GAIT_WALK,
    GAIT_JUMP,    /* up onto a ledge */
    GAIT_DROP,    /* further down than can be jumped back */
    GAIT_LEAP,    /* over one cell of pit or hurting floor */
    GAIT_SQUEEZE, /* along a line between cells, past thin posts */
    GAIT_SIDLE,   /* between a thin post and a corner of its cell, into the cell round that corner */
    GAIT_COUNT
} Gait;

/* It goes from the footing of one cell to a gate on that cell's edge, straight on for `length` - 1 cells, and
 * then to the footing of `to`. */
typedef struct Move {
    CellPos from, to;
    Side side; /* by which it leaves */
    Gait gait;
    int length;
    float gate; /* to the right of the middle of the edge */
    bool folded;
} Move;

/* Why there is no move to the next cell. */
typedef enum Barrier {
    BARRIER_NONE,
    BARRIER_WALL,
    BARRIER_PUSH_WALL,
    BARRIER_LOCK,
    BARRIER_SHUT_DOOR,
    BARRIER_WINDOW,
    BARRIER_POST,
    BARRIER_LEDGE,
    BARRIER_HEAD_ROOM
} Barrier;

enum { MOVES_PER_SIDE = 3 };

/* As the level starts. The map must outlive it. Free it with terrain_free. */
void terrain_make(Terrain *terrain, const Map *map, Difficulty difficulty);
void terrain_free(Terrain *terrain);

/* The bits of Ground; 0 beyond the grid. */
static inline unsigned terrain_ground(const Terrain *terrain, CellPos pos)
{
    return grid_contains(&terrain->grid, pos) ? terrain->ground[grid_index(&terrain->grid, pos)] : 0;
}

/* Where the player stands in a cell: its centre, unless a post is in the way. False if posts fill it. */
bool terrain_footing(const Terrain *terrain, CellPos pos, Vec2 *footing);

/* Whether the player would run more than `slack` deep into one of the cell's posts between two points. */
bool terrain_post_between(const Terrain *terrain, CellPos pos, Vec2 from, Vec2 to, float slack);

/* How many cells a push-wall would slide. */
int terrain_push_length(const Terrain *terrain, CellPos wall, Side heading);

/* What keeps the player from standing in a cell, wherever they come from. */
Barrier terrain_barrier(const Terrain *terrain, CellPos pos);

/* The move to the next cell, through a portal if there is one. `move->to` is set whatever the answer. */
Barrier terrain_step(const Terrain *terrain, CellPos from, Side side, Move *move);

/* That move, and those that go beyond that cell. Returns how many there are. */
int terrain_moves(const Terrain *terrain, CellPos from, Side side, Move moves[MOVES_PER_SIDE]);

/* A lift's cell from home (0) to its far end (1). */
Cell lift_cell_at(const Map *map, CellPos pos, float progress);

/* The rule for heights alone: from one cell to a neighbour as they stand. */
Barrier gait_between(const Cell *from, const Cell *to, bool folded, Gait *gait);

/* Where a move leaves its first cell. */
Vec2 move_gate(const Move *move);

/* Where a sidle passes its corner. */
Vec2 move_corner(const Move *move);

#endif
