/* Where the player can get to without changing anything, and the deeds that are on offer there. */
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"

#include "internal.h"

#define SHOOTING_RANGE 16.0F
#define SHOOTING_SLOPE 0.7F /* a little less than the view tilts */

/* In units of the budget. */
enum { WORK_OF_MOVES = 4, WORK_OF_SURVEY = 20000 };

bool flood_reached(const Puzzle *puzzle, CellPos pos)
{
    const Flood *flood = &puzzle->parts->flood;
    const int region = region_at(puzzle, pos);
    return region >= 0 && flood->marks[region].reached == flood->number;
}

bool puzzle_is_round_trip(const Puzzle *puzzle, CellPos pos)
{
    const Flood *flood = &puzzle->parts->flood;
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
    Flood *flood = &puzzle->parts->flood;
    const Grid *grid = &puzzle->terrain.grid;
    const int region = puzzle->parts->regions.of_cell[to];
    RegionMark *mark = &flood->marks[region];
    const int task = puzzle->task_at[to];
    if (task != NO_TASK && task != puzzle->task_at[from]) {
        if (mark->offered != flood->number && allows(rules, &puzzle->tasks.items[task]) &&
            task_is_due(puzzle, facts, task)) {
            mark->offered = flood->number;
            ARRAY_PUSH(&flood->offers,
                       (Deed){.task = task, .stand = grid_pos(grid, to), .from = grid_pos(grid, from)});
        }
        if (puzzle->terrain.ground[to] & GROUND_STOPS) {
            return;
        }
    }
    reach(flood, region);
    ARRAY_PUSH(&flood->crossings, (Crossing){from, to, mark->last_crossing});
    mark->last_crossing = flood->crossings.count - 1;
}

/* In hope a tagged portal is closed in the grid and followed here, so that both ways through its edge count.
 */
static void cross_hopeful_links(Puzzle *puzzle, const Fact *facts, Rules rules)
{
    const Grid *start = &puzzle->terrain.map->grid;
    puzzle->parts->work += start->link_count;
    for (int i = 0; i < start->link_count; i++) {
        const Link *link = &start->links[i];
        const Fact fact = link->tag ? facts[fact_of_tag(link->tag)] : 0;
        const bool may_be_open =
            (fact & TAG_MAY_OPEN) || (link->open ? !(fact & TAG_CLOSED) : fact & TAG_OPENED);
        if (link->tag && may_be_open && flood_reached(puzzle, link->from) &&
            !flood_reached(puzzle, link->to) && terrain_barrier(&puzzle->terrain, link->to) == BARRIER_NONE) {
            cross(puzzle, facts, rules, grid_index(start, link->from), grid_index(start, link->to));
        }
    }
}

static void leave_region(Puzzle *puzzle, const Fact *facts, Rules rules, int region)
{
    const Regions *regions = &puzzle->parts->regions;
    const Grid *grid = &puzzle->terrain.grid;
    for (int number = regions->first_edge.items[region]; number < regions->first_edge.items[region + 1];
         number++) {
        const Edge *edge = &regions->edges.items[number];
        puzzle->parts->work += edge->to >= 0 ? 1 : WORK_OF_MOVES;
        if (edge->to >= 0) {
            cross(puzzle, facts, rules, edge->from, edge->to);
            continue;
        }
        Move moves[MOVES_PER_SIDE];
        const int count = terrain_moves(&puzzle->terrain, grid_pos(grid, edge->from), edge->side, moves);
        for (int i = 0; i < count; i++) {
            cross(puzzle, facts, rules, edge->from, grid_index(grid, moves[i].to));
        }
    }
}

static void offer(Puzzle *puzzle, int task, CellPos stand, Side side)
{
    ARRAY_PUSH(&puzzle->parts->flood.offers, (Deed){task, stand, side, stand});
}

static bool can_stand(const Puzzle *puzzle, CellPos pos)
{
    return flood_reached(puzzle, pos) && grid_cell(&puzzle->terrain.grid, pos)->shape != SHAPE_WALL;
}

bool flood_gets_item(const Puzzle *puzzle, CellPos pos, float z, CellPos *stand)
{
    *stand = pos;
    if (z > PLAYER_ITEM_REACH) {
        return false;
    }
    /* An item that shares its cell with a post is taken from the edge. */
    const bool shared = terrain_barrier(&puzzle->terrain, pos) == BARRIER_POST;
    for (Side side = 0; side < SIDE_COUNT && shared && !can_stand(puzzle, *stand); side++) {
        *stand = cell_pos_step(pos, side);
    }
    return can_stand(puzzle, *stand);
}

