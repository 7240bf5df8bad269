/* Writes zip files of any kind, including those that no archiver would. */
#ifndef GLOAMGATE_TESTS_ZIP_WRITER_H
#define GLOAMGATE_TESTS_ZIP_WRITER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ZIP_FLAG_ENCRYPTED = 1, ZIP_FLAG_UTF8 = 1 << 11, ZIP_STORED = 0, ZIP_DEFLATED = 8, ZIP_BZIP2 = 12 };

typedef struct ZipEntry {
    const char *name, *data;
    size_t size;           /* 0 if the data is a string */
    int method, flags;     /* only ZIP_DEFLATED changes the data */
    uint32_t claimed_size; /* unpacked; 0 for the truth */
    bool link, bad_checksum;
} ZipEntry;

void zip_write(const char *path, const ZipEntry *entries, int count);

#define ZIP_WRITE(path, ...)                         \
    zip_write(path, (const ZipEntry[]){__VA_ARGS__}, \
              sizeof((const ZipEntry[]){__VA_ARGS__}) / sizeof(ZipEntry))

#endif
