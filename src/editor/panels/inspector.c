#include "inspector.h"

#include "row_fields.h"

#include <float.h>
#include <stdio.h>

#define INDENT 12.0F
#define ICON_WIDTH 18.0F
#define KEY_SHARE 0.42F /* of a row's width */
#define HELP_TYPE (GUI_TYPE - 1.5F)
#define HELP_HEIGHT 104.0F
#define LEAST_HELP_TYPE 13.5F

Inspector *inspector_make(Browser *browser)
{
    Inspector *inspector = memory_make(1, sizeof *inspector);
    inspector->browser = browser;
    return inspector;
}

void inspector_free(Inspector *inspector)
{
    if (inspector) {
        key_tree_free(&inspector->tree);
        free(inspector);
    }
}

static void run_key(const RowContext *context, const KeyRow *row, Rect rect)
{
    static const Color inks[] = {[KEY_STATUS_SET] = INK_GOLD,
                                 [KEY_STATUS_INHERITED] = INK_MUTED,
                                 [KEY_STATUS_MIXED] = INK_VERDIGRIS,
                                 [KEY_STATUS_BLANK] = INK_MUTED,
                                 [KEY_STATUS_REFUSED] = INK_EMBER};
    if (row->value && (row->form.type == FORM_OBJECT || row->form.type == FORM_LIST)) {
        gui_icon(context->gui, (Vec2){rect.x + 5, rect_centre(rect).y},
                 row->unfolded ? GUI_ICON_DOWN : GUI_ICON_RIGHT, INK_BRASS);
        if (gui_clicked(context->gui, rect)) {
            key_tree_unfold(context->tree, row->id, !row->unfolded);
        }
    }
    char number[16];
    snprintf(number, sizeof number, "%d", row->index + 1);
    gui_cut_left(&rect, INDENT + 2 - GUI_GAP);
    gui_label(context->gui, rect, row->key ? row->key : number, inks[row->status], ALIGN_LEFT);
}

/* Cuts them off the field's right end. */
static void run_row_buttons(const RowContext *context, const KeyRow *row, Rect *field)
{
    Gui *gui = context->gui;
    const Rect remove = gui_cut_right(field, ICON_WIDTH);
    field->width += GUI_GAP - 2;
    if (row->removable && gui_icon_button(gui, remove, GUI_ICON_CROSS, row->key ? "Reset" : "Remove")) {
        key_tree_set(context->tree, context->state, row, NULL, false);
    }
    if (row->has_other_forms && row->form.type != FORM_CONSTANT) {
        const Rect forms = gui_cut_right(field, ICON_WIDTH);
        field->width += GUI_GAP;
        if (gui_icon_button(gui, forms, GUI_ICON_MORE, "Other kinds of value")) {
            row_forms_open(context, row, forms);
        }
    }
}

static void run_row(const RowContext *context, const KeyRow *row, Rect line)
{
    Gui *gui = context->gui;
    const float indent = (float)(row->depth - 1) * INDENT;
    for (int depth = 1; depth < row->depth; depth++) {
        const float x = line.x + (float)(depth - 1) * INDENT + 5;
        paint_rect(gui->painter, (Rect){x, line.y, 1, line.height}, GUI_EDGE);
    }
    Rect field = {line.x + indent, line.y + (INSPECTOR_ROW - GUI_ROW) / 2, line.width - indent, GUI_ROW};
    if (row->status == KEY_STATUS_ADDER) {
        row_field_run(context, row, (Rect){field.x + INDENT, field.y, 150, field.height}, false);
        return;
    }
    const bool short_key = !row->key || utf8_count(row->key) == 1;
    const bool whole_line = short_key && (row->form.type == FORM_TEXT || json_first(row->value));
    run_key(context, row, gui_cut_left(&field, whole_line ? 44 : line.width * KEY_SHARE - indent / 2));
    run_row_buttons(context, row, &field);
    if (gui->input.pressed == BUTTON_MOUSE_RIGHT && gui_hovers(gui, line)) {
        row_forms_open(context, row, field);
    }
    PendingKey *pending = &context->tree->pending;
    const bool opens = pending->id == row->id && pending->fresh && !context->tree->stale;
    pending->fresh &= !opens;
    gui->painter->opacity = row->status == KEY_STATUS_INHERITED && gui->focus != row->id ? 0.62F : 1;
    row_field_run(context, row, field, opens);
    gui->painter->opacity = 1;
}

