/* Tilesets and templates, in the map's file or in files of their own. */
#include "source.h"
#include "tmx.h"

#include "gloamgate/base/path.h"

#include <string.h>

enum { OPENED_BYTE_LIMIT = 4 * 1024 * 1024, TEMPLATE_LIMIT = 1024 };

/* A tileset that only a template names gets ids above any that a map uses. */
enum { TEMPLATE_FIRST_GID = 0x08000000, TEMPLATE_GID_STEP = 0x00100000 };

/* Returns the file's contents, or NULL with an error. */
static const Json *open_file(TiledSource *source, const char *written, TiledOrigin origin)
{
    static const char *const endings[] = {".tsx", ".tsj", ".tx", ".tj", ".json", ".xml"};
    bool known = false;
    for (int i = 0; i < COUNT_OF(endings); i++) {
        known |= text_ends_with(written, endings[i]);
    }
    if (!known || strncmp(written, "//", 2) == 0 || !source->files) {
        tiled_report(
            source, SEVERITY_ERROR, origin,
            "\"%s\" is not a tileset (.tsx, .tsj) or a template (.tx, .tj) on this computer; in Tiled, "
            "save it as one beside the map",
            written);
        return NULL;
    }
    char *beside = path_beside(source->file->path, written);
    const char *path = arena_text(&source->map->arena, beside);
    free(beside);
    ARRAY_PUSH(&source->map->files, path);
    Diagnostics trouble = {0};
    Bytes bytes = {0};
    const bool read = source->files->read(source->files->context, path,
                                          OPENED_BYTE_LIMIT - source->bytes_opened, &bytes, &trouble);
    ARRAY_EACH(const Diagnostic, problem, &trouble.list) {
        tiled_report(source, SEVERITY_ERROR, origin, "%s: %s", path, problem->message);
    }
    diagnostics_free(&trouble);
    JsonFile file = {0};
    const bool parsed = read && json_parse(&file, path, bytes.data, bytes.size, source->file->diagnostics);
    if (file.tmx) {
        json_free(file.root);
        file.root = tmx_parse(&file);
    }
    ARRAY_PUSH(&source->opened, file);
    source->bytes_opened += bytes.size;
    free(bytes.data);
    if (file.root && !tiled_is_modest(file.root)) {
        tiled_report(source, SEVERITY_ERROR, origin, "%s: " TILED_IMMODEST, path);
        return NULL;
    }
    return parsed ? file.root : NULL;
}

static const char *folder_of(TiledSource *source, const char *path)
{
    char *folder = path_folder(path);
    const char *kept = arena_text(&source->arena, folder);
    free(folder);
    return kept;
}

