#include "things.h"

#include "gloamgate/map/placement_room.h"
#include "gloamgate/map/player_metrics.h"

/* Well above a float's grain at the far side of the largest map. */
#define CELL_MARGIN 0.0005F
/* A body that rests against a cell's edge does not overlap the cell. */
#define TOUCH_TOLERANCE 0.003F

const Placement *thing_placement(const World *world, const Thing *thing)
{
    const int thing_id = thing_id_of(world, thing);
    return thing_id < world->map->things.count ? &world->map->things.items[thing_id] : NULL;
}

static const Scenery *scenery_of(const World *world, const Thing *thing)
{
    const Placement *placement =
        world_kind(world, thing)->role == ROLE_SCENERY ? thing_placement(world, thing) : NULL;
    return placement ? &placement->scenery : NULL;
}

float thing_radius(const World *world, const Thing *thing)
{
    const Placement *placement = thing_placement(world, thing);
    const ThingKind *kind = world_kind(world, thing);
    if (thing == world_player_thing(world)) {
        return PLAYER_RADIUS;
    }
    return placement ? placement_radius(placement, kind) : kind->radius;
}

float thing_height(const World *world, const Thing *thing)
{
    const Placement *placement = thing_placement(world, thing);
    const ThingKind *kind = world_kind(world, thing);
    if (thing == world_player_thing(world)) {
        return PLAYER_HEIGHT;
    }
    return placement ? placement_height(placement, kind) : kind->height;
}

Vec3 thing_middle(const World *world, const Thing *thing)
{
    return vec3_add(thing->position, (Vec3){0, 0, thing_height(world, thing) / 2});
}

bool world_is_solid(const World *world, const Thing *thing)
{
    if (!thing->present || thing->hidden) {
        return false;
    }
    const Scenery *scenery = scenery_of(world, thing);
    const ThingKind *kind = world_kind(world, thing);
    return scenery ? scenery->solid : kind->solid && (!thing->dead || kind->becomes);
}

bool thing_is_fixed(const World *world, const Thing *thing)
{
    const Role role = world_kind(world, thing)->role;
    return thing_placement(world, thing) && role != ROLE_PLAYER && role != ROLE_MONSTER &&
           role != ROLE_MISSILE;
}

float thing_rest_height(const World *world, const Thing *thing)
{
    const Cell *cell = grid_cell(&world->grid, thing_cell(thing));
    return placement_bottom(world->map, thing_placement(world, thing), (Gap){cell->floor, cell->ceiling});
}

int world_first_in_cell(const World *world, CellPos pos)
{
    return grid_contains(&world->grid, pos) ? world_cell_cache(world, pos)->first_thing - 1 : NO_THING;
}

/* The last thing in its cell with a lower id, or NULL. Lists are kept in order of id, so they do not
 * depend on how things got there. */
static Thing *thing_before(World *world, const Thing *thing)
{
    Thing *before = NULL;
    const int own = thing_id_of(world, thing);
    for (int thing_id = world_first_in_cell(world, thing_cell(thing)); thing_id != NO_THING && thing_id < own;
         thing_id = before->next_in_cell) {
        before = &world->things[thing_id];
    }
    return before;
}

static void point_at(World *world, Thing *before, CellPos pos, int thing_id)
{
    if (before) {
        before->next_in_cell = thing_id;
    } else {
        world_cell_cache(world, pos)->first_thing = thing_id + 1;
    }
}

static void enter_cell(World *world, Thing *thing)
{
    Thing *before = thing_before(world, thing);
    thing->next_in_cell = before ? before->next_in_cell : world_first_in_cell(world, thing_cell(thing));
    point_at(world, before, thing_cell(thing), thing_id_of(world, thing));
}

static void leave_cell(World *world, const Thing *thing)
{
    point_at(world, thing_before(world, thing), thing_cell(thing), thing->next_in_cell);
}

void thing_forget_motion(Thing *thing)
{
    thing->previous = thing->position;
    thing->previous_angle = thing->angle;
    thing->crossed = TRANSFORM_IDENTITY;
    thing->through_portal = false;
}

void thing_link(World *world, Thing *thing)
{
    thing_forget_motion(thing);
    enter_cell(world, thing);
    thing_set_active(world, thing, thing->active);
    thing_mark_changed(world, thing);
}

Thing *thing_make(World *world, int thing_id, KindId kind, Vec3 position, float angle)
{
    Thing *thing = &world->things[thing_id];
    *thing = (Thing){.present = true,
                     .kind = kind,
                     .position = position,
                     .angle = angle_wrap(angle),
                     .lit = true,
                     .health = world->map->catalogue.things.items[kind].health,
                     .owner = NO_THING,
                     .pose_tick = world->tick,
                     .hurt_tick = LONG_AGO,
                     .ai = {.mode = AI_WAITING,
                            .target = world->player.thing_id,
                            .seen_tick = LONG_AGO,
                            .route_tick = LONG_AGO},
                     .listed = thing->listed};
    thing_link(world, thing);
    return thing;
}

Thing *thing_make_placed(World *world, int thing_id)
{
    const Placement *placement = &world->map->things.items[thing_id];
    Thing *thing =
        thing_make(world, thing_id, placement->kind, vec3_make(placement->position, 0), placement->angle);
    thing->position.z = thing_rest_height(world, thing);
    thing->grounded =
        placement->z == 0 || thing->position.z == grid_gap_at(&world->grid, thing->position).floor;
    thing->lit = thing_is_waylamp(world, thing) ? placement->burning : !placement->off;
    thing_forget_motion(thing);
    return thing;
}

