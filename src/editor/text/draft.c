/* The draft as a whole, and the keys of the level itself. */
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

LevelDraft *draft_make(const Json *level, const Map *map, Pool *pool, Additions *additions)
{
    LevelDraft *draft = memory_make(1, sizeof *draft);
    *draft = (LevelDraft){.level = json_add_copy(NULL, NULL, level),
                          .map = map,
                          .pool = pool,
                          .additions = additions,
                          .width = map->grid.width,
                          .height = map->grid.height,
                          .late_keys = json_add_object(NULL, NULL),
                          .key_fits = json_add_object(NULL, NULL)};
    draft->cells = memory_make((size_t)draft_area(draft), sizeof *draft->cells);
    rows_load(draft);
    legend_load(draft);
    areas_load(draft);
    things_load(draft);
    portals_load(draft);
    return draft;
}

void draft_free(LevelDraft *draft)
{
    if (!draft) {
        return;
    }
    json_free(draft->level);
    json_free(draft->late_keys);
    json_free(draft->key_fits);
    json_free(draft->last_keys);
    for (int kind = 0; kind < ROWS_COUNT; kind++) {
        free(draft->rows[kind].symbols);
    }
    free((void *)draft->entries.items);
    free(draft->cells);
    ARRAY_FREE(&draft->areas);
    ARRAY_FREE(&draft->things);
    ARRAY_FREE(&draft->portals);
    name_index_free(&draft->tags);
    text_free(&draft->refusal);
    arena_free(&draft->arena);
    free(draft);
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

static void set_level_key(LevelDraft *draft, const Json *member)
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
            set_level_key(draft, member);
        }
    }
    json_free(copy);
}

void draft_write(LevelDraft *draft)
{
    things_write(draft);
    cells_write(draft);
    rows_store(draft);
}

static bool is_blank_rows(const LevelDraft *draft, const char *key)
{
    for (int kind = 0; kind < ROWS_COUNT; kind++) {
        const Rows *rows = &draft->rows[kind];
        if (rows->changed && strcmp(key, rows_keys[kind]) == 0) {
            int index = 0;
            while (index < draft_area(draft) && rows->symbols[index] == '.') {
                index++;
            }
            return index == draft_area(draft);
        }
    }
    return false;
}

void draft_complete(LevelDraft *draft)
{
    draft_check_key_fits(draft);
    draft_write(draft);
    if (!draft->late_keys->child) {
        legend_drop_unused(draft);
    }
    for (Json *member = draft->level->child, *next = NULL; member; member = next) {
        next = member->next;
        if (additions_have(draft->additions, member->string) &&
            (!member->child || is_blank_rows(draft, member->string))) {
            tree_remove(draft->level, member);
        }
    }
    JSON_EACH(member, draft->late_keys) {
        set_level_key(draft, member);
    }
}
