/* A level's pictures, cut into frames and made ready to draw. The texture cache owns every SpriteSheet that
 * it returns.
 */
#ifndef GLOAMGATE_RENDER_TEXTURE_CACHE_H
#define GLOAMGATE_RENDER_TEXTURE_CACHE_H

#include "gloamgate/base/workers.h"
#include "gloamgate/map/catalogue.h"

typedef struct TextureCache TextureCache;

/* The frames of one texture or sprite. */
typedef struct SpriteSheet {
    struct Bitmap *frames;
    int frame_count;               /* 0 until it is loaded */
    int frame_width, frame_height; /* pixels */
} SpriteSheet;

/* Reads an image file. It is called from several threads at once. */
typedef bool ImageLoader(const char *path, Image *image, Diagnostics *diagnostics);

/* Enough for the game's own art and the most images that a map may name. */
enum { TEXTURE_CACHE_BYTES = 640 << 20 };

/* Once its pictures take `room` bytes, it reads no more. The catalogue must outlive the texture cache. Free
 * it with texture_cache_free. */
TextureCache *texture_cache_make(const Catalogue *catalogue, ImageLoader *loader, size_t room);
void texture_cache_free(TextureCache *textures);

/* These only ask for a sheet: it stays empty until the next texture_cache_load. `color_key` is 0 for none. */
const SpriteSheet *texture_cache_texture(TextureCache *textures, TextureId texture, Color color_key);
const SpriteSheet *texture_cache_sprite(TextureCache *textures, SpriteId sprite);

/* A number that changes whenever the file does; 0 if there is no such file. */
typedef uint64_t FileStamp(const char *path);

/* Call this before a texture cache's first load. It notes the state of the files that were asked for, and
 * shares the sheets that `earlier`, which may be NULL, made of the same files in the same state. Either may
 * be freed first. */
void texture_cache_reuse(TextureCache *textures, const TextureCache *earlier, FileStamp *stamp);

/* Loads what was asked for since the last call. What cannot be read adds an error and becomes a chequer. */
void texture_cache_load(TextureCache *textures, Workers *workers, Diagnostics *diagnostics);

#endif
