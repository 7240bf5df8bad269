#include "kernels.h"

static int channel_of(Color color, int channel)
{
    return (int)(color >> 8 * channel & 255);
}

static Color in_channel(int value, int channel)
{
    return (Color)min_int(value, 255) << 8 * channel;
}

static void fetch(Color *out, int count, const Sampler *sampler)
{
    const Mip *mip = sampler->mip;
    for (int i = 0; i < count; i++) {
        const int x = sampler_texel(sampler->u + (uint32_t)i * sampler->du, mip->width);
        const int y = sampler_texel(sampler->v + (uint32_t)i * sampler->dv, mip->height);
        out[i] = mip->texels[x * mip->stride + y];
    }
}

static void fetch_plane(Color *out, int count, const PlaneSampler *sampler)
{
    const Mip *mip = sampler->mip;
    for (int i = 0; i < count; i++) {
        const Vec2 at = vec2_along(sampler->base, sampler->scale, 1 / (sampler->distance + (float)i));
        const int x = sampler_texel((uint32_t)(int32_t)at.x << 16, mip->width);
        const int y = sampler_texel((uint32_t)(int32_t)at.y << 16, mip->height);
        out[i] = mip->texels[x * mip->stride + y];
    }
}

static void light(Color *out, const Color *texels, const Knot *knots, int knot_count, Color fog)
{
    for (const Knot *knot = knots; knot + 1 < knots + knot_count; knot++) {
        LightBits gain = knot_gain(knot);
        const LightBits slope = knot_slope(gain, knot_gain(knot + 1), knot[1].at - knot->at);
        for (int i = knot->at; i < knot[1].at; i++, gain += slope) {
            Color lit = 0;
            for (int c = 0; c < CHANNEL_COUNT; c++) {
                const int product = (channel_of(texels[i], c) * gain[c] + GAIN_ONE / 2) >> GAIN_BITS;
                lit |= in_channel(product + channel_of(fog, c), c);
            }
            out[i] = lit;
        }
    }
}

static void blend(Color *out, const Color *source, int count, Blend mode, Color fog)
{
    for (int i = 0; i < count; i++) {
        const int alpha = mode == BLEND_ADD ? 0 : color_alpha(source[i]);
        const Color cover = mode == BLEND_INVERT ? ~out[i] : fog;
        const Color added = mode == BLEND_INVERT ? 0 : source[i];
        Color blended = 0;
        for (int c = 0; c < CHANNEL_COUNT; c++) {
            const int mixed =
                (channel_of(out[i], c) * (255 - alpha) + channel_of(cover, c) * alpha + 127) / 255;
            blended |= in_channel(mixed + channel_of(added, c), c);
        }
        out[i] = blended;
    }
}

static void transpose(Color *to, int to_stride, int to_step, const Color *from, int from_stride,
                      int from_step, int squares)
{
    for (int square = 0; square < squares; square++, to += to_step, from += from_step) {
        for (int i = 0; i < KERNEL_LANES; i++) {
            for (int j = 0; j < KERNEL_LANES; j++) {
                to[i * to_stride + j] = from[j * from_stride + i];
            }
        }
    }
}

void kernels_copy_rows(Color *to, int to_stride, const Color *from, int from_stride, int width, int height)
{
    for (int y = 0; y < height; y++, to += to_stride, from += from_stride) {
        memcpy(to, from, (size_t)width * sizeof(Color));
    }
}

/* `weight` is 0..256. Two channels are done at a time. */
static Color mix(Color from, Color to, uint32_t weight)
{
    const uint32_t mask = 0xFF00FFU;
    const uint32_t even = (from & mask) * (256 - weight) + (to & mask) * weight;
    const uint32_t odd = (from >> 8 & mask) * (256 - weight) + (to >> 8 & mask) * weight;
    return (even >> 8 & mask) | (odd & ~mask);
}

void kernels_magnify(Color *out, int count, const Magnifier *magnifier)
{
    const Magnifier line = *magnifier;
    for (int i = 0; i < count; i++) {
        const uint32_t y = line.y + (uint32_t)i * line.dy;
        const uint32_t row = y >> 16;
        out[i] = mix(mix(line.left[row], line.right[row], (uint32_t)line.across),
                     mix(line.left[row + 1], line.right[row + 1], (uint32_t)line.across), y >> 8 & 255);
    }
}

const Kernels kernels_plain = {fetch,     fetch_plane,       light, blend,
                               transpose, kernels_copy_rows, NULL,  kernels_magnify};
