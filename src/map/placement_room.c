#include "gloamgate/map/placement_room.h"

Vec3 placement_point(const Map *map, const Placement *thing)
{
    const Gap ground = grid_gap_at(&map->grid, vec3_make(thing->position, -ENDLESS_HEIGHT));
    return vec3_make(thing->position, ground.floor + thing->z);
}

float placement_hover(const Map *map, const Placement *thing)
{
    const Vec3 point = placement_point(map, thing);
    if (grid_spot_at(&map->grid, point).storey == 0) {
        return thing->z;
    }
    const float hover = point.z - grid_gap_at(&map->grid, point).floor;
    return hover < HEIGHT_TOLERANCE ? 0 : hover;
}

Gap placement_gap(const Map *map, const Placement *thing, Gap heights)
{
    const Grid *grid = &map->grid;
    const CellPos pos = cell_pos_at(thing->position);
    const Cell *cell = grid_cell(grid, pos);
    if (!cell->shaped) {
        return heights;
    }
    const Storey storey = grid_storey_at(grid, pos, placement_point(map, thing));
    const Gap gap = storey_gap(&storey, pos, thing->position, 0);
    return (Gap){gap.floor + (storey.number == 0 ? heights.floor - cell->floor : 0),
                 gap.ceiling +
                     (storey.ceiling.height == cell->ceiling ? heights.ceiling - cell->ceiling : 0)};
}

float placement_bottom(const Map *map, const Placement *thing, Gap heights)
{
    const ThingKind *kind = placement_kind(map, thing);
    const Gap gap = placement_gap(map, thing, heights);
    const float hover = placement_hover(map, thing);
    return kind->hangs && hover == 0 ? max_float(gap.ceiling - placement_height(thing, kind), gap.floor)
                                     : gap.floor + hover;
}
