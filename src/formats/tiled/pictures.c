/* The pictures of tiles and image layers, and the stacks that they make in each cell. */
#include "tiled.h"

#include "gloamgate/base/hash.h"
#include "gloamgate/base/image_header.h"
#include "gloamgate/base/path.h"

#include <string.h>

/* Each missing file costs a search of its folder for a like name. */
enum { UNUSABLE_IMAGE_LIMIT = 50, IMAGE_LIMIT = 1024 };

/* One is kept for a texture that lies under the pictures. */
enum { STACK_LIMIT = TEXTURE_PIECE_LIMIT / 2 - 1 };

static bool read_header(const Tiled *tiled, const char *written, ImageHeader *header, Diagnostics *trouble)
{
    const Files *files = tiled->source->files;
    char *path = path_beside(tiled->source->file->path, written);
    Bytes start = {0};
    bool read = false;
    if (!path_is_image(written) || strncmp(written, "//", 2) == 0) {
        diagnostics_error(trouble, (FileLocation){0}, "not a .png, .jpg or .bmp image on this computer");
    } else if (tiled->images.count >= IMAGE_LIMIT || tiled->unusable_images >= UNUSABLE_IMAGE_LIMIT) {
        diagnostics_error(trouble, (FileLocation){0},
                          "too many images; the limit is %d, of which %d are missing", IMAGE_LIMIT,
                          UNUSABLE_IMAGE_LIMIT);
    } else {
        read = !files || (files->peek(files->context, path, IMAGE_HEADER_BYTES, &start, trouble) &&
                          image_header_read(path, &start, header, trouble));
    }
    free(start.data);
    free(path);
    return read;
}

/* Of a tileset, a tile or an image layer. One that will not do still has the size that Tiled saved. */
static TiledImage image_of(Tiled *tiled, const Json *owner, const char *folder, TiledOrigin origin)
{
    ImageHeader header = {.width = tiled_whole(owner, "imagewidth", 0),
                          .height = tiled_whole(owner, "imageheight", 0)};
    if (!*tiled_text(owner, "image")) {
        if (json_get(owner, "imagedata") && tiled_first_time(tiled, "embedded", "")) {
            tiled_report(
                tiled->source, SEVERITY_WARNING, origin,
                "an image embedded in the file is left out; save it as a PNG, and use that in Tiled");
        }
        return (TiledImage){NULL, header.width, header.height};
    }
    const char *path = tiled_path(tiled->source, folder, tiled_text(owner, "image"));
    if (!name_index_find(&tiled->image_numbers, path)) {
        Diagnostics trouble = {0};
        const bool usable = read_header(tiled, path, &header, &trouble);
        ARRAY_EACH(const Diagnostic, problem, &trouble.list) {
            tiled_report(tiled->source, SEVERITY_WARNING, origin, "the image \"%s\" is left out: %s", path,
                         problem->message);
        }
        diagnostics_free(&trouble);
        tiled->unusable_images += !usable;
        ARRAY_PUSH(&tiled->images, (TiledImage){usable ? path : NULL, header.width, header.height});
        name_index_set(&tiled->image_numbers, path, tiled->images.count);
    }
    return tiled->images.items[name_index_find(&tiled->image_numbers, path) - 1];
}

static TilePicture picture_of(const TiledImage *image, const Json *owner)
{
    return (TilePicture){.image = image->path,
                         .across = {1, 0},
                         .down = {0, 1},
                         .tint = COLOR_WHITE,
                         .color_key = tiled_color(tiled_text(owner, "transparentcolor"), 0)};
}

static void set_rect(TilePicture *picture, const TiledImage *image, const double rect[4])
{
    const bool whole = rect[0] == 0 && rect[1] == 0 && rect[2] == image->width && rect[3] == image->height;
    for (int i = 0; i < 4 && !whole; i++) {
        picture->rect[i] = (int)fmin(fmax(rect[i], 0), IMAGE_SIZE_LIMIT);
    }
    picture->image = rect[2] >= 1 && rect[3] >= 1 ? picture->image : NULL;
}

static Tile first_frame(Tiled *tiled, const Tile *tile, TiledOrigin origin)
{
    const Json *frame = json_first(json_get(tile->json, "animation"));
    if (!frame) {
        return *tile;
    }
    if (tiled_first_time(tiled, "animation", "")) {
        tiled_report(tiled->source, SEVERITY_WARNING, origin, "a Tile Animation shows only its first frame");
    }
    const Tile first =
        tiled_tile(tiled->source, tile->tileset->first + (uint32_t)tiled_whole(frame, "tileid", 0));
    return first.tileset == tile->tileset ? first : *tile;
}

TilePicture tiled_tile_picture(Tiled *tiled, const Tile *tile, Vec2 *size, TiledOrigin origin)
{
    const Tile shown = first_frame(tiled, tile, origin);
    const Json *set = shown.tileset->json;
    const bool own = json_get(shown.json, "image") || json_get(shown.json, "imagedata");
    const TiledImage image = image_of(tiled, own ? shown.json : set, shown.tileset->folder, origin);
    TilePicture picture = picture_of(&image, set);
    double rect[4] = {tiled_number(shown.json, "x", 0), tiled_number(shown.json, "y", 0),
                      tiled_number(shown.json, "width", image.width),
                      tiled_number(shown.json, "height", image.height)};
    if (!own) {
        const double margin = tiled_number(set, "margin", 0);
        const double spacing = fmax(tiled_number(set, "spacing", 0), 0);
        const double id = shown.gid - shown.tileset->first;
        rect[2] = fmax(tiled_number(set, "tilewidth", tiled->source->tile_size.x), 1);
        rect[3] = fmax(tiled_number(set, "tileheight", tiled->source->tile_size.y), 1);
        /* Tiled too counts the columns from the image as it is now. */
        const double columns = fmax(floor((image.width - margin + spacing) / (rect[2] + spacing)), 1);
        rect[0] = margin + fmod(id, columns) * (rect[2] + spacing);
        rect[1] = margin + floor(id / columns) * (rect[3] + spacing);
    }
    set_rect(&picture, &image, rect);
    *size = (Vec2){(float)fmax(rect[2], 1), (float)fmax(rect[3], 1)};
    return picture;
}

