/* The kernels for AVX2, eight pixels at a time. */
#include "kernels.h"

#if defined(__x86_64__)

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

/* For a function that is compiled anew for each constant that it is called with. */
#define SPECIALISED AVX2 __attribute__((always_inline))

AVX2 static inline __m256i load(const Color *from)
{
    return _mm256_loadu_si256((const __m256i *)from);
}

AVX2 static inline __m256i load_halves(const Color *low, const Color *high)
{
    return _mm256_loadu2_m128i((const __m128i *)high, (const __m128i *)low);
}

AVX2 static inline void store(Color *to, __m256i pixels)
{
    _mm256_storeu_si256((__m256i *)to, pixels);
}

AVX2 static inline __m256i spread(uint32_t value)
{
    return _mm256_set1_epi32((int)value);
}

/* The same two 16-bit numbers in every lane. */
AVX2 static inline __m256i spread_pair(int low, int high)
{
    return spread((uint32_t)low | (uint32_t)high << 16);
}

/* A coordinate at eight pixels in a row. */
AVX2 static inline __m256i lane_coordinates(uint32_t first, uint32_t step)
{
    return _mm256_add_epi32(spread(first),
                            _mm256_mullo_epi32(spread(step), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7)));
}

/* In each lane, the texel's row in the low half and its column in the high half. */
AVX2 static inline __m256i lane_texels(__m256i u, __m256i v, __m256i size)
{
    return _mm256_mulhi_epu16(_mm256_blend_epi16(u, _mm256_srli_epi32(v, 16), 0x55), size);
}

static inline bool runs_backwards(uint32_t step)
{
    return step >> 31 != 0;
}

/* Whether so many pixels in a row stay within `window` neighbouring texels. */
static inline bool fits_window(uint32_t step, int size, int pixels, int window)
{
    const uint64_t length = runs_backwards(step) ? 0 - step : step;
    return ((length * (uint64_t)(pixels - 1) >> 16) + 1) * (uint64_t)size <= (uint64_t)(window - 1) << 16;
}

/* A magnified column: one load holds every texel that eight pixels need. A permute looks at only the low
 * three bits of a row's number, so the difference is right even where the picture repeats, if its height is a
 * multiple of 8. */
SPECIALISED static inline void fetch_from_column(Color *out, int count, const Sampler *sampler,
                                                 bool any_height)
{
    const Mip *mip = sampler->mip;
    const Color *column = mip->texels + sampler_texel(sampler->u, mip->width) * mip->stride;
    const __m256i size = spread_pair(mip->height, 0);
    const __m256i step = spread(sampler->dv * KERNEL_LANES);
    __m256i v = lane_coordinates(sampler->v, sampler->dv);
    for (const Color *end = out + count; out < end; out += KERNEL_LANES, v = _mm256_add_epi32(v, step)) {
        const __m256i rows = _mm256_mulhi_epu16(_mm256_srli_epi32(v, 16), size);
        const __m128i first = _mm256_castsi256_si128(rows);
        __m256i within = _mm256_sub_epi16(rows, _mm256_broadcastd_epi32(first));
        if (any_height) {
            within = _mm256_min_epu16(within, _mm256_add_epi16(within, size));
        }
        store(out, _mm256_permutevar8x32_epi32(load(column + (uint32_t)_mm_cvtsi128_si32(first)), within));
    }
}

enum { BLOCK_SIDE = MIP_SPARE_COLUMNS + 1, BLOCK_TEXELS = BLOCK_SIDE * BLOCK_SIDE };

/* The coordinate of the first or last of `pixels`, whichever is less, for eight such stretches in a row. */
AVX2 static inline __m256i least_coordinates(uint32_t first, uint32_t step, int pixels)
{
    return lane_coordinates(first + (runs_backwards(step) ? step * (uint32_t)(pixels - 1) : 0),
                            step * (uint32_t)pixels);
}

