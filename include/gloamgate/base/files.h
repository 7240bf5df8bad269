/* How the parts that know no operating system read files. The platform supplies the real thing; a test can
 * supply files from memory. Paths are UTF-8. */
#ifndef GLOAMGATE_BASE_FILES_H
#define GLOAMGATE_BASE_FILES_H

#include "gloamgate/base/diagnostics.h"

#include <stdbool.h>

/* `data` has a NUL after its last byte. Release it with free(). */
typedef struct Bytes {
    char *data;
    size_t size;
} Bytes;

typedef struct NamedBytes {
    const char *name;
    Bytes bytes;
} NamedBytes;

typedef ARRAY(NamedBytes) NamedFiles;

typedef struct FolderList {
    ARRAY(const char *) names; /* without those that start with a dot */
    Arena arena;
} FolderList;

/* A pack is a zip that is read as a folder: "pack.zip/art/wall.png". Its size counts unpacked too. */
enum { PACK_FILE_LIMIT = 10000, PACK_SIZE_LIMIT = 512 << 20 };

#define PACK_ESCAPE_MESSAGE \
    "this path leads out of the pack; \"gloamgate pack\" gathers all that a level needs"

typedef struct Files {
    void *context;
    /* Reads a whole regular file of at most `limit` bytes, or adds an error that says why not. */
    bool (*read)(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics);
    /* The same, but of a longer file it reads the first `limit` bytes. */
    bool (*peek)(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics);
    /* These two are NULL where there are no packs. How much of the path names a pack: all of it, the start of
     * it, or 0 bytes. */
    size_t (*pack_length)(void *context, const char *path);
    /* Adds the paths of all the files in it, in any order. */
    bool (*list_pack)(void *context, const char *path, FolderList *list, Diagnostics *diagnostics);
} Files;

#endif
