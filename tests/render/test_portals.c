/* Portals and mirrors. */
#include "gloamgate/base/random.h"
#include "set.h"

enum { RED = 0xFF0000, GREEN = 0x00FF00 };

#define LOOKS                                                                                     \
    "\"ambient\": \"#404040\", \"defaults\": {\"floor\": \"#808080\", \"ceiling\": \"#a0a0a0\"}," \
    "\"legend\": {\"#\": {\"wall\": \"#606060\"}, \"^\": {\"floor_height\": 2, \"ceiling_height\": 3}}"

/* One room, and the same room cut in two with its far half turned, raised and moved away. */
static const char whole[] = "{" LOOKS "," JSON(
    "grid"
    : [ "########", "#......#", "#@.....#", "#......#", "########" ], "things"
    : [
        {"type" : "sprite", "image" : "#ff0000", "x" : 3.9, "y" : 2.4, "width" : 0.9, "height" : 0.7},
        {"type" : "light", "x" : 5.5, "y" : 1.5, "radius" : 6}
    ]) "}";

static const char cut[] = "{" LOOKS "," JSON(
    "grid"
    : [ "#########", "#...#^^^#", "#@..#^^^#", "#...#^^^#", "#########" ], "portals"
    : [ {"a" : {"x" : 3, "y" : 1, "side" : "east"}, "b" : {"x" : 7, "y" : 3, "side" : "east"}, "width" : 3} ],
      "things"
    : [
        {"type" : "sprite", "image" : "#ff0000", "x" : 3.9, "y" : 2.4, "width" : 0.9, "height" : 0.7},
        {"type" : "light", "x" : 6.5, "y" : 3.5, "radius" : 6}
    ]) "}";

static void a_room_cut_by_a_portal_looks_like_the_whole_room(void **state)
{
    (void)state;
    Set plain;
    Set through_portal;
    set_open(&plain, whole);
    set_open(&through_portal, cut);
    Random random = {3};
    for (int i = 0; i < 60; i++) {
        Billboard astride = set_billboard(&plain, FIRST_THING);
        astride.thickness = i % 3 == 0 ? 0 : 0.3F;
        scene_place(plain.scene, FIRST_THING, &astride);
        astride.sheet = set_billboard(&through_portal, FIRST_THING).sheet;
        scene_place(through_portal.scene, FIRST_THING, &astride);
        plain.options.unlit = through_portal.options.unlit = i % 2;

        const float x = random_float(&random, 1.1F, 6.9F);
        const float y = random_float(&random, 1.1F, 3.9F);
        const float angle = vec2_angle((Vec2){4 - x, 2.5F - y}) + random_float(&random, -40, 40);
        set_shoot(&plain, x, y, angle);
        set_shoot(&through_portal, x < 4 ? x : 12 - x, x < 4 ? y : 5 - y, x < 4 ? angle : angle + 180);
        assert_in_range(set_differences(&plain, &through_portal, i % 2 ? 0 : 8), 0, SET_HEIGHT);
    }
    set_close(&plain);
    set_close(&through_portal);
}

static void the_frames_before_and_after_a_crossing_match(void **state)
{
    (void)state;
    static const char gate[] = JSON({
        "grid" : [ "##########", "#...#^^^^#", "#@..#^^^^#", "#.#.#^#^^#", "##########" ],
        "legend" : {"^" : {"floor_height" : 0.5, "ceiling_height" : 2, "floor" : "crypt_moss"}},
        "portals" :
            [ {"a" : {"x" : 3, "y" : 2, "side" : "east"}, "b" : {"x" : 7, "y" : 1, "side" : "north"}} ],
        "things" : [
            {"type" : "sprite", "image" : "door", "x" : 7.2, "y" : 2.6},
            {"type" : "light", "x" : 2.5, "y" : 1.5, "radius" : 6}
        ]
    });
    Set before;
    Set after;
    set_open(&before, gate);
    set_open(&after, gate);
    before.options.unlit = after.options.unlit = false;
    const PortalTransform transform =
        grid_neighbour(&before.map.grid, (CellPos){3, 2}, 0, SIDE_EAST).transform;
    Random random = {5};
    for (int i = 0; i < 40; i++) {
        const float y = random_float(&random, 2.25F, 2.75F);
        const float angle = random_float(&random, 0, 360);
        set_shoot_camera(&before, (Camera){.eye = {4 - 2e-5F, y, 0.5F}, angle, 0.1F, 1});
        set_shoot_camera(&after, (Camera){.eye = transform_point(&transform, (Vec3){4 + 2e-5F, y, 0.5F}),
                                          transform_angle(&transform, angle),
                                          0.1F,
                                          1});
        assert_in_range(set_differences(&before, &after, 6), 0, SET_WIDTH * SET_HEIGHT / 100);
    }
    set_close(&before);
    set_close(&after);
}

