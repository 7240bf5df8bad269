/* The window, the keyboard, the mouse, gamepads and the sound device, as they come and go. */
#include "rig.h"

static int bullets(const Game *game)
{
    return game_world(game)->player.inventory.ammo[AMMO_BULLETS];
}

static void after_alt_tab_no_key_is_down_and_the_view_has_not_jumped(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_key(SDL_SCANCODE_RIGHT, true);
    rig_frames(game, 5);
    rig_window_event(SDL_WINDOWEVENT_FOCUS_LOST);
    rig_frames(game, 1);
    assert_string_equal(game_screen_name(game), "Paused");
    const float angle = rig_player(game)->angle;
    const int tick = game_world(game)->tick;
    rig_mouse_move(900, 0);
    assert_true(game_frame(game, 100, &(Diagnostics){0}));
    assert_int_equal(game_world(game)->tick, tick);
    TYPE(game, ESCAPE);
    rig_frames(game, 10);
    assert_int_equal(game_world(game)->tick, tick + 10);
    assert_float_equal(rig_player(game)->angle, angle, 0);
    game_free(game);
}

static void walking_goes_by_where_a_key_lies_and_not_by_its_letter(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN,
                                       .state = SDL_PRESSED,
                                       .keysym = {.scancode = SDL_SCANCODE_W, .sym = SDLK_z}}});
    rig_frames(game, 20);
    assert_true(rig_player(game)->position.x > 6);
    game_free(game);
}

static void the_wheel_and_side_buttons_can_be_bound(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE, DOWN, DOWN, DOWN, ENTER, SDL_SCANCODE_Q, ENTER);
    rig_mouse_button(SDL_BUTTON_X2, true, 0, 0);
    rig_mouse_button(SDL_BUTTON_X2, false, 0, 0);
    TYPE(game, DOWN, DOWN, DOWN, DOWN, DOWN, RIGHT, ENTER);
    rig_wheel(1);
    TYPE(game, ESCAPE, ESCAPE);
    rig_mouse_button(SDL_BUTTON_X2, true, 0, 0);
    rig_wheel(1);
    rig_frames(game, 10);
    assert_true(rig_player(game)->position.x > 5.6F && rig_player(game)->position.z > 0.1F);
    game_free(game);
}

static uint64_t picture_sum(const Game *game)
{
    const Image *picture = game_picture(game);
    uint64_t sum = 0;
    for (int x = 0; x < picture->width; x++) {
        sum = sum * 31 + (image_row(picture, picture->height / 2)[x] & 0xFFFFFFU);
    }
    return sum;
}

static void a_frame_with_no_tick_shows_the_mouse_and_keeps_the_click(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_frames(game, TICKS_PER_SECOND);
    const int tick = game_world(game)->tick, loaded = bullets(game);
    const uint64_t before = picture_sum(game);
    rig_mouse_move(200, 0);
    rig_mouse_button(SDL_BUTTON_LEFT, true, 0, 0);
    rig_mouse_button(SDL_BUTTON_LEFT, false, 0, 0);
    assert_true(game_frame(game, 0, &(Diagnostics){0}));
    assert_int_equal(game_world(game)->tick, tick);
    assert_int_not_equal(picture_sum(game), before);
    rig_frames(game, TICKS_PER_SECOND);
    assert_float_equal(rig_player(game)->angle, 20, 1e-3F);
    assert_int_equal(bullets(game), loaded - 1);
    game_free(game);
}

static uint64_t middle_sum(const Game *game)
{
    enum { RADIUS = 60 };
    const Image *picture = game_picture(game);
    uint64_t sum = 0;
    for (int y = picture->height / 2 - RADIUS; y < picture->height / 2 + RADIUS; y++) {
        for (int x = picture->width / 2 - RADIUS; x < picture->width / 2 + RADIUS; x++) {
            sum = sum * 31 + (image_row(picture, y)[x] & 0xFFFFFFU);
        }
    }
    return sum;
}

