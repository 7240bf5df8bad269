/* Where the player can get to without changing anything, and the steps that are available there. */
#include "internal.h"

/* In units of the budget. */
enum { WORK_OF_MOVES = 4 };

static void reach(Flood *flood, int region)
{
    RegionMark *mark = &flood->marks[region];
    if (mark->reached != flood->number) {
        mark->reached = flood->number;
        mark->last_crossing = -1;
        ARRAY_PUSH(&flood->regions, region);
    }
}

static bool allows(Rules rules, const Task *task)
{
    return (rules.pushes || task->type != TASK_PUSH) && (rules.secret_exits || task->exit != EXIT_SECRET);
}

static void cross(Puzzle *puzzle, const Fact *facts, Rules rules, NavNode from, NavNode to)
{
    Flood *flood = &puzzle->internal->flood;

    const int region = puzzle->internal->regions.of_node[to];
    RegionMark *mark = &flood->marks[region];
    const int task = puzzle->task_at[to];
    if (task != NO_TASK && task != puzzle->task_at[from]) {
        if (mark->listed != flood->number && allows(rules, &puzzle->tasks.items[task]) &&
            task_is_due(puzzle, facts, task)) {
            mark->listed = flood->number;
            ARRAY_PUSH(&flood->available, (PlanStep){.task = task, .stand = to, .from = from});
        }
        if (puzzle->nav.flags[to] & NAV_IRREVERSIBLE) {
            return;
        }
    }
    reach(flood, region);
    ARRAY_PUSH(&flood->crossings, (FloodEdge){from, to, mark->last_crossing});
    mark->last_crossing = flood->crossings.count - 1;
}

static void cross_link(Puzzle *puzzle, const Fact *facts, Rules rules, const PortalLink *link)
{
    const NavGrid *nav = &puzzle->nav;
    NAV_EACH_NODE(from, nav, link->from) {
        NAV_EACH_NODE(to, nav, link->to) {
            const bool joined = !link->one_storey || (nav_spot(nav, from).storey == link->from_storey &&
                                                      nav_spot(nav, to).storey == link->to_storey);
            if (joined && flood_reached(puzzle, from) && !flood_reached(puzzle, to) &&
                nav_barrier(nav, to) == BARRIER_NONE) {
                cross(puzzle, facts, rules, from, to);
            }
        }
    }
}

/* In the optimistic search a tagged portal is closed in the grid and followed here, so that both ways through
 * its edge count.
 */
static void cross_optimistic_links(Puzzle *puzzle, const Fact *facts, Rules rules)
{
    const Grid *start = &puzzle->nav.map->grid;
    puzzle->internal->work += start->link_count;
    for (int i = 0; i < start->link_count; i++) {
        const PortalLink *link = &start->links[i];
        const Fact fact = link->tag ? facts[fact_of_tag(link->tag)] : 0;
        const bool may_be_open =
            (fact & TAG_MAY_OPEN) || (link->open ? !(fact & TAG_CLOSED) : fact & TAG_OPENED);
        if (link->tag && may_be_open) {
            cross_link(puzzle, facts, rules, link);
        }
    }
}

/* The optimistic search goes to every stone that can be seen, once it has come to any. */
static void cross_optimistic_sparks(Puzzle *puzzle, const Fact *facts, Rules rules)
{
    const Stones *stones = &puzzle->internal->stones;
    puzzle->internal->work += stones->faces.count;
    const bool enters = sparks_have_entrance(puzzle);
    for (int face = 0; face < stones->faces.count && enters; face++) {
        const NavNode to = stones->faces.items[face].node;
        const NavNode from = flood_reached(puzzle, to) ? NO_NODE : sparks_source(puzzle, facts, face);
        if (from != NO_NODE) {
            cross(puzzle, facts, rules, from, to);
        }
    }
}

/* Leaves the marks of flood_back as it found them. */
static void offer_sparks(Puzzle *puzzle, const Fact *facts)
{
    Flood *flood = &puzzle->internal->flood;
    flood_back(puzzle, flood->start);
    sparks_offer(puzzle, facts);
    ARRAY_EACH(const int, region, &flood->regions) {
        flood->marks[*region].returns = 0;
    }
}

static void leave_region(Puzzle *puzzle, const Fact *facts, Rules rules, int region)
{
    const Regions *regions = &puzzle->internal->regions;

    for (int number = regions->first_edge.items[region]; number < regions->first_edge.items[region + 1];
         number++) {
        const Edge *edge = &regions->edges.items[number];
        puzzle->internal->work += edge->to != NO_NODE ? 1 : WORK_OF_MOVES;
        if (edge->to != NO_NODE) {
            cross(puzzle, facts, rules, edge->from, edge->to);
            continue;
        }
        const MoveTargets targets =
            move_cache_targets(&puzzle->internal->moves, &puzzle->nav, edge->from, edge->side);
        for (int i = 0; i < targets.count; i++) {
            cross(puzzle, facts, rules, edge->from, targets.nodes[i]);
        }
    }
}

static void add_available(Puzzle *puzzle, int task, NavNode stand, Side side)
{
    ARRAY_PUSH(&puzzle->internal->flood.available, (PlanStep){task, stand, side, stand});
}

