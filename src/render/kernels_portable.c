/* The kernels in the compiler's own vector types, four pixels at a time. They become SSE2, NEON or whatever
 * else the processor has. A pixel's channels are split into two pairs, blue with red and green with alpha,
 * each channel in 16 bits, which needs only masks and shifts. */
#include "kernels.h"

enum { LANES = 4 };

typedef uint32_t PixelVector __attribute__((vector_size(16)));
typedef uint16_t Pairs __attribute__((vector_size(16)));
typedef int16_t SignedPairs __attribute__((vector_size(16)));

#ifdef __clang__
#define PICK(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define PICK(a, b, ...) __builtin_shuffle(a, b, (PixelVector){__VA_ARGS__})
#endif

static const PixelVector lane_numbers = {0, 1, 2, 3};

static PixelVector load(const Color *from)
{
    PixelVector pixels;
    memcpy(&pixels, from, sizeof pixels);
    return pixels;
}

static void store(Color *to, PixelVector pixels)
{
    memcpy(to, &pixels, sizeof pixels);
}

static PixelVector spread(uint32_t value)
{
    return (PixelVector){value, value, value, value};
}

static Pairs blue_red(PixelVector pixels)
{
    return (Pairs)pixels & 255;
}

static Pairs green_alpha(PixelVector pixels)
{
    return (Pairs)pixels >> 8;
}

static Pairs saturate(Pairs value)
{
    return (value | (Pairs)((SignedPairs)value > 255)) & 255;
}

static PixelVector join(Pairs blue_and_red, Pairs green_and_alpha)
{
    return (PixelVector)(saturate(blue_and_red) | saturate(green_and_alpha) << 8);
}

/* There is no portable gather, so this is the plain loop with its state held in registers. */
static void fetch(Color *out, int count, const Sampler *sampler)
{
    const Mip mip = *sampler->mip;
    const uint32_t du = sampler->du;
    const uint32_t dv = sampler->dv;
    uint32_t u = sampler->u;
    uint32_t v = sampler->v;
    if (du == 0) {
        const Color *column = mip.texels + sampler_texel(u, mip.width) * mip.stride;
        for (int i = 0; i < count; i++, v += dv) {
            out[i] = column[sampler_texel(v, mip.height)];
        }
        return;
    }
    for (int i = 0; i < count; i++, u += du, v += dv) {
        out[i] = mip.texels[sampler_texel(u, mip.width) * mip.stride + sampler_texel(v, mip.height)];
    }
}

static void fetch_plane(Color *out, int count, const PlaneSampler *sampler)
{
    const PlaneSampler line = *sampler;
    const Mip mip = *line.mip;
    Coordinates pixels = {0, 1, 2, 3};
    for (int i = 0; i < count; i += LANES, pixels += (float)LANES) {
        const Coordinates depth = 1 / (line.distance + pixels);
        const LightBits u = __builtin_convertvector(line.base.x + line.scale.x * depth, LightBits);
        const LightBits v = __builtin_convertvector(line.base.y + line.scale.y * depth, LightBits);
        for (int lane = 0; lane < LANES; lane++) {
            out[i + lane] = mip.texels[sampler_texel((uint32_t)u[lane] << 16, mip.width) * mip.stride +
                                       sampler_texel((uint32_t)v[lane] << 16, mip.height)];
        }
    }
}

/* Two channels of a tone, for every pixel. */
static Pairs pair_of(LightBits rgb, Channel low, Channel high)
{
    return (Pairs)spread((uint32_t)(uint16_t)rgb[low] | (uint32_t)rgb[high] << 16);
}

/* The gain is multiplied a byte at a time, so that every product fits 16 bits. */
static Pairs lit_pairs(Pairs texels, Pairs gain, Pairs fog)
{
    enum { SHIFT = GAIN_BITS - 8 };
    return ((texels * (gain >> 8) + (texels * (gain & 255) >> 8) + (1 << (SHIFT - 1))) >> SHIFT) + fog;
}

