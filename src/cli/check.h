/* The check of a file's levels, for a command that must not go on with a bad one. */
#ifndef GLOAMGATE_CLI_CHECK_H
#define GLOAMGATE_CLI_CHECK_H

#include "content.h"

/* Adds all that `check` would, except for its warnings about this computer's fonts. */
void check_levels(const Content *content, const char *path, Diagnostics *diagnostics);

#endif
