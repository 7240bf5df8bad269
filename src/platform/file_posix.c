#ifndef _WIN32
/* NOLINTNEXTLINE(bugprone-reserved-identifier): the C library reads it. */
#define _XOPEN_SOURCE 700
#endif

#include "file_native.h"

#ifndef _WIN32

#include "gloamgate/base/path.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char *native_failure(void)
{
    return strerror(errno);
}

FileFacts native_facts(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0) {
        return (FileFacts){.kind = FILE_KIND_NONE};
    }
#ifdef __APPLE__
    const uint64_t nanoseconds = (uint64_t)status.st_mtimensec;
#else
    const uint64_t nanoseconds = (uint64_t)status.st_mtim.tv_nsec;
#endif
    const FileKind kind = S_ISREG(status.st_mode)   ? FILE_KIND_REGULAR
                          : S_ISDIR(status.st_mode) ? FILE_KIND_FOLDER
                                                    : FILE_KIND_OTHER;
    return (FileFacts){kind, (uint64_t)status.st_size, (uint64_t)status.st_ino,
                       (uint64_t)status.st_mtime << 30 | nanoseconds, (uint64_t)status.st_ctime};
}

FILE *native_open_to_read(const char *path)
{
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    FILE *stream = descriptor >= 0 ? fdopen(descriptor, "rb") : NULL;
    if (!stream && descriptor >= 0) {
        close(descriptor);
    }
    return stream;
}

FILE *native_create(const char *path)
{
    return fopen(path, "wbx");
}

bool native_sync(FILE *stream)
{
    return fsync(fileno(stream)) == 0;
}

bool native_rename(const char *from, const char *to)
{
    if (rename(from, to) != 0) {
        return false;
    }
    /* The new name is safe from a power cut once its folder is synced. Not every file system can. */
    char *folder = path_folder(to);
    const int descriptor = open(folder, O_RDONLY | O_CLOEXEC);
    if (descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
    free(folder);
    return true;
}

bool native_remove(const char *path)
{
    return remove(path) == 0;
}

bool native_make_folder(const char *path)
{
    return mkdir(path, 0777) == 0;
}

void native_list(const char *path, FolderList *list)
{
    DIR *folder = opendir(path);
    if (!folder) {
        return;
    }
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        if (entry->d_name[0] != '.') {
            ARRAY_PUSH(&list->names, arena_text(&list->arena, entry->d_name));
        }
    }
    closedir(folder);
}

char *file_real_path(const char *path)
{
    return realpath(path, NULL);
}

#endif
