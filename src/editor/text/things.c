/* Things, wherever they are written. */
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

static Vec2 position_of(const Json *keys)
{
    return (Vec2){(float)tree_number(keys, "x", 0), (float)tree_number(keys, "y", 0)};
}

/* A long list is sorted by room under comments, so a new item goes after its nearest. NULL for the end. */
static const ThingDraft *neighbour_in_list(const LevelDraft *draft, const Json *keys)
{
    enum { SHORT_LIST = 12 };
    const ThingDraft *nearest = NULL;
    float least = INFINITY;
    int listed = 0;
    ARRAY_EACH(const ThingDraft, other, &draft->things) {
        if (other->home == HOME_LIST) {
            const float distance = vec2_length(vec2_sub(position_of(other->keys), position_of(keys)));
            nearest = distance <= least ? other : nearest;
            least = min_float(distance, least);
            listed++;
        }
    }
    return listed > SHORT_LIST ? nearest : NULL;
}

void things_list(LevelDraft *draft, ThingDraft *thing)
{
    static const char *const leading[] = {"type", "x", "y"};
    if (!thing->keys) {
        *thing = (ThingDraft){.home = HOME_NONE};
        return;
    }
    const ThingDraft *previous = neighbour_in_list(draft, thing->keys);
    Json *list = draft_table(draft, "things");
    Json *item = previous ? tree_insert(list, previous->json, NULL, json_add_object(NULL, NULL))
                          : json_add_object(list, NULL);
    const int order = previous ? previous->order + 1 : draft->next_order;
    ARRAY_EACH(ThingDraft, other, &draft->things) {
        other->order += other->home == HOME_LIST && other->order >= order;
    }
    draft->next_order++;
    for (int i = 0; i < COUNT_OF(leading); i++) {
        tree_set(item, leading[i], json_get(thing->keys, leading[i]));
    }
    tree_merge(item, thing->keys);
    *thing = (ThingDraft){thing->keys, HOME_LIST, .json = item, .order = order};
}

void things_list_area(LevelDraft *draft, Json *area)
{
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (thing->home == HOME_AREA && thing->json == area) {
            things_list(draft, thing);
        }
    }
    tree_set(area, "thing", NULL);
}

void things_list_mark(LevelDraft *draft, CellPos pos)
{
    ARRAY_EACH(ThingDraft, thing, &draft->things) {
        if (thing->home == HOME_THING_GRID && cell_pos_equal(thing->cell, pos)) {
            things_list(draft, thing);
        }
    }
    rows_put(draft, ROWS_THINGS, pos, '.');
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
