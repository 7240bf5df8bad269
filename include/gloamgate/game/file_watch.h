/* Notices when files change. It goes by name, so it follows an editor that saves by renaming, and it waits
 * until the writing has stopped. */
#ifndef GLOAMGATE_GAME_FILE_WATCH_H
#define GLOAMGATE_GAME_FILE_WATCH_H

#include "gloamgate/base/array.h"
#include "gloamgate/base/memory.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct Watched {
    const char *path;
    uint64_t stamp;
} Watched;

/* Zero watches nothing, as it does again after watch_free. */
typedef struct Watch {
    ARRAY(Watched) files;
    bool stirred; /* something had changed at the last poll */
    Arena arena;
} Watch;

/* From the file as it is now, which may be missing. The path is copied; one that is there already is skipped.
 */
void watch_add(Watch *watch, const char *path);
void watch_free(Watch *watch);

/* True once for each change, at the first poll that finds nothing further changed. */
bool watch_poll(Watch *watch);

#endif