/* A magnified slanting line: each stretch of `vectors` times eight pixels picks from one block of four by
 * four texels. A texel's place in its block is 4 * column + row, less the same for the block's corner. Only
 * the low four bits of that are used, so it is right even where the picture repeats, if its sides are
 * multiples of 16. */
SPECIALISED static inline void fetch_from_blocks(Color *out, int count, const Sampler *sampler, int vectors)
{
    const Mip *mip = sampler->mip;
    const ptrdiff_t stride = mip->stride;
    const Color *const columns[BLOCK_SIDE] = {mip->texels, mip->texels + stride, mip->texels + 2 * stride,
                                              mip->texels + 3 * stride};
    const int pixels = vectors * KERNEL_LANES;
    const __m256i size = spread_pair(mip->height, mip->width);
    const __m256i in_block = spread_pair(1, BLOCK_SIDE);
    const __m256i du = spread(sampler->du * KERNEL_LANES);
    const __m256i dv = spread(sampler->dv * KERNEL_LANES);
    __m256i u = lane_coordinates(sampler->u, sampler->du);
    __m256i v = lane_coordinates(sampler->v, sampler->dv);
    for (int done = 0; done < count;) {
        uint32_t offsets[KERNEL_LANES];
        uint32_t places[KERNEL_LANES];
        const __m256i corners = lane_texels(
            least_coordinates(sampler->u + (uint32_t)done * sampler->du, sampler->du, pixels),
            least_coordinates(sampler->v + (uint32_t)done * sampler->dv, sampler->dv, pixels), size);
        store(offsets, _mm256_madd_epi16(corners, spread_pair(1, mip->stride)));
        store(places, _mm256_madd_epi16(corners, in_block));
        const int blocks = min_int((count - done + pixels - 1) / pixels, KERNEL_LANES);
        for (int block = 0; block < blocks; block++) {
            const __m256i left = load_halves(columns[0] + offsets[block], columns[1] + offsets[block]);
            const __m256i right = load_halves(columns[2] + offsets[block], columns[3] + offsets[block]);
            const __m256i corner = spread(places[block]);
#pragma GCC unroll 2
            for (int i = 0; i < vectors; i++, out += KERNEL_LANES) {
                const __m256i place =
                    _mm256_sub_epi32(_mm256_madd_epi16(lane_texels(u, v, size), in_block), corner);
                _mm256_storeu_ps((float *)out,
                                 _mm256_blendv_ps(_mm256_permutevar8x32_ps(_mm256_castsi256_ps(left), place),
                                                  _mm256_permutevar8x32_ps(_mm256_castsi256_ps(right), place),
                                                  _mm256_castsi256_ps(_mm256_slli_epi32(place, 28))));
                u = _mm256_add_epi32(u, du);
                v = _mm256_add_epi32(v, dv);
            }
        }
        done += blocks * pixels;
    }
}

/* Plain loads from a list of places measure faster than the gather instruction. */
static inline void fetch_places(Color *out, int count, const Color *texels)
{
    for (const Color *end = out + count; out < end; out += KERNEL_LANES) {
#pragma GCC unroll 8
        for (int i = 0; i < KERNEL_LANES; i++) {
            out[i] = texels[out[i]];
        }
    }
}

AVX2 static void fetch_scattered(Color *out, int count, const Sampler *sampler)
{
    const Mip mip = *sampler->mip;
    const __m256i size = spread_pair(mip.height, mip.width);
    const __m256i du = spread(sampler->du * KERNEL_LANES);
    const __m256i dv = spread(sampler->dv * KERNEL_LANES);
    __m256i u = lane_coordinates(sampler->u, sampler->du);
    __m256i v = lane_coordinates(sampler->v, sampler->dv);
    for (int i = 0; i < count; i += KERNEL_LANES, u = _mm256_add_epi32(u, du), v = _mm256_add_epi32(v, dv)) {
        store(out + i, _mm256_madd_epi16(lane_texels(u, v, size), spread_pair(1, mip.stride)));
    }
    fetch_places(out, count, mip.texels);
}

