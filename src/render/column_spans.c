#include "ambient.h"
#include "strip.h"

/* Rows of a face's light that would be closer than this on screen are skipped. */
enum { CLOSEST_KNOTS = 32 };

/* A sky picture goes once round. Its rows are even steps of angle, from this far up to this far down. */
#define SKY_TOP_DEGREES 67.5F
#define SKY_BOTTOM_DEGREES (-22.5F)
enum { SKY_PIECE = 128 }; /* rows over which that is taken to be a straight line */

/* A wall seen at a slant is squeezed only sideways, so only this share of that counts in choosing its mip. */
#define SQUEEZE_SHARE 0.6F

/* The last coordinate that is still inside a picture. */
#define BITMAP_END 0.99998F

static float v_at(const FrameContext *context, const ColumnSpan *span, int row)
{
    return span->v + ((float)row + 0.5F - context->horizon) * span->v_per_pixel;
}

static const Mip *mip_for(const ColumnSpan *span, const Bitmap *bitmap)
{
    const float down = span->v_per_pixel * (float)bitmap->mips[0].height / bitmap->extent.y;
    const float across = span->u_per_pixel * (float)bitmap->mips[0].width / bitmap->extent.x;
    return bitmap_mip(bitmap, max_float(down, SQUEEZE_SHARE * across));
}

static LightRgb light_in_air(const FrameContext *context, const ColumnSpan *span, float z)
{
    const Probe probe = {.point = vec3_make(span->point, z)};
    return lightmap_level(context->lightmap, span->cell, grid_pos(&context->scene->grid, span->cell),
                          PATCH_AIR, &probe);
}

/* Knots for the rows of a span, counted from its first. They lie where the face's patch has its rows, so
 * the light stays put on the wall as the view moves. */
static int face_knots(Strip *strip, const ColumnSpan *span, const BakedCell *baked, LightRgb keep)
{
    const FrameContext *context = strip->context;
    const float eye_z = strip->portal_views.items[span->portal_view].eye.z;
    const Vec2 out = side_direction(span->face);
    const Vec2 centre = cell_pos_centre(grid_pos(&context->scene->grid, span->cell));
    const float across =
        clamp_float(vec2_dot(vec2_sub(span->point, centre), vec2_right(out)) + 0.5F, 0, 1) * PATCH_STEPS;
    const float cells_per_pixel = max_float(span->depth, NEAREST_DEPTH) / context->focal;
    const float steps_per_cell = (float)baked->face_steps / (baked->high - baked->low);
    const float pixels_per_step = 1 / (steps_per_cell * cells_per_pixel);
    const float top_z = eye_z - ((float)span->rows.top + 0.5F - context->horizon) * cells_per_pixel;
    const float top_step = (top_z - baked->low) * steps_per_cell;
    const int count = span->rows.bottom - span->rows.top;
    int skip = 1;
    while (skip < baked->face_steps && (float)skip * pixels_per_step < CLOSEST_KNOTS) {
        skip *= 2;
    }

    /* The dark creases at the top and bottom are one step wide. Sampled in full, they would spread over all
     * the rows that are skipped. */
    const float inset = min_float(1 - 1 / (float)skip, (float)baked->face_steps / 2);
    Knot *knot = strip->knots;
    int step = (int)clamp_float(top_step, 0, (float)baked->face_steps) & -skip;
    for (int at = 0;;) {
        const float z = top_z - (float)at * cells_per_pixel;
        const Vec2 place = {
            across, clamp_float((z - baked->low) * steps_per_cell, inset, (float)baked->face_steps - inset)};
        const Probe probe = {vec3_make(span->point, z), vec3_make(vec2_scale(out, -1), 0)};
        const LightRgb light = lightmap_baked(context->lightmap, baked, baked->face_patch[span->face], place,
                                              baked->face_steps) +
                               lightmap_dynamic(context->lightmap, span->cell, &probe);
        *knot++ = (Knot){light_softened(light) * keep, at};
        if (at == count) {
            return (int)(knot - strip->knots);
        }
        const int last = at;
        for (; at <= last; step -= skip) {
            at = step < 0 ? count
                          : (int)clamp_float((top_step - (float)step) * pixels_per_step, 0, (float)count);
        }
    }
}

