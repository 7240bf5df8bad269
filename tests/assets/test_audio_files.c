/* Decodes every sound and piece of music that the game ships, and measures it. */
#include <dirent.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>
#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

enum {
    PATH_SIZE = 1024,
    NAME_SIZE = 256,
    FILES_MAX = 256,
    EFFECTS_MIN = 40,
    PIECES_MIN = 6,
    AMBIENCES_MIN = 3
};

static const double pi = 3.14159265358979;
static const double peak_max = 0.98;
static const double peak_min = 0.1;
static const double offset_max = 0.002;
static const double effect_end_max = 0.002;
static const double loudness_spread_max_db = 1;
static const double click_max = 5; /* noise reaches 4 of its own deviations by chance */
static const double level_jump_max_db = 9;

typedef enum Kind { KIND_EFFECT, KIND_AMBIENCE, KIND_MUSIC } Kind;

typedef struct Audio {
    int channels;
    long rate, frames;
    float *samples; /* interleaved */
} Audio;

typedef struct Measures {
    char name[NAME_SIZE];
    Kind kind;
    int channels;
    long rate;
    double seconds, peak, offset, last_sample, lufs, click, level_jump_db;
} Measures;

typedef struct AudioFiles {
    int count;
    Measures files[FILES_MAX];
} AudioFiles;

static bool audio_allocate(Audio *audio, int channels, long rate, long frames)
{
    *audio = (Audio){channels, rate, frames, NULL};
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

static bool decode_wav(const char *path, Audio *audio)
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
         audio_allocate(audio, 1, little_endian(bytes + 4, 4), find_chunk(file, "data") / 2);
    for (long i = 0; ok && i < audio->frames; i++) {
        ok = fread(bytes, 2, 1, file) == 1;
        audio->samples[i] = (float)(int16_t)little_endian(bytes, 2) / INT16_MAX;
    }
    fclose(file);
    return ok;
}

