#include "tile_scatter.h"

#include "gloamgate/base/array.h"
#include "gloamgate/base/memory.h"
#include "gloamgate/base/random.h"

#include <string.h>

enum {
    NO_TILE = -1,
    SAFE_STEPS = 4 /* from the player, within which a monster goes only for want of room */
};

typedef ARRAY(int) TileList;

static int tile_beside(const TileScatter *scatter, int tile, Side side)
{
    const CellPos pos = cell_pos_step((CellPos){tile % scatter->width, tile / scatter->width}, side);
    const bool inside = pos.x >= 0 && pos.x < scatter->width && pos.y >= 0 && pos.y < scatter->height;
    return inside ? pos.y * scatter->width + pos.x : NO_TILE;
}

static bool is_floor(const TileScatter *scatter, int tile)
{
    return tile != NO_TILE && scatter->ground[tile] == TILE_GROUND_FLOOR;
}

/* A lift's back wall if there is one, or else any wall; and the floor before it. */
static bool find_exit(const TileScatter *scatter, int *wall, int *floor)
{
    *wall = NO_TILE;
    for (int tile = 0; tile < scatter->width * scatter->height; tile++) {
        for (Side side = 0; side < SIDE_COUNT && is_floor(scatter, tile); side++) {
            const int next = tile_beside(scatter, tile, side);
            if (next != NO_TILE && !is_floor(scatter, next) &&
                (*wall == NO_TILE || scatter->ground[next] > scatter->ground[*wall])) {
                *wall = next;
                *floor = tile;
            }
        }
    }
    return *wall != NO_TILE;
}

/* Lists the floors that are joined to `start`, nearest first. `steps` counts from 1, and is 0 elsewhere. */
static void flood(const TileScatter *scatter, int start, TileList *floors, int *steps)
{
    memset(steps, 0, (size_t)scatter->width * (size_t)scatter->height * sizeof *steps);
    floors->count = 0;
    ARRAY_PUSH(floors, start);
    steps[start] = 1;
    for (int i = 0; i < floors->count; i++) {
        const int tile = floors->items[i];
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const int next = tile_beside(scatter, tile, side);
            if (is_floor(scatter, next) && !steps[next]) {
                steps[next] = steps[tile] + 1;
                ARRAY_PUSH(floors, next);
            }
        }
    }
}

static void shuffle(TileList *tiles, Random *random)
{
    for (int i = tiles->count - 1; i > 0; i--) {
        const int other = random_int(random, 0, i);
        const int tile = tiles->items[i];
        tiles->items[i] = tiles->items[other];
        tiles->items[other] = tile;
    }
}

/* Only into rooms that the player cannot otherwise enter, so that a pushed wall never blocks the way out. */
static void place_push_walls(TileScatter *scatter, const TileList *floors, const int *steps,
                             TileThing *things)
{
    ARRAY_EACH(const int, tile, floors) {
        for (Side side = 0; side < SIDE_COUNT && scatter->counts[TILE_PUSH_WALL] > 0; side++) {
            const int wall = tile_beside(scatter, *tile, side);
            const int beyond = wall == NO_TILE ? NO_TILE : tile_beside(scatter, wall, side);
            if (is_floor(scatter, beyond) && !steps[beyond] && !things[wall]) {
                things[wall] = TILE_PUSH_WALL;
                scatter->counts[TILE_PUSH_WALL]--;
            }
        }
    }
}

static void place(TileScatter *scatter, TileThing thing, const TileList *floors, const int *steps,
                  int least_steps, TileThing *things)
{
    ARRAY_EACH(const int, tile, floors) {
        if (scatter->counts[thing] > 0 && !things[*tile] && steps[*tile] > least_steps) {
            things[*tile] = thing;
            scatter->counts[thing]--;
        }
    }
}

bool tile_scatter(TileScatter *scatter, TileThing *things)
{
    int exit_wall;
    int exit_floor = NO_TILE;
    if (!find_exit(scatter, &exit_wall, &exit_floor)) {
        return false;
    }
    things[exit_wall] = TILE_SWITCH;
    int *steps = memory_make((size_t)scatter->width * (size_t)scatter->height, sizeof *steps);
    TileList floors = {0};
    flood(scatter, exit_floor, &floors, steps);
    const int start = floors.items[floors.count - 1];
    things[start] = TILE_PLAYER;
    flood(scatter, start, &floors, steps);
    shuffle(&floors, &(Random){scatter->seed});
    place_push_walls(scatter, &floors, steps, things);
    place(scatter, TILE_MONSTER, &floors, steps, SAFE_STEPS, things);
    place(scatter, TILE_MONSTER, &floors, steps, 0, things);
    place(scatter, TILE_SHOTGUN, &floors, steps, 0, things);
    place(scatter, TILE_MEDKIT, &floors, steps, 0, things);
    ARRAY_FREE(&floors);
    free(steps);
    return true;
}
