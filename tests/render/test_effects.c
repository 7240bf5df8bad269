/* What only a lit picture has: marks, reflections, weather, and the light that keeps monsters in view. */
#include "set.h"

#define WHITE_ROOM                                      \
    JSON("ambient"                                      \
         : "#ffffff", "fog_distance" : 1000, "defaults" \
         : {"wall" : "#ffffff", "side" : "#ffffff", "floor" : "#ffffff", "ceiling" : "#ffffff"})

/* A black picture to make marks of. It stands outside every view. */
#define BLACK_SPRITE \
    JSON("things" : [ {"type" : "sprite", "image" : "#000000", "x" : 0.1, "y" : 0.1, "width" : 0.01} ])
#define MARKED_ROOM WHITE_ROOM ", " BLACK_SPRITE

enum { MARK_ID = 9, HORIZON = SET_HEIGHT / 2, MIDDLE = SET_WIDTH / 2, FOCAL = SET_WIDTH / 2 };

static void open_lit(Set *set, const char *json)
{
    set_open(set, json);
    set->options.unlit = false;
}

static void place_mark(Set *set, Vec3 middle, Vec3 normal, float width)
{
    Billboard mark = set_billboard(set, FIRST_THING);
    mark.bottom = middle;
    mark.normal = normal;
    mark.width = mark.height = width;
    scene_place(set->scene, MARK_ID, &mark);
}

/* What set_shoot shows at a point so far ahead of the eye, to its right and above it. */
static Color seen_at(const Set *set, float ahead, float right, float up)
{
    return set_pixel(set, (int)(MIDDLE + FOCAL * right / ahead), (int)(HORIZON - FOCAL * up / ahead));
}

static void a_mark_on_the_floor_ends_at_a_ledge_and_lies_under_what_stands_on_it(void **state)
{
    (void)state;
    Set set;
    open_lit(
        &set,
        JSON_WITH(
            WHITE_ROOM, "grid"
            : [ "......", "@.....", "......" ], "floor_heights"
            : [ "111111", "111111", "000000" ], "things"
            : [
                {"type" : "sprite", "image" : "#000000", "x" : 0.1, "y" : 0.1, "width" : 0.01},
                {"type" : "sprite", "image" : "#ff0000", "x" : 2.3, "y" : 1.7, "width" : 0.05, "z" : -0.125}
            ]));
    place_mark(&set, (Vec3){2, 1.9F, 0.125F}, (Vec3){0, 0, 1}, 0.8F);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_int_equal(seen_at(&set, 1.2F, 0.3F, -0.5F), 0);
    assert_int_equal(seen_at(&set, 1.8F, 0.4F, -0.5F), 0);
    assert_int_not_equal(seen_at(&set, 1.05F, 0.3F, -0.5F), 0);
    assert_int_not_equal(seen_at(&set, 2, 0.4F, -0.5F), 0);
    assert_int_not_equal(seen_at(&set, 1.5F, 0.65F, -0.5F), 0);
    assert_true(color_red(seen_at(&set, 1.8F, 0.2F, -0.49F)) > 200);
    set_close(&set);
}

static void marks_lie_on_slopes_slabs_and_ceilings(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON_WITH(MARKED_ROOM, "grid"
                             : [ "....", "@./.", "..=." ], "legend"
                             : {
                                 "/" : {"floor_slope" : {"towards" : "east", "rise" : 0.4}},
                                 "=" : {"slabs" : [ {"bottom" : 0.1, "top" : 0.2} ]}
                             }));
    place_mark(&set, (Vec3){2.5F, 1.5F, 0.2F}, (Vec3){-0.371F, 0, 0.928F}, 0.5F);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_int_equal(seen_at(&set, 2.2F, 0, -0.22F), 0);
    assert_int_equal(seen_at(&set, 1.8F, 0, -0.38F), 0);
    assert_int_not_equal(seen_at(&set, 2.35F, 0, -0.16F), 0);
    place_mark(&set, (Vec3){2.5F, 2.5F, 0.2F}, (Vec3){0, 0, 1}, 0.5F);
    set_shoot(&set, 0.5F, 2.5F, 0);
    assert_int_equal(seen_at(&set, 2, 0, -0.3F), 0);
    place_mark(&set, (Vec3){2.5F, 2.5F, 1}, (Vec3){0, 0, -1}, 0.5F);
    set_shoot(&set, 0.5F, 2.5F, 0);
    assert_int_equal(seen_at(&set, 2, 0, 0.5F), 0);
    set_close(&set);
}

static void a_mark_on_a_wall_covers_its_decal_and_does_not_hang_past_its_end(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON_WITH(MARKED_ROOM, "grid"
                             : [ ".....", "@.W..", "....." ], "legend"
                             : {"W" : {"wall" : "#ffffff", "decal" : "#00ff00"}}));
    place_mark(&set, (Vec3){1.996F, 1.9F, 0.5F}, (Vec3){-1, 0, 0}, 0.6F);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_int_equal(seen_at(&set, 1.5F, 0.15F, 0.25F), 0);
    assert_int_equal(seen_at(&set, 1.5F, 0.45F, -0.25F), 0);
    assert_int_not_equal(seen_at(&set, 1.5F, 0.05F, 0), 0);
    assert_int_not_equal(seen_at(&set, 1.5F, 0.3F, 0.35F), 0);
    assert_int_not_equal(seen_at(&set, 1.5F, 0.55F, 0), 0);
    set_close(&set);
}

