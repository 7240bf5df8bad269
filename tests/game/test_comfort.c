/* Game speed, captions, the message log and the text size, in the running game. The levels are black, so all
 * that is seen is the interface. */
#include "rig.h"

enum { WIDTH = 320, HEIGHT = 180 };

#define CORRIDOR "\"grid\": [\"#######\", \"#@...E#\", \"#######\"]"

static Game *play(const char *folder, const char *settings, const char *keys)
{
    Text text = {0};
    text_format(&text, "{\"ambient\": \"#000000\", \"fog\": \"#000000\", %s}", keys);
    scratch_write(folder, "settings.json", settings);
    const ScratchPath map = scratch_write(folder, "map.json", text.data);
    text_free(&text);
    return rig_open(folder, (GameOptions){.map = map.text, .width = WIDTH, .height = HEIGHT});
}

static void the_game_speed_sets_how_many_ticks_a_second_has(void **state)
{
    for (int speed = 50; speed <= 150; speed += 100) {
        Game *game = play(*state, speed == 50 ? "{\"game_speed\": 50}" : "{\"game_speed\": 150}", CORRIDOR);
        const int before = game_world(game)->tick;
        rig_frames(game, 20);
        assert_int_equal(game_world(game)->tick - before, speed / 5);
        game_free(game);
    }
}

/* Of the place where captions appear, after a monster to the north or south has seen the player. */
static uint64_t captions_sum(const char *folder, const char *settings, float monster_y)
{
    char keys[256];
    snprintf(keys, sizeof keys,
             "\"grid\": [\"###\", \"#.#\", \"#.#\", \"#.#\", \"#@#\", \"#.#\", \"#.#\", \"#.#\", \"###\"],"
             "\"things\": [{\"type\": \"sexton\", \"x\": 1.5, \"y\": %g, \"angle\": %d}]",
             (double)monster_y, monster_y < 4 ? 90 : 270);
    Game *game = play(folder, settings, keys);
    rig_frames(game, TICKS_PER_SECOND / 3);
    const uint64_t sum = rig_picture_sum(game, (PixelBox){WIDTH - 14, 10, WIDTH - 4, 24});
    game_free(game);
    return sum;
}

static void a_caption_points_to_its_sound_even_with_the_volume_off(void **state)
{
    const char *on = JSON({"captions" : true, "volume" : 0});
    const uint64_t none = captions_sum(*state, "{}", 1.5F), left = captions_sum(*state, on, 1.5F);
    assert_int_equal(captions_sum(*state, "{}", 7.5F), none);
    assert_int_not_equal(left, none);
    assert_int_not_equal(captions_sum(*state, on, 7.5F), left);
}

static uint64_t log_sum(const char *folder, const char *message)
{
    char keys[256];
    snprintf(keys, sizeof keys,
             "\"grid\": [\"#####\", \"#@t.#\", \"#####\"], \"legend\": {\"t\": {\"trigger\": {\"message\": "
             "\"%s\"}}}",
             message);
    Game *game = play(folder, "{}", keys);
    rig_hold(game, SDL_SCANCODE_W, TICKS_PER_SECOND / 2);
    TYPE(game, SDL_SCANCODE_L);
    assert_string_equal(game_screen_name(game), "Messages");
    const int tick = game_world(game)->tick;
    rig_frames(game, 10);
    assert_int_equal(game_world(game)->tick, tick);
    const uint64_t sum = rig_picture_sum(game, (PixelBox){0, 0, WIDTH, HEIGHT});
    TYPE(game, SDL_SCANCODE_L);
    assert_string_equal(game_screen_name(game), "");
    game_free(game);
    return sum;
}

static void the_log_shows_a_long_message_to_its_end(void **state)
{
#define LONG "The keepers hid the brass key somewhere in the flooded crypt, beyond the cloister, to the %s "
    assert_int_equal(log_sum(*state, LONG "left"), log_sum(*state, LONG "left"));
    assert_int_not_equal(log_sum(*state, LONG "left"), log_sum(*state, LONG "right"));
}

