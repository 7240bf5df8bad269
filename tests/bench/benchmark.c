/* Measures the game and the textbook raycaster in alternation, and prints ratios of their medians.
 *
 *     benchmark [ROUNDS]
 */
#include "children.h"
#include "edits.h"
#include "scenes.h"
#include "support/fixture.h"
#include "support/scratch.h"
#include "trials.h"

#include <unistd.h>

#define HALL GLOAMGATE_SOURCE_DIR "/tests/bench/hall.json"
#define CAMPAIGN GLOAMGATE_SOURCE_DIR "/maps/campaign/campaign.json"

enum { USUAL_ROUNDS = 7, ROUND_LIMIT = 99, SMALL_ROOMS = 96, LARGE_ROOMS = 304, CITY_THINGS = 19960 };

typedef enum Measurement {
    UNIT,
    BASELINE,
    HALL_TWO,
    HALL_TWO_P99,
    HALL_ONE,
    HALL_PORTABLE,
    HALL_4K,
    CITY,
    HEAVIEST,
    WINDOW,
    SPRITES_100,
    SPRITES_1000,
    PORTALS_0,
    PORTALS_16,
    PANES_1,
    PANES_8,
    TICK_100,
    TICK_1000,
    LOAD_SMALL,
    LOAD_LARGE,
    MEMORY_SMALL,
    MEMORY_LARGE,
    START,
    START_MEMORY,
    EDIT_LOAD,
    EDIT,
    EDIT_SLOWEST,
    REWIND,
    REWIND_MEMORY,
    REWIND_REACH,
    FIGURE_COUNT
} Measurement;

typedef struct TableRow {
    const char *measure;
    Measurement over, under;
    const char *goal;
} TableRow;

static const TableRow rows[] = {
    {"frame rate in the hall, two threads, to the baseline's", BASELINE, HALL_TWO, "at least 2"},
    {"the same, one thread", BASELINE, HALL_ONE, "at least 1.1"},
    {"the same, two threads without AVX2", BASELINE, HALL_PORTABLE, ""},
    {"the campaign's heaviest view, to the hall", HEAVIEST, HALL_TWO, "at most 2.5"},
    {"a whole frame of the hall in a window, to its picture alone", WINDOW, HALL_TWO, ""},
    {"99th percentile frame, to the median", HALL_TWO_P99, HALL_TWO, "at most 2"},
    {"3840x2160, to 1920x1080", HALL_4K, HALL_TWO, "at most 4.4"},
    {"the hall in a 1024x1024 map with 20,000 things, to the hall", CITY, HALL_TWO, "at most 1.15"},
    {"100 more sprites in view, to the hall", SPRITES_100, HALL_TWO, ""},
    {"1,000 more sprites in view, to the hall", SPRITES_1000, HALL_TWO, ""},
    {"a corridor 16 portals deep, to the same with none", PORTALS_16, PORTALS_0, ""},
    {"8 panes deep, to 1", PANES_8, PANES_1, ""},
    {"a tick with 1,000 awake monsters, to 100", TICK_1000, TICK_100, "at most 12"},
    {"the same tick, to a baseline frame", TICK_1000, BASELINE, "at most 1"},
    {"loading, lighting and checking ten times the area: time", LOAD_LARGE, LOAD_SMALL, "at most 12"},
    {"the same: peak memory (MiB)", MEMORY_LARGE, MEMORY_SMALL, "at most 12"},
    {"start to first frame of level 1, in baseline frames", START, BASELINE, "at most 150"},
    {"peak memory there (MiB)", START_MEMORY, UNIT, "under 150"},
    {"an edit beside a lamp of the largest level, to loading it", EDIT, EDIT_LOAD, "at most 0.2"},
    {"the slowest of 41 such edits, in baseline frames", EDIT_SLOWEST, BASELINE, "at most 35"},
    {"keeping a tick for rewind, in the costliest level, to the hall", REWIND, HALL_TWO, "at most 0.05"},
    {"its memory (MiB)", REWIND_MEMORY, UNIT, "at most 32"},
    {"the least that it reaches back (s)", REWIND_REACH, UNIT, "30"},
};

static ScratchPath scene_file(const char *folder, SceneWriter *write, int amount)
{
    const ScratchPath path = scratch_path(folder, "scene.json");
    FILE *out = fopen(path.text, "w");
    assert_non_null(out);
    write(out, amount);
    assert_int_equal(fclose(out), 0);
    return path;
}

static ChildRun bench(const char *map, const char *size, const char *threads, const char *simd,
                      const char *frames)
{
    return child_run((const char *[]){GLOAMGATE_PROGRAM, "bench", map, "--json", "--size", size, "--threads",
                                      threads, "--simd", simd, "--frames", frames, NULL});
}

static double bench_median(const char *map, const char *size, const char *threads, const char *simd)
{
    const ChildRun run = bench(map, size, threads, simd, "240");
    return child_figure(&run, "median_ms");
}

static void measure_loading(const char *folder, int size, double *time, double *memory)
{
    const ScratchPath map = scene_file(folder, scene_rooms, size);
    const ChildRun lit = bench(map.text, "16x16", "2", "auto", "1");
    const ChildRun checked = child_run((const char *[]){GLOAMGATE_PROGRAM, "check", map.text, NULL});
    *time = lit.milliseconds + checked.milliseconds;
    *memory = fmax(lit.peak_mib, checked.peak_mib);
}

