/* What lies round the plan: the rulers, and a strip with what is under the pointer and the view's buttons. */
#include "view.h"

#include "gloamgate/map/storeys.h"

#include <stdio.h>

#define RULER_HEIGHT 22.0F
#define RULER_WIDTH 38.0F
#define STRIP_HEIGHT 30.0F
#define RULER_TYPE 15.0F
#define STRIP_TYPE 17.0F
#define LEAST_LINE_SPACING 9.0F
#define LEAST_NUMBER_SPACING 34.0F
#define INK_FRAME 0xFF171128U

enum { MAJOR_LINE_STRIDE = 5 };

Rect above_plan_area(Rect whole)
{
    return (Rect){whole.x + RULER_WIDTH, whole.y + RULER_HEIGHT, max_float(whole.width - RULER_WIDTH, 1),
                  max_float(whole.height - RULER_HEIGHT - STRIP_HEIGHT, 1)};
}

/* The least round number of cells that takes up `spacing`. */
static int stride_for(const Viewport *viewport, float spacing)
{
    static const int strides[] = {1, 5, 10, 25, 50, 100, 250, 500};
    int choice = 0;
    while (choice + 1 < COUNT_OF(strides) &&
           (float)strides[choice] * viewport_cell_size(viewport) < spacing) {
        choice++;
    }
    return strides[choice];
}

void above_draw_grid_lines(const AbovePass *pass)
{
    const Viewport *viewport = &pass->view->viewport;
    const Rect area = viewport->area;
    const CellRect shown = viewport_cells(viewport);
    const int stride = stride_for(viewport, LEAST_LINE_SPACING);
    for (int axis = 0; axis < 2; axis++) {
        const int first = axis ? shown.y : shown.x, end = first + (axis ? shown.height : shown.width);
        for (int i = first / stride * stride; i < end; i += stride) {
            const Vec2 at = viewport_to_screen(viewport, cell_pos_corner((CellPos){i, i}));
            const float pixel = 1 / viewport->scale;
            paint_rect(pass->painter,
                       axis ? (Rect){area.x, at.y, area.width, pixel}
                            : (Rect){at.x, area.y, pixel, area.height},
                       color_faded(INK_PARCHMENT, i % (MAJOR_LINE_STRIDE * stride) == 0 ? 0.1F : 0.045F));
        }
    }
}

static void draw_number(const AbovePass *pass, Rect ruler, bool down, int number, bool lit)
{
    const Vec2 cell = viewport_to_screen(&pass->view->viewport, cell_pos_centre((CellPos){number, number}));
    const Vec2 at = down ? (Vec2){rect_centre(ruler).x, cell.y} : (Vec2){cell.x, rect_centre(ruler).y};
    char text[16];
    snprintf(text, sizeof text, "%d", number);
    if (lit) {
        paint_rect(pass->painter, rect_around(at, RULER_WIDTH, RULER_HEIGHT), INK_STONE);
    }
    paint_label(pass->painter, pass->theme, at,
                text_plain(RULER_TYPE, lit ? INK_GOLD : INK_MUTED, ALIGN_CENTRE), text);
}

static void draw_ruler(const AbovePass *pass, Rect ruler, bool down)
{
    const Viewport *viewport = &pass->view->viewport;
    const CellRect shown = cell_rect_overlap(viewport_cells(viewport), grid_rect(&above_map(pass)->grid));
    const int first = down ? shown.y : shown.x, end = first + (down ? shown.height : shown.width);
    const int stride = stride_for(viewport, LEAST_NUMBER_SPACING);
    const PixelBox clip = painter_clip(pass->painter, ruler);
    paint_rect(pass->painter, ruler, INK_FRAME);
    const int lit = down ? pass->aim.cell.y : pass->aim.cell.x;
    for (int i = first / stride * stride; i < end; i += stride) {
        if (!pass->pointing || (float)abs(i - lit) * viewport_cell_size(viewport) >= LEAST_NUMBER_SPACING) {
            draw_number(pass, ruler, down, i, false);
        }
    }
    if (pass->pointing) {
        draw_number(pass, ruler, down, lit, true);
    }
    pass->painter->clip = clip;
}

