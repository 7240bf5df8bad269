#include "gloamgate/platform/speaker.h"

#include "gloamgate/base/vec.h"
#include "gloamgate/platform/file.h"

#include <SDL.h>
#include <string.h>

enum {
    BUFFER_FRAMES = 16 * MIXER_BLOCK_FRAMES,
    KEPT_BYTES = 32 << 20, /* from one level to the next; more than the game's own sounds take */
    ALL_SAMPLES_LIMIT = MAP_SOUNDS_LIMIT + 2 * KEPT_BYTES
};

struct Sample {
    const char *path;
    uint64_t stamp;
    Pcm pcm;
    Sample *next;
};

typedef struct MusicTrack {
    char *path; /* set even if it could not be read, so that it is tried once */
    MusicStream *stream;
} MusicTrack;

struct Speaker {
    SDL_AudioDeviceID device;
    Mixer mixer; /* shared with the device's thread, under the device's lock */
    Sample *samples;
    size_t sample_bytes;
    MusicTrack music, layer;
    Arena arena;
};

static void fill_buffer(void *mixer, Uint8 *buffer, int size)
{
    int16_t block[2 * MIXER_BLOCK_FRAMES];
    for (size_t at = 0; at + sizeof block <= (size_t)size; at += sizeof block) {
        mixer_render(mixer, block);
        memcpy(buffer + at, block, sizeof block);
    }
}

/* No change of format is allowed, so SDL converts and there are always two ears to pan between. If it fails,
 * the subsystem is left running: it is what tells of a device that is plugged in later. */
static SDL_AudioDeviceID open_device(Mixer *mixer)
{
    const SDL_AudioSpec spec = {.freq = MIXER_RATE,
                                .format = AUDIO_S16SYS,
                                .channels = 2,
                                .samples = BUFFER_FRAMES,
                                .callback = fill_buffer,
                                .userdata = mixer};
    if (!SOUND_IS_BUILT) {
        SDL_SetError("this build has no sound");
        return 0;
    }
    return SDL_InitSubSystem(SDL_INIT_AUDIO) == 0 ? SDL_OpenAudioDevice(NULL, SDL_FALSE, &spec, NULL, 0) : 0;
}

Speaker *speaker_open(Diagnostics *diagnostics)
{
    Speaker *speaker = memory_make(1, sizeof *speaker);
    speaker->device = open_device(&speaker->mixer);
    if (!speaker->device) {
        diagnostics_warning(diagnostics, (FileLocation){0}, "playing without sound: %s", SDL_GetError());
        free(speaker);
        return NULL;
    }
    SDL_PauseAudioDevice(speaker->device, SDL_FALSE);
    return speaker;
}

static void empty_sample(Speaker *speaker, Sample *sample)
{
    for (int channel = 0; channel < MIXER_CHANNELS && sample->pcm.samples; channel++) {
        SDL_LockAudioDevice(speaker->device);
        if (speaker->mixer.channels[channel].pcm.samples == sample->pcm.samples) {
            speaker->mixer.channels[channel] = (MixerChannel){0};
        }
        SDL_UnlockAudioDevice(speaker->device);
    }
    speaker->sample_bytes -= pcm_bytes(&sample->pcm);
    free(sample->pcm.samples);
    sample->pcm = (Pcm){0};
}

static void drop_samples(Speaker *speaker)
{
    for (Sample *sample = speaker->samples; sample; sample = sample->next) {
        empty_sample(speaker, sample);
    }
    speaker->samples = NULL;
    arena_free(&speaker->arena);
}

static void track_close(MusicTrack *track)
{
    music_stream_close(track->stream);
    free(track->path);
}

void speaker_close(Speaker *speaker)
{
    if (speaker) {
        drop_samples(speaker);
        SDL_CloseAudioDevice(speaker->device);
        track_close(&speaker->music);
        track_close(&speaker->layer);
        free(speaker);
    }
}

void speaker_make_room(Speaker *speaker)
{
    if (speaker && speaker->sample_bytes > KEPT_BYTES) {
        drop_samples(speaker);
    }
}

