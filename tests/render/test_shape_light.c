/* Light on and round outlines, slopes, arches and slabs. Every surface is white. */
#include "set.h"

enum { AMBIENT = 0x40 };

static void open_white(Set *set, const char *grid, const char *legend, const char *rest)
{
    Text json = {0};
    text_format(
        &json,
        "{\"ambient\": \"#404040\", \"fog_distance\": 1000, \"grid\": %s, \"legend\": %s, %s%s \"defaults\": "
        "{\"floor\": \"#ffffff\", \"ceiling\": \"#ffffff\", \"side\": \"#ffffff\", \"ceiling_height\": 3}}",
        grid, legend, rest, *rest ? "," : "");
    set_open(set, json.data);
    set->options.unlit = false;
    text_free(&json);
}

/* Looks steeply down at the floor that is under a point. */
static int floor_under(Set *set, float x, float y, float z)
{
    const float floor = grid_gap_at(&set->map.grid, (Vec3){x, y, z}).floor;
    set_shoot_camera(set, (Camera){.eye = {x - 0.02F, y, floor + 0.02F}, 0, -1, 0.2F});
    return set_brightness(set_middle(set));
}

/* The largest change of brightness between neighbours on a line of pixels. */
static int sharpest_step(const Set *set, int x, int y, int step_x, int step_y, int count)
{
    int most = 0;
    for (int i = 0; i < count; i++, x += step_x, y += step_y) {
        most = max_int(most, abs(set_brightness(set_pixel(set, x + step_x, y + step_y)) -
                                 set_brightness(set_pixel(set, x, y))));
    }
    return most;
}

#define UPPER_FLOOR \
    JSON({"s" : {"slabs" : [ {"bottom" : 1, "top" : 1.25} ]}, "p" : {"like" : "s", "thing" : "player"}})
#define HOUSE JSON([ "pssss", "sssss", "sssss" ])

static void a_lamp_lights_its_own_storey_only(void **state)
{
    (void)state;
    for (int storey = 0; storey < 2; storey++) {
        char things[128];
        snprintf(things, sizeof things,
                 "\"things\": [{\"type\": \"light\", \"x\": 2.5, \"y\": 1.5, \"storey\": %d}]", storey);
        Set set;
        open_white(&set, HOUSE, UPPER_FLOOR, things);
        assert_true(floor_under(&set, 3.2F, 1.5F, storey ? 2 : 0) > 2 * AMBIENT);
        assert_true(floor_under(&set, 3.2F, 1.5F, storey ? 0 : 2) <= AMBIENT);
        set_close(&set);
    }
}

static void a_moving_light_and_a_sprite_keep_to_their_storey(void **state)
{
    (void)state;
    Set set;
    open_white(&set, HOUSE, UPPER_FLOOR,
               JSON("things"
                    : [
                        {"type" : "sprite", "image" : "#ffffff", "x" : 3.5, "y" : 0.5},
                        {"type" : "sprite", "image" : "#ffffff", "x" : 3.5, "y" : 0.5, "storey" : 1}
                    ]));
    for (int lit = 0; lit < 2; lit++) {
        scene_set_lights(set.scene, &(DynamicLight){{2.5F, 1.5F, lit ? 1.6F : 0.6F}, COLOR_WHITE, 5, 1}, 1);
        for (int storey = 0; storey < 2; storey++) {
            const float z = storey ? 1.75F : 0.5F;
            assert_int_equal(floor_under(&set, 2.7F, 1.5F, z) > AMBIENT + 20, storey == lit);
            set_shoot_camera(&set, (Camera){.eye = {2, 0.5F, z}, .half_width = 1});
            assert_int_equal(set_brightness(set_middle(&set)) > AMBIENT + 20, storey == lit);
        }
    }
    set_close(&set);
}

static void a_sprite_that_overhangs_a_bridge_is_lit_as_one(void **state)
{
    (void)state;
    Set set;
    open_white(
        &set, JSON([ "@....", "sssss", "....." ]), JSON({"s" : {"slabs" : [ {"bottom" : 1.75, "top" : 2} ]}}),
        JSON("things"
             : [
                 {"type" : "sprite", "image" : "#ffffff", "x" : 3.5, "y" : 1.9, "storey" : 1, "height" : 0.8},
                 {"type" : "light", "x" : 3.5, "y" : 1.5, "z" : 2.5, "radius" : 2}
             ]));
    set_shoot_camera(&set, (Camera){.eye = {2.5F, 1.9F, 2.4F}, .half_width = 1});
    assert_in_range(sharpest_step(&set, SET_WIDTH / 2 - 70, SET_HEIGHT / 2, 1, 0, 140), 0, 3);
    set_close(&set);
}

