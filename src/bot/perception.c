/* Writes a running world down as the facts of its puzzle, and finds which node the bot stands in. */
#include "gloamgate/map/placement_room.h"

#include "internal.h"

#include <string.h>

#define FOOT_TOLERANCE 0.02F
#define SLOPE_TOLERANCE 0.2F /* a ledge carries a body lower or higher beside a slope */
#define DOOR_PASSABLE 0.8F   /* of its slide */

static int dropped_key(const World *world, Key key)
{
    for (int thing_id = world->map->things.count; thing_id < world->thing_count; thing_id++) {
        if (world->things[thing_id].present &&
            world_kind(world, &world->things[thing_id])->gives.key == key) {
            return thing_id;
        }
    }
    return NO_THING;
}

int perception_task_thing(const Bot *bot, const Task *task)
{
    const int dropped = task->after == NO_TASK ? NO_THING : dropped_key(bot->world, task->key);
    if (dropped != NO_THING || task->thing_id == NO_THING) {
        return dropped;
    }
    const Thing *thing = &bot->world->things[task->thing_id];
    return thing->present && !thing->spent &&
                   !(task->type == TASK_LIGHT && (thing->phase > 0 || !world_lamp_waits(bot->world, thing)))
               ? task->thing_id
               : NO_THING;
}

/* True if it is gone. Things move, and a monster's earlier phases have already had their effect. */
static bool follow_thing(const Bot *bot, Task *task)
{
    const World *world = bot->world;
    const int thing_id = perception_task_thing(bot, task);
    if (thing_id == NO_THING) {
        return true;
    }
    const Placement *placement = &world->map->things.items[task->thing_id];
    const Vec3 point = world->things[thing_id].position;
    task->pos = cell_pos_at(vec3_xy(point));
    task->node = nav_node_at(&bot->puzzle.nav, point);
    if (task->type == TASK_KILL && placement->then) {
        const int past = clamp_int(world->things[thing_id].phase, 0, max_int(placement->then_count - 1, 0));
        task->action = placement->then + past;
        task->action_count = placement->then_count - past;
    }
    return false;
}

static bool is_done(const Bot *bot, Task *task)
{
    const World *world = bot->world;
    if (task->thing_id != NO_THING) {
        return follow_thing(bot, task);
    }
    if (task->type == TASK_PUSH || task->type == TASK_SPARK ||
        world->map->actions.items[task->action].repeats) {
        return false;
    }
    return task->type == TASK_SWITCH ? grid_cell(&world->grid, task->pos)->thrown
                                     : !task->exit && world_trigger_fired(world, task->pos);
}

static void read_mover(Bot *bot, const Mover *mover)
{
    const Grid *grid = &bot->world->grid;
    const CellStyle *style = grid_style(grid, grid_cell(grid, mover->home));
    if (mover->type != MOVER_PUSH_WALL) {
        if (style->tag && (mover->type == MOVER_DOOR || style->lift.start == LIFT_ON_TAG)) {
            bot->facts[fact_of_tag(style->tag)] |= TAG_OPENED;
        }
        return;
    }
    for (int number = 0; number < bot->puzzle.tasks.count; number++) {
        const Task *task = &bot->puzzle.tasks.items[number];
        if (task->type == TASK_PUSH && cell_pos_equal(task->pos, mover->home) && mover->length > 0) {
            bot->facts[fact_of_task(&bot->puzzle, number)] = fact_of_push(mover->heading, mover->length);
        }
    }
}

