/* Tile layers and image layers. */
#include "tiled.h"

#include <string.h>

/* Each cell under an image layer is a legend entry of its own. */
enum { IMAGE_CELL_LIMIT = 16384 };

/* What one tile, with its flips, does on a layer. */
typedef struct TileUse {
    int brush;     /* index in the layer's; -1 if the tile is in no tileset */
    CellPos shift; /* of its keys, by its tileset's drawing offset */
    TiledSurface surface;
    TilePicture picture;
    uint32_t own_picture; /* its number, if it lies just in the cell of the keys */
} TileUse;

typedef struct LayerPainter {
    Tiled *tiled;
    const LayerRole *role;
    uint32_t number;
    CellPos shift; /* the layer's offset in whole cells */
    Vec2 rest;     /* and what is left of it */
    ARRAY(CellBrush) brushes;
    ARRAY(TileUse) uses;
    uint32_t last_gid, last_use;
} LayerPainter;

static CellPos nearest_cell(Vec2 cells)
{
    const float far = (float)GID_NUMBER;
    return (CellPos){floor_int(clamp_float(cells.x + 0.5F, -far, far)),
                     floor_int(clamp_float(cells.y + 0.5F, -far, far))};
}

static Vec2 beyond(Vec2 cells, CellPos whole)
{
    return (Vec2){cells.x - (float)whole.x, cells.y - (float)whole.y};
}

static void warn_once(const LayerPainter *painter, TiledOrigin origin, const char *message)
{
    if (tiled_first_time(painter->tiled, message, tiled_text(origin.layer, "name"))) {
        tiled_report(painter->tiled->source, SEVERITY_WARNING, origin, "%s", message);
    }
}

/* Places a picture as Tiled draws it, from the bottom left corner of its cell. Returns its size in cells. */
static Vec2 place_picture(const Tiled *tiled, TilePicture *picture, Vec2 size, const Tileset *tileset,
                          uint32_t gid)
{
    Vec2 box = gid & GID_FLIP_DIAGONAL ? (Vec2){size.y, size.x} : size;
    Vec2 offset = tileset->offset;
    if (text_same(tiled_text(tileset->json, "tilerendersize"), "grid")) {
        const Vec2 grid = tiled->source->tile_size;
        Vec2 scale = {grid.x / box.x, grid.y / box.y};
        if (text_same(tiled_text(tileset->json, "fillmode"), "preserve-aspect-fit")) {
            scale.x = scale.y = min_float(scale.x, scale.y);
        }
        box = (Vec2){box.x * scale.x, box.y * scale.y};
        offset = (Vec2){offset.x * scale.x + (grid.x - box.x) / 2, offset.y * scale.y - (grid.y - box.y) / 2};
    }
    box = tiled_in_cells(tiled, box);
    picture->at = vec2_add(tiled_in_cells(tiled, offset), (Vec2){0, 1 - box.y});
    picture->across = (Vec2){box.x, 0};
    picture->down = (Vec2){0, box.y};
    return box;
}

static void find_picture(const LayerPainter *painter, TileUse *use, const Tile *tile, uint32_t gid,
                         TiledOrigin origin)
{
    Tiled *tiled = painter->tiled;
    const Vec2 offset = tiled_in_cells(tiled, tile->tileset->offset);
    if (use->surface == TILED_NO_SURFACE) {
        use->shift = nearest_cell(offset);
        return;
    }
    Vec2 size;
    TilePicture picture = tiled_tile_picture(tiled, tile, &size, origin);
    picture.tint = painter->role->layer->tint;
    use->picture = picture;
    const Vec2 box = place_picture(tiled, &use->picture, size, tile->tileset, gid);
    const Vec2 at = use->picture.at;
    /* A large tile that is still drawn over its own cell stays there. */
    if (at.x > 0.5F || at.y > 0.5F || at.x + box.x < 0.5F || at.y + box.y < 0.5F) {
        use->shift = nearest_cell(offset);
    }
    use->picture.at = beyond(vec2_add(at, painter->rest), use->shift);
    const bool exact = use->picture.at.x == 0 && use->picture.at.y == 0 && box.x == 1 && box.y == 1;
    const bool fitted = tiled_fits_picture(tiled, &picture, use->surface);
    if (fitted && !exact && picture.image) {
        use->picture = picture;
        warn_once(
            painter, origin,
            "this tile's size, Drawing Offset or layer Offset does not match the grid, so its picture is "
            "fitted to the nearest cell");
    }
    tiled_flip_picture(&use->picture, gid);
    use->own_picture = fitted || exact ? tiled_picture_number(tiled, &use->picture) : 0;
}