static Vec2 anchor_of(const Json *tileset)
{
    const char *name = tiled_text(tileset, "objectalignment");
    if (!*name || text_same(name, "unspecified")) {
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
    return (uint32_t)max_int(tiled_whole(owner, key, 0), 0);
}

/* Up to Tiled 1.1, JSON keeps tiles in objects whose keys are their ids. */
static void add_tile(TiledSource *source, Tileset *tileset, const Json *entry, Tile tile)
{
    const uint32_t id = entry->string ? strtoul(entry->string, NULL, 10) & GID_NUMBER : id_in(entry, "id");
    /* A collection of images keeps its ids when some are removed, so they can pass its count. */
    tileset->count = id >= tileset->count ? id + 1 : tileset->count;
    tile.gid = tileset->first + id;
    tile.tileset = tileset;
    tile.properties.folder = tileset->folder;
    ARRAY_PUSH(&source->tiles, tile);
}

/* `path` is NULL if the entry is the tileset itself. */
static const Tileset *add_tileset(TiledSource *source, const Json *entry, const char *path, uint32_t first,
                                  TiledOrigin origin)
{
    if (source->tileset_count == TILESET_LIMIT) {
        tiled_report(source, SEVERITY_ERROR, origin, "too many tilesets; the limit is %d", TILESET_LIMIT);
        return NULL;
    }
    const Json *json = path ? open_file(source, path, origin) : entry;
    if (json && path && (json_get(json, "layers") || json_get(json, "object"))) {
        tiled_report(source, SEVERITY_ERROR, origin, "\"%s\" is not a tileset", path);
        return NULL;
    }
    Tileset *tileset = &source->tilesets[source->tileset_count++];
    *tileset = (Tileset){.json = json,
                         .path = path,
                         .folder = path ? folder_of(source, path) : NULL,
                         .first = first,
                         .count = json_get(json, "tilecount") ? id_in(json, "tilecount") : GID_NUMBER,
                         .anchor = anchor_of(json),
                         .offset = tiled_vec2(json_get(json, "tileoffset"), "x", "y")};
    JSON_EACH(tile, json_get(json, "tiles")) {
        add_tile(source, tileset, tile, (Tile){.json = tile, .properties = tiled_properties(tile, NULL)});
    }
    JSON_EACH(values, json_get(json, "tileproperties")) {
        add_tile(source, tileset, values, (Tile){.properties.values = values});
    }
    JSON_EACH(types, json_get(json, "tilepropertytypes")) {
        add_tile(source, tileset, types, (Tile){.properties.types = types});
    }
    return json ? tileset : NULL;
}

bool tiled_read_tilesets(TiledSource *source)
{
    bool complete = true;
    int count = 0;
    for (const Json *entry = json_first(json_get(source->json, "tilesets"));
         entry && count++ <= TILESET_LIMIT; entry = entry->next) {
        const char *written = json_text(json_get(entry, "source"));
        complete &= add_tileset(source, entry, written ? tiled_path(source, NULL, written) : NULL,
                                id_in(entry, "firstgid"), (TiledOrigin){.json = entry}) != NULL;
    }
    return complete;
}

static TiledTemplate read_template(TiledSource *source, const char *path, TiledOrigin origin)
{
    const Json *json = open_file(source, path, origin);
    TiledTemplate model = {json_get(json, "object"), folder_of(source, path), 0};
    const uint32_t gid = (uint32_t)fmax(tiled_number(model.object, "gid", 0), 0);
    if (json && !model.object) {
        tiled_report(source, SEVERITY_ERROR, origin, "\"%s\" is not a template", path);
    }
    if (gid == 0) {
        return model;
    }
    const Json *entry = json_get(json, "tileset");
    const char *wanted = tiled_path(source, model.folder, tiled_text(entry, "source"));
    const Tileset *tileset = NULL;
    for (const Tileset *known = source->tilesets; known < source->tilesets + source->tileset_count; known++) {
        tileset = known->path && strcmp(known->path, wanted) == 0 ? known : tileset;
    }
    const uint32_t first = TEMPLATE_FIRST_GID + (uint32_t)source->tileset_count * TEMPLATE_GID_STEP;
    tileset = tileset ? tileset : add_tileset(source, entry, wanted, first, origin);
    return tileset
               ? (TiledTemplate){model.object, model.folder, gid - id_in(entry, "firstgid") + tileset->first}
               : (TiledTemplate){0};
}

bool tiled_apply_template(TiledSource *source, TiledObject *object, TiledOrigin origin)
{
    const char *path = tiled_path(source, NULL, tiled_text(object->json, "template"));
    int number = name_index_find(&source->template_numbers, path);
    if (number == 0 && source->templates.count == TEMPLATE_LIMIT) {
        tiled_report(source, SEVERITY_ERROR, origin, "too many templates; the limit is %d", TEMPLATE_LIMIT);
        return false;
    }
    if (number == 0) {
        const TiledTemplate model = read_template(source, path, origin);
        ARRAY_PUSH(&source->templates, model);
        number = source->templates.count;
        name_index_set(&source->template_numbers, path, number);
    }
    const TiledTemplate *model = &source->templates.items[number - 1];
    object->model = model->object;
    object->folder = model->folder;
    object->gid = object->gid ? object->gid : model->gid;
    return model->object != NULL;
}

static int compare_tiles(const void *left, const void *right)
{
    const uint32_t a = ((const Tile *)left)->gid;
    const uint32_t b = ((const Tile *)right)->gid;
    return (a > b) - (a < b);
}

/* The parts of one tile become one item. */
void tiled_sort_tiles(TiledSource *source)
{
    if (source->tiles.count < 2) {
        return;
    }
    qsort(source->tiles.items, (size_t)source->tiles.count, sizeof(Tile), compare_tiles);
    Tile *last = source->tiles.items;
    ARRAY_EACH(const Tile, tile, &source->tiles) {
        if (tile->gid != last->gid) {
            *++last = *tile;
        }
        last->json = last->json ? last->json : tile->json;
        last->properties.values = last->properties.values ? last->properties.values : tile->properties.values;
        last->properties.types = last->properties.types ? last->properties.types : tile->properties.types;
    }
    source->tiles.count = (int)(last - source->tiles.items) + 1;
}

Tile tiled_tile(const TiledSource *source, uint32_t gid)
{
    Tile tile = {.gid = gid & GID_NUMBER};
    for (const Tileset *tileset = source->tilesets; tileset < source->tilesets + source->tileset_count;
         tileset++) {
        if (tileset->first <= tile.gid && (!tile.tileset || tileset->first > tile.tileset->first)) {
            tile.tileset = tileset;
        }
    }
    if (!tile.tileset || tile.gid - tile.tileset->first >= tile.tileset->count) {
        return (Tile){.gid = tile.gid};
    }
    const Tile *described =
        source->tiles.count > 0
            ? bsearch(&tile, source->tiles.items, (size_t)source->tiles.count, sizeof tile, compare_tiles)
            : NULL;
    return described ? *described : tile;
}
