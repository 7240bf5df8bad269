/* Writes any file that the game can open as tidy format 1. */
#ifndef GLOAMGATE_FORMATS_CONVERT_H
#define GLOAMGATE_FORMATS_CONVERT_H

#include "gloamgate/map/map.h"

/* The real paths of the folder that the file is in and of the one that the output is for, so that the paths
 * in it can be rewritten. With both NULL they stay as they are. */
typedef struct Relocation {
    const char *from, *to;
} Relocation;

/* Adds the JSON to `output`: one level, a list of them, or a campaign, as the file had. Comments are kept.
 * If the file has errors it adds nothing and returns false. */
bool convert_file(const char *path, Relocation relocation, const Catalogue *builtin, const Files *files,
                  Text *output, Diagnostics *diagnostics);

#endif
