/* Lights and blends one column of a billboard. */
#include "span_drawing.h"

/* Blends the runs of one column of a trimmed picture, so that its clear parts cost nothing. */
static void blend_runs(const Strip *strip, const ColumnSpan *span, const Bitmap *bitmap, Color *column,
                       LightRgb light, Blend blend, Color fog)
{
    const FrameContext *context = strip->context;
    const float u = (span->u - bitmap->corner.x) / bitmap->extent.x;
    if (!(u >= 0 && u < 1)) {
        return;
    }
    const Mip *mip = span_mip(span, bitmap);
    const float height = bitmap->extent.y / span->v_per_pixel;
    const float top = context->horizon + (bitmap->corner.y - span->v) / span->v_per_pixel;
    const float texel_height = height / (float)mip->height;
    Sampler sampler = {.mip = mip, .u = sampler_coordinate(u)};
    const int x = sampler_texel(sampler.u, mip->width);
    for (int i = mip->first_run[x]; i < mip->first_run[x + 1]; i++) {
        const int first = row_from(top + (float)mip->runs[i].top * texel_height, span->rows);
        const int count = row_from(top + (float)mip->runs[i].bottom * texel_height, span->rows) - first;
        if (count <= 0) {
            continue;
        }
        /* Rounding must not carry either end round to the other side of the picture. */
        const float v = clamp_float(((float)first + 0.5F - top) / height, 0, BITMAP_END);
        sampler.v = sampler_coordinate(v);
        sampler.dv =
            count > 1 ? sampler_coordinate(min_float(1 / height, (BITMAP_END - v) / (float)(count - 1))) : 0;
        context->kernels->fetch(image_row(&strip->lines, LINE_TEXELS), count, &sampler);
        strip_blend_texels(strip, column + first, count, light, blend, fog);
    }
}

/* A body that the eye passes through, such as a falling monster, fades before a few texels fill the picture.
 */
static float nearness_fade(const Billboard *billboard, float depth)
{
    const float gone = 0.2F;
    const float whole = 0.42F;
    return billboard->thickness > 0 ? clamp_float((depth - gone) / (whole - gone), 0, 1) : 1;
}

void billboard_span_draw(const Strip *strip, const ColumnSpan *span, Color *column)
{
    const LightRgb flush = {0.7F, 1.0F, 1.6F, 0};
    const FrameContext *context = strip->context;
    const Billboard *billboard = span->billboard;
    const PortalView *portal_view = &strip->portal_views.items[span->portal_view];
    const FogBlend fog_blend = fog_at(context, portal_view, span->depth);
    LightRgb light = billboard->bright ? fog_for_glow(fog_blend) : fog_blend.transmitted;
    if (context->lightmap && !billboard->bright) {
        light *= span_air_light(context, span, portal_view->eye.z) * context->brightness +
                 flush * billboard->flush;
    }
    light[CHANNEL_ALPHA] = 1;
    const float opacity = billboard->opacity * nearness_fade(billboard, span->depth);
    blend_runs(strip, span, span->bitmap, column, light * opacity, billboard->blend,
               rgb_to_color(fog_blend.fog));
    if (span->bitmap->glow && !billboard->doused && billboard->blend != BLEND_INVERT) {
        blend_runs(strip, span, span->bitmap->glow, column, fog_for_glow(fog_blend) * opacity, BLEND_ADD, 0);
    }
}
