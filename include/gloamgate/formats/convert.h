/* Writes any file that the game can open as tidy format 1. */
#ifndef GLOAMGATE_FORMATS_CONVERT_H
#define GLOAMGATE_FORMATS_CONVERT_H

#include "gloamgate/formats/level.h"

/* The real paths of the folder that the file is in and of the one that the output is for, so that the paths
 * in it can be rewritten. With both NULL they stay as they are. */
typedef struct Relocation {
    const char *from, *to;
} Relocation;

/* Adds the JSON to `output`: one level, a list of them, or a campaign, as the file had. Comments are kept.
 * If the file has errors it adds nothing and returns false. */
bool convert_file(const char *path, Relocation relocation, const Catalogue *builtin, const Files *files,
                  Text *output, Diagnostics *diagnostics);

/* Whether the level is in another format than 1. */
bool convert_is_needed(const LevelOrigin *origin);

/* Adds one level, with its campaign's catalogue laid under its own, and with paths that work from the folder
 * `to`. That and the origin's paths are absolute. */
bool convert_level(const LevelOrigin *origin, const char *to, Text *output, Diagnostics *diagnostics);

#endif
