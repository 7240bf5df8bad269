#include "common/canvas.h"

#include "common/noise.h"

#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* It needs stdio.h before it. */
#include <jpeglib.h>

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

/* libjpeg ends the program, with a message, if it cannot write. */
static bool write_jpeg(const Canvas *canvas, ForgePath path)
{
    enum { QUALITY = 92 };
    FILE *file = fopen(path.text, "wb");
    if (!file) {
        perror(path.text);
        return false;
    }
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    jpeg_create_compress(&jpeg);
    jpeg_stdio_dest(&jpeg, file);
    jpeg.image_width = (JDIMENSION)canvas->width;
    jpeg.image_height = (JDIMENSION)canvas->height;
    jpeg.input_components = 3;
    jpeg.in_color_space = JCS_RGB;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, QUALITY, TRUE);
    jpeg.optimize_coding = TRUE;
    jpeg.comp_info[0].h_samp_factor = 1; /* colour at full size, for lit windows and stars */
    jpeg.comp_info[0].v_samp_factor = 1;
    jpeg_start_compress(&jpeg, TRUE);
    JSAMPROW row = allocate((size_t)canvas->width, 3);
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const Rgb color = canvas_at(canvas, x, y)->color;
            memcpy(row + 3 * (size_t)x, (JSAMPLE[]){to_byte(color.r), to_byte(color.g), to_byte(color.b)}, 3);
        }
        jpeg_write_scanlines(&jpeg, &row, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    free(row);
    return fclose(file) == 0;
}

bool canvas_save(const Canvas *canvas, const Forge *forge, const char *relative_path)
{
    if (strstr(relative_path, ".jpg")) {
        return write_jpeg(canvas, forge_path(forge, relative_path));
    }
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
