/* The widgets that are only looked at or clicked. */
#include "gui.h"

#define CORNER 4.0F
#define PADDING 10.0F
#define KEY_TYPE (GUI_TYPE - 3)
#define QUESTION_WIDTH 640.0F

float gui_label(Gui *gui, Rect rect, const char *text, Color color, Align align)
{
    const Vec2 at = {rect.x + rect.width * (float)align / 2, rect_centre(rect).y};
    return paint_label(gui->painter, gui->theme, at,
                       text_within(text_plain(GUI_TYPE, color, align), max_float(rect.width, 1)), text);
}

void gui_plate(Gui *gui, Rect rect, Color fill, Color edge)
{
    const float scale = gui->painter->scale, line = max_float(floorf(scale), 1) / scale;
    const Rect snapped = {roundf(rect.x * scale) / scale, roundf(rect.y * scale) / scale,
                          roundf(rect.width * scale) / scale, roundf(rect.height * scale) / scale};
    paint_rounded(gui->painter, snapped, CORNER, edge);
    paint_rounded(gui->painter, rect_inset(snapped, line, line), CORNER - line, fill);
}

static float key_width(const Gui *gui, const char *key)
{
    const TextStyle style = text_plain(KEY_TYPE, INK_BRASS, ALIGN_LEFT);
    return key ? font_width(gui->theme->font, &style, key) + GUI_GAP : 0;
}

float gui_button_width(const Gui *gui, GuiButton button)
{
    const TextStyle style = text_plain(GUI_TYPE, INK_PARCHMENT, ALIGN_LEFT);
    return font_width(gui->theme->font, &style, button.label) + key_width(gui, button.key) + 2 * PADDING;
}

bool gui_button(Gui *gui, Rect rect, GuiButton button)
{
    const bool hovered = !button.disabled && gui_hovers(gui, rect);
    const Color fill = color_mix(INK_STONE, INK_BRASS, (button.on ? 0.3F : 0) + (hovered ? 0.12F : 0));
    gui_plate(gui, rect, button.disabled || (hovered && gui->pressing) ? GUI_GROUND : fill,
              button.on ? INK_GOLD
              : hovered ? INK_BRASS
                        : GUI_EDGE);
    Rect room =
        rect_around(rect_centre(rect), min_float(gui_button_width(gui, button), rect.width), rect.height);
    room = rect_inset(room, PADDING - 1, 0);
    if (button.key) {
        paint_label(gui->painter, gui->theme, (Vec2){room.x + room.width, rect_centre(room).y},
                    text_plain(KEY_TYPE, button.disabled ? INK_FAINT : INK_BRASS, ALIGN_RIGHT), button.key);
        room.width -= key_width(gui, button.key);
    }
    gui_label(gui, room, button.label,
              button.disabled ? INK_FAINT
              : button.on     ? INK_GOLD
                              : INK_PARCHMENT,
              ALIGN_LEFT);
    gui_tooltip(gui, rect, button.tip);
    return !button.disabled && gui_clicked(gui, rect);
}

static void stroke(Gui *gui, Vec2 centre, Vec2 reach, Color color)
{
    paint_line(gui->painter, vec2_sub(centre, reach), vec2_add(centre, reach), 1.8F, color);
}

void gui_icon(Gui *gui, Vec2 centre, GuiIcon icon, Color color)
{
    if (icon == GUI_ICON_DOWN || icon == GUI_ICON_RIGHT) {
        paint_pointer(gui->painter, centre, vec2_from_angle(icon == GUI_ICON_DOWN ? 90 : 0), 6, color);
        return;
    }
    if (icon == GUI_ICON_MORE) {
        for (int dot = -1; dot <= 1; dot++) {
            paint_disc(gui->painter, (Vec2){centre.x, centre.y + 5.5F * (float)dot}, 1.7F, color);
        }
        return;
    }
    const Vec2 reach = icon == GUI_ICON_CROSS ? (Vec2){4, 4} : (Vec2){5, 0};
    stroke(gui, centre, reach, color);
    if (icon != GUI_ICON_MINUS) {
        stroke(gui, centre, vec2_right(reach), color);
    }
}

