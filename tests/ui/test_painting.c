#include "canvas.h"

#include "gloamgate/base/random.h"

#define PI 3.14159265F

static void assert_paint_and_wipe(TestCanvas *canvas, float area)
{
    assert_float_equal(canvas_paint(canvas), area, area * 0.015F);
    canvas_wipe(canvas);
    assert_float_equal(canvas_paint(canvas), 0, 0);
}

static void shapes_cover_their_true_area(void **state)
{
    TestCanvas *canvas = *state;
    Painter *painter = &canvas->painter;
    paint_disc(painter, (Vec2){100.3F, 100.6F}, 20, COLOR_WHITE);
    assert_paint_and_wipe(canvas, PI * 400);
    paint_ring(painter, (Vec2){100, 100}, 50, 3, COLOR_WHITE);
    assert_paint_and_wipe(canvas, 2 * PI * 50 * 3);
    paint_line(painter, (Vec2){10, 10}, (Vec2){310, 410}, 2, COLOR_WHITE);
    assert_paint_and_wipe(canvas, 500 * 2 + PI);
    paint_line(painter, (Vec2){10, 10}, (Vec2){310, 410}, 0.5F, COLOR_WHITE);
    assert_paint_and_wipe(canvas, 250);
    paint_polygon(painter, (Vec2[]){{10, 10}, {10, 110}, {90, 30}}, 3, COLOR_WHITE);
    assert_paint_and_wipe(canvas, 4000);
    paint_diamond(painter, (Vec2){100, 100}, 50, COLOR_WHITE);
    assert_paint_and_wipe(canvas, 5000);
    paint_rounded(painter, (Rect){10, 10, 100, 50}, 20, COLOR_WHITE);
    assert_paint_and_wipe(canvas, 5000 - (4 - PI) * 400);
    paint_fade(painter, (Rect){10, 10, 600, 10}, COLOR_WHITE, 0x00FFFFFFU, false);
    assert_paint_and_wipe(canvas, 3000);
}

static void nothing_is_painted_outside_the_clip_however_wild_the_numbers(void **state)
{
    static const float values[] = {0, -1, 0.001F, 115, 130, 700, -1e9F, 1e30F, INFINITY, NAN};
    TestCanvas *canvas = *state;
    Painter *painter = &canvas->painter;
    const Rect clip = {100, 100, 40, 30};
    painter_clip(painter, clip);
    Random random = {1};
    for (int round = 0; round < 100; round++) {
        float v[5];
        for (int i = 0; i < COUNT_OF(v); i++) {
            v[i] = values[random_int(&random, 0, COUNT_OF(values) - 1)];
        }
        const Vec2 a = {v[0], v[1]}, b = {v[2], v[3]};
        paint_line(painter, a, b, v[4], COLOR_WHITE);
        paint_ring(painter, a, v[2], v[3], COLOR_WHITE);
        paint_pointer(painter, a, b, v[4], COLOR_WHITE);
        paint_outline(painter, (Rect){v[0], v[1], v[2], v[3]}, v[4], COLOR_WHITE);
        paint_fade(painter, (Rect){v[0], v[1], v[2], v[3]}, COLOR_WHITE, 0, round % 2);
        paint_label(painter, &canvas->theme, a, text_plain(v[2], COLOR_WHITE, ALIGN_CENTRE), "W");
    }
    assert_true(canvas_paint(canvas) > 0);
    assert_float_equal(canvas_paint(canvas), canvas_paint_in(canvas, clip), 0);
}

static void text_has_its_size_and_place_at_any_scale(void **state)
{
    TestCanvas *canvas = *state;
    for (int scale = 1; scale <= 8; scale *= 2) {
        canvas->painter.scale = (float)scale;
        paint_label(&canvas->painter, &canvas->theme, (Vec2){10, 40}, text_plain(44, COLOR_WHITE, ALIGN_LEFT),
                    "A");
        const PixelBox box = canvas_extent(canvas);
        assert_true(box.left == 10 * scale && box.right == 30 * scale && box.bottom - box.top == 30 * scale);
        assert_true(abs(box.top + box.bottom - 80 * scale) <= scale);
        /* Sharp: next to no paint lies in half-covered pixels. */
        assert_paint_and_wipe(canvas, (float)(600 * scale * scale));
    }
}

