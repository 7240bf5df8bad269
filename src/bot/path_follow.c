/* Follows the path: in straight lines over easy ground, and move by move where it has to be careful. */
#include "internal.h"

enum { LOOK_AHEAD = 6, LIFT_PATIENCE = 25 * TICKS_PER_SECOND };

/* It wants more room to choose a short cut than to keep to one. */
#define CUTTING_MARGIN 0.33F
#define KEEPING_MARGIN 0.2F

#define BRAKING 6.0F /* cells a second for each cell left to go */
#define CAREFUL_SPEED 2.6F
#define DROP_SPEED 1.8F
#define LINED_UP 0.2F  /* off the middle of an edge, with nothing beside it touched */
#define SQUARELY 12.0F /* degrees: a turn in the same tick cannot carry the hand to another wall */
#define ARRIVED 0.07F
#define DOOR_WIDE_ENOUGH 0.55F /* of its slide: it is out of the way by the time the bot is there */

/* How far from the middle of the cell it takes off. A body is held up until its centre is a radius past the
 * edge. */
#define JUMP_POINT 0.12F
#define LEAP_POINT 0.38F
#define LOW_LEAP_POINT 0.64F
#define RUN_UP_POINT 0.25F
#define RUN_UP_SPEED 1.5F
#define LEAP_HEAD_ROOM 0.2F

static Vec2 stand_point_of(const Bot *bot, CellPos pos)
{
    Vec2 stand_point;
    nav_stand_point(&bot->puzzle.nav, pos, &stand_point);
    return stand_point;
}

/* Runs at a point, and brakes so as to stop `beyond` it. */
static void head_for(const Bot *bot, Vec2 point, float speed, float beyond, Intent *intent)
{
    const Vec2 line = vec2_sub(point, bot_spot(bot));
    intent->velocity = vec2_scale(vec2_unit(line), min_float(speed, (vec2_length(line) + beyond) * BRAKING));
}

static void look_at(const Bot *bot, Vec2 point, Intent *intent)
{
    intent->look = vec2_sub(point, bot_spot(bot));
}

/* The stand point at the end of a move, as it is seen from the start. */
static Vec2 landing_of(const Bot *bot, const Move *move)
{
    const PortalTransform transform = grid_neighbour(&bot->puzzle.nav.grid, move->from, move->side).transform;
    const PortalTransform back = transform_inverse(&transform);
    const Vec2 stand_point = stand_point_of(bot, move->to);
    return move->through_portal ? vec3_xy(transform_point(&back, vec3_make(stand_point, 0))) : stand_point;
}

