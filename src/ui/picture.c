#include "gloamgate/ui/picture.h"

#include "gloamgate/base/memory.h"
#include "painter_internal.h"

#include <stdlib.h>

enum { SCALED_SIZE_LIMIT = 16384, STRIP = 256 };

Picture picture_make(Image image)
{
    for (int y = 0; y < image.height; y++) {
        Color *row = image_row(&image, y);
        for (int x = 0; x < image.width; x++) {
            row[x] = pixel_premultiplied(row[x]);
        }
    }
    return (Picture){.source = image};
}

static void free_scaled_copies(Picture *picture)
{
    for (int i = 0; i < PICTURE_SIZES; i++) {
        image_free(&picture->scaled[i]);
        picture->scaled[i] = (Image){0};
    }
}

void picture_free(Picture *picture)
{
    free_scaled_copies(picture);
    image_free(&picture->source);
    *picture = (Picture){0};
}

/* A tent filter along one axis: each new pixel is a weighted sum of `taps` old ones. */
typedef struct Filter {
    int taps;
    int *first;
    unsigned *weights; /* those of one pixel add up to 256 */
} Filter;

static Filter filter_make(int from, int to)
{
    const float step = (float)from / (float)to, reach = max_float(step * 0.8F, 1);
    Filter filter = {.taps = min_int((int)ceilf(2 * reach), from)};
    filter.first = memory_make((size_t)to, sizeof *filter.first);
    filter.weights = memory_make((size_t)to * (size_t)filter.taps, sizeof *filter.weights);
    for (int i = 0; i < to; i++) {
        const float centre = ((float)i + 0.5F) * step - 0.5F;
        const int first = clamp_int(floor_int(centre - reach) + 1, 0, from - filter.taps);
        float total = 0, so_far = 0;
        for (int tap = 0; tap < filter.taps; tap++) {
            total += max_float(reach - fabsf((float)(first + tap) - centre), 0);
        }
        unsigned given = 0;
        for (int tap = 0; tap < filter.taps; tap++) {
            so_far += max_float(reach - fabsf((float)(first + tap) - centre), 0);
            const unsigned due = (unsigned)(so_far / total * 256 + 0.5F);
            filter.weights[i * filter.taps + tap] = due - given;
            given = due;
        }
        filter.first[i] = first;
    }
    return filter;
}

static void filter_free(Filter *filter)
{
    free(filter->first);
    free(filter->weights);
}

static inline Color filter_apply(const Filter *filter, int index, const Color *line, ptrdiff_t stride)
{
    const unsigned *weights = &filter->weights[index * filter->taps];
    const Color *pixel = line + filter->first[index] * stride;
    uint32_t red_blue = 0x00800080U, alpha_green = 0x00800080U;
    for (int tap = 0; tap < filter->taps; tap++) {
        red_blue += (pixel[tap * stride] & 0x00FF00FFU) * weights[tap];
        alpha_green += (pixel[tap * stride] >> 8 & 0x00FF00FFU) * weights[tap];
    }
    return (red_blue >> 8 & 0x00FF00FFU) | (alpha_green & 0xFF00FF00U);
}

Image image_resized(const Image *source, int width, int height)
{
    Filter across = filter_make(source->width, width), down = filter_make(source->height, height);
    Image result = image_make(width, height);
    Color *between = memory_make((size_t)source->width, sizeof *between);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < source->width; x++) {
            between[x] = filter_apply(&down, y, source->pixels + x, source->stride);
        }
        Color *row = image_row(&result, y);
        for (int x = 0; x < width; x++) {
            row[x] = filter_apply(&across, x, between, 1);
        }
    }
    free(between);
    filter_free(&across);
    filter_free(&down);
    return result;
}

