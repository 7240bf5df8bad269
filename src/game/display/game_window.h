/* The window, and what the game knows of it. */
#ifndef GLOAMGATE_GAME_DISPLAY_GAME_WINDOW_H
#define GLOAMGATE_GAME_DISPLAY_GAME_WINDOW_H

#include "gloamgate/game/game.h"
#include "gloamgate/platform/window.h"

typedef struct GameWindow {
    Window *handle;
    WindowState state;
    bool size_was_given; /* on the command line, so it is not remembered */
    bool away;           /* it has lost the focus */
} GameWindow;

/* End with window_close. */
bool game_window_open(GameWindow *window, const Settings *settings, const GameOptions *options,
                      Diagnostics *diagnostics);

/* Reads its state again, and notes its size in the settings. True if that changed them. */
bool game_window_refresh(GameWindow *window, Settings *settings);

static inline bool game_window_is_attended(const GameWindow *window)
{
    return window->state.visible && !window->away;
}

#endif
