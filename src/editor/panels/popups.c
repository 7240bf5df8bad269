/* What is drawn over all else as a frame ends: a menu or the colour picker, and the tooltip. */
#include "gui.h"

#include "gloamgate/base/fields.h"

#include <stdio.h>
#include <string.h>

#define MENU_HEIGHT_LIMIT 380.0F
#define DETAIL_TYPE (GUI_TYPE - 2)
#define DETAIL_HEIGHT 18.0F
#define TIP_DELAY_SECONDS 0.4F
#define TIP_WIDTH 380.0F

void gui_menu_open(Gui *gui, GuiId owner, Rect anchor, GuiPopupType type)
{
    GuiPopup *popup = &gui->popup;
    arena_free(&popup->arena);
    text_edit_set(&popup->search, "");
    *popup = (GuiPopup){.owner = owner,
                        .type = type,
                        .anchor = anchor,
                        .options = popup->options,
                        .matches = popup->matches,
                        .search = popup->search};
    popup->options.count = 0;
}

void gui_menu_add(Gui *gui, GuiOption option)
{
    option.label = arena_text(&gui->popup.arena, option.label);
    option.detail = option.detail ? arena_text(&gui->popup.arena, option.detail) : NULL;
    ARRAY_PUSH(&gui->popup.options, option);
}

const GuiOption *gui_menu_picked(Gui *gui, GuiId owner)
{
    return gui->popup.picked_for == owner ? &gui->popup.picked : NULL;
}

/* Under the anchor, or else over it, and inside the window. */
static Rect place_by(const Gui *gui, Rect anchor, float width, float height)
{
    const Painter *painter = gui->painter;
    const float below = anchor.y + anchor.height + 2;
    const float y = below + height <= painter->height ? below : anchor.y - height - 2;
    return (Rect){max_float(min_float(anchor.x, painter->width - width - 4), 0), max_float(y, 0), width,
                  height};
}

static Rect popup_frame(Gui *gui, float width, float height)
{
    const Rect rect = place_by(gui, gui->popup.anchor, width + 2 * GUI_GAP, height + 2 * GUI_GAP);
    paint_rounded(gui->painter, rect_inset(rect, -3, -3), 7, color_faded(INK_NIGHT, 0.5F));
    gui_plate(gui, rect, color_mix(GUI_GROUND, INK_STONE, 0.4F), INK_BRASS);
    const bool clicked_away = gui_pressed(gui, gui->reach) && !gui_hovers(gui, rect);
    if (clicked_away || gui_take(gui, BUTTON_ESCAPE)) {
        gui->popup.owner = 0;
        gui->pressing = false;
    }
    return rect_inset(rect, GUI_GAP, GUI_GAP);
}

static void pick(GuiPopup *popup, GuiOption option)
{
    popup->picked = option;
    popup->picked_for = popup->owner;
}

static void find_matches(GuiPopup *popup)
{
    popup->matches.count = popup->cursor = 0;
    popup->scroll.offset = 0;
    for (TextMatch match = TEXT_MATCH_WHOLE; match < TEXT_MATCH_NONE; match++) {
        ARRAY_EACH(const GuiOption, option, &popup->options) {
            if (text_edit_match(&popup->search, option->label, option->detail) == match) {
                ARRAY_PUSH(&popup->matches, *option);
            }
        }
    }
    /* A new name must not be passed over for one that only contains it. */
    const char *typed = text_string(&popup->search.text);
    if (popup->type == GUI_POPUP_NAMES && *typed &&
        (popup->matches.count == 0 || !text_same(popup->matches.items[0].label, typed))) {
        ARRAY_PUSH(&popup->matches, (GuiOption){0});
        memmove(popup->matches.items + 1, popup->matches.items,
                (size_t)(popup->matches.count - 1) * sizeof(GuiOption));
        popup->matches.items[0] = (GuiOption){typed, "as typed", GUI_TYPED};
    }
}

static void show_option(Gui *gui, Rect rect, const GuiOption *option, bool current)
{
    if (current) {
        paint_rounded(gui->painter, rect, 4, color_faded(INK_BRASS, 0.22F));
    }
    const Rect room = {rect.x + GUI_GAP, rect.y, rect.width - 2 * GUI_GAP, GUI_ROW};
    const float width = gui_label(gui, room, option->label, current ? INK_GOLD : INK_PARCHMENT, ALIGN_LEFT);
    if (option->detail) {
        const bool below = rect.height > GUI_ROW;
        const float indent = below ? 0 : width + 2 * GUI_GAP;
        paint_label(
            gui->painter, gui->theme,
            (Vec2){room.x + indent, room.y + GUI_ROW / 2 + (below ? DETAIL_HEIGHT + 1 : 0)},
            text_within(text_plain(DETAIL_TYPE, INK_MUTED, ALIGN_LEFT), max_float(room.width - indent, 1)),
            option->detail);
        gui_tooltip(gui, rect, option->detail);
    }
}

