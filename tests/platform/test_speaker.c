#include "gloamgate/platform/file.h"
#include "gloamgate/platform/speaker.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <SDL.h>
#include <string.h>

#define CORPUS GLOAMGATE_SOURCE_DIR "/tests/fuzz/corpus/sound/"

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

static Speaker *open_speaker(const char *driver)
{
    /* Only a build that was made without sound has nothing to test. */
    if (!SOUND_IS_BUILT) {
        skip();
    }
    SDL_setenv("SDL_AUDIODRIVER", driver, 1);
    Speaker *speaker = speaker_open(&(Diagnostics){0});
    assert_non_null(speaker);
    return speaker;
}

/* `reason` is NULL for a sound that must play. */
static void try_sound(const char *path, const char *reason)
{
    Diagnostics diagnostics = {0};
    Speaker *speaker = open_speaker("dummy");
    speaker_play(speaker, 0, speaker_load(speaker, path, &diagnostics), (Stereo){1, 1}, true);
    assert_int_equal(speaker_is_playing(speaker, 0), !reason);
    assert_int_equal(diagnostics.warnings, reason != NULL);
    assert_true(!reason || strstr(diagnostics.list.items[0].message, reason));
    speaker_close(speaker);
    SDL_Quit();
    diagnostics_free(&diagnostics);
}

static void a_sound_plays_or_is_left_out_with_the_cause(void **state)
{
    try_sound(write_wav(*state, "plain.wav", "WAVE", 8000).text, NULL);
    try_sound(GLOAMGATE_SOURCE_DIR "/assets/music/boss.ogg", NULL);
    try_sound(CORPUS "odd-chunk-and-false-loop-count.wav", NULL);
    try_sound(CORPUS "ima-adpcm.wav", NULL);
    try_sound(write_wav(*state, "tracker.wav", "DSMF", 8000).text, "not a Waveform file");
    try_sound(write_wav(*state, "fast.wav", "WAVE", 2000000000).text, "the limit is 1 to 384000");
    try_sound(scratch_write(*state, "opus.ogg", "OggS........................OpusHead").text, "holds Opus");
    try_sound(scratch_write(*state, "empty.wav", "").text, "not a WAV");
}

static void music_with_a_false_count_of_loops_plays(void **state)
{
    (void)state;
    Diagnostics diagnostics = {0};
    Speaker *speaker = open_speaker("dummy");
    speaker_update_music(speaker,
                         &(MusicRequest){.path = CORPUS "odd-chunk-and-false-loop-count.wav", .volume = 1},
                         &diagnostics);
    assert_int_equal(diagnostics.list.count, 0);
    speaker_close(speaker);
    SDL_Quit();
}

/* At a near wall the shot and the burst come together. SDL's disk driver writes what would be heard. */
static void a_mortar_fired_at_a_near_wall_does_not_clip(void **state)
{
    const ScratchPath capture = scratch_path(*state, "sound.raw");
    SDL_setenv("SDL_DISKAUDIOFILE", capture.text, 1);
    SDL_setenv("SDL_DISKAUDIODELAY", "5", 1);
    Diagnostics diagnostics = {0};
    Speaker *speaker = open_speaker("disk");
    const Sample *shot =
        speaker_load(speaker, GLOAMGATE_SOURCE_DIR "/assets/sounds/mortar_fire.wav", &diagnostics);
    const Sample *burst =
        speaker_load(speaker, GLOAMGATE_SOURCE_DIR "/assets/sounds/explosion.wav", &diagnostics);
    speaker_play(speaker, 0, shot, (Stereo){1, 1}, false);
    speaker_play(speaker, 1, burst, (Stereo){1, 1}, false);
    while (speaker_is_playing(speaker, 0)) {
        SDL_Delay(1);
    }
    speaker_close(speaker);
    SDL_Quit();

    Bytes bytes;
    assert_true(file_read(capture.text, 64 << 20, &bytes, &diagnostics));
    assert_int_equal(diagnostics.list.count, 0);
    int peak = 0;
    for (size_t at = 0; at + 1 < bytes.size; at += 2) {
        int16_t sample = 0;
        memcpy(&sample, bytes.data + at, sizeof sample);
        peak = SDL_max(peak, abs(sample));
    }
    assert_in_range(peak, INT16_MAX / 2, INT16_MAX - 1);
    free(bytes.data);
}

static void a_small_file_that_unpacks_to_an_hour_is_left_out(void **state)
{
    try_sound(write_wav(*state, "slow.wav", "WAVE", 1).text, "longer than the limit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(a_sound_plays_or_is_left_out_with_the_cause),
        cmocka_unit_test(music_with_a_false_count_of_loops_plays),
        SCRATCH_TEST(a_mortar_fired_at_a_near_wall_does_not_clip),
        SCRATCH_TEST(a_small_file_that_unpacks_to_an_hour_is_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
