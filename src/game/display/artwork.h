/* Reads the interface's font and pictures. A picture that cannot be read is an error in `log`, and no more.
 */
#ifndef GLOAMGATE_GAME_DISPLAY_ARTWORK_H
#define GLOAMGATE_GAME_DISPLAY_ARTWORK_H

#include "gloamgate/platform/window.h"
#include "gloamgate/ui/theme.h"
#include "persistence/game_data.h"

/* False, with an error in `diagnostics`, if there is no font. */
bool artwork_load(Theme *theme, const GameData *data, Diagnostics *diagnostics, Diagnostics *log);

void artwork_set_icon(Window *window, const GameData *data, Diagnostics *log);

/* It is read when it is first needed, from `file` unless that is NULL. The theme owns it. */
Picture *artwork_backdrop(Theme *theme, const GameData *data, Art art, const char *file, Diagnostics *log);

#endif