/* Plain tiles share their brushes, so that stacking them makes few recipes. */
static int keep_brush(LayerPainter *painter, CellBrush brush)
{
    const MemoKey key = {MEMO_BRUSH, {painter->number, tiled_has(brush.keys, "wall"), brush.guessed_wall}};
    const uint32_t known = brush.plain ? tiled_recall(painter->tiled, key) : 0;
    if (known) {
        json_free(brush.keys);
        return (int)known - 1;
    }
    ARRAY_PUSH(&painter->brushes, brush);
    if (brush.plain) {
        tiled_remember(painter->tiled, key, painter->brushes.count);
    }
    return painter->brushes.count - 1;
}

static TileUse make_use(LayerPainter *painter, uint32_t gid, TiledOrigin origin)
{
    Tiled *tiled = painter->tiled;
    const Tile tile = tiled_tile(tiled->source, gid);
    Json *keys = tiled_tile_keys(tiled, gid, painter->role, origin);
    if (!keys) {
        return (TileUse){.brush = -1};
    }
    if (text_same(tiled_text(json_get(keys, "thing"), "type"), "portal")) {
        tiled_report(tiled->source, SEVERITY_ERROR, tiled_origin_of(tiled->source, json_get(keys, "thing")),
                     "a portal is painted on this tile layer; put it on an object layer with Insert Tile");
        cJSON_DeleteItemFromObject(keys, "thing");
    }
    Json *thing = cJSON_GetObjectItem(keys, "thing");
    tiled_add_layer_keys(tiled, painter->role, keys, cJSON_IsObject(thing) ? thing : NULL);
    const CellBrush brush = tiled_make_brush(tiled, keys, &tile, painter->role, origin);
    TileUse use = {.surface = brush.picture};
    find_picture(painter, &use, &tile, gid, origin);
    const Vec2 rest = beyond(vec2_add(painter->rest, tiled_in_cells(tiled, tile.tileset->offset)), use.shift);
    if (keys->child && (rest.x != 0 || rest.y != 0) && !use.own_picture) {
        warn_once(
            painter, origin,
            "the layer's Offset or the tileset's Drawing Offset is not whole cells, so this tile counts in "
            "the nearest cell");
    }
    if (keys->child && painter->role->layer->hidden) {
        warn_once(painter, origin, "the layer is not Visible in Tiled, but is built all the same");
    }
    if (keys->child && brush.picture == TILED_NO_SURFACE && !painter->role->layer->hidden) {
        tiled_warn_of_tint(tiled, painter->role->layer->tint, origin);
    }
    use.brush = keep_brush(painter, brush);
    return use;
}

static void paint_tile(LayerPainter *painter, uint32_t gid, CellPos pos)
{
    Tiled *tiled = painter->tiled;
    const Json *layer = painter->role->layer->json;
    const TiledOrigin origin = {.json = layer, .layer = layer, .has_cell = true, .cell = pos};
    if (gid != painter->last_gid || painter->uses.count == 0) {
        const MemoKey key = {MEMO_TILE, {painter->number, gid}};
        painter->last_gid = gid;
        painter->last_use = tiled_recall(tiled, key);
        if (!painter->last_use || painter->uses.count == 0) {
            const TileUse use = make_use(painter, gid, origin);
            ARRAY_PUSH(&painter->uses, use);
            painter->last_use = tiled_remember(tiled, key, painter->uses.count);
            tiled_afford_cells(tiled, 0, origin);
        }
    }
    const TileUse *use = &painter->uses.items[painter->last_use - 1];
    pos = (CellPos){pos.x + use->shift.x, pos.y + use->shift.y};
    if (use->brush < 0) {
        return;
    }
    const bool inside = tiled_contains(tiled, pos);
    if (inside) {
        tiled_paint(tiled, &painter->brushes.items[use->brush], pos);
    } else {
        warn_once(painter, origin, "an Offset moves this tile outside the map, so it is left out");
    }
    if (use->own_picture && inside) {
        tiled_stack_picture(tiled, use->own_picture, use->surface, pos);
    } else if (!use->own_picture && use->picture.image) {
        tiled_lay_picture(tiled, use->picture, use->surface, pos, origin);
    }
}

