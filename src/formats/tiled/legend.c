/* Makes a legend entry of each recipe with its pictures, and groups the lifts and triggers that span
 * several. */
#include "tiled.h"

static void note_recipe(TiledArea *area, uint32_t recipe)
{
    area->varied |= area->recipe != 0 && area->recipe != recipe;
    area->recipe = recipe;
}

static void find_varied_areas(Tiled *tiled)
{
    for (int index = 0; index < tiled->draft.width * tiled->draft.height; index++) {
        const CellRecipe *recipe = &tiled->recipes.items[tiled->cells[index]];
        note_recipe(&tiled->areas.items[recipe->lift_area], tiled->cells[index]);
        note_recipe(&tiled->areas.items[recipe->trigger_area], tiled->cells[index]);
    }
    tiled->areas.items[0].varied = false;
}

static void note_mechanism(Tiled *tiled, int index, int mechanism, CellPos pos)
{
    TiledArea *area = &tiled->areas.items[index];
    if (index != 0 && area->mechanism > 0 && area->mechanism != mechanism) {
        TiledOrigin origin = area->origin;
        origin.has_cell = true;
        origin.cell = pos;
        tiled_report(
            tiled->source, SEVERITY_WARNING, origin,
            "another lift, trigger or tag covers only part of this area, so the parts work apart; make "
            "them the same size, or keep them clear of each other");
        area->mechanism = -1;
    }
    area->mechanism = area->mechanism ? area->mechanism : mechanism;
}

/* Cells that differ only in their pictures are one mechanism, and so are those of one area. */
static void add_mechanism(Tiled *tiled, NameIndex *numbers, Json *cell, CellPos pos, bool pictured)
{
    static const char *const parts[] = {"trigger", "lift", "tag"};
    const CellRecipe *recipe = &tiled->recipes.items[tiled->cells[tiled_index(tiled, pos)]];
    const bool varied =
        tiled->areas.items[recipe->lift_area].varied || tiled->areas.items[recipe->trigger_area].varied;
    const bool lift = tiled_has(recipe->keys, "lift");
    if ((!lift && !tiled_has(recipe->keys, "trigger")) || json_get(cell, "group")) {
        return;
    }
    Text name = {0};
    if (varied) {
        text_format(&name, "%d %d", recipe->lift_area, recipe->trigger_area);
        for (int i = 0; i < (lift ? COUNT_OF(parts) : 1); i++) {
            text_add(&name, " ");
            if (json_get(recipe->keys, parts[i])) {
                json_print_compact(&name, json_get(recipe->keys, parts[i]));
            }
        }
    } else {
        json_print_compact(&name, recipe->keys);
    }
    if (!name_index_find(numbers, name.data)) {
        name_index_set(numbers, arena_text(&tiled->arena, name.data), numbers->count + 1);
    }
    const int number = name_index_find(numbers, name.data);
    note_mechanism(tiled, recipe->lift_area, number, pos);
    note_mechanism(tiled, recipe->trigger_area, number, pos);
    if (varied || pictured) {
        char group[sizeof "tiled_-2147483648"];
        snprintf(group, sizeof group, "tiled_%d", number);
        json_add_text(cell, "group", group);
    }
    text_free(&name);
}

/* Keys from different layers can clash, and the message should name a cell where they do. */
static void point_at_cell(Tiled *tiled, Json *cell, CellPos pos)
{
    for (Json *member = cell->child; member; member = member->next) {
        TiledOrigin origin = tiled_origin_of(tiled->source, member);
        origin.has_cell = true;
        origin.cell = pos;
        member->valueint = 0;
        tiled_stamp(tiled->source, member, origin);
    }
}

static uint32_t add_entry(Tiled *tiled, NameIndex *mechanisms, CellPos pos)
{
    const int index = tiled_index(tiled, pos);
    const CellRecipe *recipe = &tiled->recipes.items[tiled->cells[index]];
    Json *cell = json_add_copy(NULL, NULL, recipe->keys);
    if (recipe->mixed && tiled_is_wall(cell)) {
        tiled_drop_buried_shapes(cell);
        point_at_cell(tiled, cell, pos);
    }
    add_mechanism(tiled, mechanisms, cell, pos, tiled_add_textures(tiled, cell, index));
    TiledOrigin origin = recipe->painter;
    origin.has_cell = true;
    origin.cell = pos;
    const int errors = tiled->source->pending.errors;
    tiled_afford_json(tiled, cell);
    const uint32_t symbol = draft_symbol(&tiled->draft, tiled_stamp(tiled->source, cell, origin));
    tiled->stopped |= tiled->source->pending.errors > errors;
    return symbol;
}

void tiled_make_legend(Tiled *tiled)
{
    NameIndex mechanisms = {.exact = true};
    find_varied_areas(tiled);
    for (int index = 0; index < tiled->draft.width * tiled->draft.height && !tiled->stopped; index++) {
        const MemoKey key = {MEMO_CELL,
                             {tiled->cells[index], tiled->stacks[TILED_FLOOR][index],
                              tiled->stacks[TILED_WALL][index], tiled->stacks[TILED_CEILING][index]}};
        const CellPos pos = {index % tiled->draft.width, index / tiled->draft.width};
        const uint32_t known = tiled_recall(tiled, key);
        tiled->draft.symbols[index] =
            known ? known : tiled_remember(tiled, key, (int)add_entry(tiled, &mechanisms, pos));
    }
    name_index_free(&mechanisms);
}
