/* Writes waves to files. The same wave always gives the same bytes. A failure is reported on standard
 * error. */
#ifndef FORGE_AUDIO_ENCODE_H
#define FORGE_AUDIO_ENCODE_H

#include "audio/wave.h"

/* Mono, 16 bits. The wave must lie within -1..1. */
bool encode_wav(const Wave *wave, int rate, const char *path);

/* Ogg Vorbis at WAVE_RATE that decodes with no step at its join. The wave lasts at least a second.
 * `quality` runs from -0.1 to 1. */
bool encode_ogg_loop(const Wave *wave, float quality, const char *path);

#endif
