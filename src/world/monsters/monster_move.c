#include "monsters/monster_move.h"

#include "body.h"
#include "machinery/movers.h"
#include "monsters/route.h"
#include "monsters/senses.h"
#include "things.h"

#include "gloamgate/map/ray.h"

#define WAYPOINT_RADIUS 0.35F
#define PATROL_PACE 0.45F
#define CIRCLING_PACE 0.7F
#define BACKING_SHARE 0.6F /* of its chosen distance, within which it backs away */
#define STUCK_SHARE 0.4F   /* of its speed, below which it counts as held up */
#define ARMS_LENGTH 0.1F   /* it presses no closer than this to touching its target */
#define DOOR_REACH 0.6F
#define PATROL_LOOKAHEAD 0.2F
#define FLIGHT_CLEARANCE 0.1F
#define CLIMB_RATE 3.0F /* of the height still to gain, each second */
#define WALKING_SPEED 0.2F
enum {
    SHORTEST_SIDESTEP_TICKS = 25,
    LONGEST_SIDESTEP_TICKS = 70,
    DETOUR_TICKS = TICKS_PER_SECOND,
    JOSTLE_TICKS = 20
};

void monster_move_face(const World *world, Thing *monster, Vec2 direction)
{
    if (direction.x != 0 || direction.y != 0) {
        const float limit = world_kind(world, monster)->ai_params.turn_speed * TICK_SECONDS;
        monster->angle = angle_wrap(monster->angle +
                                    approach(0, angle_between(monster->angle, vec2_angle(direction)), limit));
    }
}

static bool keeps_to_route_z(const World *world, const Thing *monster)
{
    const AiState *ai = &monster->ai;
    return ai->has_route_z && route_is_known(world, monster) &&
           (!senses_sees_target(world, monster) || ai->detour_ticks > 0);
}

/* A flyer makes for its height above the target, but within what the cell ahead of it allows. */
static void hold_altitude(const World *world, Thing *monster, Vec2 heading)
{
    const ThingKind *kind = world_kind(world, monster);
    const float floor = grid_gap_at(&world->grid, monster->position).floor;
    const bool hunting = monster->ai.mode == AI_HUNTING && senses_sees_target(world, monster);
    float goal = max_float(hunting ? monster->ai.target_at.z : floor, floor) + kind->ai_params.hover;
    Neighbour cells[NEARBY_CELL_LIMIT];
    const int count = grid_nearby(&world->grid, monster->position, kind->radius + 2 * FLIGHT_CLEARANCE, cells,
                                  NEARBY_CELL_LIMIT);
    for (int i = 0; i < count; i++) {
        const CellPos pos = cells[i].pos;
        const Vec3 from = transform_point(&cells[i].transform, thing_middle(world, monster));
        const Vec2 offset = vec2_sub(cell_pos_centre(pos), vec3_xy(from));
        const Storey storey = grid_storey_at(&world->grid, pos, from);
        const Gap gap = storey_gap(&storey, pos, vec3_xy(from), cells[i].transform.shift.z);
        if (!cell_is_wall(grid_cell(&world->grid, pos)) && gap_fits(gap, kind->height) &&
            (i == 0 || vec2_dot(offset, transform_direction(&cells[i].transform, heading)) > 0)) {
            goal = min_float(goal, gap.ceiling - kind->height - FLIGHT_CLEARANCE);
            goal = max_float(goal, gap.floor + FLIGHT_CLEARANCE);
        }
    }
    goal = keeps_to_route_z(world, monster) ? monster->ai.route_z : goal;
    monster->velocity.z = clamp_float((goal - monster->position.z) * CLIMB_RATE, -kind->speed, kind->speed);
}

/* One that is reeling from a blow does not mind its stand point, so it can be knocked off a ledge. */
static Moved move(World *world, Thing *monster, Vec2 velocity)
{
    body_steer(monster, velocity, GROUND_GRIP);
    if (world_kind(world, monster)->ai_params.hover > 0) {
        hold_altitude(world, monster, velocity);
        return body_advance(world, monster, LOCOMOTION_FLYING);
    }
    if (vec3_dot(monster->velocity, monster->velocity) == 0 && monster->grounded &&
        monster->position.z == grid_gap_at(&world->grid, monster->position).floor) {
        thing_mark_changed(world, monster); /* it may have turned */
        return (Moved){0};
    }
    return body_advance(world, monster, monster->pose == POSE_PAIN ? LOCOMOTION_FREE : LOCOMOTION_CAREFUL);
}

void monster_move_stand(World *world, Thing *monster, Vec2 velocity)
{
    move(world, monster, velocity);
}

static Moved walk(World *world, Thing *monster, Vec2 velocity)
{
    thing_set_pose(world, monster, vec2_length(velocity) > WALKING_SPEED ? POSE_WALK : POSE_IDLE, 0);
    return move(world, monster, velocity);
}

/* True if there is a door ahead that will let it through. */
static bool open_door_ahead(World *world, const Thing *monster, Vec2 heading)
{
    const ThingKind *kind = world_kind(world, monster);
    const Ray ray = ray_cast(&world->grid, RAY_TOUCH, thing_middle(world, monster),
                             vec3_make(vec2_unit(heading), 0), kind->radius + DOOR_REACH);
    if (!cell_is_door(ray.walk.cell) || !route_may_open(world, kind, ray.walk.pos)) {
        return false;
    }
    if (!door_is_open(world, ray.walk.pos)) {
        door_send(world, ray.walk.pos, VERB_OPEN);
    }
    return true;
}

