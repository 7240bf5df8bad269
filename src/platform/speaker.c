#include "gloamgate/platform/speaker.h"

#ifdef GLOAMGATE_HAS_MIXER

#include "gloamgate/base/vec.h"
#include "gloamgate/platform/file.h"

#include <SDL.h>
#include <SDL_mixer.h>
#include <string.h>

enum {
    SAMPLE_RATE = 44100,
    BUFFER_FRAMES = 1024,
    FILE_LIMIT = 32 << 20,
    SAMPLE_SECONDS_LIMIT = 300,
    ALL_SAMPLES_LIMIT = 256 << 20, /* bytes */
    MUSIC_FADE_OUT_MS = 400,
    MUSIC_FADE_IN_MS = 600
};

struct Sample {
    const char *path;
    uint64_t stamp;
    Mix_Chunk *chunk;
    Sample *next;
};

struct Speaker {
    Sample *samples;
    size_t sample_bytes;
    char *music_path; /* set even if it could not be read, so that it is tried once */
    Bytes music_bytes;
    Mix_Music *music;
    Arena arena;
};

Speaker *speaker_open(Diagnostics *diagnostics)
{
    const bool started = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
    /* No change of format is allowed, so SDL converts and there are always two ears to pan between. */
    if (!started || Mix_OpenAudioDevice(SAMPLE_RATE, AUDIO_S16SYS, 2, BUFFER_FRAMES, NULL, 0) != 0) {
        diagnostics_warning(diagnostics, (FileLocation){0}, "playing without sound: %s", SDL_GetError());
        /* The subsystem is left running: it is what tells of a device that is plugged in later. */
        return NULL;
    }
    Mix_Init(MIX_INIT_OGG);
    Mix_AllocateChannels(SPEAKER_CHANNELS);
    return memory_make(1, sizeof(Speaker));
}

static void drop_music(Speaker *speaker)
{
    Mix_HaltMusic();
    Mix_FreeMusic(speaker->music);
    free(speaker->music_bytes.data);
    free(speaker->music_path);
    speaker->music = NULL;
    speaker->music_bytes = (Bytes){0};
    speaker->music_path = NULL;
}

void speaker_close(Speaker *speaker)
{
    if (!speaker) {
        return;
    }
    drop_music(speaker);
    for (const Sample *sample = speaker->samples; sample; sample = sample->next) {
        Mix_FreeChunk(sample->chunk);
    }
    Mix_CloseAudio();
    Mix_Quit();
    arena_free(&speaker->arena);
    free(speaker);
}

static bool has_at(const Bytes *bytes, size_t offset, const char *mark)
{
    return bytes->size >= offset + strlen(mark) && memcmp(bytes->data + offset, mark, strlen(mark)) == 0;
}

/* The mixer guesses a decoder from the first bytes: an Ogg file may hold Opus or FLAC, and a RIFF file that
 * is no WAV is taken for tracker music. */
static bool is_wav_or_vorbis(const Bytes *bytes)
{
    enum { RIFF_FORM = 8, OGG_FIRST_PACKET = 28 };
    return (has_at(bytes, 0, "RIFF") && has_at(bytes, RIFF_FORM, "WAVE")) ||
           (has_at(bytes, 0, "OggS") && has_at(bytes, OGG_FIRST_PACKET, "\1vorbis"));
}

/* A map may come from a stranger, so only two of the mixer's many decoders ever see its files. */
static bool read_sound(const char *path, Bytes *bytes)
{
    Diagnostics failure = {0};
    bool read = false;
    if (!file_read(path, FILE_LIMIT, bytes, &failure)) {
        SDL_SetError("%s", failure.list.items[0].message);
    } else if (!is_wav_or_vorbis(bytes)) {
        SDL_SetError("it is neither WAV nor Ogg Vorbis");
    } else {
        read = true;
    }
    diagnostics_free(&failure);
    return read;
}

/* It reads the bytes as it plays, so they must outlive it. */
static Mix_Music *stream_of(const Bytes *bytes)
{
    return Mix_LoadMUS_RW(SDL_RWFromConstMem(bytes->data, (int)bytes->size), SDL_TRUE);
}

/* A sample is unpacked whole, and a small file can hold hours. A mixer before 2.6 cannot tell beforehand. */
static bool is_short(const Bytes *bytes)
{
#if SDL_VERSIONNUM(SDL_MIXER_MAJOR_VERSION, SDL_MIXER_MINOR_VERSION, 0) >= SDL_VERSIONNUM(2, 6, 0)
    Mix_Music *streamed = stream_of(bytes);
    if (!streamed) {
        return false;
    }
    const double seconds = Mix_MusicDuration(streamed);
    Mix_FreeMusic(streamed);
    if (seconds > SAMPLE_SECONDS_LIMIT) {
        SDL_SetError("it is longer than the limit of %d seconds", SAMPLE_SECONDS_LIMIT);
        return false;
    }
#endif
    (void)bytes;
    return true;
}

