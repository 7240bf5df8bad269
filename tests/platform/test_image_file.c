#include "gloamgate/base/image_header.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "support/fixture.h"
#include "support/png_writer.h"
#include "support/scratch.h"

#include <string.h>
#include <unistd.h>

#define CORPUS GLOAMGATE_SOURCE_DIR "/tests/fuzz/corpus/image/"
#define BYTES(text) ((PngBytes){text, sizeof(text) - 1})

/* The colour of a clear pixel does not matter. */
static void assert_two_pixels(const char *folder, Png png, Color left, Color right)
{
    const ScratchPath path = scratch_path(folder, "two.png");
    png.width = 2;
    png.height = 1;
    png_write(path.text, &png);
    Diagnostics diagnostics = {0};
    Image image = {0};
    assert_true(image_file_load(path.text, &image, &diagnostics));
    assert_int_equal(color_alpha(image.pixels[0]) ? image.pixels[0] : 0, left);
    assert_int_equal(color_alpha(image.pixels[1]) ? image.pixels[1] : 0, right);
    image_free(&image);
}

static void every_kind_of_png_gives_its_colours(void **state)
{
    const PngBytes palette = BYTES("\x10\x20\x30\x40\x50\x60");
    assert_two_pixels(*state, (Png){.bit_depth = 1, PNG_GREY, BYTES("\0\x40")}, COLOR_BLACK, COLOR_WHITE);
    assert_two_pixels(*state, (Png){.bit_depth = 4, PNG_GREY, BYTES("\0\x3C")}, 0xFF333333, 0xFFCCCCCC);
    assert_two_pixels(*state, (Png){.bit_depth = 8, PNG_GREY, BYTES("\0\x11\x99")}, 0xFF111111, 0xFF999999);
    assert_two_pixels(*state, (Png){.bit_depth = 16, PNG_GREY, BYTES("\0\x11\x11\x99\x99")}, 0xFF111111,
                      0xFF999999);
    assert_two_pixels(*state, (Png){.bit_depth = 8, PNG_GREY_ALPHA, BYTES("\0\x11\x80\x99\xFF")}, 0x80111111,
                      0xFF999999);
    assert_two_pixels(*state, (Png){.bit_depth = 2, PNG_PALETTED, BYTES("\0\x40"), palette}, 0xFF405060,
                      0xFF102030);
    assert_two_pixels(*state, (Png){.bit_depth = 8, PNG_RGB, BYTES("\0\1\2\3\4\5\6")}, 0xFF010203,
                      0xFF040506);
    assert_two_pixels(*state,
                      (Png){.bit_depth = 16, PNG_RGBA, BYTES("\0\1\1\2\2\3\3\4\4\5\5\6\6\7\7\xFF\xFF")},
                      0x04010203, 0xFF050607);
}

static void every_kind_of_trns_chunk_gives_its_transparency(void **state)
{
    const PngBytes palette = BYTES("\x10\x20\x30\x40\x50\x60");
    assert_two_pixels(*state, (Png){.bit_depth = 8, PNG_PALETTED, BYTES("\0\0\1"), palette, BYTES("\0")}, 0,
                      0xFF405060);
    assert_two_pixels(*state,
                      (Png){.bit_depth = 8, PNG_PALETTED, BYTES("\0\0\1"), palette, BYTES("\x80\x20")},
                      0x80102030, 0x20405060);
    assert_two_pixels(*state,
                      (Png){.bit_depth = 8, PNG_GREY, BYTES("\0\x11\x99"), .transparency = BYTES("\0\x99")},
                      0xFF111111, 0);
    assert_two_pixels(
        *state,
        (Png){.bit_depth = 8, PNG_RGB, BYTES("\0\1\2\3\4\5\6"), .transparency = BYTES("\0\1\0\2\0\3")}, 0,
        0xFF040506);
    assert_two_pixels(
        *state,
        (Png){.bit_depth = 16, PNG_GREY, BYTES("\0\x11\x11\x99\x99"), .transparency = BYTES("\x99\x99")},
        0xFF111111, 0);
}

