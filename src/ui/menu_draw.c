#include "gloamgate/ui/menu.h"

#define LABEL_INDENT 26.0F
#define GLOW color_faded(INK_BRASS, 0.24F)

typedef struct RowView {
    Painter *painter;
    Theme *theme;
    const Menu *menu;
    const MenuRow *row;
    int index;
    Rect rect;
    bool selected;
    Color ink;
} RowView;

static void draw_highlight(const RowView *view)
{
    const Rect rect = rect_inset(view->rect, 0, 2);
    const Rect edges[] = {{rect.x, rect.y, rect.width, 1}, {rect.x, rect.y + rect.height - 1, rect.width, 1}};
    const Color edge = color_faded(INK_BRASS, 0.65F);
    if (view->menu->look == MENU_CENTRED) {
        paint_band(view->painter, rect, GLOW);
        paint_band(view->painter, edges[0], edge);
        paint_band(view->painter, edges[1], edge);
        return;
    }
    const float left_at_end = view->menu->look == MENU_LIST ? 0.25F : 0;
    paint_fade(view->painter, rect, GLOW, color_faded(GLOW, left_at_end), false);
    paint_fade(view->painter, edges[0], edge, color_faded(edge, left_at_end), false);
    paint_fade(view->painter, edges[1], edge, color_faded(edge, left_at_end), false);
    const float size = view->rect.height;
    paint_picture(view->painter, &view->theme->art[ART_CURSOR],
                  rect_around((Vec2){rect.x, rect_centre(rect).y}, size, size));
}

static void draw_switch(const RowView *view)
{
    const Rect control = menu_control_rect(view->menu, view->index);
    const bool on = view->row->fraction > 0;
    const Vec2 centre = {control.x + control.width - 24, rect_centre(control).y};
    paint_rounded(view->painter, rect_around(centre, 48, 22), 11,
                  on ? color_mix(INK_BRASS, INK_STONE, 0.35F) : color_mix(INK_FAINT, INK_NIGHT, 0.6F));
    paint_disc(view->painter, (Vec2){centre.x + (on ? 13.0F : -13.0F), centre.y}, 8,
               on ? INK_GOLD : INK_MUTED);
    paint_label(view->painter, view->theme, (Vec2){centre.x - 38, centre.y},
                text_plain(TYPE_BODY - 2, on ? view->ink : INK_MUTED, ALIGN_RIGHT), on ? "On" : "Off");
}

static void draw_choice(const RowView *view)
{
    const Rect control = menu_control_rect(view->menu, view->index);
    const Vec2 centre = rect_centre(control);
    for (int side = -1; side <= 1; side += 2) {
        const Vec2 direction = {(float)side, 0};
        paint_pointer(view->painter, vec2_along(centre, direction, control.width / 2 - 8), direction, 8,
                      view->selected ? INK_GOLD : INK_FAINT);
    }
    paint_label(view->painter, view->theme, centre, text_plain(TYPE_BODY - 2, view->ink, ALIGN_CENTRE),
                view->row->values[0]);
}

static void draw_value(const RowView *view, TextStyle style)
{
    const Rect last = menu_column_rect(view->menu, view->index, MENU_COLUMNS - 1);
    paint_label(view->painter, view->theme, (Vec2){last.x + last.width, rect_centre(last).y}, style,
                view->row->values[0]);
}

static void draw_slider(const RowView *view)
{
    const Rect control = menu_control_rect(view->menu, view->index);
    const Vec2 start = {control.x, rect_centre(control).y};
    const Vec2 knob = {start.x + control.width * view->row->fraction, start.y};
    paint_line(view->painter, start, (Vec2){start.x + control.width, start.y}, 4,
               color_mix(INK_FAINT, INK_NIGHT, 0.5F));
    paint_line(view->painter, start, knob, 4, INK_BRASS);
    paint_diamond(view->painter, knob, 12, INK_NIGHT);
    paint_diamond(view->painter, knob, 9.5F, view->selected ? INK_GOLD : INK_BRASS);
    draw_value(view, text_plain(TYPE_BODY - 2, view->ink, ALIGN_RIGHT));
}

static void draw_columns(const RowView *view)
{
    for (int column = 0; column < MENU_COLUMNS; column++) {
        const Rect cell = rect_inset(menu_column_rect(view->menu, view->index, column), 5, 5);
        const char *value = view->row->values[column];
        const bool chosen = view->selected && column == view->menu->column;
        paint_rect(view->painter, cell, color_faded(INK_NIGHT, chosen ? 0.9F : 0.5F));
        if (chosen) {
            paint_outline(view->painter, cell, 1.5F, INK_GOLD);
        }
        const Color ink = chosen ? INK_GOLD : value[0] ? INK_PARCHMENT : INK_FAINT;
        paint_label(view->painter, view->theme, rect_centre(cell),
                    text_within(text_plain(TYPE_SMALL, ink, ALIGN_CENTRE), cell.width - 8),
                    value[0] ? value : "\u2013");
    }
}

