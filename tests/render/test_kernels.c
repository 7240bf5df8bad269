/* Every vector kernel gives exactly what the plain one does, and keeps what lies past the end of its line. */
#include "../../src/render/kernels.h"
#include "gloamgate/base/random.h"
#include "support/fixture.h"

enum { LINE = 200, ROOM = LINE + KERNEL_SLACK, ROUNDS = 3000 };

typedef void KernelCall(const Kernels *kernels, Random *random, Color *out);

static void fill(Random *random, Color *line, int count)
{
    for (int i = 0; i < count; i++) {
        line[i] = random_bits(random);
    }
}

static void hold_equal(KernelCall *trial)
{
    const Kernels *const others[] = {&kernels_portable, kernels_avx2()};
    for (int i = 0; i < COUNT_OF(others) && others[i]; i++) {
        for (uint64_t round = 0; round < ROUNDS; round++) {
            Color expected[ROOM];
            Color got[ROOM];
            fill(&(Random){~round}, expected, ROOM);
            memcpy(got, expected, sizeof got);
            trial(&kernels_plain, &(Random){round}, expected);
            trial(others[i], &(Random){round}, got);
            assert_memory_equal(got, expected, sizeof got);
        }
    }
}

/* Steps of every size, so that each of the ways to fetch is taken, and the limits between them are met. */
static uint32_t any_step(Random *random)
{
    const uint32_t bits = random_bits(random);
    const uint32_t length = bits >> random_int(random, 0, 14);
    return random_chance(random, 0.25F) ? 0 : random_chance(random, 0.5F) ? length : 0 - length;
}

static Bitmap any_bitmap(Random *random)
{
    const int unit = random_chance(random, 0.5F) ? 16 : 1;
    const int width = unit * random_int(random, 1, 24 / unit + 2);
    Image image = image_make(width, unit * random_int(random, 1, 24 / unit + 2));
    fill(random, image.pixels, image.stride * image.height);
    const Bitmap bitmap =
        bitmap_make(&(FrameSource){.image = &image, .width = image.width, .height = image.height});
    image_free(&image);
    return bitmap;
}

static void try_fetch(const Kernels *kernels, Random *random, Color *out)
{
    Bitmap bitmap = any_bitmap(random);
    Sampler sampler = {.mip = bitmap.mips};
    sampler.u = random_bits(random);
    sampler.v = random_bits(random);
    sampler.du = any_step(random);
    sampler.dv = any_step(random);
    const int count = random_int(random, 1, LINE);
    kernels->fetch(out, count, &sampler);
    memset(out + count, 0, KERNEL_SLACK * sizeof *out);
    bitmap_free(&bitmap);
}

/* Some of the lines end at the plane's horizon, or cross it. */
static void try_fetch_plane(const Kernels *kernels, Random *random, Color *out)
{
    Bitmap bitmap = any_bitmap(random);
    Coordinates line = {0};
    for (int i = 0; i < 4; i++) {
        line[i] = random_float(random, -4000, 4000);
    }
    const int count = random_int(random, 1, LINE);
    PlaneSampler sampler = plane_sampler_make(line, (float)random_int(random, -1600, 400) / 4, count);
    sampler.mip = bitmap.mips;
    kernels->fetch_plane(out, count, &sampler);
    memset(out + count, 0, KERNEL_SLACK * sizeof *out);
    bitmap_free(&bitmap);
}

static void try_light(const Kernels *kernels, Random *random, Color *out)
{
    Color texels[ROOM];
    fill(random, texels, ROOM);
    Knot knots[5];
    const int count = random_int(random, 2, COUNT_OF(knots));
    for (int i = 0; i < count; i++) {
        knots[i].at = i == 0 ? 0 : knots[i - 1].at + random_int(random, 1, LINE / 4);
        for (int c = 0; c < CHANNEL_COUNT; c++) {
            knots[i].light[c] = random_float(random, 0, i % 2 ? 1 : 5);
        }
    }
    kernels->light(out, texels, knots, count, random_bits(random) & (count % 2 ? 0x1F1F1F1F : 0xFFFFFFFF));
}

static void try_blend(const Kernels *kernels, Random *random, Color *out)
{
    Color source[ROOM];
    fill(random, source, ROOM);
    const int count = random_int(random, 1, LINE);
    const Blend blend = (Blend)random_int(random, BLEND_ALPHA, BLEND_INVERT);
    kernels->blend(out, source, count, blend, random_bits(random));
}

