#include "monsters/route.h"

#include "monsters/senses.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"

#define OPEN_ENOUGH 0.9F
#define BULKY_RADIUS 0.15F /* furniture this wide takes up its cell */
enum { FLOOD_CELL_LIMIT = 2500, DETOUR_STEPS = 2 };

bool route_may_open(const World *world, const ThingKind *kind, CellPos pos)
{
    const CellStyle *style = world_style(world, pos);
    return kind->ai_params.opens_doors && style->lock == KEY_NONE && !style->tag;
}

static bool is_furnished(const World *world, const ThingKind *kind, CellPos pos)
{
    const float head = grid_cell(&world->grid, pos)->floor + kind->height;
    for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const Thing *thing = &world->things[thing_id];
        if (thing_is_fixed(world, thing) && world_is_solid(world, thing) && thing->position.z < head &&
            thing_radius(world, thing) >= BULKY_RADIUS) {
            return true;
        }
    }
    return false;
}

static bool can_pass(const World *world, const ThingKind *kind, CellPos pos)
{
    const Cell *cell = grid_cell(&world->grid, pos);
    const bool clear = cell_lets_bodies_through(&world->grid, cell, OPEN_ENOUGH);
    return cell_is_door(cell) ? clear || route_may_open(world, kind, pos)
                              : clear && !is_furnished(world, kind, pos);
}

/* Whether the heights and the floor let it go from one cell into the next. */
static bool can_step(const World *world, const ThingKind *kind, CellPos from, const Neighbour *to)
{
    const Cell *here = grid_cell(&world->grid, from);
    const Cell *there = grid_cell(&world->grid, to->pos);
    const Gap own = cell_gap(here, 0);
    const Gap next = cell_gap(there, to->transform.shift.z);
    const float height = min_float(kind->height, own.ceiling - own.floor);
    if (kind->ai_params.hover > 0) {
        return gap_admits(own, next, ENDLESS_HEIGHT, height);
    }
    return gap_is_level_with(own, next, PLAYER_STEP_HEIGHT, height) &&
           (!cell_hurts(&world->grid, there) || cell_hurts(&world->grid, here));
}

/* Steps to the player, or -1. */
static int steps_from(const World *world, CellPos pos)
{
    if (!grid_contains(&world->grid, pos) || world_cell_cache(world, pos)->route != world->cache->route) {
        return -1;
    }
    return world_cell_cache(world, pos)->steps;
}

static void reach(World *world, CellPos pos, int steps)
{
    CellCache *cell_cache = world_cell_cache(world, pos);
    cell_cache->route = world->cache->route;
    cell_cache->steps = steps;
    ARRAY_PUSH(&world->cache->frontier, pos);
}

static void reach_if_it_leads(World *world, const ThingKind *kind, CellPos from, Side side, CellPos to)
{
    if (cell_is_wall(grid_cell(&world->grid, from)) || steps_from(world, from) >= 0) {
        return;
    }
    const Neighbour beyond = grid_neighbour(&world->grid, from, side);
    const int steps = world_cell_cache(world, to)->steps;
    if (cell_pos_equal(beyond.pos, to) && can_step(world, kind, from, &beyond)) {
        reach(world, from, steps + 1);
    }
}

/* It runs against the direction of travel, which is not the same thing where portals are one-way. */
static void reach_neighbours(World *world, const ThingKind *kind, CellPos pos)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        reach_if_it_leads(world, kind, cell_pos_step(pos, side), side_opposite(side), pos);
    }
    for (int number = world_cell_cache(world, pos)->first_arrival; number != 0;
         number = world->cache->next_arrival[number - 1]) {
        const PortalLink *link = &world->grid.links[number - 1];
        reach_if_it_leads(world, kind, link->from, link->from_side, pos);
    }
}

static void flood(World *world, const ThingKind *kind)
{
    WorldCache *cache = world->cache;
    cache->route++;
    cache->route_tick = world->tick;
    cache->frontier.count = 0;
    reach(world, thing_cell(world_player_thing(world)), 0);
    for (int next = 0; next < min_int(cache->frontier.count, FLOOD_CELL_LIMIT); next++) {
        const CellPos pos = cache->frontier.items[next];
        if (next == 0 || can_pass(world, kind, pos)) {
            reach_neighbours(world, kind, pos);
        }
    }
}

static bool leads_on(const World *world, const ThingKind *kind, CellPos from, Side side)
{
    const Neighbour beyond = grid_neighbour(&world->grid, from, side);
    const int steps = steps_from(world, beyond.pos);
    return steps >= 0 && steps < steps_from(world, from) && can_step(world, kind, from, &beyond) &&
           (steps == 0 || can_pass(world, kind, beyond.pos));
}

/* The first side, going round from `first`, that leads nearer; SIDE_COUNT if none does. */
static Side way_on(const World *world, const ThingKind *kind, CellPos from, Side first, int turn)
{
    for (int i = 0; i < SIDE_COUNT; i++) {
        const Side side = side_turn(first, i * turn);
        if (leads_on(world, kind, from, side)) {
            return side;
        }
    }
    return SIDE_COUNT;
}

/* Two steps at right angles become one diagonal where the way is as good round either side. */
static void lay_waypoints(const World *world, Thing *monster, Side first)
{
    const ThingKind *kind = world_kind(world, monster);
    const CellPos here = thing_cell(monster);
    const Neighbour next = grid_neighbour(&world->grid, here, first);
    const Side onward = transform_side(&next.transform, first);
    const Side left = side_turn(onward, -1);
    const Side second = leads_on(world, kind, next.pos, left)
                            ? left
                            : way_on(world, kind, next.pos, side_turn(onward, 1), -1);
    AiState *ai = &monster->ai;
    ai->waypoint = ai->next_waypoint = cell_pos_centre(cell_pos_step(here, first));
    if (second != SIDE_COUNT) {
        const Side own = side_turn(first, (int)second - (int)onward);
        ai->next_waypoint = vec2_add(ai->waypoint, side_direction(own));
        const Neighbour aside = grid_neighbour(&world->grid, here, own);
        if (own != first && !next.through_portal && !aside.through_portal &&
            leads_on(world, kind, here, own) && leads_on(world, kind, aside.pos, first)) {
            ai->waypoint = ai->next_waypoint;
        }
    }
}

void route_plan(World *world, Thing *monster)
{
    const WorldCache *cache = world->cache;
    const ThingKind *kind = world_kind(world, monster);
    if (world->tick % cache->route_period != cache->route_turn[monster->kind]) {
        return;
    }
    if (cache->route_tick != world->tick) {
        flood(world, kind);
    }
    /* Among equal ways it keeps to the one that it is facing. */
    const Side facing = side_turn(SIDE_EAST, floor_int(monster->angle / 90 + 0.5F));
    const CellPos here = thing_cell(monster);
    const Side first = way_on(world, kind, here, facing, thing_id_of(world, monster) % 2 ? 1 : -1);
    if (first == SIDE_COUNT) {
        return;
    }
    AiState *ai = &monster->ai;
    lay_waypoints(world, monster, first);
    ai->route_tick = world->tick;
    /* A way that is longer than the line of sight means that something lies between. */
    const CellPos seen = cell_pos_at(vec3_xy(ai->target_at));
    if (steps_from(world, here) >= abs(seen.x - here.x) + abs(seen.y - here.y) + DETOUR_STEPS &&
        !monster_is_in_position(world, monster)) {
        ai->detour_ticks = max_int(ai->detour_ticks, cache->route_period + 1);
    }
}