static void assert_edges_are_clear(Game *game, const char *screen)
{
    rig_frames(game, 10);
    assert_string_equal(game_screen_name(game), screen);
    const Image *picture = game_picture(game);
    for (int y = 0; y < HEIGHT; y++) {
        /* The weapon in hand reaches the foot. */
        for (int x = 0; x < WIDTH; x += y == 0 ? 1 : WIDTH - 1) {
            assert_in_range(color_red(image_row(picture, y)[x]), 0, 70);
        }
    }
}

static void every_screen_fits_at_the_largest_text(void **state)
{
    Game *game = play(*state, JSON({"text_scale" : 150, "hud_scale" : 150}), CORRIDOR);
    TYPE(game, TAB);
    assert_edges_are_clear(game, "");
    TYPE(game, TAB, ESCAPE, DOWN, ENTER);
    assert_edges_are_clear(game, "Save game");
    TYPE(game, ESCAPE, DOWN, ENTER);
    assert_edges_are_clear(game, "Load game");
    TYPE(game, ESCAPE, DOWN, ENTER);
    assert_edges_are_clear(game, "Options");
    TYPE(game, ESCAPE, ESCAPE, SDL_SCANCODE_L);
    assert_edges_are_clear(game, "Messages");
    TYPE(game, ESCAPE);
    rig_key(SDL_SCANCODE_W, true);
    rig_await(game, "Level complete");
    assert_edges_are_clear(game, "Level complete");
    game_free(game);
}

static void the_text_size_slider_stays_under_the_pointer_while_it_is_dragged(void **state)
{
    enum { TRACK_LEFT = 193, TRACK_RIGHT = 246, ROW = 51 };
    Game *game = play(*state, "{}", CORRIDOR);
    TYPE(game, ESCAPE, DOWN, DOWN, DOWN, ENTER, TAB);
    rig_mouse_button(SDL_BUTTON_LEFT, true, TRACK_RIGHT, ROW);
    rig_frames(game, 1);
    assert_int_equal(game_settings(game)->text_scale, 150);
    rig_mouse_move(TRACK_LEFT + (TRACK_RIGHT - TRACK_LEFT) * 4 / 7, ROW);
    rig_frames(game, 1);
    assert_int_equal(game_settings(game)->text_scale, 120);
    game_free(game);
}

static void the_last_weapon_key_goes_back_once_for_each_press(void **state)
{
    Game *game = play(*state, "{}", CORRIDOR);
    const Inventory *inventory = &game_world(game)->player.inventory;
    TYPE(game, SDL_SCANCODE_1);
    assert_int_equal(inventory->weapon_slot, 1);
    rig_hold(game, SDL_SCANCODE_X, 2);
    assert_int_equal(inventory->weapon_slot, 2);
    TYPE(game, SDL_SCANCODE_X);
    assert_int_equal(inventory->weapon_slot, 1);
    game_free(game);
}

static void a_power_up_has_a_timer_until_it_ends(void **state)
{
    const PixelBox place = {5, 146, 58, 158};
    Game *game = play(*state, "{}", CORRIDOR);
    const uint64_t without = rig_picture_sum(game, place);
    uint64_t before = without;
    for (int power = 0; power < POWER_COUNT; power++) {
        ((World *)game_world(game))->player.power_ticks[power] = 3;
        rig_frames(game, 1);
        assert_int_not_equal(rig_picture_sum(game, place), without);
        assert_int_not_equal(rig_picture_sum(game, place), before);
        before = rig_picture_sum(game, place);
        rig_frames(game, 3);
        assert_int_equal(rig_picture_sum(game, place), without);
    }
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(the_last_weapon_key_goes_back_once_for_each_press),
        SCRATCH_TEST(a_power_up_has_a_timer_until_it_ends),
        SCRATCH_TEST(the_game_speed_sets_how_many_ticks_a_second_has),
        SCRATCH_TEST(a_caption_points_to_its_sound_even_with_the_volume_off),
        SCRATCH_TEST(the_log_shows_a_long_message_to_its_end),
        SCRATCH_TEST(every_screen_fits_at_the_largest_text),
        SCRATCH_TEST(the_text_size_slider_stays_under_the_pointer_while_it_is_dragged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
