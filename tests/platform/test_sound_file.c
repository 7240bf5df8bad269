/* The samples in the fuzz corpus are tones at half of full scale, 8,000 frames a second: 400 Hz, and 600 Hz
 * on the right. */
#include "gloamgate/base/vec.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/sound_file.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <SDL.h>
#include <string.h>
#include <unistd.h>

#define CORPUS GLOAMGATE_SOURCE_DIR "/tests/fuzz/corpus/sound"

enum { RATE = 8000, SHORT = 800, LONG = 12000, WAV_HEADER = 44, DATA_SIZE_AT = 40 };

/* The root of the mean square, as a share of full scale. */
static double distance_from_tones(const Pcm *pcm, int frames)
{
    double sum = 0;
    for (int i = 0; i < frames * pcm->channels; i++) {
        const int frame = i / pcm->channels;
        const double tone =
            vec2_from_angle((float)((i % pcm->channels ? 600 : 400) * frame % RATE) * 360 / RATE).y / 2;
        sum += pow(pcm->samples[i] / 32768.0 - tone, 2);
    }
    return sqrt(sum / (frames * pcm->channels));
}

static void every_format_gives_its_tones(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        int channels, frames;
    } samples[] = {{"pcm8.wav", 1, SHORT},
                   {"pcm16-stereo.wav", 2, SHORT},
                   {"pcm24-extensible.wav", 1, SHORT},
                   {"float.wav", 1, SHORT},
                   {"mu-law.wav", 1, SHORT},
                   {"ima-adpcm.wav", 1, SHORT},
                   {"ms-adpcm.wav", 1, SHORT},
                   {"odd-chunk-and-false-loop-count.wav", 1, SHORT},
                   {"stereo.ogg", 2, LONG},
                   {"stereo.mp3", 2, LONG},
                   {"mono-8-bit.flac", 1, LONG},
                   {"stereo-24-bit.flac", 2, SHORT}};
    const Files files = file_system();
    for (int i = 0; i < COUNT_OF(samples); i++) {
        const ScratchPath path = scratch_path(CORPUS, samples[i].name);
        print_message("%s\n", samples[i].name);
        Diagnostics diagnostics = {0};
        Pcm pcm;
        assert_true(sound_file_load(&files, path.text, MAP_SOUNDS_LIMIT, &pcm, &diagnostics));
        assert_true(music_file_check(&files, path.text, &diagnostics));
        assert_int_equal(diagnostics.list.count, 0);
        assert_int_equal(pcm.rate, RATE);
        assert_int_equal(pcm.channels, samples[i].channels);
        /* ADPCM fills up its last block. */
        assert_in_range(pcm.frames, samples[i].frames,
                        samples[i].frames + (strstr(path.text, "adpcm") ? 500 : 0));
        assert_true(distance_from_tones(&pcm, samples[i].frames) < 0.05);
        free(pcm.samples);
    }
}

/* Three times round, music must be the sound up to `end`, and then from `start` again. */
static void assert_loops(const char *path, int start, int end)
{
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Pcm whole;
    assert_true(sound_file_load(&files, path, MAP_SOUNDS_LIMIT, &whole, &diagnostics));
    MusicStream *music = music_stream_open(&files, path, &diagnostics);
    assert_non_null(music);
    for (int played = 0; played < 3 * end;) {
        const Pcm stretch = music_stream_next(music);
        assert_true(stretch.frames > 0);
        for (int i = 0; i < stretch.frames; i++, played++) {
            const int frame = played < end ? played : start + (played - end) % (end - start);
            assert_true(abs(stretch.samples[i * whole.channels] - whole.samples[frame * whole.channels]) <=
                        1);
        }
    }
    music_stream_close(music);
    free(whole.samples);
}

static void put_number(char *at, uint32_t number)
{
    memcpy(at, &(uint32_t){SDL_SwapLE32(number)}, sizeof number);
}

/* Eight-bit mono, with a "smpl" chunk that claims far more loops than its one. */
static ScratchPath write_looped_wav(const char *folder, uint32_t start, uint32_t end)
{
    enum { LOOP_CHUNK = 68 };
    char wav[WAV_HEADER + LONG + LOOP_CHUNK] =
        "RIFFsizeWAVEfmt \20\0\0\0\1\0\1\0\x40\x1F\0\0\x40\x1F\0\0\1\0\10\0data";
    put_number(wav + 4, sizeof wav - 8);
    put_number(wav + DATA_SIZE_AT, LONG);
    for (int i = 0; i < LONG; i++) {
        wav[WAV_HEADER + i] = (char)(i % 127);
    }
    char *chunk = wav + WAV_HEADER + LONG;
    memcpy(chunk, "smpl\x3C", sizeof "smpl\x3C");
    put_number(chunk + 36, 1 << 24);
    put_number(chunk + 52, start);
    put_number(chunk + 56, end - 1);
    const ScratchPath path = scratch_path(folder, "looped.wav");
    assert_true(file_replace(path.text, wav, sizeof wav, &(Diagnostics){0}));
    return path;
}

