/* Finding the character that stands for a cell, or making one. */
#include "draft.h"

#include <string.h>

/* An entry of the maker's stays the same entry through a change of this many keys. */
enum { ADJUSTMENT_LIMIT = 2 };

/* With angles as numbers, and none for 0. */
static Json *make_plain_things(Pool *pool, const void *things, const void *unused)
{
    (void)pool, (void)unused;
    Json *list = things ? tree_copy(things) : NULL;
    for (Json *thing = list ? list->child : NULL; thing; thing = thing->next) {
        const char *name = json_text(json_get(thing, "angle"));
        for (Side side = 0; name && side < SIDE_COUNT; side++) {
            if (strcmp(name, side_names[side]) == 0) {
                tree_set_number(thing, "angle", 90.0 * (int)side);
                break;
            }
        }
        if (tree_number(thing, "angle", 1) == 0) {
            tree_set(thing, "angle", NULL);
        }
    }
    return list;
}

static bool places_things(Pool *pool, const Json *stack, const Json *things)
{
    return pool_call(pool, make_plain_things, layers_things(pool, stack), NULL) ==
           pool_call(pool, make_plain_things, things, NULL);
}

static const Json *without_free_keys(Pool *pool, const Json *effect, unsigned free_rows)
{
    for (int kind = 0; kind < ROWS_THINGS; kind++) {
        effect = free_rows >> kind & 1 ? pool_without(pool, effect, rows_cell_keys[kind]) : effect;
    }
    return effect;
}

static bool has_meaning(Pool *pool, const Json *stack, Meaning meaning)
{
    return without_free_keys(pool, layers_effect(pool, stack), meaning.free_rows) ==
               without_free_keys(pool, meaning.effect, meaning.free_rows) &&
           places_things(pool, stack, meaning.things);
}

/* A number above 9 can stand only in a row that is a list. */
static bool can_be_written(const LevelDraft *draft, RowsKind kind, const EntryDraft *entry)
{
    JSON_EACH(row, entry->symbol >= SYMBOL_NUMBERS ? json_get(draft->level, rows_keys[kind]) : NULL) {
        if (!cJSON_IsArray(row)) {
            return false;
        }
    }
    return true;
}

/* Of equal entries, the one that the level uses most; or else its own, or the most usual built-in one. */
static int familiarity(const EntryDraft *entry)
{
    return entry->uses * 4 + (entry->json ? 2 : entry->symbol < 0x80 && strchr("#.@", (int)entry->symbol));
}

EntryDraft *legend_find(LevelDraft *draft, Meaning meaning, const EntryDraft *current)
{
    if (current && has_meaning(draft->pool, current->stack, meaning)) {
        return legend_entry(draft, current->symbol);
    }
    EntryDraft *best = NULL;
    for (int i = 0; i < draft->entries.count; i++) {
        EntryDraft *entry = draft->entries.items[i];
        if ((!best || familiarity(entry) > familiarity(best)) &&
            has_meaning(draft->pool, entry->stack, meaning) && can_be_written(draft, ROWS_GRID, entry)) {
            best = entry;
        }
    }
    return best;
}

EntryDraft *legend_find_things(LevelDraft *draft, const Json *things, uint32_t except)
{
    EntryDraft *best = NULL;
    for (int i = 0; i < draft->entries.count; i++) {
        EntryDraft *entry = draft->entries.items[i];
        /* The reader would take its door or its action for one that is in the level. */
        const Json *effect = layers_effect(draft->pool, entry->stack);
        const bool plain = !*effect_shape(effect) && !keys_make_mechanism(effect);
        if (entry->symbol != except && entry->symbol != '.' && entry->symbol != ' ' && entry->symbol != '#' &&
            plain && (!best || familiarity(entry) > familiarity(best)) &&
            places_things(draft->pool, entry->stack, things) && can_be_written(draft, ROWS_THINGS, entry)) {
            best = entry;
        }
    }
    return best;
}

