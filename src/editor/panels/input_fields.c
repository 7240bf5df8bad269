/* The widgets that are typed in. */
#include "gui.h"

#include "gloamgate/base/json.h"

#include <stdio.h>
#include <string.h>

#define STEP_BUTTON_WIDTH 20.0F
#define DRAG_PER_STEP 8.0F

static float width_up_to(const Gui *gui, TextEdit *edit, size_t at)
{
    if (at == 0) {
        return 0;
    }
    const TextStyle style = text_plain(GUI_TYPE, INK_PARCHMENT, ALIGN_LEFT);
    const char next = edit->text.data[at];
    edit->text.data[at] = '\0';
    const float width = font_width(gui->theme->font, &style, edit->text.data);
    edit->text.data[at] = next;
    return width;
}

static size_t nearest_gap(const Gui *gui, TextEdit *edit, float x)
{
    const char *start = text_string(&edit->text), *gap = start;
    float left = 0;
    for (const char *next = gap; utf8_next(&next); gap = next) {
        const float right = width_up_to(gui, edit, (size_t)(next - start));
        if (x < (left + right) / 2) {
            break;
        }
        left = right;
    }
    return (size_t)(gap - start);
}

/* Moves the caret with the mouse, and draws the line. */
static void show_edit(Gui *gui, Rect rect, TextEdit *edit, const char *hint)
{
    const Rect room = rect_inset(rect, GUI_GAP, 0);
    const bool pressed = gui_pressed(gui, rect);
    if (gui_drags(gui, (GuiId)(uintptr_t)edit, rect)) {
        edit->caret = nearest_gap(gui, edit, gui->input.pointer.x - room.x + edit->shift);
        edit->anchor = pressed ? edit->caret : edit->anchor;
    }
    const float caret = width_up_to(gui, edit, edit->caret), anchor = width_up_to(gui, edit, edit->anchor);
    const float overhang = max_float(width_up_to(gui, edit, edit->text.size) - room.width, 0);
    edit->shift = clamp_float(min_float(edit->shift, overhang), caret - room.width, caret);
    const float left = room.x - edit->shift;
    gui_plate(gui, rect, GUI_WELL, INK_GOLD);
    const PixelBox clip = painter_clip(gui->painter, rect_inset(rect, 3, 1));
    if (edit->caret != edit->anchor) {
        paint_rect(
            gui->painter,
            (Rect){left + min_float(caret, anchor), rect.y + 3, fabsf(caret - anchor), rect.height - 6},
            color_faded(INK_BRASS, 0.4F));
    }
    if (edit->text.size == 0 && hint) {
        gui_label(gui, rect_inset(room, 3, 0), hint, INK_FAINT, ALIGN_LEFT);
    }
    paint_label(gui->painter, gui->theme, (Vec2){left, rect_centre(rect).y},
                text_plain(GUI_TYPE, INK_PARCHMENT, ALIGN_LEFT), text_string(&edit->text));
    paint_rect(gui->painter, (Rect){left + caret, rect.y + 4, 1.5F, rect.height - 8}, INK_GOLD);
    gui->painter->clip = clip;
}

bool gui_search(Gui *gui, Rect rect, TextEdit *edit, const char *hint)
{
    const bool changed = gui->layer == gui->top_layer && text_edit_take(edit, &gui->input);
    show_edit(gui, rect, edit, hint);
    return changed;
}

void gui_focus(Gui *gui, GuiId id, const char *text)
{
    gui->focus = id;
    gui->focus_drawn = true;
    gui->focus_next = false;
    text_edit_set(&gui->edit, text);
}

/* Whether the typing in the focused field is over, and is to be kept. */
static bool type_into(Gui *gui, Rect rect, const char *hint)
{
    EditorInput *input = &gui->input;
    gui->focus_drawn = true;
    gui_search(gui, rect, &gui->edit, hint);
    if (gui->layer != gui->top_layer || gui_take(gui, BUTTON_ESCAPE) || input_take_shortcut(input, 'z')) {
        gui->focus = 0;
        return false;
    }
    const bool shortcut = input->pressed && input->letter && input_modifiers(input) == MODIFIER_CTRL;
    if (shortcut) {
        gui->deferred = input->pressed;
        gui->deferred_letter = input->letter;
    }
    gui->focus_next = gui_take(gui, BUTTON_TAB);
    const bool clicked_away = input->pressed >= BUTTON_MOUSE_LEFT && input->pressed < BUTTON_WHEEL_UP &&
                              !rect_contains(rect, input->pointer);
    if (shortcut || clicked_away || gui->focus_next || gui_take(gui, BUTTON_ENTER) ||
        gui_take(gui, BUTTON_KEYPAD_ENTER)) {
        gui->focus = 0;
    }
    return gui->focus == 0;
}

