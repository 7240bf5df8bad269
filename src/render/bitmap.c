#include "bitmap.h"

#include "gloamgate/base/array.h"
#include "gloamgate/base/memory.h"

/* A shorter clear gap is cheaper to draw through than to skip. */
enum { SHORTEST_GAP = 12 };

typedef enum Share { SHARE_LIT, SHARE_GLOWING } Share;

typedef struct Bounds {
    int left, top, right, bottom;
} Bounds;

/* Each colour channel times amount / 255, rounded. The result's alpha is 0. */
static Color scaled(Color color, int amount)
{
    uint32_t red_blue = (color & 0xFF00FFU) * (uint32_t)amount + 0x800080U;
    uint32_t green = (color & 0xFF00U) * (uint32_t)amount + 0x8000U;
    red_blue = (red_blue + (red_blue >> 8 & 0xFF00FFU)) >> 8 & 0xFF00FFU;
    green = (green + (green >> 8 & 0xFF00U)) >> 8 & 0xFF00U;
    return red_blue | green;
}

static const Color *frame_row(const FrameSource *source, const Image *image, int y)
{
    return image_row(image, source->top + y) + source->left;
}

/* The two shares of a texel add up to it exactly. */
static inline Color texel_share(Color stored, int glow, Share share)
{
    const int alpha = color_alpha(stored);
    const Color whole = alpha == 255 ? stored
                        : alpha == 0 ? 0
                                     : (stored & COLOR_BLACK) | scaled(stored, alpha);
    const Color glowing = glow == 0 ? 0 : scaled(whole, glow);
    return share == SHARE_GLOWING ? glowing : whole - glowing;
}

/* Of the pixels inside `within` that have any of these bits. Empty, with right <= left, if there are none. */
static Bounds bounds_of(const FrameSource *source, const Image *image, Bounds within, Color bits)
{
    Bounds bounds = {within.right, within.bottom, within.left, within.top};
    for (int y = within.top; y < within.bottom; y++) {
        const Color *row = frame_row(source, image, y);
        int left = within.left;
        int right = within.right;
        while (left < right && !(row[left] & bits)) {
            left++;
        }
        while (left < right && !(row[right - 1] & bits)) {
            right--;
        }
        if (left < right) {
            bounds = (Bounds){min_int(bounds.left, left), min_int(bounds.top, y),
                              max_int(bounds.right, right), y + 1};
        }
    }
    return bounds;
}

static Color *mip_column(const Mip *mip, int x)
{
    return mip->texels + (ptrdiff_t)x * mip->stride;
}

static Mip mip_begin(int width, int height)
{
    const int stride = height + MIP_SPARE_ROWS;
    return (Mip){.texels = memory_make((size_t)(width + MIP_SPARE_COLUMNS) * (size_t)stride, sizeof(Color)),
                 .width = width,
                 .height = height,
                 .stride = stride};
}

static void mip_find_runs(Mip *mip)
{
    ARRAY(TexelRun) runs = {0};
    mip->first_run = memory_make((size_t)mip->width + 1, sizeof *mip->first_run);
    for (int x = 0; x < mip->width; x++) {
        const Color *column = mip_column(mip, x);
        for (int y = 0; y < mip->height; y++) {
            if (column[y] == 0) {
                continue;
            }
            const int top = y;
            int last = y;
            for (; y < mip->height && y - last <= SHORTEST_GAP; y++) {
                last = column[y] != 0 ? y : last;
            }
            ARRAY_PUSH(&runs, (TexelRun){(uint16_t)top, (uint16_t)(last + 1)});
            y--;
        }
        mip->first_run[x + 1] = runs.count;
    }
    mip->runs = runs.items;
}

static void mip_finish(Mip *mip)
{
    for (int x = 0; x < mip->width; x++) {
        Color *column = mip_column(mip, x);
        for (int y = mip->height; y < mip->stride; y++) {
            column[y] = column[y - mip->height];
        }
    }
    for (int x = mip->width; x < mip->width + MIP_SPARE_COLUMNS; x++) {
        memcpy(mip_column(mip, x), mip_column(mip, x - mip->width), (size_t)mip->stride * sizeof(Color));
    }
    mip_find_runs(mip);
}

static Color average(Color a, Color b, Color c, Color d)
{
    const uint32_t mask = 0xFF00FFU;
    const uint32_t half = 0x20002U;
    const uint32_t even = (a & mask) + (b & mask) + (c & mask) + (d & mask) + half;
    const uint32_t odd = (a >> 8 & mask) + (b >> 8 & mask) + (c >> 8 & mask) + (d >> 8 & mask) + half;
    return (even >> 2 & mask) | (odd >> 2 & mask) << 8;
}

/* Averaging premultiplied texels is what keeps dark fringes off sprites. An odd size rounds up, and the pairs
 * then overlap in one place, so that no texel is left out. */
