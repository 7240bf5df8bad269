#include "file_zip.h"

#include "file_native.h"
#include "gloamgate/base/byte_order.h"
#include "gloamgate/base/path.h"
#include "gloamgate/base/text.h"

#include <errno.h>
#include <string.h>
#include <zip.h>

/* libzip keeps all of a zip's directory in memory, so it may read only this much while it opens one. */
enum { DIRECTORY_BYTE_LIMIT = 4 << 20 };

enum { ZIP64_COUNT_OFFSET = 32, UNIX_KIND_MASK = 0170000, UNIX_LINK = 0120000 };

struct ZipReader {
    const char *path;
    FILE *stream;
    uint64_t size, stamp;
    uint64_t opening_bytes;
    bool too_many_files;
    zip_error_t stream_error;
    zip_t *archive;            /* NULL while it is being opened */
    ARRAY(const char *) names; /* by index; "" for a folder */
    Arena arena;
};

/* libzip makes room for as many files as a Zip64 record claims, before it has read of any. It refuses a count
 * beyond the zip's size by itself, which is what chance bytes would give. */
static bool claims_too_many_files(const ZipReader *reader, const unsigned char *data, size_t size)
{
    for (size_t at = 0; at + ZIP64_COUNT_OFFSET + sizeof(uint64_t) <= size; at++) {
        if (memcmp(data + at, "PK\6\6", 4) == 0) {
            const unsigned char *field = data + at + ZIP64_COUNT_OFFSET;
            const uint64_t count =
                (uint64_t)read_little_endian(field + 4, 4) << 32 | read_little_endian(field, 4);
            if (count > PACK_FILE_LIMIT && count < reader->size) {
                return true;
            }
        }
    }
    return false;
}

static zip_int64_t stream_failure(ZipReader *reader, int error)
{
    zip_error_set(&reader->stream_error, error, errno);
    return -1;
}

static zip_int64_t stream_read(ZipReader *reader, void *data, size_t size)
{
    const size_t got = fread(data, 1, size, reader->stream);
    if (!reader->archive) {
        reader->opening_bytes += got;
        reader->too_many_files |=
            reader->opening_bytes > DIRECTORY_BYTE_LIMIT || claims_too_many_files(reader, data, got);
    }
    return ferror(reader->stream) || reader->too_many_files ? stream_failure(reader, ZIP_ER_READ)
                                                            : (zip_int64_t)got;
}

static zip_int64_t stream_command(void *context, void *data, zip_uint64_t size, zip_source_cmd_t command)
{
    ZipReader *reader = context;
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_READ:
        return stream_read(reader, data, (size_t)size);
    case ZIP_SOURCE_TELL:
        return ftell(reader->stream);
    case ZIP_SOURCE_SEEK: {
        const zip_int64_t to = zip_source_seek_compute_offset(
            (zip_uint64_t)ftell(reader->stream), reader->size, data, size, &reader->stream_error);
        return to >= 0 && fseek(reader->stream, (long)to, SEEK_SET) == 0
                   ? 0
                   : stream_failure(reader, ZIP_ER_INCONS);
    }
    case ZIP_SOURCE_STAT:
        *(zip_stat_t *)data = (zip_stat_t){.valid = ZIP_STAT_SIZE, .size = reader->size};
        return sizeof(zip_stat_t);
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&reader->stream_error, data, size);
    default:
        return 0;
    }
}

static bool open_archive(ZipReader *reader, Diagnostics *diagnostics)
{
    const FileLocation place = {.file = reader->path};
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_function_create(stream_command, reader, &error);
    if (!source) {
        memory_run_out();
    }
    reader->archive = zip_open_from_source(source, ZIP_RDONLY, &error);
    if (!reader->archive) {
        zip_source_free(source);
    }
    reader->too_many_files |= reader->archive && zip_get_num_entries(reader->archive, 0) > PACK_FILE_LIMIT;
    if (reader->too_many_files) {
        diagnostics_error(diagnostics, place,
                          "the pack holds too many files; the limit is %d, with %d MiB for their names",
                          PACK_FILE_LIMIT, DIRECTORY_BYTE_LIMIT >> 20);
    } else if (!reader->archive && zip_error_code_zip(&error) == ZIP_ER_NOZIP) {
        diagnostics_error(diagnostics, place, "this is not a zip file, or it is cut short");
    } else if (!reader->archive) {
        diagnostics_error(diagnostics, place, "this zip file cannot be read: %s", zip_error_strerror(&error));
    }
    zip_error_fini(&error);
    return reader->archive && !reader->too_many_files;
}

