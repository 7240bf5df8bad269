/* The map's settings, its layers and their extent. */
#include "source.h"
#include "tmx.h"

#include <limits.h>

static const char *const layer_types[] = {[LAYER_TILES] = "tilelayer",
                                          [LAYER_OBJECTS] = "objectgroup",
                                          [LAYER_IMAGE] = "imagelayer",
                                          [LAYER_GROUP] = "group"};

static bool is_infinite(const TiledSource *source)
{
    return tiled_flag(source->json, "infinite", false);
}

static bool check_settings(TiledSource *source)
{
    static const char *const sizes[] = {"tilewidth", "tileheight", "width", "height"};
    const Json *map = source->json;
    const TiledOrigin origin = {.json = map};
    const char *orientation = tiled_text(map, "orientation");
    if (!cJSON_IsArray(json_get(map, "layers"))) {
        tiled_report(
            source, SEVERITY_ERROR, origin,
            "this Tiled file has no layers; if it is a tileset or a template, open the map that uses it");
        return false;
    }
    if (!tiled_is_modest(map)) {
        tiled_report(source, SEVERITY_ERROR, origin, TILED_IMMODEST);
    }
    if (*orientation && !text_same(orientation, "orthogonal")) {
        tiled_report(
            source, SEVERITY_ERROR, origin,
            "%s maps are not supported; in Tiled, set Map > Map Properties > Orientation to Orthogonal",
            orientation);
    }
    for (int i = 0; i < (is_infinite(source) ? 2 : COUNT_OF(sizes)); i++) {
        const double size = tiled_number(map, sizes[i], 0);
        if (size < 1 || size != floor(size)) {
            tiled_report(source, SEVERITY_ERROR, origin, "a Tiled map needs a \"%s\", a whole number above 0",
                         sizes[i]);
        }
    }
    source->tile_size = tiled_vec2(map, "tilewidth", "tileheight");
    return source->pending.errors == 0;
}

static bool set_size(TiledSource *source, double width, double height)
{
    if (width > MAP_SIZE_LIMIT || height > MAP_SIZE_LIMIT) {
        tiled_report(source, SEVERITY_ERROR, (TiledOrigin){.json = source->json},
                     "the map is %.0fx%.0f cells; the limit is %dx%d", width, height, MAP_SIZE_LIMIT,
                     MAP_SIZE_LIMIT);
        return false;
    }
    source->width = (int)width;
    source->height = (int)height;
    return true;
}

/* `json` is a chunk, or a layer that has none. */
static TiledChunk chunk_of(const TiledSource *source, const Json *json)
{
    return (TiledChunk){.corner = {tiled_whole(json, "x", 0), tiled_whole(json, "y", 0)},
                        .width = max_int(tiled_whole(json, "width", source->width), 0),
                        .height = max_int(tiled_whole(json, "height", source->height), 0)};
}

/* An infinite map's empty layer has data in XML, and none in JSON. */
static const Json *first_chunk(const TiledSource *source, const Json *layer)
{
    return json_get(layer, "chunks") || is_infinite(source) ? json_first(json_get(layer, "chunks")) : layer;
}

static const Json *next_chunk(const Json *layer, const Json *chunk)
{
    return chunk == layer ? NULL : chunk->next;
}

/* Counts what the layers will cost before any is read. */
static bool afford_layers(TiledSource *source, const Json *group)
{
    JSON_EACH(layer, json_get(group, "layers")) {
        const TiledOrigin origin = {.json = layer, .layer = layer};
        const bool tiles = text_same(tiled_text(layer, "type"), layer_types[LAYER_TILES]);
        for (const Json *json = tiles ? first_chunk(source, layer) : NULL;
             json && source->cells <= PAINT_LIMIT; json = next_chunk(layer, json)) {
            const TiledChunk chunk = chunk_of(source, json);
            source->cells += (long long)chunk.width * chunk.height;
        }
        source->objects += 1 + json_count(json_get(layer, "objects"));
        if (source->cells > PAINT_LIMIT) {
            tiled_report(source, SEVERITY_ERROR, origin,
                         "too many layers; the limit is %d cells painted in all", PAINT_LIMIT);
        } else if (source->objects > TILED_OBJECT_LIMIT) {
            tiled_report(source, SEVERITY_ERROR, origin,
                         "too many objects; the limit is %d with the layers, and %d things",
                         TILED_OBJECT_LIMIT, MAP_THING_LIMIT);
        }
        if (source->pending.errors > 0 || !afford_layers(source, layer)) {
            return false;
        }
    }
    return true;
}

