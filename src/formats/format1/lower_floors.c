/* An outline with no wall, window or slab is the edge of a raised floor. Outside it lies the floor of the
 * neighbours. */
#include "shapes.h"

enum { EDGE_SAMPLES = 9 };

bool outline_open_point(const CellSpec *spec, CellPos pos, Side side, Vec2 *point)
{
    const Outline outline = shape_spec_outline(&spec->shapes);
    const Vec2 middle = vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F);
    float furthest = 0;
    for (int i = 0; i < EDGE_SAMPLES; i++) {
        const float along = 0.998F * ((float)i / (EDGE_SAMPLES - 1) - 0.5F);
        const Vec2 sample = vec2_along(middle, side_direction(side_turn(side, 1)), along);
        const float distance = outline_distance(&outline, pos, sample, NULL);
        *point = distance > furthest ? sample : *point;
        furthest = max_float(furthest, distance);
    }
    return furthest > 0;
}

/* What lies beyond an edge of the outside zone, as far as is known yet. */
static LowerFloor floor_beyond(const Reader *reader, const LowerFloor *floors, CellPos pos, Side side)
{
    const Grid *grid = &reader->map->grid;
    const CellPos beyond = cell_pos_step(pos, side);
    const CellSpec *spec = spec_at(reader, beyond);
    Vec2 point = {0, 0};
    if (cell_spec_is_solid(spec, beyond) || !outline_open_point(spec_at(reader, pos), pos, side, &point)) {
        return (LowerFloor){0};
    }
    const Outline outline = shape_spec_outline(&spec->shapes);
    if (cell_spec_is_raised(spec) && !outline_contains(&outline, beyond, point)) {
        return floors[grid_index(grid, beyond)];
    }
    const Cell *cell = grid_cell(grid, beyond);
    const HeightProfile *slope = spec->shapes.floor_slope;
    return (LowerFloor){cell->style, cell->floor + (slope ? slope->lowest : 0)};
}

/* Takes the lowest floor beside the cell, if that is lower than its own. */
static bool settle(const Reader *reader, LowerFloor *floors, CellPos pos)
{
    const Grid *grid = &reader->map->grid;
    if (!cell_spec_is_raised(spec_at(reader, pos)) || floors[grid_index(grid, pos)].style) {
        return false;
    }
    LowerFloor lowest = {0, grid_cell(grid, pos)->floor};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const LowerFloor floor = floor_beyond(reader, floors, pos, side);
        lowest = floor.style && floor.height < lowest.height ? floor : lowest;
    }
    floors[grid_index(grid, pos)] = lowest;
    return lowest.style != 0;
}

LowerFloor *lower_floors_find(const Reader *reader)
{
    const Grid *grid = &reader->map->grid;
    LowerFloor *floors = NULL;
    ARRAY(CellPos) settled = {0};
    for (int index = 0; index < grid_area(grid); index++) {
        const CellPos pos = grid_pos(grid, index);
        if (cell_spec_is_raised(spec_at(reader, pos))) {
            floors = floors ? floors : memory_make((size_t)grid_area(grid), sizeof *floors);
            if (settle(reader, floors, pos)) {
                ARRAY_PUSH(&settled, pos);
            }
        }
    }
    /* Cells of a ring pass it on to those that touch no other floor. */
    for (int i = 0; i < settled.count; i++) {
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(settled.items[i], side);
            if (settle(reader, floors, next)) {
                ARRAY_PUSH(&settled, next);
            }
        }
    }
    ARRAY_FREE(&settled);
    return floors;
}