/* Some archivers on Windows write backslashes. The caller frees it. */
static char *standard_name(const char *written)
{
    char *slashed = memory_copy(written, strlen(written) + 1, 1);
    for (char *slash = slashed; (slash = strchr(slash, '\\')) != NULL;) {
        *slash = '/';
    }
    char *name = path_normal(*path_name(slashed) ? slashed + strspn(slashed, "/") : "");
    free(slashed);
    return name;
}

static bool is_outside(const char *name)
{
    return strcmp(name, "..") == 0 || strncmp(name, "../", 3) == 0;
}

static zip_stat_t facts_of(const ZipReader *reader, uint64_t index)
{
    zip_stat_t facts;
    zip_stat_init(&facts);
    zip_stat_index(reader->archive, index, ZIP_FL_ENC_GUESS, &facts);
    return facts;
}

static bool refuse_size(const char *path, const char *when, Diagnostics *diagnostics)
{
    diagnostics_error(diagnostics, (FileLocation){.file = path},
                      "the pack is too large%s; the limit is %d MiB", when, PACK_SIZE_LIMIT >> 20);
    return false;
}

static bool read_names(ZipReader *reader, Diagnostics *diagnostics)
{
    uint64_t room = PACK_SIZE_LIMIT;
    for (zip_int64_t i = 0; i < zip_get_num_entries(reader->archive, 0); i++) {
        const zip_stat_t facts = facts_of(reader, (uint64_t)i);
        if (facts.size > room) {
            return refuse_size(reader->path, " when it is unpacked", diagnostics);
        }
        room -= facts.size;
        char *name = standard_name(facts.name ? facts.name : "");
        ARRAY_PUSH(&reader->names, arena_text(&reader->arena, name));
        free(name);
    }
    return true;
}

ZipReader *zip_reader_open(const char *path, uint64_t stamp, Diagnostics *diagnostics)
{
    ZipReader *reader = memory_make(1, sizeof *reader);
    *reader =
        (ZipReader){.stamp = stamp, .size = native_facts(path).size, .stream = native_open_to_read(path)};
    reader->path = arena_text(&reader->arena, path);
    if (!reader->stream) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "cannot read the file: %s",
                          native_failure());
    } else if (reader->size > PACK_SIZE_LIMIT) {
        refuse_size(path, "", diagnostics);
    } else if (open_archive(reader, diagnostics) && read_names(reader, diagnostics)) {
        return reader;
    }
    zip_reader_close(reader);
    return NULL;
}

void zip_reader_close(ZipReader *reader)
{
    if (!reader) {
        return;
    }
    if (reader->archive) {
        zip_discard(reader->archive);
    }
    if (reader->stream) {
        fclose(reader->stream);
    }
    ARRAY_FREE(&reader->names);
    arena_free(&reader->arena);
    free(reader);
}

void zip_reader_suspend(ZipReader *reader)
{
    fclose(reader->stream);
    reader->stream = NULL;
}

bool zip_reader_resume(ZipReader *reader, const char *path, uint64_t stamp)
{
    reader->stream =
        stamp == reader->stamp && strcmp(path, reader->path) == 0 ? native_open_to_read(path) : NULL;
    return reader->stream != NULL;
}

int zip_reader_count(const ZipReader *reader)
{
    return reader->names.count;
}

