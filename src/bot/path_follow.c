/* Follows the path: in straight lines over easy ground, and move by move where it has to be careful. */
#include "internal.h"

enum { LOOK_AHEAD = 6, WARY_TICKS = 3 * TICKS_PER_SECOND };

/* It wants more room to choose a short cut than to keep to one. */
#define WAITING_DISTANCE 4.0F
#define CUTTING_MARGIN 0.33F
#define KEEPING_MARGIN 0.2F

#define STEADY_SPEED 0.5F /* at which a step in the same tick does not spoil its aim */
#define SQUARELY 12.0F    /* degrees: a turn in the same tick cannot carry the hand to another wall */

static void look_at(const Bot *bot, Vec2 point, Intent *intent)
{
    intent->look = vec2_sub(point, bot_spot(bot));
}

static bool is_straight_on(const Bot *bot, int index)
{
    const BotState *state = &bot->state;
    const Move *move = &state->path[index];
    const Move *next = move + 1;
    const PortalTransform transform = nav_neighbour(&bot->puzzle.nav, move->from_node, move->side).transform;
    return index + 1 < state->path_count && next->side == transform_side(&transform, move->side) &&
           next->type == MOVE_WALK && !lift_is_moving(bot, next->to_node) &&
           !lift_is_moving(bot, move->to_node);
}

static bool has_reached(const Bot *bot, const Move *move)
{
    const NavGrid *nav = &bot->puzzle.nav;
    if (!(nav->flags[move->to_node] & NAV_PARTIAL) || move->through_portal) {
        return move->to_node == bot->here;
    }
    /* A trigger goes off only under the centre. */
    const Spot spot = grid_spot_at(&bot->world->grid, bot->body->position);
    return perception_is_at(bot, move->to_node, ON_LATTICE) &&
           (!(nav->flags[move->to_node] & NAV_TRIGGER) ||
            (cell_pos_equal(spot.pos, move->to) && spot.storey == move->to_storey));
}

/* Moves that end where it stands are behind it. */
static void tick_off_moves(Bot *bot)
{
    BotState *state = &bot->state;
    const int end = min_int(state->path_at + 2, state->path_count);
    for (int i = state->path_at; i < end; i++) {
        const Move *move = &state->path[i];
        if (i > state->path_at && move->to_node == move[-1].from_node) {
            return; /* out of a trigger and in again */
        }
        const bool landed = bot->body->grounded || (move->type == MOVE_WALK && move->through_portal);
        if (has_reached(bot, move) && landed &&
            (!move->through_portal || move->from_node != move->to_node || bot->body->through_portal)) {
            state->path_at = i + 1;
            state->waited = 0;
            return;
        }
    }
}

static bool can_cut_to(const Bot *bot, const Move *move, float margin)
{
    const Vec2 stand_point = stand_point_of(bot, move->to_node);
    return move->type == MOVE_WALK && !move->through_portal &&
           vec2_length(vec2_sub(stand_point, bot_spot(bot))) < LOOK_AHEAD &&
           line_leads_to(bot, move->to_node, margin);
}

/* Runs straight for the furthest point of the path that it can. */
static bool cut_ahead(Bot *bot, Intent *intent)
{
    BotState *state = &bot->state;
    const Move *move = &state->path[state->path_at];
    const bool at_start = perception_is_at(bot, move->from_node, ON_LATTICE);
    if (!can_cut_to(bot, move, at_start ? CUTTING_MARGIN : KEEPING_MARGIN)) {
        return false;
    }
    while (state->path_at + 1 < state->path_count && move[1].to_node != bot->here &&
           can_cut_to(bot, move + 1, CUTTING_MARGIN) &&
           line_thing_in_way(bot, bot_spot(bot), stand_point_of(bot, move[1].to_node), false) == NO_THING) {
        state->path_at++;
        move++;
    }
    const Vec2 stand_point = stand_point_of(bot, move->to_node);
    head_for(bot, stand_point, PLAYER_RUN_SPEED, is_straight_on(bot, state->path_at) ? 1 : 0, intent);
    look_at(bot, stand_point, intent);
    return true;
}

static void reach_for_thing(const Bot *bot, const Thing *thing, Intent *intent)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const NavNode node = bot->state.goal.end;
    const Vec2 centre = cell_pos_centre(nav_pos(nav, node));
    const Vec2 offset = vec2_sub(vec3_xy(thing->position), centre);
    /* It stays in its own cell, whatever is round it. */
    const float room = cell_pos_equal(cell_of(thing), nav_pos(nav, node)) ? PLAYER_RADIUS : 0.5F - ARRIVED;
    const bool takes = world_kind(bot->world, thing)->role == ROLE_PICKUP;
    const Vec2 nearest = nav->flags[node] & NAV_PARTIAL
                             ? nav_nearest_point(nav, node, vec3_xy(thing->position))
                             : vec2_add(centre, (Vec2){clamp_float(offset.x, -room, room),
                                                       clamp_float(offset.y, -room, room)});
    head_within(bot, node, takes ? nearest : stand_point_of(bot, node), 0, intent);
    look_at(bot, vec3_xy(thing->position), intent);
    intent->jump = takes && thing->position.z > bot->body->position.z + PLAYER_EYE_HEIGHT &&
                   vec2_length(vec3_xy(bot->body->velocity)) < 1;
}

