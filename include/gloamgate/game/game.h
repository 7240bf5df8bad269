/* The whole game in its window. */
#ifndef GLOAMGATE_GAME_GAME_H
#define GLOAMGATE_GAME_GAME_H

#include "gloamgate/game/settings.h"
#include "gloamgate/world/world.h"

typedef struct Game Game;

/* Zero opens the title screen as the player left it. None of this is kept in the settings. */
typedef struct GameOptions {
    const char *map;      /* a file to play at once */
    int level;            /* index in that file */
    const char *campaign; /* offered at the title screen in place of the game's own */
    const char *user_folder;
    Difficulty difficulty;
    int width, height; /* of the window; 0 for the last size */
    bool windowed;
    bool mapping;
    bool editing; /* `map` is opened in the editor */
} GameOptions;

/* Makes the game, runs it, and reports whatever ended it. False if it failed. */
bool game_launch(const GameOptions *options);

/* NULL, with errors added, if the game cannot start. Free it with game_free, which accepts NULL. */
Game *game_make(const GameOptions *options, Diagnostics *diagnostics);
void game_free(Game *game);

/* Plays until the player quits. False, with an error added, if it had to stop. */
bool game_run(Game *game, Diagnostics *diagnostics);

/* One turn of game_run without the waiting, `seconds` after the last. False once the game is over. */
bool game_frame(Game *game, double seconds, Diagnostics *diagnostics);

/* Gets errors that ended the game to the player however it was started: on standard error, in error.log in
 * the user's folder, and with no terminal in a message box. */
void game_report_failure(const GameOptions *options, const Diagnostics *diagnostics);

/* How things stand. The game owns these, and they last until the next frame. */
const World *game_world(const Game *game);      /* NULL if no level is loaded */
const char *game_screen_name(const Game *game); /* "" in play */
const Settings *game_settings(const Game *game);
const Image *game_picture(const Game *game); /* the last one drawn; at full scale, with the interface */

#endif
