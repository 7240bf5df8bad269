/* A shipped sound file as floats, decoded without the game's own reader. The caller frees the samples, even
 * on failure. */
#ifndef GLOAMGATE_TESTS_RECORDING_H
#define GLOAMGATE_TESTS_RECORDING_H

#include <stdbool.h>

typedef struct Recording {
    int channels;
    long rate, frames;
    float *samples; /* interleaved */
} Recording;

/* Starts silent. */
bool recording_allocate(Recording *audio, int channels, long rate, long frames);

/* Ogg Vorbis, or a mono 16-bit WAV. */
bool recording_read(const char *path, Recording *audio);

#endif
