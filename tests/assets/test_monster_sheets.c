/* What makes a monster readable at a glance, measured on its sheet. */
#include "gloamgate/platform/image_file.h"
#include "support/fixture.h"

#include <string.h>

typedef bool PixelTest(Color color);

static int grey_of(Color color)
{
    return (54 * color_red(color) + 183 * color_green(color) + 19 * color_blue(color)) / 256;
}

static bool is_solid(Color color)
{
    return color_alpha(color) > 200;
}

static bool is_pale(Color color)
{
    return is_solid(color) && grey_of(color) > 165;
}

static bool is_ink(Color color)
{
    return is_solid(color) && grey_of(color) < 25;
}

static bool is_magenta(Color color)
{
    const int red = color_red(color);
    const int green = color_green(color);
    const int blue = color_blue(color);
    return is_solid(color) && red > 200 && blue > green + 50 && red > blue + 40;
}

static Image load(const char *path)
{
    Image image;
    Diagnostics diagnostics = {0};
    assert_true(image_file_load(path, &image, &diagnostics));
    return image;
}

/* The last frame of a clip, from the front. The caller frees it. */
static Image last_frame(const Image *sheet, const SpriteKind *sprite, Pose pose)
{
    const Clip *clip = &sprite->clips[pose];
    const int number = clip->first + (clip->count - 1) * clip->facings;
    const int across = sheet->width / sprite->frame_width;
    Image frame = image_make(sprite->frame_width, sprite->frame_height);
    for (int y = 0; y < frame.height; y++) {
        for (int x = 0; x < frame.width; x++) {
            image_row(&frame, y)[x] =
                image_row(sheet, number / across * frame.height + y)[number % across * frame.width + x];
        }
    }
    return frame;
}

static int count_pixels(const Image *image, PixelTest *test)
{
    int count = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            count += test(image_row(image, y)[x]);
        }
    }
    return count;
}

/* Pixels that are solid in only one of the two. */
static int count_changes(const Image *a, const Image *b)
{
    int count = 0;
    for (int y = 0; y < a->height; y++) {
        for (int x = 0; x < a->width; x++) {
            count += is_solid(image_row(a, y)[x]) != is_solid(image_row(b, y)[x]);
        }
    }
    return count;
}

static void expect_percent(const char *name, const char *what, int percent, int least, int most)
{
    if (percent < least || percent > most) {
        fail_msg("%s: %d%% %s, not %d to %d", name, percent, what, least, most);
    }
}

static void check_sheet(const SpriteKind *sprite)
{
    const char *name = sprite->entry.name;
    Image sheet = load(sprite->image);
    Image idle = last_frame(&sheet, sprite, POSE_IDLE);
    Image windup = last_frame(&sheet, sprite, POSE_WINDUP);
    const int area = max_int(count_pixels(&idle, is_solid), 1);
    expect_percent(name, "is pale", 100 * count_pixels(&idle, is_pale) / area, 25, 100);
    expect_percent(name, "is ink", 100 * count_pixels(&idle, is_ink) / area, 8, 40);
    expect_percent(name, "is magenta", 100 * count_pixels(&idle, is_magenta) / area, 4, 40);
    expect_percent(name, "changes shape to wind up", 100 * count_changes(&idle, &windup) / area, 30, 300);
    for (Pose pose = POSE_DEATH; pose <= POSE_BURST && sprite->clips[POSE_BURST].count > 0; pose++) {
        Image corpse = last_frame(&sheet, sprite, pose);
        expect_percent(name, "stays pale in death", 100 * count_pixels(&corpse, is_pale) / area, 0, 3);
        assert_int_equal(count_pixels(&corpse, is_magenta), 0);
        image_free(&corpse);
    }
    image_free(&windup);
    image_free(&idle);
    image_free(&sheet);
}

static void monsters_are_pale_and_outlined_open_out_to_attack_and_go_dark_in_death(void **state)
{
    (void)state;
    int sheets = 0;
    ARRAY_EACH(const SpriteKind, sprite, &fixture_catalogue()->sprites) {
        if (sprite->clips[POSE_WINDUP].count > 0 && strcmp(sprite->entry.name, "lamplighter") != 0) {
            check_sheet(sprite);
            sheets++;
        }
    }
    assert_true(sheets >= 12);
}

static void no_wall_floor_or_sky_has_the_monsters_colour(void **state)
{
    (void)state;
    ARRAY_EACH(const TextureKind, texture, &fixture_catalogue()->textures) {
        if (texture->image) {
            Image image = load(texture->image);
            const int percent = 100 * count_pixels(&image, is_magenta) / (image.width * image.height);
            expect_percent(texture->entry.name, "is magenta", percent, 0, 0);
            image_free(&image);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(monsters_are_pale_and_outlined_open_out_to_attack_and_go_dark_in_death),
        cmocka_unit_test(no_wall_floor_or_sky_has_the_monsters_colour),
    };
    image_file_prepare();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