/* These run as programs of their own. A child's peak memory starts from its parent's, so they come while this
 * one is small. */
static void measure_programs(const char *folder, double *figures)
{
    const ChildRun baseline = child_run((const char *[]){TEXTBOOK_PROGRAM, "1920", "1080", "240", NULL});
    const ChildRun hall = bench(HALL, "1920x1080", "2", "auto", "240");
    figures[UNIT] = 1;
    figures[BASELINE] = child_figure(&baseline, "median_ms");
    figures[HALL_TWO] = child_figure(&hall, "median_ms");
    figures[HALL_TWO_P99] = child_figure(&hall, "p99_ms");
    figures[HALL_ONE] = bench_median(HALL, "1920x1080", "1", "auto");
    figures[HALL_PORTABLE] = bench_median(HALL, "1920x1080", "2", "portable");
    figures[HALL_4K] = bench_median(HALL, "3840x2160", "2", "auto");
    const ScratchPath city = scene_file(folder, scene_hall_in_a_city, CITY_THINGS);
    figures[CITY] = bench_median(city.text, "1920x1080", "2", "auto");
    measure_loading(folder, SMALL_ROOMS, &figures[LOAD_SMALL], &figures[MEMORY_SMALL]);
    measure_loading(folder, LARGE_ROOMS, &figures[LOAD_LARGE], &figures[MEMORY_LARGE]);
    const ChildRun start = bench(CAMPAIGN, "1920x1080", "2", "auto", "1");
    figures[START] = start.milliseconds;
    figures[START_MEMORY] = start.peak_mib;
}

static void measure_scenes(const char *folder, Moment heaviest, double *figures)
{
    static const struct {
        Measurement figure;
        int amount;
        SceneWriter *write;
        double (*trial)(const char *path);
    } scenes[] = {
        {SPRITES_100, 100, scene_hall_of_sprites, trial_still_frame},
        {SPRITES_1000, 1000, scene_hall_of_sprites, trial_still_frame},
        {PORTALS_0, 0, scene_portal_run, trial_still_frame},
        {PORTALS_16, 16, scene_portal_run, trial_still_frame},
        {PANES_1, 1, scene_pane_run, trial_still_frame},
        {PANES_8, 8, scene_pane_run, trial_still_frame},
        {TICK_100, 100, scene_crowd, trial_tick},
        {TICK_1000, 1000, scene_crowd, trial_tick},
    };
    for (int i = 0; i < COUNT_OF(scenes); i++) {
        const ScratchPath map = scene_file(folder, scenes[i].write, scenes[i].amount);
        figures[scenes[i].figure] = scenes[i].trial(map.text);
    }
    figures[WINDOW] = trial_window_frame(HALL, folder);
    figures[HEAVIEST] = trial_moment(CAMPAIGN, heaviest);
    const EditCost edits = trial_edits(CAMPAIGN);
    figures[EDIT_LOAD] = edits.load;
    figures[EDIT] = edits.median;
    figures[EDIT_SLOWEST] = edits.slowest;
}

static void print_table(double figures[][FIGURE_COUNT], int rounds)
{
    double medians[FIGURE_COUNT];
    for (int figure = 0; figure < FIGURE_COUNT; figure++) {
        double values[ROUND_LIMIT];
        for (int round = 0; round < rounds; round++) {
            values[round] = figures[round][figure];
        }
        medians[figure] = median_of(values, rounds);
    }
    puts("| measure | ratio | goal | from (ms) |\n| --- | --- | --- | --- |");
    for (const TableRow *row = rows; row < rows + COUNT_OF(rows); row++) {
        printf("| %s | %.3g | %s | %.2f / %.2f |\n", row->measure, medians[row->over] / medians[row->under],
               row->goal, medians[row->over], medians[row->under]);
    }
}

int main(int argc, char **argv)
{
    const int rounds = argc > 1 ? (int)strtol(argv[1], NULL, 10) : USUAL_ROUNDS;
    void *folder = NULL;
    if (argc > 2 || rounds < 1 || rounds > ROUND_LIMIT) {
        fprintf(stderr, "usage: benchmark [ROUNDS], with at most %d rounds\n", ROUND_LIMIT);
        return 2;
    }
    if (scratch_setup(&folder) != 0 ||
        symlink(GLOAMGATE_SOURCE_DIR "/tests/bench/hall", scratch_path(folder, "hall").text) != 0) {
        perror("benchmark: cannot make a temporary folder");
        return 1;
    }
    double figures[ROUND_LIMIT][FIGURE_COUNT];
    for (int round = 0; round < rounds; round++) {
        fprintf(stderr, "round %d of %d\n", round + 1, rounds);
        measure_programs(folder, figures[round]);
    }
    fputs("looking for the campaign's heaviest view\n", stderr);
    const Moment heaviest = trial_find_heaviest(CAMPAIGN);
    const RewindCost rewind_cost = trial_rewind(CAMPAIGN);
    for (int round = 0; round < rounds; round++) {
        measure_scenes(folder, heaviest, figures[round]);
        figures[round][REWIND] = rewind_cost.milliseconds;
        figures[round][REWIND_MEMORY] = rewind_cost.mib;
        figures[round][REWIND_REACH] = rewind_cost.seconds;
    }
    print_table(figures, rounds);
    printf("\nThe heaviest view is tick %d of the campaign's level %d.\n", heaviest.tick, heaviest.level + 1);
    return scratch_teardown(&folder);
}