static Mip mip_halve(const Mip *large)
{
    Mip small = mip_begin((large->width + 1) / 2, (large->height + 1) / 2);
    const int odd_from = large->height % 2 ? (small.height + 1) / 2 : small.height;
    const int down = large->height > 1;
    for (int x = 0; x < small.width; x++) {
        const int from_x = x * large->width / small.width;
        const Color *left = mip_column(large, from_x);
        const Color *right = mip_column(large, min_int(from_x + 1, large->width - 1));
        Color *out = mip_column(&small, x);
        for (int y = 0; y < small.height; y++) {
            const int top = 2 * y - (y >= odd_from);
            out[y] = average(left[top], left[top + down], right[top], right[top + down]);
        }
    }
    mip_finish(&small);
    return small;
}

/* True if every texel is opaque. */
static bool fill_mip(const Mip *mip, const FrameSource *source, Share share, Bounds bounds)
{
    const Color color_key = source->color_key;
    const int width = mip->width;
    const ptrdiff_t stride = mip->stride;
    Color common_bits = COLOR_WHITE;
    for (int y = 0; y < mip->height; y++) {
        const Color *row = frame_row(source, source->image, bounds.top + y) + bounds.left;
        const Color *mask =
            source->glow_mask ? frame_row(source, source->glow_mask, bounds.top + y) + bounds.left : NULL;
        Color *texel = mip->texels + y;
        for (int x = 0; x < width; x++, texel += stride) {
            *texel = (row[x] | COLOR_BLACK) == color_key
                         ? 0
                         : texel_share(row[x], mask ? color_green(mask[x]) : 0, share);
            common_bits &= *texel;
        }
    }
    return color_alpha(common_bits) == 255;
}

static Bitmap share_bitmap(const FrameSource *source, Share share, Bounds bounds)
{
    const int width = bounds.right - bounds.left;
    const int height = bounds.bottom - bounds.top;
    Bitmap bitmap = {
        .corner = {(float)bounds.left / (float)source->width, (float)bounds.top / (float)source->height},
        .extent = {(float)width / (float)source->width, (float)height / (float)source->height},
        .mip_count = 1,
    };
    for (int size = max_int(width, height); size > 1; size = (size + 1) / 2) {
        bitmap.mip_count++;
    }
    bitmap.mips = memory_make((size_t)bitmap.mip_count, sizeof(Mip));
    bitmap.mips[0] = mip_begin(width, height);
    bitmap.opaque = fill_mip(&bitmap.mips[0], source, share, bounds);
    mip_finish(&bitmap.mips[0]);
    for (int level = 1; level < bitmap.mip_count; level++) {
        bitmap.mips[level] = mip_halve(&bitmap.mips[level - 1]);
    }
    return bitmap;
}

Bitmap bitmap_make(const FrameSource *source)
{
    const Color alpha_bits = color_make(0, 0, 0, 255);
    const Color green_bits = color_make(0, 255, 0, 0);
    const Bounds whole = {0, 0, source->width, source->height};
    const Bounds lit = source->trim ? bounds_of(source, source->image, whole, alpha_bits) : whole;
    if (lit.right <= lit.left) {
        return (Bitmap){0};
    }
    Bitmap bitmap = share_bitmap(source, SHARE_LIT, lit);
    const Bounds glowing =
        source->glow_mask ? bounds_of(source, source->glow_mask, lit, green_bits) : (Bounds){0};
    if (glowing.right > glowing.left) {
        const Bitmap glow = share_bitmap(source, SHARE_GLOWING, source->trim ? glowing : whole);
        bitmap.glow = memory_copy(&glow, 1, sizeof glow);
    }
    return bitmap;
}

static size_t bytes_of_mips(const Bitmap *bitmap)
{
    size_t bytes = 0;
    for (int level = 0; level < bitmap->mip_count; level++) {
        const Mip *mip = &bitmap->mips[level];
        bytes +=
            (size_t)(mip->width + MIP_SPARE_COLUMNS) * ((size_t)mip->stride * sizeof(Color) + sizeof(int)) +
            (size_t)mip->first_run[mip->width] * sizeof(TexelRun);
    }
    return bytes;
}

size_t bitmap_bytes(const Bitmap *bitmap)
{
    return bytes_of_mips(bitmap) + (bitmap->glow ? bytes_of_mips(bitmap->glow) : 0);
}

static void free_mips(Bitmap *bitmap)
{
    for (int level = 0; level < bitmap->mip_count; level++) {
        free(bitmap->mips[level].texels);
        free(bitmap->mips[level].runs);
        free(bitmap->mips[level].first_run);
    }
    free(bitmap->mips);
}

void bitmap_free(Bitmap *bitmap)
{
    if (bitmap->glow) {
        free_mips(bitmap->glow);
        free(bitmap->glow);
    }
    free_mips(bitmap);
    *bitmap = (Bitmap){0};
}
