#include "gloamgate/map/map_place.h"

#include <string.h>

static bool is_same_place(FileLocation a, FileLocation b)
{
    return a.line > 0 && a.line == b.line && a.column == b.column && a.file && b.file &&
           strcmp(a.file, b.file) == 0;
}

static MapPlace place_of_spot(const Grid *grid, Spot spot)
{
    const Storey storey = cell_storey(grid, grid_cell(grid, spot.pos), spot.storey);
    const Vec2 centre = cell_pos_centre(spot.pos);
    return (MapPlace){.spot = spot, .point = vec3_make(centre, face_height(&storey.floor, spot.pos, centre))};
}

bool map_place_find(const Map *map, FileLocation place, MapPlace *found)
{
    const Grid *grid = &map->grid;
    for (int i = 0; i < grid_area(grid); i++) {
        const CellPos pos = grid_pos(grid, i);
        if (is_same_place(map_cell_place(map, pos), place)) {
            *found = place_of_spot(grid, (Spot){pos, grid_style(grid, &grid->cells[i])->storey});
            return i > 0; /* what is about the whole level points at the grid's corner */
        }
    }
    ARRAY_EACH(const Placement, thing, &map->things) {
        if (is_same_place(thing->place, place)) {
            const float floor = grid_gap_at(grid, vec3_make(thing->position, -ENDLESS_HEIGHT)).floor;
            const Vec3 feet = vec3_make(thing->position, floor + thing->z);
            *found = (MapPlace){.spot = grid_spot_at(grid, feet), .point = feet, .thing = thing};
            return true;
        }
    }
    ARRAY_EACH(const Portal, portal, &map->portals) {
        if (is_same_place(portal->place, place)) {
            *found = place_of_spot(grid, (Spot){portal->a.pos, portal->a.storey});
            found->portal = portal;
            return true;
        }
    }
    return false;
}
