/* The font's atlas, and the cache of glyphs drawn from it at the sizes in use. */
#ifndef GLOAMGATE_UI_GLYPHS_H
#define GLOAMGATE_UI_GLYPHS_H

#include "gloamgate/ui/font.h"

enum {
    ATLAS_FIRST_CODE = 32,
    ATLAS_COLUMNS = 16,
    ATLAS_ROWS = 14,
    ATLAS_CELLS = ATLAS_COLUMNS * ATLAS_ROWS,
    ATLAS_CELL_SIZE = 64,
    ATLAS_EM = 44,
    GLYPH_PHASES = 3, /* places within a pixel that a glyph can start at */
    GLYPH_EM_LIMIT = 1000,
    GLYPH_BUCKETS = 4096,
    GLYPH_POOL_SIZE = 8 << 20
};

/* Coverage comes as two planes, row by row: the letter's, then its halo's. */
typedef struct Glyph {
    uint32_t key;  /* 0 for an empty bucket */
    int left, top; /* from the pen, on the baseline */
    int width, height;
    const uint8_t *coverage;
} Glyph;

struct Font {
    uint8_t distances[ATLAS_CELLS][ATLAS_CELL_SIZE][ATLAS_CELL_SIZE];
    PixelBox ink[ATLAS_CELLS];
    float advances[ATLAS_CELLS]; /* atlas pixels */
    Glyph glyphs[GLYPH_BUCKETS];
    int glyph_count;
    size_t pool_used;
    uint8_t pool[GLYPH_POOL_SIZE];
};

/* Valid until the next call. */
const Glyph *font_glyph(Font *font, int cell, float em_pixels, int phase);

#endif