/* The value of "thing", as briefly as the entry's storey allows. */
static Json *brief_things(Meaning meaning)
{
    if (!meaning.things) {
        return json_add_bool(NULL, NULL, false);
    }
    const double storey = tree_number(meaning.effect, "storey", 0);
    Json *list = tree_copy(meaning.things);
    for (Json *thing = list->child; thing; thing = thing->next) {
        tree_set_number(thing, "storey", tree_number(thing, "storey", 0));
        if (tree_number(thing, "storey", 0) == storey) {
            tree_set(thing, "storey", NULL);
        }
        if (json_count(thing) == 1) {
            thing = tree_replace(list, thing, tree_copy(thing->child));
        }
    }
    if (json_count(list) != 1) {
        return list;
    }
    Json *only = tree_copy(list->child);
    json_free(list);
    return only;
}

/* The keys that give a stack the meaning; NULL if there are none. */
static const Json *keys_over(Pool *pool, const Json *stack, Meaning meaning)
{
    const Json *keys = layers_difference(pool, stack, meaning.effect);
    if (!keys || places_things(pool, layers_add(pool, stack, keys), meaning.things)) {
        return keys;
    }
    Json *more = tree_copy(keys);
    tree_put(more, "thing", brief_things(meaning));
    return pool_keep(pool, more);
}

/* Whether the keys would leave an entry of the editor's with a character that hints at something else. */
static bool changes_look(const Json *keys)
{
    return json_get(keys, "floor") || *effect_shape(keys);
}

/* Changes an entry that only the edited cells use, if it is still recognisably the same. */
static bool adjust(LevelDraft *draft, EntryDraft *entry, Meaning meaning)
{
    Pool *pool = draft->pool;
    const Json *effect = layers_effect(pool, entry->stack);
    for (int kind = 0; kind < ROWS_SKY; kind++) {
        meaning.effect = meaning.free_rows >> kind & 1
                             ? pool_with(pool, meaning.effect, rows_cell_keys[kind], effect)
                             : meaning.effect;
    }
    const Json *wanted = keys_over(pool, legend_stack_under(draft, entry), meaning);
    const Json *had = keys_over(pool, legend_stack_under(draft, entry),
                                (Meaning){effect, layers_things(pool, entry->stack), 0});
    if (!wanted || !had || strcmp(effect_shape(effect), effect_shape(meaning.effect)) != 0 ||
        !layers_things(pool, entry->stack) != !meaning.things) {
        return false;
    }
    Json *changes = json_add_object(NULL, NULL);
    JSON_EACH(member, had) {
        tree_set(changes, member->string,
                 json_get(wanted, member->string) ? NULL : &(Json){.type = cJSON_NULL});
    }
    JSON_EACH(member, wanted) {
        tree_set(changes, member->string, tree_same(member, json_get(had, member->string)) ? NULL : member);
    }
    Json *merged = tree_copy(entry->keys);
    tree_merge(merged, changes);
    bool fits = json_count(changes) <= ADJUSTMENT_LIMIT &&
                !(legend_is_addition(draft, entry) && changes_look(changes));
    json_free(changes);

    const Json *keys = pool_keep(pool, merged);
    const Json *stack = layers_add(pool, legend_stack_under(draft, entry), keys);
    JSON_EACH(member, keys) {
        fits &= !key_is_given(member) || cell_key_suits(member->string, meaning.effect);
    }
    if (!fits || !has_meaning(pool, stack, meaning)) {
        return false;
    }
    tree_patch(NULL, entry->json, entry->keys, keys);
    entry->keys = keys;
    entry->stack = stack;
    return true;
}

/* With no `previous` it comes last. */
static Json *write_entry(LevelDraft *draft, uint32_t symbol, Json *json, Json *previous)
{
    char name[SYMBOL_NAME_SIZE];
    symbol_name(symbol, name);
    additions_note(draft->additions, name, true);
    Json *legend = draft_table(draft, "legend");
    return previous ? tree_insert(legend, previous, name, json) : tree_append(legend, name, json);
}

