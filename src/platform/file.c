#include "file_native.h"
#include "file_zip.h"

#include "gloamgate/base/path.h"
#include "gloamgate/base/text.h"

#include <errno.h>
#include <string.h>

enum { TEMPORARY_NAME_LIMIT = 1000, PATH_BYTES = 4096, MEBIBYTE = 1024 * 1024 };

static bool fail(Diagnostics *diagnostics, const char *path, const char *action)
{
    diagnostics_error(diagnostics, (FileLocation){.file = path}, "cannot %s: %s", action, native_failure());
    return false;
}

bool file_exists(const char *path)
{
    return native_facts(path).kind != FILE_KIND_NONE;
}

bool file_is_folder(const char *path)
{
    return native_facts(path).kind == FILE_KIND_FOLDER;
}

/* A link to nothing has its name too. */
char *file_free_path(const char *path)
{
    for (int number = 1;; number++) {
        char *candidate = path_numbered(path, number);
        char *link = native_link_target(candidate);
        if (!link && !file_exists(candidate)) {
            return candidate;
        }
        free(link);
        free(candidate);
    }
}

/* Copies as much of the path as names a regular file, if any does. */
static bool find_file_along(const char *path, char start[PATH_BYTES])
{
    /* Windows takes "a.zip/.." for a folder without looking at a.zip. */
    const bool direct = !strstr(path, "..") && file_exists(path);
    for (size_t size = 1; size < PATH_BYTES && path[size - 1]; size++) {
        if (!path[size] || (!direct && (path[size] == '/' || path[size] == '\\'))) {
            memcpy(start, path, size);
            start[size] = '\0';
            if (native_facts(start).kind == FILE_KIND_REGULAR) {
                return true;
            }
        }
    }
    return false;
}

static bool starts_as_zip(const char *path)
{
    char start[4] = "";
    FILE *stream = native_open_to_read(path);
    const bool read = stream && fread(start, sizeof start, 1, stream) == 1;
    if (stream) {
        fclose(stream);
    }
    return read && memcmp(start, "PK\3\4", sizeof start) == 0;
}

/* Whether the path goes on inside a pack, whose own path is then in `pack`. */
static bool find_pack_around(const char *path, char pack[PATH_BYTES])
{
    return find_file_along(path, pack) && path[strlen(pack)] && (path_is_pack(pack) || starts_as_zip(pack));
}

size_t file_pack_length(const char *path)
{
    char pack[PATH_BYTES];
    return find_file_along(path, pack) && (path_is_pack(pack) || starts_as_zip(pack)) ? strlen(pack) : 0;
}

char *file_real_path(const char *path)
{
    char pack[PATH_BYTES];
    if (!find_pack_around(path, pack)) {
        return native_real_path(path);
    }
    char *real = native_real_path(pack);
    char *inside = path_normal(path + strlen(pack) + strspn(path + strlen(pack), "/\\"));
    char *whole = real ? path_join(real, inside) : NULL;
    free(inside);
    free(real);
    return whole;
}

char *file_absolute_path(const char *path)
{
    char *folder = path_folder(path);
    char *real = file_real_path(folder);
    real = real || strcmp(folder, path) == 0 ? real : file_absolute_path(folder);
    char *absolute = path_join(real ? real : folder, path_name(path));
    free(real);
    free(folder);
    return absolute;
}

uint64_t file_stamp(const char *path)
{
    char pack[PATH_BYTES];
    FileFacts facts = native_facts(path);
    if (facts.kind == FILE_KIND_NONE && find_file_along(path, pack)) {
        facts = native_facts(pack);
    }
    const uint64_t parts[] = {facts.size, facts.identity, facts.written, facts.changed};
    uint64_t stamp = 0;
    for (int i = 0; i < COUNT_OF(parts); i++) {
        stamp = (stamp ^ stamp >> 29 ^ parts[i]) * 0x9E3779B97F4A7C15U;
    }
    return facts.kind == FILE_KIND_NONE ? 0 : stamp << 1 | 1;
}

