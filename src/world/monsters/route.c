#include "monsters/route.h"

#include "monsters/senses.h"
#include "player/lantern.h"
#include "things.h"

#include "gloamgate/map/footing.h"
#include "gloamgate/map/player_metrics.h"

#include <string.h>

#define OPEN_ENOUGH 0.9F
#define BULKY_RADIUS 0.15F /* furniture this wide takes up its cell */
#define LANE_CLEARANCE 0.1F
enum { FLOOD_CELL_LIMIT = 2500, DETOUR_STEPS = 2 };

bool route_may_open(const World *world, const ThingKind *kind, CellPos pos)
{
    const CellStyle *style = world_style(world, pos);
    return kind->ai_params.opens_doors && style->lock == KEY_NONE && !style->tag;
}

/* The routes of one kind of monster. */
typedef struct Router {
    World *world;
    const Grid *grid;
    const ThingKind *kind;
    Walker walker;
} Router;

/* One step of a route. */
typedef struct RouteStep {
    Side side; /* SIDE_COUNT if there is none */
    Spot to;
    Neighbour way;
} RouteStep;

static bool flies(const Router *router)
{
    return router->kind->ai_params.hover > 0;
}

static Gap gap_at_centre(const Grid *grid, Spot spot)
{
    const Storey storey = cell_storey(grid, grid_cell(grid, spot.pos), spot.storey);
    return storey_gap(&storey, spot.pos, cell_pos_centre(spot.pos), 0);
}

static bool is_furnished(const Router *router, Spot spot)
{
    const World *world = router->world;
    for (int thing_id = world_first_in_cell(world, spot.pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const Thing *thing = &world->things[thing_id];
        if (thing_is_fixed(world, thing) && world_is_solid(world, thing) &&
            thing_radius(world, thing) >= BULKY_RADIUS &&
            grid_spot_at(router->grid, thing->position).storey == spot.storey &&
            thing->position.z < gap_at_centre(router->grid, spot).floor + router->kind->height) {
            return true;
        }
    }
    return false;
}

static bool can_pass(const Router *router, Spot spot)
{
    const Cell *cell = grid_cell(router->grid, spot.pos);
    Vec2 point;
    if (cell->shaped && !footing_point(router->grid, spot, &router->walker, &point)) {
        return false;
    }
    if (spot_has_features(router->grid, spot) && !cell_lets_bodies_through(router->grid, cell, OPEN_ENOUGH)) {
        return cell_is_door(cell) && route_may_open(router->world, router->kind, spot.pos);
    }
    return cell_is_door(cell) || !is_furnished(router, spot);
}

/* The storeys beyond a side that the heights and the floors let it into, as bits. */
static unsigned storeys_beyond(const Router *router, Spot from, Side side, Neighbour *way)
{
    const unsigned storeys = footing_onward(router->grid, from, side, &router->walker, way);
    const Cell *there = grid_cell(router->grid, way->pos);
    const bool blind = way->through_portal && lantern_leads_to(router->world, way->pos);
    if (cell_hurts(router->grid, there) && !blind && !flies(router) && !spot_hurts(router->grid, from)) {
        return storeys & ~(1U << grid_style(router->grid, there)->storey);
    }
    return storeys;
}

/* Steps to the player, or -1. */
static int steps_from(const World *world, Spot spot)
{
    if (!grid_contains(&world->grid, spot.pos) ||
        world_cell_cache(world, spot.pos)->route != world->cache->route) {
        return -1;
    }
    return world_cell_cache(world, spot.pos)->steps[spot.storey] - 1;
}

static void reach(World *world, Spot spot, int steps)
{
    CellCache *cell_cache = world_cell_cache(world, spot.pos);
    if (cell_cache->route != world->cache->route) {
        cell_cache->route = world->cache->route;
        memset(cell_cache->steps, 0, sizeof cell_cache->steps);
    }
    cell_cache->steps[spot.storey] = (uint16_t)(steps + 1);
    ARRAY_PUSH(&world->cache->frontier, spot);
}

static void reach_if_it_leads(const Router *router, CellPos pos, Side side, Spot to)
{
    const Cell *cell = grid_cell(router->grid, pos);
    for (int storey = 0; !cell_is_wall(cell) && storey < cell_storey_count(router->grid, cell); storey++) {
        const Spot from = {pos, storey};
        Neighbour way;
        if (steps_from(router->world, from) < 0 &&
            (storeys_beyond(router, from, side, &way) >> to.storey & 1) && cell_pos_equal(way.pos, to.pos)) {
            reach(router->world, from, steps_from(router->world, to) + 1);
        }
    }
}

/* It runs against the direction of travel, which is not the same thing where portals are one-way. */
static void reach_neighbours(const Router *router, Spot spot)
{
    const World *world = router->world;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        reach_if_it_leads(router, cell_pos_step(spot.pos, side), side_opposite(side), spot);
    }
    for (int number = world_cell_cache(world, spot.pos)->first_arrival; number != 0;
         number = world->cache->next_arrival[number - 1]) {
        const PortalLink *link = &world->grid.links[number - 1];
        reach_if_it_leads(router, link->from, link->from_side, spot);
    }
    for (int i = 0; grid_cell(router->grid, spot.pos)->linked && i < TEMPORARY_LINK_LIMIT; i++) {
        const PortalLink *link = &world->grid.temporary_links[i];
        if (link->open && cell_pos_equal(link->to, spot.pos)) {
            reach_if_it_leads(router, link->from, link->from_side, spot);
        }
    }
}