static void a_character_that_the_font_lacks_or_a_bad_byte_gets_the_stand_in(void **state)
{
    const TestCanvas *canvas = *state;
    const TextStyle style = text_plain(44, COLOR_WHITE, ALIGN_LEFT);
    const Font *font = canvas->theme.font;
    const float stand_in = font_width(font, &style, "\x7F");
    assert_float_equal(font_width(font, &style, "\u6F22"), stand_in, 0);
    assert_float_equal(font_width(font, &style, "\xFF"), stand_in, 0);
    assert_float_equal(font_width(font, &style, "\x1B"), stand_in, 0);
    assert_float_not_equal(font_width(font, &style, "\u00EC"), stand_in, 1);
}

static void long_text_is_cut_or_wrapped_to_its_room(void **state)
{
    TestCanvas *canvas = *state;
    const TextStyle style = text_plain(22, COLOR_WHITE, ALIGN_LEFT);
    const char *text = "one two three Donaudampfschifffahrtsgesellschaft\n\nend";
    paint_label(&canvas->painter, &canvas->theme, (Vec2){0, 20}, text_within(style, 150), text);
    assert_in_range(canvas_extent(canvas).right, 120, 150);
    canvas_wipe(canvas);
    const float height =
        paint_paragraph(&canvas->painter, canvas->theme.font, (Rect){0, 0, 170, 0}, &style, text);
    assert_in_range(canvas_extent(canvas).right, 150, 172);
    assert_float_equal(height, 6 * 22 * LINE_SPACING, 0.01F);
}

static void text_is_the_same_after_the_glyph_cache_overflows(void **state)
{
    TestCanvas *canvas = *state;
    float first = 0;
    for (int round = 0; round < 2; round++) {
        paint_label(&canvas->painter, &canvas->theme, (Vec2){5, 30}, text_plain(19, COLOR_WHITE, ALIGN_LEFT),
                    "Lamp");
        first = round == 0 ? canvas_paint(canvas) : first;
        assert_float_equal(canvas_paint(canvas), first, 0);
        for (int size = 8; round == 0 && size < 200; size++) {
            paint_label(&canvas->painter, &canvas->theme, (Vec2){0, 300},
                        text_plain((float)size / 4, COLOR_WHITE, ALIGN_LEFT), "abcdefghijklmnopqrstuvwxyz");
        }
        canvas_wipe(canvas);
    }
}

/* A row one pixel long is blended by the plain code, and a longer one by the vector code. */
static void a_row_is_blended_as_its_pixels_are_one_by_one(void **state)
{
    enum { SIZE = 40 };
    TestCanvas *canvas = *state;
    Random random = {9};
    Image noise = image_make(SIZE, SIZE), whole = image_make(SIZE, SIZE), by_columns = image_make(SIZE, SIZE);
    for (int i = 0; i < SIZE * SIZE; i++) {
        image_row(&noise, i / SIZE)[i % SIZE] = random_bits(&random);
    }
    Picture picture = picture_make(noise);
    for (int column = -1; column < SIZE; column++) {
        Painter painter = painter_make(column < 0 ? &whole : &by_columns, 1);
        const Rect all = painter_bounds(&painter);
        painter_clip(&painter, column < 0 ? all : (Rect){(float)column, 0, 1, SIZE});
        paint_picture(&painter, &picture, all);
        paint_rect(&painter, all, 0x60C08040U);
        paint_label(&painter, &canvas->theme, (Vec2){3.3F, 20},
                    text_haloed(text_plain(31, 0xC0FF80FFU, ALIGN_LEFT)), "ab");
        paint_picture(&painter, &picture, all);
    }
    assert_memory_equal(whole.pixels, by_columns.pixels, (size_t)whole.stride * SIZE * sizeof(Color));
    picture_free(&picture);
    image_free(&whole);
    image_free(&by_columns);
}

