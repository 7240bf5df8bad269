/* The few system calls that differ between POSIX and Windows, by UTF-8 path. Failure sets errno. */
#ifndef GLOAMGATE_PLATFORM_FILE_NATIVE_H
#define GLOAMGATE_PLATFORM_FILE_NATIVE_H

#include "gloamgate/platform/file.h"

typedef enum FileKind { FILE_KIND_NONE, FILE_KIND_REGULAR, FILE_KIND_FOLDER, FILE_KIND_OTHER } FileKind;

typedef struct FileFacts {
    FileKind kind;
    uint64_t size;
    uint64_t identity, written, changed; /* only their changes mean anything */
} FileFacts;

/* errno in words. */
const char *native_failure(void);

FileFacts native_facts(const char *path);

/* It never waits, not even for a pipe. */
FILE *native_open_to_read(const char *path);

/* Fails if anything has that name. */
FILE *native_create(const char *path);
bool native_sync(FILE *stream);

/* Gives a new file the owner and the permissions of the one at `path`, as far as that is allowed. */
void native_copy_permissions(FILE *stream, const char *path);

/* The caller frees these. NULL if nothing is there, or it is no link. */
char *native_real_path(const char *path);
char *native_link_target(const char *path);

/* Replaces `to` in one step, and makes that last. */
bool native_rename(const char *from, const char *to);
bool native_remove(const char *path);
bool native_make_folder(const char *path);

/* Adds the names in any order. */
void native_list(const char *path, FolderList *list);

#ifdef _WIN32
/* UTF-16 as UTF-8. The caller frees it. */
char *native_narrow(const wchar_t *units);
#endif

#endif
