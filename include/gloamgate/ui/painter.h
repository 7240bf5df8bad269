/* Smooth shapes, drawn into an image that the caller owns. Places and sizes are in units of `scale` pixels,
 * so one layout serves every window. Colours are given with straight alpha. The image is left premultiplied,
 * so it can be a finished frame or a clear layer that is laid over one later. */
#ifndef GLOAMGATE_UI_PAINTER_H
#define GLOAMGATE_UI_PAINTER_H

#include "gloamgate/base/image_tiles.h"
#include "gloamgate/base/vec.h"

#include <stdbool.h>

typedef struct Rect {
    float x, y, width, height;
} Rect;

typedef struct Painter {
    Image *image;
    float scale;         /* pixels in a unit */
    float width, height; /* of the image, in units */
    float opacity;       /* multiplies every alpha */
    PixelBox clip;
    ImageTiles touched;
} Painter;

Painter painter_make(Image *image, float scale);

/* Changes the unit, for what is drawn from now on. */
void painter_set_scale(Painter *painter, float scale);

/* Narrows the clip and returns the old one, which the caller puts back. */
PixelBox painter_clip(Painter *painter, Rect rect);

/* These three snap to whole pixels, and never come out thinner than one. */
void paint_rect(Painter *painter, Rect rect, Color color);
void paint_outline(Painter *painter, Rect rect, float thickness, Color color);
void paint_fade(Painter *painter, Rect rect, Color from, Color to, bool downwards);

/* With round ends. */
void paint_line(Painter *painter, Vec2 from, Vec2 to, float thickness, Color color);
void paint_dashes(Painter *painter, Vec2 from, Vec2 to, float thickness, float dash, Color color);
void paint_disc(Painter *painter, Vec2 centre, float radius, Color color);
void paint_ring(Painter *painter, Vec2 centre, float radius, float thickness, Color color);
void paint_rounded(Painter *painter, Rect rect, float radius, Color color);
void paint_diamond(Painter *painter, Vec2 centre, float radius, Color color);

/* Part of a ring that thins to a point at each end, `spread` degrees to either side of `angle`. */
void paint_crescent(Painter *painter, Vec2 centre, float radius, float thickness, float angle, float spread,
                    Color color);

/* Convex, wound either way. */
enum { POLYGON_CORNER_LIMIT = 8 };
void paint_polygon(Painter *painter, const Vec2 *corners, int count, Color color);

/* The same with hard edges, so that neighbours meet without a seam. It is far quicker. */
void paint_tile(Painter *painter, const Vec2 *corners, int count, Color color);

/* An arrowhead that reaches `size` from `centre` along the unit vector `direction`. */
void paint_pointer(Painter *painter, Vec2 centre, Vec2 direction, float size, Color color);

Color color_mix(Color from, Color to, float t);

/* Multiplies the alpha. */
Color color_faded(Color color, float opacity);

static inline Rect rect_inset(Rect rect, float x, float y)
{
    return (Rect){rect.x + x, rect.y + y, rect.width - 2 * x, rect.height - 2 * y};
}

static inline Rect rect_around(Vec2 centre, float width, float height)
{
    return (Rect){centre.x - width / 2, centre.y - height / 2, width, height};
}

static inline Vec2 rect_centre(Rect rect)
{
    return (Vec2){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

static inline bool rect_contains(Rect rect, Vec2 point)
{
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

static inline Rect painter_bounds(const Painter *painter)
{
    return (Rect){0, 0, painter->width, painter->height};
}

#endif
