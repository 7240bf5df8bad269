/* What is shown between two ticks. The rooms are unlit and of one colour, so only what is under test can
 * change the picture. */
#include "show.h"

#include <string.h>

#define BLANK JSON("defaults" : {"wall" : "#202020", "floor" : "#202020", "ceiling" : "#202020"})

/* Each tick must begin with the picture that the last ended with. Most must have another in their middle; in
 * the rest it may move by less than a pixel. */
static void assert_glides(Show *show, Input input, int ticks)
{
    Image end = picture_at(show, 1);
    int glided = 0;
    for (int tick = 0; tick < ticks; tick++) {
        show_run(show, input, 1);
        Image start = picture_at(show, 0);
        Image middle = picture_at(show, 0.5F);
        assert_int_equal(picture_differences(&end, &start), 0);
        image_free(&end);
        end = picture_at(show, 1);
        glided += picture_differences(&start, &middle) > 0 && picture_differences(&middle, &end) > 0;
        image_free(&start);
        image_free(&middle);
    }
    assert_true(glided > ticks / 2);
    image_free(&end);
    show_close(show);
}

static void a_door_slides_between_ticks(void **state)
{
    (void)state;
    Show show;
    show_open(&show, JSON_WITH(BLANK, "grid"
                               : [ "#####", "#@D.#", "#####" ], "legend"
                               : {"D" : {"door" : "#ff0000", "jamb" : "#202020"}}));
    show_run(&show, (Input){.use = true}, 4);
    assert_glides(&show, (Input){0}, 8);
}

static void a_lift_rises_between_ticks(void **state)
{
    (void)state;
    Show show;
    show_open(&show,
              JSON_WITH(BLANK, "grid"
                        : [ "#####", "#@^.#", "#####" ], "legend"
                        : {"^" : {"side" : "#ff0000", "lift" : {"floor_height" : 0.9, "start" : "always"}}}));
    show_run(&show, (Input){0}, 20);
    assert_glides(&show, (Input){0}, 8);
}

static void a_push_wall_slides_between_ticks_and_from_cell_to_cell(void **state)
{
    (void)state;
    Show show;
    show_open(&show, JSON_WITH(BLANK, "grid"
                               : [ "#######", "#@P...#", "#######" ], "legend"
                               : {"P" : {"wall" : "crypt_brick", "push" : true}}));
    show_run(&show, (Input){.use = true}, 2);
    while (grid_cell(&show.world.grid, (CellPos){3, 1})->slide < -0.06F) {
        show_run(&show, (Input){0}, 1);
    }
    show.view_params.fov_degrees = 50;
    assert_glides(&show, (Input){0}, 10);
}

static void a_monster_walks_between_ticks(void **state)
{
    (void)state;
    Show show;
    show_open(&show,
              "{" BLANK ", \"grid\": [\"#####\", \"#...#\", \"#@..#\", \"#...#\", \"#####\"],"
              "\"things\": [{\"type\": \"slab\", \"x\": 3, \"y\": 2, \"angle\": 90, \"patrol\": true}],"
              "\"catalogue\": {\"things\": {\"slab\": {\"like\": \"mite\", \"sprite\": \"slab\", \"habits\": "
              "{\"sight\": 0}}},"
              "\"sprites\": {\"slab\": {\"image\": \"" GLOAMGATE_SOURCE_DIR
              "/tests/formats/tiled/sets/brick.png\"}}}}");
    show_run(&show, (Input){0}, 10);
    assert_glides(&show, (Input){0}, 8);
}

static void the_weapon_bobs_between_ticks(void **state)
{
    (void)state;
    Show show;
    show_open(&show, JSON_WITH(BLANK, "grid" : [ "############", "#@.........#", "############" ]));
    show.view_params.weapon = true;
    show.view_params.bob = 1;
    show_run(&show, (Input){.forward = 1, .run = true}, TICKS_PER_SECOND);
    assert_glides(&show, (Input){.forward = 1, .run = true}, 8);
}