static void it_is_darker_under_a_bridge(void **state)
{
    (void)state;
    const char *const skies[] = {"\"sky_light\": \"#000000\"", "\"sky_light\": \"#808080\""};
    int lost[2];
    for (int i = 0; i < 2; i++) {
        Set set;
        open_white(&set, JSON([ "@____", "__b__", "__b__", "__b__", "_____" ]), JSON({
            "_" : {"ceiling" : "sky"},
            "b" : {"like" : "_", "slabs" : [ {"bottom" : 1, "top" : 1.25} ]}
        }),
                   skies[i]);
        const int open = floor_under(&set, 3.6F, 2.5F, 0);
        assert_in_range(floor_under(&set, 2.5F, 2.5F, 2), open - 1, open + 1);
        assert_true(abs(floor_under(&set, 2.97F, 2.5F, 0) - floor_under(&set, 3.03F, 2.5F, 0)) < open / 10);
        lost[i] = open - floor_under(&set, 2.5F, 2.5F, 0);
        set_close(&set);
    }
    assert_true(lost[0] > 15);
    assert_true(lost[1] > lost[0] + 60);
}

#define LAMP_TO_THE_WEST JSON("things" : [ {"type" : "light", "x" : 0.5, "y" : 2.5, "radius" : 9} ])
#define YARD JSON([ "@.....", "......", "..x...", "......", "......" ])

static void a_pillar_casts_a_shadow_and_is_shaded_smoothly(void **state)
{
    (void)state;
    Set set;
    open_white(&set, YARD, JSON({"x" : {"wall" : "#ffffff", "round" : 0.4}}), LAMP_TO_THE_WEST);
    assert_in_range(floor_under(&set, 3.6F, 2.5F, 0), AMBIENT - 1, AMBIENT + 1);
    assert_true(floor_under(&set, 3.6F, 3.9F, 0) > AMBIENT + 30);
    set_shoot(&set, 2.5F, 3.5F, 270);
    const int left = SET_WIDTH / 2 - 60;
    assert_true(set_brightness(set_pixel(&set, left, 100)) >
                set_brightness(set_pixel(&set, left + 120, 100)) + 80);
    assert_in_range(sharpest_step(&set, left, 100, 1, 0, 120), 1, 5);
    set_close(&set);
}

static void the_crease_along_a_diagonal_is_dark_and_even(void **state)
{
    (void)state;
    Set set;
    open_white(&set, YARD, JSON({"x" : {"wall" : "#ffffff", "corner" : "south_east"}}), "");
    const int crease = floor_under(&set, 2.47F, 2.47F, 0);
    assert_true(crease < AMBIENT * 3 / 4);
    for (int i = 1; i < 8; i++) {
        const float along = (float)i / 32;
        assert_in_range(floor_under(&set, 2.47F + along, 2.47F - along, 0), crease - 2, crease + 2);
    }
    set_close(&set);
}

static void a_vault_shows_no_facets(void **state)
{
    (void)state;
    Set set;
    open_white(&set, JSON([ "vvvv@", "vvvvv" ]),
               JSON({"v" : {"ceiling_height" : 1.75, "arch" : {"through" : "east"}}}),
               JSON("things"
                    : [ {"type" : "light", "x" : 1.5, "y" : 0.3, "z" : 1, "radius" : 3} ]));
    scene_set_lights(set.scene, &(DynamicLight){{1.5F, 1.6F, 1.2F}, COLOR_WHITE, 2, 0.3F}, 1);
    set_shoot_camera(&set, (Camera){.eye = {0.5F, 1, 0.8F}, .slope = 0.6F, .half_width = 1});
    assert_in_range(sharpest_step(&set, 0, 60, 1, 0, SET_WIDTH - 1), 1, 3);
    set_close(&set);
}

static void fog_thickens_evenly_up_a_slope(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : ["@vvvvvvvvvvvvvvvvvvvvvvvvvvvvvv"],
        "fog" : "#ffffff",
        "fog_distance" : 2,
        "legend" : {"v" : {"floor" : "#000000", "floor_slope" : {"towards" : "north", "rise" : 0.25}}}
    }));
    set.options.unlit = false;
    set_shoot(&set, 1.1F, 0.5F, 0);
    assert_true(set_brightness(set_pixel(&set, SET_WIDTH / 2, 115)) >
                set_brightness(set_pixel(&set, SET_WIDTH / 2, 199)) + 150);
    assert_in_range(sharpest_step(&set, SET_WIDTH / 2, 115, 0, 1, 84), 1, 8);
    set_close(&set);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lamp_lights_its_own_storey_only),
        cmocka_unit_test(a_moving_light_and_a_sprite_keep_to_their_storey),
        cmocka_unit_test(a_sprite_that_overhangs_a_bridge_is_lit_as_one),
        cmocka_unit_test(it_is_darker_under_a_bridge),
        cmocka_unit_test(a_pillar_casts_a_shadow_and_is_shaded_smoothly),
        cmocka_unit_test(the_crease_along_a_diagonal_is_dark_and_even),
        cmocka_unit_test(a_vault_shows_no_facets),
        cmocka_unit_test(fog_thickens_evenly_up_a_slope),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
