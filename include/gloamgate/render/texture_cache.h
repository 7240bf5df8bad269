/* A level's pictures, cut into frames and made ready to draw. The gallery owns every Sheet that it returns.
 */
#ifndef GLOAMGATE_RENDER_TEXTURE_CACHE_H
#define GLOAMGATE_RENDER_TEXTURE_CACHE_H

#include "gloamgate/base/workers.h"
#include "gloamgate/map/catalogue.h"

typedef struct Gallery Gallery;

/* The frames of one texture or sprite. */
typedef struct Sheet {
    struct Bitmap *frames;
    int frame_count;               /* 0 until it is loaded */
    int frame_width, frame_height; /* pixels */
} Sheet;

/* Reads an image file. It is called from several threads at once. */
typedef bool ImageLoader(const char *path, Image *image, Diagnostics *diagnostics);

/* Enough for the game's own art and the most images that a map may name. */
enum { GALLERY_ROOM = 448 << 20 };

/* Once its pictures take `room` bytes, it reads no more. The catalogue must outlive the gallery. Free it with
 * gallery_free. */
Gallery *gallery_make(const Catalogue *catalogue, ImageLoader *loader, size_t room);
void gallery_free(Gallery *gallery);

/* These only ask for a sheet: it stays empty until the next gallery_load. `color_key` is 0 for none. */
const Sheet *gallery_texture(Gallery *gallery, TextureId texture, Color color_key);
const Sheet *gallery_sprite(Gallery *gallery, SpriteId sprite);

/* A number that changes whenever the file does; 0 if there is no such file. */
typedef uint64_t FileStamp(const char *path);

/* Call this before a gallery's first load. It notes the state of the files that were asked for, and shares
 * the sheets that `earlier`, which may be NULL, made of the same files in the same state. Either may be freed
 * first. */
void gallery_reuse(Gallery *gallery, const Gallery *earlier, FileStamp *stamp);

/* Loads what was asked for since the last call. What cannot be read adds an error and becomes a chequer. */
void gallery_load(Gallery *gallery, Workers *workers, Diagnostics *diagnostics);

#endif