/* A move in its own terms. */
typedef struct Lane {
    Vec2 ahead, edge_point, landing;
    float along; /* of the bot, from the middle of the first cell */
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

static bool wants_use(const Bot *bot, UseType type, CellPos cell)
{
    const Use use = world_use(bot->world);
    return use.type == type && cell_pos_equal(use.cell, cell) && !bot->world->player.use_held;
}

static bool lift_is_moving(const Bot *bot, CellPos pos)
{
    const Grid *grid = &bot->world->grid;
    const Cell *cell = grid_cell(grid, pos);
    const Cell *settled = grid_cell(&bot->puzzle.nav.grid, pos);
    return (nav_flags(&bot->puzzle.nav, pos) & NAV_LIFT) || cell->floor != settled->floor ||
           cell->ceiling != settled->ceiling;
}

/* Whether the machinery lets the move be made now, and with which type of move. */
static bool is_ready(const Bot *bot, const Move *move, MoveType *move_type)
{
    const Grid *grid = &bot->world->grid;
    const Cell *to = grid_cell(grid, move->to);
    *move_type = move->type;
    if (!cell_lets_bodies_through(grid, to, DOOR_WIDE_ENOUGH)) {
        return false;
    }
    if (move->length > 1) {
        return cell_is_empty(grid_cell(grid, cell_pos_step(move->from, move->side)));
    }
    if (!lift_is_moving(bot, move->from) && !lift_is_moving(bot, move->to)) {
        return true;
    }
    return move_type_between(grid_gap(grid, move->from), cell_gap(to, 0), move->through_portal, move_type) ==
               BARRIER_NONE &&
           (*move_type <= move->type || bot->state.waited > LIFT_PATIENCE);
}

/* Stands clear of the edge, and works whatever it is waiting for. */
static void wait_for(Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const bool door = cell_is_door(grid_cell(&bot->world->grid, move->to));
    const bool crowded = nav_flags(&bot->puzzle.nav, move->from) & NAV_OBSTRUCTED;
    const Vec2 stand = vec2_along(stand_point_of(bot, move->from), lane->ahead,
                                  crowded ? 0
                                  : door  ? LINED_UP
                                          : ARRIVED);
    head_for(bot, stand, PLAYER_RUN_SPEED, 0, intent);
    look_at(bot, vec2_along(lane->edge_point, lane->ahead, 0.5F), intent);
    intent->use = wants_use(bot, door ? USE_DOOR : USE_LIFT, move->to);
    intent->working = true;
    bot->state.waited++;
}

static void leap(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const Grid *grid = &bot->world->grid;
    const Cell *from = grid_cell(grid, move->from);
    const float roof =
        min_float(from->ceiling, grid_cell(grid, cell_pos_step(move->from, move->side))->ceiling);
    const float take_off = roof - from->floor - PLAYER_HEIGHT < LEAP_HEAD_ROOM ? LOW_LEAP_POINT : LEAP_POINT;
    const bool slow = vec2_dot(vec3_xy(bot->body->velocity), lane->ahead) < RUN_UP_SPEED;
    if (fabsf(lane->aside) > LINED_UP || (slow && lane->along > RUN_UP_POINT)) {
        head_for(bot, cell_pos_centre(move->from), CAREFUL_SPEED, 0, intent);
    } else {
        run_along(lane, PLAYER_RUN_SPEED, intent);
        intent->jump = lane->along >= take_off;
    }
}

/* Between props it keeps to the very lines that the move was found along. */
static void thread(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Vec2 spot = bot_spot(bot);
    const Vec2 stand_point = stand_point_of(bot, move->from);
    const float last_edge = (float)move->length - 0.5F;
    if (lane->along >= last_edge) {
        head_for(bot, lane->landing, CAREFUL_SPEED, 0.5F, intent);
    } else if (lane->along >= 0.5F || vec2_length(vec2_sub(lane->edge_point, spot)) < 2 * ARRIVED) {
        run_along(lane, CAREFUL_SPEED, intent);
    } else if (nav_prop_between(nav, move->from, spot, lane->edge_point, PROP_SLACK) &&
               vec2_length(vec2_sub(stand_point, spot)) > ARRIVED) {
        head_for(bot, stand_point, CAREFUL_SPEED, ARRIVED, intent);
    } else {
        head_for(bot, lane->edge_point, CAREFUL_SPEED, LINED_UP, intent);
    }
}

static void round_corner(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const Vec2 corner = move_corner(move);
    const Vec2 stand_point = stand_point_of(bot, move->from);
    if (vec2_dot(vec2_sub(bot_spot(bot), corner), lane->ahead) > -ARRIVED / 2) {
        head_for(bot, lane->landing, CAREFUL_SPEED, 0.5F, intent);
        look_at(bot, lane->landing, intent);
    } else if (nav_prop_between(&bot->puzzle.nav, move->from, bot_spot(bot), corner, PROP_SLACK) &&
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
    const float top =
        grid_cell(&nav->grid, move->from)->floor + nav->perches[grid_index(&nav->grid, move->from)];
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

static bool is_straight_on(const Bot *bot, int index)
{
    const BotState *state = &bot->state;
    const Move *move = &state->path[index];
    const Move *next = move + 1;
    const PortalTransform transform = grid_neighbour(&bot->puzzle.nav.grid, move->from, move->side).transform;
    return index + 1 < state->path_count && next->side == transform_side(&transform, move->side) &&
           next->type == MOVE_WALK && !lift_is_moving(bot, next->to) && !lift_is_moving(bot, move->to);
}

static void make_move(Bot *bot, const Move *move, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Lane lane = lane_of(bot, move);
    MoveType move_type;
    intent->look = vec2_along(vec2_sub(lane.landing, bot_spot(bot)), lane.ahead, 1);
    intent->delicate =
        move->type != MOVE_WALK || lift_is_moving(bot, move->from) || lift_is_moving(bot, move->to);
    const bool ready = is_ready(bot, move, &move_type);
    if (move->type == MOVE_CORNER) {
        round_corner(bot, move, &lane, intent);
    } else if (move->type == MOVE_CLIMB) {
        climb(bot, move, &lane, intent);
    } else if (move->through_portal && !cell_pos_equal(cell_of(bot->body), move->from)) {
        /* It hangs over the edge from behind, where the portal is not. */
        head_for(bot, stand_point_of(bot, move->from), CAREFUL_SPEED, 0, intent);
    } else if (!bot->body->grounded && (ready || lane.along > 0.5F)) {
        head_for(bot, lane.landing, move_type == MOVE_LEAP ? PLAYER_RUN_SPEED : CAREFUL_SPEED, 0, intent);
    } else if (!ready) {
        wait_for(bot, move, &lane, intent);
    } else if (move_type == MOVE_LEAP) {
        leap(bot, move, &lane, intent);
    } else if (move_type == MOVE_SQUEEZE ||
               ((nav_flags(nav, move->from) | nav_flags(nav, move->to)) & NAV_OBSTRUCTED)) {
        thread(bot, move, &lane, intent);
        intent->jump = move_type == MOVE_JUMP && lane.along > JUMP_POINT;
    } else if (fabsf(lane.aside) > LINED_UP + max_float(-lane.along, 0)) {
        run_along(&lane, clamp_float(-lane.along * BRAKING, -CAREFUL_SPEED, CAREFUL_SPEED), intent);
    } else {
        const bool hurry = move_type == MOVE_WALK && is_straight_on(bot, (int)(move - bot->state.path));
        run_along(&lane,
                  move_type == MOVE_DROP ? DROP_SPEED
                  : hurry                ? PLAYER_RUN_SPEED
                                         : PLAYER_WALK_SPEED,
                  intent);
        intent->jump = move_type == MOVE_JUMP && lane.along > JUMP_POINT;
    }
}

/* Moves that end where it stands are behind it. */
static void tick_off_moves(Bot *bot)
{
    BotState *state = &bot->state;
    const int end = min_int(state->path_at + 2, state->path_count);
    for (int i = state->path_at; i < end; i++) {
        const Move *move = &state->path[i];
        if (i > state->path_at && cell_pos_equal(move->to, move[-1].from)) {
            return; /* out of a trigger and in again */
        }
        const bool landed = bot->body->grounded || (move->type == MOVE_WALK && move->through_portal);
        if (cell_pos_equal(move->to, bot->here) && landed &&
            (!move->through_portal || !cell_pos_equal(move->from, move->to) || bot->body->through_portal)) {
            state->path_at = i + 1;
            state->waited = 0;
            return;
        }
    }
}

static bool can_cut_to(const Bot *bot, const Move *move, float margin)
{
    const Vec2 stand_point = stand_point_of(bot, move->to);
    return move->type == MOVE_WALK && !move->through_portal &&
           vec2_length(vec2_sub(stand_point, bot_spot(bot))) < LOOK_AHEAD &&
           line_is_clear(bot, stand_point, margin);
}

/* Runs straight for the furthest point of the path that it can. */
static bool cut_ahead(Bot *bot, Intent *intent)
{
    BotState *state = &bot->state;
    const Move *move = &state->path[state->path_at];
    const bool at_start = cell_pos_equal(move->from, bot->here);
    if (!can_cut_to(bot, move, at_start ? CUTTING_MARGIN : KEEPING_MARGIN)) {
        return false;
    }
    while (state->path_at + 1 < state->path_count && !cell_pos_equal(move[1].to, bot->here) &&
           can_cut_to(bot, move + 1, CUTTING_MARGIN) &&
           line_thing_in_way(bot, bot_spot(bot), stand_point_of(bot, move[1].to), false) == NO_THING) {
        state->path_at++;
        move++;
    }
    const Vec2 stand_point = stand_point_of(bot, move->to);
    head_for(bot, stand_point, PLAYER_RUN_SPEED, is_straight_on(bot, state->path_at) ? 1 : 0, intent);
    look_at(bot, stand_point, intent);
    return true;
}

static void reach_for_thing(const Bot *bot, const Thing *thing, Intent *intent)
{
    const Vec2 centre = cell_pos_centre(bot->here);
    const Vec2 offset = vec2_sub(vec3_xy(thing->position), centre);
    /* It stays in its own cell, whatever is round it. */
    const float room = cell_pos_equal(cell_of(thing), bot->here) ? PLAYER_RADIUS : 0.5F - ARRIVED;
    const bool takes = world_kind(bot->world, thing)->role == ROLE_PICKUP;
    const Vec2 shift = {clamp_float(offset.x, -room, room), clamp_float(offset.y, -room, room)};
    head_for(bot, takes ? vec2_add(centre, shift) : stand_point_of(bot, bot->here), PLAYER_WALK_SPEED, 0,
             intent);
    look_at(bot, vec3_xy(thing->position), intent);
    intent->jump = takes && thing->position.z > bot->body->position.z + PLAYER_EYE_HEIGHT &&
                   vec2_length(vec3_xy(bot->body->velocity)) < 1;
}

/* Whether it stands on a thing, or is still coming down from there. */
static bool is_over(const Bot *bot, int thing_id)
{
    const Thing *thing = &bot->world->things[thing_id];
    return bot->body->grounded
               ? thing_underfoot(bot) == thing_id
               : world_is_solid(bot->world, thing) && cell_pos_equal(cell_of(thing), bot->here);
}

static void arrive(Bot *bot, Intent *intent)
{
    const BotGoal *goal = &bot->state.goal;
    if (goal->thing_id != NO_THING) {
        const Thing *thing = &bot->world->things[goal->thing_id];
        Vec2 spot;
        reach_for_thing(bot, thing, intent);
        /* The view does not tilt far enough to hit what is underfoot. */
        if (is_over(bot, goal->thing_id) && spot_beside(bot, thing, &spot)) {
            head_for(bot, spot, CAREFUL_SPEED, ARRIVED, intent);
        }
        return;
    }
    const Task *task = &bot->puzzle.tasks.items[bot->state.plan[0].task];
    const bool long_reach =
        task->type == TASK_SWITCH &&
        cell_pos_equal(cell_pos_step(cell_pos_step(bot->here, goal->side), goal->side), task->pos);
    head_for(bot,
             long_reach
                 ? vec2_along(cell_pos_centre(bot->here), side_direction(goal->side), LONG_REACH_OFFSET)
                 : stand_point_of(bot, bot->here),
             PLAYER_WALK_SPEED, 0, intent);
    if (task->type == TASK_SWITCH || task->type == TASK_PUSH) {
        look_at(bot, vec2_along(cell_pos_centre(bot->here), side_direction(goal->side), 1), intent);
        intent->use = wants_use(bot, task->type == TASK_PUSH ? USE_PUSH_WALL : USE_SWITCH, task->pos) &&
                      fabsf(angle_between(bot->body->angle, vec2_angle(intent->look))) < SQUARELY &&
                      cell_pos_equal(cell_of(bot->body), bot->here);
        intent->working = true;
    }
}

/* Opens a door that is coming up without breaking stride. */
static void open_ahead(const Bot *bot, Intent *intent)
{
    const BotState *state = &bot->state;
    for (int i = state->path_at; i < min_int(state->path_at + 2, state->path_count); i++) {
        if (cell_is_door(grid_cell(&bot->world->grid, state->path[i].to))) {
            intent->use = intent->use || wants_use(bot, USE_DOOR, state->path[i].to);
        }
    }
}

static bool is_under_way(const Bot *bot, const Move *move)
{
    if (cell_pos_equal(move->from, bot->here) ||
        (move->type == MOVE_CORNER &&
         cell_pos_equal(cell_pos_step(move->from, move->side), cell_of(bot->body)))) {
        return true;
    }
    const Lane lane = lane_of(bot, move);
    const bool in_lane =
        lane.along > 0 && lane.along < (float)move->length + 0.5F && fabsf(lane.aside) < 0.5F;
    return in_lane && (!bot->body->grounded || move->type == MOVE_SQUEEZE);
}

bool path_follow(Bot *bot, Intent *intent)
{
    BotState *state = &bot->state;
    if (state->goal.type == GOAL_NONE) {
        return true;
    }
    tick_off_moves(bot);
    if (state->path_at == state->path_count) {
        const BotGoal *goal = &state->goal;
        const bool entered = goal->type == GOAL_STEP &&
                             bot->puzzle.tasks.items[state->plan[0].task].type == TASK_ENTER &&
                             !bot->puzzle.tasks.items[state->plan[0].task].exit;
        const bool there = cell_pos_equal(bot->here, goal->end) && !entered;
        if (there) {
            arrive(bot, intent);
        }
        return there;
    }
    open_ahead(bot, intent);
    if (cut_ahead(bot, intent)) {
        return true;
    }
    const Move *move = &state->path[state->path_at];
    if (is_under_way(bot, move)) {
        make_move(bot, move, intent);
    } else if (!bot->body->grounded && move->type == MOVE_WALK && !move->through_portal) {
        /* A short cut goes on over a low prop. */
        head_for(bot, stand_point_of(bot, move->to), CAREFUL_SPEED, 0, intent);
    } else {
        return false;
    }
    return true;
}
