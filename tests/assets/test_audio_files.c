/* Decodes every sound and piece of music that the game ships, and measures it. */
#include "recording.h"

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
#include <sys/stat.h>

#include <cmocka.h>

enum {
    PATH_SIZE = 1024,
    NAME_SIZE = 256,
    FILES_MAX = 256,
    EFFECTS_MIN = 40,
    PIECES_MIN = 12,
    LAYERS_MIN = 8,
    AMBIENCES_MIN = 5,
    MUSIC_BYTES_MAX = 9 << 20
};

static const double pi = 3.14159265358979;
static const double peak_max = 0.98;
static const double peak_min = 0.1;
static const double offset_max = 0.002;
static const double effect_end_max = 0.002;
static const double loudness_spread_max_db = 1;
static const double click_max = 5; /* noise reaches 4 of its own deviations by chance */
static const double level_jump_max_db = 9;

typedef enum Kind { KIND_EFFECT, KIND_AMBIENCE, KIND_LAYER, KIND_MUSIC } Kind;

typedef struct Measures {
    char name[NAME_SIZE];
    Kind kind;
    int channels;
    long rate, frames, bytes;
    double seconds, peak, offset, last_sample, lufs, click, level_jump_db;
    long layer_frames; /* of a piece's fight layer; 0 if it has none */
    double lufs_with_layer;
} Measures;

typedef struct AudioFiles {
    int count;
    Measures files[FILES_MAX];
} AudioFiles;

/* Negative frames count back from the end, as they do in a loop. */
static double sample_at(const Recording *audio, int channel, long frame)
{
    return audio
        ->samples[(frame % audio->frames + audio->frames) % audio->frames * audio->channels + channel];
}

/* Ungated, with the K-weighting of ITU-R BS.1770 as it is at 44100 Hz. */
static double loudness_lufs(const Recording *audio)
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
static double bend_at(const Recording *audio, int channel, long frame)
{
    return fabs(sample_at(audio, channel, frame) - 2 * sample_at(audio, channel, frame - 1) +
                sample_at(audio, channel, frame - 2));
}

/* The bend across the join, in units of the usual bend during the 20 ms before it. What comes after is left
 * out, because a downbeat there would excuse any click. */
static double click_at_join(const Recording *audio)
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
static double level_jump_at_join_db(const Recording *audio)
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

