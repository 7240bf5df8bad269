/* Makes the rows. */
#include "key_tree.h"

#include "gloamgate/base/fields.h"
#include "gloamgate/base/hash.h"
#include "gloamgate/formats/schema.h"

#include <limits.h>
#include <string.h>

/* An object with no more keys than this shows them all, set or not. */
enum { FEW_KEYS = 8, SUMMARY_BYTES = 100 };

GuiId key_row_id(const KeyRow *parent, const char *key, int index)
{
    return key ? gui_id(parent->id, key) : hash_bytes(parent->id, &index, sizeof index) | 1;
}

static bool is_unfolded(const KeyTree *tree, GuiId id)
{
    bool unfolded = tree->selection.type != SELECTED_LEVEL;
    ARRAY_EACH(const GuiId, flipped, &tree->flipped) {
        unfolded ^= *flipped == id;
    }
    return unfolded;
}

void key_tree_unfold(KeyTree *tree, GuiId id, bool unfolded)
{
    if (is_unfolded(tree, id) != unfolded) {
        ARRAY_PUSH(&tree->flipped, id);
        tree->stale = true;
    }
}

static void add_summary(Text *text, const Json *value)
{
    if (json_text(value)) {
        text_add(text, value->valuestring);
    } else if (!cJSON_IsObject(value) && !cJSON_IsArray(value)) {
        json_print_compact(text, value);
    }
    for (const Json *part = value->child; part && text->size < SUMMARY_BYTES; part = part->next) {
        text_format(text, "%s%s", part == value->child ? "" : ", ",
                    cJSON_IsObject(value) ? part->string : "");
        if (!cJSON_IsTrue(part)) {
            text_add(text, cJSON_IsObject(value) ? " " : "");
            add_summary(text, part);
        }
    }
}

static const char *row_text(KeyTree *tree, const KeyRow *row)
{
    Text text = {0};
    const int count = json_count(row->value);
    if (!row->value) {
        return "";
    }
    if (row->form.type == FORM_CONSTANT) {
        form_add_name(&text, &row->form);
    } else if (row->form.type == FORM_JSON) {
        json_print_compact(&text, row->value);
    } else if (count > 3 && !json_get(row->form.schema, "properties")) {
        text_format(&text, "%d %s", count, row->form.type == FORM_LIST ? "items" : "entries");
    } else {
        add_summary(&text, row->value);
    }
    const char *kept = arena_text(&tree->arena, text_string(&text));
    text_free(&text);
    return kept;
}

static KeyStatus top_status(const KeyTree *tree, const char *key)
{
    if (json_get(tree->draft, key)) {
        return tree->refusal[0] ? KEY_STATUS_REFUSED : KEY_STATUS_SET;
    }
    return json_get(tree->subject.mixed, key)     ? KEY_STATUS_MIXED
           : json_get(tree->subject.written, key) ? KEY_STATUS_SET
                                                  : KEY_STATUS_INHERITED;
}

static void add_parts(KeyTree *tree, int parent);

static void add_row(KeyTree *tree, int parent_index, const char *key, int index, const Json *value)
{
    const KeyRow *parent = &tree->rows.items[parent_index];
    KeyRow row = {.id = key_row_id(parent, key, index),
                  .parent = parent_index,
                  .depth = parent->depth + 1,
                  .key = key ? arena_text(&tree->arena, key) : NULL,
                  .index = index,
                  .schema = form_part(&parent->form, key),
                  .value = value};
    row.status = !value ? KEY_STATUS_BLANK : parent_index == 0 ? top_status(tree, key) : parent->status;
    const Forms forms = forms_of(tree->schema, row.schema);
    row.form = value ? forms_match(&forms, value) : forms_usual(&forms);
    if (row.id == tree->pending.id) {
        row.form = tree->pending.form;
    }
    if (row.status == KEY_STATUS_MIXED || (row.id == tree->pending.id && row.form.type != FORM_JSON)) {
        row.value = NULL;
    }
    row.is_truth = forms_are_truth(&forms);
    row.has_other_forms = forms.count > 1;
    const bool needed = key ? form_requires(&parent->form, key)
                            : json_count(parent->value) <= form_limit(&parent->form, "minItems", 0);
    row.removable = value && !needed && row.status != KEY_STATUS_INHERITED;
    row.unfolded = row.value && (row.form.type == FORM_OBJECT || row.form.type == FORM_LIST) &&
                   is_unfolded(tree, row.id);
    row.text = row_text(tree, &row);
    ARRAY_PUSH(&tree->rows, row);
    if (row.unfolded) {
        add_parts(tree, tree->rows.count - 1);
    }
}