static bool read_contents(TiledSource *source, TiledLayer *layer)
{
    bool read = true;
    for (const Json *json = layer->type == LAYER_TILES ? first_chunk(source, layer->json) : NULL;
         json && read; json = next_chunk(layer->json, json)) {
        TiledChunk chunk = chunk_of(source, json);
        read = tiled_read_data(source, layer->json, json_get(json, "data"), &chunk);
        ARRAY_PUSH(&layer->chunks, chunk);
    }
    JSON_EACH(json, layer->type == LAYER_OBJECTS ? json_get(layer->json, "objects") : NULL) {
        TiledObject object = {.json = json,
                              .gid = (uint32_t)fmax(tiled_number(json, "gid", 0), 0),
                              .order = layer->objects.count};
        if (json_get(json, "template")) {
            read &= tiled_apply_template(source, &object,
                                         (TiledOrigin){.json = json, .layer = layer->json, .object = json});
        }
        ARRAY_PUSH(&layer->objects, object);
    }
    return read;
}

static void warn_of_effects(TiledSource *source, const Json *layer)
{
    const TiledOrigin origin = {.json = layer, .layer = layer};
    const char *mode = tiled_text(layer, "mode");
    if (tiled_number(layer, "parallaxx", 1) != 1 || tiled_number(layer, "parallaxy", 1) != 1) {
        tiled_report(source, SEVERITY_WARNING, origin,
                     "its Parallax Factor is left out, so the layer lies where it would with a factor of 1");
    }
    if (*mode && !text_same(mode, "normal")) {
        tiled_report(source, SEVERITY_WARNING, origin, "its Blend Mode \"%s\" is drawn as Normal", mode);
    }
    if (tiled_flag(layer, "repeatx", false) || tiled_flag(layer, "repeaty", false)) {
        tiled_report(source, SEVERITY_WARNING, origin,
                     "its Repeat is left out, so the image is not repeated");
    }
}

static bool read_layers(TiledSource *source, const TiledLayer *group, int group_index)
{
    bool read = true;
    JSON_EACH(json, json_get(group->json, "layers")) {
        TiledLayer layer = {.json = json,
                            .group = group_index,
                            .offset = vec2_add(group->offset, tiled_vec2(json, "offsetx", "offsety")),
                            .tint = tiled_tinted(group->tint, json),
                            .hidden = group->hidden || !tiled_flag(json, "visible", true)};
        while (layer.type < LAYER_GROUP && !text_same(tiled_text(json, "type"), layer_types[layer.type])) {
            layer.type++;
        }
        if (!text_same(tiled_text(json, "type"), layer_types[layer.type])) {
            tiled_report(source, SEVERITY_ERROR, (TiledOrigin){.json = json, .layer = json},
                         "a layer of type \"%s\" is not supported", tiled_text(json, "type"));
            read = false;
        }
        warn_of_effects(source, json);
        read &= read_contents(source, &layer);
        ARRAY_PUSH(&source->layers, layer);
        read &= layer.type != LAYER_GROUP || read_layers(source, &layer, source->layers.count - 1);
    }
    return read;
}

typedef struct TiledExtent {
    double left, top, right, bottom; /* cells, the last two inside */
} TiledExtent;

static void extend(TiledExtent *extent, double x, double y)
{
    *extent = (TiledExtent){fmin(extent->left, floor(x)), fmin(extent->top, floor(y)),
                            fmax(extent->right, floor(x)), fmax(extent->bottom, floor(y))};
}

