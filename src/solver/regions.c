/* Divides a level into regions and lists the ways between them. */
#include "internal.h"

/* Whether the moves through a side can change. Some go on beyond the next cell. */
static bool side_shifts(const NavGrid *nav, NavNode node, Side side)
{
    const CellPos next = nav_neighbour(nav, node, side).pos;
    const unsigned next_flags = nav_cell_flags(nav, next);
    const Cell *cell = grid_cell(&nav->grid, next);
    unsigned flags = nav_flags(nav, node) | next_flags;
    if (cell_is_empty(cell) || cell->shaped) {
        const int turns = next_flags & NAV_OBSTRUCTED ? 1 : 0;
        for (int turn = -turns; turn <= turns; turn++) {
            flags |= nav_cell_flags(nav, cell_pos_step(next, side_turn(side, turn)));
        }
    }
    return (flags & NAV_DYNAMIC) || grid_style(&nav->grid, cell)->portal_stone;
}

/* Between boxes a step or a jump can always be undone. */
static bool goes_back(const NavGrid *nav, const Move *move)
{
    if ((!nav_patch(nav, move->from_node) && !nav_patch(nav, move->to_node)) ||
        nav_runs_on(nav, move->from_node, move->to_node)) {
        return true;
    }
    Move back[MOVES_PER_SIDE];
    for (int i = nav_moves(nav, move->to_node, side_opposite(move->side), back) - 1; i >= 0; i--) {
        if (back[i].to_node == move->from_node) {
            return true;
        }
    }
    return false;
}

static bool joins(const Puzzle *puzzle, const Move *move)
{
    const NavGrid *nav = &puzzle->nav;
    const NavNode from = move->from_node;
    const NavNode to = move->to_node;
    return move->type <= MOVE_JUMP && !move->through_portal && !nav_cell(nav, to)->linked &&
           !((nav->flags[from] | nav->flags[to]) & NAV_LIFT) &&
           puzzle->task_at[from] == puzzle->task_at[to] &&
           !(cell_has_panel(nav_cell(nav, from)) && nav_has_features(nav, from)) &&
           nav_barrier(nav, from) == BARRIER_NONE && goes_back(nav, move);
}

/* Most steps are over bare, level floor to a cell of the same region, and can show nothing new. */
static bool is_old_ground(const Regions *regions, const NavGrid *nav, NavNode from, CellPos next)
{
    const Cell *own = nav_cell(nav, from);
    NavNode to = nav_first_node(nav, next);
    const Cell *cell = nav_cell(nav, to);
    if (to == NO_NODE || own->floor != cell->floor || grid_style(&nav->grid, cell)->damage > 0 ||
        ((own->shaped || cell->shaped) && (own->linked || !nav_runs_on(nav, from, to)))) {
        return false;
    }
    for (int below = own->shaped ? nav_patch(nav, from)->storey : 0; below > 0; below--) {
        to = nav_next_node(nav, to);
    }
    return regions->of_node[to] == regions->of_node[from] && !(nav->flags[from] | nav->flags[to]);
}

static void grow_region(Regions *regions, const Puzzle *puzzle, NavNode first, Indices *stack)
{
    const NavGrid *nav = &puzzle->nav;
    const int region = regions->count++;
    ARRAY_PUSH(&regions->first_edge, regions->edges.count);
    regions->of_node[first] = region;
    ARRAY_PUSH(stack, first);
    while (stack->count > 0) {
        const NavNode from = stack->items[--stack->count];
        const CellPos pos = nav_pos(nav, from);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            if (is_old_ground(regions, nav, from, cell_pos_step(pos, side))) {
                continue;
            }
            if (side_shifts(nav, from, side)) {
                ARRAY_PUSH(&regions->edges, (Edge){from, NO_NODE, side});
                continue;
            }
            Move moves[MOVES_PER_SIDE];
            const int count = nav_moves(nav, from, side, moves);
            for (int i = 0; i < count; i++) {
                const NavNode to = moves[i].to_node;
                if (regions->of_node[to] < 0 && joins(puzzle, &moves[i])) {
                    regions->of_node[to] = region;
                    ARRAY_PUSH(stack, to);
                } else if (regions->of_node[to] != region) {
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
            if (edge.to != NO_NODE) {
                if (linked_from[regions->of_node[edge.to]] == region + 1) {
                    continue;
                }
                linked_from[regions->of_node[edge.to]] = region + 1;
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

    *regions = (Regions){.of_node = memory_make((size_t)nav->node_count, sizeof(int))};
    for (NavNode i = 0; i < nav->node_count; i++) {
        regions->of_node[i] = -1;
    }
    Indices stack = {0};
    for (NavNode i = 0; i < nav->node_count; i++) {
        const bool fixed_wall = cell_is_wall(nav_cell(nav, i)) && !(nav->flags[i] & NAV_DYNAMIC);
        if (regions->of_node[i] < 0 && !fixed_wall) {
            grow_region(regions, puzzle, i, &stack);
        }
    }
    ARRAY_FREE(&stack);
    ARRAY_PUSH(&regions->first_edge, regions->edges.count);
    drop_repeated_edges(regions);
}

void regions_free(Regions *regions)
{
    free(regions->of_node);
    ARRAY_FREE(&regions->edges);
    ARRAY_FREE(&regions->first_edge);
}
