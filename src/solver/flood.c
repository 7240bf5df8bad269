/* Where the player can get to without changing anything, and the steps that are available there. */
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"

#include "internal.h"

#define SHOOTING_RANGE 16.0F
#define SHOOTING_SLOPE 0.7F /* a little less than the view tilts */

/* In units of the budget. */
enum { WORK_OF_MOVES = 4, WORK_OF_VISIBLE_SET = 20000 };

bool flood_reached(const Puzzle *puzzle, CellPos pos)
{
    const Flood *flood = &puzzle->internal->flood;
    const int region = region_at(puzzle, pos);
    return region >= 0 && flood->marks[region].reached == flood->number;
}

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

static bool can_stand(const Puzzle *puzzle, CellPos pos)
{
    return flood_reached(puzzle, pos) && !cell_is_wall(grid_cell(&puzzle->nav.grid, pos));
}

bool flood_gets_item(const Puzzle *puzzle, CellPos pos, float z, CellPos *stand)
{
    *stand = pos;
    if (z > PLAYER_ITEM_REACH) {
        return false;
    }
    /* An item that shares its cell with a prop is taken from the edge. */
    const bool shared = nav_barrier(&puzzle->nav, pos) == BARRIER_PROP;
    for (Side side = 0; side < SIDE_COUNT && shared && !can_stand(puzzle, *stand); side++) {
        *stand = cell_pos_step(pos, side);
    }
    return can_stand(puzzle, *stand);
}

static bool can_shoot(const Puzzle *puzzle, CellPos from, const Task *task, const PortalTransform *to_shooter)
{
    const Map *map = puzzle->nav.map;
    const Grid *grid = &puzzle->nav.grid;
    const Placement *thing = &map->things.items[task->thing_id];
    const float middle = grid_cell(grid, task->pos)->floor + thing->z +
                         placement_height(thing, placement_kind(map, thing)) / 2;
    Vec2 stand_point;
    nav_stand_point(&puzzle->nav, from, &stand_point);
    const Vec3 eye = vec3_make(stand_point, grid_cell(grid, from)->floor + PLAYER_EYE_HEIGHT);
    const Vec3 target = vec3_make(cell_pos_centre(task->pos), middle);
    const Vec3 line = vec3_sub(transform_point(to_shooter, target), eye);
    const PortalTransform to_target = transform_inverse(to_shooter);
    return fabsf(line.z) <= SHOOTING_SLOPE * vec2_length(vec3_xy(line)) &&
           ray_connects(grid, RAY_BULLET, eye, target, &to_target);
}

/* A monster is killed from where it stands, or else from anywhere with a clear shot. */
static void offer_kill(Puzzle *puzzle, int number, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    PuzzleInternal *internal = puzzle->internal;
    if (can_stand(puzzle, task->pos)) {
        add_available(puzzle, number, task->pos, SIDE_EAST);
        return;
    }
    if (!rules.long_shots || out_of_budget(puzzle)) {
        return;
    }
    internal->work += WORK_OF_VISIBLE_SET;
    visible_set_build(&internal->visible, &puzzle->nav.grid, cell_pos_centre(task->pos), SHOOTING_RANGE);
    int last_region = -1;
    ARRAY_EACH(const VisibleCell, visible_cell, &internal->visible.cells) {
        /* In the optimistic search, a tagged portal in view may bring anywhere into view. */
        if (internal->optimistic && (nav_flags(&puzzle->nav, visible_cell->pos) & NAV_DYNAMIC) &&
            grid_cell(&puzzle->nav.grid, visible_cell->pos)->linked) {
            add_available(puzzle, number, visible_cell->pos, SIDE_EAST);
        } else if (can_stand(puzzle, visible_cell->pos) &&
                   region_at(puzzle, visible_cell->pos) != last_region &&
                   (internal->optimistic ||
                    can_shoot(puzzle, visible_cell->pos, task, &visible_cell->transform))) {
            last_region = region_at(puzzle, visible_cell->pos);
            add_available(puzzle, number, visible_cell->pos, SIDE_EAST);
        }
    }
}

/* A switch or push-wall is worked from the cell in front of it. */
static void offer_wall(Puzzle *puzzle, int number)
{
    const Task *task = &puzzle->tasks.items[number];
    const NavGrid *nav = &puzzle->nav;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos stand = cell_pos_step(task->pos, side_opposite(side));
        if (can_stand(puzzle, stand) && !grid_link(&nav->grid, stand, side) &&
            (task->type == TASK_SWITCH || nav_push_length(nav, task->pos, side) > 0)) {
            add_available(puzzle, number, stand, side);
        }
    }
}

static void offer_task(Puzzle *puzzle, int number, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    const Map *map = puzzle->nav.map;
    CellPos stand;
    if (task->type == TASK_KILL) {
        offer_kill(puzzle, number, rules);
    } else if (task->type == TASK_SWITCH ||
               (task->type == TASK_PUSH && !grid_style(&map->grid, grid_cell(&map->grid, task->pos))->tag)) {
        offer_wall(puzzle, number);
    } else if (task->type == TASK_TAKE &&
               flood_gets_item(puzzle, task->pos,
                               task->after == NO_TASK ? map->things.items[task->thing_id].z : 0, &stand)) {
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
            offer_task(puzzle, number, rules);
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
