#include "props/emphasis.h"

#include "props/picture.h"

static const float subdued_color = 0.75F;
static const float subdued_highlight = 0.74F; /* what white becomes; the darks stay as they are */
static const float solid_alpha = 0.6F;        /* halos are fainter, and get no outline */
static const float keyline_end = 0.006F;      /* cells from the body */
static const float line_end = 0.017F;
static const float pickup_glow = 0.3F;

void emphasis_subdue(Canvas *canvas)
{
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        Paint *paint = &canvas->pixels[i];
        const float gain = mix(1, subdued_highlight, rgb_luma(paint->color));
        paint->color =
            rgb_mix(rgb_scale(rgb_faded(paint->color, subdued_color), gain), paint->color, paint->glow);
    }
}

/* In pixels. A partly covered pixel counts as that much farther off, which keeps the line smooth. */
static float distance_to_body(const Canvas *canvas, int x, int y, int reach)
{
    float nearest = (float)reach;
    for (int v = y - reach; v <= y + reach; v++) {
        for (int u = x - reach; u <= x + reach; u++) {
            const bool inside = u >= 0 && v >= 0 && u < canvas->width && v < canvas->height;
            const float alpha = inside ? canvas_at(canvas, u, v)->alpha : 0;
            if (alpha >= solid_alpha) {
                nearest = lesser(nearest, hypotf((float)(u - x), (float)(v - y)) + 0.5F - alpha);
            }
        }
    }
    return nearest;
}

void emphasis_outline(Canvas *canvas, int columns, float pixels_per_cell)
{
    const int reach = (int)(line_end * pixels_per_cell) + 2;
    Canvas outlined = canvas_make(canvas->width, canvas->height);
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            Paint paint = *canvas_at(canvas, x, y);
            if (x < columns) {
                const float distance = distance_to_body(canvas, x, y, reach) - 0.5F;
                const Paint line = {rgb_hex(0xc8f4ff), saturate(line_end * pixels_per_cell - distance), 1};
                const Paint keyline = {rgb_hex(0x06080f), saturate(keyline_end * pixels_per_cell - distance),
                                       0};
                paint.glow = greater(paint.glow, pickup_glow);
                paint = picture_over(paint, picture_over(keyline, line));
            }
            *canvas_at(&outlined, x, y) = paint;
        }
    }
    canvas_free(canvas);
    *canvas = outlined;
}
