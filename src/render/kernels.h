/* The loops that touch every pixel. kernels_plain.c defines what they give; the others give the same, faster.
 * A kernel may read and write back up to KERNEL_SLACK pixels past the end of a line, so lines have that room.
 */
#ifndef GLOAMGATE_RENDER_KERNELS_H
#define GLOAMGATE_RENDER_KERNELS_H

#include "bitmap.h"
#include "gloamgate/map/art_kinds.h"
#include "gloamgate/render/renderer.h"
#include "light_rgb.h"

enum { KERNEL_LANES = 8, KERNEL_SLACK = 2 * KERNEL_LANES };

/* Light is a 16-bit number inside the kernels, with this many bits after the point. */
enum { GAIN_BITS = 14, GAIN_ONE = 1 << GAIN_BITS };
#define GAIN_LIMIT 3.99F

/* A straight line over a picture. A coordinate runs from 0 to 2^32 across it, so it repeats by overflowing,
 * whatever the picture's size. */
typedef struct Sampler {
    const Mip *mip;
    uint32_t u, v;
    uint32_t du, dv; /* from pixel to pixel */
} Sampler;

/* A line down between two columns of texels, with several pixels to a texel. */
typedef struct Magnifier {
    const Color *left, *right; /* each with MIP_SPARE_ROWS past the last row that the line reaches */
    int across;                /* 0 at `left` .. 256 at `right` */
    uint32_t y, dy;            /* in texels, with 16 bits after the point */
} Magnifier;

/* The most texels for each pixel that a Magnifier may have. */
#define MAGNIFY_STEP_LIMIT 0.8F

/* A straight line over a picture that lies on a slanting plane. At pixel i the coordinates are
 * base + scale / (distance + i), and run from 0 to 2^16 across the picture. */
typedef struct PlaneSampler {
    const Mip *mip;
    Vec2 base, scale;
    float distance;
} PlaneSampler;

/* The light at one pixel of a line. Between knots it changes evenly. */
typedef struct Knot {
    LightRgb light;
    int at;
} Knot;

typedef struct Kernels {
    /* The nearest texel for each pixel. What lies past the end of `out` is not kept. */
    void (*fetch)(Color *out, int count, const Sampler *sampler);
    void (*fetch_plane)(Color *out, int count, const PlaneSampler *sampler);

    /* out = texels * light + fog. The first knot is at 0 and the last at the end of the line. */
    void (*light)(Color *out, const Color *texels, const Knot *knots, int knot_count, Color fog);

    /* Lays premultiplied `source` over `out`. Where an alpha blend covers `out`, fog takes its place. */
    void (*blend)(Color *out, const Color *source, int count, Blend blend, Color fog);

    /* Turns `squares` squares of KERNEL_LANES pixels a side from rows into columns, or back. Each square lies
     * `step` pixels on from the one before. */
    void (*transpose)(Color *to, int to_stride, int to_step, const Color *from, int from_stride,
                      int from_step, int squares);

    /* Copies finished rows into the frame, and touches nothing past their ends. */
    void (*publish)(Color *to, int to_stride, const Color *from, int from_stride, int width, int height);
    /* Makes what was published visible to other threads. NULL if it always is. */
    void (*settle)(void);

    /* Each pixel is mixed from the four texels round it. What lies past the end of `out` is not kept. */
    void (*magnify)(Color *out, int count, const Magnifier *magnifier);
} Kernels;

extern const Kernels kernels_plain;
extern const Kernels kernels_portable;

/* NULL on a processor without AVX2. */
const Kernels *kernels_avx2(void);

/* The publish kernel for processors that have no better way. */
void kernels_copy_rows(Color *to, int to_stride, const Color *from, int from_stride, int width, int height);

/* Likewise the magnify kernel. */
void kernels_magnify(Color *out, int count, const Magnifier *magnifier);

static inline uint32_t sampler_coordinate(float repeats)
{
    return (uint32_t)(int64_t)(repeats * 0x1p32F);
}

/* u, v, du and dv, counted in repeats. */
typedef float Coordinates __attribute__((vector_size(16)));

/* They must fit an int. */
static inline Sampler sampler_make(const Mip *mip, Coordinates line)
{
    typedef uint32_t Fixed __attribute__((vector_size(16)));
    const Coordinates fraction =
        line - __builtin_convertvector(__builtin_convertvector(line, LightBits), Coordinates);
    const Fixed fixed = (Fixed) __builtin_convertvector(fraction * 0x1p31F, LightBits) << 1;
    return (Sampler){mip, fixed[0], fixed[1], fixed[2], fixed[3]};
}

/* `line` is the base and the scale, counted in repeats. So near the plane's horizon that the coordinates of
 * `count` pixels would not fit an int, the picture is a blur, and one texel stands for it. */
static inline PlaneSampler plane_sampler_make(Coordinates line, float distance, int count)
{
    const float most_repeats = 16000;
    const float nearest = distance > 0 ? distance : -(distance + (float)(count - 1));
    if (!(max_float(fabsf(line[2]), fabsf(line[3])) < most_repeats * nearest)) {
        return (PlaneSampler){.distance = 1};
    }
    return (PlaneSampler){
        .base = {(float)(sampler_coordinate(line[0]) >> 16), (float)(sampler_coordinate(line[1]) >> 16)},
        .scale = {line[2] * 0x1p16F, line[3] * 0x1p16F},
        .distance = distance};
}

static inline int sampler_texel(uint32_t coordinate, int size)
{
    return (int)((coordinate >> 16) * (uint32_t)size >> 16);
}

static inline LightBits knot_gain(const Knot *knot)
{
    return __builtin_convertvector(rgb_at_most(knot->light, GAIN_LIMIT) * (float)GAIN_ONE, LightBits);
}

/* The change of gain from pixel to pixel. It rounds towards zero, so it never overshoots the next knot. */
static inline LightBits knot_slope(LightBits from, LightBits to, int pixels)
{
    return __builtin_convertvector(__builtin_convertvector(to - from, LightRgb) / (float)pixels, LightBits);
}

#endif
