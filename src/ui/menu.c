#include "gloamgate/ui/menu.h"

#include "gloamgate/base/text.h"

#include <stdio.h>

#define ROW_PADDING 22.0F
#define CONTROL_WIDTH 300.0F
#define SLIDER_FIGURE_WIDTH 84.0F
#define COLUMN_SHARE 0.21F
#define TAB_HEIGHT 44.0F
#define TAB_GAP 10.0F
#define SCROLL_BAR_WIDTH 20.0F

enum { WHEEL_ROWS = 2 };

float menu_row_height(MenuLook look)
{
    return look == MENU_GRAND ? 48.0F : look == MENU_CENTRED ? 44.0F : 40.0F;
}

int menu_rows_shown(const Menu *menu)
{
    return max_int(1, (int)(menu->area.height / max_float(menu->row_height, 1) + 0.01F));
}

Rect menu_row_rect(const Menu *menu, int row)
{
    const float height = menu->row_height;
    return (Rect){menu->area.x, menu->area.y + (float)(row - menu->first) * height, menu->area.width, height};
}

static Rect right_end(const Menu *menu, int row, float from_right, float width)
{
    const Rect rect = menu_row_rect(menu, row);
    return (Rect){rect.x + rect.width - ROW_PADDING - from_right, rect.y, width, rect.height};
}

Rect menu_control_rect(const Menu *menu, int row)
{
    const bool slider = menu->rows.items[row].kind == ROW_SLIDER;
    return right_end(menu, row, CONTROL_WIDTH, CONTROL_WIDTH - (slider ? SLIDER_FIGURE_WIDTH : 0));
}

Rect menu_column_rect(const Menu *menu, int row, int column)
{
    const float width = menu->area.width * COLUMN_SHARE;
    return right_end(menu, row, (float)(MENU_COLUMNS - column) * width, width);
}

Rect menu_tab_rect(const Menu *menu, int tab)
{
    const float width = menu->area.width / (float)menu->tab_count;
    return (Rect){menu->area.x + (float)tab * width, menu->area.y - TAB_HEIGHT - TAB_GAP, width, TAB_HEIGHT};
}

Rect menu_scroll_rect(const Menu *menu)
{
    return (Rect){menu->area.x + menu->area.width, menu->area.y, SCROLL_BAR_WIDTH, menu->area.height};
}

void menu_begin(Menu *menu, MenuLook look, Rect area)
{
    menu->rows.count = 0;
    menu->look = look;
    menu->area = area;
    menu->row_height = menu_row_height(look);
    menu->tab_count = 0;
    menu->back_area = (Rect){0};
}

MenuRow *menu_add(Menu *menu, RowKind kind, int id, const char *label)
{
    ARRAY_PUSH(&menu->rows, (MenuRow){.kind = kind, .id = id});
    MenuRow *row = &menu->rows.items[menu->rows.count - 1];
    text_copy(row->label, sizeof row->label, label);
    return row;
}

void menu_row_value(MenuRow *row, int column, const char *format, ...)
{
    char whole[4 * sizeof row->values[0]];
    va_list values;
    va_start(values, format);
    vsnprintf(whole, sizeof whole, format, values);
    va_end(values);
    text_copy(row->values[column], sizeof row->values[column], whole);
}

static bool can_select(const Menu *menu, int row)
{
    return row == MENU_ON_TABS ? menu->tab_count > 0
                               : row < menu->rows.count && menu->rows.items[row].kind != ROW_HEADING;
}

static void scroll_to(Menu *menu, int first)
{
    menu->first = clamp_int(first, 0, max_int(0, menu->rows.count - menu_rows_shown(menu)));
}

/* With a row to spare on each side, so that a heading above it and the way on can be seen. */
static void reveal_selection(Menu *menu)
{
    scroll_to(menu, clamp_int(menu->first, menu->selected + 2 - menu_rows_shown(menu), menu->selected - 1));
}

