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
    bool launching;      /* the player has neither pressed anything nor gone to another window yet */
    uint64_t map_stamp, campaign_stamp; /* of the files on the command line */
} GameWindow;

/* End with window_close. */
bool game_window_open(GameWindow *window, const Settings *settings, const GameOptions *options,
                      Diagnostics *diagnostics);

/* Reads its state again, and notes its size in the settings. True if that changed them. */
bool game_window_refresh(GameWindow *window, Settings *settings);

/* Whether a dropped path only repeats the command line: macOS hands a program its own arguments again, as
 * files to open, even those that name no file. */
bool game_window_is_argument(const GameWindow *window, const char *path);

static inline bool game_window_is_attended(const GameWindow *window)
{
    return window->state.visible && !window->away;
}

#endif
