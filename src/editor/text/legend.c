/* What each character stands for. */
#include "draft.h"

#include "gloamgate/formats/legend.h"

/* Where the symbol is among the entries, or belongs. */
static int entry_rank(const LevelDraft *draft, uint32_t symbol)
{
    int low = 0;
    for (int high = draft->entries.count; low < high;) {
        const int middle = (low + high) / 2;
        if (draft->entries.items[middle]->symbol < symbol) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

EntryDraft *legend_entry(const LevelDraft *draft, uint32_t symbol)
{
    const int rank = entry_rank(draft, symbol);
    return rank < draft->entries.count && draft->entries.items[rank]->symbol == symbol
               ? draft->entries.items[rank]
               : NULL;
}

EntryDraft *legend_add(LevelDraft *draft, uint32_t symbol, Json *json, const Json *keys)
{
    EntryDraft *entry = arena_make(&draft->arena, 1, sizeof *entry);
    *entry = (EntryDraft){.symbol = symbol, .json = json, .keys = keys};
    int rank = draft->entries.count;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    ARRAY_PUSH(&draft->entries, entry);
    for (; rank > 0 && draft->entries.items[rank - 1]->symbol > symbol; rank--) {
        draft->entries.items[rank] = draft->entries.items[rank - 1];
    }
    return draft->entries.items[rank] = entry;
}

static Json *make_literal(Pool *pool, const void *json, const void *unused)
{
    (void)pool, (void)unused;
    return json_add_literal(NULL, NULL, json);
}

const Json *legend_builtin_keys(Pool *pool, uint32_t symbol)
{
    const BuiltinSymbol *builtin = builtin_legend;
    while (builtin->symbol && (uint32_t)builtin->symbol != symbol) {
        builtin++;
    }
    return pool_call(pool, make_literal, builtin->symbol ? builtin->cell : "{}", NULL);
}

/* The other entry that it is "like", or NULL. */
static EntryDraft *model_of(const LevelDraft *draft, const EntryDraft *entry)
{
    const char *like = json_text(json_get(entry->keys, "like"));
    return like && symbol_named(like) != entry->symbol ? legend_entry(draft, symbol_named(like)) : NULL;
}

static const Json *stack_of(LevelDraft *draft, EntryDraft *entry);

const Json *legend_stack_under(LevelDraft *draft, const EntryDraft *entry)
{
    EntryDraft *model = model_of(draft, entry);
    if (model) {
        return stack_of(draft, model);
    }
    const bool extends_builtin = json_get(entry->keys, "like") != NULL;
    return extends_builtin
               ? layers_add(draft->pool, draft->start, legend_builtin_keys(draft->pool, entry->symbol))
               : draft->start;
}

static const Json *stack_of(LevelDraft *draft, EntryDraft *entry)
{
    if (!entry->stack) {
        entry->stack = layers_add(draft->pool, legend_stack_under(draft, entry), entry->keys);
    }
    return entry->stack;
}

static const Json *respell(LevelDraft *draft, const Json *keys)
{
    return pool_respell(draft->pool, keys, &draft->map->catalogue);
}

void legend_load(LevelDraft *draft)
{
    Pool *pool = draft->pool;
    const Json *defaults = respell(draft, json_get(draft->level, "defaults"));
    draft->start = layers_start(pool, defaults);
    draft->entries.count = 0;
    JSON_EACH(member, json_get(draft->level, "legend")) {
        if (symbol_named(member->string)) {
            legend_add(draft, symbol_named(member->string), (Json *)member, respell(draft, member));
        }
    }
    for (const BuiltinSymbol *builtin = builtin_legend; builtin->symbol; builtin++) {
        if (!legend_entry(draft, (uint32_t)builtin->symbol)) {
            legend_add(draft, (uint32_t)builtin->symbol, NULL,
                       pool_call(pool, make_literal, builtin->cell, NULL));
        }
    }
    EntryDraft *plain_wall = legend_entry(draft, '#');
    if (plain_wall->json && !json_get(defaults, "wall")) {
        draft->start = pool_with(pool, draft->start, "wall", stack_of(draft, plain_wall));
        for (EntryDraft *model = model_of(draft, plain_wall); model; model = model_of(draft, model)) {
            model->stack = model->json ? model->stack : NULL;
        }
    }
    for (int i = 0; i < draft->entries.count; i++) {
        stack_of(draft, draft->entries.items[i]);
    }
}

void legend_count(LevelDraft *draft)
{
    for (int i = 0; i < draft->entries.count; i++) {
        draft->entries.items[i]->uses = 0;
        /* The level's edge and its plain walls take their texture from "#". */
        draft->entries.items[i]->shared = draft->entries.items[i]->symbol == '#';
    }
    for (int i = 0; i < draft->entries.count; i++) {
        EntryDraft *model = model_of(draft, draft->entries.items[i]);
        if (model) {
            model->shared = true;
        }
    }
    const uint32_t *grid = draft->rows[ROWS_GRID].symbols;
    const uint32_t *marks = draft->rows[ROWS_THINGS].symbols;
    EntryDraft *entry = NULL;
    for (int i = 0; i < draft_area(draft); i++) {
        entry = entry && entry->symbol == grid[i] ? entry : legend_entry(draft, grid[i]);
        if (entry) {
            entry->uses++;
        }
        if (marks && marks[i] != '.' && marks[i] != grid[i]) {
            legend_entry(draft, marks[i])->shared = true;
        }
    }
}

bool legend_is_addition(const LevelDraft *draft, const EntryDraft *entry)
{
    return entry->json && additions_have(draft->additions, entry->json->string);
}

void legend_drop_unused(LevelDraft *draft)
{
    if (!draft->rows[ROWS_GRID].changed && !draft->rows[ROWS_THINGS].changed) {
        return;
    }
    legend_count(draft);
    int kept = 0;
    for (int i = 0; i < draft->entries.count; i++) {
        EntryDraft *entry = draft->entries.items[i];
        if (entry->uses == 0 && !entry->shared && legend_is_addition(draft, entry)) {
            tree_remove(tree_get(draft->level, "legend"), entry->json);
        } else {
            draft->entries.items[kept++] = entry;
        }
    }
    draft->entries.count = kept;
}
