/* Fire, smoke and light, painted point by point. Each fits within a distance of 1 from the origin. */
#ifndef FORGE_EFFECTS_FLARE_H
#define FORGE_EFFECTS_FLARE_H

#include "common/palette.h"
#include "model/space.h"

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
