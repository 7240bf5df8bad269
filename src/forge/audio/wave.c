#include "audio/wave.h"

#include <stdio.h>
#include <stdlib.h>

Wave wave_make(int channels, int frames, bool loops)
{
    float *block = calloc((size_t)channels * (size_t)frames + 1, sizeof *block);
    if (!block) {
        fputs("forge: out of memory for a sound\n", stderr);
        exit(EXIT_FAILURE);
    }
    /* A mono wave shows its one channel on both sides. */
    return (Wave){channels, frames, loops, {block, block + (channels - 1) * frames}};
}

void wave_free(Wave *wave)
{
    free(wave->samples[0]);
    *wave = (Wave){0};
}

void wave_add(Wave *wave, const Wave *part, int at, float gain, float pan)
{
    for (int c = 0; c < wave->channels; c++) {
        const float side = wave->channels == 1 ? 1 : sqrtf(c == 0 ? 1 - pan : 1 + pan);
        int to = wave->loops ? at % wave->frames : at;
        for (int i = 0; i < part->frames && to < wave->frames; i++) {
            wave->samples[c][to++] += part->samples[c][i] * gain * side;
            if (wave->loops && to == wave->frames) {
                to = 0;
            }
        }
    }
}

void wave_scale(Wave *wave, float gain)
{
    for (int c = 0; c < wave->channels; c++) {
        for (int i = 0; i < wave->frames; i++) {
            wave->samples[c][i] *= gain;
        }
    }
}

float wave_peak(const Wave *wave)
{
    float peak = 0;
    for (int c = 0; c < wave->channels; c++) {
        for (int i = 0; i < wave->frames; i++) {
            const float size = fabsf(wave->samples[c][i]);
            peak = size > peak ? size : peak;
        }
    }
    return peak;
}

void wave_normalise(Wave *wave, float peak)
{
    const float now = wave_peak(wave);
    if (now > 0) {
        wave_scale(wave, peak / now);
    }
}

void resonator_tune(Resonator *filter, float hz, float q)
{
    filter->slope = tanf(TAU / 2 * fminf(hz / WAVE_RATE, 0.45F));
    filter->damping = 1 / q;
    filter->scale = 1 / (1 + filter->slope * (filter->slope + filter->damping));
}

NoiseSource noise_source_from_name(const char *name)
{
    uint32_t seed = 0;
    for (; *name; name++) {
        seed = seed * 131 + (unsigned char)*name;
    }
    return (NoiseSource){seed, 0};
}
