#include "gloamgate/map/pathfinder.h"

/* What each type of move and a hurting floor cost beyond their length, in cells. */
static const float move_costs[] = {[MOVE_JUMP] = 1.5F, [MOVE_DROP] = 1,   [MOVE_LEAP] = 3,
                                   [MOVE_SQUEEZE] = 4, [MOVE_CORNER] = 2, [MOVE_CLIMB] = 12};
#define LIFT_COST 2.0F
#define COST_PER_DAMAGE 1.5F
#define TURN_COST 0.01F /* favours staircases of cells, which a walker straightens into diagonals */

typedef struct PathNode {
    int search; /* the rest holds only if this is the current one */
    float cost;
    NavNode previous; /* NO_NODE at the start */
    uint8_t side, choice;
    bool stopped;
} PathNode;

typedef struct OpenNode {
    float cost;
    NavNode node;
} OpenNode;

static bool comes_first(OpenNode a, OpenNode b)
{
    return a.cost != b.cost ? a.cost < b.cost : a.node < b.node;
}

static void heap_push(Pathfinder *finder, OpenNode lead)
{
    ARRAY_PUSH(&finder->heap, lead);
    OpenNode *heap = finder->heap.items;
    int at = finder->heap.count - 1;
    for (; at > 0 && comes_first(lead, heap[(at - 1) / 2]); at = (at - 1) / 2) {
        heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = lead;
}

static OpenNode heap_pop(Pathfinder *finder)
{
    OpenNode *heap = finder->heap.items;
    const OpenNode first = heap[0];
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

void pathfinder_begin(Pathfinder *finder, const NavGrid *nav, NavNode start)
{
    if (!finder->marks) {
        finder->marks = memory_make((size_t)nav->node_count, sizeof(PathNode));
    }
    finder->nav = nav;
    finder->search++;
    finder->heap.count = 0;
    if (start != NO_NODE) {
        finder->marks[start] = (PathNode){.search = finder->search, .previous = NO_NODE};
        heap_push(finder, (OpenNode){0, start});
    }
}

/* Walking about within one trigger does not set it off again. */
static bool move_stops(const NavGrid *nav, const Move *move)
{
    const CellStyle *style = nav_style(nav, move->to_node);
    const bool within = nav_style(nav, move->from_node)->entry == style->entry && style->on_enter &&
                        !style->exit && nav_has_features(nav, move->from_node) &&
                        abs(move->from.x - move->to.x) + abs(move->from.y - move->to.y) == 1;
    return (nav_flags(nav, move->to_node) & NAV_IRREVERSIBLE) && !within;
}

static void relax(Pathfinder *finder, NavNode from, const Move *move, int choice)
{
    const NavGrid *nav = finder->nav;
    const float extra_cost = finder->extra_cost ? finder->extra_cost(finder->context, move) : 0;
    if (extra_cost < 0) {
        return;
    }
    const NavNode to = move->to_node;
    const float cost = finder->cost + (float)move->length + extra_cost + move_costs[move->type] +
                       nav_damage(nav, to) * COST_PER_DAMAGE + (nav->flags[to] & NAV_LIFT ? LIFT_COST : 0) +
                       (finder->marks[from].side == move->side ? TURN_COST : 0);
    PathNode *mark = &finder->marks[to];
    if (mark->search != finder->search || cost < mark->cost) {
        *mark = (PathNode){finder->search,       cost, from, (uint8_t)move->side, (uint8_t)choice,
                           move_stops(nav, move)};
        heap_push(finder, (OpenNode){cost, to});
    }
}

bool pathfinder_next(Pathfinder *finder, NavNode *node)
{
    while (finder->heap.count > 0) {
        const OpenNode lead = heap_pop(finder);
        const PathNode *mark = &finder->marks[lead.node];
        if (lead.cost > mark->cost) {
            continue;
        }
        *node = lead.node;
        finder->cost = lead.cost;
        for (Side side = 0; side < SIDE_COUNT && !mark->stopped; side++) {
            Move moves[MOVES_PER_SIDE];
            const int count = nav_moves(finder->nav, lead.node, side, moves);
            for (int i = 0; i < count; i++) {
                relax(finder, lead.node, &moves[i], i);
            }
        }
        return true;
    }
    return false;
}

void pathfinder_trace(const Pathfinder *finder, NavNode to, Moves *moves)
{

    const PathNode *last = &finder->marks[to];
    int length = 0;
    for (const PathNode *mark = last; mark->previous != NO_NODE; mark = &finder->marks[mark->previous]) {
        length++;
    }
    ARRAY_RESERVE(moves, moves->count + length);
    moves->count += length;
    int at = moves->count;
    for (const PathNode *mark = last; mark->previous != NO_NODE; mark = &finder->marks[mark->previous]) {
        Move choices[MOVES_PER_SIDE];
        nav_moves(finder->nav, mark->previous, (Side)mark->side, choices);
        moves->items[--at] = choices[mark->choice];
    }
}

void pathfinder_free(Pathfinder *finder)
{
    free(finder->marks);
    ARRAY_FREE(&finder->heap);
    *finder = (Pathfinder){0};
}
