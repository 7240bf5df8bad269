/* What is done to a finished mix: a room, tone, loudness and limiting. Everything works in place, and
 * carries its state round the join of a wave that loops. */
#ifndef FORGE_AUDIO_STUDIO_H
#define FORGE_AUDIO_STUDIO_H

#include "audio/wave.h"

typedef struct Reverb {
    float seconds; /* to fall by 60 dB */
    float wet;
    float size; /* 1 is a nave, 0.4 a corridor */
} Reverb;

void mastering_reverberate(Wave *wave, Reverb reverb);

/* Removes DC, and rumble too low to hear. */
void mastering_cut_rumble(Wave *wave);

/* Rounds off the peaks, which thickens a transient. `drive` is the gain into the curve, from a peak of 1. */
void mastering_saturate(Wave *wave, float drive);

/* Loudness in LUFS, near enough: weighted and gated after the manner of ITU-R BS.1770. */
float mastering_loudness(const Wave *wave);

/* Brings a loop to this loudness, and ducks smoothly round any peak that would then pass `ceiling`. */
void mastering_master(Wave *wave, float lufs, float ceiling);

/* Shortens a mono wave to where it has died away, and fades its end. */
void mastering_trim(Wave *wave);

/* Resamples a mono wave to half of WAVE_RATE. It is then fit only for scaling and saving. */
void mastering_halve_rate(Wave *wave);

#endif
