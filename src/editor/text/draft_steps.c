/* The order in which a draft is loaded and written. */
#include "draft.h"

#include <string.h>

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

void draft_write(LevelDraft *draft)
{
    things_write(draft);
    cells_write(draft);
    rows_store(draft);
}

static bool is_blank_rows(const LevelDraft *draft, const char *key)
{
    for (int kind = 0; kind < ROWS_COUNT; kind++) {
        const RowsDraft *rows = &draft->rows[kind];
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
        draft_put_level_key(draft, member);
    }
}
