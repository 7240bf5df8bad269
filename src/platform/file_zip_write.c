#include "gloamgate/platform/file.h"

#include <zip.h>

/* 1 January 1980, the first day that a zip can name; and a plain file that anyone may read. */
enum { FIXED_DOS_DATE = 1 << 5 | 1, FIXED_UNIX_MODE = 0100644, DEFLATE_LEVEL = 6 };

static bool add_file(zip_t *archive, const NamedBytes *file)
{
    zip_source_t *source = zip_source_buffer(archive, file->bytes.data, file->bytes.size, 0);
    const zip_int64_t added = source ? zip_file_add(archive, file->name, source, ZIP_FL_ENC_UTF_8) : -1;
    if (added < 0) {
        zip_source_free(source);
        return false;
    }
    const zip_uint64_t index = (zip_uint64_t)added;
    return zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, DEFLATE_LEVEL) == 0 &&
           zip_file_set_dostime(archive, index, 0, FIXED_DOS_DATE, 0) == 0 &&
           zip_file_set_external_attributes(archive, index, 0, ZIP_OPSYS_UNIX,
                                            (zip_uint32_t)FIXED_UNIX_MODE << 16) == 0;
}

static Bytes contents_of(zip_source_t *buffer)
{
    zip_stat_t facts;
    if (zip_source_stat(buffer, &facts) != 0 || zip_source_open(buffer) != 0) {
        memory_run_out();
    }
    const Bytes bytes = {memory_make((size_t)facts.size + 1, 1), (size_t)facts.size};
    zip_source_read(buffer, bytes.data, bytes.size);
    zip_source_close(buffer);
    return bytes;
}

bool file_replace_zip(const char *path, const NamedFiles *files, Diagnostics *diagnostics)
{
    zip_source_t *buffer = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = buffer ? zip_open_from_source(buffer, ZIP_TRUNCATE, NULL) : NULL;
    if (!archive) {
        memory_run_out();
    }
    zip_source_keep(buffer);
    bool written = true;
    ARRAY_EACH(const NamedBytes, file, files) {
        written = written && add_file(archive, file);
    }
    written = written && zip_close(archive) == 0;
    if (written) {
        const Bytes bytes = contents_of(buffer);
        written = file_replace(path, bytes.data, bytes.size, diagnostics);
        free(bytes.data);
    } else {
        diagnostics_error(diagnostics, (FileLocation){.file = path}, "cannot make the zip file: %s",
                          zip_strerror(archive));
        zip_discard(archive);
    }
    zip_source_free(buffer);
    return written;
}
