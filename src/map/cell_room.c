#include "gloamgate/map/cell_room.h"

#include "gloamgate/map/player_metrics.h"

static Gap room_within(const Storey *storey, CellPos pos, Vec2 point, float radius)
{
    return (Gap){face_height(&storey->floor, pos, point),
                 face_lowest_within(&storey->ceiling, pos, point, radius)};
}

/* The inside zone has every solid that the outside has, so a body that touches it need look no further. */
static float distance_to_inside(const CellStyle *style, CellPos pos, Vec2 point)
{
    Vec2 normal;
    return style->outline.type == OUTLINE_NONE
               ? ENDLESS_RADIUS
               : outline_zone_distance(&style->outline, pos, true, point, &normal);
}

Gap storey_room(const Grid *grid, const Cell *cell, Spot spot, Vec2 point, float radius)
{
    if (!cell->shaped) {
        return cell_gap(cell, 0);
    }
    const CellStyle *style = grid_style(grid, cell);
    Storey storey = cell_storey(grid, cell, spot.storey);
    if (style->filling != FILLING_WALL && distance_to_inside(style, spot.pos, point) < radius) {
        Storeys inside;
        cell_storeys(grid, cell, true, &inside);
        storey = inside.items[spot.storey];
    }
    return room_within(&storey, spot.pos, point, radius);
}

Gap cell_room(const Grid *grid, CellPos pos, Vec3 feet, float radius, int *storey)
{
    const Cell *cell = grid_cell(grid, pos);
    const float stride = feet.z + PLAYER_STEP_HEIGHT;
    *storey = 0;
    if (!cell->shaped) {
        return cell->floor <= stride ? cell_gap(cell, 0) : NO_GAP;
    }
    const Vec2 point = vec3_xy(feet);
    const CellStyle *style = grid_style(grid, cell);
    Storeys storeys;
    cell_storeys(grid, cell, distance_to_inside(style, pos, point) < radius, &storeys);
    if (storeys.count == 0) {
        return NO_GAP;
    }
    const Storey *found = storeys_find(&storeys, pos, vec3_make(point, stride));
    const Gap gap = room_within(found, pos, point, radius);
    const Vec3 waist = vec3_make(point, max_float(feet.z, gap.floor) + PLAYER_HEIGHT / 2);
    *storey = found->number;
    const bool on_outline = fabsf(outline_distance(&style->outline, pos, point, NULL)) < radius;
    return gap.floor > stride || (on_outline && pane_blocks_at(grid, pos, BLOCKS_BODIES, waist)) ? NO_GAP
                                                                                                 : gap;
}