static int surface_knots(Strip *strip, const ColumnSpan *span, LightRgb keep)
{
    const FrameContext *context = strip->context;
    if (context->lightmap) {
        const BakedCell *baked = context->lightmap->cells[span->cell];
        keep *= context->brightness * span->shade;
        if (span->face != SIDE_COUNT && baked->face_patch[span->face] != 0) {
            return face_knots(strip, span, baked, keep);
        }
        keep *= light_in_air(context, span, strip->portal_views.items[span->portal_view].eye.z);
    }
    strip->knots[0] = (Knot){keep, 0};
    strip->knots[1] = (Knot){keep, span->rows.bottom - span->rows.top};
    return 2;
}

static bool column_is_clear(const Mip *mip, uint32_t u)
{
    const int x = sampler_texel(u, mip->width);
    return mip->first_run[x] == mip->first_run[x + 1];
}

/* Fetches a repeating picture for all the upright's rows, unless it is to be blended and there is nothing
 * there. */
static bool fetch_repeating(const Strip *strip, const ColumnSpan *span, const Bitmap *bitmap, bool blended)
{
    const Sampler sampler = {mip_for(span, bitmap), sampler_coordinate(span->u),
                             sampler_coordinate(v_at(strip->context, span, span->rows.top)), 0,
                             sampler_coordinate(span->v_per_pixel)};
    if (blended && column_is_clear(sampler.mip, sampler.u)) {
        return false;
    }
    strip->context->kernels->fetch(image_row(&strip->lines, LINE_TEXELS), span->rows.bottom - span->rows.top,
                                   &sampler);
    return true;
}

/* A wall or a pane. */
static void draw_surface(Strip *strip, const ColumnSpan *span, Color *column)
{
    const Kernels *kernels = strip->context->kernels;
    const FogBlend fog_blend =
        fog_at(strip->context, &strip->portal_views.items[span->portal_view], span->depth);
    const Color *texels = image_row(&strip->lines, LINE_TEXELS);
    const int count = span->rows.bottom - span->rows.top;
    Color *out = column + span->rows.top;
    if (span->kind == SPAN_SOLID) {
        fetch_repeating(strip, span, span->bitmap, false);
        kernels->light(out, texels, strip->knots, surface_knots(strip, span, fog_blend.transmitted),
                       rgb_to_color(fog_blend.fog));
    } else if (fetch_repeating(strip, span, span->bitmap, true)) {
        Color *lit = image_row(&strip->lines, LINE_LIT);
        const int knot_count = surface_knots(strip, span, fog_blend.transmitted);
        for (int i = 0; i < knot_count; i++) {
            strip->knots[i].light[CHANNEL_ALPHA] = 1;
        }
        kernels->light(lit, texels, strip->knots, knot_count, 0);
        kernels->blend(out, lit, count, BLEND_ALPHA, rgb_to_color(fog_blend.fog));
    }
    if (span->bitmap->glow && fetch_repeating(strip, span, span->bitmap->glow, true)) {
        strip_blend_texels(strip, out, count, fog_for_glow(fog_blend), BLEND_ADD, 0);
    }
}

