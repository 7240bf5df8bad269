#include "machinery/region.h"

static bool belongs(const Grid *grid, RegionType type, const Cell *cell)
{
    const CellStyle *style = grid_style(grid, cell);
    switch (type) {
    case REGION_DOOR:
        return cell_is_door(cell);
    case REGION_LIFT:
        return style->lift.start != LIFT_NONE;
    case REGION_TRIGGER:
        return style->on_enter;
    case REGION_SECRET:
        return style->secret;
    case REGION_TAGGED:
        return style->tag;
    }
    return false;
}

static bool joins(const Grid *grid, RegionType type, const Cell *cell, const Cell *next, Side side)
{
    const CellStyle *style = grid_style(grid, cell);
    const CellStyle *next_style = grid_style(grid, next);
    if (type == REGION_DOOR || (type == REGION_TAGGED && cell_is_door(cell))) {
        const bool along = side_is_east_or_west(side);
        return cell_is_door(next) && style->lock == next_style->lock && style->tag == next_style->tag &&
               style->storey == next_style->storey && side_is_east_or_west((Side)cell->heading) == along &&
               side_is_east_or_west((Side)next->heading) == along;
    }
    if (type == REGION_TAGGED && cell_is_wall(cell)) {
        return false;
    }
    return type == REGION_SECRET ? next_style->secret : grid_same_entry(grid, cell, next);
}

static void flood(const World *world, RegionType type, CellPos start)
{
    const Grid *grid = &world->map->grid;
    const unsigned visit = world->cache->visit;
    CellList *region = &world->cache->region;
    region->count = 0;
    ARRAY_PUSH(region, start);
    world_cell_cache(world, start)->visit = visit;
    for (int i = 0; i < region->count; i++) {
        const CellPos pos = region->items[i];
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const CellPos next = cell_pos_step(pos, side);
            if (grid_contains(grid, next) && world_cell_cache(world, next)->visit != visit &&
                joins(grid, type, grid_cell(grid, pos), grid_cell(grid, next), side)) {
                world_cell_cache(world, next)->visit = visit;
                ARRAY_PUSH(region, next);
            }
        }
        if (grid_index(grid, pos) < grid_index(grid, region->items[0])) {
            region->items[i] = region->items[0];
            region->items[0] = pos;
        }
    }
}

const CellList *region_find(const World *world, RegionType type, CellPos pos)
{
    world->cache->visit++;
    flood(world, type, pos);
    return &world->cache->region;
}

void region_list(const World *world, RegionType type, CellList *homes)
{
    const Grid *grid = &world->map->grid;
    const unsigned visit = ++world->cache->visit;
    for (int index = 0; index < grid->width * grid->height; index++) {
        if (belongs(grid, type, &grid->cells[index]) && world->cache->cells[index].visit != visit) {
            flood(world, type, grid_pos(grid, index));
            ARRAY_PUSH(homes, grid_pos(grid, index));
        }
    }
}

bool region_flag(World *world, RegionType type, CellPos pos, CellFlag flag)
{
    uint8_t *flags = world->cache->flags;
    if (flags[grid_index(&world->grid, pos)] & flag) {
        return false;
    }
    const CellList *region = region_find(world, type, pos);
    ARRAY_EACH(const CellPos, cell, region) {
        flags[grid_index(&world->grid, *cell)] |= (uint8_t)flag;
    }
    return true;
}
