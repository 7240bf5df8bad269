/* How the legs make each type of move. */
#include "internal.h"

enum { LIFT_PATIENCE = 25 * TICKS_PER_SECOND };

#define BRAKING 6.0F /* cells a second for each cell left to go */
#define DROP_SPEED 1.8F
#define LINED_UP 0.2F          /* off the middle of an edge, with nothing beside it touched */
#define DOOR_WIDE_ENOUGH 0.55F /* of its slide: it is out of the way by the time the bot is there */

/* How far from the middle of the cell it takes off. A body is held up until its centre is a radius past the
 * edge. */
#define JUMP_POINT 0.12F
#define LEAP_POINT 0.38F
#define LOW_LEAP_POINT 0.64F
#define RUN_UP_POINT 0.25F
#define RUN_UP_SPEED 1.5F
#define LEAP_HEAD_ROOM 0.2F

/* Among shapes. */
#define IN_LANE 0.09F
#define NEAR_PATCH 0.3F
#define CLEAR_OF_EDGE 0.33F
#define STEADY_DRIFT 0.8F /* cells a second to one side, with which a jump still goes straight */

void head_for(const Bot *bot, Vec2 point, float speed, float beyond, Intent *intent)
{
    const Vec2 line = vec2_sub(point, bot_spot(bot));
    intent->velocity = vec2_scale(vec2_unit(line), min_float(speed, (vec2_length(line) + beyond) * BRAKING));
}

static bool is_partial(const Bot *bot, NavNode node)
{
    return nav_flags(&bot->puzzle.nav, node) & NAV_PARTIAL;
}

/* Where on its edge a slope is entered or left decides how high the step is. */
static bool is_bare_slope(const Bot *bot, NavNode node)
{
    const NavGrid *nav = &bot->puzzle.nav;
    return nav_patch(nav, node) && !(nav->flags[node] & NAV_OBSTRUCTED) &&
           cell_storey(&nav->grid, nav_cell(nav, node), nav_patch(nav, node)->storey).floor.profile;
}

void head_within(const Bot *bot, NavNode node, Vec2 point, float beyond, Intent *intent)
{
    const Vec2 next =
        is_partial(bot, node) ? nav_waypoint(&bot->puzzle.nav, node, bot_spot(bot), point) : point;
    head_for(bot, next, is_partial(bot, node) ? CAREFUL_SPEED : PLAYER_WALK_SPEED,
             beyond + vec2_length(vec2_sub(point, next)), intent);
}

/* Where a move comes to rest, as it is seen from the start: the stand point, or among shapes the first place
 * to stand that is clear of the edge. */
static Vec2 landing_of(const Bot *bot, const Move *move)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const PortalTransform transform =
        move->through_portal ? nav_neighbour(nav, move->from_node, move->side).transform : TRANSFORM_IDENTITY;
    const PortalTransform back = transform_inverse(&transform);
    Vec2 landing = stand_point_of(bot, move->to_node);
    if (is_partial(bot, move->to_node) || is_bare_slope(bot, move->to_node)) {
        const Vec2 beyond = vec2_along(move_edge_point(move), side_direction(move->side),
                                       cell_pos_equal(move->from, move->to) ? ARRIVED : CLEAR_OF_EDGE);
        landing =
            nav_nearest_point(nav, move->to_node, vec3_xy(transform_point(&transform, vec3_make(beyond, 0))));
    }
    return vec3_xy(transform_point(&back, vec3_make(landing, 0)));
}

/* A move in its own terms. */
typedef struct Lane {
    Vec2 ahead, edge_point, landing;
    float along; /* of the bot; the edge point is at 0.5 */
    float aside; /* to the right of the line through the edge point */
} Lane;

