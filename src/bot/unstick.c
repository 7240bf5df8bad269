/* Deals with what the path does not know about: barrels, low props, bodies, and corners that it catches on.
 */
#include "internal.h"

enum { STUCK_TICKS = 50, WRIGGLE_TICKS = 14, WRIGGLE_TRIES = 8, GETTING_DOWN_TICKS = 32 };
#define STUCK_RADIUS 0.35F
#define STRIDE 0.45F /* how far ahead something counts as underfoot */
#define WRIGGLE_REACH 0.7F
#define WRIGGLE_SPEED 1.9F
#define PRESSING_SPEED 0.8F

static bool can_jump_onto(const Bot *bot, const Thing *thing)
{
    const Gap above = {thing->position.z + world_thing_height(bot->world, thing),
                       grid_gap_at(&bot->world->grid, thing->position).ceiling};
    return above.floor <= bot->body->position.z + PLAYER_JUMP_REACH && gap_fits(above, PLAYER_HEIGHT);
}

/* Over it if it is low; otherwise along its side, on the hand that the bot is already on. */
static void get_past(const Bot *bot, const Thing *thing, Intent *intent)
{
    if (can_jump_onto(bot, thing) &&
        !nav_prop_between(&bot->puzzle.nav, node_of(bot, thing), vec3_xy(thing->position),
                          vec3_xy(thing->position), 0)) {
        intent->jump = true;
        return;
    }
    const Vec2 line = vec2_sub(vec3_xy(thing->position), bot_spot(bot));
    if (vec2_length(line) < world_thing_radius(bot->world, thing) + PLAYER_RADIUS + PROP_SLACK) {
        const Vec2 tangent = vec2_right(vec2_unit(line));
        const float speed = vec2_length(intent->velocity);
        intent->velocity =
            vec2_scale(vec2_unit(vec2_along(intent->velocity, tangent,
                                            vec2_dot(tangent, intent->velocity) < 0 ? -speed : speed)),
                       speed);
    }
}

/* Looks along the next few cells of the path for something that will have to be broken. */
static int find_obstruction(const Bot *bot)
{
    const BotState *state = &bot->state;
    const World *world = bot->world;
    if (state->path_at == state->path_count) {
        return NO_THING;
    }
    Vec2 from = bot_spot(bot);
    for (int i = state->path_at;
         i < min_int(state->path_at + 3, state->path_count) && !state->path[i].through_portal; i++) {
        const Vec2 to = stand_point_of(bot, state->path[i].to_node);
        const int thing_id = line_thing_in_way(bot, from, to, true);
        if (thing_id != NO_THING && world_kind(world, &world->things[thing_id])->health > 0) {
            return thing_id;
        }
        from = to;
    }
    return NO_THING;
}

/* From the top of a crate a doorway can be too low. It gets off wherever there is room, and breaks the crate.
 */
static bool get_down(Bot *bot)
{
    BotState *state = &bot->state;
    const World *world = bot->world;
    const NavGrid *nav = &bot->puzzle.nav;
    const Spot spot = nav_spot(nav, bot->here);
    Gap perch = storey_room(&world->grid, grid_cell(&world->grid, spot.pos), spot, bot_spot(bot), 0);
    if (bot->body->position.z < perch.floor + PROP_SLACK) {
        return false;
    }
    perch.floor = bot->body->position.z;
    for (int thing_id = world_first_in_cell(world, spot.pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const ThingKind *kind = world_kind(world, &world->things[thing_id]);
        state->obstruction =
            kind->role == ROLE_PROP && kind->health > 0 && node_of(bot, &world->things[thing_id]) == bot->here
                ? thing_id
                : state->obstruction;
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Move move;
        MoveType move_type;
        const NavNode next = nav_node_under(nav, nav_neighbour(nav, bot->here, side).pos, perch.floor);
        if (nav_step(nav, bot->here, side, next, &move) == BARRIER_NONE &&
            puzzle_is_round_trip(&bot->puzzle, next) &&
            move_type_between(perch, nav_gap(nav, next), &move_type) == BARRIER_NONE &&
            move_type != MOVE_JUMP) {
            state->wriggle =
                vec2_unit(vec2_sub(cell_pos_centre(cell_pos_step(spot.pos, side)), bot_spot(bot)));
            state->wriggle_tick = world->tick + GETTING_DOWN_TICKS;
            return true;
        }
    }
    return false;
}

static void begin_wriggle(Bot *bot)
{
    BotState *state = &bot->state;
    state->wriggle = vec2_unit(vec2_sub(stand_point_of(bot, bot->here), bot_spot(bot)));
    for (int attempt = 0; attempt < WRIGGLE_TRIES; attempt++) {
        const Vec2 way = vec2_from_angle(random_float(&state->random, 0, 360));
        if (line_is_clear(bot, vec2_along(bot_spot(bot), way, WRIGGLE_REACH), PLAYER_RADIUS)) {
            state->wriggle = way;
            break;
        }
    }
    state->wriggle_tick = bot->world->tick + WRIGGLE_TICKS;
}

void unstick(Bot *bot, Intent *intent)
{
    BotState *state = &bot->state;
    const World *world = bot->world;
    const Vec2 spot = bot_spot(bot);
    if (world->tick < state->wriggle_tick) {
        intent->velocity = vec2_scale(state->wriggle, WRIGGLE_SPEED);
        intent->jump = false;
        intent->delicate = true;
        return;
    }
    if (world->tick % LOOK_PAUSE == 0) {
        const int found = find_obstruction(bot);
        const bool standing = state->obstruction != NO_THING &&
                              is_alive(&world->things[state->obstruction]) &&
                              !is_ignored(bot, state->obstruction);
        state->obstruction = found == NO_THING && standing ? state->obstruction : found;
    }
    const bool pressing = vec2_length(intent->velocity) > PRESSING_SPEED;
    const int underfoot =
        pressing ? line_thing_in_way(bot, spot, vec2_along(spot, vec2_unit(intent->velocity), STRIDE), true)
                 : NO_THING;
    if (underfoot != NO_THING && world_kind(world, &world->things[underfoot])->health == 0) {
        get_past(bot, &world->things[underfoot], intent);
    }
    if (!pressing || vec2_length(vec2_sub(spot, state->anchor)) > STUCK_RADIUS) {
        state->anchor = spot;
        state->anchor_tick = world->tick;
    } else if (world->tick - state->anchor_tick > STUCK_TICKS && bot->body->grounded) {
        if (underfoot != NO_THING && world_kind(world, &world->things[underfoot])->health > 0) {
            state->obstruction = underfoot;
        }
        state->anchor_tick = world->tick;
        if (!get_down(bot)) {
            begin_wriggle(bot);
        }
        goal_find_path(bot);
    }
}