static void a_sprite_seen_through_two_portals_appears_twice(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : [ "...#.....", "...#.....", "@..#.....", "...#.....", "...#....." ],
        "portals" : [
            {"a" : {"x" : 2, "y" : 1, "side" : "east"}, "b" : {"x" : 4, "y" : 2, "side" : "west"}},
            {"a" : {"x" : 2, "y" : 3, "side" : "east"}, "b" : {"x" : 8, "y" : 2, "side" : "east"}}
        ],
        "things" : [ {"type" : "sprite", "image" : "#ff0000", "x" : 6.5, "y" : 1.6, "width" : 0.3} ]
    }));
    set_shoot(&set, 0.5F, 2.5F, 0);
    assert_int_equal(set_stretches(&set, 100, RED), 2);
    set_close(&set);
}

static void a_sprite_in_a_portal_does_not_leak_behind_its_frame(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : [ ".......#..", "@......#..", ".......#.." ],
        "portals" :
            [ {"a" : {"x" : 2, "y" : 1, "side" : "east"}, "b" : {"x" : 8, "y" : 1, "side" : "west"}} ],
        "things" : [ {"type" : "sprite", "image" : "#ff0000", "x" : 2.9, "y" : 1.5, "width" : 0.8} ]
    }));
    /* From the side, the portal's plane runs down the middle of the picture, and what is past it has gone. */
    set_shoot(&set, 3, 2.99F, 270);
    assert_int_equal(set_pixel(&set, 157, 100), RED);
    for (int x = 161; x < SET_WIDTH; x++) {
        assert_int_not_equal(set_pixel(&set, x, 100), RED);
    }
    set_close(&set);
}

static void a_body_just_through_a_one_way_portal_is_still_seen(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : ["@..#..."],
        "portals" : [ {
            "a" : {"x" : 2, "y" : 0, "side" : "east"},
            "b" : {"x" : 4, "y" : 0, "side" : "west"},
            "one_way" : true
        } ],
        "things" : [ {"type" : "sprite", "image" : "#ff0000", "x" : 4.05, "y" : 0.5, "width" : 0.5} ]
    }));
    Billboard body = set_billboard(&set, FIRST_THING);
    body.thickness = 0.3F;
    scene_place(set.scene, FIRST_THING, &body);
    set_shoot(&set, 1.05F, 0.5F, 0);
    assert_int_equal(set_count(&set, RED), 40 * 80);
    set_close(&set);
}

static void a_closed_portal_is_the_wall_behind_it_until_it_opens(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : ["@.R.G"],
        "legend" : {"R" : {"wall" : "#ff0000"}, "G" : {"wall" : "#00ff00"}},
        "portals" : [ {"a" : {"x" : 1, "y" : 0, "side" : "east"}, "b" : {"x" : 3, "y" : 0, "side" : "west"}} ]
    }));
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_int_equal(set_middle(&set), GREEN);
    scene_grid(set.scene)->links[0].open = false;
    scene_update_portals(set.scene);
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_int_equal(set_middle(&set), RED);
    set_close(&set);
}

static void an_endless_corridor_is_clear_for_sixteen_crossings_and_then_fades(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : ["@"],
        "fog" : "#00ff00",
        "defaults" : {"floor" : "#ff0000"},
        "portals" : [ {"a" : {"x" : 0, "y" : 0, "side" : "east"}, "b" : {"x" : 0, "y" : 0, "side" : "west"}} ]
    }));
    set_shoot_camera(
        &set, (Camera){.eye = {0.5F, 0.5F, 0.5F}, 0, 0, 0.1F}); /* the floor in row 100 + n is 800 / n away */
    assert_int_equal(set_pixel(&set, 160, 150), RED);
    assert_in_range(color_red(set_pixel(&set, 160, 144)), 100, 155);
    assert_int_equal(set_middle(&set), GREEN);
    set_close(&set);
}

static void a_mirror_flips_and_tints_what_it_shows(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : ["@...M"],
        "legend" : {"M" : {"wall" : "#808080", "mirror" : "#ff8000"}},
        "things" : [ {"type" : "sprite", "image" : "door", "x" : 2.5, "y" : 0.5} ]
    }));
    set_shoot(&set, 3.5F, 0.5F, 0);
    assert_true(color_red(set_pixel(&set, 130, 100)) > 200);
    assert_true(color_red(set_pixel(&set, 190, 100)) < 50);
    assert_in_range(color_green(set_middle(&set)), 62, 66);
    assert_int_equal(color_blue(set_middle(&set)), 0);
    set_close(&set);
}

