#include "gloamgate/map/pathfinder.h"

/* What each gait and a hurting floor cost beyond their length, in cells. */
static const float gait_tolls[] = {
    [GAIT_JUMP] = 1.5F, [GAIT_DROP] = 1, [GAIT_LEAP] = 3, [GAIT_SQUEEZE] = 4, [GAIT_SIDLE] = 2};
#define LIFT_TOLL 2.0F
#define TOLL_PER_DAMAGE 1.5F
#define TURN_TOLL 0.01F /* favours staircases of cells, which a walker straightens into diagonals */

typedef struct TrailMark {
    int search; /* the rest holds only if this is the current one */
    float cost;
    int previous; /* a cell, or -1 at the start */
    uint8_t side, choice;
    bool stopped;
} TrailMark;

typedef struct TrailLead {
    float cost;
    int cell;
} TrailLead;

static bool comes_first(TrailLead a, TrailLead b)
{
    return a.cost != b.cost ? a.cost < b.cost : a.cell < b.cell;
}

static void heap_push(TrailFinder *finder, TrailLead lead)
{
    ARRAY_PUSH(&finder->heap, lead);
    TrailLead *heap = finder->heap.items;
    int at = finder->heap.count - 1;
    for (; at > 0 && comes_first(lead, heap[(at - 1) / 2]); at = (at - 1) / 2) {
        heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = lead;
}

static TrailLead heap_pop(TrailFinder *finder)
{
    TrailLead *heap = finder->heap.items;
    const TrailLead first = heap[0];
    const int count = --finder->heap.count;
    int at = 0;
    for (int child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && comes_first(heap[child + 1], heap[child]);
        if (!comes_first(heap[child], heap[count])) {
            break;
        }
        heap[at] = heap[child];
    }
    heap[at] = heap[count];
    return first;
}

void trail_begin(TrailFinder *finder, const Terrain *terrain, CellPos start)
{
    if (!finder->marks) {
        finder->marks = memory_make((size_t)grid_area(&terrain->grid), sizeof(TrailMark));
    }
    finder->terrain = terrain;
    finder->search++;
    finder->heap.count = 0;
    if (grid_contains(&terrain->grid, start)) {
        const int cell = grid_index(&terrain->grid, start);
        finder->marks[cell] = (TrailMark){.search = finder->search, .previous = -1};
        heap_push(finder, (TrailLead){0, cell});
    }
}

/* Walking about within one trigger does not set it off again. */
static bool move_stops(const Terrain *terrain, CellPos from, CellPos to)
{
    const Cell *cell = grid_cell(&terrain->grid, to);
    const bool within = grid_cell(&terrain->grid, from)->style == cell->style &&
                        grid_style(&terrain->grid, cell)->on_enter &&
                        abs(from.x - to.x) + abs(from.y - to.y) == 1;
    return (terrain_ground(terrain, to) & GROUND_STOPS) && !within;
}

static void relax(TrailFinder *finder, int from, const Move *move, int choice)
{
    const Terrain *terrain = finder->terrain;
    const float toll = finder->toll ? finder->toll(finder->context, move) : 0;
    if (toll < 0) {
        return;
    }
    const int to = grid_index(&terrain->grid, move->to);
    const float damage = grid_style(&terrain->grid, &terrain->grid.cells[to])->damage;
    const float cost = finder->cost + (float)move->length + toll + gait_tolls[move->gait] +
                       max_float(damage, 0) * TOLL_PER_DAMAGE +
                       (terrain->ground[to] & GROUND_ROAMS ? LIFT_TOLL : 0) +
                       (finder->marks[from].side == move->side ? TURN_TOLL : 0);
    TrailMark *mark = &finder->marks[to];
    if (mark->search != finder->search || cost < mark->cost) {
        *mark = (TrailMark){finder->search,
                            cost,
                            from,
                            (uint8_t)move->side,
                            (uint8_t)choice,
                            move_stops(terrain, move->from, move->to)};
        heap_push(finder, (TrailLead){cost, to});
    }
}

bool trail_next(TrailFinder *finder, CellPos *pos)
{
    while (finder->heap.count > 0) {
        const TrailLead lead = heap_pop(finder);
        const TrailMark *mark = &finder->marks[lead.cell];
        if (lead.cost > mark->cost) {
            continue;
        }
        *pos = grid_pos(&finder->terrain->grid, lead.cell);
        finder->cost = lead.cost;
        for (Side side = 0; side < SIDE_COUNT && !mark->stopped; side++) {
            Move moves[MOVES_PER_SIDE];
            const int count = terrain_moves(finder->terrain, *pos, side, moves);
            for (int i = 0; i < count; i++) {
                relax(finder, lead.cell, &moves[i], i);
            }
        }
        return true;
    }
    return false;
}

void trail_trace(const TrailFinder *finder, CellPos to, Moves *moves)
{
    const Grid *grid = &finder->terrain->grid;
    const TrailMark *last = &finder->marks[grid_index(grid, to)];
    int length = 0;
    for (const TrailMark *mark = last; mark->previous >= 0; mark = &finder->marks[mark->previous]) {
        length++;
    }
    ARRAY_RESERVE(moves, moves->count + length);
    moves->count += length;
    int at = moves->count;
    for (const TrailMark *mark = last; mark->previous >= 0; mark = &finder->marks[mark->previous]) {
        Move choices[MOVES_PER_SIDE];
        terrain_moves(finder->terrain, grid_pos(grid, mark->previous), (Side)mark->side, choices);
        moves->items[--at] = choices[mark->choice];
    }
}

void trail_free(TrailFinder *finder)
{
    free(finder->marks);
    ARRAY_FREE(&finder->heap);
    *finder = (TrailFinder){0};
}
