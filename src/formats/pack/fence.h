/* Keeps a file that is in a pack from naming any outside it. The platform refuses a path that climbs out with
 * ".."; only the reader knows that an absolute path was written inside. */
#ifndef GLOAMGATE_FORMATS_PACK_FENCE_H
#define GLOAMGATE_FORMATS_PACK_FENCE_H

#include "gloamgate/base/files.h"

typedef struct PackFence {
    Files fenced;
    const Files *files;
    const char *path;
    size_t pack_length;
} PackFence;

/* What to read with on behalf of the file at `path`: `files` itself, which may be NULL, unless that file is
 * in a pack. It lasts as long as the fence and both arguments. */
const Files *pack_fence(PackFence *fence, const Files *files, const char *path);

/* As Files.pack_length, where there may be none. */
size_t pack_path_length(const Files *files, const char *path);

#endif
