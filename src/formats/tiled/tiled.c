#include "tiled.h"

#include <string.h>

enum { OBJECT_LIMIT = 2 * MAP_THING_LIMIT };

static bool is_named(const Json *layer, const char *start)
{
    char name[sizeof "ceiling"];
    text_copy(name, strlen(start) + 1,
              json_text(json_get(layer, "name")) ? json_text(json_get(layer, "name")) : "");
    return text_same(name, start);
}

/* Counts what the layers will cost before any is read. */
static void afford_layers(Tiled *tiled, const Json *group, int *objects)
{
    JSON_EACH(layer, json_get(group, "layers")) {
        if (json_get(layer, "data")) {
            tiled_afford_cells(tiled, (long long)tiled->draft.width * tiled->draft.height, layer);
        }
        *objects += 1 + json_count(json_get(layer, "objects"));
        if (*objects > OBJECT_LIMIT && !tiled->stopped) {
            json_error(tiled->file, layer, "too many objects; the limit is %d with the layers, and %d things",
                       OBJECT_LIMIT, MAP_THING_LIMIT);
            tiled->stopped = true;
        }
        afford_layers(tiled, layer, objects);
    }
}

static void read_layers(Tiled *tiled, const TiledLayer *group)
{
    for (const Json *json = json_first(json_get(group->json, "layers")); json && !tiled->stopped;
         json = json->next) {
        const Vec2 offset = {(float)tiled_number(json, "offsetx", 0),
                             (float)tiled_number(json, "offsety", 0)};
        const TiledLayer layer = {.json = json,
                                  .keys = json_add_object(NULL, NULL),
                                  .offset = vec2_add(group->offset, offset),
                                  .floors =
                                      group->floors || is_named(json, "floor") || is_named(json, "ground"),
                                  .ceilings = group->ceilings || is_named(json, "ceiling")};
        tiled_merge(tiled, layer.keys, group->keys);
        tiled_add_properties(tiled, layer.keys, json, NULL);
        const char *type = json_text(json_get(json, "type")) ? json_text(json_get(json, "type")) : "";
        if (text_same(type, "tilelayer")) {
            tiled_paint_layer(tiled, &layer);
        } else if (text_same(type, "group")) {
            read_layers(tiled, &layer);
        } else if (text_same(type, "objectgroup")) {
            const Json *object = json_first(json_get(json, "objects"));
            for (; object && !tiled->stopped; object = object->next) {
                tiled_read_object(tiled, &layer, object);
            }
        } else if (!text_same(type, "imagelayer")) {
            json_error(tiled->file, json, "a layer of type \"%s\" is not supported", type);
        }
        json_free(layer.keys);
    }
}

static bool check_settings(const JsonFile *file, const Json *level)
{
    const Json *orientation = json_get(level, "orientation");
    const int errors = file->diagnostics->errors;
    bool infinite = false;
    if (!cJSON_IsArray(json_get(level, "layers"))) {
        json_error(file, level,
                   "this Tiled file has no layers; if it is a tileset, open the map that uses it");
        return false;
    }
    if (json_text(orientation) && !text_same(orientation->valuestring, "orthogonal")) {
        json_error(
            file, orientation,
            "%s maps are not supported; in Tiled, set Map > Map Properties > Orientation to Orthogonal",
            orientation->valuestring);
    }
    if (json_bool(json_get(level, "infinite"), &infinite) && infinite) {
        json_error(file, json_get(level, "infinite"),
                   "infinite maps are not supported; in Tiled, untick Map > Map Properties > Infinite");
    }
    static const char *const sizes[] = {"width", "height", "tilewidth", "tileheight"};
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        const double size = tiled_number(level, sizes[i], 0);
        if (size < 1 || size != floor(size)) {
            json_error(file, level, "a Tiled map needs a \"%s\", a whole number above 0", sizes[i]);
        }
    }
    return file->diagnostics->errors == errors;
}

static Json *finish(Tiled *tiled, const Json *level)
{
    Draft *draft = &tiled->draft;
    uint32_t *symbols = memory_make((size_t)tiled->recipe_list.count, sizeof *symbols);
    for (int index = 0; index < draft->width * draft->height; index++) {
        const uint32_t recipe = draft->symbols[index];
        if (!symbols[recipe]) {
            symbols[recipe] =
                draft_symbol(draft, json_add_copy(NULL, NULL, tiled->recipe_list.items[recipe]));
        }
        draft->symbols[index] = symbols[recipe];
    }
    free(symbols);
    if (tiled->things->child) {
        json_add_copy(draft->level, "things", tiled->things);
    }
    return draft_finish(draft, json_get(level, "layers"));
}

static void tiled_free(Tiled *tiled)
{
    ARRAY_EACH(JsonFile, file, &tiled->tileset_files) {
        json_close(file);
    }
    ARRAY_EACH(PortalMark, mark, &tiled->portals) {
        json_free(mark->keys);
    }
    ARRAY_FREE(&tiled->tileset_files);
    ARRAY_FREE(&tiled->portals);
    ARRAY_FREE(&tiled->tiles);
    ARRAY_FREE(&tiled->recipe_list);
    json_free(tiled->recipes);
    json_free(tiled->things);
    name_index_free(&tiled->mixes);
    arena_free(&tiled->arena);
}

Json *tiled_translate(const JsonFile *file, const Json *level, const Files *files, Map *map)
{
    Tiled tiled = {.file = file, .map = map};
    if (!check_settings(file, level) ||
        !draft_begin(&tiled.draft, file, json_get(level, "width"), tiled_number(level, "width", 0),
                     tiled_number(level, "height", 0))) {
        return NULL;
    }
    tiled.tile_size =
        (Vec2){(float)tiled_number(level, "tilewidth", 1), (float)tiled_number(level, "tileheight", 1)};
    tiled.recipes = json_add_list(NULL, NULL);
    tiled.things = json_add_list(NULL, NULL);
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers. */
    ARRAY_PUSH(&tiled.recipe_list, json_add_object(tiled.recipes, NULL));
    tiled_add_properties(&tiled, tiled.draft.level, level, NULL);
    const int errors = file->diagnostics->errors;
    const bool has_tiles = tiled_read_tilesets(&tiled, json_get(level, "tilesets"), files);
    int objects = 0;
    afford_layers(&tiled, level, &objects);
    if (has_tiles) {
        read_layers(&tiled, &(TiledLayer){.json = level});
    }
    /* With a layer or an object lost, the level's other messages would only mislead. */
    const bool whole = has_tiles && !tiled.stopped && file->diagnostics->errors == errors;
    tiled_pair_portals(&tiled);
    Json *translation = finish(&tiled, level);
    if (!whole) {
        json_free(translation);
        translation = NULL;
    }
    tiled_free(&tiled);
    return translation;
}
