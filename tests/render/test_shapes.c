/* What the reference tracer does not see of outlines, slopes, arches and slabs: bodies, decals, mipmaps,
 * seams and the same pixels on every path. */
#include "set.h"

#define RED 0xFF0000U
#define GREEN 0x00FF00U

static void shoot_from(Set *set, Vec3 eye, float angle, float slope)
{
    set_shoot_camera(set, (Camera){.eye = eye, .angle = angle, .slope = slope, .half_width = 1});
}

static void make_body(Set *set, Vec3 feet)
{
    Billboard body = set_billboard(set, FIRST_THING);
    body.bottom = feet;
    body.thickness = 0.3F;
    scene_place(set->scene, FIRST_THING, &body);
}

#define BODY      \
    JSON("things" \
         :        \
         [ {"type" : "sprite", "image" : "#ff0000", "x" : 0.5, "y" : 0.5, "width" : 0.6, "height" : 0.8} ])

/* The red pixels of a body at `feet` in a field of five by five cells of one kind. */
static int body_pixels(const char *cell, Vec3 feet, Vec3 eye, float angle, float slope)
{
    Text json = {0};
    text_format(&json,
                "{%s, \"defaults\": {\"ceiling_height\": 3}, \"legend\": {\"x\": %s}, "
                "\"grid\": [\"@....\", \".....\", \"..xx.\", \".....\", \".....\"]}",
                BODY, cell);
    Set set;
    set_open(&set, json.data);
    make_body(&set, feet);
    shoot_from(&set, eye, angle, slope);
    const int count = set_count(&set, RED);
    set_close(&set);
    text_free(&json);
    return count;
}

static void a_slope_does_not_bury_a_body(void **state)
{
    (void)state;
    const char *slope = JSON({"floor_slope" : {"towards" : "east", "rise" : 0.5}});
    const Vec3 feet = {2.5F, 2.5F, 0.25F};
    const Vec3 eye = {2.5F, 4.5F, 0.7F};
    assert_int_equal(body_pixels(slope, feet, eye, 270, 0), body_pixels("{}", feet, eye, 270, 0));
}

static void a_ledge_still_hides_the_feet_of_a_body_on_a_slope(void **state)
{
    (void)state;
    const char *pit = JSON({"floor_height" : -0.75, "floor_slope" : {"towards" : "east", "rise" : 0.5}});
    const Vec3 feet = {2.5F, 2.5F, -0.5F};
    const Vec3 eye = {2.5F, 4.5F, 0.7F};
    assert_int_equal(body_pixels(pit, feet, eye, 270, 0),
                     body_pixels(JSON({"floor_height" : -0.5}), feet, eye, 270, 0));
}

static void a_diagonal_does_not_slice_a_body_beside_it(void **state)
{
    (void)state;
    const char *corner = JSON({"wall" : true, "corner" : "north_east"});
    const Vec3 feet = {2.28F, 2.72F, 0};
    const Vec3 eye = {2.28F, 4.5F, 0.5F};
    assert_int_equal(body_pixels(corner, feet, eye, 270, 0), body_pixels("{}", feet, eye, 270, 0));
}

static void a_body_does_not_show_through_a_thin_slab(void **state)
{
    (void)state;
    const char *slab = JSON({"slabs" : [ {"bottom" : 0.85, "top" : 0.9} ]});
    assert_int_equal(body_pixels(slab, (Vec3){3.2F, 2.5F, 0}, (Vec3){2.2F, 2.5F, 1.4F}, 0, -0.5F), 0);
    assert_int_equal(body_pixels(slab, (Vec3){3.2F, 2.5F, 0.9F}, (Vec3){2.2F, 2.5F, 0.4F}, 0, 0.5F), 0);
    assert_true(body_pixels(slab, (Vec3){3.2F, 2.5F, 0}, (Vec3){2.2F, 2.5F, 0.4F}, 0, 0) > 0);
}

static void open_with(Set *set, const char *grid, const char *legend)
{
    Text json = {0};
    text_format(&json, "{\"defaults\": {\"ceiling_height\": 3}, \"grid\": %s, \"legend\": %s}", grid, legend);
    set_open(set, json.data);
    text_free(&json);
}

static void a_decal_lies_once_in_the_middle_of_a_diagonal(void **state)
{
    (void)state;
    Set set;
    open_with(&set, JSON([ "@..", "...", "..x" ]),
              JSON({"x" : {"wall" : "#00ff00", "corner" : "south_east", "decal" : "#ff0000"}}));
    shoot_from(&set, (Vec3){1.5F, 1.5F, 0.5F}, 45, 0);
    const float side = SET_WIDTH / 2.0F / sqrtf(2);
    assert_int_equal(set_middle(&set), RED);
    assert_int_equal(set_stretches(&set, SET_HEIGHT / 2, GREEN), 2);
    assert_in_range(set_count(&set, RED), (int)(side * side * 0.97F), (int)(side * side * 1.03F));
    set_close(&set);
}

