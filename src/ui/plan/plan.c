/* The sheet: its size, title and coordinates. */
#include "page.h"

#include "gloamgate/base/path.h"

#define BORDER 52.0F
#define TITLE_HEIGHT 64.0F
#define MARGIN_WIDTH 400.0F
#define LEAST_LABEL_SPACING 22.0F
enum { USUAL_SIDE = 1700, USUAL_LARGEST_CELL = 56, USUAL_LEAST_CELL = 3, LEAST_GRID_WIDTH = 420 };

/* Floors far above or below the start are scenery, such as a chasm or a spire, and would leave no contrast
 * for the rest. */
static void measure_floors(PlanPage *page)
{
    const float scenery_distance = 8;
    const Grid *grid = &page->map->grid;
    const float start =
        grid_cell(grid, cell_pos_at(page->map->things.items[page->map->player].position))->floor;
    bool any = false;
    for (int i = 0; i < grid->width * grid->height; i++) {
        if (!cell_is_wall(&grid->cells[i]) && fabsf(grid->cells[i].floor - start) < scenery_distance) {
            const float floor = grid->cells[i].floor;
            page->lowest = any ? min_float(page->lowest, floor) : floor;
            page->highest = any ? max_float(page->highest, floor) : floor;
            any = true;
        }
    }
}

static void draw_title(PlanPage *page)
{
    const Map *map = page->map;
    const float width = page->painter.width - 2 * BORDER;
    char text[96];
    snprintf(text, sizeof text, "%d by %d cells, with the things of %s", map->grid.width, map->grid.height,
             difficulty_name(page->plan->difficulty));
    paint_label(&page->painter, page->theme, (Vec2){BORDER, 38},
                text_within(text_spaced(28, INK_GOLD, ALIGN_LEFT), width),
                map->name[0] ? map->name : path_name(map->path));
    paint_label(&page->painter, page->theme, (Vec2){BORDER, 68}, text_plain(15, INK_MUTED, ALIGN_LEFT), text);
}

/* Numbers along one pair of edges, with a faint line across the grid at every fifth. */
static void draw_ruler(PlanPage *page, bool across)
{
    static const int strides[] = {1, 2, 5, 10, 20};
    const Rect area = page->map_view.area;
    const float cell = page->map_view.cell_size;
    const int count = across ? page->map->grid.width : page->map->grid.height;
    int choice = 0;
    while (choice + 1 < COUNT_OF(strides) &&
           (float)strides[choice] * cell < LEAST_LABEL_SPACING * (count > 100 ? 1.5F : 1)) {
        choice++;
    }
    for (int i = 0; i < count; i += strides[choice]) {
        const bool major = i % (5 * strides[choice]) == 0;
        const Vec2 centre = sheet_centre(page, (CellPos){i, i});
        char text[16];
        snprintf(text, sizeof text, "%d", i);
        for (int end = 0; end < 2; end++) {
            const Vec2 at = across ? (Vec2){centre.x, end ? area.y + area.height + 14 : area.y - 14}
                                   : (Vec2){end ? area.x + area.width + 20 : area.x - 20, centre.y};
            paint_label(&page->painter, page->theme, at,
                        text_plain(13, major ? INK_GOLD : INK_MUTED, ALIGN_CENTRE), text);
        }
        if (major) {
            const Rect line = across ? (Rect){centre.x - cell / 2, area.y, 1, area.height}
                                     : (Rect){area.x, centre.y - cell / 2, area.width, 1};
            paint_rect(&page->painter, line, color_faded(INK_PARCHMENT, 0.1F));
        }
    }
}

/* Returns how far down the margin reached. */
static float draw_page(PlanPage *page, Image *image)
{
    page->painter = painter_make(image, 1);
    paint_rect(&page->painter, painter_bounds(&page->painter), INK_PAPER);
    draw_title(page);
    draw_cells(page);
    draw_ruler(page, true);
    draw_ruler(page, false);
    paint_outline(&page->painter, rect_inset(page->map_view.area, -1, -1), 1, INK_FAINT);
    draw_marks(page);
    const Rect area = page->map_view.area;
    const float left = area.x + max_float(area.width, LEAST_GRID_WIDTH) + BORDER + 8;
    return draw_margin(page, (Rect){left, area.y - 24, MARGIN_WIDTH, PLAN_SIDE_LIMIT});
}

Image plan_draw(const LevelPlan *plan, Theme *theme)
{
    const Grid *grid = &plan->map->grid;
    const int side = max_int(grid->width, grid->height);
    const int usual = clamp_int(USUAL_SIDE / side, USUAL_LEAST_CELL, USUAL_LARGEST_CELL);
    const int cell = min_int(plan->cell_size > 0 ? plan->cell_size : usual, PLAN_SIDE_LIMIT / side);
    const Rect area = {BORDER, TITLE_HEIGHT + BORDER, (float)(grid->width * cell),
                       (float)(grid->height * cell)};
    PlanPage page = {.plan = plan,
                     .map = plan->map,
                     .theme = theme,
                     .map_view = {.grid = grid,
                                  .area = area,
                                  .eye = {(float)grid->width / 2, (float)grid->height / 2, 0},
                                  .cell_size = (float)cell}};
    measure_floors(&page);
    const int width = (int)(max_float(area.width, LEAST_GRID_WIDTH) + MARGIN_WIDTH + 3 * BORDER);
    Image image = image_make(width, (int)(area.y + area.height + BORDER));
    /* The margin explains only what the grid turned out to hold, so a small level is drawn again on a taller
     * sheet. */
    const int needed = (int)draw_page(&page, &image) + (int)BORDER / 4;
    if (needed > image.height) {
        image_free(&image);
        image = image_make(width, needed);
        draw_page(&page, &image);
    }
    return image;
}
