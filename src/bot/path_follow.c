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

static Vec2 footing_of(const Bot *bot, CellPos pos)
{
    Vec2 footing;
    terrain_footing(&bot->puzzle.terrain, pos, &footing);
    return footing;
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

/* The footing at the end of a move, as it is seen from the start. */
static Vec2 landing_of(const Bot *bot, const Move *move)
{
    const Fold fold = grid_neighbour(&bot->puzzle.terrain.grid, move->from, move->side).fold;
    const Fold back = fold_inverse(&fold);
    const Vec2 footing = footing_of(bot, move->to);
    return move->folded ? vec3_xy(fold_point(&back, vec3_make(footing, 0))) : footing;
}

/* A move in its own terms. */
typedef struct Lane {
    Vec2 ahead, gate, landing;
    float along; /* of the bot, from the middle of the first cell */
    float aside; /* to the right of the line through the gate */
} Lane;

static Lane lane_of(const Bot *bot, const Move *move)
{
    Lane lane = {
        .ahead = side_direction(move->side), .gate = move_gate(move), .landing = landing_of(bot, move)};
    const Vec2 offset = vec2_sub(bot_spot(bot), lane.gate);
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
    const Cell *settled = grid_cell(&bot->puzzle.terrain.grid, pos);
    return (terrain_ground(&bot->puzzle.terrain, pos) & GROUND_ROAMS) || cell->floor != settled->floor ||
           cell->ceiling != settled->ceiling;
}

/* Whether the machinery lets the move be made now, and with which gait. */
static bool is_ready(const Bot *bot, const Move *move, Gait *gait)
{
    const Grid *grid = &bot->world->grid;
    const Cell *to = grid_cell(grid, move->to);
    *gait = move->gait;
    if (to->shape == SHAPE_WALL || to->shape == SHAPE_BLOCK ||
        (to->shape == SHAPE_DOOR && to->slide < DOOR_WIDE_ENOUGH)) {
        return false;
    }
    if (move->length > 1) {
        return grid_cell(grid, cell_pos_step(move->from, move->side))->shape == SHAPE_OPEN;
    }
    if (!lift_is_moving(bot, move->from) && !lift_is_moving(bot, move->to)) {
        return true;
    }
    return gait_between(grid_cell(grid, move->from), to, move->folded, gait) == BARRIER_NONE &&
           (*gait <= move->gait || bot->memory.waited > LIFT_PATIENCE);
}

/* Stands clear of the edge, and works whatever it is waiting for. */
static void wait_for(Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const bool door = grid_cell(&bot->world->grid, move->to)->shape == SHAPE_DOOR;
    const bool crowded = terrain_ground(&bot->puzzle.terrain, move->from) & GROUND_CROWDED;
    const Vec2 stand = vec2_along(footing_of(bot, move->from), lane->ahead,
                                  crowded ? 0
                                  : door  ? LINED_UP
                                          : ARRIVED);
    head_for(bot, stand, PLAYER_RUN_SPEED, 0, intent);
    look_at(bot, vec2_along(lane->gate, lane->ahead, 0.5F), intent);
    intent->use = wants_use(bot, door ? USE_DOOR : USE_LIFT, move->to);
    intent->working = true;
    bot->memory.waited++;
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

/* Between posts it keeps to the very lines that the move was found along. */
static void thread(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const Terrain *terrain = &bot->puzzle.terrain;
    const Vec2 spot = bot_spot(bot);
    const Vec2 footing = footing_of(bot, move->from);
    const float last_edge = (float)move->length - 0.5F;
    if (lane->along >= last_edge) {
        head_for(bot, lane->landing, CAREFUL_SPEED, 0.5F, intent);
    } else if (lane->along >= 0.5F || vec2_length(vec2_sub(lane->gate, spot)) < 2 * ARRIVED) {
        run_along(lane, CAREFUL_SPEED, intent);
    } else if (terrain_post_between(terrain, move->from, spot, lane->gate, POST_SLACK) &&
               vec2_length(vec2_sub(footing, spot)) > ARRIVED) {
        head_for(bot, footing, CAREFUL_SPEED, ARRIVED, intent);
    } else {
        head_for(bot, lane->gate, CAREFUL_SPEED, LINED_UP, intent);
    }
}

static void sidle(const Bot *bot, const Move *move, const Lane *lane, Intent *intent)
{
    const Vec2 corner = move_corner(move);
    const Vec2 footing = footing_of(bot, move->from);
    if (vec2_dot(vec2_sub(bot_spot(bot), corner), lane->ahead) > -ARRIVED / 2) {
        head_for(bot, lane->landing, CAREFUL_SPEED, 0.5F, intent);
        look_at(bot, lane->landing, intent);
    } else if (terrain_post_between(&bot->puzzle.terrain, move->from, bot_spot(bot), corner, POST_SLACK) &&
               lane->along < 0.5F) {
        head_for(bot, footing, CAREFUL_SPEED, ARRIVED, intent);
    } else {
        head_for(bot, corner, CAREFUL_SPEED, LINED_UP, intent);
    }
}

static bool is_straight_on(const Bot *bot, int index)
{
    const Memory *memory = &bot->memory;
    const Move *move = &memory->path[index];
    const Move *next = move + 1;
    const Fold fold = grid_neighbour(&bot->puzzle.terrain.grid, move->from, move->side).fold;
    return index + 1 < memory->path_count && next->side == fold_side(&fold, move->side) &&
           next->gait == GAIT_WALK && !lift_is_moving(bot, next->to) && !lift_is_moving(bot, move->to);
}

static void make_move(Bot *bot, const Move *move, Intent *intent)
{
    const Terrain *terrain = &bot->puzzle.terrain;
    const Lane lane = lane_of(bot, move);
    Gait gait;
    intent->look = vec2_along(vec2_sub(lane.landing, bot_spot(bot)), lane.ahead, 1);
    intent->delicate =
        move->gait != GAIT_WALK || lift_is_moving(bot, move->from) || lift_is_moving(bot, move->to);
    const bool ready = is_ready(bot, move, &gait);
    if (move->gait == GAIT_SIDLE) {
        sidle(bot, move, &lane, intent);
    } else if (move->folded && !cell_pos_equal(cell_of(bot->body), move->from)) {
        /* It hangs over the edge from behind, where the portal is not. */
        head_for(bot, footing_of(bot, move->from), CAREFUL_SPEED, 0, intent);
    } else if (!bot->body->grounded && (ready || lane.along > 0.5F)) {
        head_for(bot, lane.landing, gait == GAIT_LEAP ? PLAYER_RUN_SPEED : CAREFUL_SPEED, 0, intent);
    } else if (!ready) {
        wait_for(bot, move, &lane, intent);
    } else if (gait == GAIT_LEAP) {
        leap(bot, move, &lane, intent);
    } else if (gait == GAIT_SQUEEZE ||
               ((terrain_ground(terrain, move->from) | terrain_ground(terrain, move->to)) & GROUND_CROWDED)) {
        thread(bot, move, &lane, intent);
        intent->jump = gait == GAIT_JUMP && lane.along > JUMP_POINT;
    } else if (fabsf(lane.aside) > LINED_UP + max_float(-lane.along, 0)) {
        run_along(&lane, clamp_float(-lane.along * BRAKING, -CAREFUL_SPEED, CAREFUL_SPEED), intent);
    } else {
        const bool hurry = gait == GAIT_WALK && is_straight_on(bot, (int)(move - bot->memory.path));
        run_along(&lane,
                  gait == GAIT_DROP ? DROP_SPEED
                  : hurry           ? PLAYER_RUN_SPEED
                                    : PLAYER_WALK_SPEED,
                  intent);
        intent->jump = gait == GAIT_JUMP && lane.along > JUMP_POINT;
    }
}

/* Moves that end where it stands are behind it. */
static void tick_off_moves(Bot *bot)
{
    Memory *memory = &bot->memory;
    const int end = min_int(memory->path_at + 2, memory->path_count);
    for (int i = memory->path_at; i < end; i++) {
        const Move *move = &memory->path[i];
        if (i > memory->path_at && cell_pos_equal(move->to, move[-1].from)) {
            return; /* out of a trigger and in again */
        }
        const bool landed = bot->body->grounded || (move->gait == GAIT_WALK && move->folded);
        if (cell_pos_equal(move->to, bot->here) && landed &&
            (!move->folded || !cell_pos_equal(move->from, move->to) || bot->body->folded)) {
            memory->path_at = i + 1;
            memory->waited = 0;
            return;
        }
    }
}

static bool can_cut_to(const Bot *bot, const Move *move, float margin)
{
    const Vec2 footing = footing_of(bot, move->to);
    return move->gait == GAIT_WALK && !move->folded &&
           vec2_length(vec2_sub(footing, bot_spot(bot))) < LOOK_AHEAD &&
           ground_is_clear(bot, footing, margin);
}

/* Runs straight for the furthest point of the path that it can. */
static bool cut_ahead(Bot *bot, Intent *intent)
{
    Memory *memory = &bot->memory;
    const Move *move = &memory->path[memory->path_at];
    const bool at_start = cell_pos_equal(move->from, bot->here);
    if (!can_cut_to(bot, move, at_start ? CUTTING_MARGIN : KEEPING_MARGIN)) {
        return false;
    }
    while (memory->path_at + 1 < memory->path_count && !cell_pos_equal(move[1].to, bot->here) &&
           can_cut_to(bot, move + 1, CUTTING_MARGIN) &&
           ground_thing_in_way(bot, bot_spot(bot), footing_of(bot, move[1].to), false) == NO_SLOT) {
        memory->path_at++;
        move++;
    }
    const Vec2 footing = footing_of(bot, move->to);
    head_for(bot, footing, PLAYER_RUN_SPEED, is_straight_on(bot, memory->path_at) ? 1 : 0, intent);
    look_at(bot, footing, intent);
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
    head_for(bot, takes ? vec2_add(centre, shift) : footing_of(bot, bot->here), PLAYER_WALK_SPEED, 0, intent);
    look_at(bot, vec3_xy(thing->position), intent);
    intent->jump = takes && thing->position.z > bot->body->position.z + PLAYER_EYE_HEIGHT &&
                   vec2_length(vec3_xy(bot->body->velocity)) < 1;
}

static void arrive(Bot *bot, Intent *intent)
{
    const Errand *errand = &bot->memory.errand;
    if (errand->slot != NO_SLOT) {
        reach_for_thing(bot, &bot->world->things[errand->slot], intent);
        return;
    }
    const Task *task = &bot->puzzle.tasks.items[bot->memory.plan[0].task];
    head_for(bot, footing_of(bot, bot->here), PLAYER_WALK_SPEED, 0, intent);
    if (task->type == TASK_THROW || task->type == TASK_PUSH) {
        look_at(bot, vec2_along(cell_pos_centre(bot->here), side_direction(errand->side), 1), intent);
        intent->use = wants_use(bot, task->type == TASK_PUSH ? USE_PUSH_WALL : USE_SWITCH, task->pos) &&
                      fabsf(angle_between(bot->body->angle, vec2_angle(intent->look))) < SQUARELY &&
                      cell_pos_equal(cell_of(bot->body), bot->here);
        intent->working = true;
    }
}

/* Opens a door that is coming up without breaking stride. */
static void open_ahead(const Bot *bot, Intent *intent)
{
    const Memory *memory = &bot->memory;
    for (int i = memory->path_at; i < min_int(memory->path_at + 2, memory->path_count); i++) {
        if (grid_cell(&bot->world->grid, memory->path[i].to)->shape == SHAPE_DOOR) {
            intent->use = intent->use || wants_use(bot, USE_DOOR, memory->path[i].to);
        }
    }
}

static bool is_under_way(const Bot *bot, const Move *move)
{
    if (cell_pos_equal(move->from, bot->here) ||
        (move->gait == GAIT_SIDLE &&
         cell_pos_equal(cell_pos_step(move->from, move->side), cell_of(bot->body)))) {
        return true;
    }
    const Lane lane = lane_of(bot, move);
    const bool in_lane =
        lane.along > 0 && lane.along < (float)move->length + 0.5F && fabsf(lane.aside) < 0.5F;
    return in_lane && (!bot->body->grounded || move->gait == GAIT_SQUEEZE);
}

bool walk_path(Bot *bot, Intent *intent)
{
    Memory *memory = &bot->memory;
    if (memory->errand.type == ERRAND_NONE) {
        return true;
    }
    tick_off_moves(bot);
    if (memory->path_at == memory->path_count) {
        const Errand *errand = &memory->errand;
        const bool entered = errand->type == ERRAND_DEED &&
                             bot->puzzle.tasks.items[memory->plan[0].task].type == TASK_ENTER &&
                             !bot->puzzle.tasks.items[memory->plan[0].task].exit;
        const bool there = cell_pos_equal(bot->here, errand->goal) && !entered;
        if (there) {
            arrive(bot, intent);
        }
        return there;
    }
    open_ahead(bot, intent);
    if (cut_ahead(bot, intent)) {
        return true;
    }
    if (!is_under_way(bot, &memory->path[memory->path_at])) {
        return false;
    }
    make_move(bot, &memory->path[memory->path_at], intent);
    return true;
}
