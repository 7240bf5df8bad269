#include "gloamgate/ui/plan_view.h"

#include "page.h"
#include "painter_internal.h"

#include <string.h>

/* With fewer pixels to a cell than this there is room only for its colour. */
#define DETAILED_CELL 4.0F

enum { SPILL = 3 }; /* cells by which a cell's writing or a thing's picture may reach beyond it */

void plan_view_show(PlanView *view, const Map *map)
{
    view->measures = plan_measure(map);
    plan_view_redraw(view);
}

void plan_view_redraw(PlanView *view)
{
    view->drawn = (PlanFraming){0};
}

void plan_view_free(PlanView *view)
{
    image_free(&view->image);
    *view = (PlanView){0};
}

int plan_cell_storey(const Grid *grid, CellPos pos, int storey)
{
    const Cell *cell = grid_cell(grid, pos);
    int own = cell_storey_count(grid, cell) - 1;
    while (own > 0 && storey_panel(grid, cell, own) > storey) {
        own--;
    }
    return own;
}

static CellPos cell_at_pixel(const PlanPage *page, int x, int y)
{
    const Vec2 offset = {(float)x + 0.5F - page->map_view.area.x, (float)y + 0.5F - page->map_view.area.y};
    return cell_pos_at(vec2_scale(offset, 1 / page->map_view.cell_size));
}

static Color coarse_color(PlanPage *page, CellPos pos, const Cell *cell)
{
    const CellStyle *style = grid_style(&page->map->grid, cell);
    if (style->exit || cell_is_door(cell)) {
        return symbol_use(page, style->exit ? SYMBOL_EXIT : SYMBOL_DOOR);
    }
    const Vec2 centre = cell_pos_centre(pos);
    const PanelZone ground = panel_zone(page, cell, outline_contains(&style->outline, pos, centre));
    return ground.wall ? INK_WALL : floor_color(page, face_height(&ground.storey.floor, pos, centre));
}

/* It goes by pixels, of which there may be far fewer than cells. */
static void draw_coarsely(PlanPage *page, PixelBox box)
{
    const Cell *last = NULL;
    Color color = 0;
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = image_row(page->painter.image, y);
        for (int x = box.left; x < box.right; x++) {
            const CellPos pos = cell_at_pixel(page, x, y);
            const Cell *cell = grid_cell(&page->map->grid, pos);
            if (!last || cell->style != last->style || cell->floor != last->floor || cell->shaped) {
                color = coarse_color(page, pos, cell);
                last = cell;
            }
            row[x] = color;
        }
    }
}

static void draw_part(PlanPage *page, PixelBox box)
{
    const Grid *grid = &page->map->grid;
    if (box.left >= box.right || box.top >= box.bottom) {
        return;
    }
    const CellPos first = cell_at_pixel(page, box.left, box.top);
    const CellPos last = cell_at_pixel(page, box.right, box.bottom);
    page->first = (CellPos){max_int(first.x - SPILL, 0), max_int(first.y - SPILL, 0)};
    page->last =
        (CellPos){min_int(last.x + SPILL, grid->width - 1), min_int(last.y + SPILL, grid->height - 1)};
    page->painter.clip = box;
    paint_rect(&page->painter, painter_bounds(&page->painter), INK_NIGHT);
    if (page->map_view.cell_size < DETAILED_CELL) {
        draw_coarsely(page, painter_touch(&page->painter, painter_snap(&page->painter, page->map_view.area)));
    } else {
        paint_rect(&page->painter, page->map_view.area, color_mix(INK_PAPER, INK_WALL, 0.5F));
        draw_cells(page);
    }
    draw_level_marks(page);
}

/* Moves the picture, and returns the part of it that is then right. */
static PixelBox scroll(const Image *image, int right, int down)
{
    const PixelBox kept = {max_int(right, 0), max_int(down, 0), image->width + min_int(right, 0),
                           image->height + min_int(down, 0)};
    if (kept.left >= kept.right || kept.top >= kept.bottom) {
        return (PixelBox){0};
    }
    for (int i = 0; (right != 0 || down != 0) && i < kept.bottom - kept.top; i++) {
        const int y = down > 0 ? kept.bottom - 1 - i : kept.top + i;
        memmove(image_row(image, y) + kept.left, image_row(image, y - down) + kept.left - right,
                (size_t)(kept.right - kept.left) * sizeof(Color));
    }
    return kept;
}

static void bring_up_to_date(PlanView *view, PlanPage *page, PlanFraming framing)
{
    const Image *image = &view->image;
    const PlanFraming old = view->drawn;
    const PixelBox kept = old.cell_size == framing.cell_size && old.storey == framing.storey
                              ? scroll(image, framing.left - old.left, framing.top - old.top)
                              : (PixelBox){0};
    draw_part(page, (PixelBox){0, 0, image->width, kept.top});
    draw_part(page, (PixelBox){0, kept.top, kept.left, kept.bottom});
    draw_part(page, (PixelBox){kept.right, kept.top, image->width, kept.bottom});
    draw_part(page, (PixelBox){0, kept.bottom, image->width, image->height});
    view->drawn = framing;
}

void plan_view_draw(PlanView *view, const Map *map, PlanFraming framing, const PlanPictures *pictures,
                    Painter *painter, Theme *theme, Rect area)
{
    const PixelBox whole = painter_snap(painter, area);
    const int width = max_int(whole.right - whole.left, 1), height = max_int(whole.bottom - whole.top, 1);
    if (view->image.width != width || view->image.height != height) {
        image_free(&view->image);
        view->image = image_make(width, height);
        plan_view_redraw(view);
    }
    PlanPage page = {.pictures = pictures,
                     .map = map,
                     .theme = theme,
                     .painter = painter_make(&view->image, 1),
                     .map_view = whole_grid_view(&map->grid, (Vec2){(float)framing.left, (float)framing.top},
                                                 framing.cell_size),
                     .panel = framing.storey,
                     .measures = view->measures};
    bring_up_to_date(view, &page, framing);
    const PixelBox box = painter_touch(painter, whole);
    for (int y = box.top; y < box.bottom; y++) {
        memcpy(image_row(painter->image, y) + box.left,
               image_row(&view->image, y - whole.top) + box.left - whole.left,
               (size_t)(box.right - box.left) * sizeof(Color));
    }
}
