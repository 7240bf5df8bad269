/* The widgets' frame: who gets the input, and the panels, lists and dialogs that hold them. */
#include "gui.h"

#include "gloamgate/base/hash.h"

#include <string.h>

#define WHEEL_STEP (2 * GUI_ROW)
#define BAR_WIDTH 10.0F
#define SHORTEST_THUMB 28.0F
#define DIALOG_MARGIN 30.0F

static bool is_over_panel(const Gui *gui, Vec2 point)
{
    for (int i = 0; i < gui->panel_count; i++) {
        if (rect_contains(gui->panels[i], point)) {
            return true;
        }
    }
    return false;
}

static void take_input(Gui *gui, EditorInput *input)
{
    gui->input = *input;
    const bool by_mouse = input->pressed >= BUTTON_MOUSE_LEFT;
    /* A click that ends the typing does no more, or what was typed could go to another selection. */
    const bool mine = by_mouse ? gui->has_pointer || gui->focus : gui_has_keyboard(gui);
    *(mine ? &input->pressed : &gui->input.pressed) = BUTTON_NONE;
    *(gui_has_keyboard(gui) ? input->text : gui->input.text) = '\0';
    if (gui->input.pressed == BUTTON_MOUSE_LEFT) {
        gui->pressing = true;
        gui->press_point = input->pointer;
    }
    if (gui->pressing && input->released == BUTTON_MOUSE_LEFT) {
        input->released = BUTTON_NONE;
    }
    if (gui->deferred && !input->pressed) {
        input->pressed = gui->deferred;
        input->letter = gui->deferred_letter;
    }
    gui->deferred = BUTTON_NONE;
}

void gui_begin(Gui *gui, Painter *painter, Theme *theme, EditorInput *input)
{
    gui->painter = painter;
    gui->theme = theme;
    gui->reach = painter_bounds(painter);
    gui->layer = GUI_LAYER_PANELS;
    gui->top_layer = gui->popup.owner  ? GUI_LAYER_POPUP
                     : gui->has_dialog ? GUI_LAYER_DIALOG
                                       : GUI_LAYER_PANELS;
    /* A drag that began in a view stays there when it crosses a panel. */
    const bool view_drags = !gui->pressing && input->pressed != BUTTON_MOUSE_LEFT &&
                            (input->held[BUTTON_MOUSE_LEFT] || input->released == BUTTON_MOUSE_LEFT);
    gui->has_pointer = gui->top_layer != GUI_LAYER_PANELS || gui->pressing ||
                       (!view_drags && is_over_panel(gui, input->pointer));

    take_input(gui, input);
    const bool stirs = input->motion.x != 0 || input->motion.y != 0 || gui->pressing || gui->input.pressed;
    gui->resting_seconds = stirs ? 0 : gui->resting_seconds + input->seconds;
    gui->panel_count = 0;
    gui->has_dialog = gui->focus_drawn = false;
    gui->tip[0] = '\0';
}

void gui_free(Gui *gui)
{
    text_edit_free(&gui->edit);
    text_free(&gui->typed);
    text_edit_free(&gui->popup.search);
    ARRAY_FREE(&gui->popup.options);
    ARRAY_FREE(&gui->popup.matches);
    arena_free(&gui->popup.arena);
    *gui = (Gui){0};
}

bool gui_has_pointer(const Gui *gui)
{
    return gui->has_pointer;
}

bool gui_has_keyboard(const Gui *gui)
{
    return gui->focus || gui->top_layer != GUI_LAYER_PANELS;
}

GuiId gui_id(GuiId parent, const char *name)
{
    return hash_bytes(parent ? parent : HASH_START, name, strlen(name) + 1) | 1;
}

Rect gui_cut_left(Rect *rect, float width)
{
    const Rect piece = {rect->x, rect->y, width, rect->height};
    rect->x += width + GUI_GAP;
    rect->width -= width + GUI_GAP;
    return piece;
}

Rect gui_cut_right(Rect *rect, float width)
{
    rect->width -= width + GUI_GAP;
    return (Rect){rect->x + rect->width + GUI_GAP, rect->y, width, rect->height};
}

Rect gui_cut_top(Rect *rect, float height)
{
    const Rect piece = {rect->x, rect->y, rect->width, height};
    rect->y += height + GUI_GAP;
    rect->height -= height + GUI_GAP;
    return piece;
}

Rect gui_cut_bottom(Rect *rect, float height)
{
    rect->height -= height + GUI_GAP;
    return (Rect){rect->x, rect->y + rect->height + GUI_GAP, rect->width, height};
}

bool gui_hovers(const Gui *gui, Rect rect)
{
    const Vec2 pointer = gui->input.pointer;
    return gui->has_pointer && gui->layer == gui->top_layer && !gui->dragged &&
           rect_contains(gui->reach, pointer) && rect_contains(rect, pointer);
}

