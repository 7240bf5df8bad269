#include "secrets.h"

static bool is_secret(const Grid *grid, CellPos pos)
{
    return grid_contains(grid, pos) && grid_style(grid, grid_cell(grid, pos))->secret;
}

/* The search stops short of an exit, but has done its task. */
static bool is_entered(const Explainer *explainer, CellPos pos)
{
    const Puzzle *puzzle = explainer->puzzle;
    bool entered = false;
    NAV_EACH_NODE(node, &puzzle->nav, pos) {
        const int task = puzzle->task_at[node];
        entered = entered || (nav_has_features(&puzzle->nav, node) &&
                              (flood_stands(puzzle, node) ||
                               (task != NO_TASK && explainer->facts[fact_of_task(puzzle, task)])));
    }
    return entered;
}

/* The optimistic search lets a pushed wall vanish, though it may come to rest on the secret. */
bool secrets_are_in_doubt(const Explainer *explainer)
{
    const Puzzle *puzzle = explainer->puzzle;
    const Grid *grid = &puzzle->nav.grid;
    bool pushes = false;
    ARRAY_EACH(const Task, task, &puzzle->tasks) {
        pushes = pushes || task->type == TASK_PUSH;
    }
    for (int cell = 0; cell < grid_area(grid); cell++) {
        if (grid_style(grid, &grid->cells[cell])->secret &&
            (pushes || !is_entered(explainer, grid_pos(grid, cell)))) {
            return true;
        }
    }
    return false;
}

/* Replaces `cells` with the secret cells that touch the first, which are one secret. */
static void list_secret(const Grid *grid, int first, bool *listed, Indices *cells)
{
    cells->count = 0;
    listed[first] = true;
    ARRAY_PUSH(cells, first);
    for (int next = 0; next < cells->count; next++) {
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const CellPos pos = cell_pos_step(grid_pos(grid, cells->items[next]), side);
            if (is_secret(grid, pos) && !listed[grid_index(grid, pos)]) {
                listed[grid_index(grid, pos)] = true;
                ARRAY_PUSH(cells, grid_index(grid, pos));
            }
        }
    }
}

static void explain_secret(Explainer *explainer, Bound *bound, const Indices *cells, Reasons *reasons)
{
    const Map *map = explainer->puzzle->nav.map;
    bool entered = false;
    bool possible = false;
    ARRAY_EACH(const int, cell, cells) {
        entered = entered || is_entered(explainer, grid_pos(&map->grid, *cell));
        possible = possible || bound_may_enter(bound, grid_pos(&map->grid, *cell));
    }
    if (entered && possible) {
        return;
    }
    const CellPos pos = grid_pos(&map->grid, cells->items[0]);
    const Spot spot = {pos, grid_style(&map->grid, grid_cell(&map->grid, pos))->storey};
    Reason reason = {0};
    reason_add(&reason, "%sthe secret at %s %s be entered: it", possible ? "cannot tell whether " : "",
               name_spot(spot).text, possible ? "can" : "cannot");
    if (!explain_place(explainer, spot, &reason)) {
        reason_add(&reason, " lies where a push-wall comes to rest, or beyond that");
    }
    reason.place = map_cell_place(map, pos);
    ARRAY_PUSH(reasons, reason);
}

void secrets_explain(Explainer *explainer, Bound *bound, int limit, Reasons *reasons)
{
    const Grid *grid = &explainer->puzzle->nav.grid;
    bool *listed = memory_make((size_t)grid_area(grid), sizeof(bool));
    Indices cells = {0};
    for (int cell = 0; cell < grid_area(grid) && reasons->count < limit; cell++) {
        if (grid_style(grid, &grid->cells[cell])->secret && !listed[cell]) {
            list_secret(grid, cell, listed, &cells);
            explain_secret(explainer, bound, &cells, reasons);
        }
    }
    ARRAY_FREE(&cells);
    free(listed);
}
