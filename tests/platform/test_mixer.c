#include "gloamgate/base/vec.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/mixer.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <string.h>

enum { BLOCKS = 1000 };

/* A tenth of a second of 400 Hz, which loops. The caller frees its samples. */
static Pcm tone(int rate, float peak)
{
    const Pcm pcm = {memory_make((size_t)rate / 10, sizeof(int16_t)), rate / 10, 1, rate};
    for (int i = 0; i < pcm.frames; i++) {
        pcm.samples[i] = (int16_t)(peak * vec2_from_angle((float)(i * 400 % rate) * 360 / (float)rate).y);
    }
    return pcm;
}

typedef struct Measure {
    int peak;
    float distortion; /* the worst step away from a pure 400 Hz, as a share of the peak */
} Measure;

/* Of the left ear, in the last quarter of the time. Each sample of a sine follows from the two before it. */
static Measure listen_to(Mixer *mixer, int *highest)
{
    const float twice_cosine = 2 * vec2_from_angle(400.0F * 360 / MIXER_RATE).x;
    Measure measure = {0};
    float before[2] = {0};
    for (int block = 0; block < BLOCKS; block++) {
        int16_t frames[MIXER_BLOCK_FRAMES * 2];
        mixer_render(mixer, frames);
        for (int i = 0; i < COUNT_OF(frames); i += 2) {
            *highest = max_int(*highest, max_int(abs(frames[i]), abs(frames[i + 1])));
            if (block >= BLOCKS * 3 / 4) {
                measure.peak = max_int(measure.peak, abs(frames[i]));
                measure.distortion =
                    max_float(measure.distortion, fabsf(frames[i] - twice_cosine * before[1] + before[0]));
            }
            before[0] = before[1];
            before[1] = frames[i];
        }
    }
    measure.distortion /= (float)max_int(measure.peak, 1);
    return measure;
}

static void a_sound_of_any_rate_keeps_its_pitch_and_loudness(void **state)
{
    (void)state;
    static const int rates[] = {8000, 22050, 44100, 48000, 192000};
    for (int i = 0; i < COUNT_OF(rates); i++) {
        const Pcm pcm = tone(rates[i], 20000);
        Mixer mixer = {0};
        int highest = 0;
        mixer_play(&mixer, 3, &pcm, (Stereo){0.5F, 1}, true);
        const Measure left = listen_to(&mixer, &highest);
        assert_in_range(left.peak, 9950, 10010);
        assert_in_range(highest, 19900, 20020);
        assert_true(left.distortion < 0.001F);
        free(pcm.samples);
    }
}

static void all_channels_at_once_are_turned_down_and_then_up_again(void **state)
{
    (void)state;
    const Pcm pcm = tone(MIXER_RATE, INT16_MAX);
    Mixer mixer = {0};
    int highest = 0;
    for (int channel = 0; channel < MIXER_CHANNELS; channel++) {
        mixer_play(&mixer, channel, &pcm, (Stereo){1, 1}, true);
    }
    const Measure loud = listen_to(&mixer, &highest);
    assert_in_range(loud.peak, 28000, highest);
    assert_true(highest < 31000 && loud.distortion < 0.005F);

    for (int channel = 0; channel < MIXER_CHANNELS; channel++) {
        mixer_play(&mixer, channel, &pcm, (Stereo){channel == 0 ? 0.5F : 0, 0}, channel == 0);
    }
    assert_in_range(listen_to(&mixer, &highest).peak, 16370, 16384);
    assert_int_equal(mixer.channels[1].pcm.frames, 0);
    free(pcm.samples);
}

/* The layer is longer than a second, so it is streamed, and no multiple of a block. */
enum { LAYER_FRAMES = MIXER_RATE + 10007, WAV_HEADER = 44, SILENCE = 128, NOISE_PEAK = 60 * 256 };

