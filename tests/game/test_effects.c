/* How the scene answers what happens in the world, in lit pictures with the game's own art. */
#include "gloamgate/world/lightning.h"
#include "show.h"

#define GREY \
    JSON("ambient" : "#ffffff", "defaults" : {"wall" : "#808080", "floor" : "#808080", "ceiling" : "#808080"})

static void open_lit(Show *show, const char *json)
{
    show_open(show, json);
    show->options.unlit = false;
}

/* Pixels that differ from `before`, which it frees. */
static int changed_since(Show *show, Image before)
{
    Image now = picture_at(show, 1);
    const int count = picture_differences(&before, &now);
    image_free(&now);
    image_free(&before);
    return count;
}

static int mean_brightness(Show *show)
{
    Image frame = picture_at(show, 1);
    int sum = 0;
    for (int y = 0; y < FRAME_HEIGHT; y++) {
        for (int x = 0; x < FRAME_WIDTH; x++) {
            sum += color_green(image_row(&frame, y)[x]);
        }
    }
    image_free(&frame);
    return sum / (FRAME_WIDTH * FRAME_HEIGHT);
}

static void fire_and_wait(Show *show)
{
    show_run(show, (Input){0}, TICKS_PER_SECOND);
    show_run(show, (Input){.fire = true}, 1);
    show_run(show, (Input){0}, 3 * TICKS_PER_SECOND);
}

static void a_bullet_leaves_a_mark_that_slides_away_with_its_door(void **state)
{
    (void)state;
    const char *json = JSON_WITH(GREY, "grid"
                                 : [ "#####", "#@D.#", "#####" ], "legend"
                                 : {"D" : {"door" : "#808080"}});
    Show shot;
    Show spared;
    open_lit(&shot, json);
    open_lit(&spared, json);
    fire_and_wait(&shot);
    assert_in_range(changed_since(&shot, picture_at(&spared, 1)), 200, 4000);
    show_run(&shot, (Input){.use = true}, 3);
    show_run(&spared, (Input){.use = true}, 3);
    assert_true(changed_since(&shot, picture_at(&spared, 1)) > 200);
    show_run(&shot, (Input){0}, TICKS_PER_SECOND);
    show_run(&spared, (Input){0}, TICKS_PER_SECOND);
    assert_int_equal(changed_since(&shot, picture_at(&spared, 1)), 0);
    show_close(&spared);
    show_close(&shot);
}

static void each_material_answers_a_hit_in_its_own_way(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON_WITH(GREY, "grid" : ["@.#"]));
    Image pictures[MATERIAL_COUNT];
    for (HitMaterial material = 0; material < MATERIAL_COUNT; material++) {
        Image calm = picture_at(&show, 1);
        Events events = {.count = 1,
                         .items = {{.type = EVENT_IMPACT,
                                    .thing_id = NO_THING,
                                    .material = material,
                                    .position = {2, 0.5F, 0.5F},
                                    .direction = {-1, 0, 0}}}};
        scene_builder_tick(show.builder, &show.world, &events);
        show_run(&show, (Input){0}, 4);
        pictures[material] = picture_at(&show, 1);
        assert_true(picture_differences(&calm, &pictures[material]) > 100);
        show_run(&show, (Input){0}, 2 * TICKS_PER_SECOND);
        assert_int_equal(changed_since(&show, calm), 0);
    }
    for (int i = 0; i < MATERIAL_COUNT; i++) {
        for (int j = i + 1; j < MATERIAL_COUNT; j++) {
            assert_true(picture_differences(&pictures[i], &pictures[j]) > 100);
        }
        image_free(&pictures[i]);
    }
    show_close(&show);
}

static int brightest(Show *show)
{
    Image frame = picture_at(show, 1);
    int most = 0;
    for (int y = 0; y < FRAME_HEIGHT; y++) {
        for (int x = 0; x < FRAME_WIDTH; x++) {
            most = max_int(most, color_green(image_row(&frame, y)[x]));
        }
    }
    image_free(&frame);
    return most;
}

