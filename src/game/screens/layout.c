#include "layout.h"

#define HEAD_HEIGHT 98.0F
#define FOOT_HEIGHT 106.0F
#define SIDE_MARGIN 48.0F
#define SEE_THROUGH_OPACITY 0.62F
#define DIALOG_FOOT 36.0F
#define DIALOG_GAP 20.0F
#define WINDOW_MARGIN 6.0F
#define COLUMN_INDENT 84.0F
#define COLUMN_WIDTH 400.0F

static Page frame_round(Rect window, float width, float body_height, float foot)
{
    const Rect room = rect_inset(window, WINDOW_MARGIN, WINDOW_MARGIN);
    const Rect panel = rect_around(rect_centre(room), min_float(width, room.width),
                                   min_float(HEAD_HEIGHT + body_height + foot, room.height));
    return (Page){.panel = panel,
                  .body = {panel.x + SIDE_MARGIN, panel.y + HEAD_HEIGHT, panel.width - 2 * SIDE_MARGIN,
                           panel.height - HEAD_HEIGHT - foot}};
}

static void draw_frame(Theme *theme, const Page *page, const char *title, Painter *painter)
{
    const float middle = rect_centre(page->panel).x;
    const float opacity = painter->opacity;
    painter->opacity *= page->see_through ? SEE_THROUGH_OPACITY : 1;
    paint_panel(painter, theme, page->panel);
    painter->opacity = opacity;
    paint_label(painter, theme, (Vec2){middle, page->panel.y + 48},
                text_within(text_spaced(TYPE_LARGE - 2, INK_GOLD, ALIGN_CENTRE), page->body.width), title);
    paint_rule(painter, theme, (Vec2){middle, page->panel.y + 78}, 340);
}

Page page_make(Rect window, float width, float body_height)
{
    return frame_round(window, width, body_height, FOOT_HEIGHT);
}

static Rect back_prompt(Screens *screens, const Page *page, Painter *painter)
{
    const Vec2 at = {page->body.x + page->body.width, page->panel.y + page->panel.height - 44};
    return paint_prompts(painter, screens->theme, at, ALIGN_RIGHT,
                         &(Prompt){screens->controls->on_pad ? "B" : "Esc", "Back"}, 1);
}

void page_begin(Screens *screens, const Page *page, Menu *menu, Rect area)
{
    menu_begin(menu, MENU_LIST, area);
    menu->back_area = rect_inset(back_prompt(screens, page, NULL), -8, -8);
}

void page_draw(Screens *screens, const Page *page, const Menu *menu, const char *accept, const char *erase,
               Painter *painter)
{
    Theme *theme = screens->theme;
    const Rect body = page->body;
    draw_frame(theme, page, screens_top(screens)->name, painter);
    menu_draw(menu, painter, theme);
    const MenuRow *row = menu_selection(menu);
    if (row && row->help) {
        paint_label(painter, theme, (Vec2){rect_centre(body).x, body.y + body.height + 21},
                    text_within(text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE), body.width), row->help);
    }
    const bool pad = screens->controls->on_pad;
    Prompt prompts[3];
    int count = 0;
    if (row && (row->kind == ROW_SLIDER || row->kind == ROW_CHOICE)) {
        prompts[count++] = (Prompt){"\u2190 \u2192", "Change"};
    } else if (accept && row && !row->disabled) {
        prompts[count++] = (Prompt){pad ? "A" : "Enter", accept};
    }
    if (erase) {
        prompts[count++] = (Prompt){pad ? "X" : "Del", erase};
    }
    if (menu->tab_count > 0) {
        prompts[count++] = (Prompt){pad ? "LB RB" : "Tab", "Page"};
    }
    const Rect back = back_prompt(screens, page, painter);
    paint_prompts(painter, theme, (Vec2){body.x, rect_centre(back).y}, ALIGN_LEFT, prompts, count);
}

Page dialog_make(Rect window, float width, float text_height, int answers)
{
    return frame_round(window, width, text_height,
                       DIALOG_GAP + (float)answers * menu_row_height(MENU_CENTRED) + DIALOG_FOOT);
}

void dialog_begin(const Page *dialog, Menu *menu, int answers)
{
    const Rect body = dialog->body;
    menu_begin(menu, MENU_CENTRED,
               (Rect){rect_centre(body).x - 220, body.y + body.height + DIALOG_GAP, 440,
                      (float)answers * menu_row_height(MENU_CENTRED)});
}

void dialog_draw(Screens *screens, const Page *dialog, const char *title, const Menu *menu, Painter *painter)
{
    draw_frame(screens->theme, dialog, title, painter);
    menu_draw(menu, painter, screens->theme);
}

void column_begin(Menu *menu, Rect window, float head, float foot, int rows)
{
    const float room = window.height - head - foot;
    const float height = min_float((float)rows * menu_row_height(MENU_GRAND), room);
    menu_begin(
        menu, MENU_GRAND,
        (Rect){theme_safe_area(window).x + COLUMN_INDENT, head + (room - height) / 2, COLUMN_WIDTH, height});
    menu->row_height = height / (float)rows;
}

void column_shade(const Menu *menu, Painter *painter)
{
    const Color shade = color_faded(INK_NIGHT, 0.84F);
    const float solid = menu->area.x + 170;
    paint_rect(painter, (Rect){0, 0, solid, painter->height}, shade);
    paint_fade(painter, (Rect){solid, 0, 260, painter->height}, shade, color_faded(shade, 0.4F), false);
    paint_fade(painter, (Rect){solid + 260, 0, 280, painter->height}, color_faded(shade, 0.4F),
               color_faded(shade, 0), false);
}