static bool can_shoot(const Puzzle *puzzle, CellPos from, const Task *task, const Fold *to_shooter)
{
    const Map *map = puzzle->terrain.map;
    const Grid *grid = &puzzle->terrain.grid;
    const Placement *thing = &map->things.items[task->slot];
    const float middle = grid_cell(grid, task->pos)->floor + thing->z +
                         placement_height(thing, placement_kind(map, thing)) / 2;
    Vec2 footing;
    terrain_footing(&puzzle->terrain, from, &footing);
    const Vec3 eye = vec3_make(footing, grid_cell(grid, from)->floor + PLAYER_EYE_HEIGHT);
    const Vec3 target = vec3_make(cell_pos_centre(task->pos), middle);
    const Vec3 line = vec3_sub(fold_point(to_shooter, target), eye);
    const Fold to_target = fold_inverse(to_shooter);
    return fabsf(line.z) <= SHOOTING_SLOPE * vec2_length(vec3_xy(line)) &&
           ray_connects(grid, RAY_BULLET, eye, target, &to_target);
}

/* A monster is killed from where it stands, or else from anywhere with a clear shot. */
static void offer_kill(Puzzle *puzzle, int number, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    PuzzleParts *parts = puzzle->parts;
    if (can_stand(puzzle, task->pos)) {
        offer(puzzle, number, task->pos, SIDE_EAST);
        return;
    }
    if (!rules.long_shots || out_of_budget(puzzle)) {
        return;
    }
    parts->work += WORK_OF_SURVEY;
    survey_run(&parts->survey, &puzzle->terrain.grid, cell_pos_centre(task->pos), SHOOTING_RANGE);
    int last_region = -1;
    ARRAY_EACH(const Glimpse, glimpse, &parts->survey.glimpses) {
        /* In hope, a tagged portal in view may bring anywhere into view. */
        if (parts->hopeful && (terrain_ground(&puzzle->terrain, glimpse->pos) & GROUND_SHIFTS) &&
            grid_cell(&puzzle->terrain.grid, glimpse->pos)->linked) {
            offer(puzzle, number, glimpse->pos, SIDE_EAST);
        } else if (can_stand(puzzle, glimpse->pos) && region_at(puzzle, glimpse->pos) != last_region &&
                   (parts->hopeful || can_shoot(puzzle, glimpse->pos, task, &glimpse->fold))) {
            last_region = region_at(puzzle, glimpse->pos);
            offer(puzzle, number, glimpse->pos, SIDE_EAST);
        }
    }
}

/* A switch or push-wall is worked from the cell in front of it. */
static void offer_wall(Puzzle *puzzle, int number)
{
    const Task *task = &puzzle->tasks.items[number];
    const Terrain *terrain = &puzzle->terrain;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos stand = cell_pos_step(task->pos, side_opposite(side));
        if (can_stand(puzzle, stand) && !grid_link(&terrain->grid, stand, side) &&
            (task->type == TASK_THROW || terrain_push_length(terrain, task->pos, side) > 0)) {
            offer(puzzle, number, stand, side);
        }
    }
}

static void offer_task(Puzzle *puzzle, int number, Rules rules)
{
    const Task *task = &puzzle->tasks.items[number];
    const Map *map = puzzle->terrain.map;
    CellPos stand;
    if (task->type == TASK_KILL) {
        offer_kill(puzzle, number, rules);
    } else if (task->type == TASK_THROW ||
               (task->type == TASK_PUSH && !grid_style(&map->grid, grid_cell(&map->grid, task->pos))->tag)) {
        offer_wall(puzzle, number);
    } else if (task->type == TASK_TAKE &&
               flood_gets_item(puzzle, task->pos,
                               task->after == NO_TASK ? map->things.items[task->slot].z : 0, &stand)) {
        offer(puzzle, number, stand, SIDE_EAST);
    }
}

void flood_run(Puzzle *puzzle, const Fact *facts, CellPos start, Rules rules)
{
    Flood *flood = &puzzle->parts->flood;
    flood->number++;
    flood->regions.count = flood->crossings.count = flood->offers.count = 0;
    if (region_at(puzzle, start) < 0) {
        return;
    }
    reach(flood, region_at(puzzle, start));
    for (int next = 0; next < flood->regions.count; next++) {
        leave_region(puzzle, facts, rules, flood->regions.items[next]);
        if (puzzle->parts->hopeful && next + 1 == flood->regions.count) {
            cross_hopeful_links(puzzle, facts, rules);
        }
    }
    puzzle->parts->work += puzzle->tasks.count;
    for (int number = 0; number < puzzle->tasks.count; number++) {
        if (allows(rules, &puzzle->tasks.items[number]) && task_is_due(puzzle, facts, number)) {
            offer_task(puzzle, number, rules);
        }
    }
}

void flood_back(Puzzle *puzzle, CellPos goal)
{
    Flood *flood = &puzzle->parts->flood;
    if (!flood_reached(puzzle, goal)) {
        return;
    }
    flood->marks[region_at(puzzle, goal)].returns = flood->number;
    ARRAY_PUSH(&flood->stack, region_at(puzzle, goal));
    while (flood->stack.count > 0) {
        const int region = flood->stack.items[--flood->stack.count];
        for (int i = flood->marks[region].last_crossing; i >= 0; i = flood->crossings.items[i].next) {
            const int before = puzzle->parts->regions.of_cell[flood->crossings.items[i].from];
            if (flood->marks[before].returns != flood->number) {
                flood->marks[before].returns = flood->number;
                ARRAY_PUSH(&flood->stack, before);
            }
        }
    }
}