/* `letters` names the colours of the patches of 8x8 pixels, in reading order. It frees the bytes. */
static void assert_patches(Bytes bytes, int columns, const char *letters)
{
    static const char names[] = "rgbykw";
    static const Color colors[] = {0xC81E1E, 0x1EC81E, 0x1E1EC8, 0xDCDC28, 0x5A5A5A, 0xFAFAFA};
    Diagnostics diagnostics = {0};
    ImageHeader header;
    Image image = {0};
    assert_true(image_header_read("patches", &bytes, &header, &diagnostics));
    assert_true(image_file_decode("patches", &bytes, &image, &diagnostics));
    assert_true(image.width == columns * 8 && header.width == image.width && header.height == image.height);
    for (int i = 0; letters[i]; i++) {
        const Color got = image_row(&image, i / columns * 8 + 4)[i % columns * 8 + 4];
        const Color wanted = colors[strchr(names, letters[i]) - names];
        assert_int_equal(color_alpha(got), 255);
        assert_in_range(abs(color_red(got) - color_red(wanted)) +
                            abs(color_green(got) - color_green(wanted)) +
                            abs(color_blue(got) - color_blue(wanted)),
                        0, 12);
    }
    image_free(&image);
    free(bytes.data);
}

static Bytes read_sample(const char *path)
{
    Bytes bytes = {0};
    assert_true(file_read(path, 1 << 20, &bytes, &(Diagnostics){0}));
    return bytes;
}

static void a_cmyk_jpeg_has_the_colours_of_its_rgb_twin(void **state)
{
    (void)state;
    assert_patches(read_sample(CORPUS "patches.jpg"), 3, "rgbykw");
    assert_patches(read_sample(CORPUS "patches-cmyk.jpg"), 3, "rgbykw");
}

static void a_jpeg_is_turned_as_its_exif_says_in_either_byte_order(void **state)
{
    (void)state;
    enum { TIFF_AT = 12, NUMBER_AT = TIFF_AT + 18 };
    static const char little_endian[] = "II*\0\10\0\0\0\1\0\x12\1\3\0\1\0\0\0\0";
    /* 0 and 9 mean nothing. */
    static const char *const upright[] = {"rgbykw", "rgbykw", "bgrwky", "wkybgr", "ykwrgb",
                                          "rygkbw", "yrkgwb", "wbkgyr", "bwgkry", "rgbykw"};
    for (int number = 0; number < COUNT_OF(upright); number++) {
        for (int big = 0; big < 2; big++) {
            const Bytes bytes = read_sample(CORPUS "turned.jpg");
            if (!big) {
                memcpy(bytes.data + TIFF_AT, little_endian, sizeof little_endian);
            }
            bytes.data[NUMBER_AT + big] = (char)number;
            assert_patches(bytes, number >= 5 && number <= 8 ? 2 : 3, upright[number]);
        }
    }
}

/* libpng refuses this file if it sees the comment, which comes after a start of the pixels that is empty. */
static void a_comment_in_a_png_never_reaches_the_decoder(void **state)
{
    enum { HEADER_END = 33 };
    static const char chunks[] = "\0\0\0\0IDAT\x35\xAF\x06\x1E\0\0\0\0zTXtsum.";
    const ScratchPath path = scratch_path(*state, "dot.png");
    png_write_colors(path.text, &(Color){0xFF123456}, 1, 1, 1);
    Bytes bytes = read_sample(path.text);
    bytes.data = memory_resize(bytes.data, bytes.size + sizeof chunks, 1);
    memmove(bytes.data + HEADER_END + sizeof chunks - 1, bytes.data + HEADER_END,
            bytes.size + 1 - HEADER_END);
    memcpy(bytes.data + HEADER_END, chunks, sizeof chunks - 1);
    bytes.size += sizeof chunks - 1;
    Image image = {0};
    assert_true(image_file_decode(path.text, &bytes, &image, &(Diagnostics){0}));
    assert_int_equal(image.pixels[0], 0xFF123456);
    image_free(&image);
    free(bytes.data);
}