static void decals_lie_on_pillars_and_slab_sides(void **state)
{
    (void)state;
    Set set;
    open_with(&set, JSON([ "@.x", "...", "..s" ]), JSON({
        "x" : {"wall" : "#00ff00", "round" : 0.5, "decal" : "#ff0000"},
        "s" : {"slabs" : [ {"bottom" : 0.25, "top" : 0.75} ], "decal" : "#ff0000"}
    }));
    for (int y = 0; y <= 2; y += 2) {
        shoot_from(&set, (Vec3){1, (float)y + 0.5F, 0.5F}, 0, 0);
        assert_int_equal(set_middle(&set), RED);
    }
    assert_int_not_equal(set_pixel(&set, SET_WIDTH / 2, SET_HEIGHT / 2 + 50), RED);
    set_close(&set);
}

static void a_decal_shows_on_its_own_storey_only(void **state)
{
    (void)state;
    Set set;
    open_with(&set, JSON(["@sx"]), JSON({
        "x" : {"wall" : "#00ff00", "decal" : "#ff0000", "storey" : 1},
        "s" : {"slabs" : [ {"bottom" : 1, "top" : 1.25} ]}
    }));
    shoot_from(&set, (Vec3){1.2F, 0.5F, 0.5F}, 0, 0);
    assert_int_equal(set_middle(&set), GREEN);
    shoot_from(&set, (Vec3){1.2F, 0.5F, 2.2F}, 0, 0);
    assert_int_equal(set_middle(&set), RED);
    set_close(&set);
}

static void a_round_tower_goes_on_above_its_door(void **state)
{
    (void)state;
    Set set;
    open_with(&set, JSON([ "@__OOO", "___DOO", "___OOO" ]), JSON({
        "_" : {"ceiling" : "sky", "ceiling_height" : 1},
        "O" : {
            "like" : "_",
            "wall" : "#00ff00",
            "ring" : {"x" : 5, "y" : 1.5, "outer" : 2},
            "ceiling_height" : 4
        },
        "D" : {"door" : true, "ceiling_height" : 1, "side" : "#ff0000"}
    }));
    shoot_from(&set, (Vec3){1.5F, 1.5F, 0.5F}, 0, 2);
    assert_int_equal(set_middle(&set), RED);
    shoot_from(&set, (Vec3){1.5F, 1.5F, 0.5F}, 0, 2.5F);
    assert_int_not_equal(set_middle(&set), RED);
    set_close(&set);
}

/* The test card's blue is a chequer, which any mip but the first blends to 100. */
static void a_vault_is_sharp_nearby_and_smooth_far_off(void **state)
{
    (void)state;
    Set set;
    open_with(&set, JSON(["vvvvvvvvvvvvvvvvvvvv@"]), JSON({"v" : {"ceiling_height" : 1, "arch" : "round"}}));
    shoot_from(&set, (Vec3){0.5F, 0.5F, 0.5F}, 0, 0);
    for (int y = 0; y < 10; y++) {
        assert_int_equal(color_blue(set_pixel(&set, SET_WIDTH / 2, y)) % 200, 0);
        assert_in_range(color_blue(set_pixel(&set, SET_WIDTH / 2, 80 + y)), 98, 102);
    }
    set_close(&set);
}

/* The test card's red rises across it and then starts again. */
static void a_picture_runs_on_round_a_pillar(void **state)
{
    (void)state;
    Set set;
    open_with(&set, JSON([ "@..", ".x.", "..." ]), JSON({"x" : {"wall" : true, "round" : 0.37}}));
    for (int angle = 0; angle < 360; angle += 45) {
        const Vec2 eye = vec2_along((Vec2){1.5F, 1.5F}, vec2_from_angle((float)angle), -0.7F);
        shoot_from(&set, vec3_make(eye, 0.5F), (float)angle, 0);
        for (int x = SET_WIDTH / 2 - 60; x < SET_WIDTH / 2 + 60; x++) {
            assert_in_range(
                (color_red(set_pixel(&set, x + 1, 100)) - color_red(set_pixel(&set, x, 100))) & 255, 0, 4);
        }
    }
    set_close(&set);
}

