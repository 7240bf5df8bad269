#include "route.h"

#include "gloamgate/map/ray.h"

enum {
    VIEW_TICKS = 10,
    IN_SIGHT_TICKS = 12,
    MONSTER_ACTION = 3,
    ATTACK_ACTION = 2,
    MISSILE_ACTION_LIMIT = 4
};
#define VIEW_DEPTH 12.0F
#define VIEW_FAN 30.0F
#define ACTION_ANGLE 40.0F /* to either side */

static int action_in_view(const World *world)
{
    const Thing *body = world_player_thing(world);
    int monsters = 0, missiles = 0;
    for (const Thing *thing = world->things; thing < world->things + world->thing_count; thing++) {
        const Vec2 line = vec3_xy(vec3_sub(thing->position, body->position));
        if (!thing->present || thing->dead || thing->hidden || vec2_length(line) > VIEW_DEPTH ||
            fabsf(angle_between(body->angle, vec2_angle(line))) > ACTION_ANGLE) {
            continue;
        }
        if (world_kind(world, thing)->role == ROLE_MISSILE) {
            missiles++;
        } else if (world->tick - thing->ai.seen_tick < IN_SIGHT_TICKS) {
            monsters += MONSTER_ACTION +
                        (thing->pose == POSE_WINDUP || thing->pose == POSE_ATTACK ? ATTACK_ACTION : 0);
        }
    }
    return monsters > 0 ? monsters + min_int(missiles, MISSILE_ACTION_LIMIT) : 0;
}

void route_note(Route *route, const Autoplay *run)
{
    const World *world = &run->world;
    const Thing *body = world_player_thing(world);
    if (world->tick == 1) {
        route->views.count = route->inputs.count = 0;
    }
    ARRAY_PUSH(&route->inputs, run->input);
    if (world->tick % VIEW_TICKS != 1 || !body->grounded) {
        return;
    }
    RouteView view = {.eye = world_player_eye(world),
                      .angle = body->angle,
                      .action = action_in_view(world),
                      .tick = world->tick};
    for (int line = -1; line <= 1; line++) {
        const Vec2 direction = vec2_from_angle(view.angle + VIEW_FAN * (float)line);
        view.openness +=
            sqrtf(ray_cast(&world->grid, RAY_SIGHT, view.eye, vec3_make(direction, 0), VIEW_DEPTH).reach);
    }
    ARRAY_PUSH(&route->views, view);
}

void route_free(Route *route)
{
    ARRAY_FREE(&route->views);
    ARRAY_FREE(&route->inputs);
}

static const RouteView *first_of(const Route *route, int stretch, int count)
{
    return &route->views.items[stretch * route->views.count / count];
}

const RouteView *route_widest_view(const Route *route, int stretch, int count)
{
    const RouteView *best = first_of(route, stretch, count);
    for (const RouteView *view = best; view < first_of(route, stretch + 1, count); view++) {
        best = view->openness > best->openness ? view : best;
    }
    return best;
}

const RouteView *route_telling_view(const Route *route, int stretch, int count)
{
    const RouteView *best = first_of(route, stretch, count);
    for (const RouteView *view = best; view < first_of(route, stretch + 1, count); view++) {
        best = view->action > best->action ? view : best;
    }
    return stretch % 2 == 1 && best->action > 0 ? best : route_widest_view(route, 3 * stretch + 1, 3 * count);
}
