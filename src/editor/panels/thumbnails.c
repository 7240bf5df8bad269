#include "thumbnails.h"

#include "gloamgate/base/fields.h"
#include "gloamgate/base/hash.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"

#include <string.h>

enum { THUMBNAIL_PIXELS = 192, FRAME_PIXEL_BUDGET = 256 * 1024 };

/* A frame of an image file. A size of 0 is the image's, divided among `across` frames. */
typedef struct ThumbnailSource {
    const char *path;
    const char *beside; /* the file that `path` is relative to, or NULL */
    struct {
        int width, height, across, frame;
    } cut;
} ThumbnailSource;

static PixelBox frame_box(const Image *image, const ThumbnailSource *source)
{
    const int across = max_int(source->cut.across, 1);
    const int width =
        clamp_int(source->cut.width ? source->cut.width : image->width / across, 1, image->width);
    const int height = min_int(source->cut.height ? source->cut.height : image->height, image->height);
    const int columns = image->width / width,
              frame = source->cut.frame % (columns * (image->height / height));
    const int left = frame % columns * width, top = frame / columns * height;
    return (PixelBox){left, top, left + width, top + height};
}

static PixelBox without_clear_edges(const Image *image, PixelBox box)
{
    PixelBox seen = {box.right, box.bottom, box.left, box.top};
    for (int y = box.top; y < box.bottom; y++) {
        for (int x = box.left; x < box.right; x++) {
            if (color_alpha(image_row(image, y)[x]) > 0) {
                seen = (PixelBox){min_int(seen.left, x), min_int(seen.top, y), max_int(seen.right, x + 1),
                                  y + 1};
            }
        }
    }
    return seen.right > seen.left ? seen : box;
}

/* Takes over the image. */
static Picture shrunk_frame(Image image, const ThumbnailSource *source)
{
    const PixelBox box = without_clear_edges(&image, frame_box(&image, source));
    Picture whole = picture_make((Image){box.right - box.left, box.bottom - box.top, image.stride,
                                         image_row(&image, box.top) + box.left, image.memory});
    const int width = whole.source.width, height = whole.source.height;
    const int longest = max_int(max_int(width, height), THUMBNAIL_PIXELS);
    const Picture small = {.source =
                               image_resized(&whole.source, max_int(width * THUMBNAIL_PIXELS / longest, 1),
                                             max_int(height * THUMBNAIL_PIXELS / longest, 1))};
    picture_free(&whole);
    return small;
}

/* NULL until its turn comes. One that cannot be read is empty. */
static Picture *find_picture(Thumbnails *thumbnails, const ThumbnailSource *source)
{
    uint64_t key = hash_bytes(HASH_START, source->path, strlen(source->path));
    key = hash_bytes(key, &source->cut, sizeof source->cut);
    key = source->beside ? hash_bytes(key, source->beside, strlen(source->beside)) : key;
    ARRAY_EACH(Thumbnail, thumbnail, &thumbnails->made) {
        if (thumbnail->key == key) {
            return &thumbnail->picture;
        }
    }
    if (thumbnails->pixels_read >= FRAME_PIXEL_BUDGET) {
        return NULL;
    }
    Thumbnail made = {.key = key,
                      .path = source->beside ? path_beside(source->beside, source->path)
                                             : memory_copy(source->path, strlen(source->path) + 1, 1)};
    made.stamp = file_stamp(made.path);
    Image image = {0};
    Diagnostics ignored = {0};
    if (image_file_load(made.path, &image, &ignored)) {
        thumbnails->pixels_read += image.width * image.height;
        made.picture = shrunk_frame(image, source);
    }
    diagnostics_free(&ignored);
    ARRAY_PUSH(&thumbnails->made, made);
    return &thumbnails->made.items[thumbnails->made.count - 1].picture;
}

static void paint_source(Thumbnails *thumbnails, Painter *painter, ThumbnailSource source, Rect rect)
{
    Picture *picture = find_picture(thumbnails, &source);
    if (picture && picture->source.pixels) {
        paint_picture(painter, picture, rect);
    } else if (picture) {
        const Rect mark = rect_inset(rect, rect.width / 3, rect.height / 3);
        const float right = mark.x + mark.width, bottom = mark.y + mark.height;
        paint_line(painter, (Vec2){mark.x, mark.y}, (Vec2){right, bottom}, 2, INK_EMBER);
        paint_line(painter, (Vec2){right, mark.y}, (Vec2){mark.x, bottom}, 2, INK_EMBER);
    }
}

/* For the kinds that have no sprite. */
static void paint_role(Painter *painter, Role role, Rect rect)
{
    const Vec2 centre = rect_centre(rect);
    const float size = rect.height / 3;
    if (role == ROLE_PLAYER) {
        paint_pointer(painter, centre, (Vec2){0, -1}, size, INK_VERDIGRIS);
    } else if (role == ROLE_LIGHT) {
        paint_disc(painter, centre, size, color_faded(INK_GOLD, 0.25F));
        paint_disc(painter, centre, size / 2, INK_GOLD);
    } else {
        paint_outline(painter, rect_around(centre, 2 * size, 2 * size), 2, INK_MUTED);
        paint_diamond(painter, centre, size / 2, INK_MUTED);
    }
}

void thumbnail_paint(Thumbnails *thumbnails, Painter *painter, const Map *map, Section section,
                     const char *name, Rect rect)
{
    if (painter->clip.right <= painter->clip.left || painter->clip.bottom <= painter->clip.top) {
        return;
    }
    const Catalogue *catalogue = &map->catalogue;
    const int id = catalogue_find(catalogue, section, name);
    Color color = 0;
    if (section == SECTION_THINGS) {
        const ThingKind *kind = &catalogue->things.items[id];
        const SpriteKind *sprite = &catalogue->sprites.items[kind->sprite];
        const ThumbnailSource source = {
            sprite->image,
            NULL,
            {sprite->frame_width, sprite->frame_height, 1, sprite->clips[POSE_IDLE].first}};
        if (sprite->image) {
            paint_source(thumbnails, painter, source, rect);
        } else if (id != 0) {
            paint_role(painter, kind->role, rect);
        }
    } else if (id != 0) {
        const TextureKind *texture = &catalogue->textures.items[id];
        texture =
            texture->pieces.count > 0 ? &catalogue->textures.items[texture->pieces.items[0].from] : texture;
        if (texture->image) {
            paint_source(thumbnails, painter,
                         (ThumbnailSource){texture->image, .cut.across = texture->frames}, rect);
        } else {
            paint_rect(painter, rect, texture->color);
        }
    } else if (color_parse(name, &color)) {
        paint_rect(painter, rect, color);
    } else if (path_is_image(name)) {
        paint_source(thumbnails, painter, (ThumbnailSource){.path = name, .beside = map->path}, rect);
    }
}

static void thumbnail_free(Thumbnail *thumbnail)
{
    picture_free(&thumbnail->picture);
    free(thumbnail->path);
}

void thumbnails_refresh(Thumbnails *thumbnails)
{
    for (int i = thumbnails->made.count - 1; i >= 0; i--) {
        Thumbnail *thumbnail = &thumbnails->made.items[i];
        if (file_stamp(thumbnail->path) != thumbnail->stamp) {
            thumbnail_free(thumbnail);
            *thumbnail = thumbnails->made.items[--thumbnails->made.count];
        }
    }
}

void thumbnails_free(Thumbnails *thumbnails)
{
    ARRAY_EACH(Thumbnail, thumbnail, &thumbnails->made) {
        thumbnail_free(thumbnail);
    }
    ARRAY_FREE(&thumbnails->made);
}
