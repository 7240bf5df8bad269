/* The font's atlas, and the cache of glyphs drawn from it and from the fallback font at the sizes in use. */
#ifndef GLOAMGATE_UI_GLYPHS_H
#define GLOAMGATE_UI_GLYPHS_H

#include "gloamgate/ui/font.h"
#include "glyph_shape.h"

enum {
    ATLAS_FIRST_CODE = 32,
    ATLAS_COLUMNS = 16,
    ATLAS_ROWS = 14,
    ATLAS_CELLS = ATLAS_COLUMNS * ATLAS_ROWS,
    ATLAS_CELL_SIZE = 64,
    ATLAS_END_CODE = ATLAS_FIRST_CODE + ATLAS_CELLS,
    GLYPH_PHASES = 3,     /* places within a pixel that a glyph can start at */
    GLYPH_EM_LIMIT = 900, /* pixels; at this size the largest shape just fits in the pool */
    GLYPH_BUCKETS = 4096,
    GLYPH_POOL_SIZE = 8 << 20
};

/* Below ATLAS_END_CODE, a place in the atlas; from there on, a character of the fallback font. */
typedef uint32_t GlyphId;

/* Coverage comes as two planes, row by row: the letter's, then its halo's. */
typedef struct Glyph {
    uint64_t key;  /* 0 for an empty bucket */
    int left, top; /* from the pen, on the baseline */
    int width, height;
    const uint8_t *coverage;
} Glyph;

struct Font {
    uint8_t levels[ATLAS_CELLS][ATLAS_CELL_SIZE * ATLAS_CELL_SIZE];
    float advances[ATLAS_CELLS]; /* atlas pixels */
    PixelBox bodies[ATLAS_CELLS];
    FallbackFont *fallback;
    Glyph glyphs[GLYPH_BUCKETS];
    int glyph_count;
    size_t pool_used;
    uint8_t pool[GLYPH_POOL_SIZE];
};

GlyphMetrics font_metrics(const Font *font, GlyphId id);

/* Valid until the next call. */
const Glyph *font_glyph(Font *font, GlyphId id, float em_pixels, int phase);

#endif