/* The portal leads from the east end of the top corridor into the bottom one's north side, a step up. */
#define BEND(portal_keys)                                                                               \
    "{\"grid\": [\"#####\", \"#@..#\", \"#####\", \"#.###\", \"#.###\", \"#.###\", \"#####\"],"         \
    "\"floor_heights\": [\".....\", \".....\", \".....\", \".2...\", \".2...\", \".2...\", \".....\"]," \
    "\"portals\": [{\"a\": {\"x\": 3, \"y\": 1, \"side\": \"east\"},"                                   \
    "\"b\": {\"x\": 1, \"y\": 3, \"side\": \"north\"}" portal_keys "}]}"

static void walk_round_the_bend(const char *json)
{
    enum { FRAMES_A_TICK = 16 };
    const float longest_stride = 0.01F;
    Show show;
    show_open(&show, json);
    const Camera first = camera_at(&show, 1);
    float walked = first.eye.x;
    for (int tick = 0; tick < 2 * TICKS_PER_SECOND; tick++) {
        show_run(&show, (Input){.forward = 1}, 1);
        for (int frame = 1; frame <= FRAMES_A_TICK; frame++) {
            const Camera camera = camera_at(&show, (float)frame / FRAMES_A_TICK);
            const bool through = camera.eye.y > 2;
            const float along = through ? camera.eye.y + 1 : camera.eye.x;
            assert_true(along >= walked - 1e-4F && along < walked + longest_stride);
            assert_true(through ? camera.eye.y >= 3 : camera.eye.x <= 4);
            assert_float_equal((through ? camera.eye.x : camera.eye.y), 1.5F, 1e-3F);
            assert_float_equal(camera.eye.z, first.eye.z + (through ? 0.25F : 0), 1e-3F);
            assert_float_equal(angle_between(through ? 90 : 0, camera.angle), 0, 1e-2F);
            assert_float_equal(angle_between(0, camera.angle + camera.sky_turn), 0, 1e-2F);
            walked = along;
        }
    }
    assert_true(walked > 5);
    show_close(&show);
}

static void the_sky_is_put_back_after_the_lanterns_portal(void **state)
{
    (void)state;
    Show show;
    show_open(&show, "{\"grid\": [\"#Q###\", \"#@..Q\", \"#...#\", \"#####\"], \"start_with\": "
                     "[\"portal_lantern\"], \"legend\": {\"Q\": {\"wall\": true, \"portal_stone\": true}}}");
    for (int angle = 0; angle <= 270; angle += 270) {
        world_set_view(&show.world, (float)angle, 0);
        show_run(&show, (Input){.portal = true}, 1);
        show_run(&show, (Input){0}, TICKS_PER_SECOND);
    }
    show_run(&show, (Input){.forward = 1}, TICKS_PER_SECOND / 2);
    const Camera camera = camera_at(&show, 1);
    assert_float_equal(angle_between(180, camera.angle), 0, 1e-2F);
    assert_float_equal(angle_between(0, camera.sky_turn), 0, 1e-2F);
    show_close(&show);
}

static void the_camera_glides_through_a_portal_and_the_sky_stays_put(void **state)
{
    (void)state;
    walk_round_the_bend(BEND(""));
    walk_round_the_bend(BEND(", \"one_way\": true"));
}

static void assert_stands_at(Show *show, Vec3 eye)
{
    for (int half = 0; half <= 2; half++) {
        assert_float_equal(vec3_length(vec3_sub(camera_at(show, (float)half / 2).eye, eye)), 0, 1e-4F);
    }
}

