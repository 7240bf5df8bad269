/* Inks a letter's skeleton with the nib, spaces it, and measures the distance to its outline. The caller
 * frees a InkedGlyph with glyph_free. */
#ifndef FORGE_INTERFACE_GLYPH_H
#define FORGE_INTERFACE_GLYPH_H

#include "common/canvas.h"

/* In atlas pixels, from the top left of the letter's cell. */
enum { GLYPH_CELL = 64, GLYPH_PEN_X = 10, GLYPH_BASELINE = 46 };

typedef struct InkedGlyph {
    Canvas field; /* alpha holds the distance inside the outline, in atlas pixels; negative outside */
    float advance;
} InkedGlyph;

/* The field is `zoom` times GLYPH_CELL pixels square. */
InkedGlyph glyph_make(int code, int zoom);
void glyph_free(InkedGlyph *glyph);

#endif
