/* Where the player can get to without changing anything, and the steps that are available there. */
#include "gloamgate/map/player_metrics.h"

#include "internal.h"

#define SURE_GRAB_DISTANCE                                                                                  \
    (PLAYER_RADIUS + GRAB_REACH - 0.01F) /* from the player's centre to a pickup's side, with some to spare \
                                          */
#define GRAB_HEAD_ROOM 0.03F
#define EDGE_OFFSET 0.42F /* the furthest from the middle of a cell that the player goes for an item */
enum { APPROACH_STEPS = 32 };

/* In units of the budget. */
enum { WORK_OF_MOVES = 4 };

bool flood_returns(const Puzzle *puzzle, CellPos pos)
{
    const Flood *flood = &puzzle->internal->flood;
    const int region = region_at(puzzle, pos);
    return region >= 0 && flood->marks[region].returns == flood->number;
}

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

static void cross(Puzzle *puzzle, const Fact *facts, Rules rules, int from, int to)
{
    Flood *flood = &puzzle->internal->flood;
    const Grid *grid = &puzzle->nav.grid;
    const int region = puzzle->internal->regions.of_cell[to];
    RegionMark *mark = &flood->marks[region];
    const int task = puzzle->task_at[to];
    if (task != NO_TASK && task != puzzle->task_at[from]) {
        if (mark->listed != flood->number && allows(rules, &puzzle->tasks.items[task]) &&
            task_is_due(puzzle, facts, task)) {
            mark->listed = flood->number;
            ARRAY_PUSH(&flood->available,
                       (PlanStep){.task = task, .stand = grid_pos(grid, to), .from = grid_pos(grid, from)});
        }
        if (puzzle->nav.flags[to] & NAV_IRREVERSIBLE) {
            return;
        }
    }
    reach(flood, region);
    ARRAY_PUSH(&flood->crossings, (FloodEdge){from, to, mark->last_crossing});
    mark->last_crossing = flood->crossings.count - 1;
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
        if (link->tag && may_be_open && flood_reached(puzzle, link->from) &&
            !flood_reached(puzzle, link->to) && nav_barrier(&puzzle->nav, link->to) == BARRIER_NONE) {
            cross(puzzle, facts, rules, grid_index(start, link->from), grid_index(start, link->to));
        }
    }
}

static void leave_region(Puzzle *puzzle, const Fact *facts, Rules rules, int region)
{
    const Regions *regions = &puzzle->internal->regions;
    const Grid *grid = &puzzle->nav.grid;
    for (int number = regions->first_edge.items[region]; number < regions->first_edge.items[region + 1];
         number++) {
        const Edge *edge = &regions->edges.items[number];
        puzzle->internal->work += edge->to >= 0 ? 1 : WORK_OF_MOVES;
        if (edge->to >= 0) {
            cross(puzzle, facts, rules, edge->from, edge->to);
            continue;
        }
        Move moves[MOVES_PER_SIDE];
        const int count = nav_moves(&puzzle->nav, grid_pos(grid, edge->from), edge->side, moves);
        for (int i = 0; i < count; i++) {
            cross(puzzle, facts, rules, edge->from, grid_index(grid, moves[i].to));
        }
    }
}

static void add_available(Puzzle *puzzle, int task, CellPos stand, Side side)
{
    ARRAY_PUSH(&puzzle->internal->flood.available, (PlanStep){task, stand, side, stand});
}

/* Whether the player, walking at the item from where they stand in a cell, comes near enough before a prop
 * stops them. */
static bool gets_near(const NavGrid *nav, CellPos stand, const Placement *item)
{
    const Vec2 centre = cell_pos_centre(stand);
    const float room = cell_pos_equal(stand, cell_pos_at(item->position)) ? STAND_OFFSET : EDGE_OFFSET;
    const Vec2 offset = vec2_sub(item->position, centre);
    const Vec2 goal =
        vec2_add(centre, (Vec2){clamp_float(offset.x, -room, room), clamp_float(offset.y, -room, room)});
    const float reach = SURE_GRAB_DISTANCE + placement_radius(item, placement_kind(nav->map, item));
    Vec2 start;
    nav_stand_point(nav, stand, &start);
    for (int step = 0; step <= APPROACH_STEPS; step++) {
        const Vec2 point = vec2_along(start, vec2_sub(goal, start), (float)step / APPROACH_STEPS);
        if (nav_prop_between(nav, stand, point, point, PROP_MARGIN)) {
            return false;
        }
        if (vec2_length(vec2_sub(item->position, point)) <= reach) {
            return true;
        }
    }
    return false;
}

/* Whether an item at this height is taken by standing or jumping in the gap. */
static bool is_at_hand(Gap gap, float bottom)
{
    const float jump = bottom - gap.floor - PLAYER_EYE_HEIGHT;
    return bottom >= gap.floor - PLAYER_STEP_HEIGHT && bottom - gap.floor <= PLAYER_ITEM_REACH &&
           (jump <= 0 || gap_fits(gap, PLAYER_HEIGHT + jump + GRAB_HEAD_ROOM));
}

