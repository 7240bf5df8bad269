/* WAV, through SDL: PCM, 32-bit float, A-law, mu-law, and Microsoft's and IMA's ADPCM. */
#include "decoder.h"

#include "gloamgate/base/byte_order.h"

#include <string.h>

enum { RIFF_HEADER_BYTES = 12, CHUNK_HEADER_BYTES = 8, FRAMES_AT_ONCE = 2048 };

/* Offsets in a "smpl" chunk, up to the end of its first loop. */
enum { LOOP_COUNT_AT = 28, LOOP_START_AT = 44, LOOP_LAST_AT = 48, LOOP_REPEATS_AT = 56, ONE_LOOP_BYTES = 60 };

typedef struct WavState {
    SDL_AudioSpec spec;
    Uint8 *data;
    int64_t next_frame;
} WavState;

static void read_loop(SoundDecoder *decoder, const char *chunk)
{
    if (read_little_endian(chunk + LOOP_COUNT_AT, 4) > 0 &&
        read_little_endian(chunk + LOOP_REPEATS_AT, 4) == 0) {
        decoder->loop_start = read_little_endian(chunk + LOOP_START_AT, 4);
        decoder->loop_end = (int64_t)read_little_endian(chunk + LOOP_LAST_AT, 4) + 1;
    }
}

/* SDL allocates what a chunk claims to hold, so a claim that goes past the end of the file is corrected. */
static void read_chunks(SoundDecoder *decoder)
{
    const Bytes *file = &decoder->file;
    for (size_t at = RIFF_HEADER_BYTES; at + CHUNK_HEADER_BYTES <= file->size;) {
        char *chunk = file->data + at;
        const size_t left = file->size - at - CHUNK_HEADER_BYTES;
        size_t size = read_little_endian(chunk + 4, 4);
        if (size > left) {
            /* A program that writes to a pipe cannot know the size, and gives about 2 or 4 GiB. */
            decoder->damaged = memcmp(chunk, "data", 4) == 0 && size < 0x7FFF0000;
            size = left;
            memcpy(chunk + 4, &(Uint32){SDL_SwapLE32((Uint32)size)}, 4);
        }
        if (memcmp(chunk, "smpl", 4) == 0 && size >= ONE_LOOP_BYTES) {
            read_loop(decoder, chunk + CHUNK_HEADER_BYTES);
        }
        at += CHUNK_HEADER_BYTES + size + size % 2;
    }
}

static int sample_bytes(const SDL_AudioSpec *spec)
{
    return SDL_AUDIO_BITSIZE(spec->format) / 8;
}

static const char *open_wav(SoundDecoder *decoder)
{
    WavState *wav = decoder->state = memory_make(1, sizeof *wav);
    read_chunks(decoder);
    Uint32 size = 0;
    if (!SDL_LoadWAV_RW(decoder->source, SDL_FALSE, &wav->spec, &wav->data, &size)) {
        return SDL_GetError();
    }
    decoder->block.rate = wav->spec.freq;
    decoder->block.channels = wav->spec.channels;
    decoder->promised_frames = size / (Uint32)SDL_max(sample_bytes(&wav->spec) * wav->spec.channels, 1);
    return NULL;
}

/* SDL gives unsigned bytes, or little-endian words. */
static float value_at(const SDL_AudioSpec *spec, const Uint8 *sample)
{
    const uint32_t bits = read_little_endian(sample, sample_bytes(spec));
    if (SDL_AUDIO_ISFLOAT(spec->format)) {
        float value = 0;
        memcpy(&value, &bits, sizeof value);
        return value;
    }
    const uint32_t widened = bits << (32 - SDL_AUDIO_BITSIZE(spec->format));
    return (float)(int32_t)(SDL_AUDIO_ISSIGNED(spec->format) ? widened : widened ^ 1U << 31) * 0x1p-31F;
}

static bool read_wav(SoundDecoder *decoder)
{
    WavState *wav = decoder->state;
    const int channels = wav->spec.channels;
    float values[UINT8_MAX];
    for (; decoder->block.frames < FRAMES_AT_ONCE && wav->next_frame < decoder->promised_frames;
         wav->next_frame++) {
        for (int channel = 0; channel < channels; channel++) {
            values[channel] = value_at(&wav->spec, wav->data + (wav->next_frame * channels + channel) *
                                                                   sample_bytes(&wav->spec));
        }
        decoder_add_frame(decoder, values, channels);
    }
    return decoder->block.frames > 0;
}

static bool seek_wav(SoundDecoder *decoder, int64_t frame)
{
    ((WavState *)decoder->state)->next_frame = frame;
    return true;
}

static void close_wav(SoundDecoder *decoder)
{
    SDL_FreeWAV(((WavState *)decoder->state)->data);
    free(decoder->state);
}

const Codec wav_codec = {open_wav, read_wav, seek_wav, close_wav};