/* Blends the runs of one column of a trimmed picture, so that its clear parts cost nothing. */
static void blend_runs(const Strip *strip, const ColumnSpan *span, const Bitmap *bitmap, Color *column,
                       LightRgb light, Blend blend, Color fog)
{
    const FrameContext *context = strip->context;
    const float u = (span->u - bitmap->corner.x) / bitmap->extent.x;
    if (!(u >= 0 && u < 1)) {
        return;
    }
    const Mip *mip = mip_for(span, bitmap);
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

static void draw_billboard(const Strip *strip, const ColumnSpan *span, Color *column)
{
    const LightRgb flush = {0.7F, 1.0F, 1.6F, 0};
    const FrameContext *context = strip->context;
    const Billboard *billboard = span->billboard;
    const PortalView *portal_view = &strip->portal_views.items[span->portal_view];
    const FogBlend fog_blend = fog_at(context, portal_view, span->depth);
    LightRgb light = billboard->bright ? fog_for_glow(fog_blend) : fog_blend.transmitted;
    if (context->lightmap && !billboard->bright) {
        light *=
            light_in_air(context, span, portal_view->eye.z) * context->brightness + flush * billboard->flush;
    }
    light[CHANNEL_ALPHA] = 1;
    const float opacity = billboard->opacity * nearness_fade(billboard, span->depth);
    blend_runs(strip, span, span->bitmap, column, light * opacity, billboard->blend,
               rgb_to_color(fog_blend.fog));
    if (span->bitmap->glow && !billboard->doused && billboard->blend != BLEND_INVERT) {
        blend_runs(strip, span, span->bitmap->glow, column, fog_for_glow(fog_blend) * opacity, BLEND_ADD, 0);
    }
}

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

static void draw_sky(const Strip *strip, const ColumnSpan *sky, Color *column)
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

static void draw_span(Strip *strip, const ColumnSpan *span, Color *column)
{
    switch (span->kind) {
    case SPAN_SOLID:
    case SPAN_PANE:
        draw_surface(strip, span, column);
        break;
    case SPAN_BILLBOARD:
        draw_billboard(strip, span, column);
        break;
    case SPAN_SKY:
        draw_sky(strip, span, column);
        break;
    case SPAN_FOG:
        for (int y = span->rows.top; y < span->rows.bottom; y++) {
            column[y] = rgb_to_color(strip->context->fog);
        }
        break;
    }
}

static Rows rows_spanning(Rows rows, const ColumnSpan *from, const ColumnSpan *to)
{
    for (; from < to; from++) {
        rows = (Rows){min_int(rows.top, from->rows.top), max_int(rows.bottom, from->rows.bottom)};
    }
    return rows;
}

/* Rows that the last solid of every one of these columns covers. What the strip holds there need not be read.
 */
static Rows rows_covered(const Strip *strip, int x, int end)
{
    Rows covered = {0, strip->context->frame->height};
    for (; x < end; x++) {
        const bool any = strip->first_solid[x + 1] > strip->first_solid[x];
        const Rows last = any ? strip->solids.items[strip->first_solid[x + 1] - 1].rows : (Rows){0, 0};
        covered = (Rows){max_int(covered.top, last.top), min_int(covered.bottom, last.bottom)};
    }
    return covered;
}

static int squares_up_to(int row)
{
    return (row + KERNEL_LANES - 1) / KERNEL_LANES;
}

static void squares_to_columns(const Strip *strip, int x, int first, int end)
{
    const Image *pixels = &strip->pixels;
    if (first < end) {
        strip->context->kernels->transpose(strip->columns.pixels + first * KERNEL_LANES,
                                           strip->columns.stride, KERNEL_LANES,
                                           image_row(pixels, first * KERNEL_LANES) + x, pixels->stride,
                                           KERNEL_LANES * pixels->stride, end - first);
    }
}

static void columns_to_squares(const Strip *strip, int x, int first, int end)
{
    const Image *pixels = &strip->pixels;
    strip->context->kernels->transpose(
        image_row(pixels, first * KERNEL_LANES) + x, pixels->stride, KERNEL_LANES * pixels->stride,
        strip->columns.pixels + first * KERNEL_LANES, strip->columns.stride, KERNEL_LANES, end - first);
}

Rows column_spans_rows(const Strip *strip, int x, int end_x)
{
    const ColumnSpan *solids = strip->solids.items;
    const ColumnSpan *layers = strip->layers.items;
    const Rows none = {strip->context->frame->height, 0};
    const Rows solid =
        rows_spanning(none, solids + strip->first_solid[x], solids + strip->first_solid[end_x]);
    return rows_spanning(solid, layers + strip->first_layer[x], layers + strip->first_layer[end_x]);
}

void column_spans_draw(Strip *strip, int x)
{
    const int end_x = min_int(x + KERNEL_LANES, strip->width);
    const ColumnSpan *solids = strip->solids.items;
    const ColumnSpan *layers = strip->layers.items;
    const Rows touched = column_spans_rows(strip, x, end_x);
    if (touched.top >= touched.bottom) {
        return;
    }
    const int first = touched.top / KERNEL_LANES;
    const int end = squares_up_to(touched.bottom);
    const Rows covered = rows_covered(strip, x, end_x);
    const int skip_from = clamp_int(squares_up_to(covered.top), first, end);
    squares_to_columns(strip, x, first, skip_from);
    squares_to_columns(strip, x, max_int(covered.bottom / KERNEL_LANES, skip_from), end);

    for (int at = x; at < end_x; at++) {
        Color *column = image_row(&strip->columns, at - x);
        for (int i = strip->first_solid[at]; i < strip->first_solid[at + 1]; i++) {
            draw_span(strip, &solids[i], column);
        }
        for (int i = strip->first_layer[at + 1] - 1; i >= strip->first_layer[at]; i--) {
            draw_span(strip, &layers[i], column);
        }
    }
    columns_to_squares(strip, x, first, end);
}