AVX2 static void fetch_plane(Color *out, int count, const PlaneSampler *sampler)
{
    const PlaneSampler line = *sampler;
    const Mip mip = *line.mip;
    const __m256i size = spread_pair(mip.height, mip.width);
    __m256 pixels = _mm256_setr_ps(0, 1, 2, 3, 4, 5, 6, 7);
    for (int i = 0; i < count; i += KERNEL_LANES, pixels += (float)KERNEL_LANES) {
        const __m256 depth = 1 / (line.distance + pixels);
        const __m256i u = _mm256_cvttps_epi32(line.base.x + line.scale.x * depth);
        const __m256i v = _mm256_cvttps_epi32(line.base.y + line.scale.y * depth);
        const __m256i texels =
            _mm256_mulhi_epu16(_mm256_blend_epi16(_mm256_slli_epi32(u, 16), v, 0x55), size);
        store(out + i, _mm256_madd_epi16(texels, spread_pair(1, mip.stride)));
    }
    fetch_places(out, count, mip.texels);
}

static inline bool fits_block(const Sampler *sampler, int pixels)
{
    const Mip *mip = sampler->mip;
    return fits_window(sampler->du, mip->width, pixels, BLOCK_SIDE) &&
           fits_window(sampler->dv, mip->height, pixels, BLOCK_SIDE);
}

AVX2 static void fetch(Color *out, int count, const Sampler *sampler)
{
    const Mip *mip = sampler->mip;
    const bool in_blocks = (mip->width | mip->height) % BLOCK_TEXELS == 0 || mip->width * mip->height == 1;
    if (sampler->du == 0 && !runs_backwards(sampler->dv) &&
        fits_window(sampler->dv, mip->height, KERNEL_LANES, MIP_SPARE_ROWS + 1)) {
        if (mip->height % KERNEL_LANES == 0) {
            fetch_from_column(out, count, sampler, false);
        } else {
            fetch_from_column(out, count, sampler, true);
        }
    } else if (in_blocks && fits_block(sampler, 2 * KERNEL_LANES)) {
        fetch_from_blocks(out, count, sampler, 2);
    } else if (in_blocks && fits_block(sampler, KERNEL_LANES)) {
        fetch_from_blocks(out, count, sampler, 1);
    } else {
        fetch_scattered(out, count, sampler);
    }
}

/* The low 16 bits of a tone's four channels, for each of four pixels. */
AVX2 static inline __m256i spread_rgb(LightBits rgb)
{
    return _mm256_broadcastq_epi64(_mm_shuffle_epi8((__m128i)rgb, _mm_set1_epi64x(0x0D0C090805040100)));
}

AVX2 static void light(Color *out, const Color *texels, const Knot *knots, int knot_count, Color fog)
{
    enum { SHIFT = GAIN_BITS - 8 };
    const __m256i zero = _mm256_setzero_si256();
    /* Unpacking puts pixels 0, 1, 4 and 5 in the low vector, and the next two of each half in the high one.
     */
    const __m256i low_pixels = _mm256_setr_epi16(0, 0, 0, 0, 1, 1, 1, 1, 4, 4, 4, 4, 5, 5, 5, 5);
    const __m256i added = _mm256_add_epi16(_mm256_slli_epi16(_mm256_unpacklo_epi8(spread(fog), zero), SHIFT),
                                           _mm256_set1_epi16(1 << (SHIFT - 1)));
    const int count = knots[knot_count - 1].at;
    const __m256i beyond = load(out + count);
    LightBits gain = knot_gain(knots);
    for (const Knot *knot = knots; knot + 1 < knots + knot_count; knot++) {
        const int end = knot[1].at;
        const LightBits next_gain = knot_gain(knot + 1);
        const __m256i slope = spread_rgb(knot_slope(gain, next_gain, end - knot->at));
        const __m256i step = _mm256_slli_epi16(slope, 3);
        __m256i low_gain = _mm256_add_epi16(spread_rgb(gain), _mm256_mullo_epi16(slope, low_pixels));
        __m256i high_gain = _mm256_add_epi16(low_gain, _mm256_add_epi16(slope, slope));
        for (int i = knot->at; i < end; i += KERNEL_LANES) {
            const __m256i source = load(texels + i);
            const __m256i low =
                _mm256_adds_epu16(_mm256_mulhi_epu16(_mm256_unpacklo_epi8(zero, source), low_gain), added);
            const __m256i high =
                _mm256_adds_epu16(_mm256_mulhi_epu16(_mm256_unpackhi_epi8(zero, source), high_gain), added);
            store(out + i,
                  _mm256_packus_epi16(_mm256_srli_epi16(low, SHIFT), _mm256_srli_epi16(high, SHIFT)));
            low_gain = _mm256_add_epi16(low_gain, step);
            high_gain = _mm256_add_epi16(high_gain, step);
        }
        gain = next_gain;
    }
    store(out + count, beyond);
}