static void show_newest(Inspector *inspector, float height)
{
    KeyTree *tree = &inspector->tree;
    for (int i = 1; tree->newest && i < tree->rows.count; i++) {
        if (tree->rows.items[i].id == tree->newest) {
            int end = i + 1;
            while (end < tree->rows.count && tree->rows.items[end].depth > tree->rows.items[i].depth) {
                end++;
            }
            gui_scroll_show(&inspector->scroll, (float)(i - 1) * INSPECTOR_ROW,
                            (float)(end + 1 - i) * INSPECTOR_ROW, height);
        }
    }
    tree->newest = 0;
}

/* Returns the row to explain, or NULL. */
static const KeyRow *run_rows(Inspector *inspector, const RowContext *context, Rect rect)
{
    Gui *gui = context->gui;
    const KeyTree *tree = &inspector->tree;
    const KeyRow *hovered = NULL, *busy = NULL, *last = &tree->rows.items[tree->rows.count - 1];
    /* The subject's own button stays in sight, under the list. */
    const bool pinned = last->status == KEY_STATUS_ADDER && last->parent == 0;
    const int count = tree->rows.count - pinned;
    if (pinned) {
        row_field_run(context, last, gui_cut_bottom(&rect, GUI_ROW), false);
        row_take_picks(context, last);
    }
    if (!tree->stale) {
        show_newest(inspector, rect.height);
    }
    const Rect list = gui_scroll_begin(gui, &inspector->scroll, rect, (float)(count - 1) * INSPECTOR_ROW);
    for (int i = 1; i < count; i++) {
        const KeyRow *row = &tree->rows.items[i];
        const Rect line = {list.x, list.y + (float)(i - 1) * INSPECTOR_ROW, list.width, INSPECTOR_ROW};
        busy = row->id == gui->focus || row->id == gui->dragged || row->id == tree->pending.id ? row : busy;
        if (gui_hovers(gui, line)) {
            hovered = row;
            paint_rect(gui->painter, line, color_faded(INK_BRASS, 0.08F));
        }
        if (row == busy || (line.y + INSPECTOR_ROW > rect.y && line.y < rect.y + rect.height)) {
            run_row(context, row, line);
        }
        row_take_picks(context, row);
    }
    gui_scroll_end(gui, &inspector->scroll);
    return gui->focus || !hovered ? busy : hovered;
}

static const char *usage_note(const KeyRow *row)
{
    return row->status == KEY_STATUS_INHERITED ? "Inherited: change it to set it here."
           : row->status == KEY_STATUS_MIXED   ? "The cells differ: a new value goes to all."
           : row->form.type == FORM_NUMBER     ? "Type it, drag it sideways, or use Ctrl+wheel."
                                               : "";
}

/* In smaller type if it is long. */
static void show_note(Gui *gui, Rect rect, const char *text, Color color)
{
    TextStyle style = text_plain(HELP_TYPE, color, ALIGN_LEFT);
    while (style.size > LEAST_HELP_TYPE &&
           paint_paragraph(NULL, gui->theme->font, rect, &style, text) > rect.height + 4) {
        style.size -= 1;
    }
    const PixelBox clip = painter_clip(gui->painter, rect_inset(rect, 0, -4));
    paint_paragraph(gui->painter, gui->theme->font, rect, &style, text);
    gui->painter->clip = clip;
}

