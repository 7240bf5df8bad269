/* Carries a change to one row up to the subject's key that holds it, and into the level. */
#include "key_tree.h"

#include <string.h>

/* A copy of the parent's value, in which the row has `value`, or is gone. */
static Json *parent_with(const KeyRow *parent, const KeyRow *row, const Json *value)
{
    Json *copy = row->key ? json_add_object(NULL, NULL) : json_add_list(NULL, NULL);
    bool found = false;
    int index = 0;
    JSON_EACH(part, parent->value) {
        /* In a legend, "a" and "A" are two keys. */
        const bool named = row->key && json_get(parent->form.schema, "properties");
        const bool same = named      ? text_same(part->string, row->key)
                          : row->key ? strcmp(part->string, row->key) == 0
                                     : index++ == row->index;
        if (!same || value) {
            json_add_copy(copy, part->string, same ? value : part);
        }
        found |= same;
    }
    if (!found && value) {
        json_add_copy(copy, row->key, value);
    }
    return copy;
}

static void refuse(KeyTree *tree, const char *message)
{
    text_copy(tree->refusal, sizeof tree->refusal, message);
    tree->stale = true;
}

bool key_tree_set(KeyTree *tree, EditState *state, const KeyRow *row, Json *value, bool continues)
{
    const GuiId id = row->id;
    for (; row->parent != 0; row = &tree->rows.items[row->parent]) {
        Json *whole = parent_with(&tree->rows.items[row->parent], row, value);
        json_free(value);
        value = whole;
    }
    tree->gesture =
        continues && id == tree->last_edited ? tree->gesture : level_text_new_gesture(state->text);
    const bool taken = subject_write(state, row->key, value, tree->gesture);
    key_tree_drop_draft(tree);
    if (value && (!taken || cJSON_IsObject(value) || cJSON_IsArray(value) || cJSON_IsFalse(value))) {
        tree->draft = json_add_object(NULL, NULL);
        json_add_copy(tree->draft, row->key, value);
    }
    refuse(tree, taken ? "" : level_text_refusal(state->text));
    tree->revision = level_text_revision(state->text);
    tree->selection = state->selection;
    tree->last_edited = id;
    json_free(value);
    return taken;
}

void key_tree_set_json(KeyTree *tree, EditState *state, const KeyRow *row, const char *json)
{
    Diagnostics diagnostics = {0};
    JsonFile file;
    Text list = {0};
    text_format(&list, "[%s\n]", json);
    if (!json_parse(&file, "", list.data, list.size, &diagnostics)) {
        refuse(tree, diagnostics.list.items[0].message);
    } else if (json_count(file.root) != 1) {
        refuse(tree, "type one value; a list needs square brackets");
    } else {
        key_tree_set(tree, state, row, json_add_copy(NULL, NULL, file.root->child), false);
    }
    json_close(&file);
    text_free(&list);
    diagnostics_free(&diagnostics);
}

/* The first that the level takes. If it takes none, the first stays as a draft, with the reason. */
static void try_start_values(KeyTree *tree, EditState *state, const KeyRow *row, const Form *form)
{
    const StartHints hints = subject_hints(state);
    Json *last = NULL;
    bool taken = false;
    for (int attempt = 0; !taken && attempt <= START_ATTEMPTS; attempt++) {
        Json *value = form_start(tree->schema, form, row->value, hints, attempt % START_ATTEMPTS);
        taken = !cJSON_Compare(value, last, true) &&
                key_tree_set(tree, state, row, json_add_copy(NULL, NULL, value), false);
        json_free(last);
        last = value;
    }
    json_free(last);
}

static void wait_for_value(KeyTree *tree, const KeyRow *row, Form form)
{
    tree->pending =
        (PendingKey){.id = row->id, .parent = tree->rows.items[row->parent].id, .form = form, .fresh = true};
    text_copy(tree->pending.key, sizeof tree->pending.key, row->key ? row->key : "");
    tree->stale = true;
}

void key_tree_start(KeyTree *tree, EditState *state, const KeyRow *row, Form form)
{
    tree->newest = row->id;
    if (form.type == FORM_CONSTANT || form.type == FORM_OBJECT || form.type == FORM_LIST) {
        try_start_values(tree, state, row, &form);
        key_tree_unfold(tree, row->id, true);
        key_tree_unfold(tree, key_row_id(row, NULL, 0), true);
    } else {
        wait_for_value(tree, row, form);
    }
}

void key_tree_add(KeyTree *tree, EditState *state, const KeyRow *parent, const char *key)
{
    const int index = json_count(parent->value);
    const KeyRow row = {.id = key_row_id(parent, key, index),
                        .parent = (int)(parent - tree->rows.items),
                        .key = key,
                        .index = index};
    const Forms forms = forms_of(tree->schema, form_part(&parent->form, key));
    const Form form = forms_usual(&forms);
    tree->newest = row.id;
    if (key && cJSON_GetObjectItemCaseSensitive(parent->value, key)) {
        key_tree_unfold(tree, row.id, true);
    } else if (form.type == FORM_CONSTANT && !forms_are_truth(&forms)) {
        wait_for_value(tree, &row, form);
    } else {
        key_tree_start(tree, state, &row, form);
    }
}
