/* Paints keys over the grid. Each mix of keys becomes a recipe, made once. */
#include "tiled.h"

bool tiled_is_wall(const Json *keys)
{
    const bool implied = tiled_has(keys, "push") || tiled_has(keys, "mirror") || tiled_has(keys, "switch");
    return tiled_has(keys, "wall") || (implied && !tiled_has(keys, "door") && !tiled_has(keys, "window"));
}

static const char *panel_of(const Json *keys)
{
    return tiled_has(keys, "door") ? "door" : tiled_has(keys, "window") ? "window" : NULL;
}

static const Json *shape_of(const Json *keys)
{
    return json_get(keys, panel_of(keys) ? panel_of(keys) : "wall");
}

static void remove_keys(Json *keys, const char *const *names)
{
    for (; *names; names++) {
        cJSON_DeleteItemFromObject(keys, *names);
    }
}

/* Tiled shows the upper of a wall, a door and a window, so it takes the place of the lower. */
static void clear_shape(Tiled *tiled, const CellRecipe *recipe, const Json *keys, CellPos pos)
{
    static const char *const shapes[] = {"wall", "door", "window", NULL};
    static const char *const outlines[] = {"corner", "curve", "round", "ring", NULL};
    static const char *const of_panels[] = {"lock",          "jamb", "slides", "passable",
                                            "window_height", "tag",  NULL};
    if (panel_of(recipe->keys) && tiled_has(keys, "wall")) {
        TiledOrigin origin = tiled_origin_of(tiled->source, shape_of(keys));
        origin.has_cell = true;
        origin.cell = pos;
        tiled_report(
            tiled->source, SEVERITY_WARNING, origin,
            "this wall covers the %s on the layer \"%s\", which is left out; in Tiled, erase one of them",
            panel_of(recipe->keys), tiled_text(recipe->painter.layer, "name"));
        remove_keys(recipe->keys, of_panels);
    }
    if (shape_of(recipe->keys)) {
        remove_keys(recipe->keys, outlines);
    }
    remove_keys(recipe->keys, shapes);
}

static void add_items(Json *list, const Json *items)
{
    for (const Json *item = cJSON_IsArray(items) ? items->child : items; item;
         item = cJSON_IsArray(items) ? item->next : NULL) {
        json_add_copy(list, NULL, item);
    }
}

/* A thing or a whole slab joins those that are there. */
static void merge_keys(Tiled *tiled, Json *recipe, const Json *keys)
{
    static const char *const names[] = {"thing", "slabs"};
    const Json *slabs = json_get(keys, "slabs");
    const bool joins[] = {json_get(keys, "thing") != NULL,
                          tiled_has(recipe, "slabs") && (cJSON_IsArray(slabs) || json_get(slabs, "top"))};
    Json *earlier[COUNT_OF(names)];
    for (int i = 0; i < COUNT_OF(names); i++) {
        earlier[i] = joins[i] ? cJSON_DetachItemFromObject(recipe, names[i]) : NULL;
    }
    tiled_make_way_for_shapes(recipe, keys);
    tiled_merge(tiled, recipe, keys);
    for (int i = 0; i < COUNT_OF(names); i++) {
        if (earlier[i]) {
            cJSON_DeleteItemFromObject(recipe, names[i]);
            Json *list = json_add_list(recipe, names[i]);
            add_items(list, earlier[i]);
            add_items(list, json_get(keys, names[i]));
            json_stamp(list, json_get(keys, names[i]));
            json_free(earlier[i]);
        }
    }
}

static int add_recipe(Tiled *tiled, uint32_t under, const CellBrush *brush, CellPos pos)
{
    CellRecipe recipe = tiled->recipes.items[under];
    recipe.mixed = under != 0;
    recipe.keys = json_add_object(NULL, NULL);
    tiled_merge(tiled, recipe.keys, tiled->recipes.items[under].keys);
    const Json *shape = shape_of(brush->keys);
    if (shape) {
        clear_shape(tiled, &recipe, brush->keys, pos);
        recipe.pictured_wall = brush->pictured_wall;
        recipe.guessed_wall = brush->guessed_wall;
    }
    if (shape || !shape_of(recipe.keys)) {
        recipe.painter = tiled_origin_of(tiled->source, shape ? shape : brush->keys->child);
    }
    recipe.lift_area = json_get(brush->keys, "lift") && brush->area ? brush->area : recipe.lift_area;
    recipe.trigger_area = json_get(brush->keys, "trigger") && brush->area ? brush->area : recipe.trigger_area;
    if (brush->area && (tiled_has(brush->keys, "lift") || tiled_has(brush->keys, "trigger"))) {
        cJSON_DeleteItemFromObject(recipe.keys, "group");
    }
    merge_keys(tiled, recipe.keys, brush->keys);
    json_stamp(recipe.keys, brush->keys);
    ARRAY_PUSH(&tiled->recipes, recipe);
    return tiled->recipes.count - 1;
}

/* A texture that is named covers the pictures under it. */
static void cover_pictures(const Tiled *tiled, const CellBrush *brush, int index)
{
    uint32_t *const *stacks = tiled->stacks;
    if (stacks[TILED_FLOOR][index] && json_get(brush->keys, "floor")) {
        stacks[TILED_FLOOR][index] = 0;
    }
    if (stacks[TILED_CEILING][index] && json_get(brush->keys, "ceiling")) {
        stacks[TILED_CEILING][index] = 0;
    }
    if (stacks[TILED_WALL][index] && !brush->pictured_wall && shape_of(brush->keys)) {
        stacks[TILED_WALL][index] = 0;
    }
}

static void warn_of_hidden_shape(Tiled *tiled, CellBrush *brush, const CellRecipe *under, CellPos pos)
{
    const Json *layer = brush->floor_layer;
    if (!panel_of(under->keys) && !tiled_is_wall(under->keys)) {
        return;
    }
    brush->floor_layer = NULL;
    if (tiled_first_time(tiled, "hides", tiled_text(layer, "name"))) {
        tiled_report(tiled->source, SEVERITY_WARNING,
                     (TiledOrigin){.json = layer, .layer = layer, .has_cell = true, .cell = pos},
                     "this floor hides the %s on the layer \"%s\", which is built all the same; in Tiled, "
                     "erase one of them, or move the floor's layer below that one",
                     panel_of(under->keys) ? panel_of(under->keys) : "wall",
                     tiled_text(under->painter.layer, "name"));
    }
}

void tiled_paint(Tiled *tiled, CellBrush *brush, CellPos pos)
{
    uint32_t *cell = &tiled->cells[tiled_index(tiled, pos)];
    if (brush->floor_layer && *cell) {
        warn_of_hidden_shape(tiled, brush, &tiled->recipes.items[*cell], pos);
    }
    if (!brush->keys->child) {
        return;
    }
    brush->number = brush->number ? brush->number : ++tiled->brushes;
    if (!brush->result || brush->under != *cell) {
        const MemoKey key = {MEMO_MIX, {(uint32_t)brush->number, *cell}};
        brush->under = *cell;
        brush->result = tiled_recall(tiled, key);
        if (!brush->result && tiled_afford_cells(tiled, 0, tiled_origin_of(tiled->source, brush->keys))) {
            brush->result = tiled_remember(tiled, key, add_recipe(tiled, *cell, brush, pos));
        }
    }
    *cell = brush->result;
    cover_pictures(tiled, brush, tiled_index(tiled, pos));
}