static void describe_aim(const AbovePass *pass, char *text, size_t size)
{
    const Map *map = above_map(pass);
    const Aim *aim = &pass->aim;
    const Cell *cell = grid_cell(&map->grid, aim->cell);
    if (!pass->pointing || aim->surface == SURFACE_NONE) {
        snprintf(text, size, "%d × %d cells", map->grid.width, map->grid.height);
    } else if (aim->surface == SURFACE_WALL) {
        snprintf(
            text, size, "%d, %d    wall    %s", aim->cell.x, aim->cell.y,
            catalogue_name(&map->catalogue, SECTION_TEXTURES, grid_style(&map->grid, cell)->wall[aim->face]));
    } else {
        const Storey storey = cell_storey(&map->grid, cell, aim->storey);
        snprintf(text, size, "%d, %d    floor %.4g    %s %.4g    %s", aim->cell.x, aim->cell.y,
                 (double)storey.floor.height, storey.sky ? "sky" : "ceiling", (double)storey.ceiling.height,
                 aim->thing != NO_AIMED_THING
                     ? placement_kind(map, &map->things.items[aim->thing])->entry.name
                     : catalogue_name(&map->catalogue, SECTION_TEXTURES, storey.floor.texture));
    }
}

/* It takes its place from the right of `space`, and says which key does the same. */
static bool strip_button(AbovePass *pass, Rect *space, const char *label, Button key)
{
    char text[64];
    snprintf(text, sizeof text, "%s (%s)", label, button_label(key).text);
    const TextStyle style = text_plain(STRIP_TYPE, INK_PARCHMENT, ALIGN_CENTRE);
    const float width = font_width(pass->theme->font, &style, text) + 1.5F * STRIP_TYPE;
    space->width -= width;
    const Rect rect = rect_inset((Rect){space->x + space->width, space->y, width, space->height}, 2, 2);
    const bool hovered = rect_contains(rect, pass->input->pointer);
    paint_rounded(pass->painter, rect, 4, hovered ? INK_FAINT : INK_STONE);
    paint_label(pass->painter, pass->theme, rect_centre(rect), style, text);
    return (hovered && input_take(pass->input, BUTTON_MOUSE_LEFT)) ||
           (!(input_modifiers(pass->input) & MODIFIER_CTRL) && input_take(pass->input, key));
}

static void run_strip(AbovePass *pass, Rect strip)
{
    AboveView *view = pass->view;
    const int storeys = view->plan.measures.storey_count;
    char text[256];
    paint_rect(pass->painter, strip, INK_FRAME);
    if (strip_button(pass, &strip, "Fit", KEY_FIT)) {
        viewport_fit(&view->viewport, grid_rect(&above_map(pass)->grid));
    }
    snprintf(text, sizeof text, "Storey %d", view->storey);
    if (storeys > 1 && strip_button(pass, &strip, text, KEY_STOREY)) {
        view->storey = (view->storey + 1) % storeys;
    }
    describe_aim(pass, text, sizeof text);
    paint_label(pass->painter, pass->theme, (Vec2){strip.x + RULER_WIDTH, rect_centre(strip).y},
                text_within(text_plain(STRIP_TYPE, INK_PARCHMENT, ALIGN_LEFT), strip.width - RULER_WIDTH),
                text);
}

void above_run_frame(AbovePass *pass, Rect whole)
{
    const Rect plan = pass->view->viewport.area;
    paint_rect(pass->painter, (Rect){whole.x, whole.y, RULER_WIDTH, RULER_HEIGHT}, INK_FRAME);
    draw_ruler(pass, (Rect){plan.x, whole.y, plan.width, RULER_HEIGHT}, false);
    draw_ruler(pass, (Rect){whole.x, plan.y, RULER_WIDTH, plan.height}, true);
    run_strip(pass, (Rect){whole.x, plan.y + plan.height, whole.width, STRIP_HEIGHT});
}
