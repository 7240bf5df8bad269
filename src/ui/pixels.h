/* Premultiplied blending of pixels and rows. */
#ifndef GLOAMGATE_UI_PIXELS_H
#define GLOAMGATE_UI_PIXELS_H

#include "gloamgate/base/image.h"

/* All four channels times `amount`, which runs from 0 to 255. */
static inline Color pixel_scaled(Color color, unsigned amount)
{
    const unsigned factor = amount + (amount >> 7);
    return (((color & 0x00FF00FFU) * factor >> 8) & 0x00FF00FFU) |
           (((color >> 8) & 0x00FF00FFU) * factor & 0xFF00FF00U);
}

/* Rounding the share of `under` up keeps an opaque pixel opaque. */
static inline Color pixel_over(Color over, Color under)
{
    const unsigned factor = 256 - (over >> 24);
    return over + ((((under & 0x00FF00FFU) * factor >> 8) & 0x00FF00FFU) |
                   (((under >> 8) & 0x00FF00FFU) * factor & 0xFF00FF00U));
}

static inline Color pixel_premultiplied(Color color)
{
    return (pixel_scaled(color, color >> 24) & 0x00FFFFFFU) | (color & 0xFF000000U);
}

/* pixel_over for a row, of one colour or of many. */
void pixels_tint(Color *under, int count, Color ink);
void pixels_over(Color *under, const Color *over, int count);

/* Lays `ink` over each pixel by its coverage. */
void pixels_stencil(Color *under, const uint8_t *coverage, Color ink, int count);

#endif
