/* Tilesets, and what each of their tiles means. */
#include "tiled.h"

#include "catalogue/resolver.h"
#include "gloamgate/base/path.h"

#include <string.h>

enum { TILESET_BYTE_LIMIT = 4 * 1024 * 1024 }; /* of all the external ones together */

/* Returns the tileset's own file's contents, or NULL. */
static const Json *open_external(Tiled *tiled, Tileset *tileset, const Json *source, const Files *files,
                                 size_t *bytes_left)
{
    char *written = path_from_json(source->valuestring);
    char *beside = path_beside(tiled->file->path, written);
    char *folder = path_folder(written);
    const char *path = arena_text(&tiled->map->arena, beside);
    const bool json = text_ends_with(path, ".tsj") || text_ends_with(path, ".json");
    const bool remote = strncmp(written, "//", 2) == 0;
    tileset->folder = arena_text(&tiled->arena, folder);
    tileset->origin = source;
    free(folder);
    free(beside);
    free(written);
    if (!json || remote || !files) {
        json_error(
            tiled->file, source,
            "this tileset is not a JSON file beside the map (.tsx is XML); in Tiled, save it as a \"JSON "
            "tileset file\" (.tsj), or press Embed Tileset");
        return NULL;
    }
    ARRAY_PUSH(&tiled->map->files, path);
    Diagnostics trouble = {0};
    Bytes bytes = {0};
    const bool read = files->read(files->context, path, *bytes_left, &bytes, &trouble);
    report_at(tiled->file, source, &trouble);
    JsonFile file = {0};
    const bool parsed = read && json_parse(&file, path, bytes.data, bytes.size, tiled->file->diagnostics);
    ARRAY_PUSH(&tiled->tileset_files, file);
    *bytes_left -= bytes.size;
    free(bytes.data);
    return parsed ? file.root : NULL;
}

static Vec2 anchor_of(const Json *tileset)
{
    const char *name = json_text(json_get(tileset, "objectalignment"));
    if (!name || text_same(name, "unspecified")) {
        return (Vec2){0, 1};
    }
    return (Vec2){strstr(name, "left")    ? 0
                  : strstr(name, "right") ? 1
                                          : 0.5F,
                  strstr(name, "top")      ? 0
                  : strstr(name, "bottom") ? 1
                                           : 0.5F};
}

static uint32_t id_in(const Json *owner, const char *key)
{
    return (uint32_t)fmin(fmax(tiled_number(owner, key, 0), 0), GID_NUMBER);
}

static int compare_tiles(const void *left, const void *right)
{
    const uint32_t a = ((const Tile *)left)->gid;
    const uint32_t b = ((const Tile *)right)->gid;
    return (a > b) - (a < b);
}

bool tiled_read_tilesets(Tiled *tiled, const Json *tilesets, const Files *files)
{
    if (json_count(tilesets) > TILESET_LIMIT) {
        json_error(tiled->file, tilesets, "too many tilesets; the limit is %d", TILESET_LIMIT);
        return false;
    }
    bool complete = true;
    size_t bytes_left = TILESET_BYTE_LIMIT;
    JSON_EACH(entry, tilesets) {
        Tileset *tileset = &tiled->tilesets[tiled->tileset_count++];
        *tileset = (Tileset){.json = entry, .folder = "", .first = id_in(entry, "firstgid")};
        const Json *source = json_get(entry, "source");
        if (json_text(source)) {
            tileset->json = open_external(tiled, tileset, source, files, &bytes_left);
        }
        complete &= tileset->json != NULL;
        tileset->count =
            json_get(tileset->json, "tilecount") ? id_in(tileset->json, "tilecount") : GID_NUMBER;
        tileset->anchor = anchor_of(tileset->json);
        JSON_EACH(tile, json_get(tileset->json, "tiles")) {
            /* A collection of images keeps its ids when some are removed, so they can pass its count. */
            const uint32_t id = id_in(tile, "id");
            tileset->count = id >= tileset->count ? id + 1 : tileset->count;
            ARRAY_PUSH(&tiled->tiles, (Tile){tileset->first + id, tile, tileset});
        }
    }
    if (tiled->tiles.count > 1) {
        qsort(tiled->tiles.items, (size_t)tiled->tiles.count, sizeof(Tile), compare_tiles);
    }
    return complete;
}

const Tileset *tiled_tileset(const Tiled *tiled, uint32_t gid)
{
    const uint32_t number = gid & GID_NUMBER;
    const Tileset *best = NULL;
    for (int i = 0; i < tiled->tileset_count; i++) {
        const Tileset *tileset = &tiled->tilesets[i];
        best = tileset->first <= number && (!best || tileset->first > best->first) ? tileset : best;
    }
    return best && number - best->first < best->count ? best : NULL;
}

