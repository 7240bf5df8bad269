#include "gloamgate/map/storeys.h"

/* Feet that rest on a floor may lie this far under it by rounding. */
#define FLOOR_TOLERANCE 0.002F

static void stack_storeys(const Cell *cell, const CellStyle *style, bool inside, Storeys *storeys)
{
    Storey *storey = storeys->items;
    storey->number = 0;
    storey->floor = (CellFace){cell->floor, style->floor_profile, style->floor, style->side};
    for (int i = 0; i < style->slab_count; i++) {
        const Slab *slab = &style->slabs[i];
        if (inside || !slab->cut) {
            storey->ceiling = (CellFace){slab->bottom, slab->bottom_profile, slab->ceiling, slab->side};
            storey->sky = false;
            storey++;
            storey->number = i + 1;
            storey->floor = (CellFace){slab->top, slab->top_profile, slab->floor, slab->side};
        }
    }
    storey->ceiling = (CellFace){cell->ceiling, style->ceiling_profile, style->ceiling, style->ceiling_side};
    storey->sky = style->sky;
    storeys->count = (int)(storey - storeys->items) + 1;
}

void cell_storeys(const Grid *grid, const Cell *cell, bool inside, Storeys *storeys)
{
    const CellStyle *style = grid_style(grid, cell);
    if (cell->shape == SHAPE_WALL || (inside && style->filling == FILLING_WALL)) {
        storeys->count = 0;
    } else {
        stack_storeys(cell, style, inside, storeys);
    }
}

void grid_storeys(const Grid *grid, CellPos pos, Vec2 point, Storeys *storeys)
{
    const Cell *cell = grid_cell(grid, pos);
    cell_storeys(grid, cell, cell->shaped && outline_contains(&grid_style(grid, cell)->outline, pos, point),
                 storeys);
}

const Storey *storeys_find(const Storeys *storeys, CellPos pos, Vec3 point)
{
    const Storey *storey = &storeys->items[storeys->count - 1];
    while (storey > storeys->items &&
           face_height(&storey->floor, pos, vec3_xy(point)) > point.z + FLOOR_TOLERANCE) {
        storey--;
    }
    return storey;
}

Storey cell_storey(const Grid *grid, const Cell *cell, int number)
{
    const CellStyle *style = grid_style(grid, cell);
    Storeys storeys;
    stack_storeys(cell, style, number > 0 && number <= style->slab_count && style->slabs[number - 1].cut,
                  &storeys);
    const Storey *storey = &storeys.items[storeys.count - 1];
    while (storey > storeys.items && storey->number > number) {
        storey--;
    }
    return *storey;
}

Storey grid_storey_at(const Grid *grid, CellPos pos, Vec3 point)
{
    Storeys storeys;
    grid_storeys(grid, pos, vec3_xy(point), &storeys);
    return storeys.count > 0 ? *storeys_find(&storeys, pos, point)
                             : cell_storey(grid, grid_cell(grid, pos), 0);
}

float grid_sill(const Grid *grid, CellPos pos, int storey, Side side)
{
    const Cell *cell = grid_cell(grid, pos);
    if (!cell->shaped) {
        return cell->floor;
    }
    const CellFace floor = cell_storey(grid, cell, storey).floor;
    return face_height(&floor, pos, vec2_along(cell_pos_centre(pos), side_direction(side), 0.5F));
}
