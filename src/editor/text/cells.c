/* What the operations on cells ask for. */
#include "draft.h"

#include <string.h>

const Json *draft_written_effect(LevelDraft *draft, CellPos pos)
{
    return layers_effect(draft->pool,
                         rows_lay(draft, pos, areas_lay(draft, pos, draft_entry_at(draft, pos)->stack)));
}

CellDraft *draft_cell(LevelDraft *draft, CellPos pos)
{
    CellDraft *cell = &draft->cells[draft_index(draft, pos)];
    if (!cell->old) {
        cell->old = cell->wanted = draft_written_effect(draft, pos);
        cell->things =
            effect_is_solid(cell->old) ? NULL : layers_things(draft->pool, draft_entry_at(draft, pos)->stack);
    }
    return cell;
}

void draft_touch(LevelDraft *draft, CellPos pos)
{
    draft_cell(draft, pos)->dirty = true;
    draft->dirty = true;
}

const Json *draft_cell_keys(LevelDraft *draft, CellPos pos)
{
    return layers_difference(draft->pool, draft->start, draft_cell(draft, pos)->wanted);
}

static void remove_keys(Json *cell, const char *const *keys)
{
    for (; *keys; keys++) {
        tree_set(cell, *keys, NULL);
    }
}

/* Takes away the old keys that the new one rules out. */
static void make_room_for(Json *cell, const Json *member)
{
    static const char *const of_a_wall[] = {"mirror", "push", "switch", "decal", "decal_z", NULL};
    const char *key = member->string;
    const char *shape = effect_shape(cell);
    const bool given = key_is_given(member);
    if (text_is_among(key, shape_keys) && given != (strcmp(key, shape) == 0)) {
        if (strcmp(shape, "wall") == 0) {
            remove_keys(cell, of_a_wall);
        }
        if (!given || strcmp(key, "door") == 0) {
            remove_keys(cell, outline_keys);
        }
        remove_keys(cell, shape_keys);
    } else if (given && text_is_among(key, outline_keys)) {
        remove_keys(cell, outline_keys);
    } else if (given && (strcmp(key, "arch") == 0 || strcmp(key, "ceiling_slope") == 0)) {
        remove_keys(cell, (const char *const[]){"arch", "ceiling_slope", NULL});
    }
}

static void set_key(Json *cell, const Json *member)
{
    const bool faces = (strcmp(member->string, "wall") == 0 || strcmp(member->string, "decal") == 0) &&
                       cJSON_IsObject(member);
    if (!faces) {
        tree_set(cell, member->string, cJSON_IsNull(member) ? NULL : member);
        return;
    }
    const Json *old = json_get(member, "all") ? NULL : json_get(cell, member->string);
    Json *merged = cJSON_IsObject(old) ? tree_copy(old) : json_add_object(NULL, NULL);
    if (json_text(old)) {
        tree_set(merged, "all", old);
    }
    tree_merge(merged, member);
    tree_put(cell, member->string, merged);
    if (!merged->child && strcmp(member->string, "decal") == 0) {
        tree_remove(cell, merged);
    }
}

static bool is_tag_target(const Json *cell)
{
    return key_is_given(json_get(cell, "door")) || key_is_given(json_get(cell, "push")) ||
           (key_is_given(json_get(cell, "lift")) && !effect_is_solid(cell));
}

static Json *make_changed(Pool *pool, const void *old, const void *keys)
{
    (void)pool;
    Json *cell = old ? tree_copy(old) : json_add_object(NULL, NULL);
    JSON_EACH(member, (const Json *)keys) {
        make_room_for(cell, member);
    }
    JSON_EACH(member, (const Json *)keys) {
        set_key(cell, member);
    }
    if (is_tag_target(old) && !is_tag_target(cell) && !json_get(keys, "tag")) {
        tree_set(cell, "tag", NULL);
    }
    if (keys_make_mechanism(old) && (!keys_make_mechanism(cell) || effect_is_solid(cell)) &&
        !json_get(keys, "group")) {
        tree_set(cell, "group", NULL);
    }
    return cell;
}

/* A whole entry means by null what the reader does: it cancels one of the level's defaults. */
static Json *make_entry_keys(Pool *pool, const void *keys, const void *start)
{
    Json *cell = make_changed(pool, NULL, keys);
    JSON_EACH(member, (const Json *)keys) {
        if (cJSON_IsNull(member) && json_text(json_get(start, member->string)) &&
            key_is_nullable(member->string)) {
            tree_set(cell, member->string, member);
        }
    }
    return cell;
}

static void note_key_fits(LevelDraft *draft, const Json *keys, const Json *effect)
{
    if (draft->last_fitted[0] == keys && draft->last_fitted[1] == effect) {
        return;
    }
    draft->last_fitted[0] = keys;
    draft->last_fitted[1] = effect;
    JSON_EACH(member, keys) {
        const char *key = member->string;
        if (key_is_given(member) && !cJSON_IsTrue(json_get(draft->key_fits, key))) {
            const bool fits =
                cell_key_suits(key, effect) && (strcmp(key, "curve") != 0 || json_get(effect, key));
            tree_put(draft->key_fits, key, json_add_bool(NULL, NULL, fits));
        }
    }
}

void draft_check_key_fits(LevelDraft *draft)
{
    JSON_EACH(fits, draft->key_fits) {
        if (cJSON_IsFalse(fits)) {
            draft_refuse(draft, "\"%s\" does not go with this cell: %s", fits->string,
                         cell_key_advice(fits->string));
        }
    }
}

void draft_set_cell(LevelDraft *draft, CellPos pos, const Json *keys, bool replace)
{
    Pool *pool = draft->pool;
    keys = draft_respell(draft, keys);
    const Json *old = replace ? NULL : draft_cell_keys(draft, pos);
    if (key_is_given(json_get(keys, "like"))) {
        const char *like = json_text(json_get(keys, "like"));
        const EntryDraft *model = like ? legend_entry(draft, symbol_named(like)) : NULL;
        if (!model) {
            draft_refuse(draft, "\"like\" takes a character of the legend");
            return;
        }
        old = layers_difference(pool, draft->start, layers_effect(pool, model->stack));
    }
    if (key_is_given(json_get(keys, "thing"))) {
        draft_refuse(draft, "a thing is placed by itself, not as a key of its cell");
    }
    const Json *entry =
        old ? pool_call(pool, make_changed, old, keys) : pool_call(pool, make_entry_keys, keys, draft->start);
    const Json *effect = layers_effect(pool, layers_add(pool, draft->start, entry));
    if (!layers_difference(pool, draft->start, effect)) {
        draft_refuse(draft, "no legend entry can say this, given the level's \"defaults\"");
        return;
    }
    note_key_fits(draft, keys, effect);
    if (draft_cell(draft, pos)->wanted != effect) {
        draft_cell(draft, pos)->wanted = effect;
        draft_touch(draft, pos);
    }
}