static void show_help(const KeyTree *tree, Gui *gui, const KeyRow *row, Rect rect)
{

    paint_rect(gui->painter, gui_cut_top(&rect, 1), GUI_EDGE);
    const KeyRow *keyed = row;
    while (keyed && !json_get(keyed->schema, "description")) {
        keyed = keyed->depth > 1 ? &tree->rows.items[keyed->parent] : NULL;
    }
    char text[640] = "Point at a key to read what it does. Gold keys are set here, grey ones are inherited, "
                     "and green ones differ.";
    if (keyed) {
        const GuiRange range = form_range(&row->form);
        const Rect heading = gui_cut_top(&rect, GUI_TYPE);
        gui_label(gui, heading, keyed->key ? keyed->key : tree->rows.items[keyed->parent].key, INK_GOLD,
                  ALIGN_LEFT);
        if (row->form.type == FORM_NUMBER && range.high < DBL_MAX) {
            snprintf(text, sizeof text, "%g to %g", range.low, range.high);
            gui_label(gui, heading, text, INK_BRASS, ALIGN_RIGHT);
        }
        snprintf(text, sizeof text, "%s %s", json_text(json_get(keyed->schema, "description")),
                 usage_note(row));
    }
    show_note(gui, rect, text, INK_MUTED);
}

/* In the place of the help, so that no row moves. */
static void run_refusal(KeyTree *tree, Gui *gui, Rect rect)
{

    gui_plate(gui, rect, color_mix(GUI_GROUND, INK_EMBER, 0.14F), INK_EMBER);
    Rect room = rect_inset(rect, GUI_GAP + 2, GUI_GAP);
    Rect heading = gui_cut_top(&room, GUI_TYPE);
    const bool dropped =
        gui_icon_button(gui, gui_cut_right(&heading, ICON_WIDTH), GUI_ICON_CROSS, "Give it up");
    gui_label(gui, heading, "Not changed", INK_EMBER, ALIGN_LEFT);
    show_note(gui, room, tree->refusal, INK_PARCHMENT);
    gui_tooltip(gui, room, tree->refusal);
    if (dropped) {
        key_tree_drop_draft(tree);
    }
}

static void run_heading(const KeyTree *tree, EditState *state, Gui *gui, Rect rect)
{
    const GuiButton level = {.label = "Level", .tip = "Its name, sky, light, music, legend and catalogue"};
    if (state->selection.type != SELECTED_LEVEL &&
        gui_button(gui, gui_cut_right(&rect, gui_button_width(gui, level)), level)) {
        state->selection = (Selection){.type = SELECTED_LEVEL};
    }
    paint_label(gui->painter, gui->theme, (Vec2){rect.x + 2, rect_centre(rect).y},
                text_within(text_spaced(TYPE_SMALL, INK_PARCHMENT, ALIGN_LEFT), rect.width),
                tree->subject.title);
}

void inspector_run(Inspector *inspector, EditState *state, Gui *gui, Rect rect)
{
    KeyTree *tree = &inspector->tree;
    gui_panel(gui, rect);
    if (!level_text_map(state->text)) {
        return;
    }
    if (key_tree_refresh(tree, state)) {
        inspector->scroll.offset = 0;
    }
    Rect room = rect_inset(rect, GUI_GAP + 2, GUI_GAP + 2);
    const Rect heading = gui_cut_top(&room, GUI_ROW), foot = gui_cut_bottom(&room, HELP_HEIGHT);
    paint_fade(gui->painter, gui_cut_top(&room, 1), INK_BRASS, color_faded(INK_BRASS, 0), false);
    const RowContext context = {tree, state, gui, inspector->browser};
    const bool left_blank = tree->pending.id && !tree->pending.fresh && !gui_has_keyboard(gui);
    const KeyRow *explained = run_rows(inspector, &context, room);
    if (left_blank && !tree->pending.fresh) {
        tree->pending = (PendingKey){0};
        tree->stale = true;
    }
    if (tree->refusal[0]) {
        run_refusal(tree, gui, foot);
    } else {
        show_help(tree, gui, explained, foot);
    }
    run_heading(tree, state, gui, heading);
}
