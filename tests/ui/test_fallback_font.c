/* Letters beyond the atlas. On this canvas our own letters are blocks that stand on the baseline. */
#include "canvas.h"

#include "gloamgate/base/text.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/file_fonts.h"

#define FALLBACK_TEST(test) cmocka_unit_test_setup_teardown(test, canvas_setup_with_fallback, canvas_teardown)

enum { EM = 88 };

/* What a text leaves on the canvas. */
typedef struct Imprint {
    PixelBox box;
    float paint, width;
} Imprint;

static Imprint imprint_in(TestCanvas *canvas, TextStyle style, const char *text)
{
    const float width = paint_label(&canvas->painter, &canvas->theme, (Vec2){50, 200}, style, text);
    const Imprint imprint = {canvas_extent(canvas), canvas_paint(canvas), width};
    canvas_wipe(canvas);
    return imprint;
}

static Imprint imprint(TestCanvas *canvas, const char *text)
{
    return imprint_in(canvas, text_plain(EM, COLOR_WHITE, ALIGN_LEFT), text);
}

static void assert_same(Imprint a, Imprint b)
{
    assert_true(a.paint > 0);
    assert_memory_equal(&a, &b, sizeof a);
}

static FallbackFont *open_system_fonts(void)
{
    const Files files = file_system();
    Arena paths = {0};
    FallbackFont *font = fallback_font_open(file_find_fonts(GLOAMGATE_SOURCE_DIR, &paths), &files);
    arena_free(&paths);
    return font;
}

static void latin_greek_and_cyrillic_are_whole(void **state)
{
    static const uint32_t ranges[][2] = {{0xA0, 0x2AF},  {0x300, 0x33F}, {0x38E, 0x3A1},  {0x3A3, 0x3CE},
                                         {0x400, 0x45F}, {0x490, 0x49B}, {0x1E00, 0x1EF9}};
    (void)state;
    FallbackFont *font = open_system_fonts();
    for (int i = 0; i < COUNT_OF(ranges); i++) {
        for (uint32_t code = ranges[i][0]; code <= ranges[i][1]; code++) {
            assert_true(font_can_draw(font, code));
        }
    }
    /* Hebrew and Arabic may be in the font, but would come out backwards. */
    for (const char *cursor = "塔שع\x1B\x7F\xC2\x8C\xFF"; *cursor;) {
        assert_false(font_can_draw(font, utf8_next(&cursor)));
    }
    fallback_font_free(font);
}

static void fallback_letters_have_our_height_baseline_and_halo(void **state)
{
    TestCanvas *canvas = *state;
    const PixelBox own = imprint(canvas, "H").box;
    const Imprint capitals = imprint(canvas, "ŁΠШ"), small = imprint(canvas, "πж");
    assert_true(abs(capitals.box.top - own.top) <= 1 && capitals.box.bottom == own.bottom);
    assert_true(abs(small.box.bottom - own.bottom) <= 1);
    assert_in_range(small.box.bottom - small.box.top, 44, 47);
    assert_in_range(capitals.box.right, 50 + capitals.width - 8, 50 + capitals.width);
    /* Strokes, and neither a stand-in's block nor a hollow outline. */
    const Imprint stem = imprint(canvas, "І");
    assert_in_range(stem.paint / (float)(stem.box.bottom - stem.box.top), 8, 12);
    const Imprint haloed = imprint_in(canvas, text_haloed(text_plain(EM, COLOR_WHITE, ALIGN_LEFT)), "ŁΠШ");
    assert_true(haloed.paint > capitals.paint * 1.5F && haloed.box.bottom > capitals.box.bottom);
}

static void headings_have_capitals_in_every_alphabet(void **state)
{
    static const char *const pairs[][2] = {{"łżřőœÿ", "ŁŻŘŐŒŸ"}, {"ườễđəș", "ƯỜỄĐƏȘ"}, {"яёїґђқ", "ЯЁЇҐЂҚ"},
                                           {"πύργος", "ΠΥΡΓΟΣ"}, {"Ἐνῇώΐ", "ΕΝΗΩΪ"},   {"α\u0301ν", "ΑΝ"}};
    TestCanvas *canvas = *state;
    const TextStyle heading = text_spaced(EM, COLOR_WHITE, ALIGN_LEFT);
    TextStyle as_written = heading;
    as_written.capitals = false;
    for (int i = 0; i < COUNT_OF(pairs); i++) {
        assert_same(imprint_in(canvas, heading, pairs[i][0]), imprint_in(canvas, as_written, pairs[i][1]));
    }
}

