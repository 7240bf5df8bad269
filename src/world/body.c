#include "body.h"

#include "things.h"

#include "gloamgate/map/grid_walk.h"
#include "gloamgate/map/player_metrics.h"

#define LONGEST_SUBSTEP 0.125F
#define FALL_SPEED_LIMIT 20.0F
#define REST_SPEED 0.02F
#define CONTACT_TOLERANCE 1e-5F
#define EASY_SLOPE 0.5F      /* walked as fast as a level floor */
#define SQUEEZE_MARGIN 0.01F /* so that a body cannot creep into a narrowing gap by tolerances */
enum { CONTACT_PASSES = 4 };

/* A body that is already squeezed counts as no taller than its cell, so that it can still leave. */
static Body body_of(const World *world, const Thing *thing, Locomotion locomotion)
{
    const Gap own = grid_gap_at(&world->grid, thing->position);
    const float height = thing_height(world, thing);
    const float margin = grid_cell(&world->grid, thing_cell(thing))->shaped ? SQUEEZE_MARGIN : 0;
    const bool is_player = thing == world_player_thing(world);
    return (Body){.thing = thing,
                  .feet = thing->position,
                  .radius = thing_radius(world, thing),
                  .height = own.ceiling - own.floor < height - margin ? own.ceiling - own.floor : height,
                  .step = thing->grounded ? PLAYER_STEP_HEIGHT : AIR_STEP_HEIGHT,
                  .solid = world_is_solid(world, thing) && !(is_player && world->player.flying),
                  .careful = locomotion == LOCOMOTION_CAREFUL && thing->grounded};
}

/* The nearest offset to `wanted` that leaves the body no deeper in anything than it is now. The deepest
 * contact is resolved first: along a wall that is the face, which then leaves the corner of the next cell
 * untouched. */
static Vec2 slide(const Obstacles *obstacles, const Body *body, Vec2 wanted, Moved *moved)
{
    const Obstacle *blockers[OBSTACLE_LIMIT];
    float clearance[OBSTACLE_LIMIT];
    int count = 0;
    Vec2 normal;
    for (int i = 0; i < obstacles->count; i++) {
        if (obstacles->items[i].blocks || obstacles->items[i].shunned) {
            const float now = obstacle_distance(&obstacles->items[i], (Vec2){0, 0}, &normal);
            blockers[count] = &obstacles->items[i];
            clearance[count++] = now > body->radius - OBSTACLE_SKIN ? body->radius : now;
        }
    }
    Vec2 offset = wanted;
    for (int pass = 0; pass <= CONTACT_PASSES; pass++) {
        const Obstacle *deepest = NULL;
        float depth = CONTACT_TOLERANCE;
        Vec2 way_out = {0, 0};
        for (int i = 0; i < count; i++) {
            const float overlap = clearance[i] - obstacle_distance(blockers[i], offset, &normal);
            if (overlap > depth) {
                deepest = blockers[i];
                depth = overlap;
                way_out = normal;
            }
        }
        if (!deepest) {
            return vec2_length(offset) <= vec2_length(wanted) + OBSTACLE_SKIN ? offset : (Vec2){0, 0};
        }
        moved->hit_thing |= deepest->is_thing;
        moved->hit_level |= !deepest->is_thing;
        moved->hit_outline |= deepest->cut != NULL;
        offset = vec2_along(offset, way_out, depth);
    }
    return (Vec2){0, 0};
}

static Vec3 walk_point(const GridWalk *walk, float t, float z)
{
    return vec3_make(grid_walk_point(walk, t), z + walk->transform.shift.z);
}

static bool stops_centre(const GridWalk *walk, const Body *body)
{
    if (!walk->cell->shaped) {
        return gap_stops(cell_gap(walk->cell, walk->transform.shift.z), body);
    }
    /* The rest of a shaped cell is tried where the body ends up. */
    const Vec3 stride = walk_point(walk, walk->enter, body->feet.z + body->step);
    return walk->storey != EVERY_STOREY &&
           grid_storey_at(walk->grid, walk->pos, stride).number != walk->storey;
}

/* Follows the centre to its new place. However the shapes round it came out, it never enters a solid. */
static bool walk_centre(const World *world, const Body *body, Vec2 offset, GridWalk *walk)
{
    const Grid *grid = &world->grid;
    const float waist = body->feet.z + body->height / 2;
    for (grid_walk_begin(walk, grid, vec3_xy(body->feet), offset);;) {
        FixtureHit hit;
        if (grid_walk_fixture(walk, &hit) && hit.t > 0 && hit.t <= 1 &&
            fixture_blocks_at(grid, walk->pos, BLOCKS_BODIES, walk_point(walk, hit.t, waist))) {
            return false;
        }
        if (walk->leave > 1) {
            return true;
        }
        walk->storey = grid_storey_at(grid, walk->pos, walk_point(walk, walk->leave, waist)).number;
        grid_walk_step(walk);
        if (walk->crossings > CROSSING_LIMIT || stops_centre(walk, body)) {
            return false;
        }
    }
}

