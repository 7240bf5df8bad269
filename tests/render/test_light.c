#include "set.h"

#define WHITE_ROOM                                                                                           \
    "\"ambient\": \"#202020\", \"fog_distance\": 1000, \"defaults\": {\"floor\": \"#ffffff\", \"ceiling\": " \
    "\"#ffffff\"},"                                                                                          \
    "\"legend\": {\"#\": {\"wall\": \"#ffffff\"}},"

enum { AMBIENT = 0x20 };

static void open_lit(Set *set, const char *json)
{
    set_open(set, json);
    set->options.unlit = false;
}

/* Looks steeply down at one spot of floor. */
static Color floor_at(Set *set, float x, float y)
{
    const float floor = grid_cell(&set->map.grid, cell_pos_at((Vec2){x, y}))->floor;
    set_shoot_camera(set, (Camera){.eye = {x - 0.02F, y, floor + 0.02F}, 0, -1, 0.2F});
    return set_middle(set);
}

static void a_map_with_no_light_is_bright_enough_to_play(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON({"grid" : ["@.........#"], "legend" : {"#" : {"wall" : "#ffffff"}}}));
    set_shoot(&set, 8.5F, 0.5F, 0);
    const int near = set_brightness(set_middle(&set));
    set_shoot(&set, 0.5F, 0.5F, 0);
    assert_in_range(set_brightness(set_middle(&set)), 140, near - 20);
    set_close(&set);
}

static void sides_and_corners_are_shaded(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON({
        "grid" : [ "#####", "#...#", "#.@.#", "#...#", "#####" ],
        "defaults" : {"floor" : "#c0c0c0"},
        "legend" : {"#" : {"wall" : "#c0c0c0"}}
    }));
    set_shoot(&set, 2.5F, 2.5F, 0);
    const int east = set_brightness(set_middle(&set));
    set_shoot(&set, 2.5F, 2.5F, 90);
    assert_true(set_brightness(set_middle(&set)) > east + 30);
    assert_true(set_brightness(floor_at(&set, 3.95F, 3.95F)) <
                set_brightness(floor_at(&set, 3.95F, 2.5F)) - 30);
    assert_true(set_brightness(floor_at(&set, 3.95F, 2.5F)) <
                set_brightness(floor_at(&set, 2.5F, 2.5F)) - 30);
    set_close(&set);
}

static void a_coloured_lamp_fades_smoothly_from_cell_to_cell(void **state)
{
    (void)state;
    Set set;
    open_lit(
        &set,
        "{" WHITE_ROOM JSON(
            "grid"
            : [ ".........", "@........", "........." ], "things"
            :
            [ {"type" : "light", "x" : 1.5, "y" : 1.5, "z" : 0.8, "color" : "#800000", "radius" : 6} ]) "}");
    int last = color_red(floor_at(&set, 1.5F, 1.5F));
    assert_true(last > 180);
    for (int step = 1; step <= 130; step++) {
        const Color color = floor_at(&set, 1.5F + 0.05F * (float)step, 1.5F);
        assert_in_range(last - color_red(color) + 1, 0, 8);
        assert_in_range(color_green(color), AMBIENT - 1, AMBIENT);
        last = color_red(color);
    }
    assert_in_range(last, AMBIENT - 1, AMBIENT);
    set_close(&set);
}

static void a_pillar_casts_a_shadow_with_a_soft_edge(void **state)
{
    (void)state;
    Set set;
    open_lit(
        &set,
        "{" WHITE_ROOM JSON(
            "grid"
            : [ "........", "........", "........", "@..#....", "........", "........", "........" ], "things"
            : [ {"type" : "light", "x" : 1.5, "y" : 3.5, "color" : "#ffffff", "radius" : 14} ]) "}");
    const int lit = set_brightness(floor_at(&set, 6.5F, 0.6F));
    assert_true(lit > 3 * AMBIENT);
    assert_in_range(set_brightness(floor_at(&set, 6.5F, 3.5F)), AMBIENT - 1, AMBIENT);
    int between = 0;
    for (int step = 0; step < 30; step++) {
        const int shade = set_brightness(floor_at(&set, 6.5F, 0.6F + 0.1F * (float)step));
        between += shade > AMBIENT + 10 && shade < lit - 10;
    }
    assert_true(between >= 5);
    set_close(&set);
}

