/* Stereo sound through SDL2_mixer. With no mixer or no device there is no speaker: every function here takes
 * NULL for one, and does nothing. */
#ifndef GLOAMGATE_PLATFORM_SPEAKER_H
#define GLOAMGATE_PLATFORM_SPEAKER_H

#include "gloamgate/base/diagnostics.h"

enum { SPEAKER_CHANNELS = 32 };

typedef struct Speaker Speaker;
typedef struct Sample Sample;

/* Loudness in each ear, 0..1. */
typedef struct Stereo {
    float left, right;
} Stereo;

/* NULL, with a warning that says why, if there can be no sound. */
Speaker *speaker_open(Diagnostics *diagnostics);
void speaker_close(Speaker *speaker);

/* Reads a WAV or Ogg file, unless it is unchanged since the last time. The speaker owns the sample, which
 * stays valid until it closes. A file that will not do gives a silent sample and, the first time, a warning.
 */
const Sample *speaker_load(Speaker *speaker, const char *path, Diagnostics *diagnostics);

/* Takes the place of whatever the channel was playing. */
void speaker_play(Speaker *speaker, int channel, const Sample *sample, Stereo loudness, bool loops);
void speaker_set_loudness(Speaker *speaker, int channel, Stereo loudness);
void speaker_stop(Speaker *speaker, int channel);
bool speaker_is_playing(const Speaker *speaker, int channel);

/* Call it often with the music that should be heard, or NULL: one piece fades out before the next fades in.
 */
void speaker_update_music(Speaker *speaker, const char *path, float volume, Diagnostics *diagnostics);

#endif
