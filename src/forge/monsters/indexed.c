#include "monsters/indexed.h"

#include "model/model.h"

#include <png.h>
#include <stdio.h>
#include <stdlib.h>

enum { CHANNELS = 4, ALPHA = 3, BITS = 5, BINS = 1 << (BITS * CHANNELS), COLORS = 256, REFINEMENTS = 6 };

/* Premultiplied, so that faint pixels count for little. */
typedef struct Tint {
    float channels[CHANNELS];
} Tint;

/* Pixels of nearly one colour. */
typedef struct Bin {
    Tint mean;
    float count;
    int color;   /* the nearest in the palette... */
    float error; /* ...and the square of the distance to it */
} Bin;

typedef struct Histogram {
    int *slots; /* for each bin number, 1 + its place in `bins`, or 0 */
    Bin *bins;
    int count;
} Histogram;

static Tint tint_of(Paint paint)
{
    const Rgb color = rgb_scale(paint.color, paint.alpha);
    return (Tint){{color.r, color.g, color.b, paint.alpha}};
}

static int bin_number(Tint tint)
{
    int number = 0;
    for (int c = 0; c < CHANNELS; c++) {
        number = number << BITS | (int)lroundf(saturate(tint.channels[c]) * ((1 << BITS) - 1));
    }
    return number;
}

static void bin_add(Bin *bin, Tint tint, float count)
{
    bin->count += count;
    for (int c = 0; c < CHANNELS; c++) {
        bin->mean.channels[c] = mix(bin->mean.channels[c], tint.channels[c], count / bin->count);
    }
}

static Histogram histogram_of(const Canvas *canvas)
{
    Histogram histogram = {model_allocate(BINS, sizeof(int)), model_allocate(BINS, sizeof(Bin)), 0};
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        const Tint tint = tint_of(canvas->pixels[i]);
        int *slot = &histogram.slots[bin_number(tint)];
        if (*slot == 0) {
            *slot = ++histogram.count;
        }
        bin_add(&histogram.bins[*slot - 1], tint, 1);
    }
    return histogram;
}

/* Moves to this colour every bin that is nearer to it than to its own, and returns the worst served bin. */
static const Bin *offer(const Histogram *histogram, const Tint *palette, int color)
{
    const Bin *worst = histogram->bins;
    for (Bin *bin = histogram->bins; bin < histogram->bins + histogram->count; bin++) {
        float error = 0;
        for (int c = 0; c < CHANNELS; c++) {
            const float gap = bin->mean.channels[c] - palette[color].channels[c];
            error += gap * gap;
        }
        if (color == 0 || error < bin->error) {
            bin->color = color;
            bin->error = error;
        }
        if (bin->error * sqrtf(bin->count) > worst->error * sqrtf(worst->count)) {
            worst = bin;
        }
    }
    return worst;
}

/* K-means, seeded with the worst served colour each time. Colour 0 stays clear. */
static void choose_palette(const Histogram *histogram, Tint *palette)
{
    for (int color = 1; color < COLORS; color++) {
        palette[color] = offer(histogram, palette, color - 1)->mean;
    }
    for (int round = 0; round < REFINEMENTS; round++) {
        Bin clusters[COLORS] = {0};
        for (int i = 0; i < histogram->count; i++) {
            bin_add(&clusters[histogram->bins[i].color], histogram->bins[i].mean, histogram->bins[i].count);
        }
        for (int color = 0; color < COLORS; color++) {
            if (color > 0 && clusters[color].count > 0) {
                palette[color] = clusters[color].mean;
            }
            offer(histogram, palette, color);
        }
    }
}

static bool write_indexed(const Canvas *canvas, const char *path, const png_byte *indices,
                          const Tint *palette)
{
    const float as_good_as_opaque = 0.96F;
    png_byte colors[COLORS][CHANNELS] = {{0}};
    for (int color = 1; color < COLORS; color++) {
        const float alpha = greater(palette[color].channels[ALPHA], 1e-6F);
        for (int c = 0; c < ALPHA; c++) {
            colors[color][c] = (png_byte)lroundf(255 * saturate(palette[color].channels[c] / alpha));
        }
        colors[color][ALPHA] = (png_byte)(alpha > as_good_as_opaque ? 255 : lroundf(255 * alpha));
    }
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)canvas->width,
                       .height = (png_uint_32)canvas->height,
                       .format = PNG_FORMAT_RGBA_COLORMAP,
                       .colormap_entries = COLORS};
    if (!png_image_write_to_file(&image, path, 0, indices, 0, colors)) {
        fprintf(stderr, "%s: %s\n", path, image.message);
        return false;
    }
    return true;
}

bool indexed_save(const Canvas *canvas, const Forge *forge, const char *relative_path)
{
    /* This writes the glow mask, and a full-colour picture that is then replaced. */
    if (!canvas_save(canvas, forge, relative_path)) {
        return false;
    }
    const Histogram histogram = histogram_of(canvas);
    Tint palette[COLORS] = {0};
    choose_palette(&histogram, palette);
    const size_t area = (size_t)canvas->width * (size_t)canvas->height;
    png_byte *indices = model_allocate(area, 1);
    for (size_t i = 0; i < area; i++) {
        indices[i] =
            (png_byte)histogram.bins[histogram.slots[bin_number(tint_of(canvas->pixels[i]))] - 1].color;
    }
    const ForgePath path = forge_path(forge, relative_path);
    const bool saved = write_indexed(canvas, path.text, indices, palette);
    free(indices);
    free(histogram.slots);
    free(histogram.bins);
    return saved;
}
