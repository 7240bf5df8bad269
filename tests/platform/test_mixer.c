#include "gloamgate/base/vec.h"
#include "gloamgate/platform/mixer.h"
#include "support/fixture.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_of_any_rate_keeps_its_pitch_and_loudness),
        cmocka_unit_test(all_channels_at_once_are_turned_down_and_then_up_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
