#include "gloamgate/platform/image_file.h"

#include "gloamgate/base/image_header.h"
#include "gloamgate/platform/file.h"

#include <SDL.h>
#include <SDL_image.h>
#include <string.h>

/* The largest image, stored with no compression at 16 bits a channel, and some to spare. */
#define IMAGE_FILE_LIMIT ((size_t)IMAGE_SIZE_LIMIT * IMAGE_SIZE_LIMIT * 9)

/* A surface over the image's own pixels. */
static SDL_Surface *surface_of(const Image *image, Uint32 format)
{
    return SDL_CreateRGBSurfaceWithFormatFrom(image->pixels, image->width, image->height, 32,
                                              image->stride * (int)sizeof(Color), format);
}

/* SDL_image 2.6 gives a grey PNG that has a tRNS chunk as bytes of grey and alpha, but labels them a colour
 * format. */
static bool is_mislabelled_grey(ImageFormat format, const SDL_Surface *decoded)
{
    return format == IMAGE_PNG && decoded->format->BytesPerPixel == 2;
}

static void copy_grey_and_alpha(const SDL_Surface *decoded, const Image *image)
{
    for (int y = 0; y < image->height; y++) {
        const unsigned char *pair = (const unsigned char *)decoded->pixels + (ptrdiff_t)y * decoded->pitch;
        for (int x = 0; x < image->width; x++, pair += 2) {
            image_row(image, y)[x] = color_make(pair[0], pair[0], pair[0], pair[1]);
        }
    }
}

/* A plain copy into a clear image widens any depth, and leaves what a colour key covers clear. */
static bool copy_pixels(SDL_Surface *decoded, const Image *image)
{
    SDL_Surface *target = surface_of(image, SDL_PIXELFORMAT_ARGB8888);
    const bool copied = target && SDL_SetSurfaceBlendMode(decoded, SDL_BLENDMODE_NONE) == 0 &&
                        SDL_BlitSurface(decoded, NULL, target, NULL) == 0;
    SDL_FreeSurface(target);
    return copied;
}

static bool decode(ImageFormat format, const Bytes *bytes, Image *image)
{
    SDL_RWops *source = SDL_RWFromConstMem(bytes->data, (int)bytes->size);
    if (!source) {
        return false;
    }
    SDL_Surface *decoded = format == IMAGE_PNG    ? IMG_LoadPNG_RW(source)
                           : format == IMAGE_JPEG ? IMG_LoadJPG_RW(source)
                                                  : IMG_LoadBMP_RW(source);
    SDL_RWclose(source);
    if (!decoded) {
        return false;
    }
    *image = image_make(decoded->w, decoded->h);
    bool copied = true;
    if (is_mislabelled_grey(format, decoded)) {
        copy_grey_and_alpha(decoded, image);
    } else {
        copied = copy_pixels(decoded, image);
    }
    SDL_FreeSurface(decoded);
    if (!copied) {
        image_free(image);
    }
    return copied;
}

void image_file_prepare(void)
{
    IMG_Init(IMG_INIT_PNG |
             IMG_INIT_JPG); /* a decoder that is missing is reported by the load that needs it */
}

bool image_file_load(const char *path, Image *image, Diagnostics *diagnostics)
{
    Bytes bytes = {0};
    if (!file_read(path, IMAGE_FILE_LIMIT, &bytes, diagnostics)) {
        return false;
    }
    ImageHeader header;
    bool loaded = image_header_read(path, &bytes, &header, diagnostics);
    if (loaded && !decode(header.format, &bytes, image)) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "this image is damaged (%s)",
                          SDL_GetError());
        loaded = false;
    }
    free(bytes.data);
    return loaded;
}

bool image_file_save(const char *path, const Image *image, Diagnostics *diagnostics)
{
    /* Compression adds less than a hundredth to pixels that it cannot shrink. */
    const size_t pixel_bytes = ((size_t)image->width * sizeof(Color) + 1) * (size_t)image->height;
    const size_t capacity = pixel_bytes + pixel_bytes / 100 + 4096;
    char *encoded = memory_make(capacity, 1);
    SDL_RWops *target = SDL_RWFromMem(encoded, (int)capacity);
    SDL_Surface *surface = surface_of(image, SDL_PIXELFORMAT_RGB888);
    bool saved = target && surface && IMG_SavePNG_RW(surface, target, 0) == 0;
    if (saved) {
        saved = file_replace(path, encoded, (size_t)SDL_RWtell(target), diagnostics);
    } else {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "the picture could not be encoded (%s)",
                          SDL_GetError());
    }
    if (target) {
        SDL_RWclose(target);
    }
    SDL_FreeSurface(surface);
    free(encoded);
    return saved;
}