static void extend_by_layer(const TiledSource *source, const TiledLayer *layer, TiledExtent *extent)
{
    const Vec2 size = source->tile_size;
    ARRAY_EACH(const TiledChunk, chunk, &layer->chunks) {
        for (int y = 0; y < chunk->height && chunk->width > 0; y++) {
            for (int x = 0; x < chunk->width; x++) {
                if (chunk->gids[y * chunk->width + x] & GID_NUMBER) {
                    extend(extent, chunk->corner.x + x + 0.5 + layer->offset.x / size.x,
                           chunk->corner.y + y + 0.5 + layer->offset.y / size.y);
                }
            }
        }
    }
    ARRAY_EACH(const TiledObject, object, &layer->objects) {
        const Tileset *tileset = object->gid ? tiled_tile(source, object->gid).tileset : NULL;
        const Vec2 anchor = tileset ? tileset->anchor : (Vec2){0, 0};
        const Vec2 across =
            vec2_from_angle((float)tiled_number(tiled_holder(object, "rotation"), "rotation", 0));
        Vec2 centre = vec2_add(layer->offset, tiled_vec2(object->json, "x", "y"));
        centre =
            vec2_along(centre, across,
                       (0.5F - anchor.x) * (float)tiled_number(tiled_holder(object, "width"), "width", 0));
        centre =
            vec2_along(centre, vec2_right(across),
                       (0.5F - anchor.y) * (float)tiled_number(tiled_holder(object, "height"), "height", 0));
        if (!json_get(tiled_holder(object, "text"), "text")) {
            extend(extent, centre.x / size.x, centre.y / size.y);
        }
    }
}

/* An infinite map's grid is the least that holds its tiles and the middles of its objects. */
static bool fit_grid(TiledSource *source)
{
    TiledExtent extent = {INT_MAX, INT_MAX, INT_MIN, INT_MIN};
    ARRAY_EACH(const TiledLayer, layer, &source->layers) {
        extend_by_layer(source, layer, &extent);
    }
    if (extent.right < extent.left || fmax(fabs(extent.left), fabs(extent.top)) > GID_NUMBER) {
        tiled_report(source, SEVERITY_ERROR, (TiledOrigin){.json = source->json},
                     "this infinite map has no tiles or objects within %u cells of 0,0", GID_NUMBER);
        return false;
    }
    source->corner = (CellPos){(int)extent.left, (int)extent.top};
    ARRAY_EACH(TiledLayer, layer, &source->layers) {
        layer->offset.x -= (float)source->corner.x * source->tile_size.x;
        layer->offset.y -= (float)source->corner.y * source->tile_size.y;
    }
    return set_size(source, extent.right - extent.left + 1, extent.bottom - extent.top + 1);
}

bool tiled_source_read(TiledSource *source)
{
    source->labelled = (JsonFile){.path = source->file->path, .diagnostics = &source->pending};
    source->template_numbers.exact = true;
    ARRAY_PUSH(&source->origins, (TiledOrigin){.json = NULL});
    ARRAY_PUSH(&source->labelled.marks, (JsonMark){.offset = 0});
    const Json *map = source->json;
    if (!check_settings(source) ||
        (!is_infinite(source) &&
         !set_size(source, tiled_number(map, "width", 0), tiled_number(map, "height", 0))) ||
        !afford_layers(source, map) || !tiled_read_tilesets(source) ||
        !read_layers(source, &(TiledLayer){.json = map, .tint = COLOR_WHITE}, -1)) {
        return false;
    }
    tiled_sort_tiles(source);
    return !is_infinite(source) || fit_grid(source);
}

void tiled_source_free(TiledSource *source)
{
    ARRAY_EACH(JsonFile, file, &source->opened) {
        json_close(file);
    }
    ARRAY_EACH(TiledLayer, layer, &source->layers) {
        ARRAY_FREE(&layer->chunks);
        ARRAY_FREE(&layer->objects);
    }
    ARRAY_FREE(&source->opened);
    ARRAY_FREE(&source->layers);
    ARRAY_FREE(&source->tiles);
    ARRAY_FREE(&source->templates);
    ARRAY_FREE(&source->origins);
    ARRAY_FREE(&source->labelled.marks);
    name_index_free(&source->template_numbers);
    diagnostics_free(&source->pending);
    arena_free(&source->arena);
}
