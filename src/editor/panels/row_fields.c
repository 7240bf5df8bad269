#include "row_fields.h"

static GuiId forms_menu_id(const KeyRow *row)
{
    return key_row_id(row, NULL, -2);
}

static void set_text(const RowContext *context, const KeyRow *row, const char *text)
{
    if (text) {
        key_tree_set(context->tree, context->state, row, json_add_text(NULL, NULL, text), false);
    }
}

static const char *blank_hint(const KeyRow *row)
{
    return row->status == KEY_STATUS_MIXED ? "mixed" : "not set";
}

void row_forms_open(const RowContext *context, const KeyRow *row, Rect anchor)
{
    const Forms forms = forms_of(context->tree->schema, row->schema);
    Text name = {0};
    gui_menu_open(context->gui, forms_menu_id(row), anchor, GUI_POPUP_MENU);
    for (int i = 0; i < forms.count; i++) {
        text_cut(&name, 0);
        form_add_name(&name, &forms.items[i]);
        text_add(&name, forms.items[i].type == FORM_CONSTANT ? "" : "…");
        /* A key with no value is none already. */
        if (row->value || !cJSON_IsNull(forms.items[i].schema)) {
            gui_menu_add(context->gui, (GuiOption){.label = name.data, .value = i});
        }
    }
    if (context->gui->input.pressed == BUTTON_MOUSE_RIGHT) {
        gui_menu_add(context->gui, (GuiOption){.label = "JSON…", .value = forms.count});
    }
    text_free(&name);
}

static void open_names(const RowContext *context, const KeyRow *row, Rect anchor)
{
    const Map *map = level_text_map(context->state->text);
    gui_menu_open(context->gui, row->id, anchor, GUI_POPUP_NAMES);
    for (int tag = 1; row->form.type == FORM_TAG && tag < map->tags.count; tag++) {
        gui_menu_add(context->gui, (GuiOption){.label = map->tags.items[tag]});
    }
    for (int id = 1; row->form.type == FORM_NAME && id < catalogue_count(&map->catalogue, row->form.section);
         id++) {
        const Entry *entry = catalogue_entry(&map->catalogue, row->form.section, id);
        gui_menu_add(context->gui, (GuiOption){.label = entry->name, .detail = entry->about});
    }
}

static void open_keys(const RowContext *context, const KeyRow *row, Rect anchor)
{
    const KeyRow *parent = &context->tree->rows.items[row->parent];
    const Json *properties = json_get(parent->form.schema, "properties");
    gui_menu_open(context->gui, row->id, anchor, properties ? GUI_POPUP_SEARCH : GUI_POPUP_NAMES);
    /* A key that does not suit comes last. If it is picked, the reader says what it needs. */
    for (int suited = 1; suited >= 0; suited--) {
        JSON_EACH(property, properties) {
            const char *key = property->string;
            const bool suits =
                row->parent != 0 || subject_suits(&context->tree->subject, context->state, key);
            if (suits == suited && !json_get(parent->value, key)) {
                gui_menu_add(context->gui, (GuiOption){key, json_text(json_get(property, "description")), 0});
            }
        }
    }
}

static void run_adder(const RowContext *context, const KeyRow *row, Rect rect)
{
    const KeyRow *parent = &context->tree->rows.items[row->parent];
    const bool list = parent->form.type == FORM_LIST;
    const char *label = list                                          ? "+ Add an item"
                        : json_get(parent->form.schema, "properties") ? "+ Add a key"
                                                                      : "+ Add an entry";
    if (!gui_button(context->gui, rect, (GuiButton){.label = label})) {
        return;
    }
    if (list) {
        key_tree_add(context->tree, context->state, parent, NULL);
    } else {
        open_keys(context, row, rect);
    }
}

static void run_number(const RowContext *context, const KeyRow *row, Rect rect)
{
    double number = NAN;
    json_number(row->value, &number);
    const GuiNumberEdit edit =
        gui_number(context->gui, row->id, rect, form_range(&row->form), &number, blank_hint(row));
    if (edit.changed) {
        key_tree_set(context->tree, context->state, row, json_add_number(NULL, NULL, number), edit.continues);
    } else if (edit.wrong && !*edit.wrong) {
        key_tree_set(context->tree, context->state, row, NULL, false);
    } else if (edit.wrong) {
        /* The reader words the refusal, but the field goes on showing a number. */
        set_text(context, row, edit.wrong);
        json_free(context->tree->draft);
        context->tree->draft = NULL;
    }
}