/* The room of a body that stays where it is. */
static Gap room_in_place(const Obstacles *obstacles, const Body *body)
{
    return gap_overlap(obstacles_room(obstacles, body, (Vec2){0, 0}), obstacles->home);
}

static bool is_on_home_floor(const Obstacles *obstacles, const Body *body)
{
    return body->thing->grounded && body->feet.z <= obstacles->home.floor + HEIGHT_TOLERANCE;
}

/* On a steep slope a body goes no faster along the surface than on an easy one. */
static Vec2 slowed_by_slope(const Obstacles *obstacles, const Body *body, Vec2 offset)
{
    const float steepness = vec2_length(obstacles->uphill);
    if (steepness <= EASY_SLOPE || !is_on_home_floor(obstacles, body)) {
        return offset;
    }
    const Vec2 uphill = vec2_scale(obstacles->uphill, 1 / steepness);
    const float pace = sqrtf((1 + EASY_SLOPE * EASY_SLOPE) / (1 + steepness * steepness));
    return vec2_along(offset, uphill, (pace - 1) * vec2_dot(offset, uphill));
}

/* Where a body would be after a move. All is in the coordinates that hold there. */
typedef struct Arrival {
    GridWalk walk;
    Vec3 feet;
    Gap room;
} Arrival;

/* Among shaped cells the body follows its slope, and the place that it comes to is looked at anew. */
static bool fits_on_arrival(const World *world, const Obstacles *before, const Body *body, Vec2 offset,
                            Arrival *arrival)
{
    Body there = *body;
    there.feet = arrival->feet;
    const Storey storey =
        grid_storey_at(&world->grid, arrival->walk.pos, vec3_add(there.feet, (Vec3){0, 0, body->height / 2}));
    const float floor = face_height(&storey.floor, arrival->walk.pos, vec3_xy(there.feet));
    there.feet.z += is_on_home_floor(before, body) ? vec2_dot(before->uphill, offset) : 0;
    if (floor < there.feet.z + (storey.floor.profile ? PLAYER_STEP_HEIGHT : body->step)) {
        there.feet.z = max_float(there.feet.z, floor);
    }
    Obstacles after;
    obstacles_gather(&after, world, &there, 0);
    arrival->feet = there.feet;
    arrival->room = room_in_place(&after, &there);
    /* A one-way portal, or the back of one, may put the body against a wall that it must then walk clear of.
     */
    const bool by_portal =
        arrival->walk.enter > 0 && (arrival->walk.crossings > 0 || arrival->walk.cell->linked);
    if (by_portal) {
        return gap_admits((Gap){there.feet.z, ENDLESS_HEIGHT}, after.home, body->step, body->height) &&
               grid_is_open_at(&world->grid, vec3_add(there.feet, (Vec3){0, 0, body->height / 2}));
    }
    return obstacles_penetration(&after, &there) <=
           max_float(obstacles_penetration(before, body), OBSTACLE_SKIN);
}

static bool arrive(const World *world, const Obstacles *obstacles, const Body *body, Vec2 offset,
                   Arrival *arrival)
{
    GridWalk *walk = &arrival->walk;
    if (!walk_centre(world, body, offset, walk)) {
        return false;
    }
    const float rise = walk->transform.shift.z;
    arrival->feet = vec3_make(point_within(grid_walk_point(walk, 1), walk->pos), body->feet.z + rise);
    if (obstacles->shaped) {
        return fits_on_arrival(world, obstacles, body, offset, arrival);
    }
    const Gap room = obstacles_room(obstacles, body, offset);
    arrival->room = gap_overlap((Gap){room.floor + rise, room.ceiling + rise}, cell_gap(walk->cell, 0));
    return true;
}

/* Heights change along the axes only, so a body that a slope stops slides on along one of them. */
static bool find_arrival(const World *world, const Obstacles *obstacles, const Body *body, Vec2 *offset,
                         Arrival *arrival, Moved *moved)
{
    const Vec2 tries[] = {*offset, {offset->x, 0}, {0, offset->y}};
    for (int i = 0; i < (obstacles->shaped ? COUNT_OF(tries) : 1); i++) {
        *offset = slide(obstacles, body, tries[i], moved);
        if ((i == 0 || vec2_length(*offset) > 0) && arrive(world, obstacles, body, *offset, arrival)) {
            return true;
        }
        moved->hit_level = true;
    }
    return false;
}

/* Moves by a short offset, which becomes the one achieved in the new coordinates. Returns the room there. */
static Gap substep(World *world, Thing *thing, const Body *body, Vec2 *offset, Moved *moved)
{
    Obstacles obstacles;
    const float travel = vec2_length(*offset);
    obstacles_gather(&obstacles, world, body, travel);
    *offset = slowed_by_slope(&obstacles, body, *offset);
    Arrival arrival;
    if (travel == 0 || !find_arrival(world, &obstacles, body, offset, &arrival, moved)) {
        *offset = (Vec2){0, 0};
        return room_in_place(&obstacles, body);
    }
    if (arrival.walk.crossings > 0) {
        thing_cross(thing, &arrival.walk.transform);
        *offset = transform_direction(&arrival.walk.transform, *offset);
    }
    thing_move(world, thing, arrival.feet);
    return arrival.room;
}

