/* How the scene answers what happens in the world, in lit pictures with the game's own art. */
#include "gloamgate/world/history.h"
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

/* Of the pixels in which one channel far outweighs another, each given by its shift. */
static int count_tinted(Show *show, int strong, int weak)
{
    Image frame = picture_at(show, 1);
    int count = 0;
    for (int y = 0; y < FRAME_HEIGHT; y++) {
        for (int x = 0; x < FRAME_WIDTH; x++) {
            const Color color = image_row(&frame, y)[x];
            count += (color >> strong & 255) > (color >> weak & 255) + 100;
        }
    }
    image_free(&frame);
    return count;
}

static void a_monster_at_the_eye_does_not_fill_the_picture(void **state)
{
    (void)state;
    Show show;
    open_lit(&show,
             JSON_WITH(GREY, "grid"
                       : ["@.."], "things"
                       : [ {"type" : "shade", "x" : 1.05, "y" : 0.5, "angle" : 180, "asleep" : true} ]));
    show.options.unlit = true;
    const int true_size = count_tinted(&show, 16, 8);
    show.options.unlit = false;
    assert_in_range(count_tinted(&show, 16, 8), 100, true_size / 2);
    show_close(&show);
}

static void a_missile_that_strikes_the_player_does_not_burst_over_the_aim(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON_WITH(GREY, "grid" : ["@.."]));
    for (int away = 0; away <= 1; away++) {
        Image calm = picture_at(&show, 1);
        const Events events = {
            .count = 1,
            .items = {{.type = EVENT_EFFECT,
                       .sprite = catalogue_find(&show.map.catalogue, SECTION_SPRITES, "bolt_burst"),
                       .position = {0.9F + (float)away, 0.5F, 0.5F}}}};
        scene_builder_tick(show.builder, &show.world, &events);
        assert_int_equal(changed_since(&show, calm) > 0, away);
    }
    show_close(&show);
}

static void a_door_is_not_lit_by_the_lamp_behind_it_as_it_opens(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON({
        "grid" : [ "######", "#@D..#", "######" ],
        "ambient" : "#404040",
        "legend" : {"D" : {"door" : "#808080"}},
        "things" : [ {"type" : "light", "x" : 3.5, "y" : 1.5, "color" : "#ffffff", "radius" : 8} ]
    }));
    Image shut = picture_at(&show, 1);
    show_run(&show, (Input){.use = true}, 1);
    while (grid_cell(&show.world.grid, (CellPos){2, 1})->slide < 0.25F) {
        show_run(&show, (Input){0}, 1);
    }
    Image ajar = picture_at(&show, 1);
    assert_true(picture_differences(&shut, &ajar) > 1000);
    assert_int_equal(image_row(&ajar, FRAME_HEIGHT / 2)[FRAME_WIDTH / 2],
                     image_row(&shut, FRAME_HEIGHT / 2)[FRAME_WIDTH / 2]);
    image_free(&ajar);
    image_free(&shut);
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

#define STONES                                                         \
    JSON_WITH(GREY, "grid"                                             \
              : [ "#S###", "#...#", "#@..S", "#...#", "#####" ], "sky" \
              : "sky_dusk", "legend"                                   \
              : {"S" : {"wall" : "#808080", "portal_stone" : true}, "." : {"ceiling" : "sky"}})

static void spark_towards(Show *show, float angle, History *history)
{
    for (int tick = 0; tick < TICKS_PER_SECOND; tick++) {
        const float turn = angle_between(world_player_thing(&show->world)->angle, angle);
        show_run(show, (Input){.turn = turn, .portal = tick == 1}, 1);
        history_record(history, &show->world);
    }
}

static void the_lantern_and_its_two_ends_are_shown(void **state)
{
    (void)state;
    enum { BLUE = 0, RED = 16 };
    Show show;
    show_open(&show, STONES);
    show.view_params.weapon = true;
    Image empty_handed = picture_at(&show, 1);
    show.world.player.inventory.lantern = true;
    assert_true(changed_since(&show, empty_handed) > 1000);
    show.view_params = (ViewParams){.fov_degrees = 30};
    History *history = history_make(&show.world);
    spark_towards(&show, 0, history);
    assert_true(count_tinted(&show, RED, BLUE) > 2000);
    assert_int_equal(count_tinted(&show, BLUE, RED), 0);
    spark_towards(&show, 270, history);
    assert_true(count_tinted(&show, BLUE, RED) > 2000);
    history_free(history);
    show_close(&show);
}

static void a_waylamp_lights_its_room_only_once_it_is_used(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, JSON({
        "grid" : [ "....", "@...", "...." ],
        "ambient" : "#202020",
        "things" : [ {"type" : "waylamp", "x" : 1.4, "y" : 1.8} ]
    }));
    const int dark = mean_brightness(&show);
    show_run(&show, (Input){.use = true}, 1);
    show_run(&show, (Input){0}, TICKS_PER_SECOND);
    assert_true(dark < 25 && mean_brightness(&show) > 3 * dark);
    show_close(&show);
}

static void taking_ticks_back_restores_the_picture(void **state)
{
    (void)state;
    Show show;
    open_lit(&show, STONES);
    show.world.player.inventory.lantern = true;
    show_run(&show, (Input){0}, TICKS_PER_SECOND);
    Image start = picture_at(&show, 1);
    History *history = history_make(&show.world);
    spark_towards(&show, 0, history);
    spark_towards(&show, 270, history);
    bool crossed = false;
    /* Through the portal, and round to shoot beside the end that the first picture looks at. */
    for (int tick = 0; tick < 2 * TICKS_PER_SECOND; tick++) {
        const bool walks = tick < TICKS_PER_SECOND;
        show_run(&show, (Input){.forward = walks, .turn = tick == TICKS_PER_SECOND ? 140 : 0, .fire = !walks},
                 1);
        history_record(history, &show.world);
        crossed |= world_player_thing(&show.world)->through_portal;
    }
    assert_true(crossed);
    while (history_undo(history, &show.world)) {
        scene_builder_undo(show.builder, &show.world);
    }
    assert_int_equal(changed_since(&show, start), 0);
    history_free(history);
    show_close(&show);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bullet_leaves_a_mark_that_slides_away_with_its_door),
        cmocka_unit_test(each_material_answers_a_hit_in_its_own_way),
        cmocka_unit_test(a_monster_shows_in_the_dark_until_it_is_dead),
        cmocka_unit_test(a_monster_at_the_eye_does_not_fill_the_picture),
        cmocka_unit_test(a_missile_that_strikes_the_player_does_not_burst_over_the_aim),
        cmocka_unit_test(a_door_is_not_lit_by_the_lamp_behind_it_as_it_opens),
        cmocka_unit_test(a_prop_darkens_the_floor_at_its_foot),
        cmocka_unit_test(lightning_lights_the_court_as_much_as_flashes_allows),
        cmocka_unit_test(bob_and_shake_scale_with_their_strengths),
        cmocka_unit_test(a_sloping_ceiling_does_not_press_the_eye_down_where_it_is_high),
        cmocka_unit_test(the_lantern_and_its_two_ends_are_shown),
        cmocka_unit_test(a_waylamp_lights_its_room_only_once_it_is_used),
        cmocka_unit_test(taking_ticks_back_restores_the_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
