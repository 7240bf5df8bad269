#include "move_cache.h"

#include <string.h>

enum { ENTRIES_PER_EDGE = 16, ENTRY_LIMIT = 1 << 16 };

typedef struct CachedMoves {
    uint64_t key; /* 0 while it is empty */
    MoveTargets targets;
} CachedMoves;

MoveCache move_cache_make(int edge_count)
{
    const int size = ENTRIES_PER_EDGE * min_int(edge_count + 1, ENTRY_LIMIT / ENTRIES_PER_EDGE);
    return (MoveCache){memory_make((size_t)size, sizeof(CachedMoves)), size};
}

void move_cache_free(MoveCache *cache)
{
    free(cache->entries);
}

/* A word at a time: hash_bytes would cost as much as the moves. */
static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 32;
}

/* Of all that can change in the nine cells round `centre`. */
static uint64_t hash_ground(uint64_t hash, const NavGrid *nav, CellPos centre)
{
    for (int y = centre.y - 1; y <= centre.y + 1; y++) {
        for (int x = centre.x - 1; x <= centre.x + 1; x++) {
            const CellPos pos = {x, y};
            const Cell *cell = grid_cell(&nav->grid, pos);
            const float heights[] = {cell->floor, cell->ceiling};
            uint64_t gap;
            uint32_t slide;
            memcpy(&gap, heights, sizeof gap);
            memcpy(&slide, &cell->slide, sizeof slide);
            const uint32_t state =
                (uint32_t)cell->shape << 16 | (uint32_t)cell->linked << 8 | nav_cell_flags(nav, pos);
            hash = mix(mix(hash, gap), (uint64_t)slide << 32 | state);
        }
    }
    return hash;
}

static MoveTargets find_targets(const NavGrid *nav, NavNode from, Side side)
{
    Move moves[MOVES_PER_SIDE];
    MoveTargets targets = {.count = nav_moves(nav, from, side, moves)};
    for (int i = 0; i < targets.count; i++) {
        targets.nodes[i] = moves[i].to_node;
    }
    return targets;
}

MoveTargets move_cache_targets(MoveCache *cache, const NavGrid *nav, NavNode from, Side side)
{
    const CellPos next = cell_pos_step(nav_pos(nav, from), side);
    /* Moves through a portal or past a prop can go beyond the nine cells. */
    if (nav_cell(nav, from)->linked ||
        ((nav_flags(nav, from) | nav_cell_flags(nav, next)) & NAV_OBSTRUCTED)) {
        return find_targets(nav, from, side);
    }
    const uint64_t edge = (uint64_t)from * SIDE_COUNT + side;
    const uint64_t key = hash_ground(mix(mix(1, edge), (uint64_t)nav->keys), nav, next) | UINT64_C(1) << 63;
    CachedMoves *entry = &cache->entries[key % (uint64_t)cache->size];
    if (entry->key != key) {
        *entry = (CachedMoves){key, find_targets(nav, from, side)};
    }
    return entry->targets;
}