bool gui_icon_button(Gui *gui, Rect rect, GuiIcon icon, const char *tip)
{
    const bool hovered = gui_hovers(gui, rect);
    if (hovered) {
        paint_rounded(gui->painter, rect_inset(rect, 1, 1), CORNER, color_faded(INK_BRASS, 0.25F));
    }
    gui_icon(gui, rect_centre(rect), icon, hovered ? INK_GOLD : INK_MUTED);
    gui_tooltip(gui, rect, tip);
    return gui_clicked(gui, rect);
}

bool gui_toggle(Gui *gui, Rect rect, bool on)
{
    const bool hovered = gui_hovers(gui, rect);
    Rect rest = rect;
    const Vec2 centre = rect_centre(gui_cut_left(&rest, 38));
    paint_rounded(gui->painter, rect_around(centre, 38, 18), 9, on ? INK_BRASS : GUI_EDGE);
    paint_disc(gui->painter, (Vec2){centre.x + (on ? 10.0F : -10.0F), centre.y}, 6.5F,
               on ? INK_NIGHT : INK_MUTED);
    gui_label(gui, rest, on ? "yes" : "no", hovered ? INK_GOLD : INK_PARCHMENT, ALIGN_LEFT);
    return gui_clicked(gui, rect);
}

bool gui_choice(Gui *gui, Rect rect, const char *text, const char *hint)
{
    gui_plate(gui, rect, INK_STONE, gui_hovers(gui, rect) ? INK_BRASS : GUI_EDGE);
    Rect room = rect_inset(rect, GUI_GAP, 0);
    gui_icon(gui, rect_centre(gui_cut_right(&room, 10)), GUI_ICON_DOWN, INK_BRASS);
    gui_label(gui, room, *text ? text : hint, *text ? INK_PARCHMENT : INK_FAINT, ALIGN_LEFT);
    return gui_clicked(gui, rect);
}

static GuiButton answer_button(const GuiQuestion *question, int index, int count)
{
    const char *key = index == 0 ? "Enter" : index == count - 1 ? "Esc" : NULL;
    return (GuiButton){.label = question->answers[index], .key = key, .on = index == 0};
}

int gui_question(Gui *gui, const GuiQuestion *question)
{
    const float margins = 60, title_and_buttons = 150;
    int count = 0;
    while (count < COUNT_OF(question->answers) && question->answers[count]) {
        count++;
    }
    float buttons_width = -GUI_GAP;
    for (int i = 0; i < count; i++) {
        buttons_width += gui_button_width(gui, answer_button(question, i, count)) + 2 * PADDING + GUI_GAP;
    }
    const float width = max_float(QUESTION_WIDTH, buttons_width + margins);
    const TextStyle style = text_plain(TYPE_SMALL + 1, INK_PARCHMENT, ALIGN_CENTRE);
    const float height =
        paint_paragraph(NULL, gui->theme->font, (Rect){.width = width - margins}, &style, question->text);
    Rect room = gui_dialog_begin(gui, question->title, width, height + title_and_buttons);
    Rect row = gui_cut_bottom(&room, GUI_ROW + GUI_GAP);
    paint_paragraph(gui->painter, gui->theme->font, room, &style, question->text);
    row.x += (row.width - buttons_width) / 2;
    const bool enter =
        !gui->input.repeated && (gui_take(gui, BUTTON_ENTER) || gui_take(gui, BUTTON_KEYPAD_ENTER));
    int answer = enter ? 0 : !gui->input.repeated && gui_take(gui, BUTTON_ESCAPE) ? count - 1 : -1;
    for (int i = 0; i < count; i++) {
        const GuiButton button = answer_button(question, i, count);
        if (gui_button(gui, gui_cut_left(&row, gui_button_width(gui, button) + 2 * PADDING), button)) {
            answer = i;
        }
    }
    gui_dialog_end(gui);
    return answer;
}
