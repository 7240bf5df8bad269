/* Files and folders, by UTF-8 path. This part of the platform does not need SDL. What reads, stamps or
 * resolves a path takes a pack for a folder. */
#ifndef GLOAMGATE_PLATFORM_FILE_H
#define GLOAMGATE_PLATFORM_FILE_H

#include "gloamgate/base/files.h"

#include <stdint.h>

/* The real file system, for the readers. */
Files file_system(void);

/* As Files.read. */
bool file_read(const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics);

/* Writes beside the file, syncs and renames, so that a failure or a kill leaves the old contents whole. The
 * file keeps its permissions, and a link stays a link. */
bool file_replace(const char *path, const void *data, size_t size, Diagnostics *diagnostics);

/* The same, with a zip of these files. Its bytes depend on nothing but them and their order. */
bool file_replace_zip(const char *path, const NamedFiles *files, Diagnostics *diagnostics);

/* Writes a file that is not there yet. It never touches one that is. */
bool file_create(const char *path, const void *data, size_t size, Diagnostics *diagnostics);

/* Whether anything has this name, be it a file or a folder. */
bool file_exists(const char *path);
bool file_is_folder(const char *path);

/* `path` if nothing has that name, or else the first free one of NAME-2.json and so on. The caller frees it.
 */
char *file_free_path(const char *path);

/* As Files.pack_length. */
size_t file_pack_length(const char *path);

/* A number that changes when the file is written, replaced or removed. 0 if it is not there. It allocates
 * nothing, so it can be polled. */
uint64_t file_stamp(const char *path);

/* Replaces whatever is at `to`. */
bool file_rename(const char *from, const char *to, Diagnostics *diagnostics);
bool file_remove(const char *path, Diagnostics *diagnostics);

/* Absolute, with links and ".." followed. The caller frees it. NULL if nothing is there. */
char *file_real_path(const char *path);

/* The real path of its folder, and its own name: a map that is a link has its images beside the link. Neither
 * needs to be there. The caller frees it. */
char *file_absolute_path(const char *path);

/* Makes its parents too. True if it was there already. */
bool folder_make(const char *path, Diagnostics *diagnostics);

/* Sorted. A folder that cannot be read gives an empty list. Free it with folder_list_free. */
FolderList folder_list(const char *path);
void folder_list_free(FolderList *list);

#endif
