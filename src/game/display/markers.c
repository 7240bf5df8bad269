#include "markers.h"

enum { MARKER_LIMIT = 2048 };

static void mark_things_in(Markers *markers, const World *world, CellPos pos, bool landmarks_only)
{
    for (int thing_id = world_first_in_cell(world, pos); thing_id != NO_THING;
         thing_id = world->things[thing_id].next_in_cell) {
        const Thing *thing = &world->things[thing_id];
        const ThingKind *kind = world_kind(world, thing);
        const bool key = kind->role == ROLE_PICKUP && kind->gives.key;
        const bool hostile = (kind->role == ROLE_MONSTER || kind->role == ROLE_MISSILE) && !thing->dead;
        const MarkerKind mark = key                ? MARKER_KEY
                                : kind->lit_by_use ? (thing->lit ? MARKER_LIT_LAMP : MARKER_UNLIT_LAMP)
                                : hostile          ? MARKER_MONSTER
                                : kind->role == ROLE_PICKUP ? MARKER_PICKUP
                                                            : MARKER_PROP;
        if ((key || kind->lit_by_use || !landmarks_only) && !thing->hidden && kind->role != ROLE_LIGHT &&
            kind->role != ROLE_PLAYER && markers->count < MARKER_LIMIT) {
            ARRAY_PUSH(markers, (Marker){mark, kind->gives.key, vec3_xy(thing->position),
                                         grid_spot_at(&world->grid, thing->position).storey});
        }
    }
}

void markers_gather(Markers *markers, MapView *map_view, const World *world, bool landmarks_only)
{
    ARRAY_RESERVE(markers, MARKER_LIMIT);
    markers->count = 0;
    CellPos first, last;
    map_view_extent(map_view, &first, &last);
    for (CellPos pos = first; pos.y <= last.y; pos.y++) {
        for (pos.x = first.x; pos.x <= last.x; pos.x++) {
            mark_things_in(markers, world, pos, landmarks_only);
        }
    }
    map_view->marks = markers->items;
    map_view->mark_count = markers->count;
}
