/* The game as the editor's host: it opens it, draws its level, and plays from its camera. */
#ifndef GLOAMGATE_GAME_EDITING_EDITING_H
#define GLOAMGATE_GAME_EDITING_EDITING_H

#include "gloamgate/game/game.h"
#include "preview.h"

/* Zero is no editor. End with editing_close. */
typedef struct Editing {
    Editor *editor;
    LevelPreview *preview;
    bool is_shown; /* otherwise it waits while its level is played */
} Editing;

void editing_close(Editing *editing);

/* That goes from the editor to play and back. There always is one. */
Button editing_button(const Settings *settings);

/* False, with errors added, if it cannot be read. Nothing is shown until editing_show. */
bool editing_open(Game *game, const char *path, int index, Diagnostics *diagnostics);

/* Ends the play, if there is any. With `from_player`, the camera goes to where they were. */
void editing_show(Game *game, bool from_player);

/* Returns what the game is to do now. For EDITOR_PLAYS, the session has been started. */
EditorWish editing_handle(Game *game, const WindowEvent *event, Diagnostics *problems);

/* These two are a frame. The first is true if there is anything to draw. */
bool editing_advance(Game *game, float seconds);
Painter editing_draw(Game *game);

#endif