/* Whether it stands on a thing, or is still coming down from there. */
static bool is_over(const Bot *bot, int thing_id)
{
    const Thing *thing = &bot->world->things[thing_id];
    return bot->body->grounded ? thing_underfoot(bot) == thing_id
                               : world_is_solid(bot->world, thing) && node_of(bot, thing) == bot->here;
}

static void send_spark(const Bot *bot, const Task *task, Vec2 *stand, Intent *intent)
{
    const World *world = bot->world;
    Vec3 aim;
    if (puzzle_aim_spark(&bot->puzzle, task, bot->state.goal.end, stand, &aim)) {
        const Vec3 line = vec3_sub(aim, world_player_eye(world));
        const Spark spark = world_spark(world);
        intent->look = vec3_xy(line);
        intent->slope = line.z / max_float(vec2_length(intent->look), ARRIVED);
        intent->spark = spark.takes && puzzle_end_fact(&bot->puzzle, spark.end) == task->face + 1 &&
                        !world->player.lantern.spent && world->player.lantern.recharge_ticks == 0 &&
                        vec2_length(vec3_xy(bot->body->velocity)) < STEADY_SPEED;
        intent->working = true;
    }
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
    Vec2 stand = stand_point_of(bot, goal->end);
    if (task->type == TASK_SWITCH || task->type == TASK_PUSH) {
        Vec2 aim;
        puzzle_reach_wall(&bot->puzzle, task, goal->end, goal->side, &stand, &aim);
        look_at(bot, aim, intent);
        intent->use |= wants_use(bot, task->type == TASK_PUSH ? USE_PUSH_WALL : USE_SWITCH, task->pos) &&
                       fabsf(angle_between(bot->body->angle, vec2_angle(intent->look))) < SQUARELY &&
                       cell_pos_equal(cell_of(bot->body), nav_pos(&bot->puzzle.nav, goal->end));
        intent->working = true;
    } else if (task->type == TASK_SPARK) {
        send_spark(bot, task, &stand, intent);
    }
    head_within(bot, goal->end, stand, 0, intent);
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

/* A waylamp in reach takes the hand before a door or a switch does. */
static void light_lamp(const Bot *bot, Intent *intent)
{
    const Use use = world_use(bot->world);
    intent->use = use.type == USE_LAMP && !bot->world->player.use_held && lamp_is_wanted(bot, use.thing_id);
}

/* A monster does not arrive while its place is taken. */
static bool awaits_arrival(const Bot *bot)
{
    const int thing_id = bot->state.goal.thing_id;
    return thing_id != NO_THING && bot->world->things[thing_id].ai.mode == AI_ARRIVING &&
           bot->body->grounded && nav_damage(&bot->puzzle.nav, bot->here) == 0 &&
           vec2_length(vec2_sub(vec3_xy(bot->world->things[thing_id].position), bot_spot(bot))) <
               WAITING_DISTANCE;
}

bool path_follow(Bot *bot, Intent *intent)
{
    BotState *state = &bot->state;
    light_lamp(bot, intent);
    if (state->goal.type == GOAL_NONE) {
        return true;
    }
    if (awaits_arrival(bot)) {
        look_at(bot, vec3_xy(bot->world->things[state->goal.thing_id].position), intent);
        intent->working = true;
        return true;
    }
    tick_off_moves(bot);
    if (state->path_at == state->path_count) {
        const BotGoal *goal = &state->goal;
        const bool entered = goal->type == GOAL_STEP &&
                             bot->puzzle.tasks.items[state->plan[0].task].type == TASK_ENTER &&
                             !bot->puzzle.tasks.items[state->plan[0].task].exit;
        const bool there = perception_is_at(bot, goal->end, 2 * ON_LATTICE) && !entered;
        if (there) {
            arrive(bot, intent);
        }
        return there;
    }
    open_ahead(bot, intent);
    /* Once it has been stuck, it keeps to the moves themselves for a while. */
    const bool wary = state->wriggle_tick > 0 && bot->world->tick - WARY_TICKS < state->wriggle_tick;
    if (!wary && cut_ahead(bot, intent)) {
        return true;
    }
    const Move *move = &state->path[state->path_at];
    if (move_is_under_way(bot, move)) {
        make_move(bot, move, is_straight_on(bot, state->path_at), intent);
    } else if (!bot->body->grounded && move->type == MOVE_WALK && !move->through_portal) {
        /* A short cut goes on over a low prop. */
        head_for(bot, stand_point_of(bot, move->to_node), CAREFUL_SPEED, 0, intent);
    } else {
        return false;
    }
    return true;
}
