/* Entries that were written against the first release's sprite sheets. */
#include "reading.h"
#include "support/png_writer.h"
#include "support/scratch.h"

static const SpriteKind *sprite_named(const Catalogue *catalogue, const char *name)
{
    return &catalogue->sprites.items[catalogue_find(catalogue, SECTION_SPRITES, name)];
}

/* Reads a map whose sprite "own" has these keys, beside a blank "own.png" of this size. */
static const SpriteKind *read_own(Map *map, const char *folder, const char *keys, int width, int height)
{
    uint32_t *pixels = memory_make((size_t)width * (size_t)height, sizeof *pixels);
    png_write_colors(scratch_path(folder, "own.png").text, pixels, width, height, width);
    free(pixels);
    Text text = {0};
    text_format(&text, "{\"grid\": [\"@E\"], \"catalogue\": {\"sprites\": {\"own\": %s}}}", keys);
    reading_load(map, scratch_write(folder, "a.json", text.data).text);
    text_free(&text);
    return sprite_named(&map->catalogue, "own");
}

static void half_the_released_scale_is_still_twice_the_size(void **state)
{
    const char *const cases[][2] = {{"mite", JSON({"like" : "mite", "pixels_per_cell" : 80})},
                                    {"sexton", JSON({"like" : "sexton", "pixels_per_cell" : 80})},
                                    {"chalice", JSON({"like" : "chalice", "pixels_per_cell" : 96})},
                                    {"held_pistol", JSON({"like" : "held_pistol", "pixels_per_cell" : 270})}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Map map;
        const SpriteKind *own = read_own(&map, *state, cases[i][1], 1, 1);
        assert_float_equal(own->pixels_per_cell * 2,
                           sprite_named(&map.catalogue, cases[i][0])->pixels_per_cell, 0.01);
        map_free(&map);
    }
}

static void a_repainted_released_sheet_is_cut_as_it_was(void **state)
{
    Map map;
    const SpriteKind *own =
        read_own(&map, *state, JSON({"like" : "mite", "image" : "own.png", "clips" : {"walk" : {"fps" : 3}}}),
                 1008, 1056);
    assert_true(own->pixelated && !sprite_named(&map.catalogue, "mite")->pixelated);
    assert_int_equal(own->frame_width, 126);
    assert_int_equal(own->frame_height, 96);
    assert_float_equal(own->pixels_per_cell, 160, 0);
    assert_float_equal(own->foot, 9, 0);
    assert_int_equal(own->clips[POSE_WALK].first, 48);
    assert_float_equal(own->clips[POSE_WALK].fps, 3, 0);
    assert_int_equal(own->clips[POSE_BURST].count, 0);
    map_free(&map);
}

static void a_repainted_sheet_of_today_is_cut_as_todays(void **state)
{
    const SpriteKind *medkit = sprite_named(fixture_catalogue(), "medkit");
    Map map;
    const SpriteKind *own = read_own(&map, *state, JSON({"like" : "medkit", "image" : "own.png"}),
                                     medkit->frame_width, medkit->frame_height);
    assert_int_equal(own->frame_width, medkit->frame_width);
    assert_float_equal(own->pixels_per_cell, medkit->pixels_per_cell, 0);
    map_free(&map);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(half_the_released_scale_is_still_twice_the_size, scratch_setup,
                                        scratch_teardown),
        cmocka_unit_test_setup_teardown(a_repainted_released_sheet_is_cut_as_it_was, scratch_setup,
                                        scratch_teardown),
        cmocka_unit_test_setup_teardown(a_repainted_sheet_of_today_is_cut_as_todays, scratch_setup,
                                        scratch_teardown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
