/* Lights and blends one column of a billboard. */
#include "span_drawing.h"

/* A billboard with a least light takes the fog of this share of its depth. */
#define THIN_FOG_SHARE 0.4F

/* And it keeps its colours: so much of its light is the least light, however bright the room. */
#define EVEN_LIGHT_SHARE 0.75F

typedef void ColumnBlender(const Strip *strip, const ColumnSpan *span, const Bitmap *bitmap, Color *column,
                           LightRgb light, Blend blend, Color fog);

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

/* Widens `texels` to take in all of a column that is not clear. */
static Rows with_column(Rows texels, const Mip *mip, int x)
{
    if (mip->first_run[x] == mip->first_run[x + 1]) {
        return texels;
    }
    return (Rows){min_int(texels.top, mip->runs[mip->first_run[x]].top),
                  max_int(texels.bottom, mip->runs[mip->first_run[x + 1] - 1].bottom)};
}

/* The same for a picture whose texels are larger than pixels: each pixel is mixed from the four round it. */
static void blend_magnified(const Strip *strip, const ColumnSpan *span, const Bitmap *bitmap, Color *column,
                            LightRgb light, Blend blend, Color fog)
{
    const Mip *mip = bitmap->mips;
    const float u = (span->u - bitmap->corner.x) / bitmap->extent.x;
    if (!(u >= 0 && u < 1)) {
        return;
    }
    const float x = max_float(u * (float)mip->width - 0.5F, 0);
    const int left = (int)x;
    const int right = min_int(left + 1, mip->width - 1);
    const Rows texels = with_column(with_column((Rows){mip->height, 0}, mip, left), mip, right);

    /* Texels are counted from the middle of the first. Half of one at either end has nothing to mix with. */
    const float step = span->v_per_pixel * (float)mip->height / bitmap->extent.y;
    const float top =
        strip->context->horizon + (bitmap->corner.y - span->v) / span->v_per_pixel + 0.5F / step;
    const int first = row_from(top + (float)max_int(texels.top - 1, 0) / step, span->rows);
    const int count =
        row_from(top + (float)min_int(texels.bottom, mip->height - 1) / step, span->rows) - first;
    if (count <= 0) {
        return;
    }
    const float y = clamp_float(((float)first + 0.5F - top) * step, 0, (float)mip->height - 1);
    const Magnifier magnifier = {mip->texels + left * mip->stride, mip->texels + right * mip->stride,
                                 (int)((x - (float)left) * 256), (uint32_t)(y * 0x1p16F),
                                 (uint32_t)(step * 0x1p16F)};
    strip->context->kernels->magnify(image_row(&strip->lines, LINE_TEXELS), count, &magnifier);
    strip_blend_texels(strip, column + first, count, light, blend, fog);
}

/* A body that the eye passes through, such as a falling monster, fades before a few texels fill the picture.
 */
static float nearness_fade(const Billboard *billboard, float depth)
{
    const float gone = 0.2F;
    const float whole = 0.42F;
    return billboard->thickness > 0 ? clamp_float((depth - gone) / (whole - gone), 0, 1) : 1;
}

BillboardLight billboard_span_light(const Strip *strip, const ColumnSpan *span)
{
    const LightRgb flush = {0.2F, 0.45F, 1.0F, 0};
    const FrameContext *context = strip->context;
    const Billboard *billboard = span->billboard;
    const PortalView *portal_view = &strip->portal_views.items[span->portal_view];
    /* The thinner fog still closes where rays stop, so that nothing pops into view. */
    const float fog_share =
        billboard->least_light > 0 ? lerp(THIN_FOG_SHARE, 1, span->depth / context->far) : 1;
    const FogBlend fog_blend = fog_at(context, portal_view, span->depth * fog_share);
    const LightRgb glow = fog_for_glow(fog_blend);
    LightRgb lit = billboard->bright ? glow : fog_blend.transmitted;
    if (context->lightmap && !billboard->bright) {
        const LightRgb room = span_air_light(context, span, portal_view->eye.z);
        const LightRgb air =
            rgb_mix(rgb_at_least(room, billboard->least_light), RGB_WHITE * billboard->least_light,
                    EVEN_LIGHT_SHARE * min_float(billboard->least_light, 1));
        lit *= air * (context->brightness * (1 - billboard->darkness)) + flush * billboard->flush;
    }
    lit[CHANNEL_ALPHA] = 1;
    const float opacity = billboard->opacity * nearness_fade(billboard, span->depth);
    return (BillboardLight){lit * opacity, glow * opacity, rgb_to_color(fog_blend.fog)};
}

void billboard_span_draw(const Strip *strip, const ColumnSpan *span, Color *column)
{
    const Billboard *billboard = span->billboard;
    const BillboardLight light = billboard_span_light(strip, span);
    const float texels_per_pixel =
        span->v_per_pixel * (float)span->bitmap->mips[0].height / span->bitmap->extent.y;
    ColumnBlender *blend =
        strip->context->lightmap && texels_per_pixel <= MAGNIFY_STEP_LIMIT && billboard->smooth
            ? blend_magnified
            : blend_runs;
    blend(strip, span, span->bitmap, column, light.lit, billboard->blend, light.fog);
    if (span->bitmap->glow && !billboard->doused && billboard->blend != BLEND_INVERT) {
        blend(strip, span, span->bitmap->glow, column, light.glow, BLEND_ADD, 0);
    }
}
