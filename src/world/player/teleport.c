#include "body.h"
#include "player/player.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"

static bool is_free(const World *world, Vec3 feet)
{
    const Body body = {.thing = world_player_thing(world),
                       .feet = feet,
                       .radius = PLAYER_RADIUS,
                       .height = PLAYER_HEIGHT,
                       .step = HEIGHT_TOLERANCE,
                       .solid = true};
    return grid_contains(&world->grid, cell_pos_at(vec3_xy(feet))) && body_fits(world, &body);
}

static Vec3 on_floor(const World *world, Vec3 point)
{
    return vec3_make(vec3_xy(point), grid_gap_at(&world->grid, point).floor);
}

/* Tries the middles of cells in ever larger squares, until no nearer one can be left. */
static Vec3 nearest_free(const World *world, Vec3 feet)
{
    const Vec2 spot = vec3_xy(feet);
    const CellPos middle = cell_pos_at(spot);
    Vec3 best = world_player_thing(world)->position;
    float best_distance = (float)(world->grid.width + world->grid.height);
    for (int ring = 0; (float)ring - 1 < best_distance; ring++) {
        for (int y = -ring; y <= ring; y++) {
            for (int x = -ring; x <= ring; x += abs(y) == ring ? 1 : 2 * ring) {
                const Vec2 centre = cell_pos_centre((CellPos){middle.x + x, middle.y + y});
                const float distance = vec2_length(vec2_sub(centre, spot));
                const Vec3 place = on_floor(world, vec3_make(centre, feet.z));
                if (distance < best_distance && is_free(world, place)) {
                    best = place;
                    best_distance = distance;
                }
            }
        }
    }
    return best;
}

void world_set_view(World *world, float angle, float slope)
{
    Thing *thing = &world->things[world->player.thing_id];
    thing->angle = angle_wrap(angle);
    world->player.slope = clamp_float(slope, -VIEW_SLOPE_LIMIT, VIEW_SLOPE_LIMIT);
    thing_forget_motion(thing);
    player_forget_motion(&world->player);
}

void world_place_player(World *world, Vec3 feet, float angle, float slope)
{
    Thing *thing = &world->things[world->player.thing_id];
    const Vec2 spot = {clamp_float(feet.x, 0, (float)world->grid.width),
                       clamp_float(feet.y, 0, (float)world->grid.height)};
    feet = vec3_make(spot, feet.z);
    if (!is_free(world, feet)) {
        feet = is_free(world, on_floor(world, feet)) ? on_floor(world, feet) : nearest_free(world, feet);
    }
    thing_move(world, thing, feet);
    thing->velocity = (Vec3){0, 0, 0};
    world_set_view(world, angle, slope);
}
