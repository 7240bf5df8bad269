/* The input is a sound file. It is taken in as a sound and as music, and both are mixed. */
#include "trial.h"

#include "gloamgate/platform/mixer.h"

enum { ROOM = 4 << 20, STRETCHES = 64, BLOCKS = 32 };

static bool read_input(void *input, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    (void)path, (void)limit, (void)diagnostics;
    *bytes = trial_bytes(((const Bytes *)input)->data, ((const Bytes *)input)->size);
    return true;
}

bool trial_run(const uint8_t *data, size_t size)
{
    Bytes input = trial_bytes(data, size);
    const Files files = {.context = &input, .read = read_input};
    Diagnostics diagnostics = {0};
    Pcm sound;
    const bool loaded = sound_file_load(&files, "trial.wav", ROOM, &sound, &diagnostics);
    TRIAL_REQUIRE(loaded == (diagnostics.errors == 0) && pcm_bytes(&sound) <= ROOM);
    TRIAL_REQUIRE(!loaded || music_file_check(&files, "trial.wav", &diagnostics));

    /* These take short music round its loop. */
    MusicStream *music = music_stream_open(&files, "trial.wav", &diagnostics);
    for (int i = 0; music && i < STRETCHES; i++) {
        music_stream_next(music);
    }
    Mixer mixer = {.music_volume = 1};
    mixer_play(&mixer, 0, &sound, (Stereo){1, 1}, true);
    mixer_play_music(&mixer, music, NULL);
    for (int i = 0; i < BLOCKS; i++) {
        int16_t block[2 * MIXER_BLOCK_FRAMES];
        mixer_render(&mixer, block);
    }
    music_stream_close(music);
    free(sound.samples);
    free(input.data);
    diagnostics_free(&diagnostics);
    return loaded;
}
