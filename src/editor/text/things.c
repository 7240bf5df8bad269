/* Things, wherever they are written. One that changes stays a character if the legend can say it without a
 * new entry, and otherwise moves to the list. */
#include "draft.h"

static const Json *keys_in_cell(LevelDraft *draft, const Json *thing, CellPos cell)
{
    const Vec2 centre = cell_pos_centre(cell);
    Json *keys = tree_copy(thing);
    Json *x = tree_insert(keys, tree_get(keys, "type"), "x", json_add_float(NULL, NULL, centre.x));
    tree_insert(keys, x, "y", json_add_float(NULL, NULL, centre.y));
    return pool_keep(draft->pool, keys);
}

static void load_from_cell(LevelDraft *draft, const Json *things, CellPos cell, Home home, Json *area)
{
    JSON_EACH(thing, things) {
        const ThingDraft loaded = {
            keys_in_cell(draft, thing, cell), home, cell, area, draft->next_order++, false};
        ARRAY_PUSH(&draft->things, loaded);
    }
}

static void load_from_areas(LevelDraft *draft, CellPos pos, const Json *stack)
{
    Pool *pool = draft->pool;
    ARRAY_EACH(const AreaDraft, area, &draft->areas) {
        if (!cell_rect_contains(area->rect, pos)) {
            continue;
        }
        stack = layers_add(pool, stack, area->keys);
        if (json_get(area->json, "thing")) {
            const Json *keys = pool_respell(pool, area->json, &draft->map->catalogue);
            const Json *own = layers_add(pool, stack, pool_with(pool, area->keys, "thing", keys));
            load_from_cell(draft, layers_things(pool, own), pos, HOME_AREA, area->json);
        }
    }
}

void things_load(LevelDraft *draft)
{
    const Grid *grid = &draft->map->grid;
    bool in_areas = false;
    ARRAY_EACH(const AreaDraft, area, &draft->areas) {
        in_areas |= json_get(area->json, "thing") != NULL;
    }
    for (int i = 0; i < draft_area(draft); i++) {
        if (!cell_is_wall(&grid->cells[i]) || grid_style(grid, &grid->cells[i])->push_cells > 0) {
            const CellPos pos = draft_pos(draft, i);
            const Json *stack = draft_entry_at(draft, pos)->stack;
            load_from_cell(draft, layers_things(draft->pool, stack), pos, HOME_LEGEND, NULL);
            if (in_areas) {
                load_from_areas(draft, pos, stack);
            }
        }
    }
    for (int i = 0; i < draft_area(draft) && draft->rows[ROWS_THINGS].symbols; i++) {
        const CellPos pos = draft_pos(draft, i);
        const uint32_t mark = rows_get(draft, ROWS_THINGS, pos);
        if (rows_have_mark(draft, ROWS_THINGS, pos) && mark != rows_get(draft, ROWS_GRID, pos)) {
            load_from_cell(draft, layers_things(draft->pool, legend_entry(draft, mark)->stack), pos,
                           HOME_THING_GRID, NULL);
        }
    }
    JSON_EACH(item, json_get(draft->level, "things")) {
        const Json *keys = pool_respell(draft->pool, item, &draft->map->catalogue);
        ARRAY_PUSH(&draft->things,
                   (ThingDraft){keys, HOME_LIST, .json = (Json *)item, .order = draft->next_order++});
    }
}

int draft_add_thing(LevelDraft *draft, const Json *keys)
{
    ARRAY_PUSH(&draft->things, (ThingDraft){keys, HOME_NONE, .changed = true});
    return draft->things.count - 1;
}

void draft_change_thing(LevelDraft *draft, int index, const Json *keys)
{
    ThingDraft *thing = &draft->things.items[index];
    if (thing->home == HOME_LIST && keys) {
        tree_patch(NULL, thing->json, thing->keys, keys);
    } else if (thing->home == HOME_LIST) {
        tree_remove(tree_get(draft->level, "things"), thing->json);
        *thing = (ThingDraft){.home = HOME_NONE};
    } else {
        thing->changed |= keys != thing->keys;
    }
    thing->keys = keys;
}

static void move_to_list(LevelDraft *draft, ThingDraft *thing)
{
    static const char *const leading[] = {"type", "x", "y"};
    if (!thing->keys) {
        *thing = (ThingDraft){.home = HOME_NONE};
        return;
    }
    Json *item = json_add_object(draft_table(draft, "things"), NULL);
    for (int i = 0; i < COUNT_OF(leading); i++) {
        tree_set(item, leading[i], json_get(thing->keys, leading[i]));
    }
    tree_merge(item, thing->keys);
    *thing = (ThingDraft){thing->keys, HOME_LIST, .json = item, .order = draft->next_order++};
}

void things_list_area(LevelDraft *draft, Json *area)
{
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (thing->home == HOME_AREA && thing->json == area) {
            move_to_list(draft, thing);
        }
    }
    tree_set(area, "thing", NULL);
}

void things_list_mark(LevelDraft *draft, CellPos pos)
{
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (thing->home == HOME_THING_GRID && cell_pos_equal(thing->cell, pos)) {
            move_to_list(draft, thing);
        }
    }
    rows_put(draft, ROWS_THINGS, pos, '.');
}

/* The cell at whose very centre the thing stands; outside the grid if there is none. */
static CellPos centred_cell(const LevelDraft *draft, const Json *keys)
{
    const double x = tree_number(keys, "x", 0) - 0.5;
    const double y = tree_number(keys, "y", 0) - 0.5;
    const bool centred =
        x == floor(x) && y == floor(y) && x >= 0 && y >= 0 && x < draft->width && y < draft->height;
    return centred ? (CellPos){(int)x, (int)y} : (CellPos){-1, -1};
}