static void no_tangle_of_portals_and_mirrors_hangs_or_leaves_a_pixel_out(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 25; seed++) {
        /* Every edge of a 2x2 room, in a random order, joined in pairs. */
        Random random = {seed};
        int edges[16] = {0};
        for (int i = 0; i < 16; i++) {
            const int other = random_int(&random, 0, i);
            edges[i] = edges[other];
            edges[other] = i;
        }
        char json[4096];
        int length =
            snprintf(json, sizeof json, "%s",
                     JSON("grid"
                          : [ "MMMM", "M@.M", "M..M", "MMMM" ], "floor_heights"
                          : [ "....", "..2.", "....", "...." ], "legend"
                          : {"M" : {"wall" : "door", "mirror" : true}}, "defaults"
                          : {"floor" : "#ffffff", "ceiling" : "#ffffff", "side" : "#ffffff"}, "things"
                          :
                          [
                              {"type" : "sprite", "image" : "#ff000080", "x" : 2, "y" : 2, "width" : 3},
                              {"type" : "light", "x" : 1.2, "y" : 1.7, "radius" : 9}
                          ],
                          "portals"
                          :));
        const int portals = random_int(&random, 1, 8);
        for (int i = 0; i < 2 * portals; i++) {
            length += snprintf(json + length, sizeof json - (size_t)length,
                               "%s{\"x\": %d, \"y\": %d, \"side\": \"%s\"}",
                               i == 0  ? "[{\"a\": "
                               : i % 2 ? ", \"b\": "
                                       : "}, {\"a\": ",
                               1 + edges[i] % 2, 1 + edges[i] / 2 % 2, side_names[edges[i] / 4]);
        }
        char whole_json[sizeof json + 8];
        snprintf(whole_json, sizeof whole_json, "{%s}]}", json);
        Set set;
        set_open(&set, whole_json);
        image_free(&set.frame);
        set.frame = image_make(65, 40);
        set.options.unlit = false;
        set_shoot(&set, seed % 2 ? 2 : 1.3F, seed % 2 ? 2 : 1.6F, (float)seed * 45);
        assert_int_equal(set_count(&set, 0), 0);
        set_close(&set);
    }
}

static void a_portal_that_turns_leaves_the_sky_unbroken(void **state)
{
    (void)state;
    Set set;
    set_open(&set, JSON({
        "grid" : [ "...#...", "@..#...", "...#nnn" ],
        "defaults" : {"ceiling" : "sky"},
        "legend" : {"n" : {"sky" : "#00ff00"}},
        "portals" : [
            {"a" : {"x" : 2, "y" : 1, "side" : "east"}, "b" : {"x" : 4, "y" : 0, "side" : "west"}},
            {"a" : {"x" : 2, "y" : 0, "side" : "east"}, "b" : {"x" : 5, "y" : 1, "side" : "south"}}
        ]
    }));
    set_shoot_camera(&set, (Camera){.eye = {1, 1.5F, 0.5F}, .sky_turn = 90, .half_width = 1});
    for (int x = 1; x < SET_WIDTH; x++) {
        assert_in_range(color_red(set_pixel(&set, x, 0)) - color_red(set_pixel(&set, x - 1, 0)), 0, 4);
    }
    assert_int_equal(color_red(set_pixel(&set, 160, 0)), 64);
    set_shoot(&set, 4.5F, 0.5F, 90); /* towards cells with a sky of their own */
    assert_int_equal(set_pixel(&set, 160, 0), GREEN);
    set_close(&set);
}

static void a_sky_beyond_a_portal_shows_only_in_its_opening(void **state)
{
    (void)state;
    Set set;
    set_open(&set, "{\"grid\": [\"@....\", \"#####\", \"nnnnn\"], \"sky\": \"#ff0000\","
                   " \"defaults\": {\"ceiling\": \"sky\"}, \"legend\": {\"n\": {\"sky\": \"#00ff00\"}},"
                   " \"portals\": [{\"a\": {\"x\": 3, \"y\": 0, \"side\": \"east\"}, \"b\": {\"x\": 0, "
                   "\"y\": 2, \"side\": \"west\"}}]}");
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_int_equal(set_pixel(&set, SET_WIDTH / 2, 0), 0xFF0000);
    assert_int_equal(set_pixel(&set, SET_WIDTH / 2, SET_HEIGHT / 2 - 16), 0x00FF00);
    set_close(&set);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_room_cut_by_a_portal_looks_like_the_whole_room),
        cmocka_unit_test(the_frames_before_and_after_a_crossing_match),
        cmocka_unit_test(a_sprite_seen_through_two_portals_appears_twice),
        cmocka_unit_test(a_sprite_in_a_portal_does_not_leak_behind_its_frame),
        cmocka_unit_test(a_body_just_through_a_one_way_portal_is_still_seen),
        cmocka_unit_test(a_closed_portal_is_the_wall_behind_it_until_it_opens),
        cmocka_unit_test(an_endless_corridor_is_clear_for_sixteen_crossings_and_then_fades),
        cmocka_unit_test(a_sky_beyond_a_portal_shows_only_in_its_opening),
        cmocka_unit_test(a_portal_that_turns_leaves_the_sky_unbroken),
        cmocka_unit_test(a_mirror_flips_and_tints_what_it_shows),
        cmocka_unit_test(no_tangle_of_portals_and_mirrors_hangs_or_leaves_a_pixel_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