#define POND                                                                                                 \
    JSON({                                                                                                   \
        "grid" : [ "~~~~R", "~~~~R", "@~~~R", "~~~~R", "~~~~R" ],                                            \
        "ambient" : "#ffffff",                                                                               \
        "fog_distance" : 1000,                                                                               \
        "sky" : "dusk",                                                                                      \
        "defaults" : {"ceiling" : "sky", "floor" : "pond"},                                                  \
        "catalogue" :                                                                                        \
            {"textures" : {"pond" : {"color" : "#000000", "reflects" : 1}, "dusk" : {"color" : "#0000ff"}}}, \
        "legend" : {"~" : {"floor" : "pond"}, "R" : {"wall" : "#ff0000"}},                                   \
        "things" :                                                                                           \
            [ {"type" : "sprite", "image" : "#00ff00", "x" : 3, "y" : 3.5, "width" : 0.5, "height" : 0.5} ]  \
    })

static void water_mirrors_walls_billboards_and_the_sky_and_ripples(void **state)
{
    (void)state;
    Set set;
    Set later;
    open_lit(&set, POND);
    set_shoot(&set, 0.5F, 2.5F, 0);
    const Color wall = seen_at(&set, 3.5F, 0, -1);
    const Color sky = seen_at(&set, 3.5F, 0, -1.9F);
    const Color sprite = seen_at(&set, 2.5F, 1, -0.75F);
    assert_true(color_red(wall) > 80 && color_green(wall) + color_blue(wall) == 0);
    assert_true(color_blue(sky) > 80 && color_red(sky) + color_green(sky) == 0);
    assert_true(color_green(sprite) > 80 && color_green(sprite) > color_red(sprite));
    open_lit(&later, POND);
    scene_set_time(later.scene, 0.7);
    set_shoot(&later, 0.5F, 2.5F, 0);
    assert_true(set_differences(&set, &later, 40) > 100);
    assert_memory_equal(set.frame.pixels, later.frame.pixels,
                        (size_t)set.frame.stride * HORIZON * sizeof(Color));
    set_close(&later);
    set_close(&set);
}

#define STORM                                                                               \
    JSON({                                                                                  \
        "grid" : ["@...."],                                                                 \
        "sky" : "storm",                                                                    \
        "defaults" : {"ceiling" : "sky", "ceiling_height" : 0.6},                           \
        "catalogue" : {                                                                     \
            "textures" : {                                                                  \
                "mist" : {"like" : "crypt_stone", "scroll" : [ 0.1, 0 ]},                   \
                "storm" : {"color" : "#000040", "clouds" : "mist", "lightning" : "#ff0000"} \
            }                                                                               \
        }                                                                                   \
    })

static void clouds_drift_and_a_bolt_stands_where_it_strikes(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, STORM);
    set_shoot(&set, 0.5F, 0.5F, 20);
    const Color cloud = set_pixel(&set, MIDDLE, 20);
    const Color beside = set_pixel(&set, 20, 20);
    scene_set_lightning(set.scene, &(Lightning){.bolt = 1, .angle = 20});
    set_shoot(&set, 0.5F, 0.5F, 20);
    assert_true(color_red(cloud) < 100 && color_red(set_pixel(&set, MIDDLE, 20)) == 255);
    assert_int_equal(set_pixel(&set, 20, 20), beside);
    scene_set_lightning(set.scene, &(Lightning){0});
    scene_set_time(set.scene, 1);
    set_shoot(&set, 0.5F, 0.5F, 20);
    assert_int_not_equal(set_pixel(&set, MIDDLE, 20), cloud);
    set.options.unlit = true;
    set_shoot(&set, 0.5F, 0.5F, 20);
    assert_int_equal(set_pixel(&set, MIDDLE, 20), 0x40);
    set_close(&set);
}

static void a_least_light_keeps_a_billboard_in_view_through_dark_and_fog(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON({
        "grid" : ["@............."],
        "ambient" : "#101010",
        "fog" : "#000000",
        "fog_distance" : 12,
        "things" : [ {"type" : "sprite", "image" : "#ffffff", "x" : 12.5, "y" : 0.5} ]
    }));
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_true(set_brightness(set_middle(&set)) < 12);
    Billboard monster = set_billboard(&set, FIRST_THING);
    monster.least_light = 1;
    scene_place(set.scene, FIRST_THING, &monster);
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_true(set_brightness(set_middle(&set)) > 180);
    set_close(&set);
}