typedef struct PlacedTile {
    uint32_t gid;
    CellPos pos;
} PlacedTile;

static int compare_placed(const void *left, const void *right)
{
    const CellPos a = ((const PlacedTile *)left)->pos;
    const CellPos b = ((const PlacedTile *)right)->pos;
    return a.y != b.y ? (a.y > b.y) - (a.y < b.y) : (a.x > b.x) - (a.x < b.x);
}

void tiled_paint_tiles(Tiled *tiled, const LayerRole *role)
{
    const Vec2 offset = tiled_in_cells(tiled, role->layer->offset);
    LayerPainter painter = {.tiled = tiled,
                            .role = role,
                            .number = (uint32_t)++tiled->brushes,
                            .shift = nearest_cell(offset),
                            .rest = beyond(offset, nearest_cell(offset))};
    /* The order decides which of two large tiles is on top. Positions are mirrored so that it is ascending.
     */
    const char *order = tiled_text(tiled->source->json, "renderorder");
    const CellPos sign = {strstr(order, "left") ? -1 : 1, strstr(order, "up") ? -1 : 1};
    ARRAY(PlacedTile) placed = {0};
    ARRAY_EACH(const TiledChunk, chunk, &role->layer->chunks) {
        for (int i = 0; i < chunk->width * chunk->height; i++) {
            const int x = chunk->corner.x + painter.shift.x + i % chunk->width;
            const int y = chunk->corner.y + painter.shift.y + i / chunk->width;
            if (chunk->gids[i] & GID_NUMBER) {
                ARRAY_PUSH(&placed, (PlacedTile){chunk->gids[i], {x * sign.x, y * sign.y}});
            }
        }
    }
    if (placed.count > 1 && (role->layer->chunks.count > 1 || sign.x < 0 || sign.y < 0)) {
        qsort(placed.items, (size_t)placed.count, sizeof(PlacedTile), compare_placed);
    }
    for (int i = 0; i < placed.count && !tiled->stopped; i++) {
        const PlacedTile *tile = &placed.items[i];
        paint_tile(&painter, tile->gid, (CellPos){tile->pos.x * sign.x, tile->pos.y * sign.y});
    }
    ARRAY_EACH(CellBrush, brush, &painter.brushes) {
        json_free(brush->keys);
    }
    ARRAY_FREE(&placed);
    ARRAY_FREE(&painter.brushes);
    ARRAY_FREE(&painter.uses);
}

void tiled_paint_image(Tiled *tiled, const LayerRole *role)
{
    const TiledLayer *layer = role->layer;
    const TiledOrigin origin = {.json = layer->json, .layer = layer->json};
    if (layer->hidden || (!*tiled_text(layer->json, "image") && !json_get(layer->json, "imagedata"))) {
        return;
    }
    if (!tiled->reading->foreign) {
        tiled_report(tiled->source, SEVERITY_WARNING, origin,
                     "an Image Layer is left out; if it is only a sketch to paint over, hide it in Tiled");
        return;
    }
    Vec2 size;
    TilePicture picture = tiled_image_picture(tiled, layer, &size);
    size = tiled_in_cells(tiled, size);
    if (min_float(size.x, (float)tiled->draft.width) * min_float(size.y, (float)tiled->draft.height) >
        IMAGE_CELL_LIMIT) {
        tiled_report(tiled->source, SEVERITY_WARNING, origin,
                     "an Image Layer that covers more than %d cells is left out", IMAGE_CELL_LIMIT);
        return;
    }
    picture.at = tiled_in_cells(tiled, vec2_add(layer->offset, tiled_vec2(layer->json, "x", "y")));
    picture.across.x = size.x;
    picture.down.y = size.y;
    picture.tint = layer->tint;
    tiled_lay_picture(tiled, picture, TILED_FLOOR, (CellPos){0, 0}, origin);
}
