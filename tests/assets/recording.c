#include "recording.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

bool recording_allocate(Recording *audio, int channels, long rate, long frames)
{
    *audio = (Recording){channels, rate, frames, NULL};
    if (channels > 0 && rate > 0 && frames > 0) {
        audio->samples = calloc((size_t)(frames * channels), sizeof(float));
    }
    return audio->samples != NULL;
}

static long little_endian(const unsigned char *bytes, int count)
{
    long value = 0;
    while (count-- > 0) {
        value = value << 8 | bytes[count];
    }
    return value;
}

/* Leaves the file at the contents of the next chunk of that name, and returns their size, or -1. */
static long find_chunk(FILE *file, const char *name)
{
    unsigned char header[8];
    while (fread(header, sizeof header, 1, file) == 1) {
        const long size = little_endian(header + 4, 4);
        if (memcmp(header, name, 4) == 0) {
            return size;
        }
        fseek(file, size + size % 2, SEEK_CUR);
    }
    return -1;
}

static bool decode_wav(const char *path, Recording *audio)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        return false;
    }
    unsigned char bytes[16] = {0};
    bool ok = find_chunk(file, "RIFF") > 0 && fread(bytes, 4, 1, file) == 1 &&
              memcmp(bytes, "WAVE", 4) == 0 && find_chunk(file, "fmt ") == sizeof bytes &&
              fread(bytes, sizeof bytes, 1, file) == 1;
    const bool mono_pcm16 = little_endian(bytes, 2) == 1 && little_endian(bytes + 2, 2) == 1 &&
                            little_endian(bytes + 14, 2) == 16;
    ok = ok && mono_pcm16 &&
         recording_allocate(audio, 1, little_endian(bytes + 4, 4), find_chunk(file, "data") / 2);
    for (long i = 0; ok && i < audio->frames; i++) {
        ok = fread(bytes, 2, 1, file) == 1;
        audio->samples[i] = (float)(int16_t)little_endian(bytes, 2) / INT16_MAX;
    }
    fclose(file);
    return ok;
}

/* Decodes to floats, which show an overshoot that 16 bits would hide. */
static bool decode_ogg(const char *path, Recording *audio)
{
    OggVorbis_File file;
    if (ov_fopen(path, &file) != 0) {
        return false;
    }
    const vorbis_info *info = ov_info(&file, -1);
    bool ok = recording_allocate(audio, info->channels, info->rate, (long)ov_pcm_total(&file, -1));
    for (long at = 0; ok && at < audio->frames;) {
        float **block = NULL;
        const long count = ov_read_float(&file, &block, (int)(audio->frames - at), NULL);
        ok = count > 0;
        for (long i = 0; i < count; i++, at++) {
            for (int c = 0; c < audio->channels; c++) {
                audio->samples[at * audio->channels + c] = block[c][i];
            }
        }
    }
    ov_clear(&file);
    return ok;
}

bool recording_read(const char *path, Recording *audio)
{
    return strstr(path, ".ogg") ? decode_ogg(path, audio) : decode_wav(path, audio);
}
