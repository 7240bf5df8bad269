#include "gloamgate/platform/file.h"
#include "gloamgate/platform/speaker.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <SDL.h>
#include <string.h>

enum { WAV_HEADER = 44, WAV_SAMPLES = 4000 };

static void put_number(char *at, uint32_t number)
{
    const uint32_t little = SDL_SwapLE32(number);
    memcpy(at, &little, sizeof little);
}

/* Eight-bit mono, with `form` where "WAVE" belongs. */
static ScratchPath write_wav(const char *folder, const char *name, const char form[4], uint32_t rate)
{
    char wav[WAV_HEADER + WAV_SAMPLES] = "RIFFsizeformfmt \20\0\0\0\1\0\1\0ratebyte\1\0\10\0data";
    put_number(wav + 4, sizeof wav - 8);
    memcpy(wav + 8, form, 4);
    put_number(wav + 24, rate);
    put_number(wav + 28, rate);
    put_number(wav + 40, WAV_SAMPLES);
    const ScratchPath path = scratch_path(folder, name);
    assert_true(file_create(path.text, wav, sizeof wav, &(Diagnostics){0}));
    return path;
}

/* `reason` is NULL for a sound that must play. */
static void try_sound(const char *path, const char *reason)
{
    SDL_setenv("SDL_AUDIODRIVER", "dummy", 1);
    Diagnostics diagnostics = {0};
    Speaker *speaker = speaker_open(&diagnostics);
#ifndef GLOAMGATE_HAS_MIXER
    /* Only a build that was made without sound has nothing to test. */
    diagnostics_free(&diagnostics);
    skip();
#endif
    assert_non_null(speaker);
    speaker_play(speaker, 0, speaker_load(speaker, path, &diagnostics), (Stereo){1, 1}, true);
    assert_int_equal(speaker_is_playing(speaker, 0), !reason);
    assert_int_equal(diagnostics.warnings, reason != NULL);
    assert_true(!reason || strstr(diagnostics.list.items[0].message, reason));
    speaker_close(speaker);
    SDL_Quit();
    diagnostics_free(&diagnostics);
}

static void only_wav_and_vorbis_reach_the_mixer(void **state)
{
    try_sound(write_wav(*state, "plain.wav", "WAVE", 8000).text, NULL);
    try_sound(GLOAMGATE_SOURCE_DIR "/assets/music/boss.ogg", NULL);
    try_sound(write_wav(*state, "tracker.wav", "DSMF", 8000).text, "neither WAV nor Ogg Vorbis");
    try_sound(scratch_write(*state, "opus.ogg", "OggS........................OpusHead").text, "neither");
    try_sound(scratch_write(*state, "empty.wav", "").text, "neither");
}

static void a_small_file_that_unpacks_to_an_hour_is_left_out(void **state)
{
    try_sound(write_wav(*state, "slow.wav", "WAVE", 1).text, "longer than the limit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(only_wav_and_vorbis_reach_the_mixer),
        SCRATCH_TEST(a_small_file_that_unpacks_to_an_hour_is_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