static Lane lane_of(const Bot *bot, const Move *move)
{
    Lane lane = {.ahead = side_direction(move->side),
                 .edge_point = move_edge_point(move),
                 .landing = landing_of(bot, move)};
    const Vec2 offset = vec2_sub(bot_spot(bot), lane.edge_point);
    lane.along = vec2_dot(offset, lane.ahead) + 0.5F;
    lane.aside = vec2_dot(offset, vec2_right(lane.ahead));
    return lane;
}

static void run_along(const Lane *lane, float speed, Intent *intent)
{
    const float correction = clamp_float(-lane->aside * BRAKING, -CAREFUL_SPEED, CAREFUL_SPEED);
    intent->velocity = vec2_along(vec2_scale(lane->ahead, speed), vec2_right(lane->ahead), correction);
}

bool wants_use(const Bot *bot, UseType type, CellPos cell)
{
    const Use use = world_use(bot->world);
    return use.type == type && cell_pos_equal(use.cell, cell) && !bot->world->player.use_held;
}

/* Whether the machinery lets the move be made now, and with which type of move. */
static bool is_ready(const Bot *bot, const Move *move, MoveType *move_type)
{
    const Grid *grid = &bot->world->grid;
    const Cell *to = grid_cell(grid, move->to);
    *move_type = move->type;
    if (!lets_bot_through(bot, move->to_node, DOOR_WIDE_ENOUGH)) {
        return false;
    }
    if (move->length > 1) {
        return !cell_is_filled(grid_cell(grid, cell_pos_step(move->from, move->side)));
    }
    if (!lift_is_moving(bot, move->from_node) && !lift_is_moving(bot, move->to_node)) {
        return true;
    }
    return move_type_at(&bot->puzzle.nav, move, grid_gap(grid, move->from), cell_gap(to, 0), move_type) ==
               BARRIER_NONE &&
           (*move_type <= move->type || bot->state.waited > LIFT_PATIENCE);
}

/* Stands clear of the edge, and works whatever it is waiting for. */
static void wait_for(Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const bool door = cell_is_door(grid_cell(&bot->world->grid, move->to)) &&
                      nav_has_features(&bot->puzzle.nav, move->to_node);
    const bool crowded = nav_flags(&bot->puzzle.nav, move->from_node) & NAV_OBSTRUCTED;
    const Vec2 stand = vec2_along(stand_point_of(bot, move->from_node), lane->ahead,
                                  crowded ? 0
                                  : door  ? LINED_UP
                                          : ARRIVED);
    if (is_partial(bot, move->from_node)) {
        const Vec2 clear = vec2_along(lane->edge_point, lane->ahead, -max_float(move->run_up, CLEAR_OF_EDGE));
        head_within(bot, move->from_node, nav_nearest_point(&bot->puzzle.nav, move->from_node, clear), 0,
                    intent);
    } else {
        head_for(bot, stand, PLAYER_RUN_SPEED, 0, intent);
    }
    intent->look = vec2_sub(vec2_along(lane->edge_point, lane->ahead, 0.5F), bot_spot(bot));
    intent->use |= wants_use(bot, door ? USE_DOOR : USE_LIFT, move->to);
    intent->working = true;
    bot->state.waited++;
}

static void leap(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Gap from = nav_gap(nav, move->from_node);
    const Gap over = nav_gap(nav, nav_node_under(nav, cell_pos_step(move->from, move->side), from.floor));
    const float take_off =
        gap_fits(gap_overlap(from, over), PLAYER_HEIGHT + LEAP_HEAD_ROOM) ? LEAP_POINT : LOW_LEAP_POINT;
    const bool slow = vec2_dot(vec3_xy(bot->body->velocity), lane->ahead) < RUN_UP_SPEED;
    if (fabsf(lane->aside) > LINED_UP || (slow && lane->along > RUN_UP_POINT)) {
        head_for(bot, cell_pos_centre(move->from), CAREFUL_SPEED, 0, intent);
    } else {
        run_along(lane, PLAYER_RUN_SPEED, intent);
        intent->jump = lane->along >= take_off;
    }
}

