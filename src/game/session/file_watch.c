#include "gloamgate/game/file_watch.h"

#include "gloamgate/platform/file.h"

#include <string.h>

/* Each poll asks the system about every file, in the middle of a frame. */
enum { WATCH_LIMIT = 512 };

void file_watch_add(FileWatch *watch, const char *path)
{
    ARRAY_EACH(const WatchedFile, file, &watch->files) {
        if (strcmp(file->path, path) == 0) {
            return;
        }
    }
    if (watch->files.count < WATCH_LIMIT) {
        ARRAY_PUSH(&watch->files, (WatchedFile){arena_text(&watch->arena, path), file_stamp(path)});
    }
}

void file_watch_free(FileWatch *watch)
{
    ARRAY_FREE(&watch->files);
    arena_free(&watch->arena);
    *watch = (FileWatch){0};
}

bool file_watch_poll(FileWatch *watch)
{
    bool changed = false;
    ARRAY_EACH(WatchedFile, file, &watch->files) {
        const uint64_t stamp = file_stamp(file->path);
        changed |= stamp != file->stamp;
        file->stamp = stamp;
    }
    const bool settled = watch->changing && !changed;
    watch->changing = changed;
    return settled;
}