static Measures measure(const Recording *audio)
{
    Measures measures = {.channels = audio->channels,
                         .rate = audio->rate,
                         .frames = audio->frames,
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

/* The caller frees the samples. NULL on failure. */
static Measures *add_file(AudioFiles *measured, const char *folder, const char *name, Kind kind,
                          Recording *audio)
{
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    struct stat status;
    if (measured->count == FILES_MAX || stat(path, &status) != 0 || !recording_read(path, audio)) {
        print_error("%s: not a whole Ogg Vorbis or mono 16-bit WAV file, or more than %d files\n", path,
                    FILES_MAX);
        return NULL;
    }
    Measures *measures = &measured->files[measured->count++];
    *measures = measure(audio);
    measures->kind = strstr(name, "ambience_") == name ? KIND_AMBIENCE : kind;
    measures->bytes = (long)status.st_size;
    snprintf(measures->name, sizeof measures->name, "%s", name);
    return measures;
}

static void mix_in(Recording *music, const Recording *layer)
{
    for (long at = 0, layer_at = 0; at < music->frames; at++) {
        for (int c = 0; c < music->channels; c++) {
            music->samples[at * music->channels + c] += layer->samples[layer_at * layer->channels];
        }
        layer_at = layer_at + 1 < layer->frames ? layer_at + 1 : 0;
    }
}

/* A fight layer is measured along with its piece, so that neither is decoded twice. */
static bool measure_file(AudioFiles *measured, const char *folder, const char *name, Kind kind)
{
    static const char suffix[] = "_fight.ogg";
    if (strstr(name, suffix)) {
        return true;
    }
    char layer_name[NAME_SIZE], layer_path[PATH_SIZE];
    snprintf(layer_name, sizeof layer_name, "%.*s%s", (int)strcspn(name, "."), name, suffix);
    snprintf(layer_path, sizeof layer_path, "%s/%s", folder, layer_name);
    Recording audio = {0}, layer = {0};
    Measures *measures = add_file(measured, folder, name, kind, &audio);
    const bool has_layer = measures && stat(layer_path, &(struct stat){0}) == 0;
    Measures *of_layer = has_layer ? add_file(measured, folder, layer_name, KIND_LAYER, &layer) : NULL;
    if (of_layer) {
        mix_in(&audio, &layer);
        /* Alone, every drumbeat is a jump; but a layer is never heard alone. */
        of_layer->level_jump_db = level_jump_at_join_db(&audio);
        measures->layer_frames = layer.frames;
        measures->lufs_with_layer = loudness_lufs(&audio);
    }
    free(audio.samples);
    free(layer.samples);
    return measures && (of_layer || !has_layer);
}

static bool measure_folder(AudioFiles *measured, const char *folder, Kind kind)
{
    DIR *listing = opendir(folder);
    if (!listing) {
        print_error("%s: cannot be listed\n", folder);
        return false;
    }
    bool ok = true;
    for (const struct dirent *entry = readdir(listing); ok && entry; entry = readdir(listing)) {
        ok = entry->d_name[0] == '.' || measure_file(measured, folder, entry->d_name, kind);
    }
    closedir(listing);
    return ok;
}

static int measure_all(void **state)
{
    AudioFiles *measured = calloc(1, sizeof *measured);
    *state = measured;
    const bool ok = measured &&
                    measure_folder(measured, GLOAMGATE_SOURCE_DIR "/assets/sounds", KIND_EFFECT) &&
                    measure_folder(measured, GLOAMGATE_SOURCE_DIR "/assets/music", KIND_MUSIC);
    return ok ? 0 : -1;
}

static int forget_all(void **state)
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
            expect_within(file, "the length in seconds", file->seconds, file->layer_frames ? 120 : 70, 150);
        } else if (file->kind == KIND_LAYER) {
            expect_within(file, "the rate", (double)file->rate, 44100, 44100);
        } else if (file->kind == KIND_AMBIENCE) {
            expect_within(file, "the length in seconds", file->seconds, 12, 20);
        }
    }
    assert_in_range(counts[KIND_EFFECT], EFFECTS_MIN, FILES_MAX);
    assert_in_range(counts[KIND_AMBIENCE], AMBIENCES_MIN, FILES_MAX);
    assert_in_range(counts[KIND_LAYER], LAYERS_MIN, FILES_MAX);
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

static void a_fight_layer_divides_its_piece_and_adds_a_few_decibels(void **state)
{
    const AudioFiles *measured = *state;
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        if (file->layer_frames > 0) {
            print_message("%-20s %.2f LUFS with its layer\n", file->name, file->lufs_with_layer);
            expect_within(file, "the frames left over", (double)(file->frames % file->layer_frames), 0, 0);
            expect_within(file, "what its layer adds in dB", file->lufs_with_layer - file->lufs, 2, 4);
        }
    }
}

static void the_music_keeps_to_its_size(void **state)
{
    const AudioFiles *measured = *state;
    long bytes = 0;
    for (const Measures *file = measured->files; file < measured->files + measured->count; file++) {
        bytes += file->kind == KIND_MUSIC || file->kind == KIND_LAYER ? file->bytes : 0;
    }
    assert_in_range(bytes, 0, MUSIC_BYTES_MAX);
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
    Recording rgb;
    Measures measures = {0};
    if (recording_allocate(&rgb, 1, 44100, 44100)) {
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
        cmocka_unit_test(a_fight_layer_divides_its_piece_and_adds_a_few_decibels),
        cmocka_unit_test(the_music_keeps_to_its_size),
        cmocka_unit_test(loops_join_without_a_click_or_a_hole),
    };
    return cmocka_run_group_tests(tests, measure_all, forget_all);
}
