#include "gloamgate/map/material.h"

const char *const material_names[MATERIAL_COUNT + 1] = {"stone", "wood", "metal", "water",
                                                        "glass", "soft", NULL};

TextureId ray_texture(const Ray *ray)
{
    const Cell *cell = ray->walk.cell;
    const CellStyle *style = grid_style(ray->walk.grid, cell);
    if (ray->end == RAY_HIT_FLOOR || ray->end == RAY_HIT_CEILING) {
        return ray->end == RAY_HIT_FLOOR ? style->floor : style->ceiling;
    }
    if (ray->end != RAY_HIT_FACE) {
        return 0;
    }
    if (cell_is_filled(cell)) {
        return grid_skin(ray->walk.grid, cell)->wall[side_opposite(ray->heading)];
    }
    const float z = ray_point(ray, ray->reach).z;
    return z < cell->floor ? style->side : z > cell->ceiling ? style->ceiling_side : style->panel;
}