static const char *typed_text(Gui *gui, GuiId id, Rect rect, const char *text, const char *hint)
{
    const bool kept = gui->focus == id && type_into(gui, rect, hint);
    if (!kept || strcmp(text_string(&gui->edit.text), text) == 0) {
        return NULL;
    }
    /* Tab gives the line to the next field in this same frame. */
    text_cut(&gui->typed, 0);
    text_add(&gui->typed, text_string(&gui->edit.text));
    return gui->typed.data;
}

static void show_value(Gui *gui, Rect rect, const char *text, const char *hint, Align align)
{
    gui_label(gui, rect, *text || !hint ? text : hint, *text ? INK_PARCHMENT : INK_FAINT, align);
}

const char *gui_text(Gui *gui, GuiId id, Rect rect, const char *text, const char *hint)
{
    if (gui->focus == id) {
        return typed_text(gui, id, rect, text, hint);
    }
    gui_plate(gui, rect, GUI_WELL, gui_hovers(gui, rect) ? INK_BRASS : GUI_EDGE);
    show_value(gui, rect_inset(rect, GUI_GAP, 0), text, hint, ALIGN_LEFT);
    if (gui->focus_next || gui_clicked(gui, rect)) {
        gui_focus(gui, id, text);
    }
    return NULL;
}

static GuiNumberEdit read_number(const char *typed, GuiRange range, double *value)
{
    if (!typed) {
        return (GuiNumberEdit){0};
    }
    double number = 0;
    const Json quoted = {.type = cJSON_String, .valuestring = (char *)typed};
    if (!json_number(&quoted, &number) || !(number >= range.low && number <= range.high)) {
        return (GuiNumberEdit){.wrong = typed};
    }
    *value = number;
    return (GuiNumberEdit){.changed = true};
}

static GuiNumberEdit step_number(Gui *gui, GuiId id, GuiRange range, double from, int steps, double *value)
{
    /* Rounded, so that tenths do not gather a tail of digits. */
    const double stepped = round(((isnan(from) ? 0 : from) + steps * range.step) * 1e6) / 1e6;
    const double next = fmin(fmax(stepped, range.low), range.high);
    if (next == *value) {
        return (GuiNumberEdit){0};
    }
    const GuiNumberEdit edit = {.changed = true, .continues = gui->stepped == id};
    gui->stepped = id;
    *value = next;
    return edit;
}

/* In a list the wheel scrolls, unless the number is being typed in or Ctrl is held. */
static int wheel_steps(Gui *gui, GuiId id, Rect rect)
{
    const bool meant = !gui->scrolling || gui->focus == id || input_modifiers(&gui->input) & MODIFIER_CTRL;
    return meant && gui_hovers(gui, rect) ? input_take_wheel(&gui->input) : 0;
}

static void format_number(char text[32], double value)
{
    snprintf(text, 32, "%.7g", value);
    text[0] = isnan(value) ? '\0' : text[0];
}

GuiNumberEdit gui_number(Gui *gui, GuiId id, Rect rect, GuiRange range, double *value, const char *hint)
{
    char text[32];
    format_number(text, *value);
    int steps = wheel_steps(gui, id, rect);
    if (gui->focus == id) {
        steps += gui_take(gui, BUTTON_UP) - gui_take(gui, BUTTON_DOWN);
        const char *typed = typed_text(gui, id, rect, text, hint);
        if (steps == 0) {
            gui->stepped = typed ? 0 : gui->stepped;
            return read_number(typed, range, value);
        }
        const GuiNumberEdit edit = step_number(gui, id, range, *value, steps, value);
        format_number(text, *value);
        gui_focus(gui, id, text);
        return edit;
    }
    const Rect middle = rect_inset(rect, STEP_BUTTON_WIDTH, 0);
    gui_plate(gui, rect, GUI_WELL, gui->dragged == id || gui_hovers(gui, middle) ? INK_BRASS : GUI_EDGE);
    show_value(gui, middle, text, hint, ALIGN_CENTRE);
    steps -=
        gui_icon_button(gui, (Rect){rect.x, rect.y, STEP_BUTTON_WIDTH, rect.height}, GUI_ICON_MINUS, NULL);
    steps += gui_icon_button(gui, (Rect){middle.x + middle.width, rect.y, STEP_BUTTON_WIDTH, rect.height},
                             GUI_ICON_PLUS, NULL);
    const int dragged_steps = (int)((gui->input.pointer.x - gui->press_point.x) / DRAG_PER_STEP);
    if (gui->pressing && !gui->dragged && dragged_steps != 0 && gui->layer == gui->top_layer &&
        rect_contains(middle, gui->press_point) && rect_contains(gui->reach, gui->press_point)) {
        gui->dragged = id;
        gui->drag_start = *value;
        gui->stepped = 0;
    }
    if (gui->dragged == id) {
        return step_number(gui, id, range, gui->drag_start, dragged_steps, value);
    }
    if (gui->focus_next || gui_clicked(gui, middle)) {
        gui_focus(gui, id, text);
    }
    return steps != 0 ? step_number(gui, id, range, *value, steps, value) : (GuiNumberEdit){0};
}
