/* The list of things: their ids, their measurements, which cell they are in and which are ticked. */
#ifndef GLOAMGATE_WORLD_THINGS_H
#define GLOAMGATE_WORLD_THINGS_H

#include "world_cache.h"

static inline int thing_id_of(const World *world, const Thing *thing)
{
    return (int)(thing - world->things);
}

static inline CellPos thing_cell(const Thing *thing)
{
    return cell_pos_at(vec3_xy(thing->position));
}

static inline bool thing_is_live_monster(const World *world, const Thing *thing)
{
    return thing->present && !thing->dead && thing_has_arrived(thing) &&
           world_kind(world, thing)->role == ROLE_MONSTER;
}

/* Only one that the map placed is. */
static inline bool thing_is_waylamp(const World *world, const Thing *thing)
{
    return thing_id_of(world, thing) < world->map->things.count &&
           placement_is_waylamp(world->map, &world->map->things.items[thing_id_of(world, thing)]);
}

static inline bool thing_pose_is_over(const World *world, const Thing *thing)
{
    return world->tick - thing->pose_tick >= thing->pose_length;
}

/* NULL for a spawned thing. */
const Placement *thing_placement(const World *world, const Thing *thing);

float thing_radius(const World *world, const Thing *thing);
float thing_height(const World *world, const Thing *thing);
Vec3 thing_middle(const World *world, const Thing *thing);

/* Whether it keeps the height above the floor, or below the ceiling, that the map gave it. The rest fall. */
bool thing_is_fixed(const World *world, const Thing *thing);
float thing_rest_height(const World *world, const Thing *thing);

/* Fills a thing id with a new thing at rest. */
Thing *thing_make(World *world, int thing_id, KindId kind, Vec3 position, float angle);

/* Fills the id of one of the map's things with that thing, where the map has it. */
Thing *thing_make_placed(World *world, int thing_id);

/* Makes an active thing in the lowest free id. NULL if there is none. */
Thing *thing_spawn(World *world, KindId kind, Vec3 position, float angle);

/* Enters a thing whose own members are all set into the world's indexes. */
void thing_link(World *world, Thing *thing);
void thing_remove(World *world, Thing *thing);

/* Makes it as `state` says, which may be a thing that is not present. */
void thing_replace(World *world, Thing *thing, const Thing *state);

void thing_set_active(World *world, Thing *thing, bool active);
void thing_set_pose(World *world, Thing *thing, Pose pose, int ticks);

/* Notes that its look has changed in this tick. */
void thing_mark_changed(World *world, Thing *thing);

/* `position` must be inside the grid. */
void thing_move(World *world, Thing *thing, Vec3 position);

/* Carries all but the position over to the far side of a portal or a mirror. */
void thing_cross(Thing *thing, const PortalTransform *transform);

/* Makes the present the `previous` of the next tick. */
void thing_forget_motion(Thing *thing);

/* The nearest point to `point` that counts as being in the cell. It only ever corrects rounding. */
Vec2 point_within(Vec2 point, CellPos pos);

enum { NEARBY_CELL_LIMIT = 32 }; /* enough for a reach of 1.5 */

/* Visits the things whose cells a square overlaps, through portals. The one in hand may be removed.
 *
 *     Nearby nearby;
 *     for (nearby_begin(&nearby, world, centre, reach); nearby_next(&nearby);) { ... }
 */
typedef struct Nearby {
    Thing *thing;
    Vec3 at; /* its position in the coordinates of the centre */

    const World *world;
    Neighbour cells[NEARBY_CELL_LIMIT];
    int cell_count, cell;
    int next_thing;
} Nearby;

void nearby_begin(Nearby *nearby, const World *world, Vec3 centre, float reach);
bool nearby_next(Nearby *nearby);

/* From the coordinates of the centre to those of the thing in hand. */
static inline const PortalTransform *nearby_transform(const Nearby *nearby)
{
    return &nearby->cells[nearby->cell].transform;
}

/* The same pair for the things that overlap one cell. */
void nearby_begin_cell(Nearby *nearby, const World *world, CellPos pos);
bool nearby_next_over(Nearby *nearby, CellPos pos);

#endif
