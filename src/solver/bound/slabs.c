/* What the slabs, slopes and arches of a cell rule out. */
#include "bound/internal.h"

float slabs_support(const Bound *bound, CellPos pos, Heights heights, float feet)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    float support = heights.high_floor;
    for (int number = 1; number < cell_storey_count(grid, cell); number++) {
        const CellFace floor = cell_storey(grid, cell, number).floor;
        if (face_lowest(&floor) <= feet + LEDGE_LIP &&
            has_head_room(bound, face_lowest(&floor), heights.ceiling)) {
            support = max_float(support, face_highest(&floor));
        }
    }
    return support;
}

/* Whether a storey of either zone, other than `excluded`, has room for feet that come from `from`. With a
 * `side` other than SIDE_COUNT, only the floor along that edge counts. */
static bool has_storey(const Bound *bound, CellPos pos, Side side, Heights from, float feet, int excluded)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const Vec2 middle = vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
    const Vec2 half = side == SIDE_COUNT ? (Vec2){1, 1} : vec2_right(side_direction(side));
    bool found = grid_style(grid, cell)->lift.start != LIFT_NONE;
    for (int inside = 0; inside <= 1 && !found; inside++) {
        Storeys storeys;
        cell_storeys(grid, cell, inside, &storeys);
        for (int i = 0; i < storeys.count && !found; i++) {
            const Storey *storey = &storeys.items[i];
            const float floor = min_float(face_height(&storey->floor, pos, vec2_add(middle, half)),
                                          face_height(&storey->floor, pos, vec2_sub(middle, half)));
            found = storey->number != excluded && floor <= feet + LEDGE_LIP &&
                    has_head_room(bound, max_float(floor, from.low_floor),
                                  min_float(face_highest(&storey->ceiling), from.ceiling));
        }
    }
    return found;
}

bool slabs_admit(const Bound *bound, CellPos pos, Side side, Heights from, float feet)
{
    return has_storey(bound, pos, side, from, feet, EVERY_STOREY);
}

bool slabs_bypass_panel(const Bound *bound, CellPos pos, float feet)
{
    const Grid *grid = &bound->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const Heights anywhere = {.low_floor = -ENDLESS_HEIGHT, .ceiling = ENDLESS_HEIGHT};
    return cell_storey_count(grid, cell) > 1 &&
           has_storey(bound, pos, SIDE_COUNT, anywhere, feet, grid_style(grid, cell)->storey);
}

float slabs_lowest_floor(const Bound *bound, Spot spot)
{
    const Grid *grid = &bound->map->grid;
    const Storey storey = cell_storey(grid, grid_cell(grid, spot.pos), spot.storey);
    return storey.number > 0 ? face_lowest(&storey.floor) : -ENDLESS_HEIGHT;
}
