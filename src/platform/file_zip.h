/* Reads zip files in place. Only file.c knows of this: to everyone else a pack is a folder. */
#ifndef GLOAMGATE_PLATFORM_FILE_ZIP_H
#define GLOAMGATE_PLATFORM_FILE_ZIP_H

#include "gloamgate/platform/file.h"

typedef struct ZipReader ZipReader;

/* NULL, with an error, if it is damaged or past a limit. `stamp` is the file's. */
ZipReader *zip_reader_open(const char *path, uint64_t stamp, Diagnostics *diagnostics);
void zip_reader_close(ZipReader *reader);

/* A suspended reader keeps the zip's directory, but not the file open. It resumes only on the same file. */
void zip_reader_suspend(ZipReader *reader);
bool zip_reader_resume(ZipReader *reader, const char *path, uint64_t stamp);

/* As open and close, but they reuse readers. */
ZipReader *zip_cache_take(const char *path, uint64_t stamp, Diagnostics *diagnostics);
void zip_cache_put_back(ZipReader *reader);

int zip_reader_count(const ZipReader *reader);

/* Adds the paths of its files, in any order, without what an archiver or a desktop has slipped in. */
void zip_reader_list(const ZipReader *reader, FolderList *list);

typedef struct ZipMember {
    const char *path; /* for messages */
    uint64_t index;
    size_t size; /* unpacked, as the zip's directory claims */
} ZipMember;

/* `name` is the part of `path` that is inside the pack. False, with an error, if it cannot be read. */
bool zip_reader_find(const ZipReader *reader, const char *path, const char *name, ZipMember *member,
                     Diagnostics *diagnostics);

/* Unpacks the first `size` bytes. If that is all of them, it checks that the directory told the truth. */
bool zip_reader_read(const ZipReader *reader, const ZipMember *member, size_t size, Bytes *bytes,
                     Diagnostics *diagnostics);

#endif
