/* One frame of a texture or sprite as the kernels want it: premultiplied, column by column, with mipmaps. */
#ifndef GLOAMGATE_RENDER_BITMAP_H
#define GLOAMGATE_RENDER_BITMAP_H

#include "gloamgate/base/image.h"
#include "gloamgate/base/vec.h"

#include <stdbool.h>
#include <string.h>

/* A mip repeats itself this far past its last row and column, so a kernel can load a block of neighbouring
 * texels without minding the edge. */
enum { MIP_SPARE_ROWS = 7, MIP_SPARE_COLUMNS = 3 };

/* Rows of a column that are not clear. */
typedef struct TexelRun {
    uint16_t top, bottom;
} TexelRun;

typedef struct Mip {
    Color *texels; /* texel (x, y) is at x * stride + y */
    int width, height, stride;
    TexelRun *runs; /* of column x: from first_run[x] up to first_run[x + 1] */
    int *first_run;
} Mip;

typedef struct Bitmap {
    Mip *mips;           /* each half the size of the one before */
    int mip_count;       /* 0 if there is nothing to see */
    Vec2 corner, extent; /* the part of its frame that it covers, in 0..1 */
    bool opaque;
    struct Bitmap *glow; /* the share of the colour that shines by itself, to be added on; or NULL */
} Bitmap;

/* Where a frame lies in its files. */
typedef struct FrameSource {
    const Image *image;
    const Image *glow_mask; /* as large as the image, or NULL */
    int left, top, width, height;
    Color color_key; /* 0 for none */
    bool trim;       /* leave out clear margins; not for a picture that repeats */
} FrameSource;

/* Free it with bitmap_free. */
Bitmap bitmap_make(const FrameSource *source);
void bitmap_free(Bitmap *bitmap);

/* The memory that it holds. */
size_t bitmap_bytes(const Bitmap *bitmap);

/* The mip for a pixel that covers this many texels of the first. */
static inline const Mip *bitmap_mip(const Bitmap *bitmap, float texels_per_pixel)
{
    enum { MANTISSA_BITS = 23, EXPONENT_BIAS = 127 };
    int32_t bits;
    memcpy(&bits, &texels_per_pixel, sizeof bits);
    return &bitmap->mips[clamp_int((bits >> MANTISSA_BITS) - EXPONENT_BIAS, 0, bitmap->mip_count - 1)];
}

#endif