/* Between props and on the way in among shapes, it keeps to the very lines that the move was found along. */
static void thread(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Vec2 spot = bot_spot(bot);
    const Vec2 stand_point = stand_point_of(bot, move->from_node);
    const float last_edge = (float)move->length - 0.5F;
    if (lane->along >= last_edge) {
        head_for(bot, lane->landing, CAREFUL_SPEED, 0.5F, intent);
    } else if (lane->along >= 0.5F || vec2_length(vec2_sub(lane->edge_point, spot)) < 2 * ARRIVED) {
        run_along(lane, CAREFUL_SPEED, intent);
    } else if ((nav_prop_between(nav, move->from_node, spot, lane->edge_point, PROP_SLACK) ||
                (is_partial(bot, move->to_node) &&
                 vec2_distance_to_segment(spot, stand_point, lane->edge_point) > LINED_UP)) &&
               vec2_length(vec2_sub(stand_point, spot)) > ARRIVED) {
        head_for(bot, stand_point, CAREFUL_SPEED, ARRIVED, intent);
    } else {
        head_for(bot, lane->edge_point, CAREFUL_SPEED, LINED_UP, intent);
    }
}

/* It finds its way to the move's lane by the node's points, and then keeps to that. */
static void leave_patch(const Bot *bot, const Move *move, const Lane *lane, MoveType move_type,
                        Intent *intent)
{
    const bool in_lane = fabsf(lane->aside) < IN_LANE && lane->along > 0.5F - move->run_up - IN_LANE;
    const bool gone_over =
        lane->along > 0.5F && fabsf(lane->aside) < NEAR_PATCH && !perception_is_at(bot, move->from_node, 0);
    if (in_lane || gone_over) {
        const float drift = vec2_dot(vec3_xy(bot->body->velocity), vec2_right(lane->ahead));
        run_along(lane, move_type == MOVE_DROP ? DROP_SPEED : CAREFUL_SPEED, intent);
        intent->jump = move_type == MOVE_JUMP && fabsf(drift) < STEADY_DRIFT;
    } else {
        head_within(bot, move->from_node, vec2_along(lane->edge_point, lane->ahead, -move->run_up),
                    move_type == MOVE_WALK && !move->through_portal ? NEAR_PATCH : ARRIVED, intent);
    }
}

static void round_corner(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const Vec2 corner = move_corner(move);
    const Vec2 stand_point = stand_point_of(bot, move->from_node);
    if (vec2_dot(vec2_sub(bot_spot(bot), corner), lane->ahead) > -ARRIVED / 2) {
        head_for(bot, lane->landing, CAREFUL_SPEED, 0.5F, intent);
        intent->look = vec2_sub(lane->landing, bot_spot(bot));
    } else if (nav_prop_between(&bot->puzzle.nav, move->from_node, bot_spot(bot), corner, PROP_SLACK) &&
               lane->along < 0.5F) {
        head_for(bot, stand_point, CAREFUL_SPEED, ARRIVED, intent);
    } else {
        head_for(bot, corner, CAREFUL_SPEED, LINED_UP, intent);
    }
}

/* From the floor it jumps for the middle of the prop, and from the prop's far side for the ledge. */
static void climb(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const float top = nav_gap(nav, move->from_node).floor + nav->perches[move->from_node];
    const bool above = bot->body->position.z > top - PROP_SLACK;
    const bool lined_up = fabsf(lane->aside) < LINED_UP;
    if (above && lined_up && (bot->body->grounded || lane->along > JUMP_POINT)) {
        run_along(lane, bot->body->grounded ? DROP_SPEED : CAREFUL_SPEED, intent);
        intent->jump = lane->along > JUMP_POINT;
    } else {
        head_for(bot, cell_pos_centre(move->from), CAREFUL_SPEED, 0, intent);
        intent->jump = !above;
    }
}