static void change_step(World *world, AiState *ai, float side)
{
    ai->sidestep = side * random_float(&world->random, 0.5F, 1);
    ai->sidestep_ticks = random_int(&world->random, SHORTEST_SIDESTEP_TICKS, LONGEST_SIDESTEP_TICKS);
}

static Vec2 along_route(Thing *monster)
{
    AiState *ai = &monster->ai;
    if (ai->has_route_z && fabsf(ai->route_z - monster->position.z) > FLIGHT_CLEARANCE) {
        /* It climbs or dives in the middle of its cell, clear of the slab. */
        return vec2_sub(cell_pos_centre(thing_cell(monster)), vec3_xy(monster->position));
    }
    if (vec2_length(vec2_sub(ai->waypoint, vec3_xy(monster->position))) < WAYPOINT_RADIUS) {
        ai->waypoint = ai->next_waypoint;
    }
    return vec2_unit(vec2_sub(ai->waypoint, vec3_xy(monster->position)));
}

/* Closes in on a zigzag, and then circles at its chosen distance. */
static Vec2 round_target(const World *world, const Thing *monster)
{
    const AiParams *ai_params = &world_kind(world, monster)->ai_params;
    const float distance = vec2_length(monster_to_target(monster));
    const Vec2 ahead = vec2_unit(monster_to_target(monster));
    const Vec2 aside = vec2_scale(vec2_right(ahead), monster->ai.sidestep);
    if (monster_is_in_position(world, monster)) {
        const float backing = distance < ai_params->keep_distance * BACKING_SHARE ? -1 : 0;
        return vec2_scale(vec2_unit(vec2_along(aside, ahead, backing)), CIRCLING_PACE);
    }
    const float touching =
        thing_radius(world, monster) + thing_radius(world, &world->things[monster->ai.target]);
    return distance < touching + ARMS_LENGTH ? (Vec2){0, 0}
                                             : vec2_unit(vec2_along(ahead, aside, ai_params->weave));
}

static void get_unstuck(const World *world, Thing *monster, const Moved *moved)
{
    AiState *ai = &monster->ai;
    if (moved->hit_level && !monster_is_in_position(world, monster)) {
        ai->detour_ticks = DETOUR_TICKS;
    }
    if (ai->sidestep_ticks < LONGEST_SIDESTEP_TICKS - JOSTLE_TICKS) {
        ai->sidestep = ai->sidestep > 0 ? -1 : 1;
        ai->sidestep_ticks = LONGEST_SIDESTEP_TICKS;
    }
}

void monster_move_hunt(World *world, Thing *monster)
{
    const ThingKind *kind = world_kind(world, monster);
    AiState *ai = &monster->ai;
    ai->detour_ticks = max_int(ai->detour_ticks - 1, 0);
    if (--ai->sidestep_ticks <= 0) {
        change_step(world, ai, random_chance(&world->random, 0.5F) ? 1 : -1);
    }
    const bool sees = senses_sees_target(world, monster);

    const bool on_route = ai->target == world->player.thing_id && route_is_known(world, monster) &&
                          (!sees || ai->detour_ticks > 0);
    Vec2 heading = on_route ? along_route(monster) : round_target(world, monster);
    if (ai->jostled) {
        heading = vec2_unit(vec2_along(heading, vec2_right(heading), ai->sidestep));
    }
    monster_move_face(world, monster,
                      (sees && !on_route) || kind->speed == 0 ? monster_to_target(monster) : heading);

    const Vec2 velocity = vec2_scale(heading, kind->speed);
    const Moved moved = walk(world, monster, velocity);
    const bool held_up = moved.distance < vec2_length(velocity) * TICK_SECONDS * STUCK_SHARE;
    ai->jostled = moved.hit_thing || (moved.hit_outline && held_up);
    if (moved.hit_level && open_door_ahead(world, monster, transform_direction(&monster->crossed, heading))) {
        return;
    }
    if ((moved.hit_level || moved.hit_thing) && held_up) {
        get_unstuck(world, monster, &moved);
    }
}

static bool way_is_open(const World *world, const Thing *monster, Vec2 heading)
{
    const Vec3 knee = vec3_add(monster->position, (Vec3){0, 0, thing_height(world, monster) / 2});
    return ray_cast(&world->grid, RAY_TOUCH, knee, vec3_make(heading, 0), 1 + PATROL_LOOKAHEAD).end ==
           RAY_ARRIVED;
}

void monster_move_patrol(World *world, Thing *monster)
{
    const ThingKind *kind = world_kind(world, monster);
    AiState *ai = &monster->ai;
    if (ai->turn_left != 0) {
        const float turn =
            approach(0, ai->turn_left, kind->ai_params.turn_speed * PATROL_PACE * TICK_SECONDS);
        monster->angle = angle_wrap(monster->angle + turn);
        ai->turn_left -= turn;
        walk(world, monster, (Vec2){0, 0});
        return;
    }
    const float speed = kind->speed * PATROL_PACE;
    const Moved moved = walk(world, monster, vec2_scale(vec2_from_angle(monster->angle), speed));
    const Vec2 heading = vec2_from_angle(monster->angle);
    if (moved.hit_thing || (moved.hit_level && !open_door_ahead(world, monster, heading))) {
        const Vec2 right = vec2_right(heading);
        ai->turn_left = way_is_open(world, monster, right)                   ? 90
                        : way_is_open(world, monster, vec2_scale(right, -1)) ? -90
                                                                             : 180;
    }
}