/* Keeps a walking body on the stairs, and lifts one in the air over a lip. */
static void follow_floor(Thing *thing, Gap room, Locomotion locomotion, Moved *moved)
{
    const float rise = room.floor - thing->position.z;
    const bool walking = thing->grounded && thing->velocity.z <= 0 && locomotion != LOCOMOTION_FLYING;
    if (rise > 0 || (walking && rise >= -PLAYER_STEP_HEIGHT)) {
        thing->position.z = room.floor;
        moved->stepped += rise;
    }
}

static void rise_or_fall(Thing *thing, Gap room, float height, Locomotion locomotion, Moved *moved)
{
    const float before = thing->velocity.z;
    if (locomotion != LOCOMOTION_FLYING) {
        thing->velocity.z = max_float(before - GRAVITY * TICK_SECONDS, -FALL_SPEED_LIMIT);
    }
    /* The mean of the two speeds gives the exact parabola. */
    float z = thing->position.z + (before + thing->velocity.z) / 2 * TICK_SECONDS;
    if (z > room.ceiling - height) {
        z = room.ceiling - height;
        thing->velocity.z = min_float(thing->velocity.z, 0);
    }
    const bool on_floor = z <= room.floor;
    if (on_floor) {
        moved->landing_speed = thing->grounded ? 0 : -thing->velocity.z;
        thing->velocity.z = 0;
    }
    thing->position.z = on_floor ? room.floor : z;
    thing->grounded = on_floor;
}

Moved body_advance(World *world, Thing *thing, Locomotion locomotion)
{
    Moved moved = {0};
    const int steps = 1 + floor_int(vec2_length(vec3_xy(thing->velocity)) * TICK_SECONDS / LONGEST_SUBSTEP);
    const float seconds = TICK_SECONDS / (float)steps;
    Gap room = {0, 0};
    for (int step = 0; step < steps; step++) {
        const Body body = body_of(world, thing, locomotion);
        Vec2 offset = vec2_scale(vec3_xy(thing->velocity), seconds);
        room = substep(world, thing, &body, &offset, &moved);
        if (moved.hit_level || moved.hit_thing) {
            thing->velocity = vec3_make(vec2_scale(offset, 1 / seconds), thing->velocity.z);
        }
        moved.distance += vec2_length(offset);
        follow_floor(thing, room, locomotion, &moved);
    }
    rise_or_fall(thing, room, thing_height(world, thing), locomotion, &moved);
    moved.ceiling = room.ceiling;
    thing_mark_changed(world, thing);
    return moved;
}

void body_steer(Thing *thing, Vec2 wanted, float grip)
{
    const Vec2 now = vec3_xy(thing->velocity);
    Vec2 next = vec2_along(now, vec2_sub(wanted, now), grip);
    if (vec2_length(next) < REST_SPEED && vec2_length(wanted) < REST_SPEED) {
        next = (Vec2){0, 0};
    }
    thing->velocity = vec3_make(next, thing->velocity.z);
}

bool body_coast(World *world, Thing *thing)
{
    body_steer(thing, (Vec2){0, 0}, GROUND_GRIP);
    body_advance(world, thing, LOCOMOTION_FREE);
    return thing->grounded && thing->velocity.x == 0 && thing->velocity.y == 0;
}

void body_knock(World *world, Thing *thing, Vec2 direction, float distance)
{
    const float mass = world_kind(world, thing)->mass;
    if (mass <= 0 || thing_is_fixed(world, thing)) {
        return;
    }
    const float speed = distance / mass * GROUND_GRIP * TICKS_PER_SECOND;
    const Vec2 velocity = vec2_along(vec3_xy(thing->velocity), vec2_unit(direction), speed);
    const float limited = min_float(vec2_length(velocity), THROWN_SPEED_LIMIT);
    thing->velocity = vec3_make(vec2_scale(vec2_unit(velocity), limited), thing->velocity.z);
}

void body_nudge(World *world, Thing *thing, Vec2 offset)
{
    const Body body = body_of(world, thing, LOCOMOTION_FREE);
    Moved moved = {0};
    const Gap room = substep(world, thing, &body, &offset, &moved);
    thing->position.z = max_float(thing->position.z, room.floor);
}

Gap body_room(const World *world, const Thing *thing)
{
    Body body = body_of(world, thing, LOCOMOTION_FREE);
    body.solid = false;
    Obstacles obstacles;
    obstacles_gather(&obstacles, world, &body, 0);
    return room_in_place(&obstacles, &body);
}

bool body_fits(const World *world, const Body *body)
{
    Obstacles obstacles;
    obstacles_gather(&obstacles, world, body, 0);
    for (int i = 0; i < obstacles.count; i++) {
        Vec2 normal;
        const Obstacle *obstacle = &obstacles.items[i];
        if (obstacle->blocks &&
            obstacle_distance(obstacle, (Vec2){0, 0}, &normal) < body->radius - OBSTACLE_SKIN) {
            return false;
        }
    }
    return true;
}
