/* Touching cells are one lift or one trigger if they have it from one character, area or group. An edit that
 * gives some of them another character would split it, so then they get a group. */
#include "draft.h"

/* The parts of an effect that the cells of one mechanism have in common; NULL if it is none. */
static Json *make_workings(Pool *pool, const void *effect, const void *unused)
{
    (void)pool, (void)unused;
    if (!keys_make_mechanism(effect)) {
        return NULL;
    }
    Json *workings = json_add_object(NULL, NULL);
    tree_set(workings, "lift", json_get(effect, "lift"));
    tree_set(workings, "trigger", json_get(effect, "trigger"));
    tree_set(workings, "tag", json_get(effect, "lift") ? json_get(effect, "tag") : NULL);
    return workings;
}

static const Json *workings_of(LevelDraft *draft, const Json *effect)
{
    return pool_call(draft->pool, make_workings, effect, NULL);
}

/* The same for two touching cells if the tree makes them one. */
static const void *source_of(LevelDraft *draft, CellPos pos)
{
    const Json *group = json_get(draft_cell(draft, pos)->old, "group");
    if (group) {
        return pool_keep(draft->pool, tree_copy(group));
    }
    const void *source = draft_entry_at(draft, pos);
    ARRAY_EACH(const AreaDraft, area, &draft->areas) {
        source = cell_rect_contains(area->rect, pos) && keys_make_mechanism(area->keys) ? area->json : source;
    }
    return source;
}

/* They were one and keep their workings, or this edit gives both the same. */
static bool belong_together(LevelDraft *draft, CellPos a, CellPos b)
{
    const CellDraft *first = draft_cell(draft, a);
    const CellDraft *second = draft_cell(draft, b);
    const Json *workings[] = {workings_of(draft, first->wanted), workings_of(draft, second->wanted)};
    const bool kept[] = {workings[0] == workings_of(draft, first->old),
                         workings[1] == workings_of(draft, second->old)};
    if (!workings[1] || kept[0] != kept[1]) {
        return false;
    }
    const Json *groups[] = {json_get(first->wanted, "group"), json_get(second->wanted, "group")};
    if (!kept[0]) {
        return workings[0] == workings[1] && tree_same(groups[0], groups[1]);
    }
    return tree_same(groups[0], groups[1]) && tree_same(groups[0], json_get(first->old, "group")) &&
           source_of(draft, a) == source_of(draft, b);
}

int *mechanisms_survey(LevelDraft *draft)
{
    int *numbers = memory_make((size_t)draft_area(draft), sizeof *numbers);
    ARRAY(CellPos) open = {0};
    for (int first = 0; first < draft_area(draft); first++) {
        if (numbers[first] || !workings_of(draft, draft_cell(draft, draft_pos(draft, first))->wanted)) {
            continue;
        }
        numbers[first] = first + 1;
        ARRAY_PUSH(&open, draft_pos(draft, first));
        while (open.count > 0) {
            const CellPos pos = open.items[--open.count];
            for (Side side = 0; side < SIDE_COUNT; side++) {
                const CellPos next = cell_pos_step(pos, side);
                if (draft_contains(draft, next) && !numbers[draft_index(draft, next)] &&
                    belong_together(draft, pos, next)) {
                    numbers[draft_index(draft, next)] = first + 1;
                    ARRAY_PUSH(&open, next);
                }
            }
        }
    }
    ARRAY_FREE(&open);
    return numbers;
}

/* A mechanism's number is one more than the index of its first cell, whose `mark` holds its group. */
void mechanisms_join(LevelDraft *draft, const int *numbers)
{
    for (int i = 0; i < draft_area(draft); i++) {
        CellDraft *first = numbers[i] ? draft_cell(draft, draft_pos(draft, numbers[i] - 1)) : NULL;
        if (first && !first->mark &&
            source_of(draft, draft_pos(draft, i)) != source_of(draft, draft_pos(draft, numbers[i] - 1))) {
            Json *keys = json_add_object(NULL, NULL);
            json_add_text(keys, "group",
                          draft_fresh_tag(draft, json_get(first->wanted, "lift") ? "lift" : "trigger"));
            first->mark = pool_keep(draft->pool, keys);
        }
    }
    for (int i = draft_area(draft) - 1; i >= 0; i--) {
        const Json *group = numbers[i] ? draft_cell(draft, draft_pos(draft, numbers[i] - 1))->mark : NULL;
        if (group) {
            draft->cells[i].wanted = pool_join(draft->pool, draft->cells[i].wanted, group);
            draft->cells[i].mark = NULL;
            draft_touch(draft, draft_pos(draft, i));
        }
    }
}
