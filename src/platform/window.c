#include "window_internal.h"

#include <string.h>

enum { USUAL_REFRESH_RATE = 60 };

#define SHARE_OF_SCREEN 0.9F /* leaves room for a title bar and a border */

/* With no display SDL falls back on drivers that show nothing, and the game would run unseen. */
static bool start_video(Diagnostics *diagnostics)
{
    SDL_SetHint("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2");
    SDL_SetHint("SDL_QUIT_ON_LAST_WINDOW_CLOSE", "0");
    SDL_SetHint("SDL_APP_NAME", "Gloamgate");
    SDL_SetHint(SDL_HINT_VIDEO_MINIMIZE_ON_FOCUS_LOSS, "0");
    const bool started = SDL_InitSubSystem(SDL_INIT_VIDEO) == 0;
    const char *driver = started ? SDL_GetCurrentVideoDriver() : "";
    const bool unseen =
        (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0 || strcmp(driver, "evdev") == 0) &&
        !SDL_GetHint("SDL_VIDEODRIVER");
    if (started && !unseen) {
        return true;
    }
    diagnostics_error(diagnostics, (FileLocation){0},
                      "there is no display to open a window on (%s); the commands in --help need none",
                      started ? "neither X11 nor Wayland answers" : SDL_GetError());
    SDL_Quit();
    return false;
}

/* The game was started from there, so that is where the player is looking. */
static int display_under_pointer(void)
{
    SDL_Point pointer;
    SDL_GetGlobalMouseState(&pointer.x, &pointer.y);
    for (int display = 0; display < SDL_GetNumVideoDisplays(); display++) {
        SDL_Rect bounds;
        if (SDL_GetDisplayBounds(display, &bounds) == 0 && SDL_PointInRect(&pointer, &bounds)) {
            return display;
        }
    }
    return 0;
}

static SDL_Point size_to_open(const WindowSetup *setup, int display)
{
    SDL_Rect screen;
    if (setup->exact || SDL_GetDisplayUsableBounds(display, &screen) != 0 ||
        (setup->width <= screen.w && setup->height <= screen.h)) {
        return (SDL_Point){setup->width, setup->height};
    }
    const float shrink = SHARE_OF_SCREEN * min_float((float)screen.w / (float)setup->width,
                                                     (float)screen.h / (float)setup->height);
    return (SDL_Point){max_int(1, (int)((float)setup->width * shrink)),
                       max_int(1, (int)((float)setup->height * shrink))};
}

Window *window_open(const WindowSetup *setup, Diagnostics *diagnostics)
{
    if (!start_video(diagnostics)) {
        return NULL;
    }
    Window *window = memory_make(1, sizeof *window);
    const int display = display_under_pointer();
    const int centred = (int)SDL_WINDOWPOS_CENTERED_DISPLAY((unsigned)display);
    const SDL_Point size = size_to_open(setup, display);
    const Uint32 flags = SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN |
                         (setup->fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    window->handle = SDL_CreateWindow("Gloamgate", centred, centred, size.x, size.y, flags);
    window->display.vsync = setup->vsync;
    if (!window->handle || !display_open(&window->display, window->handle)) {
        diagnostics_error(diagnostics, (FileLocation){0}, "cannot open a window of %dx%d: %s", size.x, size.y,
                          SDL_GetError());
        window_close(window);
        return NULL;
    }
    SDL_ShowWindow(window->handle);
    /* Otherwise holding a key can bring up an input method. */
    SDL_StopTextInput();
    /* If this fails there are no gamepads, and nothing else is lost. */
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER);
    return window;
}

void window_close(Window *window)
{
    if (!window) {
        return;
    }
    window_capture_pointer(window, false);
    pads_close(&window->pads);
    display_close(&window->display);

    SDL_free(window->dropped);
    if (window->handle) {
        SDL_DestroyWindow(window->handle);
    }
    free(window);
    SDL_Quit();
}

WindowState window_state(const Window *window)
{
    const Uint32 flags = SDL_GetWindowFlags(window->handle);
    WindowState state = {.visible = !(flags & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)),
                         .focused = flags & SDL_WINDOW_INPUT_FOCUS,
                         .fullscreen = flags & SDL_WINDOW_FULLSCREEN,
                         .refresh_rate = USUAL_REFRESH_RATE};
    SDL_GetWindowSize(window->handle, &state.point_width, &state.point_height);
    if (!window->display.renderer ||
        SDL_GetRendererOutputSize(window->display.renderer, &state.width, &state.height) != 0) {
        state.width = state.point_width;
        state.height = state.point_height;
    }
    /* A window too large for one texture gets a smaller picture, stretched. */
    while (max_int(state.width, state.height) > window->display.size_limit) {
        state.width /= 2;
        state.height /= 2;
    }
    state.width = max_int(state.width, 1);
    state.height = max_int(state.height, 1);
    SDL_DisplayMode mode;
    if (SDL_GetDesktopDisplayMode(SDL_GetWindowDisplayIndex(window->handle), &mode) == 0 &&
        mode.refresh_rate > 0) {
        state.refresh_rate = mode.refresh_rate;
    }
    return state;
}

void window_set_title(Window *window, const char *title)
{
    if (strcmp(SDL_GetWindowTitle(window->handle), title) != 0) {
        SDL_SetWindowTitle(window->handle, title);
    }
}

void window_set_fullscreen(Window *window, bool fullscreen)
{
    if (window_state(window).fullscreen != fullscreen) {
        SDL_SetWindowFullscreen(window->handle, fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    }
}

void window_capture_pointer(Window *window, bool captured)
{
    if (window->captured != captured) {
        window->captured = captured;
        /* This also drops the movement that is waiting, so the view does not jump. */
        SDL_SetRelativeMouseMode(captured ? SDL_TRUE : SDL_FALSE);
    }
}

void window_accept_text(Window *window, bool accepted)
{
    if (window->typing != accepted) {
        window->typing = accepted;
        (accepted ? SDL_StartTextInput : SDL_StopTextInput)();
    }
}

char *clipboard_text(void)
{
    char *held = SDL_GetClipboardText();
    char *text = memory_copy(held ? held : "", held ? SDL_strlen(held) + 1 : 1, 1);
    SDL_free(held);
    return text;
}

void clipboard_set_text(const char *text)
{
    SDL_SetClipboardText(text);
}

void window_set_icon(Window *window, const Image *icon)
{
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormatFrom(icon->pixels, icon->width, icon->height, 32,
                                           icon->stride * (int)sizeof(Color), SDL_PIXELFORMAT_ARGB8888);
    SDL_SetWindowIcon(window->handle, surface);
    SDL_FreeSurface(surface);
}