/* That of the floor that carries a body, which on the brink of a ledge is not the one under its centre. */
static Spot carrying_spot(const World *world, const Thing *thing)
{
    const Grid *grid = &world->grid;
    const Vec3 feet = thing->position;
    if (thing->grounded && feet.z > grid_gap_at(grid, feet).floor + PLAYER_STEP_HEIGHT) {
        Neighbour cells[NEARBY_CELL_LIMIT];
        const int count = grid_nearby(grid, feet, thing_radius(world, thing), cells, NEARBY_CELL_LIMIT);
        for (int i = 0; i < count; i++) {
            const CellPos pos = cells[i].pos;
            const Vec3 knee = vec3_make(cell_pos_centre(pos), feet.z + PLAYER_STEP_HEIGHT);
            if (!cells[i].through_portal && grid_is_open_at(grid, knee) &&
                grid_gap_at(grid, knee).floor >= feet.z - PLAYER_STEP_HEIGHT) {
                return grid_spot_at(grid, knee);
            }
        }
    }
    return grid_spot_at(grid, feet);
}

/* A window divides its cell, so a body in that cell counts as being in the next one on its own side. */
static Spot route_spot(const World *world, const Thing *thing)
{
    const Grid *grid = &world->grid;
    const Vec3 feet = thing->position;
    const Spot spot = carrying_spot(world, thing);
    const Cell *cell = grid_cell(grid, spot.pos);
    if (cell_is_door(cell) || cell_is_filled(cell) || !spot_has_features(grid, spot) ||
        cell_lets_bodies_through(grid, cell, 0)) {
        return spot;
    }
    Vec2 away = side_direction(side_turn((Side)cell->heading, 1));
    float distance = vec2_dot(vec2_sub(vec3_xy(feet), cell_pos_centre(spot.pos)), away);
    if (!cell_has_panel(cell)) {
        distance = outline_distance(&grid_style(grid, cell)->outline, spot.pos, vec3_xy(feet), &away);
    }
    const CellPos beside = cell_pos_step(spot.pos, side_nearest(vec2_scale(away, distance < 0 ? -1 : 1)));
    const Vec3 there = vec3_make(cell_pos_centre(beside), feet.z + PLAYER_STEP_HEIGHT);
    return grid_is_open_at(grid, there) ? grid_spot_at(grid, there) : spot;
}

static void flood(const Router *router)
{
    World *world = router->world;
    WorldCache *cache = world->cache;
    cache->route++;
    cache->route_tick = world->tick;
    cache->frontier.count = 0;
    reach(world, route_spot(world, world_player_thing(world)), 0);
    for (int next = 0; next < min_int(cache->frontier.count, FLOOD_CELL_LIMIT); next++) {
        const Spot spot = cache->frontier.items[next];
        if (next == 0 || can_pass(router, spot)) {
            reach_neighbours(router, spot);
        }
    }
}

/* The step by a side, if it leads nearer. */
static RouteStep step_by(const Router *router, Spot from, Side side)
{
    RouteStep step = {.side = side};
    const unsigned storeys = storeys_beyond(router, from, side, &step.way);
    for (step.to.pos = step.way.pos; storeys >> step.to.storey != 0; step.to.storey++) {
        const int steps = storeys >> step.to.storey & 1 ? steps_from(router->world, step.to) : -1;
        if (steps >= 0 && steps < steps_from(router->world, from) &&
            (steps == 0 || can_pass(router, step.to))) {
            return step;
        }
    }
    return (RouteStep){.side = SIDE_COUNT};
}

