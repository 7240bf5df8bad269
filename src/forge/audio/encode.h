/* Writes waves to files. The same wave always gives the same bytes. A failure is reported on standard
 * error. */
#ifndef FORGE_AUDIO_ENCODE_H
#define FORGE_AUDIO_ENCODE_H

#include "audio/wave.h"

/* Mono, 16 bits. The wave must lie within -1..1. */
bool encode_wav(const Wave *wave, int rate, const char *path);

typedef struct OggQuality {
    float level;   /* -0.1 to 1 */
    float top_khz; /* no bits are spent above it; 0 leaves that to the level */
} OggQuality;

/* Ogg Vorbis at WAVE_RATE that decodes with no step at its join. The wave lasts at least a second. */
bool encode_ogg_loop(const Wave *wave, OggQuality quality, const char *path);

#endif
