/* Sound being made, in floats, and the filter and dice that shape it. The caller frees what wave_make
 * returns with wave_free. */
#ifndef FORGE_AUDIO_WAVE_H
#define FORGE_AUDIO_WAVE_H

#include "common/noise.h"

#include <stdbool.h>

enum { WAVE_RATE = 44100, WAVE_MAX_CHANNELS = 2 };

typedef struct Wave {
    int channels, frames;
    bool loops; /* the first frame follows the last, for everything that is done to the wave */
    float *samples[WAVE_MAX_CHANNELS];
} Wave;

/* Starts silent. Ends the program if memory runs out. */
Wave wave_make(int channels, int frames, bool loops);
void wave_free(Wave *wave);

/* Adds `part` from frame `at`. What overhangs wraps round a loop and is otherwise dropped. `pan` runs from
 * -1, left, to 1 and applies only to a stereo `wave`. */
void wave_add(Wave *wave, const Wave *part, int at, float gain, float pan);
void wave_scale(Wave *wave, float gain);
float wave_peak(const Wave *wave);
void wave_normalise(Wave *wave, float peak);

static inline int wave_frames(float seconds)
{
    return (int)lround((double)seconds * WAVE_RATE);
}

static inline float wave_seconds(int frames)
{
    return (float)frames / WAVE_RATE;
}

static inline float gain_from_db(float db)
{
    return powf(10, db / 20);
}

/* A state-variable filter, which stays stable while it is retuned. Start it zeroed. */
typedef struct Resonator {
    float slope, damping, scale;
    float band_state, low_state;
} Resonator;

typedef struct Bands {
    float low, band, high; /* `band` has a gain of 1 at its centre */
} Bands;

#define RESONATOR_FLAT_Q 0.7071F

void resonator_tune(Resonator *filter, float hz, float q);

static inline Bands resonator_run(Resonator *filter, float in)
{
    /* The offset keeps a silent filter out of denormal numbers, which are very slow. */
    const float band =
        filter->scale * (filter->band_state + filter->slope * (in + 1e-15F - filter->low_state));
    const float low = filter->low_state + filter->slope * band;
    filter->band_state = 2 * band - filter->band_state;
    filter->low_state = 2 * low - filter->low_state;
    return (Bands){low, band * filter->damping, in - band * filter->damping - low};
}

typedef struct NoiseSource {
    uint32_t seed;
    int throws;
} NoiseSource;

/* Seeded by name, so that adding or changing one sound leaves the others as they were. */
NoiseSource noise_source_from_name(const char *name);

/* The next value in -1..1. */
static inline float noise_source_throw(NoiseSource *noise_source)
{
    return 2 * noise_hash(noise_source->throws++, 0, noise_source->seed) - 1;
}

#endif
