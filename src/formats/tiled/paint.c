/* Paints tile layers and areas over the grid. Each mix of keys becomes a recipe, made once. */
#include "tiled.h"

/* Compression lets a small file hold thousands of layers. */
enum { PAINT_LIMIT = 8 * MAP_SIZE_LIMIT * MAP_SIZE_LIMIT, MIX_LIMIT = 100000, MIX_NAME_SIZE = 40 };

bool tiled_afford_cells(Tiled *tiled, long long cells, const Json *origin)
{
    tiled->cells_painted += cells;
    if ((tiled->cells_painted > PAINT_LIMIT || tiled->mixes.count > MIX_LIMIT) && !tiled->stopped) {
        json_error(tiled->file, origin,
                   "too many layers and areas; the limit is %d cells painted in all, in %d combinations",
                   PAINT_LIMIT, MIX_LIMIT);
        tiled->stopped = true;
    }
    return !tiled->stopped;
}

static uint32_t add_recipe(Tiled *tiled, uint32_t under, const Json *keys)
{
    static const char *const shapes[] = {"wall", "door", "window"};
    Json *recipe = json_add_object(tiled->recipes, NULL);
    tiled_merge(tiled, recipe, tiled->recipe_list.items[under]);
    /* A door painted over a wall takes its place. */
    if (json_get(keys, "wall") || json_get(keys, "door") || json_get(keys, "window")) {
        for (int i = 0; i < COUNT_OF(shapes); i++) {
            cJSON_DeleteItemFromObject(recipe, shapes[i]);
        }
    }
    /* A thing joins those that are there. */
    Json *earlier = json_get(keys, "thing") ? cJSON_DetachItemFromObject(recipe, "thing") : NULL;
    tiled_merge(tiled, recipe, keys);
    if (earlier) {
        cJSON_DeleteItemFromObject(recipe, "thing");
        Json *things =
            cJSON_IsArray(earlier) ? json_add_copy(recipe, "thing", earlier) : json_add_list(recipe, "thing");
        if (!cJSON_IsArray(earlier)) {
            json_add_copy(things, NULL, earlier);
        }
        json_add_copy(things, NULL, json_get(keys, "thing"));
        json_free(earlier);
    }
    json_stamp(recipe, keys);
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    ARRAY_PUSH(&tiled->recipe_list, recipe);
    return (uint32_t)tiled->recipe_list.count - 1;
}

/* Paints with a layer's tiles, or with an area's keys. It remembers its last stroke, which is nearly always
 * the next one too. */
typedef struct Brush {
    int number;
    const TiledLayer *layer;
    const Json *keys;
    uint32_t under, gid, result;
} Brush;

static uint32_t mix_tile(Tiled *tiled, const TiledLayer *layer, uint32_t under, uint32_t gid)
{
    Json *keys = tiled_tile_keys(tiled, gid, layer, layer->json);
    const char *type = json_text(json_get(json_get(keys, "thing"), "type"));
    if (type && text_same(type, "portal")) {
        json_error(tiled->file, layer->json,
                   "a portal is painted on this tile layer; put it on an object layer with Insert Tile");
        cJSON_DeleteItemFromObject(keys, "thing");
    }
    if (keys) {
        tiled_merge(tiled, keys, layer->keys);
    }
    const uint32_t result = add_recipe(tiled, under, keys);
    json_free(keys);
    return result;
}

/* Three numbers as letters. This runs for every cell of a busy layer, where printf would be the whole cost.
 */
static void name_mix(char name[MIX_NAME_SIZE], const uint32_t numbers[3])
{
    for (int i = 0; i < 3; i++) {
        for (uint32_t rest = numbers[i]; rest > 0; rest >>= 4) {
            *name++ = (char)('a' + (rest & 15));
        }
        *name++ = i < 2 ? ' ' : '\0';
    }
}

static void stroke(Tiled *tiled, Brush *brush, int index, uint32_t gid)
{
    uint32_t *cell = &tiled->draft.symbols[index];
    if (!brush->result || brush->under != *cell || brush->gid != gid) {
        char name[MIX_NAME_SIZE];
        name_mix(name, (const uint32_t[]){(uint32_t)brush->number, *cell, gid});
        brush->under = *cell;
        brush->gid = gid;
        brush->result = (uint32_t)name_index_find(&tiled->mixes, name);
        if (!brush->result && tiled_afford_cells(tiled, 0, NULL)) {
            brush->result = brush->layer ? mix_tile(tiled, brush->layer, *cell, gid)
                                         : add_recipe(tiled, *cell, brush->keys);
            name_index_set(&tiled->mixes, arena_text(&tiled->arena, name), (int)brush->result);
        }
    }
    *cell = brush->result;
}

void tiled_paint_area(Tiled *tiled, CellPos low, CellPos high, const Json *keys)
{
    Brush brush = {.number = ++tiled->brushes, .keys = keys};
    for (int y = low.y; y <= high.y; y++) {
        for (int x = low.x; x <= high.x; x++) {
            stroke(tiled, &brush, y * tiled->draft.width + x, 0);
        }
    }
}

void tiled_paint_layer(Tiled *tiled, const TiledLayer *layer)
{
    const int area = tiled->draft.width * tiled->draft.height;
    if (layer->offset.x != 0 || layer->offset.y != 0) {
        json_error(
            tiled->file, layer->json,
            "a tile layer with an offset is not supported; in Tiled, set its Horizontal and Vertical Offset, "
            "and its group's, to 0");
    }
    uint32_t *gids = memory_make((size_t)area, sizeof *gids);
    Brush brush = {.number = ++tiled->brushes, .layer = layer};
    const bool read = tiled_read_data(tiled, layer->json, gids);
    for (int index = 0; index < area && read && !tiled->stopped; index++) {
        if (gids[index] & GID_NUMBER) {
            stroke(tiled, &brush, index, gids[index]);
        }
    }
    free(gids);
}