/* Returns whether more can be added. */
static bool add_members(KeyTree *tree, int parent, const KeyRow *row)
{
    const Json *properties = json_get(row->form.schema, "properties");
    if (properties && json_count(properties) <= FEW_KEYS) {
        JSON_EACH(property, properties) {
            add_row(tree, parent, property->string, 0, json_get(row->value, property->string));
        }
        return false;
    }
    JSON_EACH(member, parent == 0 ? tree->order : row->value) {
        const Json *value = parent == 0 ? json_get(row->value, member->string) : member;
        const bool note = fields_is_note(member->string) && utf8_count(member->string) > 1;
        if (value && !note && form_part(&row->form, member->string)) {
            add_row(tree, parent, member->string, 0, value);
        }
    }
    if (tree->pending.parent == row->id && properties && !json_get(row->value, tree->pending.key)) {
        add_row(tree, parent, tree->pending.key, 0, NULL);
    }
    return true;
}

static bool add_items(KeyTree *tree, int parent, const KeyRow *row)
{
    int count = 0;
    JSON_EACH(item, row->value) {
        add_row(tree, parent, NULL, count++, item);
    }
    if (tree->pending.id == key_row_id(row, NULL, count)) {
        add_row(tree, parent, NULL, count++, NULL);
    }
    return count < form_limit(&row->form, "maxItems", INT_MAX);
}

static void add_parts(KeyTree *tree, int parent)
{
    const KeyRow row = tree->rows.items[parent];
    if (row.form.type == FORM_LIST ? add_items(tree, parent, &row) : add_members(tree, parent, &row)) {
        ARRAY_PUSH(&tree->rows, (KeyRow){.id = key_row_id(&row, NULL, -1),
                                         .parent = parent,
                                         .depth = row.depth + 1,
                                         .schema = row.schema,
                                         .status = KEY_STATUS_ADDER});
    }
}

/* Those that are set and then the inherited, each in the order of their table. */
static void extend_order(KeyTree *tree, const Form *form)
{
    const Json *groups[] = {tree->subject.written, tree->subject.values};
    for (int i = 0; i < COUNT_OF(groups); i++) {
        JSON_EACH(property, json_get(form->schema, "properties")) {
            if (json_get(groups[i], property->string) && !json_get(tree->order, property->string)) {
                json_add_bool(tree->order, property->string, true);
            }
        }
    }
}

static void make_rows(KeyTree *tree, const EditState *state)
{
    subject_free(&tree->subject);
    arena_free(&tree->arena);
    tree->subject = subject_read(state);
    JSON_EACH(member, tree->draft) {
        cJSON_DeleteItemFromObject(tree->subject.values, member->string);
        json_add_copy(tree->subject.values, member->string, member);
    }
    const char *holder = tree->subject.holder;
    Form form = forms_of(tree->schema, json_get(json_get(tree->schema, "definitions"), "level")).items[0];
    if (holder) {
        form = forms_of(tree->schema, form_part(&form, holder)).items[0];
        form = forms_of(tree->schema, form_part(&form, form.type == FORM_LIST ? NULL : "")).items[0];
    }
    extend_order(tree, &form);
    tree->rows.count = 0;
    ARRAY_PUSH(&tree->rows,
               (KeyRow){.id = gui_id(0, holder ? holder : ""), .value = tree->subject.values, .form = form});
    add_parts(tree, 0);
}

bool key_tree_refresh(KeyTree *tree, const EditState *state)
{
    if (!tree->schema) {
        tree->schema = schema_make(level_text_origin(state->text)->builtin);
    }
    const bool other =
        tree->text != state->text || memcmp(&tree->selection, &state->selection, sizeof tree->selection) != 0;
    if (other) {
        json_free(tree->order);
        tree->order = json_add_object(NULL, NULL);
    }
    if (other || tree->revision != level_text_revision(state->text)) {
        key_tree_drop_draft(tree);
    }
    tree->text = state->text;
    tree->selection = state->selection;
    tree->revision = level_text_revision(state->text);
    if (tree->stale) {
        make_rows(tree, state);
        tree->stale = false;
    }
    return other;
}

void key_tree_drop_draft(KeyTree *tree)
{
    json_free(tree->draft);
    tree->draft = NULL;
    tree->last_edited = 0;
    tree->refusal[0] = '\0';
    tree->pending = (PendingKey){0};
    tree->stale = true;
}

void key_tree_free(KeyTree *tree)
{
    json_free(tree->schema);
    json_free(tree->order);
    json_free(tree->draft);
    subject_free(&tree->subject);
    arena_free(&tree->arena);
    ARRAY_FREE(&tree->rows);
    ARRAY_FREE(&tree->flipped);
    *tree = (KeyTree){0};
}
