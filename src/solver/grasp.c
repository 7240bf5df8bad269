/* From where the player is sure to take an item, throw a switch, push a wall or light a lamp. */
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"
#include "gloamgate/solver/planner.h"

#include "internal.h"

/* From the player's centre to a pickup's side, with some to spare. */
#define SURE_GRAB_DISTANCE (PLAYER_RADIUS + GRAB_REACH - 0.01F)
#define SURE_USE_REACH (PLAYER_USE_REACH - 0.1F)
#define SURE_WICK_RISE 0.7F /* above or below the hand */
#define GRAB_HEAD_ROOM 0.03F
#define GRAB_HEIGHT 0.05F /* above its bottom, an item must be in plain reach */
#define EDGE_OFFSET 0.42F /* the furthest from the middle of a cell that the player goes for an item */
#define AIM_BREADTH 0.06F /* by which a hand may miss its line and still get there */
enum { APPROACH_STEPS = 32 };

static float grab_distance(const Map *map, const Placement *item)
{
    return SURE_GRAB_DISTANCE + placement_radius(item, placement_kind(map, item));
}

/* Whether the player, walking at the item from where they stand in a box, comes near enough before a prop
 * stops them. */
static bool gets_near(const NavGrid *nav, NavNode stand, const Placement *item)
{
    const CellPos pos = nav_pos(nav, stand);
    const Vec2 centre = cell_pos_centre(pos);
    const float room = cell_pos_equal(pos, cell_pos_at(item->position)) ? STAND_OFFSET : EDGE_OFFSET;
    const Vec2 offset = vec2_sub(item->position, centre);
    const Vec2 goal =
        vec2_add(centre, (Vec2){clamp_float(offset.x, -room, room), clamp_float(offset.y, -room, room)});
    Vec2 start;
    nav_stand_point(nav, stand, &start);
    for (int step = 0; step <= APPROACH_STEPS; step++) {
        const Vec2 point = vec2_along(start, vec2_sub(goal, start), (float)step / APPROACH_STEPS);
        if (nav_prop_between(nav, stand, point, point, PROP_MARGIN)) {
            return false;
        }
        if (vec2_length(vec2_sub(item->position, point)) <= grab_distance(nav->map, item)) {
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

/* Among shapes it is taken from the nearest point of a node, if nothing stands between. */
static bool grabs_from(const NavGrid *nav, NavNode node, const Placement *item, float bottom)
{
    const Vec2 point = nav_nearest_point(nav, node, item->position);
    const Gap gap = nav_gap_at(nav, node, point);
    const Vec3 hand = vec3_make(point, max_float(gap.floor + PLAYER_EYE_HEIGHT, bottom));
    const bool partial = nav_flags(nav, node) & NAV_PARTIAL;
    return vec2_length(vec2_sub(item->position, point)) <= grab_distance(nav->map, item) - PROP_MARGIN &&
           (partial || gets_near(nav, node, item)) && is_at_hand(gap, bottom) &&
           ray_connects(&nav->grid, RAY_TOUCH, hand, vec3_make(item->position, bottom + GRAB_HEIGHT),
                        &TRANSFORM_IDENTITY);
}

static bool gets_item_among_shapes(const Puzzle *puzzle, const Placement *item, NavNode *stand)
{
    const NavGrid *nav = &puzzle->nav;
    const CellPos home = cell_pos_at(item->position);
    const float bottom = placement_bottom(nav->map, item, grid_gap(&nav->grid, home));
    for (int turn = 0; turn <= SIDE_COUNT; turn++) {
        NAV_EACH_NODE(node, nav, turn == 0 ? home : cell_pos_step(home, (Side)(turn - 1))) {
            if (flood_stands(puzzle, node) && grabs_from(nav, node, item, bottom)) {
                *stand = node;
                return true;
            }
        }
    }
    return false;
}

bool flood_gets_item(const Puzzle *puzzle, const Placement *item, NavNode *stand)
{
    const NavGrid *nav = &puzzle->nav;
    const CellPos pos = cell_pos_at(item->position);
    const Cell *cell = grid_cell(&nav->grid, pos);
    const NavNode node = *stand = nav_first_node(nav, pos);
    if (item->z < 0 || cell_is_wall(cell)) {
        return false;
    }
    if (cell->shaped) {
        return gets_item_among_shapes(puzzle, item, stand);
    }
    const Gap gap = cell_gap(cell, 0);
    const float bottom = placement_bottom(nav->map, item, gap);
    /* Under a lift that opens, the room is what the player came in by. */
    const Gap room = nav_flags(nav, node) & NAV_LIFT
                         ? (Gap){gap.floor, max_float(gap.ceiling, lift_gap(&nav->map->grid, pos, 1).ceiling)}
                         : gap;
    if (flood_stands(puzzle, node) && is_at_hand(room, bottom) && gets_near(nav, node, item)) {
        return true;
    }
    /* An item that shares its cell with a prop is taken from the edge. */
    const bool shared = (nav_flags(nav, node) & NAV_OBSTRUCTED) && cell_is_empty(cell);
    for (Side side = 0; side < SIDE_COUNT && shared; side++) {
        *stand = nav_node_under(nav, cell_pos_step(pos, side), gap.floor);
        const Gap beside = nav_gap(nav, *stand);
        if (flood_stands(puzzle, *stand) && !(nav_flags(nav, *stand) & NAV_PARTIAL) &&
            !nav_neighbour(nav, *stand, side_opposite(side)).through_portal &&
            gap_is_level_with(beside, gap, PLAYER_STEP_HEIGHT, PLAYER_HEIGHT) &&
            is_at_hand(gap_overlap(beside, gap), bottom) && gets_near(nav, *stand, item)) {
            return true;
        }
    }
    return false;
}

/* Whether a hand gets across the next cell, such as one that a column fills, to the wall beyond it. */
static bool reaches_across(const NavGrid *nav, NavNode stand, Side side, Vec2 point)
{
    const Gap own = nav_gap(nav, stand);
    const NavNode over = nav_node_under(nav, cell_pos_step(nav_pos(nav, stand), side), own.floor);
    const Cell *cell = nav_cell(nav, over);
    const Gap gap = nav_gap(nav, over);
    Vec2 stand_point;
    nav_stand_point(nav, stand, &stand_point);
    return !cell_is_filled(cell) && !cell_has_panel(cell) &&
           !((nav_cell(nav, stand)->linked | cell->linked) >> side & 1) &&
           !((nav_flags(nav, stand) | nav_flags(nav, over)) & (NAV_LIFT | NAV_PARTIAL)) &&
           gap_admits(own, gap, PLAYER_STEP_HEIGHT, PLAYER_HEIGHT) &&
           own.floor + PLAYER_EYE_HEIGHT < gap.ceiling &&
           !nav_prop_between(nav, stand, stand_point, point, 0);
}

/* Whether a hand that goes level from a point of a node, give or take a little, ends on the task's wall. */
static bool touches_wall(const NavGrid *nav, const Task *task, NavNode node, Vec2 stand, Vec2 aim)
{
    const Vec2 ahead = vec2_unit(vec2_sub(aim, stand));
    const float height = nav_gap_at(nav, node, stand).floor + PLAYER_EYE_HEIGHT;
    for (int aside = -1; aside <= 1; aside += 2) {
        const Vec2 hand = vec2_along(stand, vec2_right(ahead), (float)aside * AIM_BREADTH);
        const Ray ray =
            ray_cast(&nav->grid, RAY_TOUCH, vec3_make(hand, height), vec3_make(ahead, 0), SURE_USE_REACH);
        if (ray.end != RAY_HIT_FACE || !cell_pos_equal(ray.walk.pos, task->pos) || ray.walk.crossings > 0 ||
            (task->type == TASK_SWITCH && ray.storey != nav_style(nav, task->node)->storey)) {
            return false;
        }
    }
    return true;
}

/* The point of a cut wall that is nearest to another. */
static Vec2 point_on_outline(const Outline *outline, CellPos pos, Vec2 from)
{
    Vec2 outward;
    const float distance = outline_distance(outline, pos, from, &outward);
    const Vec2 nearest = cell_nearest_point(pos, vec2_along(from, outward, -distance));
    return vec2_along(nearest, vec2_sub(cell_pos_centre(pos), nearest), 2 * AIM_BREADTH / PLAYER_RADIUS);
}

bool puzzle_reach_wall(const Puzzle *puzzle, const Task *task, NavNode node, Side side, Vec2 *stand,
                       Vec2 *aim)
{
    const NavGrid *nav = &puzzle->nav;
    const CellPos pos = nav_pos(nav, node);
    const CellPos next = cell_pos_step(pos, side);
    const CellStyle *wall = nav_style(nav, task->node);
    const bool beside = cell_pos_equal(next, task->pos);
    const bool partial = nav_flags(nav, node) & NAV_PARTIAL;
    nav_stand_point(nav, node, stand);
    *aim = vec2_along(cell_pos_centre(pos), side_direction(side), 1);
    if (wall->filling == FILLING_WALL) {
        *aim = point_on_outline(&wall->outline, task->pos, *stand);
        return (beside || cell_pos_equal(pos, task->pos)) && touches_wall(nav, task, node, *stand, *aim);
    }
    if (!beside) {
        *stand = vec2_along(cell_pos_centre(pos), side_direction(side), LONG_REACH_OFFSET);
        const NavNode over = nav_node_under(nav, next, nav_gap(nav, node).floor);
        return task->type == TASK_SWITCH && cell_pos_equal(cell_pos_step(next, side), task->pos) &&
               reaches_across(nav, node, side, *stand) && nav_spot(nav, over).storey == wall->storey;
    }
    if (partial) {
        *stand = nav_nearest_point(nav, node, *aim);
        *aim = vec2_along(*stand, side_direction(side), 1);
    }
    return partial ? touches_wall(nav, task, node, *stand, *aim)
                   : !nav_neighbour(nav, node, side).through_portal &&
                         (task->type == TASK_PUSH || nav_spot(nav, node).storey == wall->storey);
}

static bool offer_from(Puzzle *puzzle, int number, CellPos pos, Side side)
{
    bool offered = false;
    NAV_EACH_NODE(node, &puzzle->nav, pos) {
        Vec2 stand;
        Vec2 aim;
        if (flood_stands(puzzle, node) &&
            puzzle_reach_wall(puzzle, &puzzle->tasks.items[number], node, side, &stand, &aim)) {
            ARRAY_PUSH(&puzzle->internal->flood.available, (PlanStep){number, node, side, node});
            offered = true;
        }
    }
    return offered;
}

/* A switch or push-wall is worked from the cell in front of it, and a switch also from the one before that,
 * or from the open part of its own. */
void flood_offer_wall(Puzzle *puzzle, int task)
{
    const Task *wall = &puzzle->tasks.items[task];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos front = cell_pos_step(wall->pos, side_opposite(side));
        if ((wall->type == TASK_SWITCH || nav_push_length(&puzzle->nav, wall->pos, side) > 0) &&
            !offer_from(puzzle, task, front, side)) {
            offer_from(puzzle, task, cell_pos_step(front, side_opposite(side)), side);
        }
    }
    if (nav_cell(&puzzle->nav, wall->node)->shaped) {
        offer_from(puzzle, task, wall->pos, SIDE_EAST);
    }
}

bool puzzle_reach_lamp(const Puzzle *puzzle, const Placement *lamp, NavNode node)
{
    const NavGrid *nav = &puzzle->nav;
    const float bottom = placement_bottom(nav->map, lamp, grid_gap(&nav->grid, cell_pos_at(lamp->position)));
    const Vec3 wick = vec3_make(lamp->position, bottom + lamp->light.z);
    Vec2 stand_point;
    nav_stand_point(nav, node, &stand_point);
    const Vec3 hand = vec3_make(stand_point, nav_gap(nav, node).floor + PLAYER_EYE_HEIGHT);
    return vec2_length(vec2_sub(lamp->position, stand_point)) <= SURE_USE_REACH &&
           fabsf(wick.z - hand.z) <= SURE_WICK_RISE &&
           ray_connects(&nav->grid, RAY_TOUCH, hand, wick, &TRANSFORM_IDENTITY);
}

void flood_offer_lamp(Puzzle *puzzle, int task)
{
    const Task *lamp = &puzzle->tasks.items[task];
    for (int i = 0; i < 9; i++) {
        NAV_EACH_NODE(node, &puzzle->nav, ((CellPos){lamp->pos.x + i % 3 - 1, lamp->pos.y + i / 3 - 1})) {
            if (flood_stands(puzzle, node) &&
                puzzle_reach_lamp(puzzle, &puzzle->nav.map->things.items[lamp->thing_id], node)) {
                ARRAY_PUSH(&puzzle->internal->flood.available, (PlanStep){task, node, SIDE_EAST, node});
            }
        }
    }
}
