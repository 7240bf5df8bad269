/* Notices when files change. It goes by name, so it follows an editor that saves by renaming, and it waits
 * until the writing has stopped. */
#ifndef GLOAMGATE_GAME_FILE_WATCH_H
#define GLOAMGATE_GAME_FILE_WATCH_H

#include "gloamgate/base/array.h"
#include "gloamgate/base/memory.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct WatchedFile {
    const char *path;
    uint64_t stamp;
} WatchedFile;

/* Zero watches nothing, as it does again after file_watch_free. */
typedef struct FileWatch {
    ARRAY(WatchedFile) files;
    bool changing; /* something had changed at the last poll */
    Arena arena;
} FileWatch;

/* From the file as it is now, which may be missing. The path is copied; one that is there already is skipped.
 */
void file_watch_add(FileWatch *watch, const char *path);
void file_watch_free(FileWatch *watch);

/* True once for each change, at the first poll that finds nothing further changed. */
bool file_watch_poll(FileWatch *watch);

#endif