TilePicture tiled_image_picture(Tiled *tiled, const TiledLayer *layer, Vec2 *size)
{
    const TiledImage image =
        image_of(tiled, layer->json, NULL, (TiledOrigin){.json = layer->json, .layer = layer->json});
    *size = (Vec2){(float)image.width, (float)image.height};
    return picture_of(&image, layer->json);
}

void tiled_flip_picture(TilePicture *picture, uint32_t gid)
{
    if (gid & GID_FLIP_X) {
        picture->at = vec2_add(picture->at, picture->across);
        picture->across = vec2_sub((Vec2){0, 0}, picture->across);
    }
    if (gid & GID_FLIP_Y) {
        picture->at = vec2_add(picture->at, picture->down);
        picture->down = vec2_sub((Vec2){0, 0}, picture->down);
    }
    if (gid & GID_FLIP_DIAGONAL) {
        const Vec2 across = picture->across;
        picture->across = picture->down;
        picture->down = across;
    }
}

void tiled_warn_of_tint(Tiled *tiled, Color tint, TiledOrigin origin)
{
    if (tint != COLOR_WHITE && tiled_first_time(tiled, "tint", tiled_text(origin.layer, "name"))) {
        tiled_report(tiled->source, SEVERITY_WARNING, origin,
                     "Tint Color and Opacity are left out here, as they change only plain tiles; the game's "
                     "textures and things keep their own look");
    }
}

bool tiled_fits_picture(const Tiled *tiled, const TilePicture *picture, TiledSurface surface)
{
    return !tiled->reading->foreign && (surface == TILED_WALL || picture->rect[2] == 0);
}

uint32_t tiled_picture_number(Tiled *tiled, const TilePicture *picture)
{
    const uint64_t hash = hash_bytes(HASH_START, picture, sizeof *picture);
    const MemoKey key = {MEMO_PICTURE, {(uint32_t)hash, (uint32_t)(hash >> 32)}};
    const uint32_t known = tiled_recall(tiled, key);
    if (known || !picture->image) {
        return known;
    }
    ARRAY_PUSH(&tiled->pictures, *picture);
    return tiled_remember(tiled, key, tiled->pictures.count - 1);
}

void tiled_stack_picture(Tiled *tiled, uint32_t picture, TiledSurface surface, CellPos pos)
{
    /* Seen from above, a foreign map's walls and floors are one picture. */
    const bool flat = surface == TILED_WALL && tiled->reading->foreign;
    uint32_t *stack = &tiled->stacks[flat ? TILED_FLOOR : surface][tiled_index(tiled, pos)];
    const MemoKey key = {MEMO_STACK, {*stack, picture}};
    const uint32_t known = picture ? tiled_recall(tiled, key) : *stack;
    const TiledOrigin origin = {.has_cell = true, .cell = pos};
    if (known || !picture || !tiled_afford_cells(tiled, 0, origin)) {
        *stack = known;
        return;
    }
    PictureStack top = {*stack, picture, tiled->stack_list.items[*stack].height + 1};
    if (top.height > STACK_LIMIT) {
        top = (PictureStack){0, picture, 1};
        if (tiled_first_time(tiled, "stack", "")) {
            tiled_report(tiled->source, SEVERITY_WARNING, origin,
                         "more than %d pictures lie in one cell, so the lower ones are left out",
                         STACK_LIMIT);
        }
    }
    ARRAY_PUSH(&tiled->stack_list, top);
    *stack = tiled_remember(tiled, key, tiled->stack_list.count - 1);
}

/* The cells from `low` up to `high` that a picture reaches along one axis, as steps from cell `base`. */
static void reach(float at, float a, float b, int base, int size, int *low, int *high)
{
    const float sliver = 1e-3F;
    const float least = (float)-base;
    const float most = (float)(size - base);
    *low = floor_int(clamp_float(at + min_float(a, 0) + min_float(b, 0) + sliver, least, most));
    *high = (int)ceilf(clamp_float(at + max_float(a, 0) + max_float(b, 0) - sliver, least, most));
}

void tiled_lay_picture(Tiled *tiled, TilePicture picture, TiledSurface surface, CellPos pos,
                       TiledOrigin origin)
{
    CellPos low;
    CellPos high;
    const Vec2 at = picture.at;
    reach(at.x, picture.across.x, picture.down.x, pos.x, tiled->draft.width, &low.x, &high.x);
    reach(at.y, picture.across.y, picture.down.y, pos.y, tiled->draft.height, &low.y, &high.y);
    const int cells = max_int(high.x - low.x, 0) * max_int(high.y - low.y, 0);
    if (!picture.image || !tiled_afford_cells(tiled, max_int(cells - 1, 0), origin)) {
        return;
    }
    for (int y = low.y; y < high.y && !tiled->stopped; y++) {
        for (int x = low.x; x < high.x; x++) {
            picture.at = vec2_sub(at, (Vec2){(float)x, (float)y});
            tiled_stack_picture(tiled, tiled_picture_number(tiled, &picture), surface,
                                (CellPos){pos.x + x, pos.y + y});
        }
    }
}
