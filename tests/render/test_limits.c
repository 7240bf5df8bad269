/* Levels that are legal but absurd are drawn more simply, rather than slowly or not at all. */
#include "set.h"

#include <string.h>

#define RED 0xFF0000U
#define GREEN 0x00FF00U

/* `things` is the inside of the list, and may end in a comma. The player is in the north-west corner. */
static void open_hall(Set *set, int width, int height, const char *keys, Text *things)
{
    Text json = {0};
    text_format(&json, "{%s, \"things\": [%s], \"grid\": [", keys, things->data ? things->data : "");
    for (int y = 0; y < height; y++) {
        text_add(&json, y == 0 ? "\"@" : ",\".");
        for (int x = 1; x < width; x++) {
            text_add(&json, (x + y) % 2 ? "," : ".");
        }
        text_add(&json, "\"");
    }
    text_add(&json, "]}");
    set_open(set, json.data);
    text_free(&json);
    text_free(things);
}

#define LEVEL JSON("legend" : {"," : {}})

static void add_sprites(Text *things, int count, const char *color, float x, float z, float size)
{
    for (int i = 0; i < count; i++) {
        text_format(
            things,
            "{\"type\": \"sprite\", \"image\": \"%s\", \"x\": %g, \"y\": 1.5, \"z\": %g, \"width\": %g, "
            "\"height\": %g},",
            color, (double)x, (double)z, (double)size, (double)size);
    }
}

/* A red sprite stands behind a heap of clear ones, which are in a cell of their own. */
static bool shows_behind(int count, float size)
{
    Text things = {0};
    add_sprites(&things, 1, "#ff0000", 3.5F, 0, 1);
    add_sprites(&things, count, "#00000001", 1.5F, 0.5F - size / 2, size);
    Set set;
    open_hall(&set, 5, 3, LEVEL, &things);
    set_shoot(&set, 0.9F, 1.5F, 0);
    const Color middle = set_middle(&set);
    set_close(&set);
    return color_red(middle) > color_green(middle) + 50;
}

static void a_column_blends_only_so_many_layers(void **state)
{
    (void)state;
    assert_true(shows_behind(100, 1));
    assert_false(shows_behind(140, 1));
    assert_true(shows_behind(500, 0.05F));
}

static void in_a_crowded_cell_the_latest_sprites_show(void **state)
{
    (void)state;
    Text things = {0};
    add_sprites(&things, 1, "#ff0000", 1.5F, 0.7F, 0.1F);
    add_sprites(&things, 5000, "#0000ff", 1.5F, 0, 0.01F);
    add_sprites(&things, 1, "#00ff00", 1.5F, 0.4F, 0.1F);
    Set set;
    open_hall(&set, 3, 3, LEVEL, &things);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_int_equal(set_count(&set, RED), 0);
    assert_true(set_count(&set, GREEN) > 0);

    const Billboard moved = set_billboard(&set, FIRST_THING);
    scene_place(set.scene, FIRST_THING, &moved);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_true(set_count(&set, RED) > 0);
    set_close(&set);
}

static int floor_light_at(Set *set, float x)
{
    set->options.unlit = false;
    set_shoot(set, x, 0.5F, 0);
    return set_brightness(set_pixel(set, SET_WIDTH / 2, SET_HEIGHT - 1));
}

static void too_many_wide_lamps_are_narrowed(void **state)
{
    (void)state;
    for (int lamps = 7; lamps < 1000; lamps *= 100) {
        Text things = {0};
        for (int i = 0; i < lamps; i++) {
            text_add(&things, JSON({"type" : "light", "x" : 0.5, "y" : 0.5, "radius" : 64}, ));
        }
        Set set;
        open_hall(&set, 30, 1, LEVEL ", \"ambient\": \"#000000\", \"fog\": \"#000000\"", &things);
        assert_true(floor_light_at(&set, 3) > 0);
        assert_int_equal(floor_light_at(&set, 25) > 0, lamps == 7);
        set_close(&set);
    }
}

