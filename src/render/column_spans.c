#include "patches.h"
#include "span_drawing.h"

/* Rows of a face's light that would be closer than this on screen are skipped. */
enum { CLOSEST_KNOTS = 32 };

static float v_at(const FrameContext *context, const ColumnSpan *span, int row)
{
    return span->v + ((float)row + 0.5F - context->horizon) * span->v_per_pixel;
}

static float span_rise(const FrameContext *context, const ColumnSpan *span, const HeightProfile *profile)
{
    return profile_rise(profile, grid_pos(&context->scene->grid, span->cell), span->point);
}

/* Knots for the rows of a span, counted from its first. They lie where the face's patch has its rows, so
 * the light stays put on the wall as the view moves. */
static int face_knots(Strip *strip, const ColumnSpan *span, const BakedRoom *baked, FaceLine line,
                      LightRgb keep)
{
    const FrameContext *context = strip->context;
    const float eye_z = strip->portal_views.items[span->portal_view].eye.z;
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
    float lowest = inset;
    float highest = (float)baked->face_steps - inset;
    if (baked->floor_profile) {
        lowest +=
            (span_rise(context, span, baked->floor_profile) - baked->floor_profile->lowest) * steps_per_cell;
    }
    if (baked->ceiling_profile) {
        highest -= (baked->ceiling_profile->highest - span_rise(context, span, baked->ceiling_profile)) *
                   steps_per_cell;
        highest = max_float(highest, 0);
    }
    Knot *knot = strip->knots;
    int step = (int)clamp_float(top_step, 0, (float)baked->face_steps) & -skip;
    for (int at = 0;;) {
        const float z = top_z - (float)at * cells_per_pixel;
        const Vec2 place = {line.across, clamp_float((z - baked->low) * steps_per_cell, lowest, highest)};
        const Probe probe = {vec3_make(span->point, z), vec3_make(line.normal, 0)};
        const LightRgb light =
            lightmap_baked(context->lightmap, baked, line.patch, place, baked->face_steps) +
            lightmap_dynamic(context->lightmap, span->cell, span->room, &probe);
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

static FaceLine face_line(const Grid *grid, const ColumnSpan *span, const BakedRoom *baked)
{
    if (span->face == FACE_AIR || span->face == FACE_DOOR) {
        return (FaceLine){.patch = 0};
    }
    const CellPos pos = grid_pos(grid, span->cell);
    return span->face == FACE_OUTLINE
               ? patches_on_outline(&grid_style(grid, &grid->cells[span->cell])->outline, pos, baked,
                                    span->point)
               : patches_on_side((Side)span->face, pos, baked, span->point);
}

static int surface_knots(Strip *strip, const ColumnSpan *span, LightRgb keep)
{
    const FrameContext *context = strip->context;
    if (context->lightmap) {
        const BakedRoom *baked = lightmap_room(context->lightmap, span->cell, span->room);
        const FaceLine line = face_line(&context->scene->grid, span, baked);
        keep *= context->brightness * span->shade;
        if (line.patch != 0) {
            return face_knots(strip, span, baked, line, keep);
        }
        keep *= span_air_light(context, span, strip->portal_views.items[span->portal_view].eye.z);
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
    const Sampler sampler = {span_mip(span, bitmap), sampler_coordinate(span->u),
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

static void draw_span(Strip *strip, const ColumnSpan *span, Color *column)
{
    switch (span->kind) {
    case SPAN_SOLID:
    case SPAN_PANE:
        draw_surface(strip, span, column);
        break;
    case SPAN_BILLBOARD:
        billboard_span_draw(strip, span, column);
        break;
    case SPAN_MARK:
        mark_span_draw(strip, span, column);
        break;
    case SPAN_SKY:
        sky_span_draw(strip, span, column);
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
    Rows rows = {strip->context->frame->height, 0};
    for (int i = strip->first_slope[x]; i < strip->first_slope[end_x]; i++) {
        const Rows slope = strip->slopes.items[i].rows;
        rows = (Rows){min_int(rows.top, slope.top), max_int(rows.bottom, slope.bottom)};
    }
    rows = rows_spanning(rows, solids + strip->first_solid[x], solids + strip->first_solid[end_x]);
    return rows_spanning(rows, layers + strip->first_layer[x], layers + strip->first_layer[end_x]);
}

static Rows front_rows(const Strip *strip, int x, int end_x)
{
    const ColumnSpan *layers = strip->layers.items;
    Rows rows = {strip->context->frame->height, 0};
    for (; x < end_x; x++) {
        rows = rows_spanning(rows, layers + strip->first_layer[x], layers + strip->first_backdrop[x]);
    }
    return rows;
}

void column_spans_draw(Strip *strip, int x, SpanPass pass)
{
    const int end_x = min_int(x + KERNEL_LANES, strip->width);
    const ColumnSpan *solids = strip->solids.items;
    const ColumnSpan *layers = strip->layers.items;
    const Rows touched =
        pass == PASS_FRONT ? front_rows(strip, x, end_x) : column_spans_rows(strip, x, end_x);
    if (touched.top >= touched.bottom) {
        return;
    }
    const int first = touched.top / KERNEL_LANES;
    const int end = squares_up_to(touched.bottom);
    const Rows covered = pass == PASS_FRONT ? (Rows){0, 0} : rows_covered(strip, x, end_x);
    const int skip_from = clamp_int(squares_up_to(covered.top), first, end);
    squares_to_columns(strip, x, first, skip_from);
    squares_to_columns(strip, x, max_int(covered.bottom / KERNEL_LANES, skip_from), end);

    for (int at = x; at < end_x; at++) {
        Color *column = image_row(&strip->columns, at - x);
        if (pass != PASS_FRONT) {
            slopes_draw(strip, at, column);
        }
        for (int i = strip->first_solid[at]; i < strip->first_solid[at + 1] && pass != PASS_FRONT; i++) {
            draw_span(strip, &solids[i], column);
        }
        const int nearest = pass == PASS_BACKDROP ? strip->first_backdrop[at] : strip->first_layer[at];
        const int beyond = pass == PASS_FRONT ? strip->first_backdrop[at] : strip->first_layer[at + 1];
        for (int i = beyond - 1; i >= nearest; i--) {
            draw_span(strip, &layers[i], column);
        }
    }
    columns_to_squares(strip, x, first, end);
}