bool flood_gets_item(const Puzzle *puzzle, const Placement *item, CellPos *stand)
{
    const NavGrid *nav = &puzzle->nav;
    const CellPos pos = cell_pos_at(item->position);
    const Gap gap = grid_gap(&nav->grid, pos);
    const float bottom = placement_bottom(nav->map, item, gap);
    *stand = pos;
    if (item->z < 0 || cell_is_wall(grid_cell(&nav->grid, pos))) {
        return false;
    }
    /* Under a lift that opens, the room is what the player came in by. */
    const Gap room = nav_flags(nav, pos) & NAV_LIFT
                         ? (Gap){gap.floor, max_float(gap.ceiling, lift_gap(&nav->map->grid, pos, 1).ceiling)}
                         : gap;
    if (flood_stands(puzzle, pos) && is_at_hand(room, bottom) && gets_near(nav, pos, item)) {
        return true;
    }
    /* An item that shares its cell with a prop is taken from the edge. */
    const bool shared = (nav_flags(nav, pos) & NAV_OBSTRUCTED) && cell_is_empty(grid_cell(&nav->grid, pos));
    for (Side side = 0; side < SIDE_COUNT && shared; side++) {
        *stand = cell_pos_step(pos, side);
        const Gap beside = grid_gap(&nav->grid, *stand);
        if (flood_stands(puzzle, *stand) && !grid_link(&nav->grid, *stand, side_opposite(side)) &&
            gap_is_level_with(beside, gap, PLAYER_STEP_HEIGHT, PLAYER_HEIGHT) &&
            is_at_hand(gap_overlap(beside, gap), bottom) && gets_near(nav, *stand, item)) {
            return true;
        }
    }
    return false;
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
        if (internal->optimistic && (nav_flags(&puzzle->nav, source->pos) & NAV_DYNAMIC) &&
            grid_cell(&puzzle->nav.grid, source->pos)->linked) {
            add_available(puzzle, number, source->pos, SIDE_EAST);
        } else if (flood_stands(puzzle, source->pos) && region_at(puzzle, source->pos) != last_region &&
                   (any_view || isfinite(shot_length(puzzle, task, source)))) {
            last_region = region_at(puzzle, source->pos);
            add_available(puzzle, number, source->pos, SIDE_EAST);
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
        add_available(puzzle, number, task->pos, SIDE_EAST);
    }
    for (int far = 0; far <= 1 && available->count == before && rules.long_shots && !out_of_budget(puzzle);
         far++) {
        offer_shots(puzzle, number, far);
    }
}

/* Whether a hand gets across the next cell, such as one that a column fills, to the wall beyond it. */
static bool reaches_across(const NavGrid *nav, CellPos stand, Side side)
{
    const CellPos over = cell_pos_step(stand, side);
    const Cell *own = grid_cell(&nav->grid, stand);
    const Cell *cell = grid_cell(&nav->grid, over);
    const float hand = own->floor + PLAYER_EYE_HEIGHT;
    Vec2 stand_point;
    nav_stand_point(nav, stand, &stand_point);
    return cell_is_empty(cell) && !((own->linked | cell->linked) >> side & 1) &&
           !((nav_flags(nav, stand) | nav_flags(nav, over)) & NAV_LIFT) &&
           gap_admits(cell_gap(own, 0), cell_gap(cell, 0), PLAYER_STEP_HEIGHT, PLAYER_HEIGHT) &&
           hand < cell->ceiling &&
           !nav_prop_between(nav, stand, stand_point,
                             vec2_along(cell_pos_centre(stand), side_direction(side), LONG_REACH_OFFSET), 0);
}

/* A switch or push-wall is worked from the cell in front of it, and a switch also from the one before that.
 */
static void offer_wall(Puzzle *puzzle, int number)
{
    const Task *task = &puzzle->tasks.items[number];
    const NavGrid *nav = &puzzle->nav;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos stand = cell_pos_step(task->pos, side_opposite(side));
        const CellPos back = cell_pos_step(stand, side_opposite(side));
        if (flood_stands(puzzle, stand) && !grid_link(&nav->grid, stand, side) &&
            (task->type == TASK_SWITCH || nav_push_length(nav, task->pos, side) > 0)) {
            add_available(puzzle, number, stand, side);
        } else if (task->type == TASK_SWITCH && flood_stands(puzzle, back) &&
                   reaches_across(nav, back, side)) {
            add_available(puzzle, number, back, side);
        }
    }
}

/* A dropped key that the player could not fetch moves to where they can. */
static void offer_drop(Puzzle *puzzle, int number, CellPos start)
{
    const CellPos pos = puzzle->tasks.items[number].pos;
    if (flood_stands(puzzle, pos)) {
        add_available(puzzle, number, pos, SIDE_EAST);
    }
    add_available(puzzle, number, start, SIDE_EAST);
}

static void offer_task(Puzzle *puzzle, int number, CellPos start, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    const Map *map = puzzle->nav.map;
    CellPos stand;
    if (task->type == TASK_KILL) {
        offer_kill(puzzle, number, rules);
    } else if (task->type == TASK_SWITCH ||
               (task->type == TASK_PUSH && !grid_style(&map->grid, grid_cell(&map->grid, task->pos))->tag)) {
        offer_wall(puzzle, number);
    } else if (task->after != NO_TASK) {
        offer_drop(puzzle, number, start);
    } else if (task->type == TASK_TAKE &&
               flood_gets_item(puzzle, &map->things.items[task->thing_id], &stand)) {
        add_available(puzzle, number, stand, SIDE_EAST);
    }
}

void flood_run(Puzzle *puzzle, const Fact *facts, CellPos start, Rules rules)
{
    Flood *flood = &puzzle->internal->flood;
    flood->number++;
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
    }
    puzzle->internal->work += puzzle->tasks.count;
    for (int number = 0; number < puzzle->tasks.count; number++) {
        if (allows(rules, &puzzle->tasks.items[number]) && task_is_due(puzzle, facts, number)) {
            offer_task(puzzle, number, start, rules);
        }
    }
}

void flood_back(Puzzle *puzzle, CellPos goal)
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
            const int before = puzzle->internal->regions.of_cell[flood->crossings.items[i].from];
            if (flood->marks[before].returns != flood->number) {
                flood->marks[before].returns = flood->number;
                ARRAY_PUSH(&flood->stack, before);
            }
        }
    }
}
