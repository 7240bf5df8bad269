/* Makes the tree say what each dirty cell is to be. Its character takes what it can, the rows take the
 * heights, and the areas are left with the rest. */
#include "draft.h"

#include <string.h>

/* A level with no rows of heights gets them once the legend would hold more new heights than this. */
enum { LEGEND_HEIGHT_LIMIT = 3 };

static bool has_any(const Json *object, const char *const *keys)
{
    while (*keys && !json_get(object, *keys)) {
        keys++;
    }
    return *keys != NULL;
}

/* Whether the areas' keys decide this one, whatever the character says. */
static bool is_overruled(const char *key, const Json *area_keys)
{
    return json_get(area_keys, key) || (text_is_among(key, shape_keys) && has_any(area_keys, shape_keys)) ||
           (text_is_among(key, outline_keys) && has_any(area_keys, outline_keys)) ||
           (strcmp(key, "group") == 0 && keys_make_mechanism(area_keys));
}

static Json *pick_keys(const Json *keys, const Json *area_keys, bool overruled)
{
    Json *picked = json_add_object(NULL, NULL);
    JSON_EACH(member, keys) {
        if (is_overruled(member->string, area_keys) == overruled) {
            tree_set(picked, member->string, member);
        }
    }
    return picked;
}

static Json *make_overruled(Pool *pool, const void *keys, const void *area_keys)
{
    (void)pool;
    return pick_keys(keys, area_keys, true);
}

static Json *make_open(Pool *pool, const void *keys, const void *area_keys)
{
    (void)pool;
    return pick_keys(keys, area_keys, false);
}

Meaning cell_meaning(LevelDraft *draft, CellPos pos)
{
    Pool *pool = draft->pool;
    const CellDraft *cell = draft_cell(draft, pos);
    const Json *own = layers_effect(pool, draft_entry_at(draft, pos)->stack);
    Meaning meaning = {cell->wanted, cell->things, 0};
    const Json *area_keys = areas_keys(draft, pos);
    if (area_keys) {
        const Json *kept =
            pool_call(pool, make_overruled, layers_difference(pool, draft->start, own), area_keys);
        const Json *taken = pool_call(pool, make_open, draft_cell_keys(draft, pos), area_keys);
        meaning.effect = layers_effect(pool, layers_add(pool, draft->start, pool_join(pool, kept, taken)));
    }
    for (RowsKind kind = 0; kind < ROWS_THINGS; kind++) {
        if (rows_can_say(draft, kind, pos, cell->wanted)) {
            meaning.free_rows |= 1U << kind;
            meaning.effect =
                pool_with(pool, meaning.effect, rows_cell_keys[kind], kind == ROWS_SKY ? own : draft->start);
        }
    }
    return meaning;
}

/* What the character, the areas and the marks leave unsaid; NULL if no further area could say it. */
static const Json *missing_keys(LevelDraft *draft, CellPos pos)
{
    const Json *stack = areas_lay(draft, pos, draft_entry_at(draft, pos)->stack);
    const Json *wanted = draft_cell(draft, pos)->wanted;
    for (RowsKind kind = 0; kind < ROWS_THINGS; kind++) {
        if (rows_can_say(draft, kind, pos, wanted)) {
            wanted = pool_with(draft->pool, wanted, rows_cell_keys[kind], stack);
        }
    }
    return layers_difference(draft->pool, stack, wanted);
}

static int added_entries_with(const LevelDraft *draft, const char *key)
{
    int count = 0;
    JSON_EACH(entry, json_get(draft->level, "legend")) {
        count += additions_have(draft->additions, entry->string) && json_get(entry, key);
    }
    return count;
}

static bool needs_rows(LevelDraft *draft, RowsKind kind)
{
    const char *key = rows_cell_keys[kind];
    const Json *seen[LEGEND_HEIGHT_LIMIT + 1];
    const int room = LEGEND_HEIGHT_LIMIT - added_entries_with(draft, key);
    int count = 0;
    for (int i = 0; i < draft_area(draft); i++) {
        const CellDraft *cell = &draft->cells[i];
        const Json *height = cell->dirty ? json_get(cell->wanted, key) : NULL;
        if (!height || tree_same(height, json_get(cell->old, key)) || !rows_digit(draft, kind, height)) {
            continue;
        }
        const CellPos pos = draft_pos(draft, i);
        if (json_get(areas_keys(draft, pos), key)) {
            /* Each such cell would need an area of its own. */
            if (!tree_same(height, json_get(draft_written_effect(draft, pos), key))) {
                return true;
            }
            continue;
        }
        int known = 0;
        while (known < count && seen[known] != cell->wanted) {
            known++;
        }
        if (known == count && !legend_find(draft, cell_meaning(draft, pos), NULL)) {
            seen[count++] = cell->wanted;
        }
        if (count > max_int(room, 0)) {
            return true;
        }
    }
    return false;
}

/* The cells that have one character, and need one other. */
typedef struct SymbolRequest {
    EntryDraft *current;
    Meaning meaning;
    int count;
    uint32_t symbol;
} SymbolRequest;

