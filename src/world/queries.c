/* What a person sees or knows of the world, for a program that plays it. */
#include "combat/shot.h"
#include "things.h"

float world_thing_radius(const World *world, const Thing *thing)
{
    return thing_radius(world, thing);
}

float world_thing_height(const World *world, const Thing *thing)
{
    return thing_height(world, thing);
}

bool world_trigger_fired(const World *world, CellPos pos)
{
    return world->cache->flags[grid_index(&world->grid, pos)] & CELL_FLAG_TRIGGER_FIRED;
}

LineOfFire world_line_of_fire(const World *world, Vec3 direction, float length, float radius)
{
    const Impact impact = shot_trace(world, &(Shot){.origin = world_player_eye(world),
                                                    .direction = direction,
                                                    .length = length,
                                                    .kind = RAY_BULLET,
                                                    .radius = radius,
                                                    .owner = world->player.thing_id});
    return (LineOfFire){impact.thing ? thing_id_of(world, impact.thing) : NO_THING,
                        impact.t * vec3_length(direction)};
}
