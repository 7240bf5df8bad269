/* Where this computer keeps fonts for the letters that the game's own font lacks. */
#ifndef GLOAMGATE_PLATFORM_FILE_FONTS_H
#define GLOAMGATE_PLATFORM_FILE_FONTS_H

#include "gloamgate/base/memory.h"

/* The paths of the fonts that are there, best first, and then NULL. A font in fonts/ under `game_folder` is
 * taken before the system's copy. The arena owns the list. */
const char *const *file_find_fonts(const char *game_folder, Arena *arena);

#endif