/* Decodes to floats, which show an overshoot that 16 bits would hide. */
static bool decode_ogg(const char *path, Audio *audio)
{
    OggVorbis_File file;
    if (ov_fopen(path, &file) != 0) {
        return false;
    }
    const vorbis_info *info = ov_info(&file, -1);
    bool ok = audio_allocate(audio, info->channels, info->rate, (long)ov_pcm_total(&file, -1));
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

/* Negative frames count back from the end, as they do in a loop. */
static double sample_at(const Audio *audio, int channel, long frame)
{
    return audio
        ->samples[(frame % audio->frames + audio->frames) % audio->frames * audio->channels + channel];
}

/* Ungated, with the K-weighting of ITU-R BS.1770 as it is at 44100 Hz. */
static double loudness_lufs(const Audio *audio)
{
    static const double stages[2][5] = {{1.53084123, -2.65097999, 1.16907908, -1.66365511, 0.71259543},
                                        {1, -2, 1, -1.98916967, 0.98919904}};
    double energy = 0;
    for (int c = 0; c < audio->channels; c++) {
        double memory[2][2] = {{0}};
        for (long i = 0; i < audio->frames; i++) {
            double value = audio->samples[i * audio->channels + c];
            for (int s = 0; s < 2; s++) {
                const double out = stages[s][0] * value + memory[s][0];
                memory[s][0] = stages[s][1] * value - stages[s][3] * out + memory[s][1];
                memory[s][1] = stages[s][2] * value - stages[s][4] * out;
                value = out;
            }
            energy += value * value;
        }
    }
    return 10 * log10(energy / (double)audio->frames) - 0.691;
}

/* How far a sample lies from the line through the two before it. */
static double bend_at(const Audio *audio, int channel, long frame)
{
    return fabs(sample_at(audio, channel, frame) - 2 * sample_at(audio, channel, frame - 1) +
                sample_at(audio, channel, frame - 2));
}

/* The bend across the join, in units of the usual bend during the 20 ms before it. What comes after is left
 * out, because a downbeat there would excuse any click. */
static double click_at_join(const Audio *audio)
{
    const long window = audio->rate / 50;
    double worst = 0;
    for (int c = 0; c < audio->channels; c++) {
        double energy = 1e-12;
        for (long i = -window; i < 0; i++) {
            energy += pow(bend_at(audio, c, i), 2);
        }
        worst = fmax(worst, fmax(bend_at(audio, c, 0), bend_at(audio, c, 1)) / sqrt(energy / (double)window));
    }
    return worst;
}

/* Between the last and the first 50 ms: a loop that fades out, or starts without its own echo, has a hole. */
static double level_jump_at_join_db(const Audio *audio)
{
    double before = 1e-12;
    double after = 1e-12;
    for (int c = 0; c < audio->channels; c++) {
        for (long i = 0; i < audio->rate / 20; i++) {
            before += pow(sample_at(audio, c, -1 - i), 2);
            after += pow(sample_at(audio, c, i), 2);
        }
    }
    return fabs(10 * log10(after / before));
}

static Measures measure(const Audio *audio)
{
    Measures measures = {.channels = audio->channels,
                         .rate = audio->rate,
                         .seconds = (double)audio->frames / (double)audio->rate,
                         .last_sample = fabs(sample_at(audio, 0, -1)),
                         .lufs = loudness_lufs(audio),
                         .click = click_at_join(audio),
                         .level_jump_db = level_jump_at_join_db(audio)};
    for (int c = 0; c < audio->channels; c++) {
        double sum = 0;
        for (long i = 0; i < audio->frames; i++) {
            const double sample = audio->samples[i * audio->channels + c];
            sum += sample;
            measures.peak = fmax(measures.peak, fabs(sample));
        }
        measures.offset = fmax(measures.offset, fabs(sum) / (double)audio->frames);
    }
    return measures;
}

static bool visible_set_file(AudioFiles *measured, const char *folder, const char *name, Kind kind)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    Audio audio = {0};
    const bool ok = measured->count < FILES_MAX &&
                    (strstr(name, ".ogg") ? decode_ogg(path, &audio) : decode_wav(path, &audio));
    if (ok) {
        Measures *measures = &measured->files[measured->count++];
        *measures = measure(&audio);
        measures->kind = strstr(name, "ambience_") == name ? KIND_AMBIENCE : kind;
        snprintf(measures->name, sizeof measures->name, "%s", name);
    } else {
        print_error("%s: not a whole Ogg Vorbis or mono 16-bit WAV file, or more than %d files\n", path,
                    FILES_MAX);
    }
    free(audio.samples);
    return ok;
}

static bool visible_set_folder(AudioFiles *measured, const char *folder, Kind kind)
{
    DIR *listing = opendir(folder);
    if (!listing) {
        print_error("%s: cannot be listed\n", folder);
        return false;
    }
    bool ok = true;
    for (const struct dirent *entry = readdir(listing); ok && entry; entry = readdir(listing)) {
        ok = entry->d_name[0] == '.' || visible_set_file(measured, folder, entry->d_name, kind);
    }
    closedir(listing);
    return ok;
}

static int visible_set_make(void **state)
{
    AudioFiles *measured = calloc(1, sizeof *measured);
    *state = measured;
    const bool ok = measured &&
                    visible_set_folder(measured, GLOAMGATE_SOURCE_DIR "/assets/sounds", KIND_EFFECT) &&
                    visible_set_folder(measured, GLOAMGATE_SOURCE_DIR "/assets/music", KIND_MUSIC);
    return ok ? 0 : -1;
}

static int visible_set_free(void **state)
{
    free(*state);
    return 0;
}

static void expect_within(const Measures *file, const char *what, double value, double least, double most)
{
    if (!(value >= least && value <= most)) {
        fail_msg("%s: %s is %g, outside %g to %g", file->name, what, value, least, most);
    }
}

