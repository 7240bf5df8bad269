/* The sound device, and the mixer that feeds it. With no device, or in a build without sound, there is no
 * speaker: every function here takes NULL for one, and does nothing. */
#ifndef GLOAMGATE_PLATFORM_SPEAKER_H
#define GLOAMGATE_PLATFORM_SPEAKER_H

#include "gloamgate/platform/mixer.h"

typedef struct Speaker Speaker;
typedef struct Sample Sample;

/* NULL, with a warning that says why, if there can be no sound. */
Speaker *speaker_open(Diagnostics *diagnostics);
void speaker_close(Speaker *speaker);

/* Call it between levels. If the samples take much memory, it drops them all. */
void speaker_make_room(Speaker *speaker);

/* Reads a sound file, unless it is unchanged since the last time. The speaker owns the sample, which stays
 * valid until it makes room. A file that will not do gives a silent sample and, the first time, a warning. */
const Sample *speaker_load(Speaker *speaker, const char *path, Diagnostics *diagnostics);

/* Takes the place of whatever the channel was playing. */
void speaker_play(Speaker *speaker, int channel, const Sample *sample, Stereo loudness, bool loops);
void speaker_set_loudness(Speaker *speaker, int channel, Stereo loudness);
void speaker_stop(Speaker *speaker, int channel);
bool speaker_is_playing(const Speaker *speaker, int channel);

typedef struct MusicRequest {
    const char *path;       /* NULL for silence */
    const char *layer_path; /* of a file that plays in step with it, or NULL */
    float volume;
    bool with_layer; /* the layer should be heard now */
} MusicRequest;

/* Call it often with the music that should be heard: one piece fades out before the next fades in. */
void speaker_update_music(Speaker *speaker, const MusicRequest *request, Diagnostics *diagnostics);

#endif