static void draw_heading(const RowView *view)
{
    const Vec2 at = {view->rect.x + LABEL_INDENT, rect_centre(view->rect).y + 3};
    const float end = at.x + 14 +
                      paint_label(view->painter, view->theme, at,
                                  text_spaced(TYPE_SMALL - 1, INK_BRASS, ALIGN_LEFT), view->row->label);
    if (!view->row->values[0][0]) {
        paint_fade(view->painter, (Rect){end, at.y, view->rect.x + view->rect.width - end, 1},
                   color_faded(INK_BRASS, 0.5F), color_faded(INK_BRASS, 0), false);
    }
    for (int column = 0; column < MENU_COLUMNS; column++) {
        paint_label(view->painter, view->theme,
                    (Vec2){rect_centre(menu_column_rect(view->menu, view->index, column)).x, at.y},
                    text_plain(TYPE_SMALL, INK_MUTED, ALIGN_CENTRE), view->row->values[column]);
    }
}

static void draw_text(const RowView *view)
{
    const Vec2 at = {view->rect.x + MENU_TEXT_MARGIN, rect_centre(view->rect).y};
    paint_label(view->painter, view->theme, (Vec2){at.x - 18, at.y},
                text_plain(TYPE_SMALL, INK_MUTED, ALIGN_RIGHT), view->row->values[0]);
    paint_label(view->painter, view->theme, at, text_plain(MENU_TEXT_SIZE, view->ink, ALIGN_LEFT),
                view->row->label);
}

static void draw_label(const RowView *view, float taken)
{
    const MenuLook look = view->menu->look;
    const Vec2 centre = rect_centre(view->rect);
    const Vec2 at = {look == MENU_CENTRED ? centre.x : view->rect.x + LABEL_INDENT, centre.y};
    const TextStyle style =
        look == MENU_GRAND     ? text_haloed(text_spaced(TYPE_BODY + 2, view->ink, ALIGN_LEFT))
        : look == MENU_CENTRED ? text_haloed(text_spaced(TYPE_BODY - 2, view->ink, ALIGN_CENTRE))
                               : text_plain(TYPE_BODY, view->ink, ALIGN_LEFT);
    paint_label(view->painter, view->theme, at,
                text_within(style, view->rect.width - 2 * LABEL_INDENT - taken), view->row->label);
}

static void draw_row(const RowView *view)
{
    const TextStyle aside =
        text_within(text_plain(TYPE_SMALL, view->row->disabled ? INK_FAINT : INK_MUTED, ALIGN_RIGHT),
                    view->rect.width * 0.5F);
    float taken = 0;
    if (view->selected) {
        draw_highlight(view);
    }
    switch (view->row->kind) {
    case ROW_HEADING:
        draw_heading(view);
        return;
    case ROW_TEXT:
        draw_text(view);
        return;
    case ROW_BUTTON:
        draw_value(view, aside);
        taken = min_float(font_width(view->theme->font, &aside, view->row->values[0]), aside.max_width) + 8;
        break;
    case ROW_SWITCH:
        draw_switch(view);
        break;
    case ROW_CHOICE:
        draw_choice(view);
        break;
    case ROW_SLIDER:
        draw_slider(view);
        break;
    case ROW_COLUMNS:
        draw_columns(view);
        break;
    }
    draw_label(view, taken);
}

static void draw_tabs(const Menu *menu, Painter *painter, Theme *theme)
{
    for (int tab = 0; tab < menu->tab_count; tab++) {
        const Rect rect = menu_tab_rect(menu, tab);
        const bool open = tab == menu->tab;
        paint_rect(painter, (Rect){rect.x, rect.y + rect.height - 1, rect.width, 1},
                   color_faded(INK_BRASS, 0.3F));
        if (open) {
            paint_fade(painter, rect, color_faded(INK_BRASS, 0),
                       color_faded(INK_BRASS, menu->selected == MENU_ON_TABS ? 0.5F : 0.16F), true);
            paint_rect(painter, (Rect){rect.x, rect.y + rect.height - 2.5F, rect.width, 2.5F}, INK_BRASS);
        }
        paint_label(painter, theme, rect_centre(rect),
                    text_spaced(TYPE_SMALL, open ? INK_GOLD : INK_MUTED, ALIGN_CENTRE), menu->tabs[tab]);
    }
}

static void draw_scroll_bar(const Menu *menu, Painter *painter)
{
    const Rect rect = menu_scroll_rect(menu);
    const float x = rect_centre(rect).x + 2, per_row = rect.height / (float)menu->rows.count;
    const float top = rect.y + (float)menu->first * per_row;
    paint_line(painter, (Vec2){x, rect.y}, (Vec2){x, rect.y + rect.height}, 2, color_faded(INK_FAINT, 0.5F));
    paint_line(painter, (Vec2){x, top}, (Vec2){x, top + (float)menu_rows_shown(menu) * per_row}, 5,
               INK_BRASS);
}

void menu_draw(const Menu *menu, Painter *painter, Theme *theme)
{
    draw_tabs(menu, painter, theme);
    const int end = min_int(menu->rows.count, menu->first + menu_rows_shown(menu));
    for (int index = menu->first; index < end; index++) {
        const MenuRow *row = &menu->rows.items[index];
        const bool selected = index == menu->selected;
        const Color ink =
            row->disabled ? (selected ? INK_MUTED : INK_FAINT) : (selected ? INK_GOLD : INK_PARCHMENT);
        draw_row(&(RowView){painter, theme, menu, row, index, menu_row_rect(menu, index), selected, ink});
    }
    if (menu->rows.count > menu_rows_shown(menu)) {
        draw_scroll_bar(menu, painter);
    }
}