static void light(Color *out, const Color *texels, const Knot *knots, int knot_count, Color fog)
{
    const Pairs lanes = (Pairs)(lane_numbers * 0x10001);
    const int count = knots[knot_count - 1].at;
    const PixelVector beyond = load(out + count);
    for (const Knot *knot = knots; knot + 1 < knots + knot_count; knot++) {
        const int end = knot[1].at;
        const LightBits gain = knot_gain(knot);
        const LightBits slope = knot_slope(gain, knot_gain(knot + 1), end - knot->at);
        const Pairs even_slope = pair_of(slope, CHANNEL_BLUE, CHANNEL_RED);
        const Pairs odd_slope = pair_of(slope, CHANNEL_GREEN, CHANNEL_ALPHA);
        Pairs even = pair_of(gain, CHANNEL_BLUE, CHANNEL_RED) + even_slope * lanes;
        Pairs odd = pair_of(gain, CHANNEL_GREEN, CHANNEL_ALPHA) + odd_slope * lanes;
        for (int i = knot->at; i < end; i += LANES, even += even_slope * LANES, odd += odd_slope * LANES) {
            const PixelVector source = load(texels + i);
            store(out + i, join(lit_pairs(blue_red(source), even, blue_red(spread(fog))),
                                lit_pairs(green_alpha(source), odd, green_alpha(spread(fog)))));
        }
    }
    store(out + count, beyond);
}

static Pairs mixed_pairs(Pairs under, Pairs cover, Pairs alpha)
{
    const Pairs sum = under * (255 - alpha) + cover * alpha + 128;
    return (sum + (sum >> 8)) >> 8; /* divides by 255 */
}

static void blend(Color *out, const Color *source, int count, Blend mode, Color fog)
{
    const PixelVector beyond = load(out + count);
    for (int i = 0; i < count; i += LANES) {
        const PixelVector under = load(out + i);
        const PixelVector over = load(source + i);
        const PixelVector opacity = mode == BLEND_ADD ? spread(0) : over >> 24;
        const Pairs alpha = (Pairs)(opacity | opacity << 16);
        const PixelVector cover = mode == BLEND_INVERT ? ~under : spread(fog);
        const PixelVector added = mode == BLEND_INVERT ? spread(0) : over;
        store(out + i, join(mixed_pairs(blue_red(under), blue_red(cover), alpha) + blue_red(added),
                            mixed_pairs(green_alpha(under), green_alpha(cover), alpha) + green_alpha(added)));
    }
    store(out + count, beyond);
}

static inline void transpose_quarter(Color *to, int to_stride, const Color *from, int from_stride)
{
    const PixelVector a = load(from);
    const PixelVector b = load(from + from_stride);
    const PixelVector c = load(from + 2 * from_stride);
    const PixelVector d = load(from + 3 * from_stride);
    const PixelVector ab_low = PICK(a, b, 0, 4, 1, 5);
    const PixelVector ab_high = PICK(a, b, 2, 6, 3, 7);
    const PixelVector cd_low = PICK(c, d, 0, 4, 1, 5);
    const PixelVector cd_high = PICK(c, d, 2, 6, 3, 7);
    store(to, PICK(ab_low, cd_low, 0, 1, 4, 5));
    store(to + to_stride, PICK(ab_low, cd_low, 2, 3, 6, 7));
    store(to + 2 * to_stride, PICK(ab_high, cd_high, 0, 1, 4, 5));
    store(to + 3 * to_stride, PICK(ab_high, cd_high, 2, 3, 6, 7));
}

static void transpose(Color *to, int to_stride, int to_step, const Color *from, int from_stride,
                      int from_step, int squares)
{
    for (int square = 0; square < squares; square++, to += to_step, from += from_step) {
        for (int i = 0; i < KERNEL_LANES; i += LANES) {
            for (int j = 0; j < KERNEL_LANES; j += LANES) {
                transpose_quarter(to + i * to_stride + j, to_stride, from + j * from_stride + i, from_stride);
            }
        }
    }
}

const Kernels kernels_portable = {fetch,     fetch_plane,       light, blend,
                                  transpose, kernels_copy_rows, NULL,  kernels_magnify};
