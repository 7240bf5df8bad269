/* Where the lantern's portal may take the player: from beside any stone to beside any other that a spark may
 * meet. */
#include "bound/internal.h"

#include "gloamgate/map/spark.h"

static bool faces_stone(const Grid *grid, CellPos pos, Side side)
{
    return grid_style(grid, grid_cell(grid, cell_pos_step(pos, side)))->portal_stone;
}

void lantern_list_fronts(Bound *bound)
{
    const Grid *grid = &bound->map->grid;
    const int area = map_has_portal_stones(bound->map) ? grid_area(grid) : 0;
    for (int cell = 0; cell < area; cell++) {
        bool front = false;
        for (Side side = 0; side < SIDE_COUNT; side++) {
            front = front || faces_stone(grid, grid_pos(grid, cell), side);
        }
        if (front && !cell_is_wall(&grid->cells[cell])) {
            ARRAY_PUSH(&bound->stone_fronts, cell);
        }
    }
}

static bool may_be_sparked(Bound *bound, CellPos pos)
{
    const Heights heights = heights_of(bound, pos, bound->unlocks);
    bool seen = bound->coarse;
    for (Side side = 0; side < SIDE_COUNT && !seen; side++) {
        const Vec2 middle = vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
        const Vec2 half = side_is_east_or_west(side) ? (Vec2){0, 0.5F} : (Vec2){0.5F, 0};
        const bool sky = grid_style(&bound->map->grid, grid_cell(&bound->map->grid, pos))->sky;
        const BeamCast cast = {.bound = bound,
                               .box = {vec2_sub(middle, half), vec2_add(middle, half)},
                               .height = {heights.low_floor, sky ? ENDLESS_HEIGHT : heights.ceiling},
                               .climb = {-VIEW_SLOPE_LIMIT - SLACK, VIEW_SLOPE_LIMIT + SLACK},
                               .range = SPARK_RANGE,
                               .what = BLOCKS_BULLETS,
                               .path = BEAM_STRAIGHT,
                               .visit = harm_meets_shooter};
        seen = faces_stone(&bound->map->grid, pos, side) && beam_cast_from(&cast, pos);
    }
    return seen;
}

void lantern_open_ends(Bound *bound)
{
    const Grid *grid = &bound->map->grid;
    float height = -1; /* the most that the feet may be above the floor as they go in */
    ARRAY_EACH(const int, cell, &bound->stone_fronts) {
        const CellPos pos = grid_pos(grid, *cell);
        if (!(bound->marks[*cell] & MARK_SPARKED) && may_be_sparked(bound, pos)) {
            bound->marks[*cell] |= MARK_SPARKED;
            bound->sparked++;
            bound->changed = true;
        }
        if (bound->cells[*cell].entered) {
            height = max_float(height, reach_highest_feet(bound, *cell) -
                                           heights_of(bound, pos, bound->unlocks).low_floor);
        }
    }
    for (int i = 0; i < bound->stone_fronts.count && height > -1; i++) {
        const int cell = bound->stone_fronts.items[i];
        if (bound->marks[cell] & MARK_SPARKED) {
            reach_arrive(bound, cell, heights_of(bound, grid_pos(grid, cell), bound->unlocks).top + height);
        }
    }
}