Thing *thing_spawn(World *world, KindId kind, Vec3 position, float angle)
{
    int *thing_id = &world->cache->first_free;
    while (*thing_id < world->thing_count && world->things[*thing_id].present) {
        ++*thing_id;
    }
    if (*thing_id == world->thing_capacity || !grid_contains(&world->grid, cell_pos_at(vec3_xy(position)))) {
        return NULL;
    }
    world->thing_count = max_int(world->thing_count, *thing_id + 1);
    Thing *thing = thing_make(world, *thing_id, kind, position, angle);
    thing_set_active(world, thing, true);
    return thing;
}

void thing_remove(World *world, Thing *thing)
{
    leave_cell(world, thing);
    thing_set_active(world, thing, false);
    thing_mark_changed(world, thing);
    thing->present = false;
    if (!thing_placement(world, thing)) {
        world->cache->first_free = min_int(world->cache->first_free, thing_id_of(world, thing));
    }
}

void thing_replace(World *world, Thing *thing, const Thing *state)
{
    if (thing->present) {
        thing_remove(world, thing);
    }
    const bool listed = thing->listed;
    *thing = *state;
    thing->listed = listed;
    if (thing->present) {
        enter_cell(world, thing);
        thing_set_active(world, thing, thing->active);
    }
}

void thing_set_active(World *world, Thing *thing, bool active)
{
    const int thing_id = thing_id_of(world, thing);
    uint64_t *word = &world->cache->active[thing_id / THINGS_PER_WORD];
    const uint64_t bit = (uint64_t)1 << thing_id % THINGS_PER_WORD;
    *word = active ? *word | bit : *word & ~bit;
    thing->active = active;
}

void thing_set_pose(World *world, Thing *thing, Pose pose, int ticks)
{
    if (pose != thing->pose || ticks > 0) {
        thing->pose = pose;
        thing->pose_tick = world->tick;
        thing->pose_length = ticks;
        thing_mark_changed(world, thing);
    }
}

void thing_mark_changed(World *world, Thing *thing)
{
    if (!thing->listed) {
        thing->listed = true;
        ARRAY_PUSH(&world->changes.thing_ids, thing_id_of(world, thing));
    }
}

void thing_move(World *world, Thing *thing, Vec3 position)
{
    const bool changes_cell = !cell_pos_equal(thing_cell(thing), cell_pos_at(vec3_xy(position)));
    if (changes_cell) {
        leave_cell(world, thing);
    }
    thing->position = position;
    if (changes_cell) {
        enter_cell(world, thing);
    }
    thing_mark_changed(world, thing);
}

static Vec2 transform_spot(const PortalTransform *transform, Vec2 spot)
{
    return vec3_xy(transform_point(transform, vec3_make(spot, 0)));
}

void thing_cross(Thing *thing, const PortalTransform *transform)
{
    thing->velocity = vec3_make(transform_direction(transform, vec3_xy(thing->velocity)), thing->velocity.z);
    thing->angle = transform_angle(transform, thing->angle);
    thing->previous = transform_point(transform, thing->previous);
    thing->previous_angle = transform_angle(transform, thing->previous_angle);
    thing->crossed = transform_then(&thing->crossed, transform);
    thing->through_portal = true;

    AiState *ai = &thing->ai;
    if (ai->mode == AI_HUNTING) {
        ai->target_at = transform_point(transform, ai->target_at);
        ai->route_z += ai->has_route_z ? transform->shift.z : 0;
        ai->aim = transform_point(transform, ai->aim);
        ai->waypoint = transform_spot(transform, ai->waypoint);
        ai->next_waypoint = transform_spot(transform, ai->next_waypoint);
    }
}

static float within(float value, int cell)
{
    return floor_int(value) == cell
               ? value
               : clamp_float(value, (float)cell + CELL_MARGIN, (float)cell + 1 - CELL_MARGIN);
}

Vec2 point_within(Vec2 point, CellPos pos)
{
    return (Vec2){within(point.x, pos.x), within(point.y, pos.y)};
}

void nearby_begin(Nearby *nearby, const World *world, Vec3 centre, float reach)
{
    nearby->world = world;
    nearby->cell_count = grid_nearby(&world->grid, centre, reach, nearby->cells, NEARBY_CELL_LIMIT);
    nearby->cell = -1;
    nearby->next_thing = NO_THING;
}

bool nearby_next(Nearby *nearby)
{
    while (nearby->next_thing == NO_THING) {
        if (++nearby->cell >= nearby->cell_count) {
            return false;
        }
        nearby->next_thing = world_first_in_cell(nearby->world, nearby->cells[nearby->cell].pos);
    }
    nearby->thing = &nearby->world->things[nearby->next_thing];
    nearby->next_thing = nearby->thing->next_in_cell;
    nearby->at = nearby->thing->position;
    if (nearby->cells[nearby->cell].through_portal) {
        const PortalTransform back = transform_inverse(nearby_transform(nearby));
        nearby->at = transform_point(&back, nearby->at);
    }
    return true;
}

void nearby_begin_cell(Nearby *nearby, const World *world, CellPos pos)
{
    const Vec2 centre = cell_pos_centre(pos);
    nearby_begin(nearby, world, vec3_make(centre, fixture_gap(&world->grid, pos, centre).floor),
                 0.5F + THING_RADIUS_LIMIT);
}

bool nearby_next_over(Nearby *nearby, CellPos pos)
{
    while (nearby_next(nearby)) {
        const Vec2 offset = vec2_sub(vec3_xy(nearby->at), cell_pos_centre(pos));
        const Vec2 outside = {max_float(fabsf(offset.x) - 0.5F, 0), max_float(fabsf(offset.y) - 0.5F, 0)};
        if (nearby->cell == 0 ||
            vec2_length(outside) < thing_radius(nearby->world, nearby->thing) - TOUCH_TOLERANCE) {
            return true;
        }
    }
    return false;
}