static void offer_shots(Puzzle *puzzle, int number, bool far)
{
    const Task *task = &puzzle->tasks.items[number];
    const PuzzleInternal *internal = puzzle->internal;
    /* The optimistic search shows a tagged lift at one height only. */
    const bool any_view = internal->optimistic && internal->has_tagged_lifts;
    int last_region = -1;
    const VisibleSet *sources = shot_sources(puzzle, task, far);
    ARRAY_EACH(const VisibleCell, source, &sources->cells) {
        /* In the optimistic search, a tagged portal in view may bring anywhere into view. */
        const bool opens_view = internal->optimistic &&
                                (nav_cell_flags(&puzzle->nav, source->pos) & NAV_DYNAMIC) &&
                                grid_cell(&puzzle->nav.grid, source->pos)->linked;
        NAV_EACH_NODE(node, &puzzle->nav, source->pos) {
            if (opens_view) {
                add_available(puzzle, number, node, SIDE_EAST);
            } else if (flood_stands(puzzle, node) && region_at(puzzle, node) != last_region &&
                       (any_view || isfinite(shot_length(puzzle, task, source, node)))) {
                last_region = region_at(puzzle, node);
                add_available(puzzle, number, node, SIDE_EAST);
            }
        }
    }
}

/* A monster is killed from where it stands, or else from anywhere with a clear shot. */
static void offer_kill(Puzzle *puzzle, int number, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    const PlanSteps *available = &puzzle->internal->flood.available;
    const int before = available->count;
    if (shot_is_point_blank(puzzle, task)) {
        add_available(puzzle, number, task->node, SIDE_EAST);
    }
    for (int far = 0; far <= 1 && available->count == before && rules.long_shots && !out_of_budget(puzzle);
         far++) {
        offer_shots(puzzle, number, far);
    }
}

/* A dropped key that the player could not fetch moves to where they can. */
static void offer_drop(Puzzle *puzzle, int number, NavNode start)
{
    const NavNode node = puzzle->tasks.items[number].node;
    if (flood_stands(puzzle, node)) {
        add_available(puzzle, number, node, SIDE_EAST);
    }
    add_available(puzzle, number, start, SIDE_EAST);
}

static void offer_task(Puzzle *puzzle, int number, NavNode start, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    const Map *map = puzzle->nav.map;
    NavNode stand;
    if (task->type == TASK_KILL) {
        offer_kill(puzzle, number, rules);
    } else if (task->type == TASK_SWITCH ||
               (task->type == TASK_PUSH && !grid_style(&map->grid, grid_cell(&map->grid, task->pos))->tag)) {
        flood_offer_wall(puzzle, number);
    } else if (task->type == TASK_LIGHT) {
        flood_offer_lamp(puzzle, number);
    } else if (task->after != NO_TASK) {
        offer_drop(puzzle, number, start);
    } else if (task->type == TASK_TAKE &&
               flood_gets_item(puzzle, &map->things.items[task->thing_id], &stand)) {
        add_available(puzzle, number, stand, SIDE_EAST);
    }
}

static bool can_spark(const Puzzle *puzzle, const Fact *facts, Rules rules)
{
    return rules.sparks && (facts[FACT_KEYS] & HOLDS_LANTERN) && puzzle->internal->stones.faces.count > 0;
}

void flood_spread(Puzzle *puzzle, const Fact *facts, NavNode start, Rules rules)
{
    Flood *flood = &puzzle->internal->flood;
    const bool sparks = can_spark(puzzle, facts, rules);
    flood->number++;
    flood->start = start;
    flood->regions.count = flood->crossings.count = flood->available.count = 0;
    if (region_at(puzzle, start) < 0) {
        return;
    }
    reach(flood, region_at(puzzle, start));
    for (int next = 0; next < flood->regions.count; next++) {
        leave_region(puzzle, facts, rules, flood->regions.items[next]);
        if (puzzle->internal->optimistic && next + 1 == flood->regions.count) {
            cross_optimistic_links(puzzle, facts, rules);
        }
        if (puzzle->internal->optimistic && sparks && next + 1 == flood->regions.count) {
            cross_optimistic_sparks(puzzle, facts, rules);
        }
    }
}

void flood_offer(Puzzle *puzzle, const Fact *facts, int task, Rules rules)
{
    const NavNode start = puzzle->internal->flood.start;
    puzzle->internal->work++;
    if (region_at(puzzle, start) >= 0 && allows(rules, &puzzle->tasks.items[task]) &&
        task_is_due(puzzle, facts, task)) {
        offer_task(puzzle, task, start, rules);
    }
}

void flood_run(Puzzle *puzzle, const Fact *facts, NavNode start, Rules rules)
{
    flood_spread(puzzle, facts, start, rules);
    for (int task = 0; task < puzzle->tasks.count; task++) {
        flood_offer(puzzle, facts, task, rules);
    }
    if (region_at(puzzle, start) >= 0 && can_spark(puzzle, facts, rules) && !puzzle->internal->optimistic) {
        offer_sparks(puzzle, facts);
    }
}

void flood_back(Puzzle *puzzle, NavNode goal)
{
    Flood *flood = &puzzle->internal->flood;
    if (!flood_reached(puzzle, goal)) {
        return;
    }
    flood->marks[region_at(puzzle, goal)].returns = flood->number;
    ARRAY_PUSH(&flood->stack, region_at(puzzle, goal));
    while (flood->stack.count > 0) {
        const int region = flood->stack.items[--flood->stack.count];
        for (int i = flood->marks[region].last_crossing; i >= 0; i = flood->crossings.items[i].next) {
            const int before = puzzle->internal->regions.of_node[flood->crossings.items[i].from];
            if (flood->marks[before].returns != flood->number) {
                flood->marks[before].returns = flood->number;
                ARRAY_PUSH(&flood->stack, before);
            }
        }
    }
}