/* The game goes on without a sound, so its errors are only warnings here. */
static void pass_on(Diagnostics *trouble, Diagnostics *diagnostics)
{
    ARRAY_EACH(const Diagnostic, diagnostic, &trouble->list) {
        diagnostics_warning(diagnostics, diagnostic->place, "%s%s", diagnostic->message,
                            diagnostic->severity == SEVERITY_ERROR ? "; it is left out" : "");
    }
    diagnostics_free(trouble);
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
    empty_sample(speaker, sample);
    const Files files = file_system();
    Diagnostics trouble = {0};
    sound_file_load(&files, path, ALL_SAMPLES_LIMIT - speaker->sample_bytes, &sample->pcm, &trouble);
    pass_on(&trouble, diagnostics);
    speaker->sample_bytes += pcm_bytes(&sample->pcm);
    sample->stamp = stamp;
    return sample;
}

static Stereo in_range(Stereo loudness)
{
    return (Stereo){clamp_float(loudness.left, 0, 1), clamp_float(loudness.right, 0, 1)};
}

void speaker_play(Speaker *speaker, int channel, const Sample *sample, Stereo loudness, bool loops)
{
    if (speaker && sample && sample->pcm.frames > 0) {
        SDL_LockAudioDevice(speaker->device);
        mixer_play(&speaker->mixer, channel, &sample->pcm, in_range(loudness), loops);
        SDL_UnlockAudioDevice(speaker->device);
    }
}

void speaker_set_loudness(Speaker *speaker, int channel, Stereo loudness)
{
    if (speaker) {
        SDL_LockAudioDevice(speaker->device);
        speaker->mixer.channels[channel].loudness = in_range(loudness);
        SDL_UnlockAudioDevice(speaker->device);
    }
}

void speaker_stop(Speaker *speaker, int channel)
{
    if (speaker) {
        SDL_LockAudioDevice(speaker->device);
        speaker->mixer.channels[channel] = (MixerChannel){0};
        SDL_UnlockAudioDevice(speaker->device);
    }
}

bool speaker_is_playing(const Speaker *speaker, int channel)
{
    if (!speaker) {
        return false;
    }
    SDL_LockAudioDevice(speaker->device);
    const bool playing = speaker->mixer.channels[channel].pcm.frames > 0;
    SDL_UnlockAudioDevice(speaker->device);
    return playing;
}

static MusicTrack track_open(const char *path, Diagnostics *diagnostics)
{
    if (!path) {
        return (MusicTrack){0};
    }
    const Files files = file_system();
    Diagnostics trouble = {0};
    const MusicTrack track = {memory_copy(path, strlen(path) + 1, 1),
                              music_stream_open(&files, path, &trouble)};
    pass_on(&trouble, diagnostics);
    return track;
}

static bool track_is(const MusicTrack *track, const char *path)
{
    return path && track->path ? strcmp(path, track->path) == 0 : !path && !track->path;
}

static void change_music(Speaker *speaker, const MusicRequest *request, Diagnostics *diagnostics)
{
    const MusicTrack music = track_open(request->path, diagnostics);
    const MusicTrack layer = track_open(request->layer_path, diagnostics);
    SDL_LockAudioDevice(speaker->device);
    mixer_play_music(&speaker->mixer, music.stream, music.stream ? layer.stream : NULL);
    SDL_UnlockAudioDevice(speaker->device);
    track_close(&speaker->music);
    track_close(&speaker->layer);
    speaker->music = music;
    speaker->layer = layer;
}

void speaker_update_music(Speaker *speaker, const MusicRequest *request, Diagnostics *diagnostics)
{
    if (!speaker) {
        return;
    }
    const bool same =
        track_is(&speaker->music, request->path) && track_is(&speaker->layer, request->layer_path);
    SDL_LockAudioDevice(speaker->device);
    speaker->mixer.music_volume = clamp_float(request->volume, 0, 1);
    speaker->mixer.music_fades_out = !same;
    speaker->mixer.layer_rises = request->with_layer;
    const bool heard = speaker->music.stream && speaker->mixer.music_fade > 0;
    SDL_UnlockAudioDevice(speaker->device);
    if (!same && !heard) {
        change_music(speaker, request, diagnostics);
    }
}
