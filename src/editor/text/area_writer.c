/* Keeping the areas true to the cells under them: by changing one, laying another over it, or cutting it. */
#include "draft.h"

#include <string.h>

static int rect_area(CellRect rect)
{
    return rect.width * rect.height;
}

static CellDraft *cell_in(const LevelDraft *draft, CellRect rect, int index)
{
    return &draft->cells[draft_index(draft, rect_cell(rect, index))];
}

static bool has_dirty_cell(const LevelDraft *draft, CellRect rect)
{
    for (int i = 0; i < rect_area(rect); i++) {
        if (cell_in(draft, rect, i)->dirty) {
            return true;
        }
    }
    return false;
}

static const Json *effect_with_keys(LevelDraft *draft, AreaDraft *area, const Json *keys, CellPos pos)
{
    const Json *own = area->keys;
    area->keys = keys;
    const Json *effect = draft_written_effect(draft, pos);
    area->keys = own;
    return effect;
}

/* `key` is a literal, or is the pool's. */
static void adapt_key(LevelDraft *draft, AreaDraft *area, const char *key)
{
    const Json *without = pool_without(draft->pool, area->keys, key);
    const Json *value = NULL;
    bool shows = false;
    bool agreed = true;
    bool needed = false;
    for (int i = 0; i < rect_area(area->rect); i++) {
        const CellPos pos = rect_cell(area->rect, i);
        const CellDraft *cell = draft_cell(draft, pos);
        const Json *under = effect_with_keys(draft, area, without, pos);
        if (without == area->keys ? !keys_make_mechanism(cell->wanted)
                                  : under == draft_written_effect(draft, pos)) {
            continue;
        }
        const Json *wanted = json_get(cell->wanted, key);
        if (tree_same(wanted, json_get(cell->old, key))) {
            return;
        }
        agreed &= !shows || tree_same(wanted, value);
        needed |= !tree_same(wanted, json_get(under, key));
        value = wanted;
        shows = true;
    }
    if (!shows) {
        return;
    }
    Json *member = tree_get(area->json, key);
    if (member && value && agreed && needed) {
        tree_patch(area->json, member, json_get(area->keys, key), value);
    } else {
        tree_set(area->json, key, agreed && needed ? value : NULL);
    }
    *area = area_read(draft, area->json);
    for (int i = 0; i < rect_area(area->rect); i++) {
        draft_touch(draft, rect_cell(area->rect, i));
    }
}

/* An area's things follow its cells' shapes and storeys, where they should stay as they are. */
static bool upsets_things(LevelDraft *draft, const AreaDraft *area)
{
    for (int i = 0; i < rect_area(area->rect) && json_get(area->json, "thing"); i++) {
        const CellDraft *cell = draft_cell(draft, rect_cell(area->rect, i));
        if (cell->old != cell->wanted &&
            (json_get(cell->old, "wall") || json_get(cell->wanted, "wall") ||
             !tree_same(json_get(cell->old, "storey"), json_get(cell->wanted, "storey")))) {
            return true;
        }
    }
    return false;
}

void areas_adapt(LevelDraft *draft)
{
    for (int i = 0; i < draft->areas.count; i++) {
        AreaDraft *area = &draft->areas.items[i];
        if (!has_dirty_cell(draft, area->rect)) {
            continue;
        }
        const Json *keys = area->keys;
        const bool upset = upsets_things(draft, area);
        if (upset) {
            things_list_area(draft, area->json);
        }
        JSON_EACH(member, keys) {
            adapt_key(draft, area, member->string);
        }
        if (keys_make_mechanism(area->keys) && !json_get(keys, "group")) {
            adapt_key(draft, area, "group");
        }
        i -= (upset || keys != area->keys) && !areas_refresh(draft, i);
    }
}

/* The rectangle of cells with one mark that reaches east and then south from this one. Clears their marks. */
static CellRect take_rect(LevelDraft *draft, CellPos corner)
{
    const Json *mark = draft->cells[draft_index(draft, corner)].mark;
    CellRect rect = {corner.x, corner.y, 0, 0};
    while (corner.x + rect.width < draft->width &&
           draft->cells[draft_index(draft, corner) + rect.width].mark == mark) {
        rect.width++;
    }
    for (bool whole = true; whole && corner.y + rect.height < draft->height; rect.height += whole) {
        CellDraft *row = &draft->cells[draft_index(draft, (CellPos){corner.x, corner.y + rect.height})];
        for (int x = 0; x < rect.width; x++) {
            whole &= row[x].mark == mark;
        }
        for (int x = 0; x < rect.width && whole; x++) {
            row[x].mark = NULL;
        }
    }
    return rect;
}

/* The last area over the cell that gives it a key that it should not have, or else the last of all. */
static Json *area_to_leave(const LevelDraft *draft, CellPos pos)
{
    const Json *wanted = draft->cells[draft_index(draft, pos)].wanted;
    Json *last = NULL;
    Json *last_at_fault = NULL;
    ARRAY_EACH(const AreaDraft, area, &draft->areas) {
        JSON_EACH(member, cell_rect_contains(area->rect, pos) ? area->keys : NULL) {
            last = area->json;
            last_at_fault = key_is_given(member) && !json_get(wanted, member->string) ? last : last_at_fault;
        }
    }
    return last_at_fault ? last_at_fault : last;
}