static int compare_names(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

FolderList folder_list(const char *path)
{
    FolderList list = {0};
    native_list(path, &list);
    if (list.names.count > 1) {
        qsort((void *)list.names.items, (size_t)list.names.count, sizeof(const char *), compare_names);
    }
    return list;
}

void folder_list_free(FolderList *list)
{
    ARRAY_FREE(&list->names);
    arena_free(&list->arena);
}

static const char *without_ending(Arena *arena, const char *name)
{
    char *stem = arena_text(arena, name);
    stem[path_ending(name) - name] = '\0';
    return stem;
}

/* An ending in common makes no two names alike, and only an image stands for an image. */
static const char *nearest_name(const char *wanted, FolderList *list)
{
    const char *stem = without_ending(&list->arena, wanted);
    Suggestion suggestion = {.word = wanted};
    ARRAY_EACH(const char *, name, &list->names) {
        Suggestion alike = {.word = stem};
        suggestion_offer(&alike, without_ending(&list->arena, *name));
        if (alike.best && (!path_is_image(wanted) || path_is_image(*name))) {
            suggestion_offer(&suggestion, *name);
        }
    }
    return suggestion.best;
}

/* The path of something that is there and is spelt much the same, or NULL. */
static char *find_similar(const char *path)
{
    char *written = path_folder(path);
    char *folder = file_exists(written) || strlen(written) >= strlen(path) ? path_join("", written)
                                                                           : find_similar(written);
    char *similar = NULL;
    if (folder) {
        FolderList list = folder_list(folder);
        const char *nearest = nearest_name(path_name(path), &list);
        similar = nearest ? path_join(folder, nearest) : NULL;
        folder_list_free(&list);
    }
    free(folder);
    free(written);
    return similar;
}

static void report_missing(const char *path, Diagnostics *diagnostics)
{
    const FileLocation place = {.file = path};
    const char *plain = strncmp(path, "./", 2) == 0 ? path + 2 : path;
    char *similar = find_similar(plain);
    if (similar && text_same(similar, plain)) {
        diagnostics_error(diagnostics, place, "no such file; \"%s\" differs only in letter case", similar);
    } else if (similar) {
        diagnostics_error(diagnostics, place, "no such file; did you mean \"%s\"?", similar);
    } else {
        diagnostics_error(diagnostics, place, "no such file");
    }
    free(similar);
}

static bool refuse_irregular(const char *path, FileKind kind, Diagnostics *diagnostics)
{
    diagnostics_error(diagnostics, (FileLocation){.file = path}, "not a regular file, but %s",
                      kind == FILE_KIND_FOLDER ? "a folder" : "a pipe, a socket or a device");
    return false;
}

static bool refuse_large(const char *path, size_t limit, Diagnostics *diagnostics)
{
    const bool round = limit >= MEBIBYTE && limit % MEBIBYTE == 0;
    diagnostics_error(diagnostics, (FileLocation){.file = path},
                      "the file is too large; the limit is %llu %s",
                      (unsigned long long)(round ? limit / MEBIBYTE : limit), round ? "MiB" : "bytes");
    return false;
}

static bool read_from_pack(const char *pack, const char *path, size_t limit, bool whole, Bytes *bytes,
                           Diagnostics *diagnostics)
{
    ZipReader *reader = zip_cache_take(pack, file_stamp(pack), diagnostics);
    ZipMember member;
    const bool read =
        reader && zip_reader_find(reader, path, path + strlen(pack), &member, diagnostics) &&
        (!whole || member.size <= limit || refuse_large(path, limit, diagnostics)) &&
        zip_reader_read(reader, &member, member.size < limit ? member.size : limit, bytes, diagnostics);
    zip_cache_put_back(reader);
    return read;
}

static bool read_start(const char *path, size_t limit, bool whole, Bytes *bytes, Diagnostics *diagnostics)
{
    *bytes = (Bytes){0};
    char pack[PATH_BYTES];
    if (find_pack_around(path, pack)) {
        return read_from_pack(pack, path, limit, whole, bytes, diagnostics);
    }
    /* Looked at before it is opened, since merely opening a device can set it going. */
    const FileFacts facts = native_facts(path);
    if (facts.kind == FILE_KIND_NONE && errno == ENOENT) {
        report_missing(path, diagnostics);
        return false;
    }
    if (facts.kind == FILE_KIND_NONE) {
        return fail(diagnostics, path, "read the file");
    }
    if (facts.kind != FILE_KIND_REGULAR) {
        return refuse_irregular(path, facts.kind, diagnostics);
    }
    if (whole && facts.size > limit) {
        return refuse_large(path, limit, diagnostics);
    }
    FILE *stream = native_open_to_read(path);
    if (!stream) {
        return fail(diagnostics, path, "read the file");
    }
    const size_t size = facts.size < limit ? (size_t)facts.size : limit;
    bytes->data = memory_make(size + 1, 1);
    bytes->size = fread(bytes->data, 1, size, stream);
    const bool read = !ferror(stream) || fail(diagnostics, path, "read the file");
    fclose(stream);
    if (!read) {
        free(bytes->data);
        *bytes = (Bytes){0};
    }
    return read;
}

bool file_read(const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    return read_start(path, limit, true, bytes, diagnostics);
}

static bool system_read(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    (void)context;
    return file_read(path, limit, bytes, diagnostics);
}

static bool system_peek(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    (void)context;
    return read_start(path, limit, false, bytes, diagnostics);
}

static size_t system_pack_length(void *context, const char *path)
{
    (void)context;
    return file_pack_length(path);
}

static bool system_list_pack(void *context, const char *path, FolderList *list, Diagnostics *diagnostics)
{
    (void)context;
    ZipReader *reader = zip_cache_take(path, file_stamp(path), diagnostics);
    if (!reader) {
        return false;
    }
    zip_reader_list(reader, list);
    zip_cache_put_back(reader);
    return true;
}

Files file_system(void)
{
    return (Files){.read = system_read,
                   .peek = system_peek,
                   .pack_length = system_pack_length,
                   .list_pack = system_list_pack};
}

/* Closes the stream. On failure errno tells of the first step that failed. */
static bool write_all(FILE *stream, const void *data, size_t size)
{
    const bool written =
        (size == 0 || fwrite(data, 1, size, stream) == size) && fflush(stream) == 0 && native_sync(stream);
    const int cause = errno;
    const bool closed = fclose(stream) == 0;
    errno = written ? errno : cause;
    return written && closed;
}

bool file_create(const char *path, const void *data, size_t size, Diagnostics *diagnostics)
{
    FILE *stream = native_create(path);
    if (!stream && errno == EEXIST) {
        diagnostics_error(diagnostics, (FileLocation){.file = path},
                          "this file exists already and was left alone; choose another name");
        return false;
    }
    if (stream && write_all(stream, data, size)) {
        return true;
    }
    fail(diagnostics, path, "write the file");
    if (stream) {
        native_remove(path);
    }
    return false;
}

bool file_replace(const char *path, const void *data, size_t size, Diagnostics *diagnostics)
{
    const FileKind kind = native_facts(path).kind;
    if (kind == FILE_KIND_FOLDER || kind == FILE_KIND_OTHER) {
        return refuse_irregular(path, kind, diagnostics);
    }
    /* A link stays a link: it is the file behind it that is replaced. */
    char *real = native_real_path(path);
    real = real ? real : native_link_target(path);
    const char *target = real ? real : path;
    Text temporary = {0};
    FILE *stream = NULL;
    for (int i = 0; i < TEMPORARY_NAME_LIMIT && !stream && (i == 0 || errno == EEXIST); i++) {
        text_cut(&temporary, 0);
        text_format(&temporary, "%s.%d.tmp", target, i);
        stream = native_create(temporary.data);
    }
    if (stream) {
        native_copy_permissions(stream, target);
    }
    const bool replaced =
        (stream && write_all(stream, data, size) && native_rename(temporary.data, target)) ||
        fail(diagnostics, path, "write the file");
    if (stream && !replaced) {
        native_remove(temporary.data);
    }
    text_free(&temporary);
    free(real);
    return replaced;
}

bool file_rename(const char *from, const char *to, Diagnostics *diagnostics)
{
    return native_rename(from, to) || fail(diagnostics, from, "rename the file");
}

bool file_remove(const char *path, Diagnostics *diagnostics)
{
    return native_remove(path) || fail(diagnostics, path, "remove the file");
}

bool folder_make(const char *path, Diagnostics *diagnostics)
{
    if (file_is_folder(path)) {
        return true;
    }
    char *parent = path_folder(path);
    const bool has_parent = strlen(parent) >= strlen(path) || folder_make(parent, diagnostics);
    free(parent);
    return has_parent && (native_make_folder(path) || (errno == EEXIST && file_is_folder(path)) ||
                          fail(diagnostics, path, "make the folder"));
}