static void read_facts(Bot *bot)
{
    const World *world = bot->world;
    Puzzle *puzzle = &bot->puzzle;
    memset(bot->facts, 0, (size_t)puzzle->fact_count * sizeof(Fact));
    bot->facts[FACT_KEYS] =
        (Fact)(world->player.inventory.keys | (world->player.inventory.lantern ? HOLDS_LANTERN : 0));
    const Lantern *lantern = &world->player.lantern;
    for (int i = 0; i < lantern->count; i++) {
        bot->facts[fact_of_end(puzzle, i == lantern->newest ? END_NEWER : END_OLDER)] =
            puzzle_end_fact(puzzle, lantern->ends[i]);
    }
    for (int number = 0; number < puzzle->tasks.count; number++) {
        bot->facts[fact_of_task(puzzle, number)] = is_done(bot, &puzzle->tasks.items[number]);
        const Task *task = &puzzle->tasks.items[number];
        if (task->awaits && world->things[task->thing_id].ai.mode != AI_ABSENT) {
            bot->facts[fact_of_tag(task->awaits)] |= TAG_ARRIVED;
        }
    }
    ARRAY_EACH(const Mover, mover, &world->movers) {
        if (mover->outward) {
            read_mover(bot, mover);
        }
    }
    for (int i = 0; i < world->grid.link_count; i++) {
        const PortalLink *link = &world->grid.links[i];
        if (link->tag && link->open != world->map->grid.links[i].open) {
            bot->facts[fact_of_tag(link->tag)] |= link->open ? TAG_OPENED : TAG_CLOSED;
        }
    }
    bot->facts_hash = puzzle_hash(puzzle, bot->facts);
}

/* In the half of a shut door's or a window's cell, it belongs to the cell on its own side. */
static bool is_before_panel(const Bot *bot, NavNode node, Side *side)
{
    const CellPos pos = nav_pos(&bot->puzzle.nav, node);
    const Cell *cell = grid_cell(&bot->world->grid, pos);
    const bool shut = cell_has_panel(cell) && nav_has_features(&bot->puzzle.nav, node) &&
                      !cell_lets_bodies_through(&bot->world->grid, cell, DOOR_PASSABLE);
    const Side across = side_turn((Side)cell->heading, 1);
    const float offset = vec2_dot(vec2_sub(bot_spot(bot), cell_pos_centre(pos)), side_direction(across));
    *side = offset > 0 ? across : side_opposite(across);
    return shut && fabsf(offset) > PLAYER_RADIUS - FOOT_TOLERANCE;
}

/* Whether the only room that a prop leaves in a box is a corner behind it, from which no move leads out. */
static bool is_sealed_by_prop(const Bot *bot, NavNode node)
{
    const NavGrid *nav = &bot->puzzle.nav;
    bool sealed = (nav_flags(nav, node) & (NAV_OBSTRUCTED | NAV_PARTIAL)) == NAV_OBSTRUCTED &&
                  nav_prop_between(nav, node, bot_spot(bot), stand_point_of(bot, node), 0);
    for (Side side = 0; side < SIDE_COUNT && sealed; side++) {
        Move moves[MOVES_PER_SIDE];
        sealed = nav_moves(nav, node, side, moves) == 0;
    }
    return sealed;
}

/* Beside a prop that fills its cell, or where a push-wall will stop, it belongs to the nearest cell where it
 * can stand. */
static NavNode beside_filled(const Bot *bot, NavNode filled)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Grid *grid = &bot->world->grid;
    const Spot spot = nav_spot(nav, filled);
    const Gap own = storey_room(grid, grid_cell(grid, spot.pos), spot, bot_spot(bot), 0);
    NavNode best = filled;
    float nearest = 2;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const CellPos pos = cell_pos_step(spot.pos, side);
        const NavNode next = nav_node_under(nav, pos, own.floor);
        const float distance = vec2_length(vec2_sub(cell_pos_centre(pos), bot_spot(bot)));
        MoveType move_type;
        if (distance < nearest && !nav_neighbour(nav, filled, side).through_portal &&
            nav_barrier(nav, next) == BARRIER_NONE && !(nav_flags(nav, next) & NAV_IRREVERSIBLE) &&
            move_type_between(own,
                              storey_room(grid, grid_cell(grid, pos), nav_spot(nav, next), bot_spot(bot), 0),
                              &move_type) == BARRIER_NONE &&
            move_type == MOVE_WALK) {
            best = next;
            nearest = distance;
        }
    }
    return best;
}

/* The height of a node's floor at a point, wherever its lift now is. */
static float floor_now(const Bot *bot, NavNode node, Vec2 point)
{
    const Grid *grid = &bot->world->grid;
    const Spot spot = nav_spot(&bot->puzzle.nav, node);
    return storey_room(grid, grid_cell(grid, spot.pos), spot, point, 0).floor;
}

