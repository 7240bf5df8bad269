#include "zip_writer.h"

#include "fixture.h"

#include "gloamgate/platform/file.h"

#include <string.h>
#include <zlib.h>

enum { VERSION = 20, MADE_ON_UNIX = 3 << 8, ZLIB_HEAD = 2, ZLIB_TAIL = 4 };

static void add_number(Text *text, uint64_t number, int bytes)
{
    for (int i = 0; i < bytes; i++) {
        text_add_bytes(text, &(char){(char)(number >> 8 * i)}, 1);
    }
}

static Text stored_form(const ZipEntry *entry, size_t size)
{
    Text stored = {0};
    if (entry->method != ZIP_DEFLATED) {
        text_add_bytes(&stored, entry->data, size);
        return stored;
    }
    uLongf room = compressBound(size);
    char *wrapped = memory_make(room, 1);
    assert_int_equal(compress((Bytef *)wrapped, &room, (const Bytef *)entry->data, size), Z_OK);
    text_add_bytes(&stored, wrapped + ZLIB_HEAD, room - ZLIB_HEAD - ZLIB_TAIL);
    free(wrapped);
    return stored;
}

/* What an entry's two headers have in common. */
static void add_facts(Text *text, const ZipEntry *entry, size_t size, size_t stored_size)
{
    add_number(text, VERSION, 2);
    add_number(text, (uint64_t)entry->flags, 2);
    add_number(text, (uint64_t)entry->method, 2);
    add_number(text, 0, 4);
    add_number(text, crc32(0, (const Bytef *)entry->data, (uInt)size) + entry->bad_checksum, 4);
    add_number(text, stored_size, 4);
    add_number(text, entry->claimed_size ? entry->claimed_size : size, 4);
    add_number(text, strlen(entry->name), 2);
    add_number(text, 0, 2);
}

void zip_write(const char *path, const ZipEntry *entries, int count)
{
    Text file = {0};
    Text directory = {0};
    for (const ZipEntry *entry = entries; entry < entries + count; entry++) {
        const size_t size = entry->size ? entry->size : strlen(entry->data);
        Text stored = stored_form(entry, size);
        text_add(&directory, "PK\1\2");
        add_number(&directory, MADE_ON_UNIX | VERSION, 2);
        add_facts(&directory, entry, size, stored.size);
        add_number(&directory, 0, 6);
        add_number(&directory, (entry->link ? 0120777U : 0100644U) << 16, 4);
        add_number(&directory, file.size, 4);
        text_add(&directory, entry->name);
        text_add(&file, "PK\3\4");
        add_facts(&file, entry, size, stored.size);
        text_add(&file, entry->name);
        text_add_bytes(&file, stored.data, stored.size);
        text_free(&stored);
    }
    const size_t start = file.size;
    text_add_bytes(&file, text_string(&directory), directory.size);
    text_add(&file, "PK\5\6");
    add_number(&file, 0, 4);
    add_number(&file, (uint64_t)count, 2);
    add_number(&file, (uint64_t)count, 2);
    add_number(&file, directory.size, 4);
    add_number(&file, start, 4);
    add_number(&file, 0, 2);
    assert_true(file_replace(path, file.data, file.size, &(Diagnostics){0}));
    text_free(&directory);
    text_free(&file);
}
