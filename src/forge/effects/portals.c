#include "effects/portals.h"

#include "effects/flare.h"
#include "props/picture.h"

/* These sprites are bright all over, and need no glow mask. */
static Paint light(Ramp ramp, float strength)
{
    Paint paint = flare_light(ramp, strength);
    paint.glow = 0;
    return paint;
}

/* A line along the frame's edges, with wisps that stream inwards. */
static Paint rim(V2 at, float phase, Ramp ramp)
{
    const float depth = 1 - greater(fabsf(at.x), fabsf(at.y));
    if (depth > 0.22F) {
        return (Paint){0};
    }
    const float wisps = smoothstep(0.3F, 0.7F, flare_outflow(flare_scaled(at, 1.6F), 1 - phase));
    return light(ramp,
                 0.6F * smoothstep(0.05F, 0.01F, depth) + 0.4F * smoothstep(0.08F + 0.14F * wisps, 0, depth));
}

static Paint portal_rim(V2 at, float phase)
{
    return rim(at, phase, RAMP_VIOLET);
}

static Paint portal_ring_rim(V2 at, float phase)
{
    return rim(at, phase, RAMP_AMBER);
}

static Paint portal_diamond_rim(V2 at, float phase)
{
    return rim(at, phase, RAMP_AZURE);
}

/* The frames of an end of the lantern's portal: three clips of equal length. */
typedef enum EndClip { END_JOINED, END_LONE, END_OPENING, END_CLIP_COUNT } EndClip;
enum { END_CLIP_FRAMES = 7, END_FRAMES = END_CLIP_COUNT * END_CLIP_FRAMES };

/* How far out a point is, measured so that the end's outline is at 1. */
typedef float EndShape(V2 at);

static float ring_shape(V2 at)
{
    return hypotf(at.x, at.y) / 0.8F;
}

static float diamond_shape(V2 at)
{
    return (fabsf(at.x) + fabsf(at.y)) / 0.88F;
}

/* A line on a dark bed, so that it shows against whatever is seen through it. Beads of light run round it. */
static Paint end_outline(V2 at, float out, float phase, Ramp ramp)
{
    const float off = fabsf(out - 1);
    if (off > 0.2F) {
        return (Paint){0};
    }
    const float beads = 0.5F + 0.5F * sinf(4 * atan2f(at.y, at.x) + TAU * phase);
    const float flames = smoothstep(0.35F, 0.7F, flare_outflow(flare_scaled(at, 1.8F), phase));
    const float strength = (0.3F + 0.35F * beads) * smoothstep(0.05F, 0.015F, off) +
                           0.4F * smoothstep(out > 1 ? 0.06F + 0.09F * flames : 0.07F, 0, off);
    return picture_over(light(ramp, strength),
                        (Paint){palette_color(ramp, 0.05F), 0.7F * smoothstep(0.13F, 0.06F, off), 0});
}

/* What fills an end that leads nowhere: dark and opaque, so that it is not taken for a way through. */
static Paint end_swirl(V2 at, float out, float phase, Ramp ramp)
{
    const float arms = 0.5F + 0.5F * sinf(3 * atan2f(at.y, at.x) + 11 * out + TAU * phase);
    return (Paint){palette_color(ramp, 0.02F + (0.1F + 0.16F * arms) * out), smoothstep(1.02F, 0.98F, out),
                   0};
}

static Paint end(V2 at, float phase, EndShape *shape, Ramp ramp)
{
    const int frame = (int)lroundf(phase * END_FRAMES);
    const EndClip clip = (EndClip)(frame / END_CLIP_FRAMES);
    const float loop = (float)(frame % END_CLIP_FRAMES) / END_CLIP_FRAMES;
    if (clip != END_OPENING) {
        const Paint inside = clip == END_LONE ? end_swirl(at, shape(at), loop, ramp) : (Paint){0};
        return picture_over(end_outline(at, shape(at), loop, ramp), inside);
    }
    /* It springs out of a star, turning, and full of light that then drains away. */
    const float age = flare_age(loop);
    const float left = (1 - age) * (1 - age);
    const V2 p = flare_scaled(flare_turned(at, 0.3F * left * left), 1 / (1 - left));
    const float flash = 1.8F * left * smoothstep(1.1F, 0.6F, shape(p)) +
                        2 * left * flare_rays(at, 8, 0.98F, 0.07F) +
                        1.3F * flare_spray(at, age, 20, 0.02F, 0);
    return picture_over(light(ramp, flash), end_outline(p, shape(p), loop, ramp));
}

static Paint portal_ring(V2 at, float phase)
{
    return end(at, phase, ring_shape, RAMP_AMBER);
}

static Paint portal_diamond(V2 at, float phase)
{
    return end(at, phase, diamond_shape, RAMP_AZURE);
}

static Paint spark(V2 at, float phase)
{
    const float size = 1 - 0.8F * phase;
    return light(RAMP_AZURE, 1.3F * flare_glare(at, 0.7F * size) +
                                 flare_rays(flare_turned(at, phase / 6), 4, size, 0.14F));
}

static Paint ward_shell(V2 at, float phase)
{
    const float radius = hypotf(at.x, at.y) / 0.93F;
    if (radius >= 1) {
        return light(RAMP_VIOLET, 0.7F * smoothstep(1.06F, 1, radius));
    }
    /* A bubble is brightest where it is seen edge on. Bands of light climb it. */
    const float facing = sqrtf(1 - radius * radius);
    const float bands = smoothstep(0.6F, 1, sinf(TAU * (2.5F * (at.y + 0.3F * facing) - phase)));
    const float edge = (1 - facing) * (1 - facing);
    return light(RAMP_VIOLET, 0.03F + 0.8F * edge + (0.06F + 0.4F * edge) * bands);
}

/* Sizes and counts must agree with catalogue/effect_sprites.json. */
static const PictureRecipe portals[] = {
    {"sprites/portal_rim.png", 192, 192, 8, .rule = portal_rim},
    {"sprites/portal_ring_rim.png", 192, 192, 8, .rule = portal_ring_rim},
    {"sprites/portal_diamond_rim.png", 192, 192, 8, .rule = portal_diamond_rim},
    {"sprites/portal_ring.png", 192, 192, END_FRAMES, .rule = portal_ring},
    {"sprites/portal_diamond.png", 192, 192, END_FRAMES, .rule = portal_diamond},
    {"sprites/spark.png", 40, 40, 6, .rule = spark},
    {"sprites/ward_shell.png", 192, 192, 8, .rule = ward_shell},
};

bool portals_forge(const Forge *forge)
{
    return picture_of_recipes(forge, portals, KIT_COUNT(portals));
}
