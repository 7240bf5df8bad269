#include "emit.h"
#include "machinery/movers.h"
#include "machinery/region.h"
#include "things.h"

#define DOOR_SPEED 2.4F /* widths a second */
enum { DOOR_OPEN_TICKS = 4 * TICKS_PER_SECOND, DOOR_RETRY_TICKS = TICKS_PER_SECOND / 2 };

static bool is_on_its_storey(const World *world, CellPos door, const Nearby *nearby)
{
    const Vec3 middle = vec3_add(nearby->at, (Vec3){0, 0, thing_height(world, nearby->thing) / 2});
    return spot_has_features(&world->grid, (Spot){door, grid_storey_at(&world->grid, door, middle).number});
}

static bool is_obstructed(const World *world, const CellList *leaves)
{
    ARRAY_EACH(const CellPos, pos, leaves) {
        Nearby nearby;
        for (nearby_begin_cell(&nearby, world, *pos); nearby_next_over(&nearby, *pos);) {
            const Role role = world_kind(world, nearby.thing)->role;
            const bool holds = role == ROLE_PLAYER ||
                               (role == ROLE_MONSTER && thing_has_arrived(nearby.thing)) ||
                               (role == ROLE_PICKUP && !thing_is_fixed(world, nearby.thing));
            if (holds && is_on_its_storey(world, *pos, &nearby)) {
                return true;
            }
        }
    }
    return false;
}

static void slide_to(World *world, Mover *door, float goal)
{
    door->progress = approach(door->progress, goal, DOOR_SPEED * TICK_SECONDS);
    const CellList *leaves = region_find(world, REGION_DOOR, door->home);
    ARRAY_EACH(const CellPos, pos, leaves) {
        world_edit_cell(world, *pos)->slide = door->progress;
    }
}

/* A door that is bound for home but obstructed opens fully, and then tries again. */
static void try_to_close(World *world, Mover *door)
{
    if (is_obstructed(world, region_find(world, REGION_DOOR, door->home))) {
        door->wait_ticks = DOOR_RETRY_TICKS;
        if (door->progress < 1) {
            emit_cue(world, CUE_DOOR_OPEN, door->home);
        }
        return;
    }
    if (door->progress == 1) {
        emit_cue(world, CUE_DOOR_CLOSE, door->home);
    }
    slide_to(world, door, 0);
}

bool door_tick(World *world, Mover *door)
{
    if (!door->outward && door->wait_ticks == 0) {
        if (door->progress > 0) {
            try_to_close(world, door);
        }
        return door->progress > 0;
    }
    if (door->progress < 1) {
        slide_to(world, door, 1);
    } else if (door->wait_ticks > 0 && --door->wait_ticks == 0) {
        door->outward = false;
    }
    return true;
}

void door_send(World *world, CellPos pos, Verb verb)
{
    Mover *door = mover_engage(world, MOVER_DOOR, pos);
    door->outward = mover_obeys_outward(door, verb);
    door->wait_ticks = door->outward && !world_style(world, pos)->tag ? DOOR_OPEN_TICKS : 0;
    if (door->outward && door->progress < 1) {
        emit_cue(world, CUE_DOOR_OPEN, pos);
    }
}

bool door_is_open(const World *world, CellPos pos)
{
    const Mover *door = mover_find(world, MOVER_DOOR, pos);
    return door && (door->outward || door->wait_ticks > 0);
}