static bool is_link(const ZipReader *reader, uint64_t index)
{
    zip_uint8_t system = 0;
    zip_uint32_t attributes = 0;
    zip_file_get_external_attributes(reader->archive, index, 0, &system, &attributes);
    return (system == ZIP_OPSYS_UNIX || system == ZIP_OPSYS_OS_X) &&
           (attributes >> 16 & UNIX_KIND_MASK) == UNIX_LINK;
}

void zip_reader_list(const ZipReader *reader, FolderList *list)
{
    for (int i = 0; i < reader->names.count; i++) {
        const char *name = reader->names.items[i];
        if (name[0] && name[0] != '.' && !strstr(name, "/.") && !strstr(name, "__MACOSX/") &&
            !is_link(reader, (uint64_t)i)) {
            ARRAY_PUSH(&list->names, arena_text(&list->arena, name));
        }
    }
}

enum { NOT_FOUND = -1, AMBIGUOUS = -2 };

static int find_index(const ZipReader *reader, const char *name, bool exactly)
{
    int found = NOT_FOUND;
    for (int i = 0; i < reader->names.count && name[0]; i++) {
        if (exactly ? strcmp(reader->names.items[i], name) != 0 : !path_alike(reader->names.items[i], name)) {
            continue;
        }
        const zip_stat_t this = facts_of(reader, (uint64_t)i);
        const zip_stat_t other = found >= 0 ? facts_of(reader, (uint64_t)found) : this;
        if (this.size != other.size || this.crc != other.crc) {
            return AMBIGUOUS;
        }
        found = i;
    }
    return found;
}

/* NULL if nothing stands in the way of reading it. Every build reads the same methods, whatever its libzip
 * could. */
static const char *obstacle_to(const ZipReader *reader, int index)
{
    if (index < 0) {
        return index == NOT_FOUND ? "no such file in the pack"
                                  : "the pack holds different files of this name; zip it again with only one";
    }
    const zip_stat_t facts = facts_of(reader, (uint64_t)index);
    if (is_link(reader, (uint64_t)index)) {
        return "this is a symbolic link, which a pack cannot follow; zip the file itself";
    }
    if (facts.encryption_method != ZIP_EM_NONE) {
        return "this file is encrypted; zip it again without a password";
    }
    if (facts.comp_method != ZIP_CM_STORE && facts.comp_method != ZIP_CM_DEFLATE) {
        return "this file's compression method is not supported; zip it again with Deflate, or with none";
    }
    return NULL;
}

bool zip_reader_find(const ZipReader *reader, const char *path, const char *name, ZipMember *member,
                     Diagnostics *diagnostics)
{
    char *wanted = standard_name(name);
    int index = find_index(reader, wanted, true);
    /* A folder that was zipped on Windows or macOS may rely on their tolerance. */
    index = index == NOT_FOUND ? find_index(reader, wanted, false) : index;
    const char *obstacle = is_outside(wanted) ? PACK_ESCAPE_MESSAGE : obstacle_to(reader, index);
    free(wanted);
    if (obstacle) {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "%s", obstacle);
        return false;
    }
    *member = (ZipMember){path, (uint64_t)index, (size_t)facts_of(reader, (uint64_t)index).size};
    return true;
}

bool zip_reader_read(const ZipReader *reader, const ZipMember *member, size_t size, Bytes *bytes,
                     Diagnostics *diagnostics)
{
    zip_file_t *file = zip_fopen_index(reader->archive, member->index, 0);
    char *data = memory_make(size + 1, 1);
    /* libzip compares the checksum when it is asked for a byte past the end. */
    const bool read = file && zip_fread(file, data, size) == (zip_int64_t)size &&
                      (size < member->size || zip_fread(file, &(char){0}, 1) == 0);
    if (file) {
        zip_fclose(file);
    }
    if (!read) {
        diagnostics_error(diagnostics, (FileLocation){.file = member->path},
                          "the pack is damaged: this file does not unpack to the size and checksum that it "
                          "lists");
        free(data);
        return false;
    }
    *bytes = (Bytes){data, size};
    return true;
}
