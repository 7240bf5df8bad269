/* The letters of a fallback font, brought to the size and weight of our own. */
#ifndef GLOAMGATE_UI_FALLBACK_GLYPHS_H
#define GLOAMGATE_UI_FALLBACK_GLYPHS_H

#include "gloamgate/ui/fallback_font.h"
#include "glyph_shape.h"

bool fallback_font_has(FallbackFont *font, uint32_t code);

/* These are only for a character that the font has. The shape is valid until the next call. */
GlyphMetrics fallback_font_metrics(FallbackFont *font, uint32_t code);
GlyphShape fallback_font_shape(FallbackFont *font, uint32_t code);

#endif