void make_move(Bot *bot, const Move *move, bool straight_on, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Lane lane = lane_of(bot, move);
    MoveType move_type;
    intent->look = vec2_along(vec2_sub(lane.landing, bot_spot(bot)), lane.ahead, 1);
    intent->delicate =
        move->type != MOVE_WALK || lift_is_moving(bot, move->from_node) || lift_is_moving(bot, move->to_node);
    const bool ready = is_ready(bot, move, &move_type);
    if (move->type == MOVE_CORNER) {
        round_corner(bot, move, &lane, intent);
    } else if (move->type == MOVE_CLIMB) {
        climb(bot, move, &lane, intent);
    } else if (is_partial(bot, move->to_node) && !move->through_portal &&
               perception_is_at(bot, move->to_node, ON_LATTICE)) {
        /* A trigger has to be well entered. */
        head_within(bot, move->to_node, stand_point_of(bot, move->to_node), 0, intent);
    } else if (move->through_portal && !cell_pos_equal(cell_of(bot->body), move->from)) {
        /* It hangs over the edge from behind, where the portal is not. */
        head_for(bot, stand_point_of(bot, move->from_node), CAREFUL_SPEED, 0, intent);
    } else if (!bot->body->grounded && (ready || lane.along > 0.5F)) {
        head_for(bot, lane.landing, move_type == MOVE_LEAP ? PLAYER_RUN_SPEED : CAREFUL_SPEED, 0, intent);
    } else if (!ready) {
        wait_for(bot, move, &lane, intent);
    } else if (move_type == MOVE_LEAP) {
        leap(bot, move, &lane, intent);
    } else if (is_partial(bot, move->from_node) ||
               (move_type == MOVE_JUMP && is_bare_slope(bot, move->from_node))) {
        leave_patch(bot, move, &lane, move_type, intent);
    } else if (move_type == MOVE_SQUEEZE || is_partial(bot, move->to_node) ||
               ((nav_flags(nav, move->from_node) | nav_flags(nav, move->to_node)) & NAV_OBSTRUCTED)) {
        thread(bot, move, &lane, intent);
        intent->jump = move_type == MOVE_JUMP && lane.along > JUMP_POINT;
    } else if (fabsf(lane.aside) > LINED_UP + max_float(-lane.along, 0)) {
        run_along(&lane, clamp_float(-lane.along * BRAKING, -CAREFUL_SPEED, CAREFUL_SPEED), intent);
    } else {
        const bool hurry = move_type == MOVE_WALK && straight_on;
        run_along(&lane,
                  move_type == MOVE_DROP ? DROP_SPEED
                  : hurry                ? PLAYER_RUN_SPEED
                                         : PLAYER_WALK_SPEED,
                  intent);
        intent->jump = move_type == MOVE_JUMP && lane.along > JUMP_POINT;
    }
}

bool move_is_under_way(const Bot *bot, const Move *move)
{
    if (perception_is_at(bot, move->from_node, NEAR_PATCH) ||
        (move->type == MOVE_CORNER &&
         cell_pos_equal(cell_pos_step(move->from, move->side), cell_of(bot->body)))) {
        return true;
    }
    const Lane lane = lane_of(bot, move);
    const bool in_lane =
        lane.along > 0 && lane.along < (float)move->length + 0.5F && fabsf(lane.aside) < 0.5F;
    const bool arriving = is_partial(bot, move->to_node) && perception_is_at(bot, move->to_node, NEAR_PATCH);
    /* On its way down it is carried by the rim, which may be nearer to another node. */
    const bool on_rim = (is_partial(bot, move->from_node) || is_partial(bot, move->to_node)) &&
                        fabsf(lane.aside) < NEAR_PATCH && lane.along < 0.5F + CLEAR_OF_EDGE &&
                        fabsf(nav_gap_at(&bot->puzzle.nav, move->from_node, bot_spot(bot)).floor -
                              bot->body->position.z) < PROP_SLACK;
    return arriving || (in_lane && (on_rim || !bot->body->grounded || move->type == MOVE_SQUEEZE));
}
