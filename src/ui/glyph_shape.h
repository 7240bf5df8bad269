/* A letter at no particular size: a signed-distance field, as the atlas holds them. Lengths are in atlas
 * pixels, with y down. */
#ifndef GLOAMGATE_UI_GLYPH_SHAPE_H
#define GLOAMGATE_UI_GLYPH_SHAPE_H

#include "gloamgate/base/image_tiles.h"

enum { ATLAS_EM = 44, EDGE_LEVEL = 128, LEVELS_PER_PIXEL = 16 };

#define CAPITAL_HEIGHT 30.36F
#define SMALL_LETTER_HEIGHT 22.7F

/* The edges of the letter are measured from the pen, on the baseline. */
typedef struct GlyphMetrics {
    float advance;
    float left, top, right, bottom;
} GlyphMetrics;

typedef struct GlyphShape {
    const uint8_t *levels; /* a square, row by row; above EDGE_LEVEL is inside the letter */
    int size;
    int pen_x, baseline_y;
} GlyphShape;

/* Round the pixels that are above `level`; all zero if there are none. */
PixelBox glyph_shape_box(const GlyphShape *shape, int level);

/* A letter is traced from a picture this many times finer than its field. It is odd, so that the centre of
 * each pixel of the field is the centre of one in the picture. */
enum { TRACE_FINENESS = 3, TRACED_SIZE = 96, TRACE_PICTURE_SIZE = TRACED_SIZE * TRACE_FINENESS };

/* Makes the field of a picture of coverage, with the letter's edge moved out by `thickening`. */
void glyph_shape_trace(const uint8_t *coverage, float thickening, uint8_t *levels);

#endif
