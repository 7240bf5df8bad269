/* Draws one column of the sky. */
#include "span_drawing.h"

/* A sky picture goes once round. Its rows are even steps of angle, from this far up to this far down. */
#define SKY_TOP_DEGREES 67.5F
#define SKY_BOTTOM_DEGREES (-22.5F)
enum { SKY_PIECE = 128 }; /* rows over which that is taken to be a straight line */

/* An arc tangent in degrees, to about one, which is as true as a painted sky needs. */
static float elevation_of(float slope)
{
    return 8 * slope / (3 + sqrtf(25 + 25.94F * slope * slope)) / RADIANS_PER_DEGREE;
}

static float sky_v(const FrameContext *context, const ColumnSpan *sky, int row)
{
    const float elevation = elevation_of((context->horizon - (float)row - 0.5F) * sky->v_per_pixel);
    return clamp_float((SKY_TOP_DEGREES - elevation) / (SKY_TOP_DEGREES - SKY_BOTTOM_DEGREES), 0, BITMAP_END);
}

void sky_span_draw(const Strip *strip, const ColumnSpan *sky, Color *column)
{
    const FrameContext *context = strip->context;

    const float texels_per_radian = (float)sky->bitmap->mips[0].width / (360 * RADIANS_PER_DEGREE);
    Sampler sampler = {.mip = bitmap_mip(sky->bitmap, texels_per_radian / context->focal),
                       .u = sampler_coordinate(sky->u)};
    Color *texels = image_row(&strip->lines, LINE_TEXELS);

    /* The pieces end on the same rows in every column, so that the picture does not tear between them. */
    int start = sky->rows.top / SKY_PIECE * SKY_PIECE;
    for (float v = sky_v(context, sky, start); start < sky->rows.bottom; start += SKY_PIECE) {
        const float next_v = sky_v(context, sky, start + SKY_PIECE);
        const int top = max_int(start, sky->rows.top);
        sampler.dv = sampler_coordinate(max_float(next_v - v, 0) / SKY_PIECE);
        sampler.v = sampler_coordinate(v) + (uint32_t)(top - start) * sampler.dv;
        context->kernels->fetch(texels + top - sky->rows.top,
                                min_int(start + SKY_PIECE, sky->rows.bottom) - top, &sampler);
        v = next_v;
    }
    const LightRgb tint = strip->portal_views.items[sky->portal_view].tint;
    const int count = sky->rows.bottom - sky->rows.top;
    if (rgb_to_color(tint) == rgb_to_color(RGB_WHITE)) {
        memcpy(column + sky->rows.top, texels, (size_t)count * sizeof *texels);
    } else {
        const Knot knots[] = {{tint, 0}, {tint, count}};
        context->kernels->light(column + sky->rows.top, texels, knots, COUNT_OF(knots), 0);
    }
}
