/* The cells that are more than boxes. Their floors and outlines are drawn pixel by pixel, so that the cells
 * of one ring join exactly. */
#include "page.h"

static bool is_stripe(const PlanPage *page, int x, int y)
{
    const int period = max_int((int)page->map_view.cell_size / 4, 4);
    return (x + y) % period < max_int(period / 3, 1);
}

typedef struct CellPixel {
    Color *color;
    int x, y;       /* from the grid's corner */
    Vec2 point;     /* on the map */
    float distance; /* in pixels from the outline; negative inside */
} CellPixel;

typedef void PixelShader(PlanPage *page, CellPos pos, const PanelZone zones[2], const CellPixel *pixel);

static void shade_cell(PlanPage *page, CellPos pos, const Cell *cell, PixelShader *shader)
{
    const Outline *outline = &grid_style(&page->map->grid, cell)->outline;
    const PanelZone zones[2] = {panel_zone(page, cell, false), panel_zone(page, cell, true)};
    const int size = (int)page->map_view.cell_size;
    const CellPos corner = {(int)page->map_view.area.x + pos.x * size,
                            (int)page->map_view.area.y + pos.y * size};
    const PixelBox clip = page->painter.clip;
    for (int y = max_int(clip.top - corner.y, 0); y < min_int(clip.bottom - corner.y, size); y++) {
        for (int x = max_int(clip.left - corner.x, 0); x < min_int(clip.right - corner.x, size); x++) {
            const Vec2 point =
                vec2_along(cell_pos_corner(pos), (Vec2){(float)x + 0.5F, (float)y + 0.5F}, 1 / (float)size);
            shader(page, pos, zones,
                   &(CellPixel){image_row(page->painter.image, corner.y + y) + corner.x + x, pos.x * size + x,
                                pos.y * size + y, point,
                                outline_distance(outline, pos, point, NULL) * (float)size});
        }
    }
}

static void blend(const CellPixel *pixel, Color color, float cover)
{
    *pixel->color = color_mix(*pixel->color, color | COLOR_BLACK,
                              clamp_float(cover, 0, 1) * (float)color_alpha(color) / 255);
}

static void shade_floor(PlanPage *page, CellPos pos, const PanelZone zones[2], const CellPixel *pixel)
{
    *pixel->color = ground_color(page, &zones[pixel->distance < 0], pos, pixel->point);
}

void draw_shaped_fill(PlanPage *page, CellPos pos, const Cell *cell)
{
    const PanelZone ground = panel_zone(page, cell, false);
    if (grid_style(&page->map->grid, cell)->outline.type || ground.storey.floor.profile) {
        shade_cell(page, pos, cell, shade_floor);
    } else {
        paint_rect(&page->painter, map_view_cell_rect(&page->map_view, pos),
                   ground_color(page, &ground, pos, cell_pos_centre(pos)));
    }
}

/* What lies over the symbols of the ground: the stripes of a slab overhead, the wall, and the outline. */
static void shade_outline(PlanPage *page, CellPos pos, const PanelZone zones[2], const CellPixel *pixel)
{
    const Grid *grid = &page->map->grid;
    const Cell *cell = grid_cell(grid, pos);
    const float size = page->map_view.cell_size;
    const PanelZone *zone = &zones[pixel->distance < 0];
    if (zone->covered && is_stripe(page, pixel->x, pixel->y)) {
        blend(pixel, symbol_use(page, SYMBOL_OVERHEAD), 1);
    }
    if (fabsf(pixel->distance) > size / 8 + 2 && !zone->wall) {
        return;
    }
    const float away = fabsf(pixel->distance) - 0.5F;
    if (zones[1].wall) {
        blend(pixel, INK_WALL, 0.5F - pixel->distance);
        blend(pixel, INK_BRASS, wall_line_width(page) / 2 - away);
        return;
    }
    const float fall = face_height(&zones[1].storey.floor, pos, pixel->point) -
                       face_height(&zones[0].storey.floor, pos, pixel->point);
    if (fall > HEIGHT_TOLERANCE && !zones[1].below) {
        const Symbol symbol = fall_symbol(fall);
        blend(pixel, symbol_use(page, symbol), size * (symbol == SYMBOL_STEP ? 0.02F : 0.04F) - away);
    }
    if (grid_style(grid, cell)->filling == FILLING_PANE && feature_panel(page, cell) == page->panel) {
        blend(pixel, symbol_use(page, SYMBOL_WINDOW),
              size * 0.02F + 0.5F - fabsf(fabsf(pixel->distance) - size * 0.06F));
    }
}

static void draw_profiles(PlanPage *page, CellPos pos, const Storey *storey)
{
    const HeightProfile *floor = storey->floor.profile;
    const HeightProfile *ceiling = storey->ceiling.profile;
    if (ceiling && ceiling->count > 2) {
        stamp(page, in_cell(page, SYMBOL_ARCH, pos, ceiling->southward ? SIDE_EAST : SIDE_NORTH));
    }
    const HeightProfile *slope = floor ? floor : ceiling;
    if (slope && slope->count == 2) {
        const Side onward = slope->southward ? SIDE_SOUTH : SIDE_EAST;
        const bool rises = slope->points[1].rise > slope->points[0].rise;
        stamp(page, in_cell(page, floor ? SYMBOL_SLOPE : SYMBOL_CEILING_SLOPE, pos,
                            rises ? onward : side_opposite(onward)));
    }
}

void draw_shapes(PlanPage *page, CellPos pos, const Cell *cell)
{
    if (!cell->shaped) {
        return;
    }
    const PanelZone inside = panel_zone(page, cell, true);
    const PanelZone ground = inside.wall ? panel_zone(page, cell, false) : inside;
    if (!ground.below && page->map_view.cell_size >= LEGIBLE_CELL / 2) {
        draw_profiles(page, pos, &ground.storey);
    }
    if (grid_style(&page->map->grid, cell)->outline.type || ground.covered) {
        shade_cell(page, pos, cell, shade_outline);
    }
}
