/* What sound_file.c asks of each format's library. */
#ifndef GLOAMGATE_PLATFORM_SOUND_DECODER_H
#define GLOAMGATE_PLATFORM_SOUND_DECODER_H

#include "gloamgate/platform/sound_file.h"

#include <SDL.h>

enum { DECODER_BLOCK_FRAMES = 65536 }; /* FLAC's blocks are the longest */

typedef struct SoundDecoder {
    Bytes file;
    SDL_RWops *source; /* reads `file` */
    void *state;       /* the codec's own */
    Pcm block;
    int64_t promised_frames;      /* as the file tells it; 0 if it does not */
    int64_t loop_start, loop_end; /* frames, likewise */
    bool damaged;
    bool out_of_step; /* bytes were passed over, which is damage if more sound follows */
} SoundDecoder;

typedef struct Codec {
    /* Sets the block's rate and the file's number of channels. Returns NULL, or why it cannot. */
    const char *(*open)(SoundDecoder *decoder);
    /* Adds some frames, or none, to the empty block. False once there are no more. */
    bool (*read)(SoundDecoder *decoder);
    /* To 0 or to `loop_start`. */
    bool (*seek)(SoundDecoder *decoder, int64_t frame);
    /* Also after a failed `open`. */
    void (*close)(SoundDecoder *decoder);
} Codec;

extern const Codec wav_codec, vorbis_codec, mp3_codec, flac_codec;

/* Full scale is 1. Unless both the frame and the block are stereo, the channels are averaged. */
static inline void decoder_add_frame(SoundDecoder *decoder, const float *values, int channels)
{
    Pcm *block = &decoder->block;
    float sum = 0;
    for (int channel = 0; channel < channels; channel++) {
        sum += values[channel];
    }
    for (int channel = 0; channel < block->channels; channel++) {
        const float value = (channels == block->channels ? values[channel] : sum / (float)channels) * 32768;
        /* What is not a number fails every comparison, and becomes silence. */
        const float held = value >= INT16_MAX  ? INT16_MAX
                           : value > INT16_MIN ? value
                           : value < 0         ? INT16_MIN
                                               : 0;
        block->samples[block->frames * block->channels + channel] = (int16_t)held;
    }
    block->frames++;
}

#endif
