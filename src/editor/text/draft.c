/* What all parts of the draft share: its refusal, its tags, and the keys of the level itself. */
#include "draft.h"

#include <string.h>

bool additions_have(const Additions *additions, const char *name)
{
    return name_index_find(&additions->names, name) != 0;
}

void additions_note(Additions *additions, const char *name, bool added)
{
    additions->names.exact = true;
    if (additions_have(additions, name) != added) {
        name_index_set(&additions->names, arena_text(&additions->arena, name), added);
    }
}

void additions_trim(Additions *additions, const Json *level)
{
    Additions kept = {0};
    const Json *tables[] = {level, json_get(level, "legend")};
    for (int i = 0; i < COUNT_OF(tables); i++) {
        JSON_EACH(member, tables[i]) {
            additions_note(&kept, member->string, additions_have(additions, member->string));
        }
    }
    name_index_free(&additions->names);
    arena_free(&additions->arena);
    *additions = kept;
}

void draft_refuse(LevelDraft *draft, const char *format, ...)
{
    if (draft->refusal.size == 0) {
        va_list values;
        va_start(values, format);
        text_format_list(&draft->refusal, format, values);
        va_end(values);
    }
}

static void gather_tags(LevelDraft *draft, const Json *value)
{
    if (json_text(value) && value->string &&
        (text_same(value->string, "tag") || text_same(value->string, "group"))) {
        name_index_set(&draft->tags, arena_text(&draft->arena, value->valuestring), true);
    }
    JSON_EACH(item, value) {
        gather_tags(draft, item);
    }
}

const char *draft_fresh_tag(LevelDraft *draft, const char *stem)
{
    if (!draft->has_level_tags) {
        gather_tags(draft, draft->level);
        draft->has_level_tags = true;
    }
    Text name = {0};
    text_add(&name, stem);
    for (int number = 2; name_index_find(&draft->tags, name.data); number++) {
        text_cut(&name, 0);
        text_format(&name, "%s%d", stem, number);
    }
    const char *tag = arena_text(&draft->arena, name.data);
    name_index_set(&draft->tags, tag, true);
    text_free(&name);
    return tag;
}

const Json *draft_respell(LevelDraft *draft, const Json *keys)
{
    if (!draft->last_kept || !tree_same(keys, draft->last_keys)) {
        json_free(draft->last_keys);
        draft->last_keys = keys ? tree_copy(keys) : NULL;
        draft->last_kept = pool_respell(draft->pool, keys, &draft->map->catalogue);
        gather_tags(draft, draft->last_kept);
    }
    return draft->last_kept;
}

/* A short value goes after the nearest short one that the format lists before it, and a table after all that
 * it lists before it. */
static Json *member_before(Json *level, const char *key, bool table)
{
    const Field *own = fields_find(&level_table, key);
    const Field *nearest = NULL;
    Json *previous = NULL;
    for (Json *member = level->child; member; member = member->next) {
        const Field *field = fields_find(&level_table, member->string);
        if (!own || (field && field < own && (table || (!member->child && (!nearest || field > nearest))))) {
            previous = member;
            nearest = field;
        }
    }
    return previous;
}

static Json *add_level_key(LevelDraft *draft, const char *key, Json *value)
{
    const bool table = cJSON_IsObject(value) || cJSON_IsArray(value);
    return tree_insert(draft->level, member_before(draft->level, key, table), key, value);
}

Json *draft_table(LevelDraft *draft, const char *key)
{
    Json *table = tree_get(draft->level, key);
    if (table) {
        return table;
    }
    additions_note(draft->additions, key, true);
    return add_level_key(
        draft, key, strcmp(key, "legend") == 0 ? json_add_object(NULL, NULL) : json_add_list(NULL, NULL));
}

void draft_put_level_key(LevelDraft *draft, const Json *member)
{
    Json *own = tree_get(draft->level, member->string);
    if (cJSON_IsNull(member)) {
        tree_remove(draft->level, own);
    } else if (own) {
        tree_patch(draft->level, own, own, member);
    } else {
        add_level_key(draft, member->string, tree_copy(member));
    }
}

void draft_set_level(LevelDraft *draft, const Json *keys)
{
    static const char *const late[] = {
        "grid",         "floor_heights", "floor_base", "floor_step", "ceiling_heights",
        "ceiling_base", "ceiling_step",  "sky_cells",  "thing_grid", "defaults",
        "legend",       "areas",         "things",     "portals",    NULL};
    /* They may be part of the tree that is about to change. */
    Json *copy = cJSON_IsObject(keys) ? tree_copy(keys) : NULL;
    JSON_EACH(member, copy) {
        if (text_is_among(member->string, late)) {
            tree_set(draft->late_keys, member->string, member);
        } else {
            draft_put_level_key(draft, member);
        }
    }
    json_free(copy);
}