/* Eight-bit mono at the mixer's rate: the same noise `turns` times, multiplied by `sign`. */
static MusicStream *open_noise(const char *folder, const char *name, int turns, int sign)
{
    const int frames = turns * LAYER_FRAMES;
    unsigned char *wav = memory_make(WAV_HEADER + (size_t)frames, 1);
    memcpy(wav, "RIFF\0\0\0\0WAVEfmt \20\0\0\0\1\0\1\0\x44\xAC\0\0\x44\xAC\0\0\1\0\10\0data", WAV_HEADER - 4);
    for (int i = 0; i < 4; i++) {
        wav[4 + i] = (unsigned char)((frames + WAV_HEADER - 8) >> 8 * i);
        wav[WAV_HEADER - 4 + i] = (unsigned char)(frames >> 8 * i);
    }
    for (int i = 0; i < frames; i++) {
        const int64_t at = i % LAYER_FRAMES;
        wav[WAV_HEADER + i] = (unsigned char)(SILENCE + sign * (at * at % 10009 % 121 - 60));
    }
    const ScratchPath path = scratch_path(folder, name);
    const Files files = file_system();
    assert_true(file_create(path.text, wav, WAV_HEADER + (size_t)frames, &(Diagnostics){0}));
    free(wav);
    MusicStream *stream = music_stream_open(&files, path.text, &(Diagnostics){0});
    assert_non_null(stream);
    return stream;
}

static float peak_over(Mixer *mixer, float seconds)
{
    int peak = 0;
    for (int block = 0; block < (int)(seconds * MIXER_RATE / MIXER_BLOCK_FRAMES); block++) {
        int16_t frames[MIXER_BLOCK_FRAMES * 2];
        mixer_render(mixer, frames);
        for (int i = 0; i < COUNT_OF(frames); i++) {
            peak = max_int(peak, abs(frames[i]));
        }
    }
    return (float)peak / NOISE_PEAK;
}

/* The layer is the music upside down, so the two cancel only if they are in step to the sample. */
static void a_layer_stays_in_step_across_both_loop_points_even_while_it_is_silent(void **state)
{
    MusicStream *music = open_noise(*state, "music.wav", 3, 1),
                *layer = open_noise(*state, "layer.wav", 1, -1);
    Mixer mixer = {.music_volume = 1};
    mixer_play_music(&mixer, music, layer);
    assert_float_equal(peak_over(&mixer, 5), 1, 0.01F);
    mixer.layer_rises = true;
    peak_over(&mixer, 1.1F);
    assert_float_equal(peak_over(&mixer, 9), 0, 0);
    music_stream_close(music);
    music_stream_close(layer);
}

static void a_layer_rises_quickly_falls_slowly_and_follows_the_music(void **state)
{
    const float moment = 0.02F;
    MusicStream *music = open_noise(*state, "music.wav", 1, 0),
                *layer = open_noise(*state, "layer.wav", 1, 1);
    Mixer mixer = {.music_volume = 1};
    mixer_play_music(&mixer, music, layer);
    assert_float_equal(peak_over(&mixer, 1), 0, 0);
    mixer.layer_rises = true;
    assert_float_equal(peak_over(&mixer, 0.5F), 0.5F, 0.03F);
    assert_float_equal(peak_over(&mixer, 0.6F), 1, 0.01F);
    mixer.layer_rises = false;
    peak_over(&mixer, 2.5F);
    assert_float_equal(peak_over(&mixer, moment), 0.5F, 0.03F);
    peak_over(&mixer, 2.6F);
    assert_float_equal(peak_over(&mixer, moment), 0, 0);

    mixer.layer_rises = true;
    mixer.music_volume = 0.25F;
    assert_float_equal(peak_over(&mixer, 2), 0.25F, 0.01F);
    mixer.music_fades_out = true;
    peak_over(&mixer, 0.5F);
    assert_float_equal(peak_over(&mixer, moment), 0, 0);
    music_stream_close(music);
    music_stream_close(layer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_of_any_rate_keeps_its_pitch_and_loudness),
        cmocka_unit_test(all_channels_at_once_are_turned_down_and_then_up_again),
        SCRATCH_TEST(a_layer_stays_in_step_across_both_loop_points_even_while_it_is_silent),
        SCRATCH_TEST(a_layer_rises_quickly_falls_slowly_and_follows_the_music),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