/* The largest jump in blue from one pixel to the next, down and across the middle of the picture. */
static int sharpest_edge(const Set *set)
{
    int sharpest = 0;
    for (int i = -40; i < 40; i++) {
        const int blue = color_blue(set_pixel(set, MIDDLE + i, HORIZON + i));
        sharpest = max_int(sharpest, abs(blue - color_blue(set_pixel(set, MIDDLE + i + 1, HORIZON + i))));
        sharpest = max_int(sharpest, abs(blue - color_blue(set_pixel(set, MIDDLE + i, HORIZON + i + 1))));
    }
    return sharpest;
}

static void a_smooth_billboard_has_no_hard_pixels_from_near(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON_WITH(WHITE_ROOM, "grid"
                             : ["@.."], "things"
                             : [ {"type" : "sprite", "image" : "crypt_stone", "x" : 1, "y" : 0.5} ]));
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_true(sharpest_edge(&set) > 190);
    Billboard smooth = set_billboard(&set, FIRST_THING);
    smooth.smooth = true;
    scene_place(set.scene, FIRST_THING, &smooth);
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_in_range(sharpest_edge(&set), 20, 45);
    set_close(&set);
}

static void a_fixed_billboard_keeps_its_plane_and_one_for_mirrors_shows_only_there(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON_WITH(WHITE_ROOM, "grid"
                             : [ "....M", "@...M", "....M" ], "legend"
                             : {"M" : {"wall" : "#ffffff", "mirror" : "#ffffff"}}, "things"
                             : [ {"type" : "sprite", "image" : "#000000", "x" : 2.5, "y" : 2.5} ]));
    Billboard billboard = set_billboard(&set, FIRST_THING);
    billboard.fixed = true;
    billboard.angle = 270;
    scene_place(set.scene, FIRST_THING, &billboard);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_int_equal(seen_at(&set, 1.55F, 1, 0.45F), 0);
    assert_int_not_equal(seen_at(&set, 2.4F, 1, 0.6F), 0);
    assert_int_not_equal(seen_at(&set, 1.45F, 1, 0), 0);
    billboard.fixed = false;
    billboard.in_mirrors_only = true;
    scene_place(set.scene, FIRST_THING, &billboard);
    set_shoot(&set, 0.5F, 1.5F, 0);
    assert_int_not_equal(seen_at(&set, 2, 1, 0), 0);
    assert_int_equal(seen_at(&set, 5, 1, 0), 0);
    set_close(&set);
}

static void dress_pond(Set *set)
{
    Billboard billboard = set_billboard(set, FIRST_THING);
    billboard.least_light = 1;
    billboard.darkness = 0.5F;
    billboard.hover = 0.2F;
    billboard.smooth = true;
    scene_place(set->scene, FIRST_THING, &billboard);
    place_mark(set, (Vec3){2, 2.5F, 0}, (Vec3){0, 0, 1}, 1);
}

static void an_unlit_picture_has_no_effects(void **state)
{
    (void)state;
    Set plain;
    Set dressed;
    set_open(&plain, POND);
    set_open(&dressed, POND);
    dress_pond(&dressed);
    set_shoot(&plain, 0.5F, 2.5F, 0);
    set_shoot(&dressed, 0.5F, 2.5F, 0);
    assert_int_equal(set_differences(&plain, &dressed, 0), 0);
    assert_int_equal(seen_at(&plain, 3.5F, 0, -1), 0);
    set_close(&dressed);
    set_close(&plain);
}

/* A worker's strip still holds the one that it drew before, which depends on the number of threads. */
static void effects_depend_on_neither_the_kernels_nor_what_was_drawn_before(void **state)
{
    (void)state;
    Set first;
    Set second;
    open_lit(&first, POND);
    open_lit(&second, POND);
    dress_pond(&first);
    dress_pond(&second);
    for (int step = 0; step < 12; step++) {
        const Camera camera = {
            {0.5F, 2.5F, 0.05F + 0.1F * (float)step}, 31 * (float)step, (float)(step % 5 - 3) / 3, 1, 0};
        renderer_free(second.renderer);
        second.renderer = renderer_make(&second.workers, SIMD_NONE);
        set_shoot_camera(&first, camera);
        set_shoot_camera(&second, camera);
        assert_int_equal(set_differences(&first, &second, 0), 0);
    }
    set_close(&second);
    set_close(&first);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mark_on_the_floor_ends_at_a_ledge_and_lies_under_what_stands_on_it),
        cmocka_unit_test(marks_lie_on_slopes_slabs_and_ceilings),
        cmocka_unit_test(a_mark_on_a_wall_covers_its_decal_and_does_not_hang_past_its_end),
        cmocka_unit_test(water_mirrors_walls_billboards_and_the_sky_and_ripples),
        cmocka_unit_test(clouds_drift_and_a_bolt_stands_where_it_strikes),
        cmocka_unit_test(a_least_light_keeps_a_billboard_in_view_through_dark_and_fog),
        cmocka_unit_test(a_smooth_billboard_has_no_hard_pixels_from_near),
        cmocka_unit_test(a_fixed_billboard_keeps_its_plane_and_one_for_mirrors_shows_only_there),
        cmocka_unit_test(an_unlit_picture_has_no_effects),
        cmocka_unit_test(effects_depend_on_neither_the_kernels_nor_what_was_drawn_before),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