static void a_huge_rugged_map_is_lit_without_shaded_corners(void **state)
{
    (void)state;
    for (int size = 5; size <= 500; size *= 100) {
        Set set;
        open_hall(&set, size, size,
                  JSON("legend"
                       : {"," : {"ceiling_height" : 2}}, "defaults"
                       : {"floor" : "#808080"}),
                  &(Text){0});
        set.options.unlit = false;
        set_shoot(&set, 1.5F, 0.5F, 0);
        const int beside_wall = set_brightness(set_pixel(&set, SET_WIDTH / 2 - 90, SET_HEIGHT - 1));
        const int in_the_open = set_brightness(set_pixel(&set, SET_WIDTH / 2 + 90, SET_HEIGHT - 1));
        assert_true(beside_wall > 0);
        assert_int_equal(beside_wall < in_the_open, size == 5);
        set_close(&set);
    }
}

static bool load_square(const char *path, Image *image, Diagnostics *diagnostics)
{
    (void)path, (void)diagnostics;
    *image = image_make(256, 256);
    return true;
}

static void one_image_under_many_colour_keys_stops_at_the_gallerys_limit(void **state)
{
    (void)state;
    const Catalogue *catalogue = fixture_catalogue();
    const TextureId texture = catalogue_find(catalogue, SECTION_TEXTURES, "crypt_stone");
    TextureCache *textures = texture_cache_make(catalogue, load_square, 2 << 20);
    const SpriteSheet *sheets[100];
    for (int i = 0; i < COUNT_OF(sheets); i++) {
        sheets[i] = texture_cache_texture(textures, texture, color_make(i, 0, 0, 255));
    }
    Diagnostics diagnostics = {0};
    Workers workers = workers_serial();
    texture_cache_load(textures, &workers, &diagnostics);
    int read = 0;
    for (int i = 0; i < COUNT_OF(sheets); i++) {
        assert_int_equal(sheets[i]->frame_count, 1);
        read += sheets[i]->frame_width == 256;
    }
    assert_in_range(read, 4, 6);
    assert_int_equal(diagnostics.errors, 1);
    assert_non_null(strstr(diagnostics.list.items[0].message, "limit of 2 MiB"));
    diagnostics_free(&diagnostics);
    texture_cache_free(textures);
}

/* Four slabs in every other cell part the picture into thin ranges, of which some run the whole way. */
static int fog_among_slabs(int length, float half_width)
{
    Set set;
    open_hall(&set, length, 3,
              JSON("fog"
                   : "#ff0000", "defaults"
                   : {"ceiling_height" : 9, "floor_height" : -9}, "legend"
                   : {
                       "," : {
                           "slabs" : [
                               {"bottom" : 2, "top" : 2.01}, {"bottom" : 3, "top" : 3.01},
                               {"bottom" : 4, "top" : 4.01}, {"bottom" : 5, "top" : 5.01}
                           ]
                       }
                   }),
              &(Text){0});
    set_shoot_camera(&set, (Camera){.eye = {0.5F, 1.5F, 3.5F}, .half_width = half_width});
    const int count = set_count(&set, RED);
    set_close(&set);
    return count;
}

static void a_thicket_of_slabs_is_followed_only_so_far(void **state)
{
    (void)state;
    assert_int_equal(fog_among_slabs(20, 1), 0);
    assert_in_range(fog_among_slabs(400, 0.02F), 1, SET_WIDTH * SET_HEIGHT / 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_column_blends_only_so_many_layers),
        cmocka_unit_test(in_a_crowded_cell_the_latest_sprites_show),
        cmocka_unit_test(too_many_wide_lamps_are_narrowed),
        cmocka_unit_test(a_huge_rugged_map_is_lit_without_shaded_corners),
        cmocka_unit_test(one_image_under_many_colour_keys_stops_at_the_gallerys_limit),
        cmocka_unit_test(a_thicket_of_slabs_is_followed_only_so_far),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