typedef ARRAY(SymbolRequest) SymbolRequests;

/* Returns its number, from 1. */
static int add_request(SymbolRequests *requests, EntryDraft *current, Meaning meaning)
{
    for (int i = requests->count - 1; i >= 0; i--) {
        SymbolRequest *request = &requests->items[i];
        if (request->current == current && request->meaning.effect == meaning.effect &&
            request->meaning.things == meaning.things && request->meaning.free_rows == meaning.free_rows) {
            request->count++;
            return i + 1;
        }
    }
    ARRAY_PUSH(requests, (SymbolRequest){current, meaning, 1, 0});
    return requests->count;
}

static void put_symbol(LevelDraft *draft, CellPos pos, uint32_t symbol)
{
    /* A mark in the thing grid does nothing where the grid has the same character. */
    const uint32_t mark = rows_get(draft, ROWS_THINGS, pos);
    const uint32_t old = rows_get(draft, ROWS_GRID, pos);
    if (symbol != old && rows_have_mark(draft, ROWS_THINGS, pos) && (mark == old || mark == symbol)) {
        things_list_mark(draft, pos);
    }
    rows_put(draft, ROWS_GRID, pos, symbol);
}

static void choose_symbols(LevelDraft *draft)
{
    legend_count(draft);
    SymbolRequests requests = {0};
    int *numbers = memory_make((size_t)draft_area(draft), sizeof *numbers);
    for (int i = 0; i < draft_area(draft); i++) {
        const CellDraft *cell = &draft->cells[i];
        if (!cell->dirty) {
            continue;
        }
        const CellPos pos = draft_pos(draft, i);
        if (cell->things && effect_is_solid(cell->wanted)) {
            const char *type = json_text(json_get(cell->things->child, "type"));
            draft_refuse(draft, "the %s at %d,%d would be in a wall; move it first", type ? type : "thing",
                         pos.x, pos.y);
        }
        EntryDraft *current = draft_entry_at(draft, pos);
        /* Under an area, a character can serve for keys that are not its own. */
        const Json *missing = areas_keys(draft, pos) ? missing_keys(draft, pos) : NULL;
        const bool same_things = cell->things == layers_things(draft->pool, current->stack) ||
                                 (!cell->things && effect_is_solid(cell->wanted));
        if (!missing || missing->child || !same_things) {
            numbers[i] = add_request(&requests, current, cell_meaning(draft, pos));
        }
    }
    ARRAY_EACH(SymbolRequest, request, &requests) {
        request->symbol = legend_provide(draft, request->meaning, request->current, request->count)->symbol;
    }
    for (int i = 0; i < draft_area(draft) && requests.count > 0; i++) {
        if (numbers[i]) {
            put_symbol(draft, draft_pos(draft, i), requests.items[numbers[i] - 1].symbol);
        }
    }
    free(numbers);
    ARRAY_FREE(&requests);
}

/* Marks the cells that must leave an area, and tells whether there are any. */
static bool mark_misfits(LevelDraft *draft)
{
    bool any = false;
    for (int i = 0; i < draft_area(draft); i++) {
        CellDraft *cell = &draft->cells[i];
        if (cell->dirty && !missing_keys(draft, draft_pos(draft, i))) {
            cell->mark = cell->wanted;
            any = true;
        }
    }
    return any;
}

static void write_areas(LevelDraft *draft)
{
    while (draft->refusal.size == 0 && mark_misfits(draft)) {
        areas_cut(draft);
        choose_symbols(draft);
    }
    for (int i = 0; i < draft_area(draft); i++) {
        CellDraft *cell = &draft->cells[i];
        const Json *missing = cell->dirty ? missing_keys(draft, draft_pos(draft, i)) : NULL;
        cell->mark = json_first(missing) ? missing : NULL;
    }
    areas_override(draft);
    areas_prune(draft, false);
}

static void write_dirty_cells(LevelDraft *draft)
{
    areas_adapt(draft);
    for (RowsKind kind = 0; kind < ROWS_SKY; kind++) {
        if (!draft->rows[kind].symbols && needs_rows(draft, kind)) {
            rows_add(draft, kind);
        }
    }
    choose_symbols(draft);
    if (draft->areas.count > 0) {
        write_areas(draft);
    }
    for (int i = 0; i < draft_area(draft); i++) {
        CellDraft *cell = &draft->cells[i];
        if (cell->dirty) {
            const CellPos pos = draft_pos(draft, i);
            rows_mark(draft, pos, areas_lay(draft, pos, draft_entry_at(draft, pos)->stack), cell->wanted);
            cell->old = cell->wanted;
            cell->dirty = false;
        }
    }
    draft->dirty = false;
}

void cells_write(LevelDraft *draft)
{
    if (!draft->dirty) {
        return;
    }
    int *mechanisms = mechanisms_survey(draft);
    write_dirty_cells(draft);
    mechanisms_join(draft, mechanisms);
    if (draft->dirty) {
        write_dirty_cells(draft);
    }
    free(mechanisms);
}
