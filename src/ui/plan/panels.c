/* A level with storeys is drawn once for each, side by side or one under another. A slab with no room for the
 * player under it counts as a raised floor, and stays on the panel below. */
#include "page.h"

#include "gloamgate/map/player_metrics.h"

#define LEAST_HEIGHT_RANGE 0.75F
#define BELOW_SHADE 0.6F

int storey_panel(const Grid *grid, const Cell *cell, int storey)
{
    const CellStyle *style = grid_style(grid, cell);
    CellFace below = {.height = cell->floor, .profile = style->floor_profile};
    int panel = 0;
    for (int i = 0; i < min_int(storey, style->slab_count); i++) {
        const Slab *slab = &style->slabs[i];
        const CellFace bottom = {.height = slab->bottom, .profile = slab->bottom_profile};
        panel += gap_fits((Gap){face_highest(&below), face_highest(&bottom)}, PLAYER_HEIGHT);
        below = (CellFace){.height = slab->top, .profile = slab->top_profile};
    }
    return panel;
}

/* Floors far above or below the start are scenery, such as a chasm or a spire, and would leave no contrast
 * for the rest. */
PlanMeasures plan_measure(const Map *map)
{
    const float scenery_distance = 8;
    const Grid *grid = &map->grid;
    const float start = grid_cell(grid, cell_pos_at(map->things.items[map->player].position))->floor;
    PlanMeasures measures = {start, start, 1};
    for (const Cell *cell = grid->cells; cell < grid->cells + grid_area(grid); cell++) {
        for (int storey = 0; storey < cell_storey_count(grid, cell) && !cell_is_wall(cell); storey++) {
            const CellFace floor = cell_storey(grid, cell, storey).floor;
            if (fabsf(floor.height - start) < scenery_distance) {
                measures.lowest = min_float(measures.lowest, face_lowest(&floor));
                measures.highest = max_float(measures.highest, face_highest(&floor));
            }
            measures.storey_count = max_int(measures.storey_count, storey_panel(grid, cell, storey) + 1);
        }
    }
    return measures;
}

MapView whole_grid_view(const Grid *grid, Vec2 corner, float cell_size)
{
    const Vec2 size = {(float)grid->width, (float)grid->height};
    return (MapView){.grid = grid,
                     .area = {corner.x, corner.y, size.x * cell_size, size.y * cell_size},
                     .eye = {size.x / 2, size.y / 2, 0},
                     .cell_size = cell_size};
}

int feature_panel(const PlanPage *page, const Cell *cell)
{
    const int storey = grid_style(&page->map->grid, cell)->storey;
    return cell_is_wall(cell) ? min_int(storey, page->measures.storey_count - 1)
                              : storey_panel(&page->map->grid, cell, storey);
}

int plan_thing_storey(const Map *map, const Placement *thing)
{
    const Grid *grid = &map->grid;
    const CellPos pos = cell_pos_at(thing->position);
    const Storey ground = cell_storey(grid, grid_cell(grid, pos), 0);
    const float own = placement_kind(map, thing)->role == ROLE_LIGHT ? thing->light.z : 0;
    const float z = face_height(&ground.floor, pos, thing->position) + thing->z + own;
    return storey_panel(grid, grid_cell(grid, pos),
                        grid_storey_at(grid, pos, vec3_make(thing->position, z)).number);
}

PanelZone panel_zone(const PlanPage *page, const Cell *cell, bool inside)
{
    const Grid *grid = &page->map->grid;
    Storeys storeys;
    cell_storeys(grid, cell, inside, &storeys);
    PanelZone ground = {.wall = storeys.count == 0};
    for (int i = 0; i < storeys.count && !ground.covered; i++) {
        const int panel = storey_panel(grid, cell, storeys.items[i].number);
        ground = panel > page->panel ? (PanelZone){ground.storey, .below = ground.below, .covered = true}
                                     : (PanelZone){storeys.items[i], .below = panel < page->panel};
    }
    return ground;
}

void page_turn_to(PlanPage *page, int panel)
{
    Rect *area = &page->map_view.area;
    area->x += (float)(panel - page->panel) * page->panel_step.x;
    area->y += (float)(panel - page->panel) * page->panel_step.y;
    page->panel = panel;
}

Vec2 panel_point(const PlanPage *page, int panel, Vec2 point)
{
    return vec2_along(map_view_point(&page->map_view, point), page->panel_step, (float)(panel - page->panel));
}

Vec2 storey_point(const PlanPage *page, CellPos pos, int storey, Vec2 point)
{
    const Grid *grid = &page->map->grid;
    return panel_point(page, storey_panel(grid, grid_cell(grid, pos), storey), point);
}

Color floor_color(const PlanPage *page, float height)
{
    static const Color ramp[] = {0xFF2F4468U, 0xFF55587EU, 0xFF7C6C8AU, 0xFFA68C84U};
    const int last = COUNT_OF(ramp) - 1;
    /* A level with only a step or two is not shown as if it had a chasm. */
    const float range = max_float(page->measures.highest - page->measures.lowest, LEAST_HEIGHT_RANGE);
    const float along =
        (0.5F + (height - (page->measures.lowest + page->measures.highest) / 2) / range) * (float)last;
    const int step = clamp_int(floor_int(along), 0, last - 1);
    return color_mix(ramp[step], ramp[step + 1], clamp_float(along - (float)step, 0, 1));
}

Color ground_color(const PlanPage *page, const PanelZone *ground, CellPos pos, Vec2 point)
{
    if (ground->wall) {
        return INK_WALL;
    }
    const Color color = floor_color(page, face_height(&ground->storey.floor, pos, point));
    return color_mix(color, INK_NIGHT, ground->below ? BELOW_SHADE : (pos.x + pos.y) % 2 ? 0 : 0.05F);
}