static void read_sample(Speaker *speaker, Sample *sample)
{
    speaker->sample_bytes -= sample->chunk ? sample->chunk->alen : 0;
    Mix_FreeChunk(sample->chunk);
    sample->chunk = NULL;
    Bytes bytes = {0};
    if (speaker->sample_bytes >= ALL_SAMPLES_LIMIT) {
        SDL_SetError("the sounds read so far take the limit of %d MiB", ALL_SAMPLES_LIMIT >> 20);
    } else if (read_sound(sample->path, &bytes) && is_short(&bytes)) {
        sample->chunk = Mix_LoadWAV_RW(SDL_RWFromConstMem(bytes.data, (int)bytes.size), SDL_TRUE);
    }
    speaker->sample_bytes += sample->chunk ? sample->chunk->alen : 0;
    free(bytes.data);
}

const Sample *speaker_load(Speaker *speaker, const char *path, Diagnostics *diagnostics)
{
    if (!speaker) {
        return NULL;
    }
    Sample *sample = speaker->samples;
    while (sample && strcmp(sample->path, path) != 0) {
        sample = sample->next;
    }
    const uint64_t stamp = file_stamp(path);
    if (!sample) {
        sample = arena_make(&speaker->arena, 1, sizeof *sample);
        *sample = (Sample){.path = arena_text(&speaker->arena, path), .next = speaker->samples};
        speaker->samples = sample;
    } else if (sample->stamp == stamp) {
        return sample;
    }
    read_sample(speaker, sample);
    sample->stamp = stamp;
    if (!sample->chunk) {
        diagnostics_warning(diagnostics, (FileLocation){.file = path}, "this sound is left out: %s",
                            SDL_GetError());
    }
    return sample;
}

void speaker_play(Speaker *speaker, int channel, const Sample *sample, Stereo loudness, bool loops)
{
    if (speaker && sample && sample->chunk) {
        /* Stopping a channel clears its panning, so that has to come first. */
        Mix_HaltChannel(channel);
        speaker_set_loudness(speaker, channel, loudness);
        Mix_PlayChannel(channel, sample->chunk, loops ? -1 : 0);
    }
}

void speaker_set_loudness(Speaker *speaker, int channel, Stereo loudness)
{
    if (speaker) {
        Mix_SetPanning(channel, (Uint8)clamp_float(loudness.left * 255 + 0.5F, 0, 255),
                       (Uint8)clamp_float(loudness.right * 255 + 0.5F, 0, 255));
    }
}

void speaker_stop(Speaker *speaker, int channel)
{
    if (speaker) {
        Mix_HaltChannel(channel);
    }
}

bool speaker_is_playing(const Speaker *speaker, int channel)
{
    return speaker && Mix_Playing(channel);
}

static void start_music(Speaker *speaker, const char *path, Diagnostics *diagnostics)
{
    speaker->music_path = memory_copy(path, strlen(path) + 1, 1);
    speaker->music = read_sound(path, &speaker->music_bytes) ? stream_of(&speaker->music_bytes) : NULL;
    if (!speaker->music || Mix_FadeInMusic(speaker->music, -1, MUSIC_FADE_IN_MS) != 0) {
        diagnostics_warning(diagnostics, (FileLocation){.file = path}, "this music is left out: %s",
                            SDL_GetError());
    }
}

void speaker_update_music(Speaker *speaker, const char *path, float volume, Diagnostics *diagnostics)
{
    if (!speaker) {
        return;
    }
    /* Setting the volume in the middle of a fade would be heard as a click. */
    if (Mix_FadingMusic() == MIX_NO_FADING || !Mix_PlayingMusic()) {
        Mix_VolumeMusic((int)clamp_float(volume * MIX_MAX_VOLUME + 0.5F, 0, MIX_MAX_VOLUME));
    }
    const bool same =
        path && speaker->music_path ? strcmp(path, speaker->music_path) == 0 : !path && !speaker->music_path;
    if (Mix_PlayingMusic()) {
        if (!same && Mix_FadingMusic() != MIX_FADING_OUT) {
            Mix_FadeOutMusic(MUSIC_FADE_OUT_MS);
        }
    } else if (!same) {
        drop_music(speaker);
        if (path) {
            start_music(speaker, path, diagnostics);
        }
    } else if (speaker->music) {
        Mix_FadeInMusic(speaker->music, -1, MUSIC_FADE_IN_MS);
    }
}

#else

Speaker *speaker_open(Diagnostics *diagnostics)
{
    diagnostics_warning(diagnostics, (FileLocation){0},
                        "playing without sound: this build has no SDL2_mixer");
    return NULL;
}

void speaker_close(Speaker *speaker)
{
    (void)speaker;
}

const Sample *speaker_load(Speaker *speaker, const char *path, Diagnostics *diagnostics)
{
    (void)speaker, (void)path, (void)diagnostics;
    return NULL;
}

void speaker_play(Speaker *speaker, int channel, const Sample *sample, Stereo loudness, bool loops)
{
    (void)speaker, (void)channel, (void)sample, (void)loudness, (void)loops;
}

void speaker_set_loudness(Speaker *speaker, int channel, Stereo loudness)
{
    (void)speaker, (void)channel, (void)loudness;
}

void speaker_stop(Speaker *speaker, int channel)
{
    (void)speaker, (void)channel;
}

bool speaker_is_playing(const Speaker *speaker, int channel)
{
    (void)speaker, (void)channel;
    return false;
}

void speaker_update_music(Speaker *speaker, const char *path, float volume, Diagnostics *diagnostics)
{
    (void)speaker, (void)path, (void)volume, (void)diagnostics;
}

#endif