static EntryDraft *make_entry(LevelDraft *draft, Meaning meaning)
{
    Pool *pool = draft->pool;
    const Json *own = keys_over(pool, draft->start, meaning);
    if (!own) {
        return NULL;
    }
    /* It goes after the maker's entry that it is nearest to, and is "like" that if this saves keys. */
    const Json *fewest = own;
    const EntryDraft *model = NULL;
    for (int i = 0; i < draft->entries.count; i++) {
        const EntryDraft *entry = draft->entries.items[i];
        const Json *effect =
            entry->json && !legend_is_addition(draft, entry) ? layers_effect(pool, entry->stack) : NULL;
        const bool related = effect && !json_get(entry->stack, "thing") && !json_get(effect, "tag") &&
                             !keys_make_mechanism(effect) &&
                             tree_same(json_get(effect, "floor"), json_get(meaning.effect, "floor")) &&
                             tree_same(json_get(effect, "wall"), json_get(meaning.effect, "wall"));
        const Json *keys = related ? keys_over(pool, entry->stack, meaning) : NULL;
        if (keys && json_count(keys) < json_count(fewest)) {
            fewest = keys;
            model = entry;
        }
    }
    const bool like = model && json_count(fewest) + 1 < json_count(own);
    Json *json = tree_copy(like ? fewest : own);
    const uint32_t symbol = symbol_choose(draft, json);
    if (like) {
        tree_insert(json, NULL, "like", json_add_text(NULL, NULL, model->json->string));
        legend_entry(draft, model->symbol)->shared = true;
    }
    write_entry(draft, symbol, json, model ? model->json : NULL);
    EntryDraft *entry = legend_add(draft, symbol, json, pool_keep(pool, tree_copy(json)));
    entry->stack = layers_add(pool, legend_stack_under(draft, entry), entry->keys);
    return entry;
}

/* The player keeps its built-in character, by which a reader finds the start, whatever becomes of its cell.
 */
static bool redefine_player(LevelDraft *draft, EntryDraft *entry, Meaning meaning)
{
    Pool *pool = draft->pool;
    const Json *builtin = legend_builtin_keys(pool, entry->symbol);
    const Json *under = layers_add(pool, draft->start, builtin);
    const char *type = json_text(json_get(json_first(layers_things(pool, under)), "type"));
    if (!type || strcmp(type, "player") != 0 || (entry->json && !legend_is_addition(draft, entry)) ||
        !places_things(pool, under, meaning.things)) {
        return false;
    }
    if (has_meaning(pool, under, meaning)) {
        tree_remove(tree_get(draft->level, "legend"), entry->json);
        *entry = (EntryDraft){entry->symbol, NULL, builtin, under, entry->uses, false};
        return true;
    }
    const Json *keys = keys_over(pool, draft->start, meaning);
    if (!keys) {
        return false;
    }
    if (entry->json) {
        tree_patch(NULL, entry->json, entry->keys, keys);
    } else {
        entry->json = write_entry(draft, entry->symbol, tree_copy(keys), NULL);
    }
    entry->keys = keys;
    entry->stack = layers_add(pool, draft->start, keys);
    return true;
}

EntryDraft *legend_provide(LevelDraft *draft, Meaning meaning, EntryDraft *current, int count)
{
    const bool own = !current->shared && current->uses == count;
    if (own && redefine_player(draft, current, meaning)) {
        return current;
    }
    EntryDraft *entry = legend_find(draft, meaning, current);
    /* A "B" with a silver lock would mislead whoever reads the grid. */
    const bool misleads = json_get(legend_builtin_keys(draft->pool, current->symbol), "lock") &&
                          !tree_same(json_get(layers_effect(draft->pool, current->stack), "lock"),
                                     json_get(meaning.effect, "lock"));
    if (!entry && own && current->json && !misleads && adjust(draft, current, meaning)) {
        entry = current;
    }
    entry = entry ? entry : make_entry(draft, meaning);
    if (!entry) {
        draft_refuse(draft, "no legend entry can say this, given the level's \"defaults\"");
        return current;
    }
    current->uses -= count;
    entry->uses += count;
    return entry;
}
