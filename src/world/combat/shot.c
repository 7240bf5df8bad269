#include "combat/shot.h"

#include "things.h"

#define STAND_OFF 0.06F /* cells short of a surface, so that what shows there is not cut by it */
#define FOREVER 1e30F

typedef struct Interval {
    float from, to;
} Interval;

static const Interval NEVER = {FOREVER, -FOREVER};

/* The t for which the ray is inside an upright cylinder. It is worked out from `start`, where the ray comes
 * into its cell, to keep the numbers small. */
static Interval cylinder_interval(const Ray *ray, Vec3 feet, float radius, float low, float high)
{
    const float start = ray->walk.enter;
    const Vec3 offset = vec3_sub(ray_point(ray, start), feet);
    const Vec2 direction = ray->walk.direction;
    const float a = vec2_dot(direction, direction);
    const float b = vec2_dot(vec3_xy(offset), direction);
    const float c = vec2_dot(vec3_xy(offset), vec3_xy(offset)) - radius * radius;
    if (a == 0 ? c > 0 : b * b < a * c) {
        return NEVER;
    }
    Interval span = {-FOREVER, FOREVER};
    if (a > 0) {
        const float root = sqrtf(b * b - a * c);
        span = (Interval){(-b - root) / a, (-b + root) / a};
    }
    if (ray->climb != 0) {
        const float at_low = (low - offset.z) / ray->climb;
        const float at_high = (high - offset.z) / ray->climb;
        span.from = max_float(span.from, min_float(at_low, at_high));
        span.to = min_float(span.to, max_float(at_low, at_high));
    } else if (offset.z < low || offset.z > high) {
        return NEVER;
    }
    return (Interval){span.from + start, span.to + start};
}

/* The first body that the ray meets within its current cell, wherever that body's centre is. */
static void find_body(const World *world, const Shot *shot, const Ray *ray, Impact *impact)
{
    const float enter = ray->walk.enter;
    const float half = vec2_length(ray->walk.direction) * (ray->reach - enter) / 2;
    const Vec2 middle = point_within(grid_walk_point(&ray->walk, (enter + ray->reach) / 2), ray->walk.pos);
    const float pad = shot->radius + shot->slack;
    Nearby nearby;
    nearby_begin(&nearby, world, vec3_make(middle, ray_point(ray, enter).z),
                 min_float(half, 0.5F) + THING_RADIUS_LIMIT + shot->radius);
    while (nearby_next(&nearby)) {
        if (!world_is_solid(world, nearby.thing)) {
            continue;
        }
        const Interval span =
            cylinder_interval(ray, nearby.at, thing_radius(world, nearby.thing) + shot->radius, -pad,
                              thing_height(world, nearby.thing) + pad);
        const float t = max_float(span.from, enter);
        const bool leaving_owner = thing_id_of(world, nearby.thing) == shot->owner && span.from <= enter;
        if (!leaving_owner && t <= min_float(span.to, ray->reach) && (!impact->thing || t < impact->t)) {
            impact->thing = nearby.thing;
            impact->t = t;
            impact->thing_direction = transform_direction(nearby_transform(&nearby), ray->walk.direction);
        }
    }
}

static void stop_at(Impact *impact, const Ray *ray, float t)
{
    const Vec3 point = ray_point(ray, t);
    impact->point = vec3_make(point_within(vec3_xy(point), ray->walk.pos), point.z);
    impact->direction = vec3_make(ray->walk.direction, ray->climb);
    impact->transform = ray->walk.transform;
    impact->crossings = ray->walk.crossings;
    impact->bounces = ray->bounces;
}

Impact shot_trace(const World *world, const Shot *shot)
{
    Impact impact = {.end = RAY_ARRIVED};
    Ray ray = ray_begin(&world->grid, shot->kind, shot->origin, shot->direction, shot->length);
    for (;; ray_step(&ray)) {
        if (ray.reach > ray.walk.enter && !shot->ignores_bodies) {
            find_body(world, shot, &ray, &impact);
        }
        if (impact.thing) {
            stop_at(&impact, &ray, impact.t);
            impact.normal = vec3_make(vec2_scale(vec2_unit(ray.walk.direction), -1), 0);
            return impact;
        }
        if (ray.end != RAY_GOING) {
            break;
        }
    }
    impact.end = ray.end;
    impact.t = ray.reach;
    impact.normal = ray.normal;
    if (ray.end != RAY_ARRIVED) {
        impact.surface = (SurfaceHit){ray_point(&ray, ray.reach), ray.walk.pos, ray.texture};
        const float short_of = max_float(ray.reach - STAND_OFF / vec3_length(shot->direction), 0);
        ray = ray_cast(&world->grid, shot->kind, shot->origin, shot->direction, short_of);
    }
    stop_at(&impact, &ray, ray.reach);
    return impact;
}
