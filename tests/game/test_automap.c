/* The automap in the running game. The levels are black, so all that is seen is the interface. */
#include "rig.h"

enum { WIDTH = 280, HEIGHT = 180 }; /* a quarter of the layout */

static Game *open_map(const char *folder, const char *settings, const char *keys, bool mapping)
{
    Text text = {0};
    text_format(&text, "{\"ambient\": \"#000000\", \"fog\": \"#000000\", %s}", keys);
    scratch_write(folder, "settings.json", settings);
    const ScratchPath map = scratch_write(folder, "map.json", text.data);
    text_free(&text);
    Game *game = rig_open(
        folder, (GameOptions){.map = map.text, .width = WIDTH, .height = HEIGHT, .mapping = mapping});
    TYPE(game, TAB);
    return game;
}

static int redness_at(const Game *game, int x, int y)
{
    const Color color = image_row(game_picture(game), y)[x];
    return color_red(color) - color_green(color);
}

/* The player faces south, so the monster is straight ahead in the view and straight down on the map. */
static void damage_flashes_and_points_at_its_cause_on_the_map(void **state)
{
    enum { CRESCENT = 32 };
    for (int flashes = 0; flashes <= 1; flashes++) {
        Game *game = open_map(*state, flashes ? "{}" : "{\"flashes\": false}",
                              "\"grid\": [\"###\", \"#@#\", \"#e#\", \"###\"],"
                              "\"legend\": {\"@\": {\"thing\": {\"type\": \"player\", \"angle\": 90}}}",
                              false);
        const int health = game_world(game)->player.inventory.health, calm = redness_at(game, 2, HEIGHT / 3);
        for (int frame = 0;
             frame < 10 * TICKS_PER_SECOND && game_world(game)->player.inventory.health == health; frame++) {
            rig_frames(game, 1);
        }
        assert_int_equal(redness_at(game, 2, HEIGHT / 3) > calm + 10, flashes);
        assert_true(redness_at(game, WIDTH / 2, HEIGHT / 2 + CRESCENT) > 100);
        assert_true(redness_at(game, WIDTH / 2, HEIGHT / 2 - CRESCENT) < 100);
        game_free(game);
    }
}

/* Of the strip with the legend, and the one with the prompts. */
static uint64_t margins_sum(const char *folder, int cells)
{
    Text keys = {0};
    text_add(&keys, "\"grid\": [");
    for (int y = 0; y < cells; y++) {
        text_add(&keys, y > 0 ? ", \"" : "\"");
        for (int x = 0; x < cells; x++) {
            text_add(&keys, x == cells / 2 && y == cells / 2 ? "@" : ".");
        }
        text_add(&keys, "\"");
    }
    text_add(&keys, "]");
    Game *game = open_map(folder, "{}", keys.data, true);
    text_free(&keys);
    uint64_t sum = 0;
    for (int y = HEIGHT / 3; y < HEIGHT; y++) {
        for (int x = 0; x < (y < HEIGHT * 9 / 10 ? WIDTH / 8 : WIDTH); x++) {
            sum = sum * 31 + (image_row(game_picture(game), y)[x] & 0xFFFFFFU);
        }
    }
    game_free(game);
    return sum;
}

static void a_large_map_keeps_out_of_its_legend_and_prompts(void **state)
{
    assert_int_equal(margins_sum(*state, 51), margins_sum(*state, 3));
}

static bool is_exit_at(const Game *game, int x, int y)
{
    bool found = false;
    for (int i = 0; i < 25; i++) {
        found |= redness_at(game, x + i % 5 - 2, y + i / 5 - 2) < -50;
    }
    return found;
}

/* The player faces east, to an exit four cells away. */
#define CORRIDOR "\"grid\": [\"#######\", \"#@...E#\", \"#######\"]"
enum { MIDDLE_X = WIDTH / 2, MIDDLE_Y = 86, TO_THE_EXIT = 26 };

static void the_map_can_turn_with_the_player(void **state)
{
    Game *game = open_map(*state, "{}", CORRIDOR, true);
    assert_true(is_exit_at(game, MIDDLE_X + TO_THE_EXIT, MIDDLE_Y));
    TYPE(game, SDL_SCANCODE_T);
    assert_true(game_settings(game)->map_turns);
    assert_false(is_exit_at(game, MIDDLE_X + TO_THE_EXIT, MIDDLE_Y));
    assert_true(is_exit_at(game, MIDDLE_X, MIDDLE_Y - TO_THE_EXIT));
    rig_mouse_move(900, 0);
    rig_frames(game, 1);
    assert_true(is_exit_at(game, MIDDLE_X - TO_THE_EXIT, MIDDLE_Y));
    game_free(game);
}

static void the_map_pans_while_the_player_stands_and_then_follows_again(void **state)
{
    Game *game = open_map(*state, "{}", CORRIDOR, true);
    TYPE(game, SDL_SCANCODE_G);
    rig_mouse_move(4 * TO_THE_EXIT, 0);
    rig_frames(game, 1);
    assert_true(is_exit_at(game, MIDDLE_X, MIDDLE_Y));
    rig_hold(game, SDL_SCANCODE_A, TICKS_PER_SECOND); /* as far as the level's edge */
    assert_true(is_exit_at(game, MIDDLE_X + TO_THE_EXIT * 11 / 8, MIDDLE_Y));
    assert_float_equal(rig_player(game)->position.y, 1.5F, 0);
    assert_float_equal(rig_player(game)->angle, 0, 0);
    TYPE(game, SDL_SCANCODE_G);
    assert_true(is_exit_at(game, MIDDLE_X + TO_THE_EXIT, MIDDLE_Y));
    rig_hold(game, SDL_SCANCODE_W, 10);
    assert_true(rig_player(game)->position.x > 1.6F);
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(damage_flashes_and_points_at_its_cause_on_the_map),
        SCRATCH_TEST(the_map_can_turn_with_the_player),
        SCRATCH_TEST(the_map_pans_while_the_player_stands_and_then_follows_again),
        SCRATCH_TEST(a_large_map_keeps_out_of_its_legend_and_prompts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
