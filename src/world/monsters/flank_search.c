#include "monsters/flank_search.h"

#include "body.h"
#include "temporary_portals.h"
#include "things.h"

#include "gloamgate/map/grid_walk.h"

#define ENTRANCE_RANGE 4.5F
#define NEAREST_EXIT 2.0F
#define FARTHEST_EXIT 8.0F
#define LEAST_FLANK_ANGLE 25.0F
#define BEST_FLANK_ANGLE 30.0F /* from the way that the player faces, so that it is in view */
#define DEGREES_PER_CELL 3.0F  /* a nearer exit is worth this much of a worse angle */
#define WALL_CLEARANCE 0.02F
enum { FAN_LINES = 32 };

bool edge_is_mirror(const World *world, PortalEnd edge)
{
    const Cell *wall = grid_cell(&world->grid, cell_pos_step(edge.pos, edge.side));
    return cell_is_wall(wall) && grid_skin(&world->grid, wall)->mirror &&
           !grid_link(&world->grid, edge.pos, 0, edge.side);
}

Vec3 edge_stand_point(const World *world, const Thing *monster, PortalEnd edge)
{
    const float offset = max_float(0.5F - thing_radius(world, monster) - WALL_CLEARANCE, 0);
    return vec3_make(vec2_along(cell_pos_centre(edge.pos), side_direction(edge.side), offset),
                     grid_cell(&world->grid, edge.pos)->floor);
}

bool monster_fits_at(const World *world, const Thing *monster, Vec3 feet)
{
    return body_fits(world, &(Body){.thing = monster,
                                    .feet = feet,
                                    .radius = thing_radius(world, monster),
                                    .height = thing_height(world, monster),
                                    .step = PLAYER_STEP_HEIGHT,
                                    .solid = true});
}

/* How far the line runs to a wall that the monster can use, or 0 if it meets anything else first. */
static float distance_to_wall(const World *world, const Thing *monster, Flank flank, Vec2 from, float angle,
                              PortalEnd *edge)
{
    GridWalk walk;
    grid_walk_begin(&walk, &world->grid, from, vec2_from_angle(angle));
    Gap last = cell_gap(walk.cell, 0);
    while (
        walk.leave < FARTHEST_EXIT && cell_is_empty(walk.cell) && !cell_hurts(&world->grid, walk.cell) &&
        gap_is_level_with(last, cell_gap(walk.cell, 0), PLAYER_STEP_HEIGHT, thing_height(world, monster))) {
        last = cell_gap(walk.cell, 0);
        *edge = (PortalEnd){.pos = walk.pos, .side = walk.leaving};
        grid_walk_step(&walk);
        if (walk.crossings > 0) {
            break;
        }
        if (cell_is_wall(walk.cell)) {
            const bool suits =
                flank == FLANK_MIRROR ? edge_is_mirror(world, *edge) : temporary_portal_fits(world, *edge);
            return suits && monster_fits_at(world, monster, edge_stand_point(world, monster, *edge))
                       ? walk.enter
                       : 0;
        }
    }
    return 0;
}

static float fan_angle(int line)
{
    return 360 * (float)line / FAN_LINES;
}

bool flank_find_entrance(const World *world, const Thing *monster, Flank flank, PortalEnd *edge)
{
    float nearest = ENTRANCE_RANGE;
    for (int line = 0; line < FAN_LINES; line++) {
        PortalEnd found;
        const float distance =
            distance_to_wall(world, monster, flank, vec3_xy(monster->position), fan_angle(line), &found);
        if (distance > 0 && distance < nearest) {
            nearest = distance;
            *edge = found;
        }
    }
    return nearest < ENTRANCE_RANGE;
}

bool flank_find_exit(const World *world, const Thing *monster, Flank flank, PortalEnd *edge)
{
    const Vec2 player = vec3_xy(world_player_thing(world)->position);
    const float bearing = vec2_angle(vec2_sub(vec3_xy(monster->position), player));
    float least_cost = INFINITY;
    for (int line = 0; line < FAN_LINES; line++) {
        PortalEnd found;
        const float aside = fabsf(angle_between(bearing, fan_angle(line)));
        const float distance = distance_to_wall(world, monster, flank, player, fan_angle(line), &found);
        const float from_view = fabsf(angle_between(world_player_thing(world)->angle, fan_angle(line)));
        const float cost = fabsf(from_view - BEST_FLANK_ANGLE) + distance * DEGREES_PER_CELL;
        if (aside >= LEAST_FLANK_ANGLE && distance >= NEAREST_EXIT && cost < least_cost) {
            least_cost = cost;
            *edge = found;
        }
    }
    return least_cost < INFINITY;
}