static void try_transpose(const Kernels *kernels, Random *random, Color *out)
{
    Color source[ROOM];
    fill(random, source, ROOM);
    kernels->transpose(out, 2 * KERNEL_LANES + 3, KERNEL_LANES, source, 9, 9 * KERNEL_LANES, 2);
}

static void fetch_is_the_same_on_every_path(void **state)
{
    (void)state;
    hold_equal(try_fetch);
    hold_equal(try_fetch_plane);
}

static void light_is_the_same_on_every_path(void **state)
{
    (void)state;
    hold_equal(try_light);
}

static void blend_is_the_same_on_every_path(void **state)
{
    (void)state;
    hold_equal(try_blend);
}

static void transpose_is_the_same_on_every_path(void **state)
{
    (void)state;
    hold_equal(try_transpose);
}

static void a_shrunken_sprite_has_no_dark_fringe(void **state)
{
    (void)state;
    Image image = image_make(2, 2); /* clear texels are stored as black */
    image_row(&image, 0)[0] = COLOR_WHITE;
    Bitmap bitmap = bitmap_make(&(FrameSource){.image = &image, .width = 2, .height = 2});
    Color over[KERNEL_LANES + 1] = {bitmap.mips[1].texels[0]};
    Color under[KERNEL_LANES + 1] = {COLOR_WHITE};
    kernels_plain.blend(under, over, 1, BLEND_ALPHA, 0);
    assert_int_equal(color_alpha(over[0]), 64);
    assert_int_equal(under[0], COLOR_WHITE);
    bitmap_free(&bitmap);
    image_free(&image);
}

static void clear_parts_of_a_sprite_are_not_stored_or_drawn(void **state)
{
    (void)state;
    Image image = image_make(100, 100);
    image_row(&image, 10)[40] = image_row(&image, 59)[40] = image_row(&image, 30)[49] = COLOR_WHITE;
    Bitmap bitmap = bitmap_make(&(FrameSource){.image = &image, .width = 100, .height = 100, .trim = true});
    const Mip *mip = bitmap.mips;
    assert_int_equal(mip->width, 10);
    assert_int_equal(mip->height, 50);
    assert_int_equal(mip->first_run[1], 2);
    assert_int_equal(mip->first_run[9], 2);
    assert_memory_equal(mip->runs, ((TexelRun[]){{0, 1}, {49, 50}, {20, 21}}), 3 * sizeof(TexelRun));
    bitmap_free(&bitmap);
    image_free(&image);
}

static void magnifying_mixes_four_texels_alike_in_every_kernel(void **state)
{
    (void)state;
    enum { TEXELS = 64, PIXELS = 61 };
    const Kernels *const faster[] = {&kernels_portable, kernels_avx2() ? kernels_avx2() : &kernels_portable};
    Color left[TEXELS + MIP_SPARE_ROWS] = {0x00000000, 0x00000080};
    Color right[TEXELS + MIP_SPARE_ROWS] = {0x00008000, 0x80800000};
    Color expected[PIXELS + KERNEL_SLACK];
    Color got[PIXELS + KERNEL_SLACK];
    kernels_plain.magnify(expected, 1, &(Magnifier){left, right, 128, 0x8000, 0});
    assert_int_equal(expected[0], 0x20202020);
    Random random = {7};
    for (int round = 0; round < 200; round++) {
        for (int i = 0; i < COUNT_OF(left); i++) {
            left[i] = random_bits(&random);
            right[i] = random_bits(&random);
        }
        Magnifier line = {left, right, round * 256 / 199, random_bits(&random) % (8 << 16), 0};
        line.dy = (uint32_t)(MAGNIFY_STEP_LIMIT * 0x1p16F * (float)(round + 1) / 200);
        kernels_plain.magnify(expected, PIXELS, &line);
        for (int i = 0; i < COUNT_OF(faster); i++) {
            faster[i]->magnify(got, PIXELS, &line);
            assert_memory_equal(got, expected, PIXELS * sizeof(Color));
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(magnifying_mixes_four_texels_alike_in_every_kernel),
        cmocka_unit_test(fetch_is_the_same_on_every_path),
        cmocka_unit_test(light_is_the_same_on_every_path),
        cmocka_unit_test(blend_is_the_same_on_every_path),
        cmocka_unit_test(transpose_is_the_same_on_every_path),
        cmocka_unit_test(a_shrunken_sprite_has_no_dark_fringe),
        cmocka_unit_test(clear_parts_of_a_sprite_are_not_stored_or_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