static void a_monster_shows_in_the_dark_until_it_is_dead(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON({
        "grid" : ["@............."],
        "ambient" : "#080808",
        "catalogue" : {"things" : {"sexton" : {"health" : 1, "drops" : null}}},
        "things" : [ {"type" : "sexton", "x" : 12.5, "y" : 0.5, "angle" : 180, "asleep" : true} ]
    }));
    assert_true(brightest(&show) > 170);
    fire_and_wait(&show);
    assert_int_equal(show.world.tally.kills, 1);
    assert_true(brightest(&show) < 30);
    show_close(&show);
}

static void a_prop_darkens_the_floor_at_its_foot(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON_WITH(GREY, "grid"
                              : [ ".....", "@....", "....." ], "things"
                              : [ {"type" : "barrel", "x" : 2.5, "y" : 1.5} ]));
    Image lit = picture_at(&show, 1);
    show.options.unlit = true;
    Image unlit = picture_at(&show, 1);
    int darkest = 255;
    for (int y = FRAME_HEIGHT / 2; y < FRAME_HEIGHT; y++) {
        const bool is_floor = (image_row(&unlit, y)[FRAME_WIDTH / 2] & 0xFFFFFF) == 0x808080;
        darkest = is_floor ? min_int(darkest, color_green(image_row(&lit, y)[FRAME_WIDTH / 2])) : darkest;
    }
    assert_true(darkest < 0x50);
    image_free(&lit);
    image_free(&unlit);
    show_close(&show);
}

static void lightning_lights_the_court_as_much_as_flashes_allows(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON({
        "grid" : ["@...."],
        "sky" : "sky_storm",
        "ambient" : "#404040",
        "defaults" : {"ceiling" : "sky"}
    }));
    show_run(&show, (Input){0}, lightning_strike_near(0).tick - 2);
    const int calm = mean_brightness(&show);
    show_run(&show, (Input){0}, 2);
    const int full = mean_brightness(&show);
    assert_true(full > calm + 20);
    show.view_params.flashes = 0.5F;
    assert_in_range(mean_brightness(&show), calm + 5, full - 5);
    show.view_params.flashes = 0;
    assert_in_range(mean_brightness(&show), calm - 1, calm + 1);
    show_close(&show);
}

static void bob_and_shake_scale_with_their_strengths(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON_WITH(GREY, "grid" : ["@..........."]));
    show_run(&show, (Input){.forward = 1}, 47);
    show_run(&show, (Input){.forward = 1, .fire = true}, 1);
    const Camera still = camera_at(&show, 1);
    show.view_params.bob = show.view_params.shake = 1;
    const Camera full = camera_at(&show, 1);
    show.view_params.bob = show.view_params.shake = 0.5F;
    const Camera half = camera_at(&show, 1);
    assert_true(full.slope > still.slope && full.eye.z < still.eye.z);
    assert_float_equal(half.slope, (still.slope + full.slope) / 2, 1e-6F);
    assert_float_equal(half.eye.z, (still.eye.z + full.eye.z) / 2, 1e-6F);
    show_close(&show);
}

static void a_sloping_ceiling_does_not_press_the_eye_down_where_it_is_high(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON_WITH(GREY, "grid"
                              : ["@//"], "legend"
                              : {
                                  "/" : {
                                      "floor_height" : 0,
                                      "ceiling_slope" : {"towards" : "west", "rise" : 1},
                                      "ceiling_height" : 0.3
                                  }
                              }));
    world_place_player(&show.world, (Vec3){1.1F, 0.5F, 0}, 0, 0);
    assert_true(camera_at(&show, 1).eye.z > 0.4F);
    show_close(&show);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bullet_leaves_a_mark_that_slides_away_with_its_door),
        cmocka_unit_test(each_material_answers_a_hit_in_its_own_way),
        cmocka_unit_test(a_monster_shows_in_the_dark_until_it_is_dead),
        cmocka_unit_test(a_prop_darkens_the_floor_at_its_foot),
        cmocka_unit_test(lightning_lights_the_court_as_much_as_flashes_allows),
        cmocka_unit_test(bob_and_shake_scale_with_their_strengths),
        cmocka_unit_test(a_sloping_ceiling_does_not_press_the_eye_down_where_it_is_high),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
