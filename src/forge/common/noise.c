#include "common/noise.h"

static int wrap(int value, int period)
{
    return (value % period + period) % period;
}

static float lattice(float x, float y, int period_x, int period_y, uint32_t seed)
{
    const int left = (int)floorf(x);
    const int top = (int)floorf(y);
    const float tx = smoothstep(0, 1, x - (float)left);
    const int x0 = wrap(left, period_x);
    const int x1 = wrap(left + 1, period_x);
    const int y0 = wrap(top, period_y);
    const int y1 = wrap(top + 1, period_y);
    return mix(mix(noise_hash(x0, y0, seed), noise_hash(x1, y0, seed), tx),
               mix(noise_hash(x0, y1, seed), noise_hash(x1, y1, seed), tx), smoothstep(0, 1, y - (float)top));
}

float noise_tiled(float u, float v, int across, int down, uint32_t seed)
{
    return lattice(u * (float)across, v * (float)down, across, down, seed);
}

float noise_fractal(float u, float v, int across, int down, int octaves, uint32_t seed)
{
    float sum = 0;
    float total = 0;
    for (int octave = 0; octave < octaves; octave++) {
        const float weight = 1 / (float)(1 << octave);
        sum += weight * noise_tiled(u, v, across << octave, down << octave, seed + (uint32_t)octave * 101);
        total += weight;
    }
    return sum / total;
}

float noise_solid(float x, float y, float z, uint32_t seed)
{
    enum { PERIOD = 1024, LAYER_SEED = 7919 };
    const int layer = (int)floorf(z);
    const uint32_t below = seed + (uint32_t)layer * LAYER_SEED;
    return mix(lattice(x, y, PERIOD, PERIOD, below), lattice(x, y, PERIOD, PERIOD, below + LAYER_SEED),
               smoothstep(0, 1, z - (float)layer));
}