static void every_kind_is_present_in_its_format(void **state)
{
    const AudioFiles *measured = *state;
    int counts[KIND_MUSIC + 1] = {0};
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        counts[file->kind]++;
        if (file->kind == KIND_MUSIC) {
            expect_within(file, "the number of channels", file->channels, 2, 2);
            expect_within(file, "the rate", (double)file->rate, 44100, 44100);
            expect_within(file, "the length in seconds", file->seconds, 70, 120);
        } else if (file->kind == KIND_AMBIENCE) {
            expect_within(file, "the length in seconds", file->seconds, 12, 20);
        }
    }
    assert_in_range(counts[KIND_EFFECT], EFFECTS_MIN, FILES_MAX);
    assert_in_range(counts[KIND_AMBIENCE], AMBIENCES_MIN, FILES_MAX);
    assert_in_range(counts[KIND_MUSIC], PIECES_MIN, FILES_MAX);
}

static void nothing_clips_is_silent_or_has_a_dc_offset(void **state)
{
    const AudioFiles *measured = *state;
    double peak = 0;
    double offset = 0;
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        expect_within(file, "the peak", file->peak, peak_min, peak_max);
        expect_within(file, "the DC offset", file->offset, 0, offset_max);
        peak = fmax(peak, file->peak);
        offset = fmax(offset, file->offset);
    }
    print_message("%d files: highest peak %.2f dBFS, largest offset %.5f\n", measured->count,
                  20 * log10(peak), offset);
}

static void effects_end_in_silence(void **state)
{
    const AudioFiles *measured = *state;
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        if (file->kind == KIND_EFFECT) {
            expect_within(file, "the last sample", file->last_sample, 0, effect_end_max);
        }
    }
}

static void the_music_is_evenly_loud(void **state)
{
    const AudioFiles *measured = *state;
    double softest = 0;
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        softest = file->kind == KIND_MUSIC ? fmin(softest, file->lufs) : softest;
    }
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        if (file->kind == KIND_MUSIC) {
            expect_within(file, "the loudness in LUFS", file->lufs, softest,
                          softest + loudness_spread_max_db);
        }
    }
}

static void loops_join_without_a_click_or_a_hole(void **state)
{
    const AudioFiles *measured = *state;
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        if (file->kind != KIND_EFFECT) {
            print_message("%-20s %5.1f s, %.2f LUFS, peak %.1f dBFS; at the join: click %.1f, jump %.1f dB\n",
                          file->name, file->seconds, file->lufs, 20 * log10(file->peak), file->click,
                          file->level_jump_db);
            expect_within(file, "the click at the join", file->click, 0, click_max);
            expect_within(file, "the jump in dB at the join", file->level_jump_db, 0, level_jump_max_db);
        }
    }
}

/* One second of a full-scale sine whose level falls in a line to `last_level`. */
static Measures measure_tone(double hz, double last_level, double offset)
{
    Audio rgb;
    Measures measures = {0};
    if (audio_allocate(&rgb, 1, 44100, 44100)) {
        for (long i = 0; i < rgb.frames; i++) {
            const double time = (double)i / (double)rgb.rate;
            rgb.samples[i] = (float)(offset + (1 + (last_level - 1) * time) * sin(2 * pi * hz * time));
        }
        measures = measure(&rgb);
    }
    free(rgb.samples);
    return measures;
}

static void the_measures_catch_known_faults(void **state)
{
    (void)state;
    const Measures clean = measure_tone(997, 1, 0);
    assert_float_equal(clean.lufs, -3.01, 0.1); /* the standard's own calibration */
    assert_true(clean.peak > peak_max);
    assert_true(clean.click < click_max && clean.level_jump_db < level_jump_max_db &&
                clean.offset < offset_max);
    assert_true(measure_tone(220.02, 1, 0).click > click_max);
    assert_true(measure_tone(220, 0.1, 0).level_jump_db > level_jump_max_db);
    assert_true(measure_tone(220, 1, 0.01).offset > offset_max);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_measures_catch_known_faults),
        cmocka_unit_test(every_kind_is_present_in_its_format),
        cmocka_unit_test(nothing_clips_is_silent_or_has_a_dc_offset),
        cmocka_unit_test(effects_end_in_silence),
        cmocka_unit_test(the_music_is_evenly_loud),
        cmocka_unit_test(loops_join_without_a_click_or_a_hole),
    };
    return cmocka_run_group_tests(tests, visible_set_make, visible_set_free);
}