static void run_menu(Gui *gui)
{
    GuiPopup *popup = &gui->popup;
    const bool searched = popup->type != GUI_POPUP_MENU;
    const bool detailed = popup->type == GUI_POPUP_SEARCH;
    const float step = GUI_ROW + (detailed ? DETAIL_HEIGHT : 0);
    const float length = (float)(popup->options.count + (popup->type == GUI_POPUP_NAMES)) * step;
    Rect room = popup_frame(gui,
                            max_float(popup->anchor.width, detailed   ? 440
                                                           : searched ? 340
                                                                      : 160),
                            min_float(length + (searched ? GUI_ROW + GUI_GAP : 0), MENU_HEIGHT_LIMIT));
    const char *hint = popup->type == GUI_POPUP_NAMES ? "Choose, or type a new one" : "Type to search";
    const bool typed = searched && gui_search(gui, gui_cut_top(&room, GUI_ROW), &popup->search, hint);
    if (typed || gui->top_layer != GUI_LAYER_POPUP) {
        find_matches(popup);
    }
    const int count = popup->matches.count, moved = gui_take(gui, BUTTON_DOWN) - gui_take(gui, BUTTON_UP);
    if (moved != 0 && count > 0) {
        popup->cursor = (popup->cursor + moved + count) % count;
        gui_scroll_show(&popup->scroll, (float)popup->cursor * step, step, room.height);
    }
    bool chosen = count > 0 && (gui_take(gui, BUTTON_ENTER) || gui_take(gui, BUTTON_KEYPAD_ENTER));
    const Rect list = gui_scroll_begin(gui, &popup->scroll, room, (float)count * step);
    for (int i = (int)(popup->scroll.offset / step);
         i < count && list.y + (float)i * step < room.y + room.height; i++) {
        const Rect rect = {list.x, list.y + (float)i * step, list.width, step};
        chosen |= gui_clicked(gui, rect);
        if (gui_clicked(gui, rect) || (gui_hovers(gui, rect) && vec2_length(gui->input.motion) > 0)) {
            popup->cursor = i;
        }
        show_option(gui, rect, &popup->matches.items[i], i == popup->cursor);
    }
    gui_scroll_end(gui, &popup->scroll);
    if (count == 0 && popup->type == GUI_POPUP_SEARCH) {
        gui_label(gui, gui_cut_top(&room, GUI_ROW), "Nothing matches", INK_MUTED, ALIGN_CENTRE);
    }
    if (chosen) {
        pick(popup, popup->matches.items[popup->cursor]);
        popup->owner = 0;
    }
}

/* Hue, saturation and value each run from 0 to 1. */
static Color color_from_hsv(Vec3 hsv)
{
    int channels[3];
    for (int i = 0; i < 3; i++) {
        const float sector = fmodf((float)(5 - 2 * i) + hsv.x * 6, 6);
        const float lack = clamp_float(min_float(sector, 4 - sector), 0, 1);
        channels[i] = (int)lroundf(255 * hsv.z * (1 - hsv.y * lack));
    }
    return color_make(channels[0], channels[1], channels[2], 255);
}

static Vec3 hsv_from_color(Color color)
{
    const int red = color_red(color), green = color_green(color), blue = color_blue(color);
    const int most = max_int(red, max_int(green, blue));
    const float spread = (float)(most - min_int(red, min_int(green, blue)));
    const int sector = most == red ? 6 : most == green ? 2 : 4;
    const int lean = most == red ? green - blue : most == green ? blue - red : red - green;
    return (Vec3){fmodf((float)sector + (float)lean / max_float(spread, 1), 6) / 6,
                  spread / (float)max_int(most, 1), (float)most / 255};
}

static void paint_knob(Gui *gui, Rect rect, float x, float y)
{
    const Vec2 at = {rect.x + x * rect.width, rect.y + y * rect.height};
    paint_ring(gui->painter, at, 6, 4, INK_NIGHT);
    paint_ring(gui->painter, at, 6, 2, COLOR_WHITE);
}

