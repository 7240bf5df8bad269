#include "textures/quiet.h"

/* The share of each that is kept. Edges keep more than areas where the carving is the texture's charm: they
 * are sharp from near, and gone in the smaller mipmaps, where monsters are hard to make out. */
static const struct {
    float areas, edges, color, brightness;
} grades[QUIET_COUNT] = {
    [QUIET_PLAIN] = {0.78F, 0.84F, 0.88F, 0.96F},
    [QUIET_FLOOR] = {0.68F, 0.62F, 0.85F, 0.93F},
    [QUIET_ORNATE] = {0.64F, 0.76F, 0.82F, 0.93F},
    [QUIET_PATTERN] = {0.5F, 0.58F, 0.76F, 0.87F},
};

/* The mean of the lit texels in a box, which wraps as the texture does. */
static Rgb mean_within(const Canvas *canvas, int left, int top, int width, int height)
{
    Rgb sum = {0};
    float weight = 1e-6F;
    for (int y = top + canvas->height; y < top + canvas->height + height; y++) {
        for (int x = left + canvas->width; x < left + canvas->width + width; x++) {
            const Paint *paint = canvas_at(canvas, x % canvas->width, y % canvas->height);
            const float lit = paint->alpha * (1 - paint->glow);
            sum = rgb_add(sum, rgb_scale(paint->color, lit));
            weight += lit;
        }
    }
    return rgb_scale(sum, 1 / weight);
}

void quiet_apply(Canvas *canvas, Quiet quiet)
{
    enum { EDGE_REACH = 2, EDGE_BOX = 2 * EDGE_REACH + 1 };
    if (quiet == QUIET_NOT) {
        return;
    }
    const Rgb mean = mean_within(canvas, 0, 0, canvas->width, canvas->height);
    Canvas quieted = canvas_make(canvas->width, canvas->height);
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            Paint paint = *canvas_at(canvas, x, y);
            const Rgb area = mean_within(canvas, x - EDGE_REACH, y - EDGE_REACH, EDGE_BOX, EDGE_BOX);
            const Rgb edge = rgb_add(paint.color, rgb_scale(area, -1));
            const Rgb flatter =
                rgb_add(rgb_mix(mean, area, grades[quiet].areas), rgb_scale(edge, grades[quiet].edges));
            /* Hues are flattened only half as far, or they would all turn to one mud. */
            const float lift = 0.03F; /* keeps the ratio finite in black */
            const Rgb base = rgb_mix(flatter, paint.color, 0.5F);
            const float gain =
                grades[quiet].brightness * (rgb_luma(flatter) + lift) / (rgb_luma(base) + lift);
            paint.color =
                rgb_mix(rgb_scale(rgb_faded(base, grades[quiet].color), gain), paint.color, paint.glow);
            *canvas_at(&quieted, x, y) = paint;
        }
    }
    canvas_free(canvas);
    *canvas = quieted;
}