/* The nearest node round its centre's whose floor is at its feet, or else `otherwise`. */
static NavNode find_ledge(const Bot *bot, NavNode otherwise)
{
    const NavGrid *nav = &bot->puzzle.nav;
    Neighbour under[8];
    const int count =
        grid_nearby(&bot->world->grid, bot->body->position, PLAYER_RADIUS, under, COUNT_OF(under));
    NavNode ledge = otherwise;
    float nearest = 2;
    for (int i = 1; i < count; i++) {
        const Vec3 own = transform_point(&under[i].transform, bot->body->position);
        NAV_EACH_NODE(node, nav, under[i].pos) {
            const bool shaped = nav_patch(nav, node) || nav_patch(nav, otherwise);
            const float distance =
                vec2_length(vec2_sub(vec3_xy(own), nav_nearest_point(nav, node, vec3_xy(own))));
            const bool closed =
                nav->flags[node] & NAV_PARTIAL
                    ? !nav_patch(nav, node)->points
                    : shaped && !nav_rides_lift(nav, node) && !gap_fits(nav_gap(nav, node), PLAYER_HEIGHT);
            if (!closed && distance < nearest &&
                fabsf(floor_now(bot, node, vec3_xy(own)) - own.z) <
                    (shaped ? SLOPE_TOLERANCE : FOOT_TOLERANCE)) {
                ledge = node;
                nearest = distance;
            }
        }
    }
    return ledge;
}

/* A body's centre can hang over a drop while its feet are still on the ledge. */
static NavNode find_here(const Bot *bot)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const float feet = bot->body->position.z;
    const NavNode centre = node_of(bot, bot->body);
    Side side;
    if (is_before_panel(bot, centre, &side)) {
        const Neighbour next = nav_neighbour(nav, centre, side);
        const NavNode before = nav_node_under(nav, next.pos, feet + next.transform.shift.z);
        return before != NO_NODE ? before : centre;
    }
    Vec2 stand_point;
    if (!nav_stand_point(nav, centre, &stand_point) || cell_is_wall(nav_cell(nav, centre)) ||
        is_sealed_by_prop(bot, centre)) {
        return beside_filled(bot, centre);
    }
    /* A trigger has gone off as soon as the centre is over it, unless it is high above. */
    const float reach = nav_flags(nav, centre) & NAV_TRIGGER ? PLAYER_JUMP_REACH : PLAYER_STEP_HEIGHT;
    const float floor = floor_now(bot, centre, bot_spot(bot));
    if (!bot->body->grounded || feet <= floor + reach) {
        return centre;
    }
    const int perch = thing_underfoot(bot);
    const bool overhangs =
        perch != NO_THING && bot->world->things[perch].position.z > floor + PLAYER_STEP_HEIGHT;
    return find_ledge(bot, overhangs ? node_of(bot, &bot->world->things[perch]) : centre);
}

bool perception_is_at(const Bot *bot, NavNode node, float slack)
{
    const NavGrid *nav = &bot->puzzle.nav;
    const Vec2 spot = bot_spot(bot);
    return node == bot->here ||
           ((nav_flags(nav, node) & NAV_PARTIAL) && bot->body->grounded &&
            vec2_length(vec2_sub(nav_nearest_point(nav, node, spot), spot)) < slack &&
            fabsf(floor_now(bot, node, spot) - bot->body->position.z) <= PLAYER_STEP_HEIGHT);
}

void perception_explore(Bot *bot)
{
    puzzle_explore(&bot->puzzle, bot->facts, bot->here);
    bot->explored_hash = bot->facts_hash;
    bot->explored_from = bot->here;
}

void perception_update(Bot *bot, const World *world)
{
    bot->world = world;
    bot->body = world_player_thing(world);
    read_facts(bot);
    const bool changed = bot->explored_hash != bot->facts_hash;
    if (changed) {
        puzzle_set_facts(&bot->puzzle, bot->facts);
    }
    bot->here = find_here(bot);
    if (changed || !puzzle_same_region(&bot->puzzle, bot->here, bot->explored_from)) {
        perception_explore(bot);
    }
}