static void run_color_picker(Gui *gui)
{
    GuiPopup *popup = &gui->popup;
    Vec3 *hsv = &popup->hsv;
    Rect square = popup_frame(gui, 220, 190);
    const Rect bar = gui_cut_bottom(&square, 22);
    const float across = clamp_float((gui->input.pointer.x - bar.x) / bar.width, 0, 1);
    const bool shaded = gui_drags(gui, gui_id(popup->owner, "shade"), square);
    const bool turned = gui_drags(gui, gui_id(popup->owner, "hue"), bar);
    if (shaded) {
        *hsv =
            (Vec3){hsv->x, across, 1 - clamp_float((gui->input.pointer.y - square.y) / square.height, 0, 1)};
    }
    hsv->x = turned ? across : hsv->x;
    paint_fade(gui->painter, square, COLOR_WHITE, color_from_hsv((Vec3){hsv->x, 1, 1}), false);
    paint_fade(gui->painter, square, color_faded(COLOR_BLACK, 0), COLOR_BLACK, true);
    for (int i = 0; i < 6; i++) {
        const float from = (float)i / 6;
        paint_fade(gui->painter, (Rect){bar.x + from * bar.width - 1, bar.y, bar.width / 6 + 1, bar.height},
                   color_from_hsv((Vec3){from, 1, 1}), color_from_hsv((Vec3){from + 1.0F / 6, 1, 1}), false);
    }
    paint_knob(gui, square, hsv->y, 1 - hsv->z);
    paint_knob(gui, bar, hsv->x, 0.5F);
    if ((shaded || turned) && gui->input.released == BUTTON_MOUSE_LEFT) {
        pick(popup, (GuiOption){.value = (int)(color_from_hsv(*hsv) & 0xFFFFFFU)});
    }
    if (gui_take(gui, BUTTON_ENTER)) {
        popup->owner = 0;
    }
}

void gui_color_open(Gui *gui, GuiId id, Rect anchor, const char *text)
{
    Color color = COLOR_WHITE;
    color_parse(text, &color);
    gui_menu_open(gui, id, anchor, GUI_POPUP_COLOR);
    gui->popup.hsv = hsv_from_color(color);
}

const char *gui_color(Gui *gui, GuiId id, Rect rect, const char *text, const char *hint)
{
    Color color = COLOR_WHITE;
    const bool known = color_parse(text, &color);
    const Rect swatch = gui_cut_left(&rect, rect.height);
    gui_plate(gui, swatch, known ? color | COLOR_BLACK : GUI_WELL,
              gui_hovers(gui, swatch) ? INK_GOLD : INK_FAINT);
    if (gui_clicked(gui, swatch)) {
        gui_color_open(gui, id, swatch, text);
    }
    const char *typed = gui_text(gui, id, rect, text, hint);
    const GuiOption *picked = gui_menu_picked(gui, id);
    if (!picked) {
        return typed;
    }
    const size_t opaque_length = strlen("#rrggbb");
    text_cut(&gui->typed, 0);
    text_format(&gui->typed, "#%06x%s", (unsigned)picked->value, known ? text + opaque_length : "");
    return gui->typed.data;
}

static void paint_tooltip(Gui *gui)
{
    const float padding = 8;
    const TextStyle style = text_plain(GUI_TYPE - 1, INK_PARCHMENT, ALIGN_LEFT);
    const float line =
        strchr(gui->tip, '\n') ? TIP_WIDTH : font_width(gui->theme->font, &style, gui->tip) + 2;
    const float width = min_float(line, TIP_WIDTH);
    const float height = paint_paragraph(NULL, gui->theme->font, (Rect){.width = width}, &style, gui->tip);
    const Rect rect = place_by(gui, gui->tip_anchor, width + 2 * padding, height + padding);
    gui_plate(gui, rect, INK_NIGHT, INK_BRASS);
    paint_paragraph(gui->painter, gui->theme->font, rect_inset(rect, padding, padding / 2), &style, gui->tip);
}

void gui_end(Gui *gui)
{
    gui->popup.picked_for = 0;
    gui->layer = GUI_LAYER_POPUP;
    if (gui->popup.owner) {
        (gui->popup.type == GUI_POPUP_COLOR ? run_color_picker : run_menu)(gui);
    }
    if (gui->tip[0] && gui->resting_seconds >= TIP_DELAY_SECONDS) {
        paint_tooltip(gui);
    }
    if (!gui->input.held[BUTTON_MOUSE_LEFT]) {
        gui->pressing = false;
        gui->dragged = 0;
    }
    gui->focus = gui->focus_drawn ? gui->focus : 0;
    gui->focus_next = false;
}
