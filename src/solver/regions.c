/* Divides a level into regions and lists the ways between them. */
#include "internal.h"

/* Whether the moves through a side can change. Some go on beyond the next cell. */
static bool side_shifts(const Terrain *terrain, CellPos pos, Side side)
{
    const CellPos next = grid_neighbour(&terrain->grid, pos, side).pos;
    unsigned grounds = terrain_ground(terrain, pos) | terrain_ground(terrain, next);
    if (grid_cell(&terrain->grid, next)->shape == SHAPE_OPEN) {
        const int turns = terrain_ground(terrain, next) & GROUND_CROWDED ? 1 : 0;
        for (int turn = -turns; turn <= turns; turn++) {
            grounds |= terrain_ground(terrain, cell_pos_step(next, side_turn(side, turn)));
        }
    }
    return grounds & GROUND_SHIFTS;
}

static bool joins(const Puzzle *puzzle, const Move *move, int from, int to)
{
    const uint8_t *ground = puzzle->terrain.ground;
    return move->gait <= GAIT_JUMP && !move->folded && !puzzle->terrain.grid.cells[to].linked &&
           !((ground[from] | ground[to]) & GROUND_ROAMS) && puzzle->task_at[from] == puzzle->task_at[to] &&
           puzzle->terrain.grid.cells[from].shape == SHAPE_OPEN &&
           terrain_barrier(&puzzle->terrain, move->from) == BARRIER_NONE;
}

/* Most steps are over bare, level floor to a cell of the same region, and can show nothing new. */
static bool is_old_ground(const Regions *regions, const Terrain *terrain, CellPos pos, Side side)
{
    const Grid *grid = &terrain->grid;
    const CellPos next = cell_pos_step(pos, side);
    if (!grid_contains(grid, next)) {
        return false;
    }
    const int from = grid_index(grid, pos);
    const int to = grid_index(grid, next);
    return regions->of_cell[to] == regions->of_cell[from] && !(terrain->ground[from] | terrain->ground[to]) &&
           grid->cells[to].floor == grid->cells[from].floor &&
           grid_style(grid, &grid->cells[to])->damage <= 0;
}

static void grow_region(Regions *regions, const Puzzle *puzzle, int first, Indices *stack)
{
    const Terrain *terrain = &puzzle->terrain;
    const int region = regions->count++;
    ARRAY_PUSH(&regions->first_edge, regions->edges.count);
    regions->of_cell[first] = region;
    ARRAY_PUSH(stack, first);
    while (stack->count > 0) {
        const int from = stack->items[--stack->count];
        const CellPos pos = grid_pos(&terrain->grid, from);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            if (is_old_ground(regions, terrain, pos, side)) {
                continue;
            }
            if (side_shifts(terrain, pos, side)) {
                ARRAY_PUSH(&regions->edges, (Edge){from, -1, side});
                continue;
            }
            Move moves[MOVES_PER_SIDE];
            const int count = terrain_moves(terrain, pos, side, moves);
            for (int i = 0; i < count; i++) {
                const int to = grid_index(&terrain->grid, moves[i].to);
                if (regions->of_cell[to] < 0 && joins(puzzle, &moves[i], from, to)) {
                    regions->of_cell[to] = region;
                    ARRAY_PUSH(stack, to);
                } else if (regions->of_cell[to] != region) {
                    ARRAY_PUSH(&regions->edges, (Edge){from, to, side});
                }
            }
        }
    }
}

/* One fixed edge from a region to another is enough. */
static void drop_repeated_edges(Regions *regions)
{
    int *linked_from = memory_make((size_t)regions->count + 1, sizeof(int));
    int kept = 0;
    int next = 0;
    for (int region = 0; region < regions->count; region++) {
        regions->first_edge.items[region] = kept;
        linked_from[region] = region + 1;
        for (; next < regions->first_edge.items[region + 1]; next++) {
            const Edge edge = regions->edges.items[next];
            if (edge.to >= 0) {
                if (linked_from[regions->of_cell[edge.to]] == region + 1) {
                    continue;
                }
                linked_from[regions->of_cell[edge.to]] = region + 1;
            }
            regions->edges.items[kept++] = edge;
        }
    }
    regions->first_edge.items[regions->count] = regions->edges.count = kept;
    free(linked_from);
}

void regions_make(Regions *regions, const Puzzle *puzzle)
{
    const Terrain *terrain = &puzzle->terrain;
    const int area = grid_area(&terrain->grid);
    *regions = (Regions){.of_cell = memory_make((size_t)area, sizeof(int))};
    for (int i = 0; i < area; i++) {
        regions->of_cell[i] = -1;
    }
    Indices stack = {0};
    for (int i = 0; i < area; i++) {
        const bool fixed_wall =
            terrain->grid.cells[i].shape == SHAPE_WALL && !(terrain->ground[i] & GROUND_SHIFTS);
        if (regions->of_cell[i] < 0 && !fixed_wall) {
            grow_region(regions, puzzle, i, &stack);
        }
    }
    ARRAY_FREE(&stack);
    ARRAY_PUSH(&regions->first_edge, regions->edges.count);
    drop_repeated_edges(regions);
}

void regions_free(Regions *regions)
{
    free(regions->of_cell);
    ARRAY_FREE(&regions->edges);
    ARRAY_FREE(&regions->first_edge);
}