static void run_picture(const RowContext *context, const KeyRow *row, Rect rect, bool opens)
{
    Gui *gui = context->gui;
    gui_plate(gui, rect, INK_STONE, gui_hovers(gui, rect) ? INK_BRASS : GUI_EDGE);
    Rect room = rect_inset(rect, 2, 2);
    browser_paint_picture(context->browser, context->state, gui, row->form.section, row->text,
                          gui_cut_left(&room, row->value ? room.height : 0));
    gui_label(gui, room, row->value ? row->text : blank_hint(row), row->value ? INK_PARCHMENT : INK_FAINT,
              ALIGN_LEFT);
    if (opens || gui_clicked(gui, rect)) {
        browser_open_for(context->browser, context->state, row->form.section, row->id, row->text);
    }
}

static void run_constant(const RowContext *context, const KeyRow *row, Rect rect, bool opens)
{
    const bool on = cJSON_IsTrue(row->form.schema);
    if (row->is_truth && row->value) {
        if (gui_toggle(context->gui, rect, on)) {
            key_tree_set(context->tree, context->state, row, json_add_bool(NULL, NULL, !on), false);
        }
    } else if (gui_choice(context->gui, rect, row->text, blank_hint(row)) || opens) {
        row_forms_open(context, row, rect);
    }
}

static void run_container(const RowContext *context, const KeyRow *row, Rect rect)
{
    if (!row->value) {
        const bool mixed = row->status == KEY_STATUS_MIXED;
        const GuiButton alike = {.label = "Make alike", .tip = "As in the first cell that has it"};
        const bool clicked = gui_button(context->gui, rect, mixed ? alike : (GuiButton){.label = "+ Add"});
        if (clicked && mixed) {
            const Json *first = json_get(context->tree->subject.values, row->key);
            key_tree_set(context->tree, context->state, row, json_add_copy(NULL, NULL, first), false);
        } else if (clicked) {
            key_tree_start(context->tree, context->state, row, row->form);
        }
        return;
    }
    gui_label(context->gui, rect, row->unfolded ? "" : row->text, INK_MUTED, ALIGN_LEFT);
    if (gui_clicked(context->gui, rect)) {
        key_tree_unfold(context->tree, row->id, !row->unfolded);
    }
}

static void run_typed(const RowContext *context, const KeyRow *row, Rect rect, bool opens)
{
    Gui *gui = context->gui;
    if (opens) {
        gui_focus(gui, row->id, row->text);
    }
    if (row->form.type == FORM_NUMBER) {
        run_number(context, row, rect);
    } else if (row->form.type == FORM_TEXT) {
        set_text(context, row, gui_text(gui, row->id, rect, row->text, blank_hint(row)));
    } else {
        const char *json = gui_text(gui, row->id, rect, row->text, "JSON");
        if (json) {
            key_tree_set_json(context->tree, context->state, row, json);
        }
    }
}

void row_field_run(const RowContext *context, const KeyRow *row, Rect rect, bool opens)
{
    const FormType type = row->form.type;
    const Section section = row->form.section;
    if (row->status == KEY_STATUS_ADDER) {
        run_adder(context, row, rect);
    } else if (type == FORM_CONSTANT) {
        run_constant(context, row, rect, opens);
    } else if (type == FORM_OBJECT || type == FORM_LIST) {
        run_container(context, row, rect);
    } else if (type == FORM_NAME && (section == SECTION_TEXTURES || section == SECTION_THINGS)) {
        run_picture(context, row, rect, opens);
    } else if (type == FORM_NAME || type == FORM_TAG) {
        if (gui_choice(context->gui, rect, row->text, blank_hint(row)) || opens) {
            open_names(context, row, rect);
        }
    } else if (type == FORM_COLOR) {
        if (opens) {
            gui_color_open(context->gui, row->id, rect, row->text);
        }
        set_text(context, row, gui_color(context->gui, row->id, rect, row->text, blank_hint(row)));
    } else {
        run_typed(context, row, rect, opens);
    }
}

void row_take_picks(const RowContext *context, const KeyRow *row)
{
    const GuiOption *name = gui_menu_picked(context->gui, row->id);
    const GuiOption *way = gui_menu_picked(context->gui, forms_menu_id(row));
    if (name && row->status == KEY_STATUS_ADDER) {
        key_tree_add(context->tree, context->state, &context->tree->rows.items[row->parent], name->label);
    } else if (name && row->form.type != FORM_COLOR) {
        set_text(context, row, name->label);
    } else if (way) {
        const Forms forms = forms_of(context->tree->schema, row->schema);
        const Form form = way->value < forms.count ? forms.items[way->value] : (Form){.definition = ""};
        const bool holds_parts = form.type == FORM_OBJECT || form.type == FORM_LIST;
        if (!row->value || !holds_parts || form.type != row->form.type) {
            key_tree_start(context->tree, context->state, row, form);
        }
    } else {
        set_text(context, row, browser_picked(context->browser, row->id));
    }
}
