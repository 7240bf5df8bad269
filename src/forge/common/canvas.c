#include "common/canvas.h"

#include "common/noise.h"

#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory) {
        fputs("forge: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

Canvas canvas_make(int width, int height)
{
    return (Canvas){width, height, allocate((size_t)width * (size_t)height, sizeof(Paint))};
}

void canvas_free(Canvas *canvas)
{
    free(canvas->pixels);
    *canvas = (Canvas){0};
}

static png_byte to_byte(float value)
{
    return (png_byte)lroundf(saturate(value) * 255);
}

static bool write_png(const Canvas *canvas, const ForgePath *path, png_uint_32 format, const png_byte *bytes)
{
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)canvas->width,
                       .height = (png_uint_32)canvas->height,
                       .format = format};
    if (!png_image_write_to_file(&image, path->text, 0, bytes, 0, NULL)) {
        fprintf(stderr, "%s: %s\n", path->text, image.message);
        return false;
    }
    return true;
}

bool canvas_save(const Canvas *canvas, const Forge *forge, const char *relative_path)
{
    const size_t count = (size_t)canvas->width * (size_t)canvas->height;
    png_byte *rgba = allocate(count, 4);
    png_byte *mask = allocate(count, 1);
    bool glows = false;
    for (size_t i = 0; i < count; i++) {
        const Paint paint = canvas->pixels[i];
        const png_byte bytes[4] = {to_byte(paint.color.r), to_byte(paint.color.g), to_byte(paint.color.b),
                                   to_byte(paint.alpha)};
        if (bytes[3] > 0) { /* clear pixels stay zero, which compresses best */
            memcpy(rgba + 4 * i, bytes, 4);
            mask[i] = to_byte(paint.glow);
            glows |= mask[i] > 0;
        }
    }
    ForgePath path = forge_path(forge, relative_path);
    bool saved = write_png(canvas, &path, PNG_FORMAT_RGBA, rgba);
    if (saved && glows) {
        const size_t stem = strlen(path.text) - strlen(".png");
        snprintf(path.text + stem, sizeof path.text - stem, "_glow.png");
        saved = write_png(canvas, &path, PNG_FORMAT_GRAY, mask);
    }
    free(rgba);
    free(mask);
    return saved;
}