Json *tiled_apply_class(Json *keys, const char *name)
{
    static const char *const features[] = {"wall", "door", "window", "exit", "secret", "mirror", "push"};
    static const char *const plain[] = {"", "cell", "area", "floor"};
    for (int i = 0; i < COUNT_OF(features); i++) {
        if (text_same(name, features[i])) {
            if (!json_get(keys, name)) {
                json_add_bool(keys, features[i], true);
            }
            return keys;
        }
    }
    for (int i = 0; i < COUNT_OF(plain); i++) {
        if (text_same(name, plain[i])) {
            return keys;
        }
    }
    Json *thing = cJSON_GetObjectItem(keys, "thing");
    if (!cJSON_IsObject(thing)) {
        cJSON_DeleteItemFromObject(keys, "thing");
        thing = json_add_object(keys, "thing");
    }
    cJSON_DeleteItemFromObject(thing, "type");
    json_add_text(thing, "type", name);
    return thing;
}

/* A tile's picture faces east, and a thing turns with it. */
static void turn_thing(Json *thing, uint32_t gid)
{
    const bool across = gid & GID_FLIP_DIAGONAL;
    const int degrees = (across ? 90 : 0) + (gid & (across ? GID_FLIP_Y : GID_FLIP_X) ? 180 : 0);
    if (cJSON_IsObject(thing) && degrees != 0) {
        const double angle = tiled_number(thing, "angle", 0) + degrees;
        cJSON_DeleteItemFromObject(thing, "angle");
        json_add_number(thing, "angle", angle);
    }
}

/* A tile that says nothing about itself is a texture if it has an image of its own. */
static void give_plain_meaning(Tiled *tiled, Json *keys, const Tile *tile, const TiledLayer *layer,
                               const Json *origin)
{
    const char *image = json_text(json_get(tile->json, "image"));
    const char *key = layer->ceilings ? "ceiling" : layer->floors ? "floor" : "wall";
    if (image) {
        char *path = path_join(tile->tileset->folder, image);
        json_add_text(keys, key, path);
        free(path);
    } else if (!layer->keys->child) {
        if (!layer->floors && !layer->ceilings) {
            json_add_bool(keys, "wall", true);
        }
        if (!tile->tileset->warned) {
            json_warning(tiled->file, origin,
                         "tile %u has no class or properties, so it is a plain %s; in the tileset, give it a "
                         "property such as wall = crypt_brick or floor = grass",
                         (unsigned)(tile->gid - tile->tileset->first), key);
        }
        tile->tileset->warned = true;
    }
}

static void move_to_ceiling(Json *keys)
{
    static const char *const surfaces[] = {"floor", "wall"};
    for (int i = 0; i < COUNT_OF(surfaces); i++) {
        Json *texture = cJSON_DetachItemFromObject(keys, surfaces[i]);
        if (json_text(texture) && !json_get(keys, "ceiling")) {
            json_add_copy(keys, "ceiling", texture);
        }
        json_free(texture);
    }
}

Json *tiled_tile_keys(Tiled *tiled, uint32_t gid, const TiledLayer *layer, const Json *origin)
{
    const Tileset *tileset = tiled_tileset(tiled, gid);
    if (!tileset) {
        json_error(tiled->file, origin, "tile %u is in none of the map's tilesets",
                   (unsigned)(gid & GID_NUMBER));
        return NULL;
    }
    Tile tile = {gid & GID_NUMBER, NULL, &tiled->tilesets[tileset - tiled->tilesets]};
    const Tile *described =
        tiled->tiles.count > 0
            ? bsearch(&tile, tiled->tiles.items, (size_t)tiled->tiles.count, sizeof tile, compare_tiles)
            : NULL;
    tile = described ? *described : tile;
    Json *keys = json_add_object(NULL, NULL);
    tiled_add_properties(tiled, tiled_apply_class(keys, tiled_class(tile.json)), tile.json, tile.tileset);
    if (json_text(json_get(keys, "thing"))) {
        Json *type = cJSON_DetachItemFromObject(keys, "thing");
        json_add_copy(json_add_object(keys, "thing"), "type", type);
        json_free(type);
    }
    if (!keys->child && !*tiled_class(tile.json)) {
        give_plain_meaning(tiled, keys, &tile, layer, origin);
    }
    if (layer->ceilings) {
        move_to_ceiling(keys);
    }
    turn_thing(cJSON_GetObjectItem(keys, "thing"), gid);
    return json_stamp(keys, origin);
}