/* (under * (255 - alpha) + cover * alpha) / 255, rounded. One multiply-add does both products, but wants the
 * colours signed, so they are shifted down by 128 and the sum is shifted back. */
AVX2 static inline __m256i mixed(__m256i weights, __m256i signed_colors)
{
    const __m256i sum =
        _mm256_add_epi16(_mm256_maddubs_epi16(weights, signed_colors), _mm256_set1_epi16(INT16_MIN));
    return _mm256_mulhi_epu16(sum, _mm256_set1_epi16(257));
}

AVX2 static inline __m256i covered(__m256i under, __m256i cover, __m256i over)
{
    const __m256i alpha =
        _mm256_shuffle_epi8(over, _mm256_setr_epi32(0x03030303, 0x07070707, 0x0B0B0B0B, 0x0F0F0F0F,
                                                    0x03030303, 0x07070707, 0x0B0B0B0B, 0x0F0F0F0F));
    const __m256i clear = _mm256_xor_si256(alpha, spread(COLOR_WHITE));
    under = _mm256_xor_si256(under, spread(0x80808080U));
    cover = _mm256_xor_si256(cover, spread(0x80808080U));
    return _mm256_packus_epi16(mixed(_mm256_unpacklo_epi8(clear, alpha), _mm256_unpacklo_epi8(under, cover)),
                               mixed(_mm256_unpackhi_epi8(clear, alpha), _mm256_unpackhi_epi8(under, cover)));
}

AVX2 static void blend(Color *out, const Color *source, int count, Blend mode, Color fog)
{
    const __m256i beyond = load(out + count);
    for (int i = 0; i < count; i += KERNEL_LANES) {
        const __m256i under = load(out + i);
        const __m256i over = load(source + i);
        if (mode == BLEND_ALPHA) {
            store(out + i, _mm256_adds_epu8(covered(under, spread(fog), over), over));
        } else if (mode == BLEND_ADD) {
            store(out + i, _mm256_adds_epu8(under, over));
        } else {
            store(out + i, covered(under, _mm256_xor_si256(under, spread(COLOR_WHITE)), over));
        }
    }
    store(out + count, beyond);
}

/* Four columns of eight rows. Loading rows n and n + 4 into one vector saves the shuffles between halves. */
AVX2 static inline void transpose_half(Color *to, ptrdiff_t to_stride, const Color *from,
                                       ptrdiff_t from_stride)
{
    const __m256i a = load_halves(from, from + 4 * from_stride);
    const __m256i b = load_halves(from + from_stride, from + 5 * from_stride);
    const __m256i c = load_halves(from + 2 * from_stride, from + 6 * from_stride);
    const __m256i d = load_halves(from + 3 * from_stride, from + 7 * from_stride);
    const __m256i ab_low = _mm256_unpacklo_epi32(a, b);
    const __m256i ab_high = _mm256_unpackhi_epi32(a, b);
    const __m256i cd_low = _mm256_unpacklo_epi32(c, d);
    const __m256i cd_high = _mm256_unpackhi_epi32(c, d);
    store(to, _mm256_unpacklo_epi64(ab_low, cd_low));
    store(to + to_stride, _mm256_unpackhi_epi64(ab_low, cd_low));
    store(to + 2 * to_stride, _mm256_unpacklo_epi64(ab_high, cd_high));
    store(to + 3 * to_stride, _mm256_unpackhi_epi64(ab_high, cd_high));
}

