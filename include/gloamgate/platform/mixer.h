/* Mixes sounds and music into stereo that never clips. It is plain data with no device and no lock, and owns
 * nothing. Zero is a silent mixer. */
#ifndef GLOAMGATE_PLATFORM_MIXER_H
#define GLOAMGATE_PLATFORM_MIXER_H

#include "gloamgate/platform/sound_file.h"

enum { MIXER_CHANNELS = 32, MIXER_RATE = 44100, MIXER_BLOCK_FRAMES = 64 };

/* A value for each ear. As a loudness, 0..1. */
typedef struct Stereo {
    float left, right;
} Stereo;

typedef struct MixerChannel {
    Pcm pcm;            /* no frames when it is silent */
    MusicStream *music; /* gives the next `pcm`; NULL for a sound */
    bool loops;
    Stereo loudness;
    int next_frame;
    int phase;        /* between the middle two of `recent`, in parts of MIXER_RATE */
    Stereo recent[4]; /* frames, the oldest first */
} MixerChannel;

typedef struct Mixer {
    MixerChannel channels[MIXER_CHANNELS];
    MixerChannel music, layer; /* the layer runs even while it is silent, which keeps the two in step */
    float music_volume;
    float music_fade; /* 0 silent .. 1 */
    bool music_fades_out;
    float layer_fade; /* 0 silent .. 1 as loud as the music */
    bool layer_rises;
    Stereo ahead[MIXER_BLOCK_FRAMES]; /* mixed, and given out next: the limiter sees a peak coming */
    float reduction;                  /* the share that the limiter is taking off */
} Mixer;

/* The samples, or the stream, must last as long as they play. */
void mixer_play(Mixer *mixer, int channel, const Pcm *sound, Stereo loudness, bool loops);
/* Fades it in. NULL stops the music at once. The layer, or NULL, starts at the same sample, silent. */
void mixer_play_music(Mixer *mixer, MusicStream *music, MusicStream *layer);

/* Writes MIXER_BLOCK_FRAMES frames, left then right. */
void mixer_render(Mixer *mixer, int16_t *samples);

#endif
