/* Divides a level into regions and lists the ways between them. */
#include "internal.h"

/* Whether the moves through a side can change. Some go on beyond the next cell. */
static bool side_shifts(const NavGrid *nav, CellPos pos, Side side)
{
    const CellPos next = grid_neighbour(&nav->grid, pos, side).pos;
    unsigned flags = nav_flags(nav, pos) | nav_flags(nav, next);
    if (cell_is_empty(grid_cell(&nav->grid, next))) {
        const int turns = nav_flags(nav, next) & NAV_OBSTRUCTED ? 1 : 0;
        for (int turn = -turns; turn <= turns; turn++) {
            flags |= nav_flags(nav, cell_pos_step(next, side_turn(side, turn)));
        }
    }
    return flags & NAV_DYNAMIC;
}

static bool joins(const Puzzle *puzzle, const Move *move, int from, int to)
{
    const uint8_t *nav_bits = puzzle->nav.flags;
    return move->type <= MOVE_JUMP && !move->through_portal && !puzzle->nav.grid.cells[to].linked &&
           !((nav_bits[from] | nav_bits[to]) & NAV_LIFT) && puzzle->task_at[from] == puzzle->task_at[to] &&
           cell_is_empty(&puzzle->nav.grid.cells[from]) &&
           nav_barrier(&puzzle->nav, move->from) == BARRIER_NONE;
}

/* Most steps are over bare, level floor to a cell of the same region, and can show nothing new. */
static bool is_old_ground(const Regions *regions, const NavGrid *nav, CellPos pos, Side side)
{
    const Grid *grid = &nav->grid;
    const CellPos next = cell_pos_step(pos, side);
    if (!grid_contains(grid, next)) {
        return false;
    }
    const int from = grid_index(grid, pos);
    const int to = grid_index(grid, next);
    return regions->of_cell[to] == regions->of_cell[from] && !(nav->flags[from] | nav->flags[to]) &&
           grid->cells[to].floor == grid->cells[from].floor &&
           grid_style(grid, &grid->cells[to])->damage <= 0;
}

static void grow_region(Regions *regions, const Puzzle *puzzle, int first, Indices *stack)
{
    const NavGrid *nav = &puzzle->nav;
    const int region = regions->count++;
    ARRAY_PUSH(&regions->first_edge, regions->edges.count);
    regions->of_cell[first] = region;
    ARRAY_PUSH(stack, first);
    while (stack->count > 0) {
        const int from = stack->items[--stack->count];
        const CellPos pos = grid_pos(&nav->grid, from);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            if (is_old_ground(regions, nav, pos, side)) {
                continue;
            }
            if (side_shifts(nav, pos, side)) {
                ARRAY_PUSH(&regions->edges, (Edge){from, -1, side});
                continue;
            }
            Move moves[MOVES_PER_SIDE];
            const int count = nav_moves(nav, pos, side, moves);
            for (int i = 0; i < count; i++) {
                const int to = grid_index(&nav->grid, moves[i].to);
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
    const NavGrid *nav = &puzzle->nav;
    const int area = grid_area(&nav->grid);
    *regions = (Regions){.of_cell = memory_make((size_t)area, sizeof(int))};
    for (int i = 0; i < area; i++) {
        regions->of_cell[i] = -1;
    }
    Indices stack = {0};
    for (int i = 0; i < area; i++) {
        const bool fixed_wall = cell_is_wall(&nav->grid.cells[i]) && !(nav->flags[i] & NAV_DYNAMIC);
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