/* The level is black, so only the automap can change the picture. */
static void the_automap_moves_between_ticks(void **state)
{
    scratch_write(*state, "settings.json", "{\"render_scale\": 100}");
    const ScratchPath map =
        scratch_write(*state, "map.json",
                      "{\"grid\": [\"########\", \"#@.....#\", \"########\"], \"ambient\": \"#000000\", "
                      "\"fog\": \"#000000\"}");
    Game *game = rig_open(*state, (GameOptions){.map = map.text, .width = 320, .height = 200});
    TYPE(game, TAB);
    for (int walking = 0; walking <= 1; walking++) {
        rig_key(SDL_SCANCODE_W, walking);
        rig_frames(game, TICKS_PER_SECOND / 3);
        const int tick = game_world(game)->tick;
        const uint64_t before = middle_sum(game);
        assert_true(game_frame(game, 0.45 / TICKS_PER_SECOND, &(Diagnostics){0}));
        assert_int_equal(game_world(game)->tick, tick);
        assert_int_equal(middle_sum(game) != before, walking);
    }
    game_free(game);
}

static void the_click_that_closes_a_menu_does_not_fire(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    rig_frames(game, TICKS_PER_SECOND);
    const int loaded = bullets(game);
    TYPE(game, ESCAPE, DOWN);
    rig_mouse_button(SDL_BUTTON_LEFT, true, 20, 24);
    rig_frames(game, TICKS_PER_SECOND);
    assert_string_equal(game_screen_name(game), "");
    assert_int_equal(bullets(game), loaded);
    game_free(game);
}

static void a_paused_game_draws_nothing_until_something_happens(void **state)
{
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, ESCAPE);
    rig_frames(game, TICKS_PER_SECOND);
    game_picture(game)->pixels[0] = 0x12345678U;
    rig_frames(game, TICKS_PER_SECOND);
    assert_int_equal(game_picture(game)->pixels[0], 0x12345678U);
    rig_window_event(SDL_WINDOWEVENT_EXPOSED);
    rig_frames(game, 1);
    assert_int_not_equal(game_picture(game)->pixels[0], 0x12345678U);
    game_free(game);
}

static void play_goes_on_in_a_window_of_any_size(void **state)
{
    static const SDL_Point sizes[] = {{1, 1}, {1, 700}, {3000, 1}, {3, 2}, {333, 777}, {7680, 4320}};
    scratch_write(*state, "settings.json", "{\"render_scale\": 15}");
    Game *game = rig_play(*state, rig_hall);
    TYPE(game, SDL_SCANCODE_F3, SDL_SCANCODE_F2);
    for (int i = 0; i < COUNT_OF(sizes); i++) {
        SDL_SetWindowSize(rig_window(), sizes[i].x, sizes[i].y);
        const int tick = game_world(game)->tick;
        rig_frames(game, 1);
        assert_int_equal(game_world(game)->tick, tick + 1);
        assert_int_equal(game_picture(game)->height, max_int(1, (sizes[i].y * 15 + 50) / 100));
        if (sizes[i].x < 4000) {
            TYPE(game, TAB, TAB, ESCAPE, DOWN, ENTER, ESCAPE, ESCAPE);
        }
    }
    game_free(game);
}

static void play_goes_on_when_the_renderer_or_the_sound_device_is_lost(void **state)
{
    static const Uint32 losses[] = {SDL_RENDER_DEVICE_RESET, SDL_AUDIODEVICEREMOVED, SDL_AUDIODEVICEADDED};
    Game *game = rig_play(*state, rig_hall);
    rig_key(SDL_SCANCODE_LCTRL, true);
    for (int i = 0; i < COUNT_OF(losses); i++) {
        const int loaded = bullets(game);
        SDL_setenv("SDL_AUDIODRIVER", losses[i] == SDL_AUDIODEVICEREMOVED ? "none" : "dummy", 1);
        SDL_PushEvent(&(SDL_Event){.adevice = {.type = losses[i], .which = 2}});
        assert_true(rig_frames(game, TICKS_PER_SECOND));
        assert_true(bullets(game) < loaded);
        assert_non_null(SDL_GetRenderer(rig_window()));
    }
    game_free(game);
}

