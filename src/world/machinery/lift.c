#include "body.h"
#include "emit.h"
#include "machinery/movers.h"
#include "machinery/region.h"
#include "things.h"

#define LONGEST_STRIDE 0.2F /* in a tick: less than a step, so that a rider never leaves the floor */
#define NUDGE 0.03F         /* in a tick, of a body that is caught on the edge */
#define RIDE_TOLERANCE 0.001F
enum { BOARDING_TICKS = TICKS_PER_SECOND / 3, PATIENCE_TICKS = TICKS_PER_SECOND };

/* The progress that one tick makes. */
static float stride(const World *world, const CellList *cells)
{
    const float reach =
        min_float(world_style(world, cells->items[0])->lift.speed * TICK_SECONDS, LONGEST_STRIDE);
    float travel = 0;
    ARRAY_EACH(const CellPos, pos, cells) {
        const Gap home = lift_gap(&world->map->grid, *pos, 0);
        const Gap far = lift_gap(&world->map->grid, *pos, 1);
        travel =
            max_float(travel, max_float(fabsf(far.floor - home.floor), fabsf(far.ceiling - home.ceiling)));
    }
    return travel > reach ? reach / travel : 1;
}

/* The lift's heights where they are nearest to a point, if it slopes. */
static Gap sloped_at(const World *world, CellPos pos, Gap gap, Vec3 point)
{
    const CellStyle *style = world_style(world, pos);
    return (Gap){gap.floor + profile_rise(style->floor_profile, pos, vec3_xy(point)),
                 gap.ceiling + profile_rise(style->ceiling_profile, pos, vec3_xy(point))};
}

static bool would_crush(const World *world, const Thing *thing, Gap next)
{
    const Gap room = body_room(world, thing);
    const float left = min_float(room.ceiling, next.ceiling) - max_float(room.floor, next.floor);
    return left < thing_height(world, thing) && left < room.ceiling - room.floor;
}

/* A body that is half on and half off is eased towards the middle of its own cell. */
static bool make_way(World *world, const CellList *cells, float progress)
{
    ARRAY_EACH(const CellPos, pos, cells) {
        const Gap next = lift_gap(&world->map->grid, *pos, progress);
        const Gap now = {grid_cell(&world->grid, *pos)->floor, grid_cell(&world->grid, *pos)->ceiling};
        if (next.floor <= now.floor && next.ceiling >= now.ceiling) {
            continue;
        }
        Nearby nearby;
        for (nearby_begin_cell(&nearby, world, *pos); nearby_next_over(&nearby, *pos);) {
            Thing *thing = nearby.thing;
            const float rise = nearby_transform(&nearby)->shift.z;
            const Gap there = sloped_at(world, *pos, next, nearby.at);
            if (world_is_solid(world, thing) && !thing_is_fixed(world, thing) &&
                would_crush(world, thing, (Gap){there.floor + rise, there.ceiling + rise})) {
                const Vec2 inward = vec2_sub(cell_pos_centre(thing_cell(thing)), vec3_xy(thing->position));
                body_nudge(world, thing,
                           vec2_scale(vec2_unit(inward), min_float(NUDGE, vec2_length(inward))));
                return false;
            }
        }
    }
    return true;
}

/* Keeps a thing between the floor and the ceiling that it has once a cell under it has moved. */
static void carry(World *world, Thing *thing, Gap moved, float old_floor)
{
    const Role role = world_kind(world, thing)->role;
    if (thing_is_fixed(world, thing)) {
        thing->position.z = thing_rest_height(world, thing);
    } else if (role != ROLE_MISSILE) {
        const bool riding = thing->grounded && fabsf(thing->position.z - old_floor) < RIDE_TOLERANCE;
        if (thing->position.z >= old_floor - RIDE_TOLERANCE) {
            const float under_ceiling =
                min_float(thing->position.z, moved.ceiling - thing_height(world, thing));
            thing->position.z = max_float(under_ceiling, moved.floor);
        }
        const float floor = body_room(world, thing).floor;
        thing->position.z = riding ? floor : max_float(thing->position.z, floor);
    }
    thing_mark_changed(world, thing);
}

static void move_cell(World *world, CellPos pos, Gap gap)
{
    Cell *cell = world_edit_cell(world, pos);
    const Gap old = {cell->floor, cell->ceiling};
    cell->floor = gap.floor;
    cell->ceiling = gap.ceiling;
    Nearby nearby;
    for (nearby_begin_cell(&nearby, world, pos); nearby_next_over(&nearby, pos);) {
        /* A portal keeps heights above the floor, so nothing moves for what stands beyond one. */
        if (!nearby.cells[nearby.cell].through_portal) {
            carry(world, nearby.thing, sloped_at(world, pos, gap, nearby.at),
                  sloped_at(world, pos, old, nearby.at).floor);
        }
    }
}

static void arrive(World *world, Mover *lift, const LiftSpec *spec)
{
    emit_cue(world, CUE_LIFT_STOP, lift->home);
    if (spec->start != LIFT_ON_TAG) {
        lift->wait_ticks = ticks_of(spec->wait_seconds);
        lift->outward = !lift->outward && spec->start == LIFT_ALWAYS;
    }
}

bool lift_tick(World *world, Mover *lift)
{
    const LiftSpec *spec = &world_style(world, lift->home)->lift;
    const float goal = lift->outward ? 1 : 0;
    if (lift->wait_ticks > 0) {
        lift->wait_ticks--;
        return true;
    }
    if (lift->progress == goal) {
        lift->outward |= spec->start == LIFT_ALWAYS;
        return lift->outward;
    }
    const CellList *cells = region_find(world, REGION_LIFT, lift->home);
    const float progress = approach(lift->progress, goal, stride(world, cells));
    if (!make_way(world, cells, progress)) {
        lift->held_ticks = min_int(lift->held_ticks + 1, PATIENCE_TICKS);
        if (lift->held_ticks == PATIENCE_TICKS && spec->start != LIFT_ON_TAG) {
            lift->outward = !lift->outward;
            lift->held_ticks = 0;
        }
        return true;
    }
    if (lift->progress == 1 - goal) {
        emit_cue(world, CUE_LIFT_START, lift->home);
    }
    lift->held_ticks = 0;
    lift->progress = progress;
    ARRAY_EACH(const CellPos, pos, cells) {
        move_cell(world, *pos, lift_gap(&world->map->grid, *pos, progress));
    }
    if (progress == goal) {
        arrive(world, lift, spec);
    }
    return true;
}

void lift_send(World *world, CellPos pos, Verb verb)
{
    Mover *lift = mover_engage(world, MOVER_LIFT, pos);
    const bool outward = mover_obeys_outward(lift, verb);
    /* One that comes back by itself and is waiting at the far end is already there. */
    if (!outward || lift->progress < 1 || world_style(world, pos)->lift.start == LIFT_ON_TAG) {
        lift->outward = outward;
        lift->wait_ticks = 0;
    }
}

void lift_call(World *world, CellPos pos)
{
    if (!mover_find(world, MOVER_LIFT, pos)) {
        Mover *lift = mover_engage(world, MOVER_LIFT, pos);
        lift->outward = true;
        lift->wait_ticks = BOARDING_TICKS;
    }
}
