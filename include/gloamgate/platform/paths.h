/* Where the game's own files are, and where the player's are kept. */
#ifndef GLOAMGATE_PLATFORM_PATHS_H
#define GLOAMGATE_PLATFORM_PATHS_H

#include "gloamgate/base/diagnostics.h"

/* The folder that holds assets/ and maps/, found from the program's own location and never from the working
 * folder. The caller frees it. NULL, with an error added, if there is none. */
char *paths_game_folder(Diagnostics *diagnostics);

/* The same for a program in `program_folder`: that folder (a portable archive), ../share/gloamgate (an
 * installation), ../Resources (a macOS bundle), or else the nearest folder above it (a checkout). */
char *paths_game_folder_from(const char *program_folder, Diagnostics *diagnostics);

/* The per-user folder for saves, settings, levels, screenshots and the log; it is made if need be. The caller
 * frees it. NULL, with an error added, if the user has no home or it cannot be written. An empty
 * XDG_DATA_HOME counts as unset. */
char *paths_user_folder(Diagnostics *diagnostics);

#endif
