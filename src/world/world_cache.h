/* The world's private indexes and scratch space. All but `flags` can be worked out again from the rest of the
 * World, and no scratch result outlives its tick, so a loaded world goes on exactly as the saved one would.
 */
#ifndef GLOAMGATE_WORLD_WORLD_CACHE_H
#define GLOAMGATE_WORLD_WORLD_CACHE_H

#include "gloamgate/map/visible_set.h"
#include "gloamgate/world/world.h"

/* The sounds that belong to no kind of thing. */
typedef enum Cue {
    CUE_STEP,
    CUE_JUMP,
    CUE_LAND,
    CUE_DRY_FIRE,
    CUE_WEAPON_RAISE,
    CUE_RICOCHET,
    CUE_SHIELD_BLOCK,
    CUE_DOOR_OPEN,
    CUE_DOOR_CLOSE,
    CUE_DOOR_LOCKED,
    CUE_PUSH_WALL,
    CUE_LIFT_START,
    CUE_LIFT_STOP,
    CUE_SWITCH,
    CUE_PORTAL_OPEN,
    CUE_SECRET,
    CUE_LEVEL_END,
    CUE_MESSAGE,
    CUE_LANTERN_SPARK,
    CUE_LANTERN_FIZZLE,
    CUE_PORTAL_END_OPEN,
    CUE_WAYLAMP_LIGHT,
    CUE_PORTAL_APPEAR,
    CUE_PORTAL_VANISH,
    CUE_WARD_BREAK,
    CUE_AEGIS_BLOCK,
    CUE_POWER_END,
    CUE_ARRIVAL,
    CUE_WAYLAMP_SNUFF,
    CUE_WAVE_START,
    CUE_COUNT
} Cue;

typedef enum CellFlag { CELL_FLAG_SECRET_FOUND = 1, CELL_FLAG_TRIGGER_FIRED = 2, CELL_FLAG_ALL = 3 } CellFlag;

/* All zero for a cell that nothing has been near, so a large map's notes are mostly never paged in. */
typedef struct CellCache {
    int first_thing;              /* id + 1 */
    int first_arrival;            /* 1 + the index of a link that leads here */
    unsigned visit;               /* WorldCache.visit of the last region or noise flood that came by */
    unsigned route;               /* likewise for the routes, which `steps` belongs to */
    uint16_t steps[STOREY_LIMIT]; /* counted from 1 */
    uint8_t heard;                /* a bit for each storey that the noise of `visit` reached */
} CellCache;

typedef ARRAY(CellPos) CellList;

enum { THINGS_PER_WORD = 64 };

typedef struct WorldCache {
    uint8_t *flags; /* Mark bits for each cell */
    CellCache *cells;
    int *next_arrival;       /* for each link, as CellCache.first_arrival */
    uint64_t *active;        /* a bit for each id: Thing.active */
    int first_free;          /* no spawned id below it is free */
    ARRAY(int) waylamps;     /* their ids */
    ARRAY(int) spawn_points; /* likewise */
    CellList tagged;         /* the home of every door, lift and push-wall that has a tag */

    /* Each kind of monster plans its routes on a tick of its own in every `route_period`. */
    int *route_turn;
    int route_period;
    int route_tick; /* when the routes in `cells` were flooded */
    float farthest_sight;

    unsigned visit, route;
    CellList region;
    ARRAY(Spot) frontier;
    VisibleSet visible;

    SoundId cues[CUE_COUNT];
    SoundId thunder;
    SpriteId portal_flash;
    const PlayerRules *rules;
    Events *events; /* of the tick in progress; otherwise NULL */
} WorldCache;

static inline CellCache *world_cell_cache(const World *world, CellPos pos)
{
    return &world->cache->cells[grid_index(&world->grid, pos)];
}

/* For a cell that is about to change. */
static inline Cell *world_edit_cell(World *world, CellPos pos)
{
    const int index = grid_index(&world->grid, pos);
    ARRAY_PUSH(&world->changes.cells, index);
    return &world->grid.cells[index];
}

static inline const CellStyle *world_style(const World *world, CellPos pos)
{
    return grid_style(&world->grid, grid_cell(&world->grid, pos));
}

static inline int ticks_of(float seconds)
{
    return floor_int(seconds * TICKS_PER_SECOND + 0.5F);
}

#endif
