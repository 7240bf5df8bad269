#include "gloamgate/map/spark.h"

static bool is_whole_storey(const Grid *grid, PortalEnd end)
{
    const Cell *cell = grid_cell(grid, end.pos);
    const CellStyle *style = grid_style(grid, cell);
    if (cell_is_filled(cell) || cell_has_panel(cell) || style->outline.type != OUTLINE_NONE ||
        style->lift.start != LIFT_NONE || end.storey >= cell_storey_count(grid, cell)) {
        return false;
    }
    const Storey storey = cell_storey(grid, cell, end.storey);
    return face_highest(&storey.ceiling) > face_lowest(&storey.floor);
}

bool spark_takes(const Map *map, const Grid *grid, PortalEnd end)
{
    const Cell *stone = grid_cell(&map->grid, cell_pos_step(end.pos, end.side));
    return cell_is_wall(stone) && grid_style(grid, stone)->portal_stone && is_whole_storey(&map->grid, end) &&
           is_whole_storey(grid, end) && !(grid_cell(&map->grid, end.pos)->linked >> end.side & 1);
}

Spark spark_cast(const Map *map, const Grid *grid, Vec3 eye, Vec3 direction)
{
    Spark spark = {.ray = ray_begin(grid, RAY_BULLET, eye, direction, SPARK_RANGE)};
    Ray *ray = &spark.ray;
    while (ray->end == RAY_GOING) {
        spark.end = (PortalEnd){.pos = ray->walk.pos, .side = ray->walk.leaving, .storey = ray->storey};
        ray_step(ray);
    }
    spark.takes = ray->end == RAY_HIT_FACE && cell_is_wall(ray->walk.cell) &&
                  cell_pos_equal(ray->walk.pos, cell_pos_step(spark.end.pos, spark.end.side)) &&
                  spark_takes(map, grid, spark.end);
    return spark;
}

bool map_has_portal_stones(const Map *map)
{
    const Grid *grid = &map->grid;
    for (int cell = 0; cell < grid_area(grid); cell++) {
        if (grid_style(grid, &grid->cells[cell])->portal_stone) {
            return true;
        }
    }
    return false;
}

bool map_offers_lantern(const Map *map)
{
    ARRAY_EACH(const Placement, thing, &map->things) {
        if (placement_kind(map, thing)->gives.lantern) {
            return true;
        }
    }
    return map->start_kit.lantern;
}
