#include "commands.h"
#include "gloamgate/platform/clock.h"
#include "offscreen.h"

enum { FRAME_COUNT_LIMIT = 1000000 };

static int ascending(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

static double milliseconds_since(double start)
{
    return (clock_seconds() - start) * 1000;
}

static void measure(Offscreen *offscreen, const OffscreenSettings *settings, int frames, bool json,
                    double started)
{
    /* The first frame also pays for the memory that it touches, so it counts as start-up. */
    offscreen_draw(offscreen, settings, 0);
    const double first_frame_ms = milliseconds_since(started);

    double *times = memory_make((size_t)frames, sizeof *times);
    for (int frame = 0; frame < frames; frame++) {
        const double start = clock_seconds();
        offscreen_draw(offscreen, settings, 360 * (float)frame / (float)frames);
        times[frame] = milliseconds_since(start);
    }
    qsort(times, (size_t)frames, sizeof *times, ascending);
    const double median = times[frames / 2];
    const double p99 = times[(frames * 99 + 99) / 100 - 1];
    free(times);

    const PixelSize size = settings->size;
    if (json) {
        printf("{\"median_ms\": %.4f, \"p99_ms\": %.4f, \"first_frame_ms\": %.1f, \"frames\": %d, \"width\": "
               "%d, \"height\": %d, \"threads\": %d}\n",
               median, p99, first_frame_ms, frames, size.width, size.height, offscreen->workers->count);
    } else {
        printf("%d frames at %dx%d, threads: %d\nmedian %.3f ms, 99th percentile %.3f ms, start to first "
               "frame %.1f ms\n",
               frames, size.width, size.height, offscreen->workers->count, median, p99, first_frame_ms);
    }
}

static Status run(Arguments *arguments)
{
    const double started = clock_seconds();
    OffscreenSettings settings;
    int frames = 240;
    bool json = false;
    Flag flags[2 + OFFSCREEN_FLAG_COUNT] = {
        {"--frames", .whole = &frames, .low = 1, .high = FRAME_COUNT_LIMIT}, {"--json", .on = &json}};
    offscreen_flags(&settings, (PixelSize){1920, 1080}, flags + 2);
    if (!arguments_parse(arguments, flags, COUNT_OF(flags), 1, 1)) {
        return STATUS_USAGE_ERROR;
    }
    Offscreen offscreen;
    const Status status = offscreen_open(&offscreen, &settings, arguments);
    if (status == STATUS_OK) {
        measure(&offscreen, &settings, frames, json, started);
    }
    offscreen_close(&offscreen);
    return status;
}

const Command command_bench = {
    .name = "bench",
    .usage = "MAP [--json] [OPTIONS]",
    .summary = "Times the frames of one full turn at a level's start.",
    .options =
        "  --json          prints the figures as JSON\n"
        "  --frames N      how many frames the turn takes (default: 240, at 1920x1080)\n" OFFSCREEN_HELP,
    .run = run,
};
