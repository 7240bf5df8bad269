/* Rewind, the lantern and waylamps in the running game. */
#include "gloamgate/game/save.h"
#include "rig.h"

static const char pit[] =
    JSON({"grid" : [ "##########", "#@......~#", "##########" ], "legend" : {"~" : {"damage" : 500}}});

static Game *die(const char *folder)
{
    Game *game = rig_play(folder, pit);
    rig_key(SDL_SCANCODE_W, true);
    rig_await(game, "You died");
    rig_key(SDL_SCANCODE_W, false);
    rig_frames(game, TICKS_PER_SECOND);
    return game;
}

static void holding_the_key_runs_the_world_back_through_what_it_was(void **state)
{
    uint64_t hashes[100];
    Game *game = rig_play(*state, rig_hall);
    rig_key(SDL_SCANCODE_W, true);
    rig_key(SDL_SCANCODE_LCTRL, true);
    while (game_world(game)->tick < COUNT_OF(hashes) - 1) {
        rig_frames(game, 1);
        hashes[game_world(game)->tick] = world_hash(game_world(game));
    }
    rig_key(SDL_SCANCODE_R, true);
    rig_mouse_move(500, 0);
    rig_frames(game, 30);
    const int tick = game_world(game)->tick;
    assert_in_range(tick, 50, 70);
    assert_int_equal(world_hash(game_world(game)), hashes[tick]);
    rig_key(SDL_SCANCODE_R, false);
    rig_frames(game, 10);
    assert_true(game_world(game)->tick > tick);
    assert_int_equal(world_hash(game_world(game)), hashes[game_world(game)->tick]);
    game_free(game);
}

static void a_tap_after_a_death_goes_back_to_well_before_it(void **state)
{
    Game *game = die(*state);
    TYPE(game, SDL_SCANCODE_R);
    rig_frames(game, 2 * TICKS_PER_SECOND);
    assert_string_equal(game_screen_name(game), "");
    assert_int_equal(game_world(game)->outcome, OUTCOME_PLAYING);
    assert_true(rig_player(game)->position.x < 7);
    game_free(game);
}

static void chosen_after_a_death_it_runs_until_a_button_is_pressed(void **state)
{
    Game *game = die(*state);
    const int died = game_world(game)->tick;
    rig_frames(game, 10);
    assert_int_equal(game_world(game)->tick, died);
    TYPE(game, UP, ENTER);
    rig_frames(game, 3 * TICKS_PER_SECOND);
    assert_int_equal(game_world(game)->tick, 0);
    TYPE(game, SDL_SCANCODE_SPACE);
    rig_frames(game, 10);
    assert_true(game_world(game)->tick > 0);
    assert_float_equal(rig_player(game)->position.z, 0, 0);
    game_free(game);
}

static void the_option_turns_it_off(void **state)
{
    scratch_write(*state, "settings.json", JSON({"rewind" : false}));
    Game *game = rig_play(*state, rig_hall);
    rig_frames(game, 20);
    const int tick = game_world(game)->tick;
    rig_hold(game, SDL_SCANCODE_R, 10);
    assert_int_equal(game_world(game)->tick, tick + 10);
    game_free(game);
}

static void a_change_of_difficulty_is_not_taken_back(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_frames(game, 10);
    TYPE(game, ESCAPE, DOWN, DOWN, DOWN, DOWN, ENTER, UP, ENTER, ESCAPE);
    rig_frames(game, 10);
    rig_hold(game, SDL_SCANCODE_R, 30);
    assert_int_equal(game_world(game)->tick, 0);
    assert_int_equal(game_world(game)->chosen_difficulty, DIFFICULTY_EASY);
    game_free(game);
}

static Save open_save(const char *folder, const char *name)
{
    Save save;
    assert_true(save_open(&save, scratch_path(folder, name).text, &(Diagnostics){0}));
    return save;
}

static bool quick_save_says_rewound(Game *game, const char *folder)
{
    TYPE(game, SDL_SCANCODE_F5);
    Save save = open_save(folder, "saves/quick.save");
    const bool rewound = save.notes.rewound;
    save_close(&save);
    return rewound;
}

static void saves_remember_that_it_was_used(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    assert_false(quick_save_says_rewound(game, *state));
    rig_hold(game, SDL_SCANCODE_R, 2);
    assert_true(quick_save_says_rewound(game, *state));
    TYPE(game, SDL_SCANCODE_F9);
    assert_true(quick_save_says_rewound(game, *state));
    game_free(game);
}

static void lighting_a_waylamp_writes_an_autosave(void **state)
{
    Game *game = rig_play(
        *state, JSON({"grid" : [ "####", "#@w#", "####" ], "legend" : {"w" : {"thing" : "waylamp"}}}));
    rig_frames(game, 10);
    TYPE(game, SDL_SCANCODE_E);
    Save save = open_save(*state, "saves/auto-custom.save");
    assert_int_equal(save.ticks, game_world(game)->tick);
    assert_int_equal(save.deeds, 1);
    save_close(&save);
    game_free(game);
}

/* Pixels to the right of the crosshair at which only one of the two signs passes. */
enum { RING_RIM = 14, DIAMOND_CORNER = 18 };

static bool is_white_at(const Game *game, int x)
{
    const Image *picture = game_picture(game);
    const Color color = image_row(picture, picture->height / 2)[picture->width / 2 + x];
    return color_red(color) > 180 && color_blue(color) > 180;
}

static void the_crosshair_says_which_end_a_spark_would_open(void **state)
{
    const ScratchPath map = scratch_write(*state, "map.json", JSON({
        "grid" : [ "#######", "S..@..S", "#######" ],
        "ambient" : "#000000",
        "fog" : "#000000",
        "legend" : {"S" : {"wall" : "#000000", "portal_stone" : true}}
    }));
    Game *game = rig_open(*state, (GameOptions){.map = map.text, .width = 560, .height = 360});
    assert_false(is_white_at(game, RING_RIM) || is_white_at(game, DIAMOND_CORNER));
    ((World *)game_world(game))->player.inventory.lantern = true;
    rig_frames(game, 1);
    assert_true(is_white_at(game, RING_RIM) && !is_white_at(game, DIAMOND_CORNER));
    TYPE(game, SDL_SCANCODE_F);
    assert_int_equal(game_world(game)->player.lantern.count, 1);
    rig_mouse_move(1800, 0);
    rig_frames(game, 1);
    assert_true(is_white_at(game, DIAMOND_CORNER) && !is_white_at(game, RING_RIM));
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(holding_the_key_runs_the_world_back_through_what_it_was),
        SCRATCH_TEST(a_tap_after_a_death_goes_back_to_well_before_it),
        SCRATCH_TEST(chosen_after_a_death_it_runs_until_a_button_is_pressed),
        SCRATCH_TEST(the_option_turns_it_off),
        SCRATCH_TEST(a_change_of_difficulty_is_not_taken_back),
        SCRATCH_TEST(saves_remember_that_it_was_used),
        SCRATCH_TEST(lighting_a_waylamp_writes_an_autosave),
        SCRATCH_TEST(the_crosshair_says_which_end_a_spark_would_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