static void combining_accents_stack_on_their_letter_and_take_no_room(void **state)
{
    TestCanvas *canvas = *state;
    const Imprint plain = imprint(canvas, "E"), one = imprint(canvas, "E\u0302"),
                  two = imprint(canvas, "E\u0302\u0301"), under = imprint(canvas, "E\u0323");
    assert_true(one.width == plain.width && two.width == plain.width);
    assert_true(one.box.top < plain.box.top - 10 && two.box.top < one.box.top - 10);
    assert_true(two.box.left == plain.box.left && two.box.right == plain.box.right);
    assert_true(under.box.top == plain.box.top && under.box.bottom > plain.box.bottom + 6);
    assert_same(imprint(canvas, "j\u030C"), imprint(canvas, "\u0237\u030C"));
    assert_same(imprint(canvas, "a\u00AD\u200B\uFE0Fb\r"), imprint(canvas, "ab"));
}

static void a_line_never_breaks_between_a_letter_and_its_accent(void **state)
{
    TestCanvas *canvas = *state;
    const TextStyle style = text_plain(20, COLOR_WHITE, ALIGN_LEFT);
    const float height =
        paint_paragraph(NULL, canvas->theme.font, (Rect){0, 0, 1, 0}, &style, "и\u0306e\u0323\u0302");
    assert_float_equal(height, 2 * 20 * LINE_SPACING, 0.01F);
}

static void a_letter_is_the_same_after_thousands_of_others(void **state)
{
    TestCanvas *canvas = *state;
    const Imprint before = imprint(canvas, "Ж");
    Text others = {0};
    for (uint32_t code = 0x100; code < 0x3000; code++) {
        text_add_code(&others, code);
    }
    const TextStyle style = text_plain(EM, COLOR_WHITE, ALIGN_LEFT);
    assert_true(font_width(canvas->theme.font, &style, others.data) > 0);
    text_free(&others);
    /* These share its slots, and the second size is not yet in the cache of glyphs. */
    imprint(canvas, "\u0116\u0216\u2416\u2616");
    assert_same(imprint(canvas, "Ж"), before);
    const Imprint doubled = imprint_in(canvas, text_plain(2 * EM, COLOR_WHITE, ALIGN_LEFT), "Ж");
    assert_float_equal(doubled.paint, 4 * before.paint, 0.1F * before.paint);
    assert_true(imprint_in(canvas, text_plain(1e6F, COLOR_WHITE, ALIGN_LEFT), "\u2588\u2031").width > 0);
}

static void without_a_font_only_the_atlas_is_drawn(void **state)
{
    TestCanvas *canvas = *state;
    const Files files = file_system();
    const char *const paths[] = {GLOAMGATE_SOURCE_DIR "/gone.ttf", GLOAMGATE_SOURCE_DIR "/LICENSE", NULL};
    FallbackFont *none = fallback_font_open(paths, &files);
    assert_true(!none && font_can_draw(none, 0xE9) && !font_can_draw(none, 0x416));
    font_set_fallback(canvas->theme.font, none);
    assert_same(imprint(canvas, "Жi\u0301"), imprint(canvas, "\x7Fi\x7F"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(latin_greek_and_cyrillic_are_whole),
        FALLBACK_TEST(fallback_letters_have_our_height_baseline_and_halo),
        FALLBACK_TEST(headings_have_capitals_in_every_alphabet),
        FALLBACK_TEST(combining_accents_stack_on_their_letter_and_take_no_room),
        FALLBACK_TEST(a_line_never_breaks_between_a_letter_and_its_accent),
        FALLBACK_TEST(a_letter_is_the_same_after_thousands_of_others),
        CANVAS_TEST(without_a_font_only_the_atlas_is_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
