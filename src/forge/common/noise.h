/* Seeded randomness and the small shaping functions that go with it. The same arguments always give the
 * same value, so the forge makes the same files on every run. */
#ifndef FORGE_NOISE_H
#define FORGE_NOISE_H

#include <math.h>
#include <stdint.h>

#define TAU 6.28318530718F

static inline float saturate(float x)
{
    return x < 0 ? 0 : x > 1 ? 1 : x;
}

static inline float mix(float a, float b, float t)
{
    return a + (b - a) * t;
}

/* Eases from 0 at `from` to 1 at `to`; `from` may be the larger. */
static inline float smoothstep(float from, float to, float x)
{
    const float t = saturate((x - from) / (to - from));
    return t * t * (3 - 2 * t);
}

/* A value in 0..1 for a lattice point. */
static inline float noise_hash(int x, int y, uint32_t seed)
{
    uint32_t h = (uint32_t)x * 0x9E3779B1U + (uint32_t)y * 0x85EBCA77U + seed * 0xC2B2AE3DU;
    h = (h ^ h >> 16) * 0x7FEB352DU;
    h = (h ^ h >> 15) * 0x846CA68BU;
    return (float)((h ^ h >> 16) >> 8) / (float)(1 << 24);
}

/* Smooth noise in 0..1 that repeats over u and v in 0..1, with that many bumps along each. */
float noise_tiled(float u, float v, int across, int down, uint32_t seed);

/* Octaves of noise_tiled, each twice as fine and half as strong. */
float noise_fractal(float u, float v, int across, int down, int octaves, uint32_t seed);

/* Smooth noise in 0..1 through space, with one bump a unit. */
float noise_solid(float x, float y, float z, uint32_t seed);

#endif
