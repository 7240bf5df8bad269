#include "gloamgate/platform/window.h"
#include "support/fixture.h"

#include <SDL.h>

static Window *open_unseen(WindowSetup setup)
{
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    Window *window = window_open(&setup, &(Diagnostics){0});
    assert_non_null(window);
    return window;
}

static void a_saved_size_is_made_to_fit_todays_screen(void **state)
{
    (void)state;
    Window *window = open_unseen((WindowSetup){.width = 8000, .height = 4000});
    SDL_Rect screen;
    assert_int_equal(SDL_GetDisplayBounds(0, &screen), 0);
    const WindowState fitted = window_state(window);
    assert_in_range(fitted.width, screen.w / 2, screen.w);
    assert_int_equal(fitted.height, fitted.width / 2);
    window_close(window);
}

static void alt_enter_and_alt_tab_are_not_presses(void **state)
{
    (void)state;
    Window *window = open_unseen((WindowSetup){.width = 8, .height = 8});
    WindowEvent event;
    while (window_poll(window, &event)) {
    }
    SDL_Event key = {
        .key = {.type = SDL_KEYDOWN, .state = SDL_PRESSED, .keysym = {SDL_SCANCODE_TAB, .mod = KMOD_LALT}}};
    SDL_PushEvent(&key);
    key.key.keysym.scancode = SDL_SCANCODE_RETURN;
    SDL_PushEvent(&key);
    assert_true(window_poll(window, &event));
    assert_int_equal(event.type, WINDOW_FULLSCREEN_KEY);
    assert_false(window_poll(window, &event));
    window_close(window);
}

static void only_the_sound_device_in_use_can_be_lost(void **state)
{
    (void)state;
    Window *window = open_unseen((WindowSetup){.width = 8, .height = 8});
    WindowEvent event;
    while (window_poll(window, &event)) {
    }
    SDL_PushEvent(&(SDL_Event){.adevice = {.type = SDL_AUDIODEVICEREMOVED, .which = 0}});
    SDL_PushEvent(&(SDL_Event){.adevice = {.type = SDL_AUDIODEVICEREMOVED, .which = 3, .iscapture = 1}});
    assert_false(window_poll(window, &event));
    SDL_PushEvent(&(SDL_Event){.adevice = {.type = SDL_AUDIODEVICEREMOVED, .which = 2}});
    assert_true(window_poll(window, &event));
    assert_int_equal(event.type, WINDOW_SOUND_DEVICE_LOST);
    window_close(window);
}

static void a_layer_stays_sharp_over_a_stretched_picture(void **state)
{
    (void)state;
    Window *window = open_unseen((WindowSetup){.width = 64, .height = 64});
    Image picture = image_make(1, 1), layer = image_make(64, 64);
    picture.pixels[0] = 0x000000C8U;
    image_row(&layer, 9)[9] = 0x80800000U;
    WindowFrame frame = {.picture = &picture, .layer = &layer};
    image_tiles_mark(&frame.tiles, &layer, (PixelBox){9, 9, 10, 10});
    assert_true(window_draw(window, &frame, &(Diagnostics){0}));
    SDL_Window *handle = NULL;
    for (Uint32 id = 1; !handle; id++) {
        handle = SDL_GetWindowFromID(id);
    }
    Color shown[2];
    assert_int_equal(SDL_RenderReadPixels(SDL_GetRenderer(handle), &(SDL_Rect){8, 9, 2, 1},
                                          SDL_PIXELFORMAT_ARGB8888, shown, sizeof shown),
                     0);
    assert_int_equal(shown[0] & 0xFFFFFFU, 0xC8);
    assert_in_range(color_red(shown[1]), 125, 129);
    assert_in_range(color_blue(shown[1]), 98, 101);
    image_free(&picture);
    image_free(&layer);
    window_close(window);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_saved_size_is_made_to_fit_todays_screen),
        cmocka_unit_test(alt_enter_and_alt_tab_are_not_presses),
        cmocka_unit_test(only_the_sound_device_in_use_can_be_lost),
        cmocka_unit_test(a_layer_stays_sharp_over_a_stretched_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