AVX2 static void transpose(Color *to, int to_stride, int to_step, const Color *from, int from_stride,
                           int from_step, int squares)
{
    for (int square = 0; square < squares; square++, to += to_step, from += from_step) {
        transpose_half(to, to_stride, from, from_stride);
        transpose_half(to + 4 * to_stride, to_stride, from + 4, from_stride);
    }
}

/* Streaming stores go straight to memory, and so neither read the old frame nor push the textures out of
 * cache. */
AVX2 static void publish(Color *to, int to_stride, const Color *from, int from_stride, int width, int height)
{
    if ((uintptr_t)to % sizeof(__m256i) != 0 || to_stride % KERNEL_LANES != 0 || width % KERNEL_LANES != 0) {
        kernels_copy_rows(to, to_stride, from, from_stride, width, height);
        return;
    }
    for (int y = 0; y < height; y++, to += to_stride, from += from_stride) {
#pragma GCC unroll 4
        for (int x = 0; x < width; x += KERNEL_LANES) {
            _mm256_stream_si256((__m256i *)(to + x), load(from + x));
        }
    }
}

AVX2 static void settle(void)
{
    _mm_sfence();
}

/* `weight` is 0..256, in both halves of each lane. */
AVX2 static inline __m256i mix(__m256i from, __m256i to, __m256i weight)
{
    const __m256i low_bytes = spread_pair(255, 255);
    const __m256i kept = _mm256_sub_epi16(spread_pair(256, 256), weight);
    const __m256i even = _mm256_add_epi16(_mm256_mullo_epi16(_mm256_and_si256(from, low_bytes), kept),
                                          _mm256_mullo_epi16(_mm256_and_si256(to, low_bytes), weight));
    const __m256i odd = _mm256_add_epi16(_mm256_mullo_epi16(_mm256_srli_epi16(from, 8), kept),
                                         _mm256_mullo_epi16(_mm256_srli_epi16(to, 8), weight));
    return _mm256_or_si256(_mm256_srli_epi16(even, 8), _mm256_andnot_si256(low_bytes, odd));
}

/* One load from each column holds every texel that eight pixels need. */
AVX2 static void magnify(Color *out, int count, const Magnifier *magnifier)
{
    const Magnifier line = *magnifier;
    const __m256i across = spread_pair(line.across, line.across);
    const __m256i lanes = lane_coordinates(0, line.dy);
    uint32_t y = line.y;
    for (int i = 0; i < count; i += KERNEL_LANES, y += line.dy * KERNEL_LANES) {
        const __m256i texels = mix(load(line.left + (y >> 16)), load(line.right + (y >> 16)), across);
        const __m256i within = _mm256_add_epi32(spread(y & 0xFFFF), lanes);
        const __m256i rows = _mm256_srli_epi32(within, 16);
        const __m256i down = _mm256_and_si256(_mm256_srli_epi32(within, 8), spread(255));
        store(out + i, mix(_mm256_permutevar8x32_epi32(texels, rows),
                           _mm256_permutevar8x32_epi32(texels, _mm256_add_epi32(rows, spread(1))),
                           _mm256_or_si256(down, _mm256_slli_epi32(down, 16))));
    }
}

const Kernels *kernels_avx2(void)
{
    static const Kernels kernels = {fetch, fetch_plane, light, blend, transpose, publish, settle, magnify};
    return __builtin_cpu_supports("avx2") ? &kernels : NULL;
}

#else

const Kernels *kernels_avx2(void)
{
    return NULL;
}

#endif