#define MEDLEY                                                                                            \
    JSON({                                                                                                \
        "grid" : [ "@.r.vv_", "./a.vv_", "c.sg.o_", "..b...." ],                                          \
        "defaults" : {"ceiling_height" : 3},                                                              \
        "legend" : {                                                                                      \
            "_" : {"ceiling" : "sky", "slabs" : [ {"bottom" : 1, "top" : 1.2} ]},                         \
            "/" : {"floor_slope" : {"towards" : "east", "rise" : 0.4}},                                   \
            "r" : {"ceiling_slope" : {"towards" : "south", "rise" : -1}},                                 \
            "v" : {"arch" : {"head" : "pointed", "through" : "south"}},                                   \
            "a" : {"slabs" : [ {"bottom" : 0.8, "top" : 1, "arch" : {"through" : "east", "rise" : 1}} ]}, \
            "c" : {"wall" : true, "corner" : "south_west", "curve" : "convex"},                           \
            "s" : {                                                                                       \
                "corner" : "north_east",                                                                  \
                "slabs" : [ {"bottom" : 0.5, "top" : 0.6}, {"bottom" : 2, "top" : 2.1} ]                  \
            },                                                                                            \
            "g" : {"window" : "#ffffff40", "round" : 0.4},                                                \
            "o" : {"wall" : true, "round" : 0.5},                                                         \
            "b" : {"wall" : true, "corner" : "south_east"}                                                \
        },                                                                                                \
        "things" : [ {"type" : "light", "x" : 3.5, "y" : 0.5, "z" : 1.5, "radius" : 6} ]                  \
    })

/* On corners and edges, and along axes and diagonals, where rounding is worst. */
static void shapes_leave_no_cracks(void **state)
{
    (void)state;
    Set set;
    set_open(&set, MEDLEY);
    image_free(&set.frame);
    set.frame = image_make(65, 41);
    const Color unwritten = 0x123456;
    const Color fog = 0x0B0914;
    for (int place = 0; place < 13 * 7; place++) {
        const int row = place / 13;
        const Vec3 eye = {0.5F * (float)(place % 13 + 1), 0.5F * (float)(row + 1), 1.5F};
        bool clear = true;
        for (int corner = 0; corner < 4; corner++) {
            const Vec3 beside = {corner & 1 ? 0.01F : -0.01F, corner & 2 ? 0.01F : -0.01F, 0};
            clear &= grid_is_open_at(&set.map.grid, vec3_add(eye, beside));
        }
        for (int angle = 0; angle < 360 && clear; angle += 45) {
            for (int i = 0; i < set.frame.stride * set.frame.height; i++) {
                set.frame.pixels[i] = unwritten;
            }
            shoot_from(&set, eye, (float)angle, 0);
            assert_int_equal(set_count(&set, unwritten) + set_count(&set, fog), 0);
        }
    }
    set_close(&set);
}

/* Each strip goes to the next of three workers, last strip first. */
static void run_backwards(Workers *workers, Job *job, void *data, int count)
{
    for (int index = count - 1; index >= 0; index--) {
        job(data, index, index % workers->count);
    }
}

static void shapes_are_the_same_on_every_path(void **state)
{
    (void)state;
    Set a;
    Set b;
    set_open(&a, MEDLEY);
    set_open(&b, MEDLEY);
    a.options.unlit = b.options.unlit = false;
    b.workers = (Workers){.count = 3, .run = run_backwards};
    scene_bake(b.scene, NULL, DIFFICULTY_NORMAL, &b.workers);
    const Simd paths[] = {SIMD_NONE, SIMD_PORTABLE};
    Renderer *own = b.renderer;
    for (int i = 0; i < COUNT_OF(paths); i++) {
        b.renderer = renderer_make(&b.workers, paths[i]);
        for (int angle = 0; angle < 360; angle += 50) {
            shoot_from(&a, (Vec3){3.4F, 1.3F, 0.9F}, (float)angle, 0.2F);
            shoot_from(&b, (Vec3){3.4F, 1.3F, 0.9F}, (float)angle, 0.2F);
            assert_int_equal(set_differences(&a, &b, 0), 0);
        }
        renderer_free(b.renderer);
    }
    b.renderer = own;
    b.workers = workers_serial();
    set_close(&a);
    set_close(&b);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_slope_does_not_bury_a_body),
        cmocka_unit_test(a_ledge_still_hides_the_feet_of_a_body_on_a_slope),
        cmocka_unit_test(a_diagonal_does_not_slice_a_body_beside_it),
        cmocka_unit_test(a_body_does_not_show_through_a_thin_slab),
        cmocka_unit_test(a_decal_lies_once_in_the_middle_of_a_diagonal),
        cmocka_unit_test(decals_lie_on_pillars_and_slab_sides),
        cmocka_unit_test(a_decal_shows_on_its_own_storey_only),
        cmocka_unit_test(a_round_tower_goes_on_above_its_door),
        cmocka_unit_test(a_vault_is_sharp_nearby_and_smooth_far_off),
        cmocka_unit_test(a_picture_runs_on_round_a_pillar),
        cmocka_unit_test(shapes_leave_no_cracks),
        cmocka_unit_test(shapes_are_the_same_on_every_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
