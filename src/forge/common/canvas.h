/* A picture being made, in floats. The caller frees what canvas_make returns with canvas_free. */
#ifndef FORGE_CANVAS_H
#define FORGE_CANVAS_H

#include "common/forge.h"

/* Display (sRGB) values in 0..1, not premultiplied. */
typedef struct Rgb {
    float r, g, b;
} Rgb;

typedef struct Paint {
    Rgb color;
    float alpha;
    float glow; /* 0 is lit by the room, 1 shines by itself */
} Paint;

typedef struct Canvas {
    int width, height;
    Paint *pixels; /* row by row */
} Canvas;

/* Starts clear. Ends the program if memory runs out. */
Canvas canvas_make(int width, int height);
void canvas_free(Canvas *canvas);

static inline Paint *canvas_at(const Canvas *canvas, int x, int y)
{
    return &canvas->pixels[y * canvas->width + x];
}

/* Writes NAME.png and, if anything glows, the grey mask NAME_glow.png. A `relative_path` that ends in ".jpg"
 * gets the colours alone, as a JPEG, which suits what is large, opaque and smooth. */
bool canvas_save(const Canvas *canvas, const Forge *forge, const char *relative_path);

static inline Rgb rgb_hex(unsigned hex)
{
    return (Rgb){(float)(hex >> 16 & 255) / 255, (float)(hex >> 8 & 255) / 255, (float)(hex & 255) / 255};
}

static inline Rgb rgb_scale(Rgb a, float by)
{
    return (Rgb){a.r * by, a.g * by, a.b * by};
}

static inline Rgb rgb_add(Rgb a, Rgb b)
{
    return (Rgb){a.r + b.r, a.g + b.g, a.b + b.b};
}

static inline float rgb_luma(Rgb a)
{
    return 0.3F * a.r + 0.55F * a.g + 0.15F * a.b;
}

static inline Rgb rgb_mix(Rgb a, Rgb b, float t)
{
    return rgb_add(rgb_scale(a, 1 - t), rgb_scale(b, t));
}

/* Keeps the brightness and this share of the colour. */
static inline Rgb rgb_faded(Rgb a, float share)
{
    const float grey = rgb_luma(a);
    return rgb_mix((Rgb){grey, grey, grey}, a, share);
}

#endif