static void pad_tap(Game *game, SDL_Joystick *pad, SDL_GameControllerButton button)
{
    for (int down = 1; down >= 0; down--) {
        assert_int_equal(SDL_JoystickSetVirtualButton(pad, button, (Uint8)down), 0);
        rig_frames(game, 2);
    }
}

static void pad_push(Game *game, SDL_Joystick *pad, SDL_GameControllerAxis axis, Sint16 value, int frames)
{
    SDL_JoystickSetVirtualAxis(pad, axis, value);
    rig_frames(game, frames);
    SDL_JoystickSetVirtualAxis(pad, axis,
                               axis >= SDL_CONTROLLER_AXIS_TRIGGERLEFT ? SDL_JOYSTICK_AXIS_MIN : 0);
    rig_frames(game, 2);
}

static void a_gamepad_plugged_in_late_works_the_menus_and_the_play(void **state)
{
    Game *game = rig_title(*state);
    const int device = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                                 SDL_CONTROLLER_BUTTON_MAX, 0);
    SDL_Joystick *pad = SDL_JoystickOpen(device);
    assert_non_null(pad);
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_JOYSTICK_AXIS_MIN);
    pad_push(game, pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MIN, 2);
    pad_tap(game, pad, SDL_CONTROLLER_BUTTON_A);
    pad_tap(game, pad, SDL_CONTROLLER_BUTTON_DPAD_UP);
    pad_tap(game, pad, SDL_CONTROLLER_BUTTON_A);
    assert_int_equal(game_world(game)->difficulty, DIFFICULTY_EASY);
    assert_string_equal(game_screen_name(game), "");

    pad_push(game, pad, SDL_CONTROLLER_AXIS_LEFTY, -4000, 30);
    assert_float_equal(rig_player(game)->position.x, 1.5F, 0);
    pad_push(game, pad, SDL_CONTROLLER_AXIS_LEFTY, SDL_JOYSTICK_AXIS_MIN, 30);
    assert_true(rig_player(game)->position.x > 2.5F);
    pad_push(game, pad, SDL_CONTROLLER_AXIS_RIGHTX, SDL_JOYSTICK_AXIS_MAX, 15);
    assert_in_range(rig_player(game)->angle, 40, 70);
    const int loaded = bullets(game);
    pad_push(game, pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT, SDL_JOYSTICK_AXIS_MAX, 5);
    assert_int_equal(bullets(game), loaded - 1);

    /* Pulled out with the stick pushed over. */
    SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_RIGHTX, SDL_JOYSTICK_AXIS_MAX);
    rig_frames(game, 2);
    SDL_JoystickClose(pad);
    SDL_JoystickDetachVirtual(device);
    rig_await(game, "Paused");
    const float angle = rig_player(game)->angle;
    TYPE(game, ENTER);
    rig_frames(game, 10);
    assert_float_equal(rig_player(game)->angle, angle, 0);
    game_free(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCRATCH_TEST(after_alt_tab_no_key_is_down_and_the_view_has_not_jumped),
        SCRATCH_TEST(walking_goes_by_where_a_key_lies_and_not_by_its_letter),
        SCRATCH_TEST(the_wheel_and_side_buttons_can_be_bound),
        SCRATCH_TEST(a_frame_with_no_tick_shows_the_mouse_and_keeps_the_click),
        SCRATCH_TEST(the_automap_moves_between_ticks),
        SCRATCH_TEST(the_click_that_closes_a_menu_does_not_fire),
        SCRATCH_TEST(a_paused_game_draws_nothing_until_something_happens),
        SCRATCH_TEST(play_goes_on_in_a_window_of_any_size),
        SCRATCH_TEST(play_goes_on_when_the_renderer_or_the_sound_device_is_lost),
        SCRATCH_TEST(a_gamepad_plugged_in_late_works_the_menus_and_the_play),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
