/* A thing that changes stays a character if the legend can say it without a new entry, and otherwise moves to
 * the list. */
#include "draft.h"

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
            things_list(draft, thing);
        }
        thing->changed = false;
    }
}