/* Goes round from the last row to the tabs, if there are any, and on to the first. */
static void move(Menu *menu, int step)
{
    const int places = menu->rows.count + 1;
    for (int tries = 0; tries < places; tries++) {
        menu->selected = (menu->selected + 1 + step + places) % places - 1;
        if (can_select(menu, menu->selected)) {
            break;
        }
    }
    reveal_selection(menu);
}

void menu_end(Menu *menu)
{
    menu->selected = min_int(menu->selected, menu->rows.count - 1);
    if (!can_select(menu, menu->selected)) {
        move(menu, 1);
    }
    if (menu->rows_shown_before != menu_rows_shown(menu)) {
        menu->rows_shown_before = menu_rows_shown(menu);
        reveal_selection(menu);
    }
    scroll_to(menu, menu->first);
}

void menu_select(Menu *menu, int id)
{
    for (int row = 0; row < menu->rows.count; row++) {
        if (menu->rows.items[row].id == id && can_select(menu, row)) {
            menu->selected = row;
            reveal_selection(menu);
        }
    }
}

const MenuRow *menu_selection(const Menu *menu)
{
    return menu->selected >= 0 && can_select(menu, menu->selected) ? &menu->rows.items[menu->selected] : NULL;
}

void menu_free(Menu *menu)
{
    ARRAY_FREE(&menu->rows);
}

static MenuResult moved_if(bool moved)
{
    return (MenuResult){.action = moved ? ACTION_MOVED : ACTION_NOTHING};
}

static MenuResult act(const Menu *menu, MenuResult result)
{
    const MenuRow *row = menu_selection(menu);
    if (!row) {
        return moved_if(false);
    }
    result.id = row->id;
    result.action = row->disabled && result.action != ACTION_ERASED ? ACTION_REFUSED : result.action;
    return result;
}

static MenuResult open_tab(Menu *menu, int tab)
{
    if (menu->tab_count == 0) {
        return moved_if(false);
    }
    menu->tab = (tab + menu->tab_count) % menu->tab_count;
    menu->selected = min_int(menu->selected, 0);
    menu->first = 0;
    menu->dragging = DRAG_NOTHING;
    return moved_if(true);
}

static MenuResult move_down(Menu *menu, int rows)
{
    const int before = menu->selected;
    if (abs(rows) > 1) {
        menu->selected = clamp_int(before + rows, 0, menu->rows.count - 1) - 1;
    }
    move(menu, rows == -1 ? -1 : 1);
    return moved_if(menu->selected != before);
}

static MenuResult move_across(Menu *menu, int step)
{
    const MenuRow *row = menu_selection(menu);
    if (!row) {
        return open_tab(menu, menu->tab + step);
    }
    if (row->kind == ROW_COLUMNS) {
        menu->column = (menu->column + step + MENU_COLUMNS) % MENU_COLUMNS;
        return moved_if(true);
    }
    return row->kind == ROW_BUTTON || row->kind == ROW_TEXT
               ? moved_if(false)
               : act(menu, (MenuResult){.action = ACTION_STEPPED, .step = step});
}

static MenuResult accept(Menu *menu)
{
    const MenuRow *row = menu_selection(menu);
    if (!row) {
        return move_down(menu, 1);
    }
    if (row->kind == ROW_SWITCH || row->kind == ROW_CHOICE) {
        return move_across(menu, 1);
    }
    return row->kind == ROW_SLIDER || row->kind == ROW_TEXT
               ? moved_if(false)
               : act(menu, (MenuResult){.action = ACTION_CHOSEN});
}

static int row_under(const Menu *menu, Vec2 pointer)
{
    for (int row = menu->first; row < menu->first + menu_rows_shown(menu); row++) {
        if (can_select(menu, row) && rect_contains(menu_row_rect(menu, row), pointer)) {
            return row;
        }
    }
    return -1;
}

