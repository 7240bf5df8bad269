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
    const float top = thing->position.z + world_thing_height(bot->world, thing);
    return top <= bot->body->position.z + PLAYER_JUMP_REACH &&
           top + PLAYER_HEIGHT <= grid_cell(&bot->world->grid, cell_of(thing))->ceiling;
}

/* Over it if it is low; otherwise along its side, on the hand that the bot is already on. */
static void get_past(const Bot *bot, const Thing *thing, Intent *intent)
{
    if (can_jump_onto(bot, thing) &&
        !terrain_post_between(&bot->puzzle.terrain, cell_of(thing), vec3_xy(thing->position),
                              vec3_xy(thing->position), 0)) {
        intent->jump = true;
        return;
    }
    const Vec2 line = vec2_sub(vec3_xy(thing->position), bot_spot(bot));
    if (vec2_length(line) < world_thing_radius(bot->world, thing) + PLAYER_RADIUS + POST_SLACK) {
        const Vec2 tangent = vec2_right(vec2_unit(line));
        const float speed = vec2_length(intent->velocity);
        intent->velocity =
            vec2_scale(vec2_unit(vec2_along(intent->velocity, tangent,
                                            vec2_dot(tangent, intent->velocity) < 0 ? -speed : speed)),
                       speed);
    }
}

/* Looks along the next few cells of the path for something that will have to be broken. */
static int find_hindrance(const Bot *bot)
{
    const Memory *memory = &bot->memory;
    const World *world = bot->world;
    if (memory->path_at == memory->path_count) {
        return NO_SLOT;
    }
    Vec2 from = bot_spot(bot);
    for (int i = memory->path_at;
         i < min_int(memory->path_at + 3, memory->path_count) && !memory->path[i].folded; i++) {
        Vec2 to;
        terrain_footing(&bot->puzzle.terrain, memory->path[i].to, &to);
        const int slot = ground_thing_in_way(bot, from, to, true);
        if (slot != NO_SLOT && world_kind(world, &world->things[slot])->health > 0) {
            return slot;
        }
        from = to;
    }
    return NO_SLOT;
}

/* From the top of a crate a doorway can be too low. It gets off wherever there is room, and breaks the crate.
 */
static bool get_down(Bot *bot)
{
    Memory *memory = &bot->memory;
    const World *world = bot->world;
    Cell perch = *grid_cell(&world->grid, bot->here);
    if (bot->body->position.z < perch.floor + POST_SLACK) {
        return false;
    }
    perch.floor = bot->body->position.z;
    for (int slot = world_first_in_cell(world, bot->here); slot != NO_SLOT;
         slot = world->things[slot].next_in_cell) {
        const ThingKind *kind = world_kind(world, &world->things[slot]);
        memory->hindrance = kind->role == ROLE_PROP && kind->health > 0 ? slot : memory->hindrance;
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Move move;
        Gait gait;
        if (terrain_step(&bot->puzzle.terrain, bot->here, side, &move) == BARRIER_NONE &&
            puzzle_is_round_trip(&bot->puzzle, move.to) &&
            gait_between(&perch, grid_cell(&world->grid, move.to), false, &gait) == BARRIER_NONE &&
            gait != GAIT_JUMP) {
            memory->wriggle =
                vec2_unit(vec2_sub(cell_pos_centre(cell_pos_step(bot->here, side)), bot_spot(bot)));
            memory->wriggle_tick = world->tick + GETTING_DOWN_TICKS;
            return true;
        }
    }
    return false;
}

static void begin_wriggle(Bot *bot)
{
    Memory *memory = &bot->memory;
    memory->wriggle = vec2_unit(vec2_sub(cell_pos_centre(bot->here), bot_spot(bot)));
    for (int attempt = 0; attempt < WRIGGLE_TRIES; attempt++) {
        const Vec2 way = vec2_from_angle(random_float(&memory->random, 0, 360));
        if (ground_is_clear(bot, vec2_along(bot_spot(bot), way, WRIGGLE_REACH), PLAYER_RADIUS)) {
            memory->wriggle = way;
            break;
        }
    }
    memory->wriggle_tick = bot->world->tick + WRIGGLE_TICKS;
}

void unstick(Bot *bot, Intent *intent)
{
    Memory *memory = &bot->memory;
    const World *world = bot->world;
    const Vec2 spot = bot_spot(bot);
    if (world->tick < memory->wriggle_tick) {
        intent->velocity = vec2_scale(memory->wriggle, WRIGGLE_SPEED);
        intent->jump = false;
        intent->delicate = true;
        return;
    }
    if (world->tick % LOOK_PAUSE == 0) {
        const int found = find_hindrance(bot);
        const bool standing = memory->hindrance != NO_SLOT && is_alive(&world->things[memory->hindrance]) &&
                              !is_shunned(bot, memory->hindrance);
        memory->hindrance = found == NO_SLOT && standing ? memory->hindrance : found;
    }
    const bool pressing = vec2_length(intent->velocity) > PRESSING_SPEED;
    const int underfoot =
        pressing ? ground_thing_in_way(bot, spot, vec2_along(spot, vec2_unit(intent->velocity), STRIDE), true)
                 : NO_SLOT;
    if (underfoot != NO_SLOT && world_kind(world, &world->things[underfoot])->health == 0) {
        get_past(bot, &world->things[underfoot], intent);
    }
    if (!pressing || vec2_length(vec2_sub(spot, memory->anchor)) > STUCK_RADIUS) {
        memory->anchor = spot;
        memory->anchor_tick = world->tick;
    } else if (world->tick - memory->anchor_tick > STUCK_TICKS && bot->body->grounded) {
        if (underfoot != NO_SLOT && world_kind(world, &world->things[underfoot])->health > 0) {
            memory->hindrance = underfoot;
        }
        memory->anchor_tick = world->tick;
        if (!get_down(bot)) {
            begin_wriggle(bot);
        }
        errand_find_path(bot);
    }
}