static void a_loaded_game_opens_where_it_was_saved_even_in_a_portal(void **state)
{
    (void)state;
    Show played;
    Show loaded;
    show_open(&played, BEND(""));
    for (int tick = 0; tick < 2 * TICKS_PER_SECOND && !world_player_thing(&played.world)->through_portal;
         tick++) {
        show_run(&played, (Input){.forward = 1}, 1);
    }
    assert_true(world_player_thing(&played.world)->through_portal);
    show_load(&loaded, &played.world);
    assert_stands_at(&loaded, world_player_eye(&played.world));
    show_close(&loaded);
    show_close(&played);
}

/* A reload puts the player back by this means. */
static void a_player_who_is_put_somewhere_does_not_fly_there(void **state)
{
    (void)state;
    Show show;
    show_open(&show, BEND(""));
    show_run(&show, (Input){.forward = 1}, 10);
    world_place_player(&show.world, (Vec3){1.5F, 5.5F, 0.25F}, 270, 0);
    const Vec3 eye = world_player_eye(&show.world);
    assert_float_equal(eye.y, 5.5F, 0);
    assert_stands_at(&show, eye);
    show_run(&show, (Input){0}, 1);
    assert_stands_at(&show, eye);
    show_close(&show);
}

/* A save need not list the weapon on show among those that are owned. */
static void a_weapon_that_is_held_but_not_owned_is_drawn_before_the_first_tick(void **state)
{
    (void)state;
    Show show;
    fixture_map(&show.map, JSON_WITH(BLANK, "grid" : [ "####", "#@.#", "####" ]));
    world_make(&show.world, &show.map, &(WorldOptions){.difficulty = DIFFICULTY_NORMAL});
    show.world.player.held =
        (PlayerWeapon){.weapon = catalogue_find(&show.map.catalogue, SECTION_WEAPONS, "prism")};
    show_build(&show);
    Image bare = picture_at(&show, 1);
    show.view_params.weapon = true;
    Image armed = picture_at(&show, 1);
    assert_true(picture_differences(&bare, &armed) > 0);
    image_free(&bare);
    image_free(&armed);
    show_close(&show);
}

static void a_held_picture_with_no_scale_is_fitted_below_the_crosshair(void **state)
{
    (void)state;
    Show show;
    show_open(&show,
              "{" BLANK
              ", \"grid\": [\"@..\"], \"catalogue\": {\"weapons\": {\"pistol\": {\"sprite\": \"own\"}},"
              "\"sprites\": {\"own\": {\"image\": \"" GLOAMGATE_SOURCE_DIR
              "/tests/formats/tiled/sets/brick.png\"}}}}");
    Image bare = picture_at(&show, 1);
    show.view_params.weapon = true;
    Image armed = picture_at(&show, 1);
    int top = 0;
    while (top < FRAME_HEIGHT &&
           image_row(&armed, top)[FRAME_WIDTH / 2] == image_row(&bare, top)[FRAME_WIDTH / 2]) {
        top++;
    }
    assert_in_range(top, FRAME_HEIGHT * 6 / 10 - 1, FRAME_HEIGHT * 6 / 10 + 1);
    image_free(&bare);
    image_free(&armed);
    show_close(&show);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_door_slides_between_ticks),
        cmocka_unit_test(a_lift_rises_between_ticks),
        cmocka_unit_test(a_push_wall_slides_between_ticks_and_from_cell_to_cell),
        cmocka_unit_test(a_monster_walks_between_ticks),
        cmocka_unit_test(a_held_picture_with_no_scale_is_fitted_below_the_crosshair),
        cmocka_unit_test(the_weapon_bobs_between_ticks),
        cmocka_unit_test(the_sky_is_put_back_after_the_lanterns_portal),
        cmocka_unit_test(the_camera_glides_through_a_portal_and_the_sky_stays_put),
        cmocka_unit_test(a_loaded_game_opens_where_it_was_saved_even_in_a_portal),
        cmocka_unit_test(a_player_who_is_put_somewhere_does_not_fly_there),
        cmocka_unit_test(a_weapon_that_is_held_but_not_owned_is_drawn_before_the_first_tick),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