static MenuResult hover(Menu *menu, Vec2 pointer)
{
    const int row = row_under(menu, pointer), before = menu->selected;
    if (row < 0) {
        return moved_if(false);
    }
    menu->selected = row;
    for (int column = 0; column < MENU_COLUMNS; column++) {
        if (rect_contains(menu_column_rect(menu, row, column), pointer)) {
            menu->column = column;
        }
    }
    return moved_if(row != before);
}

static MenuResult drag(Menu *menu, Vec2 pointer)
{
    if (menu->dragging == DRAG_SCROLL_BAR) {
        const float share = clamp_float((pointer.y - menu->area.y) / menu->area.height, 0, 1);
        scroll_to(menu, (int)(share * (float)menu->rows.count + 0.5F) - menu_rows_shown(menu) / 2);
        return moved_if(false);
    }
    const MenuRow *row = menu_selection(menu);
    if (!row || row->kind != ROW_SLIDER) {
        return moved_if(false);
    }
    const Rect track = menu_control_rect(menu, menu->selected);
    return act(menu, (MenuResult){.action = ACTION_SLID,
                                  .fraction = clamp_float((pointer.x - track.x) / track.width, 0, 1)});
}

static MenuResult click(Menu *menu, Vec2 pointer)
{
    for (int tab = 0; tab < menu->tab_count; tab++) {
        if (rect_contains(menu_tab_rect(menu, tab), pointer)) {
            return open_tab(menu, tab);
        }
    }
    if (rect_contains(menu_scroll_rect(menu), pointer)) {
        menu->dragging = DRAG_SCROLL_BAR;
        return drag(menu, pointer);
    }
    if (row_under(menu, pointer) < 0) {
        return (MenuResult){.action = rect_contains(menu->back_area, pointer) ? ACTION_BACK : ACTION_NOTHING};
    }
    hover(menu, pointer);
    const RowKind kind = menu->rows.items[menu->selected].kind;
    const Rect control = menu_control_rect(menu, menu->selected);
    const bool on_control = rect_contains(rect_inset(control, -ROW_PADDING / 2, 0), pointer);
    if (kind == ROW_SLIDER && on_control) {
        menu->dragging = DRAG_SLIDER;
        return drag(menu, pointer);
    }
    if (kind == ROW_CHOICE && on_control && pointer.x < control.x + control.width / 3) {
        return move_across(menu, -1);
    }
    return accept(menu);
}

MenuResult menu_handle(Menu *menu, MenuCommand command, Vec2 pointer)
{
    switch (command) {
    case MENU_UP:
    case MENU_DOWN:
        return move_down(menu, command == MENU_DOWN ? 1 : -1);
    case MENU_PAGE_UP:
    case MENU_PAGE_DOWN:
        return move_down(menu, (command == MENU_PAGE_DOWN ? 1 : -1) * menu_rows_shown(menu));
    case MENU_LEFT:
    case MENU_RIGHT:
        return move_across(menu, command == MENU_RIGHT ? 1 : -1);
    case MENU_PREVIOUS_TAB:
    case MENU_NEXT_TAB:
        return open_tab(menu, menu->tab + (command == MENU_NEXT_TAB ? 1 : -1));
    case MENU_SCROLL_UP:
    case MENU_SCROLL_DOWN:
        scroll_to(menu, menu->first + (command == MENU_SCROLL_DOWN ? WHEEL_ROWS : -WHEEL_ROWS));
        return hover(menu, pointer);
    case MENU_ACCEPT:
        return accept(menu);
    case MENU_BACK:
        return (MenuResult){.action = ACTION_BACK};
    case MENU_ERASE:
        return act(menu, (MenuResult){.action = ACTION_ERASED});
    case MENU_POINT:
        return menu->dragging ? drag(menu, pointer) : hover(menu, pointer);
    case MENU_CLICK:
        return click(menu, pointer);
    case MENU_LET_GO:
        menu->dragging = DRAG_NOTHING;
        break;
    case MENU_NO_COMMAND:
        break;
    }
    return moved_if(false);
}