static void a_ledge_shades_the_floor_behind_it_and_a_shut_door_keeps_light_in(void **state)
{
    (void)state;
    Set set;
    open_lit(
        &set,
        "{" WHITE_ROOM JSON(
            "grid"
            : [ "########", "....@.D.", "########" ], "floor_heights"
            : [ "........", "..5.....", "........" ], "things"
            :
            [ {"type" : "light", "x" : 4.5, "y" : 1.5, "z" : 0.7, "color" : "#ffffff", "radius" : 12} ]) "}");
    assert_true(set_brightness(floor_at(&set, 2.5F, 1.5F)) > 3 * AMBIENT);
    assert_true(set_brightness(floor_at(&set, 1.5F, 1.5F)) <= AMBIENT);
    assert_true(set_brightness(floor_at(&set, 6.2F, 1.5F)) > 3 * AMBIENT);
    assert_true(set_brightness(floor_at(&set, 7.3F, 1.5F)) <= AMBIENT);
    set_close(&set);
}

static void a_door_lets_light_through_as_far_as_it_is_open(void **state)
{
    (void)state;
    Set set;
    open_lit(
        &set,
        "{" WHITE_ROOM JSON(
            "grid"
            : [ "##########", "@..D..D...", "##########" ], "things"
            : [
                {"type" : "light", "x" : 2.5, "y" : 1.5, "color" : "#808080", "radius" : 14, "tag" : "lamp"}
            ]) "}");
    Cell *door = &scene_grid(set.scene)->cells[13];
    const int before_it = set_brightness(floor_at(&set, 3.2F, 1.5F));
    int behind = set_brightness(floor_at(&set, 4.5F, 1.5F));
    assert_true(behind <= AMBIENT);
    for (int half = 1; half <= 2; half++) {
        door->slide = (float)half / 2;
        scene_set_time(set.scene, 0);
        assert_true(set_brightness(floor_at(&set, 4.5F, 1.5F)) > behind + AMBIENT);
        behind = set_brightness(floor_at(&set, 4.5F, 1.5F));
    }
    assert_int_equal(set_brightness(floor_at(&set, 3.2F, 1.5F)), before_it);
    assert_true(set_brightness(floor_at(&set, 7.5F, 1.5F)) <= AMBIENT); /* the next door is still shut */
    scene_set_lamp(set.scene, FIRST_THING, 0);
    scene_set_time(set.scene, 0);
    assert_true(set_brightness(floor_at(&set, 4.5F, 1.5F)) <= AMBIENT);
    set_close(&set);
}

static void lightning_lights_only_the_ground_under_a_stormy_sky(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON({
        "grid" : ["sss.@.ccc"],
        "ambient" : "#202020",
        "defaults" : {"floor" : "#ffffff"},
        "catalogue" : {"textures" : {"storm" : {"color" : "#101010", "lightning" : "#ffffff"}}},
        "legend" : {"s" : {"ceiling" : "sky", "sky" : "storm"}, "c" : {"ceiling" : "sky", "sky" : "#101010"}}
    }));
    const Color stormy = floor_at(&set, 1.5F, 0.5F);
    const Color roofed = floor_at(&set, 4.5F, 0.5F);
    const Color calm = floor_at(&set, 7.5F, 0.5F);
    scene_set_lightning(set.scene, &(Lightning){.flash = 1});
    assert_true(set_brightness(floor_at(&set, 1.5F, 0.5F)) > set_brightness(stormy) + 100);
    assert_int_equal(floor_at(&set, 4.5F, 0.5F), roofed);
    assert_int_equal(floor_at(&set, 7.5F, 0.5F), calm);
    set_close(&set);
}

static void lamps_flicker_and_go_out(void **state)
{
    (void)state;
    Set set;
    open_lit(
        &set,
        "{" WHITE_ROOM JSON(
            "grid"
            : [ "...#...", ".@.#...", "...#..." ], "things"
            : [
                {"type" : "light", "x" : 1.5, "y" : 1.5, "color" : "#606060", "radius" : 4, "off" : true},
                {"type" : "light", "x" : 5.5, "y" : 1.5, "color" : "#606060", "radius" : 4, "flicker" : 0.5}
            ]) "}");
    assert_in_range(set_brightness(floor_at(&set, 1.5F, 1.5F)), AMBIENT - 1, AMBIENT);
    scene_set_lamp(set.scene, FIRST_THING, 1);
    const int steady = set_brightness(floor_at(&set, 1.5F, 1.5F));
    assert_true(steady > 4 * AMBIENT);
    int least = 255;
    int most = 0;
    for (int tick = 0; tick < 60; tick++) {
        scene_set_time(set.scene, tick / 20.0);
        const int flame = set_brightness(floor_at(&set, 5.5F, 1.5F));
        least = min_int(least, flame);
        most = max_int(most, flame);
    }
    assert_true(least < steady - 20 && most > steady + 20);
    set_close(&set);
}

