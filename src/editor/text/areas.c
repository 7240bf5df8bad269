/* The areas as the tree has them. */
#include "draft.h"

#include <string.h>

AreaDraft area_read(LevelDraft *draft, Json *json)
{
    static const char *const others[] = {"x", "y", "width", "height", "thing"};
    AreaDraft area = {json,
                      {(int)tree_number(json, "x", 0), (int)tree_number(json, "y", 0),
                       (int)tree_number(json, "width", 1), (int)tree_number(json, "height", 1)},
                      pool_respell(draft->pool, json, &draft->map->catalogue)};
    for (int i = 0; i < COUNT_OF(others); i++) {
        area.keys = pool_without(draft->pool, area.keys, others[i]);
    }
    return area;
}

void areas_load(LevelDraft *draft)
{
    draft->areas.count = 0;
    JSON_EACH(json, json_get(draft->level, "areas")) {
        const AreaDraft area = area_read(draft, (Json *)json);
        ARRAY_PUSH(&draft->areas, area);
    }
}

bool areas_refresh(LevelDraft *draft, int index)
{
    AreaDraft *area = &draft->areas.items[index];
    *area = area_read(draft, area->json);
    if (area->keys->child || json_get(area->json, "thing")) {
        return true;
    }
    tree_remove(tree_get(draft->level, "areas"), area->json);
    memmove(area, area + 1, (size_t)(--draft->areas.count - index) * sizeof *area);
    return false;
}

void areas_drop_if_empty(LevelDraft *draft, const Json *area)
{
    int index = 0;
    while (draft->areas.items[index].json != area) {
        index++;
    }
    areas_refresh(draft, index);
}

static void set_size(Json *json, const char *key, int size, const char *previous)
{
    if (json_get(json, key)) {
        tree_set_number(json, key, size);
    } else if (size != 1) {
        tree_insert(json, tree_get(json, json_get(json, previous) ? previous : "y"), key,
                    json_add_number(NULL, NULL, size));
    }
}

void area_set_rect(AreaDraft *area, CellRect rect)
{
    area->rect = rect;
    tree_set_number(area->json, "x", rect.x);
    tree_set_number(area->json, "y", rect.y);
    set_size(area->json, "width", rect.width, "y");
    set_size(area->json, "height", rect.height, "width");
}

const Json *areas_lay_first(LevelDraft *draft, CellPos pos, const Json *stack, int count)
{
    for (int i = 0; i < count; i++) {
        if (cell_rect_contains(draft->areas.items[i].rect, pos)) {
            stack = layers_add(draft->pool, stack, draft->areas.items[i].keys);
        }
    }
    return stack;
}

const Json *areas_lay(LevelDraft *draft, CellPos pos, const Json *stack)
{
    return areas_lay_first(draft, pos, stack, draft->areas.count);
}

const Json *areas_keys(LevelDraft *draft, CellPos pos)
{
    const Json *keys = NULL;
    ARRAY_EACH(const AreaDraft, area, &draft->areas) {
        if (cell_rect_contains(area->rect, pos)) {
            keys = keys ? pool_join(draft->pool, keys, area->keys) : area->keys;
        }
    }
    return keys;
}
