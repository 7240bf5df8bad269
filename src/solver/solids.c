#include "solids.h"

#include "gloamgate/map/player_metrics.h"

static void add_solid(Solids *solids, const Map *map, const Placement *thing)
{
    const float reach = placement_radius(thing, placement_kind(map, thing)) + PLAYER_RADIUS;
    const CellPos low = cell_pos_at(vec2_sub(thing->position, (Vec2){reach, reach}));
    const CellPos high = cell_pos_at(vec2_add(thing->position, (Vec2){reach, reach}));
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x; pos.x++) {
            if (grid_contains(&map->grid, pos)) {
                int *first = &solids->first[grid_index(&map->grid, pos)];
                ARRAY_PUSH(&solids->list, (Solid){thing, *first});
                *first = solids->list.count;
            }
        }
    }
}

void solids_make(Solids *solids, const Map *map, Difficulty difficulty)
{
    *solids = (Solids){.first = memory_make((size_t)grid_area(&map->grid), sizeof(int))};
    ARRAY_EACH(const Placement, thing, &map->things) {
        const ThingKind *kind = placement_kind(map, thing);
        const bool fixed = kind->role != ROLE_MONSTER && kind->role != ROLE_PLAYER;
        if (fixed && (kind->role == ROLE_SCENERY ? thing->scenery.solid : kind->solid) &&
            placement_is_on(thing, difficulty) && grid_contains(&map->grid, cell_pos_at(thing->position))) {
            add_solid(solids, map, thing);
        }
    }
}

void solids_free(Solids *solids)
{
    free(solids->first);
    ARRAY_FREE(&solids->list);
}
