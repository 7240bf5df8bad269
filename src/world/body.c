#include "body.h"

#include "things.h"

#include "gloamgate/map/grid_walk.h"
#include "gloamgate/map/player_metrics.h"

#define LONGEST_SUBSTEP 0.125F
#define FALL_SPEED_LIMIT 20.0F
#define REST_SPEED 0.02F
#define CONTACT_TOLERANCE 1e-5F
enum { CONTACT_PASSES = 4 };

/* A body that is already squeezed counts as no taller than its cell, so that it can still leave. */
static Body body_of(const World *world, const Thing *thing, Locomotion locomotion)
{
    const Cell *cell = grid_cell(&world->grid, thing_cell(thing));
    const bool is_player = thing == world_player_thing(world);
    return (Body){.thing = thing,
                  .feet = thing->position,
                  .radius = thing_radius(world, thing),
                  .height = min_float(thing_height(world, thing), cell->ceiling - cell->floor),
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
        offset = vec2_along(offset, way_out, depth);
    }
    return (Vec2){0, 0};
}

/* Follows the centre to its new place. However the shapes round it came out, it never enters a solid. */
static bool walk_centre(const World *world, const Body *body, Vec2 offset, GridWalk *walk)
{
    for (grid_walk_begin(walk, &world->grid, vec3_xy(body->feet), offset);;) {
        FixtureHit hit;
        if (fixture_blocks(&world->grid, walk->cell, BLOCKS_BODIES) && grid_walk_fixture(walk, &hit) &&
            hit.t > 0 && hit.t <= 1) {
            return false;
        }
        if (walk->leave > 1) {
            return true;
        }
        grid_walk_step(walk);
        if (walk->crossings > CROSSING_LIMIT ||
            gap_stops(cell_gap(walk->cell, walk->transform.shift.z), body)) {
            return false;
        }
    }
}

static Gap within_own_cell(const World *world, const Thing *thing, Gap room)
{
    const Cell *cell = grid_cell(&world->grid, thing_cell(thing));
    return gap_overlap(room, (Gap){cell->floor, cell->ceiling});
}

/* Moves by a short offset, which becomes the one achieved in the new coordinates. Returns the room there. */
static Gap substep(World *world, Thing *thing, const Body *body, Vec2 *offset, Moved *moved)
{
    Obstacles obstacles;
    const float travel = vec2_length(*offset);
    obstacles_gather(&obstacles, world, body, travel);
    GridWalk walk;
    if (travel > 0) {
        *offset = slide(&obstacles, body, *offset, moved);
    }
    if (travel == 0 || !walk_centre(world, body, *offset, &walk)) {
        moved->hit_level |= travel > 0;
        *offset = (Vec2){0, 0};
        return within_own_cell(world, thing, obstacles_room(&obstacles, body, *offset));
    }
    const Gap room = obstacles_room(&obstacles, body, *offset);
    const float rise = walk.transform.shift.z;
    if (walk.crossings > 0) {
        thing_cross(thing, &walk.transform);
        *offset = transform_direction(&walk.transform, *offset);
    }
    thing_move(world, thing,
               vec3_make(point_within(grid_walk_point(&walk, 1), walk.pos), body->feet.z + rise));
    return within_own_cell(world, thing, (Gap){room.floor + rise, room.ceiling + rise});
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
    return within_own_cell(world, thing, obstacles_room(&obstacles, &body, (Vec2){0, 0}));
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