static void music_loops_with_no_gap_and_at_its_loop_points(void **state)
{
    assert_loops(CORPUS "/pcm8.wav", 0, SHORT);
    assert_loops(CORPUS "/stereo.ogg", 0, LONG);
    assert_loops(CORPUS "/stereo.mp3", 0, LONG);
    assert_loops(CORPUS "/mono-8-bit.flac", 0, LONG);
    assert_loops(CORPUS "/loop-start.ogg", RATE / 4, LONG);
    assert_loops(write_looped_wav(*state, 1000, 11000).text, 1000, 11000);
    assert_loops(write_looped_wav(*state, 1, RATE + 1).text, 1, RATE + 1);
}

static void loop_points_that_make_no_sense_are_ignored(void **state)
{
    assert_loops(write_looped_wav(*state, 11000, 1000).text, 0, LONG);
    assert_loops(write_looped_wav(*state, 1000, 1001).text, 0, LONG);
    assert_loops(write_looped_wav(*state, 1000, UINT32_MAX).text, 0, LONG);
}

static void a_file_that_is_cut_anywhere_gets_a_message(void **state)
{
    static const char *const names[] = {"pcm16-stereo.wav", "ima-adpcm.wav", "stereo.ogg", "stereo.mp3",
                                        "mono-8-bit.flac"};
    const Files files = file_system();
    const ScratchPath path = scratch_path(*state, "cut");
    for (int i = 0; i < COUNT_OF(names); i++) {
        Bytes bytes;
        assert_true(file_read(scratch_path(CORPUS, names[i]).text, 1 << 20, &bytes, &(Diagnostics){0}));
        assert_true(file_replace(path.text, bytes.data, bytes.size, &(Diagnostics){0}));
        for (long size = (long)bytes.size - 3; size >= 0; size -= size > 100 ? 97 : 5) {
            assert_int_equal(truncate(path.text, size), 0);
            Diagnostics as_sound = {0};
            Diagnostics as_music = {0};
            Pcm pcm;
            const bool loaded = sound_file_load(&files, path.text, MAP_SOUNDS_LIMIT, &pcm, &as_sound);
            assert_int_equal(music_file_check(&files, path.text, &as_music), loaded);
            if (as_sound.list.count != 1 || as_music.list.count != 1) {
                fail_msg("%s cut to %ld bytes", names[i], size);
            }
            assert_int_equal(as_sound.warnings, loaded);
            assert_int_equal(pcm.frames > 0, loaded);
            free(pcm.samples);
            diagnostics_free(&as_sound);
            diagnostics_free(&as_music);
        }
        free(bytes.data);
    }
}

/* With no length in its header, nothing but the gap tells that sound was lost. */
static void a_flac_with_a_gap_gets_a_warning_and_one_with_a_tag_at_its_end_none(void **state)
{
    enum { LENGTH_AT = 22, GAP = 8 };
    const Files files = file_system();
    const ScratchPath path = scratch_path(*state, "gap.flac");
    for (int in_the_middle = 0; in_the_middle < 2; in_the_middle++) {
        Bytes bytes;
        assert_true(file_read(CORPUS "/mono-8-bit.flac", 1 << 20, &bytes, &(Diagnostics){0}));
        memset(bytes.data + LENGTH_AT, 0, 4);
        size_t at = bytes.size;
        if (in_the_middle) {
            at /= 3;
            while (memcmp(bytes.data + at, "\xFF\xF8", 2) != 0) { /* the start of a frame */
                at++;
            }
        }
        char spoilt[1 << 13] = {0};
        memcpy(spoilt, bytes.data, bytes.size);
        memset(spoilt + at, 'T', GAP);
        assert_true(file_replace(path.text, spoilt, bytes.size + GAP, &(Diagnostics){0}));
        Diagnostics diagnostics = {0};
        Pcm pcm;
        assert_true(sound_file_load(&files, path.text, MAP_SOUNDS_LIMIT, &pcm, &diagnostics));
        assert_int_equal(diagnostics.warnings, in_the_middle);
        free(pcm.samples);
        free(bytes.data);
        diagnostics_free(&diagnostics);
    }
}

static void a_sound_that_does_not_fit_is_refused(void **state)
{
    (void)state;
    const Files files = file_system();
    Diagnostics diagnostics = {0};
    Pcm pcm;
    assert_false(sound_file_load(&files, CORPUS "/stereo.ogg", LONG * 4 - 1, &pcm, &diagnostics));
    assert_non_null(strstr(diagnostics.list.items[0].message, "256 MiB"));
    assert_true(sound_file_load(&files, CORPUS "/stereo.ogg", LONG * 4, &pcm, &diagnostics));
    free(pcm.samples);
    diagnostics_free(&diagnostics);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_gives_its_tones),
        SCRATCH_TEST(music_loops_with_no_gap_and_at_its_loop_points),
        SCRATCH_TEST(loop_points_that_make_no_sense_are_ignored),
        SCRATCH_TEST(a_file_that_is_cut_anywhere_gets_a_message),
        SCRATCH_TEST(a_flac_with_a_gap_gets_a_warning_and_one_with_a_tag_at_its_end_none),
        cmocka_unit_test(a_sound_that_does_not_fit_is_refused),
    };
    return SOUND_IS_BUILT ? cmocka_run_group_tests(tests, NULL, NULL) : 0;
}
