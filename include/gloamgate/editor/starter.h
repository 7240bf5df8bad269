/* The small commented level that a new file starts as. */
#ifndef GLOAMGATE_EDITOR_STARTER_H
#define GLOAMGATE_EDITOR_STARTER_H

#include "gloamgate/base/text.h"

/* Adds its text, which can be saved in any folder. */
bool starter_add(Text *level, const char *game_folder, Diagnostics *diagnostics);

#endif
