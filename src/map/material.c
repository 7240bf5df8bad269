#include "gloamgate/map/material.h"

/* A point counts as on a surface if it is this near. */
#define SURFACE_MARGIN 0.1F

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

Material material_at(const Map *map, const Grid *grid, Vec3 point, Vec3 normal)
{
    const Ray ray = ray_cast(grid, RAY_TOUCH, vec3_along(point, normal, SURFACE_MARGIN / 8),
                             vec3_scale(normal, -1), SURFACE_MARGIN);
    return map->catalogue.textures.items[ray_texture(&ray)].material;
}