/* The first step, going round from `first`, that leads nearer. */
static RouteStep step_on(const Router *router, Spot from, Side first, int turn)
{
    RouteStep step = {.side = SIDE_COUNT};
    for (int i = 0; i < SIDE_COUNT && step.side == SIDE_COUNT; i++) {
        step = step_by(router, from, side_turn(first, i * turn));
    }
    return step;
}

static bool is_plain_step(const Router *router, const RouteStep *step)
{
    return step->side != SIDE_COUNT && !step->way.through_portal &&
           !grid_cell(router->grid, step->to.pos)->shaped;
}

/* Where it stands at a spot, in the coordinates from which `way` leads there. */
static Vec2 waypoint_at(const Router *router, Spot spot, const PortalTransform *way)
{
    Vec2 point;
    if (!footing_point(router->grid, spot, &router->walker, &point)) {
        point = cell_pos_centre(spot.pos);
    }
    const PortalTransform back = transform_inverse(way);
    return vec3_xy(transform_point(&back, vec3_make(point, 0)));
}

static bool has_storeys(const Router *router, CellPos pos)
{
    return cell_storey_count(router->grid, grid_cell(router->grid, pos)) > 1;
}

/* A flyer goes over or under a slab as the route says, and not as its height happens to be. */
static void choose_altitude(const Router *router, Thing *monster, const RouteStep *first)
{
    AiState *ai = &monster->ai;
    ai->has_route_z = flies(router) && has_storeys(router, first->to.pos);
    if (ai->has_route_z) {
        const Gap gap = gap_at_centre(router->grid, first->to);
        const float rise = first->way.transform.shift.z;
        const float spare = gap.ceiling - gap.floor - router->kind->height;
        const float clearance = min_float(LANE_CLEARANCE, spare / 2);
        ai->route_z = gap.floor - rise +
                      clamp_float(monster->position.z + rise - gap.floor, clearance, spare - clearance);
    }
}

/* Two steps at right angles become one diagonal where the way is as good round either side. */
static void lay_waypoints(const Router *router, Thing *monster, Spot here, const RouteStep *first)
{
    const Side onward = transform_side(&first->way.transform, first->side);
    RouteStep second = step_by(router, first->to, side_turn(onward, -1));
    if (second.side == SIDE_COUNT) {
        second = step_on(router, first->to, side_turn(onward, 1), -1);
    }
    AiState *ai = &monster->ai;
    ai->waypoint = ai->next_waypoint = waypoint_at(router, first->to, &first->way.transform);
    if (second.side == SIDE_COUNT || (flies(router) && has_storeys(router, second.to.pos))) {
        return;
    }
    const PortalTransform both = transform_then(&first->way.transform, &second.way.transform);
    ai->next_waypoint = waypoint_at(router, second.to, &both);
    const Side own = side_turn(first->side, (int)second.side - (int)onward);
    if (own != first->side && is_plain_step(router, first)) {
        const RouteStep aside = step_by(router, here, own);
        if (is_plain_step(router, &aside) && step_by(router, aside.to, first->side).side != SIDE_COUNT) {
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
    const float step = kind->ai_params.hover > 0 ? ENDLESS_HEIGHT : PLAYER_STEP_HEIGHT;
    const Router router = {world, &world->grid, kind, {kind->radius, kind->height, step}};
    if (cache->route_tick != world->tick) {
        flood(&router);
    }
    /* Among equal ways it keeps to the one that it is facing. */
    const Side facing = side_turn(SIDE_EAST, floor_int(monster->angle / 90 + 0.5F));
    const Spot here = route_spot(world, monster);
    const RouteStep first = step_on(&router, here, facing, thing_id_of(world, monster) % 2 ? 1 : -1);
    if (first.side == SIDE_COUNT) {
        return;
    }
    AiState *ai = &monster->ai;
    lay_waypoints(&router, monster, here, &first);
    choose_altitude(&router, monster, &first);
    ai->route_tick = world->tick;
    /* A way that is longer than the line of sight means that something lies between. */
    const CellPos seen = cell_pos_at(vec3_xy(ai->target_at));
    if (steps_from(world, here) >= abs(seen.x - here.pos.x) + abs(seen.y - here.pos.y) + DETOUR_STEPS &&
        !monster_is_in_position(world, monster)) {
        ai->detour_ticks = max_int(ai->detour_ticks, cache->route_period + 1);
    }
}
