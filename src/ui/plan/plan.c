/* The sheet: its size, title and coordinates. */
#include "page.h"

#include "gloamgate/base/path.h"

#define BORDER 52.0F
#define TITLE_HEIGHT 64.0F
#define CAPTION_HEIGHT 28.0F
#define MARGIN_WIDTH 400.0F
#define LEAST_LABEL_SPACING 22.0F
enum { USUAL_SIDE = 1700, USUAL_LARGEST_CELL = 56, USUAL_LEAST_CELL = 3, LEAST_GRID_WIDTH = 420 };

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

static void draw_panel(PlanPage *page)
{
    const Rect area = page->map_view.area;
    draw_cells(page);
    draw_ruler(page, true);
    draw_ruler(page, false);
    paint_outline(&page->painter, rect_inset(area, -1, -1), 1, INK_FAINT);
    if (page->measures.storey_count > 1) {
        char text[32];
        snprintf(text, sizeof text, "Storey %d", page->panel);
        paint_label(&page->painter, page->theme, (Vec2){area.x, area.y - CAPTION_HEIGHT - 12},
                    text_spaced(17, INK_BRASS, ALIGN_LEFT), text);
    }
}

/* Returns how far down the margin, which starts at `left`, reached. */
static float draw_page(PlanPage *page, Image *image, float left)
{
    page->painter = painter_make(image, 1);
    paint_rect(&page->painter, painter_bounds(&page->painter), INK_PAPER);
    draw_title(page);
    for (int panel = page->measures.storey_count - 1; panel >= 0; panel--) {
        page_turn_to(page, panel);
        draw_panel(page);
    }
    draw_marks(page);
    return draw_margin(page, (Rect){left, page->map_view.area.y - 24, MARGIN_WIDTH, PLAN_SIDE_LIMIT});
}

/* Panels follow each other the way that keeps the sheet squarer. Returns the far corner of the last. */
static Vec2 lay_out(PlanPage *page)
{
    const Grid *grid = &page->map->grid;
    const bool stacked = grid->width > grid->height;
    const int side = max_int(max_int(grid->width, grid->height),
                             page->measures.storey_count * min_int(grid->width, grid->height));
    const int usual = clamp_int(USUAL_SIDE / side, USUAL_LEAST_CELL, USUAL_LARGEST_CELL);
    const int cell =
        min_int(page->plan->cell_size > 0 ? page->plan->cell_size : usual, PLAN_SIDE_LIMIT / side);
    const Vec2 corner = {BORDER,
                         TITLE_HEIGHT + BORDER + (page->measures.storey_count > 1 ? CAPTION_HEIGHT : 0)};
    page->map_view = whole_grid_view(grid, corner, (float)cell);
    const Rect area = page->map_view.area;
    page->panel_step =
        stacked ? (Vec2){0, area.height + BORDER + CAPTION_HEIGHT + 12} : (Vec2){area.width + 2 * BORDER, 0};
    return vec2_along((Vec2){area.x + area.width, area.y + area.height}, page->panel_step,
                      (float)(page->measures.storey_count - 1));
}

Image plan_draw(const LevelPlan *plan, Theme *theme)
{
    const Map *map = plan->map;
    PlanPage page = {.plan = plan,
                     .map = map,
                     .theme = theme,
                     .last = {map->grid.width - 1, map->grid.height - 1},
                     .measures = plan_measure(map)};
    const Vec2 corner = lay_out(&page);
    const float right = max_float(corner.x, BORDER + LEAST_GRID_WIDTH) + BORDER;
    const int width = (int)(right + MARGIN_WIDTH + BORDER);
    Image image = image_make(width, (int)(corner.y + BORDER));
    /* The margin explains only what the grid turned out to hold, so a small level is drawn again on a taller
     * sheet. */
    const int needed = (int)draw_page(&page, &image, right + 8) + (int)BORDER / 4;
    if (needed > image.height) {
        image_free(&image);
        image = image_make(width, needed);
        draw_page(&page, &image, right + 8);
    }
    return image;
}