bool gui_pressed(const Gui *gui, Rect rect)
{
    return gui->input.pressed == BUTTON_MOUSE_LEFT && gui_hovers(gui, rect);
}

bool gui_clicked(const Gui *gui, Rect rect)
{
    return gui->pressing && gui->input.released == BUTTON_MOUSE_LEFT && gui_hovers(gui, rect) &&
           rect_contains(rect, gui->press_point);
}

bool gui_drags(Gui *gui, GuiId id, Rect rect)
{
    if (gui_pressed(gui, rect)) {
        gui->dragged = id;
    }
    return gui->dragged == id;
}

bool gui_take(Gui *gui, Button button)
{
    return gui->layer == gui->top_layer && input_take(&gui->input, button);
}

void gui_panel(Gui *gui, Rect rect)
{
    if (gui->panel_count < GUI_PANEL_LIMIT) {
        gui->panels[gui->panel_count++] = rect;
    }
    paint_rect(gui->painter, rect, GUI_GROUND);
    paint_outline(gui->painter, rect, 1, color_mix(INK_BRASS, GUI_GROUND, 0.55F));
}

void gui_tooltip(Gui *gui, Rect rect, const char *text)
{
    if (text && gui_hovers(gui, rect)) {
        text_copy(gui->tip, sizeof gui->tip, text);
        gui->tip_anchor = rect;
    }
}

Rect gui_scroll_begin(Gui *gui, GuiScroll *scroll, Rect rect, float length)
{
    const float offset = clamp_float(scroll->offset, 0, max_float(length - rect.height, 0));
    *scroll = (GuiScroll){offset, rect, gui->reach, length, painter_clip(gui->painter, rect)};
    gui->reach = rect;
    gui->scrolling = true;
    return (Rect){rect.x, rect.y - offset, rect.width - (length > rect.height ? BAR_WIDTH + 2 : 0), length};
}

static void scroll_bar(Gui *gui, GuiScroll *scroll)
{
    const Rect rect = scroll->rect, bar = {rect.x + rect.width - BAR_WIDTH, rect.y, BAR_WIDTH, rect.height};
    const float hidden = scroll->length - rect.height;
    const float size = max_float(rect.height * rect.height / scroll->length, SHORTEST_THUMB);
    const float travel = max_float(rect.height - size, 1);
    const Rect thumb = {bar.x, bar.y + travel * scroll->offset / hidden, bar.width, size};
    if (gui_pressed(gui, bar)) {
        gui->drag_start = gui_hovers(gui, thumb) ? gui->input.pointer.y - thumb.y : size / 2;
    }
    const bool dragged = gui_drags(gui, (GuiId)(uintptr_t)scroll, bar);
    if (dragged) {
        scroll->offset = (gui->input.pointer.y - (float)gui->drag_start - bar.y) / travel * hidden;
    }
    paint_rounded(gui->painter, rect_inset(bar, 4, 0), 1, GUI_EDGE);
    paint_rounded(gui->painter, rect_inset(thumb, 2, 0), 3,
                  dragged || gui_hovers(gui, bar) ? INK_GOLD : INK_BRASS);
}

void gui_scroll_end(Gui *gui, GuiScroll *scroll)
{
    if (scroll->length > scroll->rect.height) {
        scroll_bar(gui, scroll);
    }
    if (gui_hovers(gui, scroll->rect)) {
        scroll->offset -= WHEEL_STEP * (float)input_take_wheel(&gui->input);
    }
    gui->painter->clip = scroll->outer_clip;
    gui->reach = scroll->outer_reach;
    gui->scrolling = false;
}

void gui_scroll_show(GuiScroll *scroll, float top, float height, float view_height)
{
    scroll->offset = min_float(max_float(scroll->offset, top + height - view_height), top);
}

Rect gui_dialog_begin(Gui *gui, const char *title, float width, float height)
{
    const Rect window = painter_bounds(gui->painter);
    const Rect frame = rect_around(rect_centre(window), min_float(width, window.width - 2 * GUI_GAP),
                                   min_float(height, window.height - 2 * GUI_GAP));
    gui->layer = GUI_LAYER_DIALOG;
    gui->has_dialog = true;
    paint_rect(gui->painter, window, color_faded(INK_NIGHT, PAGE_DIM));
    paint_rect(gui->painter, rect_inset(frame, 8, 8), GUI_GROUND);
    paint_panel(gui->painter, gui->theme, frame);
    Rect room = rect_inset(frame, DIALOG_MARGIN, DIALOG_MARGIN - GUI_GAP);
    paint_label(gui->painter, gui->theme, rect_centre(gui_cut_top(&room, GUI_ROW + GUI_GAP)),
                text_within(text_spaced(TYPE_BODY, INK_GOLD, ALIGN_CENTRE), room.width), title);
    return room;
}

void gui_dialog_end(Gui *gui)
{
    gui->layer = GUI_LAYER_PANELS;
}