/* The picture with `zoom` pixels for each of its own. */
static const Image *scaled_by(Picture *picture, float zoom)
{
    const int width = (int)clamp_float((float)picture->source.width * zoom + 0.5F, 1, SCALED_SIZE_LIMIT);
    const int height = (int)clamp_float((float)picture->source.height * zoom + 0.5F, 1, SCALED_SIZE_LIMIT);
    int thing_id = 0;
    while (thing_id < PICTURE_SIZES - 1 &&
           (picture->scaled[thing_id].width != width || picture->scaled[thing_id].height != height)) {
        thing_id++;
    }
    Image scaled = picture->scaled[thing_id];
    if (scaled.width != width || scaled.height != height) {
        image_free(&scaled);
        scaled = image_resized(&picture->source, width, height);
    }
    for (; thing_id > 0; thing_id--) {
        picture->scaled[thing_id] = picture->scaled[thing_id - 1];
    }
    picture->scaled[0] = scaled;
    return &picture->scaled[0];
}

static void blend_row(const Painter *painter, Color *under, const Color *over, int count)
{
    if (painter->opacity >= 1) {
        pixels_over(under, over, count);
        return;
    }
    const unsigned amount = (unsigned)(clamp_float(painter->opacity, 0, 1) * 255);
    for (int x = 0; x < count; x++) {
        under[x] = pixel_over(pixel_scaled(over[x], amount), under[x]);
    }
}

static void paint_centred(Painter *painter, Picture *picture, Rect rect, float (*choose)(float, float))
{
    if (!picture->source.pixels) {
        return;
    }
    const float zoom =
        choose(rect.width / (float)picture->source.width, rect.height / (float)picture->source.height);
    const Image *scaled = scaled_by(picture, zoom * painter->scale);
    const Vec2 centre = rect_centre(rect);
    const int left = painter_pixel(painter, centre.x - (float)scaled->width / 2 / painter->scale);
    const int top = painter_pixel(painter, centre.y - (float)scaled->height / 2 / painter->scale);
    const PixelBox box =
        painter_touch(painter, (PixelBox){left, top, left + scaled->width, top + scaled->height});
    for (int y = box.top; y < box.bottom; y++) {
        blend_row(painter, image_row(painter->image, y) + box.left,
                  image_row(scaled, y - top) + box.left - left, box.right - box.left);
    }
}

void paint_picture(Painter *painter, Picture *picture, Rect rect)
{
    paint_centred(painter, picture, rect, min_float);
}

void paint_picture_over(Painter *painter, Picture *picture, Rect rect)
{
    const PixelBox clip = painter_clip(painter, rect);
    paint_centred(painter, picture, rect, max_float);
    painter->clip = clip;
}

/* Where a pixel of a nine-slice `length` long comes from in a source `source_length` long. */
static int slice_source(int at, int length, int source_length, int border)
{
    const int edge = min_int(border, min_int(length, source_length) / 2);
    if (at < edge) {
        return at;
    }
    if (at >= length - edge) {
        return source_length - (length - at);
    }
    return min_int(edge + (at - edge) * (source_length - 2 * edge) / (length - 2 * edge), source_length - 1);
}

void paint_nine_slice(Painter *painter, Picture *picture, Rect rect, int source_border, float border)
{
    if (!picture->source.pixels) {
        return;
    }
    const int edge = max_int(1, painter_pixel(painter, border));
    const Image *scaled = scaled_by(picture, (float)edge / (float)source_border);
    const PixelBox whole = painter_snap(painter, rect), box = painter_touch(painter, whole);
    for (int left = box.left; left < box.right; left += STRIP) {
        const int count = min_int(STRIP, box.right - left);
        int columns[STRIP], gathered_row = -1;
        Color gathered[STRIP] = {0};
        for (int x = 0; x < count; x++) {
            columns[x] = slice_source(left + x - whole.left, whole.right - whole.left, scaled->width, edge);
        }
        for (int y = box.top; y < box.bottom; y++) {
            const int row = slice_source(y - whole.top, whole.bottom - whole.top, scaled->height, edge);
            for (int x = 0; row != gathered_row && x < count; x++) {
                gathered[x] = image_row(scaled, row)[columns[x]];
            }
            gathered_row = row;
            blend_row(painter, image_row(painter->image, y) + left, gathered, count);
        }
    }
}