static void a_flash_lights_sprites_and_the_held_weapon_through_a_portal_but_not_a_wall(void **state)
{
    (void)state;
    Set set;
    open_lit(&set,
             "{" WHITE_ROOM JSON(
                 "grid"
                 : [ "@..#...", "#######", "......." ], "portals"
                 : [ {"a" : {"x" : 2, "y" : 0, "side" : "east"}, "b" : {"x" : 4, "y" : 0, "side" : "west"}} ],
                   "things"
                 : [ {"type" : "sprite", "image" : "#ffffff", "x" : 5.5, "y" : 0.5} ]) "}");
    scene_set_weapon(set.scene,
                     &(WeaponSprite){.sheet = set_billboard(&set, FIRST_THING).sheet, .height = 0.1F});
    scene_set_lights(set.scene, &(DynamicLight){{2.5F, 0.5F, 0.5F}, 0xFF00FF00, 6, 1}, 1);
    set_shoot(&set, 4.5F, 0.5F, 0);
    assert_true(color_green(set_middle(&set)) > 4 * AMBIENT);
    assert_true(color_red(set_middle(&set)) <= AMBIENT);
    assert_true(color_green(set_pixel(&set, 160, 195)) > color_green(set_middle(&set)));
    assert_true(color_green(floor_at(&set, 2.5F, 2.5F)) <= AMBIENT);
    scene_set_lights(set.scene, NULL, 0);
    set_shoot(&set, 4.5F, 0.5F, 0);
    assert_true(color_green(set_middle(&set)) <= AMBIENT);
    set_close(&set);
}

static void fog_takes_half_at_its_distance_from_walls_and_sprites_alike(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON({
        "grid" : [ "....#", "....#", "@...#", "....#", "....#" ],
        "fog" : "#0000c8",
        "fog_distance" : 3,
        "legend" : {"#" : {"wall" : "#000000"}},
        "things" : [ {"type" : "sprite", "image" : "#000000", "x" : 3.999, "y" : 1.5} ]
    }));
    set_shoot(&set, 1, 2.5F, 0);
    assert_int_equal(set_middle(&set), 100);
    assert_int_equal(set_pixel(&set, 107, 100), 100);
    set_close(&set);
}

static void glowing_texels_shine_in_the_dark(void **state)
{
    (void)state;
    Set set;
    open_lit(&set, JSON({
        "grid" : ["N@F"],
        "ambient" : "#000000",
        "legend" : {"N" : {"wall" : "crypt_niche"}, "F" : {"wall" : "works_furnace"}}
    }));
    set_shoot(&set, 1.5F, 0.5F,
              0); /* the test card is its own glow mask: none at the top, full at the bottom */
    assert_true(color_red(set_pixel(&set, 300, 199)) > 170);
    assert_true(color_red(set_pixel(&set, 300, 0)) < 60);
    set_shoot(&set, 1.5F, 0.5F, 180);
    assert_int_equal(set_pixel(&set, 300, 199), 0);
    set_close(&set);
}

static void a_border_between_floor_textures_shows_no_seam(void **state)
{
    (void)state;
    Set sets[2];
    for (int i = 0; i < 2; i++) {
        Text json = {0};
        text_format(&json,
                    "{\"grid\": [\"@......\", \"..,,,..\", \"..,....\", \"..,,,..\", \".......\"], "
                    "\"fog\": \"#ffffff\", \"fog_distance\": 2, \"defaults\": {\"floor\": \"#000000\"}, "
                    "\"legend\": {\",\": {\"floor\": \"#00000%d\"}}}",
                    i);
        open_lit(&sets[i], json.data);
        text_free(&json);
        set_shoot(&sets[i], 1.2F, 2.3F, 25);
    }
    assert_int_equal(set_differences(&sets[0], &sets[1], 2), 0);
    set_close(&sets[0]);
    set_close(&sets[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_map_with_no_light_is_bright_enough_to_play),
        cmocka_unit_test(sides_and_corners_are_shaded),
        cmocka_unit_test(a_coloured_lamp_fades_smoothly_from_cell_to_cell),
        cmocka_unit_test(a_pillar_casts_a_shadow_with_a_soft_edge),
        cmocka_unit_test(a_ledge_shades_the_floor_behind_it_and_a_shut_door_keeps_light_in),
        cmocka_unit_test(a_door_lets_light_through_as_far_as_it_is_open),
        cmocka_unit_test(lightning_lights_only_the_ground_under_a_stormy_sky),
        cmocka_unit_test(lamps_flicker_and_go_out),
        cmocka_unit_test(a_flash_lights_sprites_and_the_held_weapon_through_a_portal_but_not_a_wall),
        cmocka_unit_test(fog_takes_half_at_its_distance_from_walls_and_sprites_alike),
        cmocka_unit_test(glowing_texels_shine_in_the_dark),
        cmocka_unit_test(a_border_between_floor_textures_shows_no_seam),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
