#include "game_window.h"

#include "gloamgate/platform/file.h"

/* A window that was dragged down to nothing would be hard to find next time. */
enum { NARROWEST_REMEMBERED = 320, LOWEST_REMEMBERED = 200 };

bool game_window_open(GameWindow *window, const Settings *settings, const GameOptions *options,
                      Diagnostics *diagnostics)
{
    const bool sized = options->width > 0;
    const WindowSetup setup = {.width = sized ? options->width : settings->window_width,
                               .height = sized ? options->height : settings->window_height,
                               .exact = sized,
                               .fullscreen = settings->fullscreen && !options->windowed && !sized,
                               .vsync = settings->vsync};
    *window = (GameWindow){.handle = window_open(&setup, diagnostics),
                           .size_was_given = sized,
                           .launching = true,
                           .map_stamp = options->map ? file_stamp(options->map) : 0,
                           .campaign_stamp = options->campaign ? file_stamp(options->campaign) : 0};
    if (window->handle) {
        window->state = window_state(window->handle);
    }
    return window->handle;
}

bool game_window_is_argument(const GameWindow *window, const char *path)
{
    const uint64_t stamp = file_stamp(path);
    return window->launching && (stamp == 0 || stamp == window->map_stamp || stamp == window->campaign_stamp);
}

bool game_window_refresh(GameWindow *window, Settings *settings)
{
    const WindowState *state = &window->state;
    window->state = window_state(window->handle);
    window->away &= !state->focused;
    if (state->fullscreen || window->size_was_given || state->point_width < NARROWEST_REMEMBERED ||
        state->point_height < LOWEST_REMEMBERED) {
        return false;
    }
    const bool changed =
        settings->window_width != state->point_width || settings->window_height != state->point_height;
    settings->window_width = state->point_width;
    settings->window_height = state->point_height;
    return changed;
}
