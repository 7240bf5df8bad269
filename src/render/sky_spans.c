/* Draws one column of the sky, with its clouds and lightning. An unlit picture has neither. */
#include "span_drawing.h"

/* A sky picture goes once round. Its rows are even steps of angle, from this far up to this far down. */
#define PANORAMA ((Elevations){67.5F, -22.5F})
enum { SKY_PIECE = 128 }; /* rows over which that is taken to be a straight line */

#define BOLT ((Elevations){48, 0})
#define BOLT_DEGREES_WIDE 24.0F

/* The light that a full flash adds to the sky beside the bolt. */
#define SKY_FLASH ((LightRgb){1.5F, 1.9F, 1.2F, 0})

/* An arc tangent in degrees, to about one, which is as true as a painted sky needs. */
static float elevation_of(float slope)
{
    return 8 * slope / (3 + sqrtf(25 + 25.94F * slope * slope)) / RADIANS_PER_DEGREE;
}

/* The elevations between which a picture's rows are spread, in degrees. */
typedef struct Elevations {
    float top, bottom;
} Elevations;

static float sky_v(const FrameContext *context, const ColumnSpan *sky, Elevations range, int row)
{
    const float elevation = elevation_of((context->horizon - (float)row - 0.5F) * sky->v_per_pixel);
    return clamp_float((range.top - elevation) / (range.top - range.bottom), 0, BITMAP_END);
}

static const Mip *sky_mip(const FrameContext *context, const Bitmap *bitmap, float degrees_wide)
{
    return bitmap_mip(bitmap,
                      (float)bitmap->mips[0].width / (degrees_wide * RADIANS_PER_DEGREE) / context->focal);
}

/* Fetches one column of a picture into LINE_TEXELS, for all the span's rows. */
static void fetch_column(const Strip *strip, const ColumnSpan *sky, const Mip *mip, float u, Elevations range)
{
    const FrameContext *context = strip->context;
    Sampler sampler = {.mip = mip, .u = sampler_coordinate(u)};
    Color *texels = image_row(&strip->lines, LINE_TEXELS);

    /* The pieces end on the same rows in every column, so that the picture does not tear between them. */
    int start = sky->rows.top / SKY_PIECE * SKY_PIECE;
    for (float v = sky_v(context, sky, range, start); start < sky->rows.bottom; start += SKY_PIECE) {
        const float next_v = sky_v(context, sky, range, start + SKY_PIECE);
        const int top = max_int(start, sky->rows.top);
        sampler.dv = sampler_coordinate(max_float(next_v - v, 0) / SKY_PIECE);
        sampler.v = sampler_coordinate(v) + (uint32_t)(top - start) * sampler.dv;
        context->kernels->fetch(texels + top - sky->rows.top,
                                min_int(start + SKY_PIECE, sky->rows.bottom) - top, &sampler);
        v = next_v;
    }
}

static void blend_clouds(const Strip *strip, const ColumnSpan *sky, const Surface *clouds, float turns,
                         Color *out)
{
    const FrameContext *context = strip->context;
    fetch_column(strip, sky, sky_mip(context, clouds->bitmap, 360), turns + clouds->offset.x, PANORAMA);
    context->kernels->blend(out, image_row(&strip->lines, LINE_TEXELS), sky->rows.bottom - sky->rows.top,
                            BLEND_ALPHA, 0);
}

/* `aside` is in degrees from the bolt. */
static void blend_bolt(const Strip *strip, const ColumnSpan *sky, const SpriteSheet *bolts, float aside,
                       Color *out)
{
    const Lightning *lightning = &strip->context->scene->lightning;
    const Bitmap *bolt = &bolts->frames[lightning->variant % bolts->frame_count];
    if (fabsf(aside) < BOLT_DEGREES_WIDE / 2) {
        fetch_column(strip, sky, sky_mip(strip->context, bolt, BOLT_DEGREES_WIDE),
                     0.5F + aside / BOLT_DEGREES_WIDE, BOLT);
        strip_blend_texels(strip, out, sky->rows.bottom - sky->rows.top, RGB_WHITE * lightning->bolt,
                           BLEND_ADD, 0);
    }
}

void sky_span_draw(const Strip *strip, const ColumnSpan *sky, Color *column)
{
    const FrameContext *context = strip->context;
    const Scene *scene = context->scene;
    const TextureKind *kind = &scene->map->catalogue.textures.items[sky->sky];
    const float turns = sky->u - scene->surfaces[sky->sky].offset.x;
    const int count = sky->rows.bottom - sky->rows.top;
    Color *texels = image_row(&strip->lines, LINE_TEXELS);
    Color *out = column + sky->rows.top;
    fetch_column(strip, sky, sky_mip(context, sky->bitmap, 360), sky->u, PANORAMA);
    memcpy(out, texels, (size_t)count * sizeof *texels);
    if (context->lightmap && kind->clouds) {
        blend_clouds(strip, sky, &scene->surfaces[kind->clouds], turns, out);
    }
    LightRgb light = strip->portal_views.items[sky->portal_view].tint;
    bool is_plain = rgb_to_color(light) == rgb_to_color(RGB_WHITE);
    if (context->lightmap && kind->lightning && scene->lightning.bolt > 0) {
        const float aside = angle_between(scene->lightning.angle, 360 * turns);
        const float nearness = 1 - fabsf(aside) / 180;
        blend_bolt(strip, sky, scene->surfaces[kind->lightning].sheet, aside, out);
        light *= RGB_WHITE + SKY_FLASH * (scene->lightning.flash * nearness * nearness);
        is_plain = false;
    }
    if (!is_plain) {
        const Knot knots[] = {{light, 0}, {light, count}};
        memcpy(texels, out, (size_t)count * sizeof *texels);
        context->kernels->light(out, texels, knots, COUNT_OF(knots), 0);
    }
}
