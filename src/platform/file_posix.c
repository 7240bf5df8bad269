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
#include <limits.h>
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

void native_copy_permissions(FILE *stream, const char *path)
{
    const int descriptor = fileno(stream);
    struct stat old;
    if (stat(path, &old) != 0) {
        return;
    }
    /* What the old group was allowed is not for another group to have. */
    const bool same_group =
        fchown(descriptor, old.st_uid, old.st_gid) == 0 || fchown(descriptor, (uid_t)-1, old.st_gid) == 0;
    fchmod(descriptor, old.st_mode & (same_group ? 0777U : 0707U));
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

char *native_real_path(const char *path)
{
    return realpath(path, NULL);
}

char *native_link_target(const char *path)
{
    char target[PATH_MAX] = "";
    return readlink(path, target, sizeof target - 1) > 0 ? path_beside(path, target) : NULL;
}

#endif
