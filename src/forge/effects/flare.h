/* Fire, smoke and light, painted point by point. Each fits within a distance of 1 from the origin. */
#ifndef FORGE_EFFECTS_FLARE_H
#define FORGE_EFFECTS_FLARE_H

#include "common/palette.h"
#include "model/space.h"

/* An effect that plays once starts a little into its life, so that its first frame already shows. */
static inline float flare_age(float phase)
{
    return phase + 0.08F;
}

V2 flare_scaled(V2 at, float by);
V2 flare_turned(V2 at, float turns);

/* The strengths of a soft round glow, of straight rays that taper from the centre, and of a thin circle. */
float flare_glare(V2 at, float radius);
float flare_rays(V2 at, int count, float length, float width);
float flare_ring(V2 at, float radius, float width);

/* The strength of streaks that fly out from the centre, slow down and fall. */
float flare_spray(V2 at, float age, int count, float width, float fall);

/* Turbulence that streams outwards and loops: two copies, half a loop apart, fade in and out in turn. */
float flare_outflow(V2 at, float phase);

/* Light of this strength: faint and deep in colour near 0, opaque and white by 1. */
Paint flare_light(Ramp ramp, float strength);

/* Rough noise in 0..1. */
float flare_turbulence(V2 at, float depth, uint32_t seed);

/* The strength of a ragged star of flame, such as a gun's. */
float flare_burst(V2 at, int tongues, uint32_t seed);

/* The strength of a thin streak that is brightest at its head. */
float flare_streak(V2 at, V2 tail, V2 head, float width);

/* A puff that swells, curls and thins away as `age` runs from 0 to 1. */
Paint flare_puff(V2 at, float age, Ramp ramp, uint32_t seed);

#endif
