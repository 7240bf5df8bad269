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

static float v_at(const Shot *shot, const Upright *upright, int row)
{
    return upright->v + ((float)row + 0.5F - shot->horizon) * upright->v_per_pixel;
}

static const Mip *mip_for(const Upright *upright, const Bitmap *bitmap)
{
    const float down = upright->v_per_pixel * (float)bitmap->mips[0].height / bitmap->extent.y;
    const float across = upright->u_per_pixel * (float)bitmap->mips[0].width / bitmap->extent.x;
    return bitmap_mip(bitmap, max_float(down, SQUEEZE_SHARE * across));
}

static Tone light_in_air(const Shot *shot, const Upright *upright, float z)
{
    const Probe probe = {.point = vec3_make(upright->point, z)};
    return lightmap_level(shot->lightmap, upright->cell, grid_pos(&shot->scene->grid, upright->cell),
                          PATCH_AIR, &probe);
}

/* Knots for the rows of an upright, counted from its first. They lie where the face's patch has its rows, so
 * the light stays put on the wall as the view moves. */
static int face_knots(Strip *strip, const Upright *upright, const BakedCell *baked, Tone keep)
{
    const Shot *shot = strip->shot;
    const float eye_z = strip->outlooks.items[upright->outlook].eye.z;
    const Vec2 out = side_direction(upright->face);
    const Vec2 centre = cell_pos_centre(grid_pos(&shot->scene->grid, upright->cell));
    const float across =
        clamp_float(vec2_dot(vec2_sub(upright->point, centre), vec2_right(out)) + 0.5F, 0, 1) * PATCH_STEPS;
    const float cells_per_pixel = max_float(upright->depth, NEAREST_DEPTH) / shot->focal;
    const float steps_per_cell = (float)baked->face_steps / (baked->high - baked->low);
    const float pixels_per_step = 1 / (steps_per_cell * cells_per_pixel);
    const float top_z = eye_z - ((float)upright->rows.top + 0.5F - shot->horizon) * cells_per_pixel;
    const float top_step = (top_z - baked->low) * steps_per_cell;
    const int count = upright->rows.bottom - upright->rows.top;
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
        const Probe probe = {vec3_make(upright->point, z), vec3_make(vec2_scale(out, -1), 0)};
        const Tone light = lightmap_baked(shot->lightmap, baked, baked->face_patch[upright->face], place,
                                          baked->face_steps) +
                           lightmap_flashes(shot->lightmap, upright->cell, &probe);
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

static int surface_knots(Strip *strip, const Upright *upright, Tone keep)
{
    const Shot *shot = strip->shot;
    if (shot->lightmap) {
        const BakedCell *baked = shot->lightmap->cells[upright->cell];
        keep *= shot->brightness * upright->shade;
        if (upright->face != SIDE_COUNT && baked->face_patch[upright->face] != 0) {
            return face_knots(strip, upright, baked, keep);
        }
        keep *= light_in_air(shot, upright, strip->outlooks.items[upright->outlook].eye.z);
    }
    strip->knots[0] = (Knot){keep, 0};
    strip->knots[1] = (Knot){keep, upright->rows.bottom - upright->rows.top};
    return 2;
}

static bool column_is_clear(const Mip *mip, uint32_t u)
{
    const int x = sampler_texel(u, mip->width);
    return mip->first_run[x] == mip->first_run[x + 1];
}

/* Fetches a repeating picture for all the upright's rows, unless it is to be blended and there is nothing
 * there. */
static bool fetch_repeating(const Strip *strip, const Upright *upright, const Bitmap *bitmap, bool blended)
{
    const Sampler sampler = {mip_for(upright, bitmap), sampler_coordinate(upright->u),
                             sampler_coordinate(v_at(strip->shot, upright, upright->rows.top)), 0,
                             sampler_coordinate(upright->v_per_pixel)};
    if (blended && column_is_clear(sampler.mip, sampler.u)) {
        return false;
    }
    strip->shot->kernels->fetch(image_row(&strip->lines, LINE_TEXELS),
                                upright->rows.bottom - upright->rows.top, &sampler);
    return true;
}

/* A wall or a pane. */
static void draw_surface(Strip *strip, const Upright *upright, Color *column)
{
    const Kernels *kernels = strip->shot->kernels;
    const Haze haze = haze_at(strip->shot, &strip->outlooks.items[upright->outlook], upright->depth);
    const Color *texels = image_row(&strip->lines, LINE_TEXELS);
    const int count = upright->rows.bottom - upright->rows.top;
    Color *out = column + upright->rows.top;
    if (upright->kind == UPRIGHT_SOLID) {
        fetch_repeating(strip, upright, upright->bitmap, false);
        kernels->light(out, texels, strip->knots, surface_knots(strip, upright, haze.keep),
                       tone_to_color(haze.fog));
    } else if (fetch_repeating(strip, upright, upright->bitmap, true)) {
        Color *lit = image_row(&strip->lines, LINE_LIT);
        const int knot_count = surface_knots(strip, upright, haze.keep);
        for (int i = 0; i < knot_count; i++) {
            strip->knots[i].light[CHANNEL_ALPHA] = 1;
        }
        kernels->light(lit, texels, strip->knots, knot_count, 0);
        kernels->blend(out, lit, count, BLEND_ALPHA, tone_to_color(haze.fog));
    }
    if (upright->bitmap->glow && fetch_repeating(strip, upright, upright->bitmap->glow, true)) {
        strip_blend_texels(strip, out, count, haze_for_glow(haze), BLEND_ADD, 0);
    }
}

/* Blends the runs of one column of a trimmed picture, so that its clear parts cost nothing. */
static void blend_runs(const Strip *strip, const Upright *upright, const Bitmap *bitmap, Color *column,
                       Tone light, Blend blend, Color fog)
{
    const Shot *shot = strip->shot;
    const float u = (upright->u - bitmap->corner.x) / bitmap->extent.x;
    if (!(u >= 0 && u < 1)) {
        return;
    }
    const Mip *mip = mip_for(upright, bitmap);
    const float height = bitmap->extent.y / upright->v_per_pixel;
    const float top = shot->horizon + (bitmap->corner.y - upright->v) / upright->v_per_pixel;
    const float texel_height = height / (float)mip->height;
    Sampler sampler = {.mip = mip, .u = sampler_coordinate(u)};
    const int x = sampler_texel(sampler.u, mip->width);
    for (int i = mip->first_run[x]; i < mip->first_run[x + 1]; i++) {
        const int first = row_from(top + (float)mip->runs[i].top * texel_height, upright->rows);
        const int count = row_from(top + (float)mip->runs[i].bottom * texel_height, upright->rows) - first;
        if (count <= 0) {
            continue;
        }
        /* Rounding must not carry either end round to the other side of the picture. */
        const float v = clamp_float(((float)first + 0.5F - top) / height, 0, BITMAP_END);
        sampler.v = sampler_coordinate(v);
        sampler.dv =
            count > 1 ? sampler_coordinate(min_float(1 / height, (BITMAP_END - v) / (float)(count - 1))) : 0;
        shot->kernels->fetch(image_row(&strip->lines, LINE_TEXELS), count, &sampler);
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

static void draw_billboard(const Strip *strip, const Upright *upright, Color *column)
{
    const Tone flush = {0.7F, 1.0F, 1.6F, 0};
    const Shot *shot = strip->shot;
    const Billboard *billboard = upright->billboard;
    const Outlook *outlook = &strip->outlooks.items[upright->outlook];
    const Haze haze = haze_at(shot, outlook, upright->depth);
    Tone light = billboard->bright ? haze_for_glow(haze) : haze.keep;
    if (shot->lightmap && !billboard->bright) {
        light *= light_in_air(shot, upright, outlook->eye.z) * shot->brightness + flush * billboard->flush;
    }
    light[CHANNEL_ALPHA] = 1;
    const float opacity = billboard->opacity * nearness_fade(billboard, upright->depth);
    blend_runs(strip, upright, upright->bitmap, column, light * opacity, billboard->blend,
               tone_to_color(haze.fog));
    if (upright->bitmap->glow && !billboard->doused && billboard->blend != BLEND_INVERT) {
        blend_runs(strip, upright, upright->bitmap->glow, column, haze_for_glow(haze) * opacity, BLEND_ADD,
                   0);
    }
}

/* An arc tangent in degrees, to about one, which is as true as a painted sky needs. */
static float elevation_of(float slope)
{
    return 8 * slope / (3 + sqrtf(25 + 25.94F * slope * slope)) / RADIANS_PER_DEGREE;
}

static float sky_v(const Shot *shot, const Upright *sky, int row)
{
    const float elevation = elevation_of((shot->horizon - (float)row - 0.5F) * sky->v_per_pixel);
    return clamp_float((SKY_TOP_DEGREES - elevation) / (SKY_TOP_DEGREES - SKY_BOTTOM_DEGREES), 0, BITMAP_END);
}

static void draw_sky(const Strip *strip, const Upright *sky, Color *column)
{
    const Shot *shot = strip->shot;

    const float texels_per_radian = (float)sky->bitmap->mips[0].width / (360 * RADIANS_PER_DEGREE);
    Sampler sampler = {.mip = bitmap_mip(sky->bitmap, texels_per_radian / shot->focal),
                       .u = sampler_coordinate(sky->u)};
    Color *texels = image_row(&strip->lines, LINE_TEXELS);

    /* The pieces end on the same rows in every column, so that the picture does not tear between them. */
    int start = sky->rows.top / SKY_PIECE * SKY_PIECE;
    for (float v = sky_v(shot, sky, start); start < sky->rows.bottom; start += SKY_PIECE) {
        const float next_v = sky_v(shot, sky, start + SKY_PIECE);
        const int top = max_int(start, sky->rows.top);
        sampler.dv = sampler_coordinate(max_float(next_v - v, 0) / SKY_PIECE);
        sampler.v = sampler_coordinate(v) + (uint32_t)(top - start) * sampler.dv;
        shot->kernels->fetch(texels + top - sky->rows.top, min_int(start + SKY_PIECE, sky->rows.bottom) - top,
                             &sampler);
        v = next_v;
    }
    const Tone tint = strip->outlooks.items[sky->outlook].tint;
    const int count = sky->rows.bottom - sky->rows.top;
    if (tone_to_color(tint) == tone_to_color(TONE_WHITE)) {
        memcpy(column + sky->rows.top, texels, (size_t)count * sizeof *texels);
    } else {
        const Knot knots[] = {{tint, 0}, {tint, count}};
        shot->kernels->light(column + sky->rows.top, texels, knots, COUNT_OF(knots), 0);
    }
}

static void draw_upright(Strip *strip, const Upright *upright, Color *column)
{
    switch (upright->kind) {
    case UPRIGHT_SOLID:
    case UPRIGHT_PANE:
        draw_surface(strip, upright, column);
        break;
    case UPRIGHT_BILLBOARD:
        draw_billboard(strip, upright, column);
        break;
    case UPRIGHT_SKY:
        draw_sky(strip, upright, column);
        break;
    case UPRIGHT_FOG:
        for (int y = upright->rows.top; y < upright->rows.bottom; y++) {
            column[y] = tone_to_color(strip->shot->fog);
        }
        break;
    }
}

static Rows rows_spanning(Rows rows, const Upright *from, const Upright *to)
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
    Rows covered = {0, strip->shot->frame->height};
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
        strip->shot->kernels->transpose(strip->columns.pixels + first * KERNEL_LANES, strip->columns.stride,
                                        KERNEL_LANES, image_row(pixels, first * KERNEL_LANES) + x,
                                        pixels->stride, KERNEL_LANES * pixels->stride, end - first);
    }
}

static void columns_to_squares(const Strip *strip, int x, int first, int end)
{
    const Image *pixels = &strip->pixels;
    strip->shot->kernels->transpose(
        image_row(pixels, first * KERNEL_LANES) + x, pixels->stride, KERNEL_LANES * pixels->stride,
        strip->columns.pixels + first * KERNEL_LANES, strip->columns.stride, KERNEL_LANES, end - first);
}

Rows uprights_rows(const Strip *strip, int x, int end_x)
{
    const Upright *solids = strip->solids.items;
    const Upright *layers = strip->layers.items;
    const Rows none = {strip->shot->frame->height, 0};
    const Rows solid =
        rows_spanning(none, solids + strip->first_solid[x], solids + strip->first_solid[end_x]);
    return rows_spanning(solid, layers + strip->first_layer[x], layers + strip->first_layer[end_x]);
}

void uprights_draw(Strip *strip, int x)
{
    const int end_x = min_int(x + KERNEL_LANES, strip->width);
    const Upright *solids = strip->solids.items;
    const Upright *layers = strip->layers.items;
    const Rows touched = uprights_rows(strip, x, end_x);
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
            draw_upright(strip, &solids[i], column);
        }
        for (int i = strip->first_layer[at + 1] - 1; i >= strip->first_layer[at]; i--) {
            draw_upright(strip, &layers[i], column);
        }
    }
    columns_to_squares(strip, x, first, end);
}
