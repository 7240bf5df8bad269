#include "gloamgate/platform/image_file.h"

#include "gloamgate/base/byte_order.h"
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

/* SDL_image passes on libjpeg's four inks and labels them a colour format. They are stored inverted, as
 * Photoshop began it: 255 is no ink. */
static void copy_inks(const SDL_Surface *decoded, const Image *image)
{
    for (int y = 0; y < image->height; y++) {
        const unsigned char *inks = (const unsigned char *)decoded->pixels + (ptrdiff_t)y * decoded->pitch;
        for (int x = 0; x < image->width; x++, inks += 4) {
            image_row(image, y)[x] =
                color_make(inks[0] * inks[3] / 255, inks[1] * inks[3] / 255, inks[2] * inks[3] / 255, 255);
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

/* libpng unpacks and keeps every comment, and a small file can hold gigabytes of them. Of the chunks that a
 * reader may skip, whose names start in lower case, only tRNS changes the pixels. SDL_image does not notice
 * the end of a file, and would hand over stale memory, so only whole chunks are kept, and then an end. */
static void strip_png(Bytes *bytes)
{
    enum { SIGNATURE_BYTES = 8, NAME_AT = 4, FRAMING_BYTES = 12, LOWER_CASE = 0x20 };
    static const char end[] = "\0\0\0\0IEND\xAE\x42\x60\x82";
    size_t kept = SIGNATURE_BYTES;
    for (size_t at = kept; at + FRAMING_BYTES <= bytes->size &&
                           read_big_endian(bytes->data + at, 4) <= bytes->size - at - FRAMING_BYTES;) {
        const char *chunk = bytes->data + at;
        const size_t size = FRAMING_BYTES + (size_t)read_big_endian(chunk, 4);
        if (!(chunk[NAME_AT] & LOWER_CASE) || memcmp(chunk + NAME_AT, "tRNS", 4) == 0) {
            memmove(bytes->data + kept, chunk, size);
            kept += size;
        }
        at += size;
    }
    *bytes = (Bytes){memory_resize(bytes->data, kept + sizeof end, 1), kept + FRAMING_BYTES};
    memcpy(bytes->data + kept, end, sizeof end);
}

static void turn_upright(Image *image, ImageOrientation turn)
{
    if (!turn.transposes && !turn.flips_x && !turn.flips_y) {
        return;
    }
    const Image upright =
        turn.transposes ? image_make(image->height, image->width) : image_make(image->width, image->height);
    for (int y = 0; y < upright.height; y++) {
        const int from_y = turn.flips_y ? upright.height - 1 - y : y;
        for (int x = 0; x < upright.width; x++) {
            const int from_x = turn.flips_x ? upright.width - 1 - x : x;
            image_row(&upright, y)[x] =
                turn.transposes ? image_row(image, from_x)[from_y] : image_row(image, from_y)[from_x];
        }
    }
    image_free(image);
    *image = upright;
}

static bool decode(const ImageHeader *header, const Bytes *bytes, Image *image)
{
    const ImageFormat format = header->format;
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
    } else if (header->cmyk && decoded->format->BytesPerPixel == 4) {
        copy_inks(decoded, image);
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

/* libjpeg fills in the rest with grey. A whole file has an end marker after the start of its last scan. */
static bool is_cut_jpeg(const Bytes *bytes)
{
    size_t at = bytes->size - 2;
    while (at > 0 && memcmp(bytes->data + at, "\xFF\xD9", 2) != 0 &&
           memcmp(bytes->data + at, "\xFF\xDA", 2) != 0) {
        at--;
    }
    return bytes->data[at + 1] != '\xD9';
}

bool image_file_decode(const char *path, Bytes *bytes, Image *image, Diagnostics *diagnostics)
{
    ImageHeader header;
    if (!image_header_read(path, bytes, &header, diagnostics)) {
        return false;
    }
    if (header.format == IMAGE_PNG) {
        strip_png(bytes);
    }
    if (!decode(&header, bytes, image)) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "this image is damaged (%s)",
                          SDL_GetError());
        return false;
    }
    if (header.format == IMAGE_JPEG && is_cut_jpeg(bytes)) {
        diagnostics_warning(diagnostics, (FileLocation){.file = path},
                            "this image is cut short, and the rest of it is grey");
    }
    turn_upright(image, header.orientation);
    return true;
}

bool image_file_load(const char *path, Image *image, Diagnostics *diagnostics)
{
    Bytes bytes = {0};
    const bool loaded = file_read(path, IMAGE_FILE_LIMIT, &bytes, diagnostics) &&
                        image_file_decode(path, &bytes, image, diagnostics);
    free(bytes.data);
    return loaded;
}

bool image_file_encode(const char *path, const Image *image, Bytes *png, Diagnostics *diagnostics)
{
    /* Compression adds less than a hundredth to pixels that it cannot shrink. */
    const size_t pixel_bytes = ((size_t)image->width * sizeof(Color) + 1) * (size_t)image->height;
    const size_t capacity = pixel_bytes + pixel_bytes / 100 + 4096;
    *png = (Bytes){.data = memory_make(capacity + 1, 1)};
    SDL_RWops *target = SDL_RWFromMem(png->data, (int)capacity);
    SDL_Surface *surface = surface_of(image, SDL_PIXELFORMAT_RGB888);
    const bool encoded = target && surface && IMG_SavePNG_RW(surface, target, 0) == 0;
    if (encoded) {
        png->size = (size_t)SDL_RWtell(target);
    } else {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "the picture could not be encoded (%s)",
                          SDL_GetError());
    }
    if (target) {
        SDL_RWclose(target);
    }
    SDL_FreeSurface(surface);
    return encoded;
}

bool image_file_save(const char *path, const Image *image, Diagnostics *diagnostics)
{
    Bytes png;
    const bool saved = image_file_encode(path, image, &png, diagnostics) &&
                       file_replace(path, png.data, png.size, diagnostics);
    free(png.data);
    return saved;
}
