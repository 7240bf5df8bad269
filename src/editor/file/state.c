/* What a LevelFile knows, without touching the level's file. */
#include "internal.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <string.h>

const char *level_file_keep(LevelFile *file, char *text)
{
    const char *kept = arena_text(&file->arena, text);
    free(text);
    return kept;
}

LevelText *level_file_text(const LevelFile *file)
{
    return file->text;
}

const char *level_file_path(const LevelFile *file)
{
    return level_text_origin(file->text)->path;
}

const char *level_file_source(const LevelFile *file)
{
    return file->source;
}

const char *level_file_kept_path(const LevelFile *file)
{
    return file->kept_path;
}

Bytes level_file_bytes(const LevelFile *file)
{
    Bytes bytes = {0};
    bytes.data = (char *)level_text_bytes(file->text, &bytes.size);
    return bytes;
}

Bytes level_file_saved_bytes(const LevelFile *file)
{
    return (Bytes){file->saved.data, file->saved.size};
}

bool bytes_equal(Bytes a, Bytes b)
{
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

bool level_file_is_modified(const LevelFile *file)
{
    return file->removed || !bytes_equal(level_file_bytes(file), level_file_saved_bytes(file));
}

void level_file_agree(LevelFile *file, uint64_t stamp)
{
    const Bytes bytes = level_file_bytes(file);
    text_cut(&file->saved, 0);
    text_add_bytes(&file->saved, bytes.size > 0 ? bytes.data : "", bytes.size);
    file->removed = false;
    file->watch = (StampWatch){.known = stamp, .latest = stamp};
}

bool level_file_keep_version(LevelFile *file, Bytes version, const char *whose, Diagnostics *diagnostics)
{
    const char *path = level_file_path(file);
    Text wanted = {0};
    text_format(&wanted, "%.*s.%s.json", (int)(path_ending(path) - path), path, whose);
    const char *kept = level_file_keep(file, file_free_path(wanted.data));
    text_free(&wanted);
    file->kept_path = file_create(kept, version.data, version.size, diagnostics) ? kept : NULL;
    return file->kept_path != NULL;
}

static bool edited_read(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    const LevelFile *file = context;
    if (strcmp(path, level_file_path(file)) != 0) {
        return file_read(path, limit, bytes, diagnostics);
    }
    const Bytes edited = level_file_bytes(file);
    const size_t size = edited.size < limit ? edited.size : limit;
    *bytes = (Bytes){memory_make(size + 1, 1), size};
    memcpy(bytes->data, size > 0 ? edited.data : "", size);
    return true;
}

static bool edited_peek(void *context, const char *path, size_t limit, Bytes *bytes, Diagnostics *diagnostics)
{
    const LevelFile *file = context;
    return strcmp(path, level_file_path(file)) == 0
               ? edited_read(context, path, limit, bytes, diagnostics)
               : file->files.peek(file->files.context, path, limit, bytes, diagnostics);
}

Files level_file_as_edited(LevelFile *file)
{
    Files files = file->files;
    files.context = file;
    files.read = edited_read;
    files.peek = edited_peek;
    return files;
}
