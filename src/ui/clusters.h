/* From text to glyphs: which font has each character, and where its accents go. */
#ifndef GLOAMGATE_UI_CLUSTERS_H
#define GLOAMGATE_UI_CLUSTERS_H

#include "glyphs.h"

enum { CLUSTER_GLYPH_LIMIT = 4 };

typedef struct PlacedGlyph {
    GlyphId id;
    Vec2 offset; /* from the pen, in ems */
} PlacedGlyph;

/* A character and the combining accents that follow it; those past the limit are left off. */
typedef struct Cluster {
    PlacedGlyph glyphs[CLUSTER_GLYPH_LIMIT];
    int count;     /* 0 for an invisible character */
    float advance; /* ems */
} Cluster;

/* Moves the cursor past it. The cursor must not be at the end of the text. */
Cluster cluster_next(const Font *font, const char **cursor, bool capitals);

#endif
