/* What shapes, text and pictures share: finding the pixels to draw on. */
#ifndef GLOAMGATE_UI_PAINTER_INTERNAL_H
#define GLOAMGATE_UI_PAINTER_INTERNAL_H

#include "gloamgate/ui/painter.h"
#include "pixels.h"

/* The premultiplied colour that `color` paints with at the painter's opacity. */
static inline Color painter_ink(const Painter *painter, Color color)
{
    return pixel_premultiplied(color_faded(color, painter->opacity));
}

/* The nearest pixel edge, kept to a range in which sums cannot overflow. */
int painter_pixel(const Painter *painter, float units);
PixelBox painter_snap(const Painter *painter, Rect rect);

/* The part of `box` inside the clip, which is marked as touched. If there is none, it has no rows. */
PixelBox painter_touch(Painter *painter, PixelBox box);

#endif