static Picture framed_picture(int size, int border, Color frame, Color middle)
{
    Image image = image_make(size, size);
    for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
            image_row(&image, y)[x] =
                min_int(x, y) < border || max_int(x, y) >= size - border ? frame : middle;
        }
    }
    return picture_make(image);
}

static void a_scaled_picture_keeps_its_colour_and_has_no_fringe(void **state)
{
    TestCanvas *canvas = *state;
    Picture picture = framed_picture(32, 8, 0x0000FF00U, 0xFFFF0000U);
    for (int size = 10; size < 400; size *= 3) {
        paint_picture(&canvas->painter, &picture, (Rect){0, 0, (float)size, (float)size});
        assert_int_equal(image_row(&canvas->image, size / 2)[size / 2], 0xFFFF0000U);
        for (int x = 0; x < size; x++) {
            const Color pixel = image_row(&canvas->image, size / 2)[x];
            assert_true(color_green(pixel) == 0 && color_red(pixel) == color_alpha(pixel));
        }
        canvas_wipe(canvas);
    }
    picture_free(&picture);
}

static void a_nine_slice_keeps_its_border_at_any_size(void **state)
{
    TestCanvas *canvas = *state;
    Picture picture = framed_picture(24, 4, COLOR_WHITE, 0);
    paint_nine_slice(&canvas->painter, &picture, (Rect){10, 10, 900, 100}, 8, 8);
    assert_paint_and_wipe(canvas, 900 * 100 - 892 * 92);
    paint_nine_slice(&canvas->painter, &picture, (Rect){10, 10, 3, 3}, 8, 8);
    assert_float_equal(canvas_paint_in(canvas, (Rect){10, 10, 3, 3}), canvas_paint(canvas), 0);
    picture_free(&picture);
}

static void turned_tiles_meet_without_a_gap_or_an_overlap(void **state)
{
    TestCanvas *canvas = *state;
    const Vec2 across = vec2_scale(vec2_from_angle(23), 17), down = vec2_right(across);
    Vec2 points[11][11];
    for (int y = 0; y <= 10; y++) {
        for (int x = 0; x <= 10; x++) {
            points[y][x] = vec2_along(vec2_along((Vec2){300, 100}, across, (float)x), down, (float)y);
            if (x > 0 && y > 0) {
                paint_tile(&canvas->painter,
                           (Vec2[]){points[y - 1][x - 1], points[y - 1][x], points[y][x], points[y][x - 1]},
                           4, 0x80FFFFFFU);
            }
        }
    }
    for (int y = -50; y <= 50; y++) {
        for (int x = -50; x <= 50; x++) {
            assert_int_equal(
                color_alpha(image_row(&canvas->image, (int)points[5][5].y + y)[(int)points[5][5].x + x]),
                0x80);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CANVAS_TEST(turned_tiles_meet_without_a_gap_or_an_overlap),
        CANVAS_TEST(shapes_cover_their_true_area),
        CANVAS_TEST(nothing_is_painted_outside_the_clip_however_wild_the_numbers),
        CANVAS_TEST(text_has_its_size_and_place_at_any_scale),
        CANVAS_TEST(a_character_that_the_font_lacks_or_a_bad_byte_gets_the_stand_in),
        CANVAS_TEST(long_text_is_cut_or_wrapped_to_its_room),
        CANVAS_TEST(text_is_the_same_after_the_glyph_cache_overflows),
        CANVAS_TEST(a_row_is_blended_as_its_pixels_are_one_by_one),
        CANVAS_TEST(a_scaled_picture_keeps_its_colour_and_has_no_fringe),
        CANVAS_TEST(a_nine_slice_keeps_its_border_at_any_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
