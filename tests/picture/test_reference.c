/* `gloamgate render --unlit` against the reference tracer, on seeded random levels and views. */
#include "gloamgate/platform/image_file.h"
#include "support/fixture.h"
#include "support/scratch.h"
#include "tracer.h"

enum { LEVELS = 8, VIEWS = 3 };

/* A pixel that rounds just past the end of a surface takes a texel from the far side of its texture. */
enum { STRAY_PIXELS = 2 };

typedef struct Comparison {
    int pixels, compared;
    int through_portals, in_mirrors, through_panes, on_sprites;
    int through_storey_portals, on_slabs, on_slopes, on_arches, on_outlines;
} Comparison;

static bool agrees(const Traced *traced, Color color)
{
    const double drawn[] = {color_red(color), color_green(color), color_blue(color)};
    const double tolerance = 1.5 * traced->layers + (traced->mirrors > 0 ? 1 : 0.01);
    for (int i = 0; i < 3; i++) {
        if (fabs(drawn[i] - traced->channels[i]) > tolerance) {
            return false;
        }
    }
    return true;
}

/* A pixel whose centre lies within rounding of an edge may take the colour of either side. */
static bool agrees_nearby(const TestLevel *model, const ModelView *view, int x, int y, Color color)
{
    const double hair = 0.03;
    for (int i = 0; i < 25; i++) {
        const int across = i % 5 - 2;
        const int down = i / 5 - 2;
        const Traced traced =
            tracer_pixel(model, view, x + 0.5 + across * hair / 2, y + 0.5 + down * hair / 2);
        if (traced.unsure || agrees(&traced, color)) {
            return true;
        }
    }
    return false;
}

/* Such a ray lies in two cells at once, and on the seams of their textures. tests/render/test_surfaces.c
 * checks that it shows no crack. */
static bool may_run_along_edges(const ModelView *view, int x)
{
    return 2 * x + 1 == view->width && fmod(view->angle, 45) == 0;
}

static void compare_view(const char *folder, const TestLevel *model, const ModelView *view, long seed,
                         Comparison *tally)
{
    char options[256];
    snprintf(options, sizeof options, "--size %dx%d --at %.9g,%.9g,%.9g --angle %g --pitch %g --fov %g",
             view->width, view->height, view->x, view->y, view->z, view->angle, view->pitch, view->fov);
    const ProgramRun run = program_run(folder, "render map.json -o out.png --unlit %s", options);
    if (run.status != 0) {
        fail_msg("%s", run.err);
    }
    const ScratchPath path = scratch_path(folder, "out.png");
    Diagnostics diagnostics = {0};
    Image image = {0};
    assert_true(image_file_load(path.text, &image, &diagnostics));
    assert_int_equal(image.width, view->width);
    assert_int_equal(image.height, view->height);
    int strays = 0;
    for (int y = 0; y < view->height; y++) {
        for (int x = 0; x < view->width; x++) {
            const Color color = image_row(&image, y)[x];
            const Traced traced = tracer_pixel(model, view, x + 0.5, y + 0.5);
            tally->pixels++;
            if (traced.unsure || may_run_along_edges(view, x)) {
                continue;
            }
            if (!agrees(&traced, color) && !agrees_nearby(model, view, x, y, color) &&
                ++strays > STRAY_PIXELS) {
                fail_msg(
                    "seed %ld with %s: pixel %d,%d is %06x, not %.1f,%.1f,%.1f (%d portals, %d mirrors, %d "
                    "panes, %d sprites)",
                    seed, options, x, y, color & 0xFFFFFF, traced.channels[0], traced.channels[1],
                    traced.channels[2], traced.portals, traced.mirrors, traced.panes, traced.sprites);
            }
            tally->compared++;
            tally->through_portals += traced.portals > 0;
            tally->in_mirrors += traced.mirrors > 0;
            tally->through_panes += traced.panes > 0;
            tally->on_sprites += traced.sprites > 0;
            tally->through_storey_portals += traced.storey_portals > 0;
            tally->on_slabs += traced.slabs;
            tally->on_slopes += traced.slopes;
            tally->on_arches += traced.arches;
            tally->on_outlines += traced.outlines;
        }
    }
    image_free(&image);
}

static Comparison compare_levels(const char *folder, ModelKind kind)
{
    /* For a longer search than the usual run has time for. */
    const char *asked = getenv("GLOAMGATE_TEST_LEVELS");
    const long levels = asked ? strtol(asked, NULL, 10) : LEVELS;
    Comparison tally = {0};
    for (long level = 0; level < levels; level++) {
        Random random = {(uint64_t)level};
        TestLevel model;
        model_invent(&model, &random, kind);
        model_write(&model, folder);

        for (int i = 0; i < VIEWS; i++) {
            const ModelView view = model_invent_view(&model, &random);
            compare_view(folder, &model, &view, level, &tally);
        }
    }
    assert_true(tally.compared > tally.pixels * 0.8);
    assert_true(tally.on_sprites > tally.pixels / 100);
    return tally;
}

static void heights_doors_and_sprites_match_the_tracer(void **state)
{
    compare_levels(*state, MODEL_BOXES);
}

static void portals_mirrors_and_windows_match_the_tracer(void **state)
{
    const Comparison tally = compare_levels(*state, MODEL_FOLDED);
    assert_true(tally.through_portals > tally.pixels / 100);
    assert_true(tally.in_mirrors > tally.pixels / 100);
    assert_true(tally.through_panes > tally.pixels / 1000);
}

static void every_shape_matches_the_tracer(void **state)
{
    const Comparison tally = compare_levels(*state, MODEL_SHAPED);
    const int shares[] = {tally.through_portals, tally.through_storey_portals,
                          tally.in_mirrors,      tally.through_panes,
                          tally.on_slabs,        tally.on_slopes,
                          tally.on_arches,       tally.on_outlines};
    for (int i = 0; i < COUNT_OF(shares); i++) {
        assert_true(shares[i] > tally.pixels / 200);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(heights_doors_and_sprites_match_the_tracer),
        SCRATCH_TEST(portals_mirrors_and_windows_match_the_tracer),
        SCRATCH_TEST(every_shape_matches_the_tracer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