static void cut_area(LevelDraft *draft, AreaDraft area, Json *const *leaving)
{
    Json *list = tree_get(draft->level, "areas");
    things_list_area(draft, area.json);
    const CellRect whole = area.rect;
    for (int i = 0; i < rect_area(whole); i++) {
        const CellPos pos = rect_cell(whole, i);
        draft_touch(draft, pos);
        cell_in(draft, whole, i)->mark = leaving[draft_index(draft, pos)] == area.json ? NULL : area.keys;
    }
    bool first = true;
    for (int i = 0; i < rect_area(whole); i++) {
        if (cell_in(draft, whole, i)->mark) {
            area.json = first ? area.json : tree_insert(list, area.json, NULL, tree_copy(area.json));
            area_set_rect(&area, take_rect(draft, rect_cell(whole, i)));
            first = false;
        }
    }
    if (first) {
        tree_remove(list, area.json);
    }
}

void areas_cut(LevelDraft *draft)
{
    Json **leaving = (Json **)memory_make((size_t)draft_area(draft), sizeof(Json *));
    for (int i = 0; i < draft_area(draft); i++) {
        leaving[i] = draft->cells[i].mark ? area_to_leave(draft, draft_pos(draft, i)) : NULL;
        if (draft->cells[i].mark && !leaving[i]) {
            draft_refuse(draft, "no legend entry can say this, given the level's \"defaults\"");
        }
        draft->cells[i].mark = NULL;
    }
    ARRAY_EACH(const AreaDraft, area, &draft->areas) {
        bool left = false;
        for (int i = 0; i < rect_area(area->rect); i++) {
            left |= leaving[draft_index(draft, rect_cell(area->rect, i))] == area->json;
        }
        if (left) {
            cut_area(draft, *area, leaving);
        }
    }
    free((void *)leaving);
    areas_load(draft);
}

static bool rects_overlap(CellRect a, CellRect b)
{
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/* The topmost area there, if it has just this rectangle and the keys cannot clash with its own; or NULL. */
static AreaDraft *area_to_extend(const LevelDraft *draft, CellRect rect, const Json *keys)
{
    static const char *const independent[] = {"floor",        "ceiling",        "sky",  "sky_light",
                                              "floor_height", "ceiling_height", "side", "ceiling_side",
                                              "damage",       "secret",         NULL};
    AreaDraft *top = NULL;
    ARRAY_EACH(AreaDraft, area, &draft->areas) {
        top = rects_overlap(area->rect, rect) ? area : top;
    }
    JSON_EACH(member, keys) {
        top = text_is_among(member->string, independent) ? top : NULL;
    }
    return top && memcmp(&top->rect, &rect, sizeof rect) == 0 ? top : NULL;
}

void areas_override(LevelDraft *draft)
{
    for (int i = 0; i < draft_area(draft); i++) {
        const Json *keys = draft->cells[i].mark;
        if (!keys) {
            continue;
        }
        const CellRect rect = take_rect(draft, draft_pos(draft, i));
        AreaDraft *area = area_to_extend(draft, rect, keys);
        if (!area) {
            Json *json = json_add_object(draft_table(draft, "areas"), NULL);
            ARRAY_PUSH(&draft->areas, (AreaDraft){.json = json});
            area = &draft->areas.items[draft->areas.count - 1];
            area_set_rect(area, rect);
        }
        JSON_EACH(member, keys) {
            tree_set(area->json, member->string, member);
        }
        *area = area_read(draft, area->json);
    }
}

static bool suits_some_cell(LevelDraft *draft, int index, const char *key)
{
    const CellRect rect = draft->areas.items[index].rect;
    for (int i = 0; i < rect_area(rect); i++) {
        const CellPos pos = rect_cell(rect, i);
        const Json *stack = areas_lay_first(draft, pos, draft_entry_at(draft, pos)->stack, index + 1);
        if (cell_key_suits(key, layers_effect(draft->pool, stack))) {
            return true;
        }
    }
    return false;
}

void areas_prune(LevelDraft *draft, bool everywhere)
{
    for (int i = 0; i < draft->areas.count; i++) {
        const AreaDraft *area = &draft->areas.items[i];
        if (!everywhere && !has_dirty_cell(draft, area->rect)) {
            continue;
        }
        const int count = json_count(area->json);
        JSON_EACH(member, area->keys) {
            if (!cJSON_IsFalse(member) && !suits_some_cell(draft, i, member->string)) {
                tree_set(area->json, member->string, NULL);
            }
        }
        if (json_get(area->json, "thing") && !suits_some_cell(draft, i, "thing")) {
            things_list_area(draft, area->json);
        }
        i -= json_count(area->json) != count && !areas_refresh(draft, i);
    }
}