static void assert_refused(const char *path, const char *reason)
{
    Diagnostics diagnostics = {0};
    Image image = {0};
    assert_false(image_file_load(path, &image, &diagnostics));
    assert_string_equal(diagnostics.list.items[0].place.file, path);
    assert_non_null(strstr(diagnostics.list.items[0].message, reason));
    diagnostics_free(&diagnostics);
}

static void a_bad_image_is_refused_by_name_and_cause(void **state)
{
    const ScratchPath path = scratch_write(*state, "bad.png", "<svg>This is some other kind of file.</svg>");
    assert_refused(path.text, "not a PNG");
    png_write(path.text, &(Png){4097, 60000, 8, PNG_RGBA, .rows = BYTES("\0")});
    assert_refused(path.text, "4096x4096");
    png_write(path.text, &(Png){2, 1, 8, PNG_GREY, .rows = BYTES("\0\1\2")});
    assert_int_equal(truncate(path.text, 45), 0);
    assert_refused(path.text, "damaged");
}

static void a_png_that_is_cut_before_its_last_pixel_is_refused(void **state)
{
    (void)state;
    enum { END_CHUNK_BYTES = 12 };
    Bytes whole = read_sample(CORPUS "paletted.png");
    for (size_t size = 0; size <= whole.size; size++) {
        Bytes cut = {memory_copy(whole.data, size + 1, 1), size};
        Diagnostics diagnostics = {0};
        Image image = {0};
        assert_int_equal(image_file_decode("cut.png", &cut, &image, &diagnostics),
                         size >= whole.size - END_CHUNK_BYTES);
        image_free(&image);
        diagnostics_free(&diagnostics);
        free(cut.data);
    }
    free(whole.data);
}

static void a_jpeg_that_is_cut_among_its_pixels_gets_a_warning(void **state)
{
    (void)state;
    for (size_t lost = 0; lost <= 8; lost += 8) {
        Bytes bytes = read_sample(CORPUS "patches.jpg");
        bytes.size -= lost;
        Diagnostics diagnostics = {0};
        Image image = {0};
        assert_true(image_file_decode("cut.jpg", &bytes, &image, &diagnostics));
        assert_int_equal(diagnostics.warnings, lost > 0);
        image_free(&image);
        diagnostics_free(&diagnostics);
        free(bytes.data);
    }
}

static void a_saved_frame_comes_back_opaque_and_unchanged(void **state)
{
    const ScratchPath path = scratch_path(*state, "frame.png");
    Image frame = image_make(3, 2);
    image_row(&frame, 1)[2] = 0x00123456;
    Diagnostics diagnostics = {0};
    Image loaded = {0};
    assert_true(image_file_save(path.text, &frame, &diagnostics));
    assert_true(image_file_load(path.text, &loaded, &diagnostics));
    assert_int_equal(image_row(&loaded, 1)[2], 0xFF123456);
    image_free(&frame);
    image_free(&loaded);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(every_kind_of_png_gives_its_colours),
        SCRATCH_TEST(every_kind_of_trns_chunk_gives_its_transparency),
        cmocka_unit_test(a_cmyk_jpeg_has_the_colours_of_its_rgb_twin),
        cmocka_unit_test(a_jpeg_is_turned_as_its_exif_says_in_either_byte_order),
        SCRATCH_TEST(a_comment_in_a_png_never_reaches_the_decoder),
        SCRATCH_TEST(a_bad_image_is_refused_by_name_and_cause),
        cmocka_unit_test(a_png_that_is_cut_before_its_last_pixel_is_refused),
        cmocka_unit_test(a_jpeg_that_is_cut_among_its_pixels_gets_a_warning),
        SCRATCH_TEST(a_saved_frame_comes_back_opaque_and_unchanged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
