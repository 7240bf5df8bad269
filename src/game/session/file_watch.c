#include "gloamgate/game/file_watch.h"

#include "gloamgate/platform/file.h"

#include <string.h>

/* Each poll asks the system about every file, in the middle of a frame. */
enum { WATCH_LIMIT = 512 };

void watch_add(Watch *watch, const char *path)
{
    ARRAY_EACH(const Watched, file, &watch->files) {
        if (strcmp(file->path, path) == 0) {
            return;
        }
    }
    if (watch->files.count < WATCH_LIMIT) {
        ARRAY_PUSH(&watch->files, (Watched){arena_text(&watch->arena, path), file_stamp(path)});
    }
}

void watch_free(Watch *watch)
{
    ARRAY_FREE(&watch->files);
    arena_free(&watch->arena);
    *watch = (Watch){0};
}

bool watch_poll(Watch *watch)
{
    bool changed = false;
    ARRAY_EACH(Watched, file, &watch->files) {
        const uint64_t stamp = file_stamp(file->path);
        changed |= stamp != file->stamp;
        file->stamp = stamp;
    }
    const bool settled = watch->stirred && !changed;
    watch->stirred = changed;
    return settled;
}