static void add_legend_thing(Json *list, const Json *keys)
{
    Json *thing = tree_append(list, NULL, tree_copy(keys));
    tree_set(thing, "x", NULL);
    tree_set(thing, "y", NULL);
    if (!key_is_given(json_get(thing, "storey"))) {
        tree_set(thing, "storey", NULL);
    }
}

/* The things that stay with the character of `first`, as from layers_things. The others lose their home. */
static const Json *settle_character(LevelDraft *draft, ThingDraft first, bool changed_stay)
{
    Json *list = json_add_list(NULL, NULL);
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (thing->home != first.home || !cell_pos_equal(thing->cell, first.cell)) {
            continue;
        }
        if (thing->keys && (!thing->changed ||
                            (changed_stay && cell_pos_equal(centred_cell(draft, thing->keys), first.cell)))) {
            add_legend_thing(list, thing->keys);
        } else {
            thing->home = HOME_NONE;
        }
    }
    const Json *things = pool_keep(draft->pool, list);
    return things->child ? things : NULL;
}

static bool legend_can_say(LevelDraft *draft, CellPos pos, const Json *things)
{
    Meaning meaning = cell_meaning(draft, pos);
    meaning.things = things;
    return legend_find(draft, meaning, NULL) != NULL;
}

static void settle_legend(LevelDraft *draft, ThingDraft first)
{
    const EntryDraft *entry = draft_entry_at(draft, first.cell);
    const Json *things = settle_character(draft, first, true);
    const bool own_entry = entry->json && entry->uses == 1 && !entry->shared;
    if (things && !own_entry && !legend_can_say(draft, first.cell, things)) {
        things = settle_character(draft, first, false);
    }
    draft_cell(draft, first.cell)->things = things;
    draft_touch(draft, first.cell);
}

static bool put_mark(LevelDraft *draft, CellPos pos, const Json *things)
{
    const EntryDraft *entry =
        things ? legend_find_things(draft, things, rows_get(draft, ROWS_GRID, pos)) : NULL;
    if (entry) {
        rows_put(draft, ROWS_THINGS, pos, entry->symbol);
    }
    return entry != NULL;
}

/* Gives a thing with no home a character, if there is one for it and its place is free. */
static bool house_as_character(LevelDraft *draft, ThingDraft *thing)
{
    const CellPos pos = centred_cell(draft, thing->keys);
    if (!draft_contains(draft, pos)) {
        return false;
    }
    Json *list = json_add_list(NULL, NULL);
    add_legend_thing(list, thing->keys);
    const Json *things = pool_keep(draft->pool, list);
    CellDraft *cell = draft_cell(draft, pos);
    if (draft->rows[ROWS_THINGS].symbols) {
        const bool vacant = !rows_have_mark(draft, ROWS_THINGS, pos) && !json_get(cell->wanted, "wall");
        thing->home = vacant && put_mark(draft, pos, things) ? HOME_THING_GRID : HOME_NONE;
    } else if (!cell->things && !keys_make_mechanism(cell->wanted) && !areas_keys(draft, pos) &&
               legend_can_say(draft, pos, things)) {
        thing->home = HOME_LEGEND;
        cell->things = things;
        draft_touch(draft, pos);
    }
    thing->cell = pos;
    thing->order = draft->next_order++;
    return thing->home != HOME_NONE;
}

void things_write(LevelDraft *draft)
{
    bool counted = false;
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (!thing->changed) {
            continue;
        }
        if (!counted) {
            legend_count(draft);
            counted = true;
        }
        const ThingDraft first = *thing;
        if (first.home == HOME_AREA) {
            things_list_area(draft, first.json);
            areas_drop_if_empty(draft, first.json);
        } else if (first.home == HOME_LEGEND) {
            settle_legend(draft, first);
        } else if (first.home == HOME_THING_GRID &&
                   !put_mark(draft, first.cell, settle_character(draft, first, true))) {
            things_list_mark(draft, first.cell);
        }
    }
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (thing->keys && thing->home == HOME_NONE && !house_as_character(draft, thing)) {
            move_to_list(draft, thing);
        }
        thing->changed = false;
    }
}

typedef struct ThingRank {
    int rank[4];
    int index;
} ThingRank;

static int compare_ranks(const void *left, const void *right)
{
    const int *a = ((const ThingRank *)left)->rank;
    const int *b = ((const ThingRank *)right)->rank;
    int i = 0;
    while (i < 3 && a[i] == b[i]) {
        i++;
    }
    return a[i] - b[i];
}

int things_number(const LevelDraft *draft, int *indices)
{
    ThingRank *ranks = memory_make((size_t)draft->things.count, sizeof *ranks);
    int count = 0;
    for (int i = 0; i < draft->things.count; i++) {
        const ThingDraft *thing = &draft->things.items[i];
        const Home pass = thing->home == HOME_AREA ? HOME_LEGEND : thing->home;
        const int cell = thing->home == HOME_LIST ? 0 : draft_index(draft, thing->cell);
        indices[i] = -1;
        if (thing->keys) {
            ranks[count++] = (ThingRank){{(int)pass, cell, (int)thing->home, thing->order}, i};
        }
    }
    qsort(ranks, (size_t)count, sizeof *ranks, compare_ranks);
    for (int i = 0; i < count; i++) {
        indices[ranks[i].index] = i;
    }
    free(ranks);
    return count;
}
