/* Saving, and settling a conflict. The file is read again each time: a stamp can miss a change. */
#include "internal.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/convert.h"
#include "gloamgate/formats/relink.h"
#include "gloamgate/platform/file.h"

#include <string.h>

static bool write_bytes(const char *path, Bytes bytes, Diagnostics *diagnostics)
{
    char *folder = path_folder(path);
    const bool written =
        folder_make(folder, diagnostics) && file_replace(path, bytes.data, bytes.size, diagnostics);
    free(folder);
    return written;
}

/* The next poll reads the file back, in case another program wrote it just after us. */
static void mark_saved(LevelFile *file)
{
    const LevelOrigin *origin = level_text_origin(file->text);
    level_file_agree(file, 0);
    file->source = NULL;
    autosave_move(file, origin->path, origin->number);
}

static bool write_level(LevelFile *file, Diagnostics *diagnostics)
{
    const bool written = write_bytes(level_file_path(file), level_file_bytes(file), diagnostics);
    if (written) {
        mark_saved(file);
    }
    return written;
}

/* `changed` gets the file's bytes only if they are neither the editor's nor those that it knew. */
static bool read_outside_change(const LevelFile *file, Bytes *changed, Diagnostics *diagnostics)
{
    *changed = (Bytes){0};
    const char *path = level_file_path(file);
    if (file_exists(path) && !file_read(path, JSON_SIZE_LIMIT, changed, diagnostics)) {
        return false;
    }
    if (bytes_equal(*changed, level_file_saved_bytes(file)) ||
        bytes_equal(*changed, level_file_bytes(file))) {
        free(changed->data);
        *changed = (Bytes){0};
    }
    return true;
}

WriteOutcome level_file_save(LevelFile *file, Diagnostics *diagnostics)
{
    if (file->source && file_exists(level_file_path(file))) {
        level_text_set_path(file->text, level_file_keep(file, file_free_path(level_file_path(file))));
    }
    Bytes outside;
    if (!read_outside_change(file, &outside, diagnostics)) {
        return WRITE_FAILED;
    }
    if (!outside.data) {
        return write_level(file, diagnostics) ? WRITE_DONE : WRITE_FAILED;
    }
    free(outside.data);
    if (level_file_is_modified(file)) {
        file->watch.known = file_stamp(level_file_path(file));
        return WRITE_CONFLICT;
    }
    /* There is nothing to save, and the next poll takes the change in. */
    file->watch.known = 0;
    return WRITE_DONE;
}

bool level_file_resolve(LevelFile *file, ConflictAnswer answer, Diagnostics *diagnostics)
{
    file->kept_path = NULL;
    Bytes outside;
    if (!read_outside_change(file, &outside, diagnostics)) {
        return false;
    }
    bool resolved = true;
    if (answer == CONFLICT_KEEP_EDITS) {
        resolved = (!outside.data || level_file_keep_version(file, outside, "outside", diagnostics)) &&
                   write_level(file, diagnostics);
    } else if (outside.data) {
        resolved = level_file_keep_version(file, level_file_bytes(file), "editor", diagnostics);
        if (resolved) {
            level_text_replace(file->text, "outside change", outside.data, outside.size);
            mark_saved(file);
        }
    }
    free(outside.data);
    return resolved;
}

typedef struct FolderChange {
    const char *old_path, *new_folder;
} FolderChange;

static char *path_from_new_folder(void *context, const char *written)
{
    const FolderChange *change = context;
    char *beside = path_beside(change->old_path, written);
    char *target = file_absolute_path(beside);
    char *path =
        !path_is_absolute(written) && file_stamp(target) ? path_relative(change->new_folder, target) : NULL;
    free(target);
    free(beside);
    return path;
}

/* The level's bytes as they must be to work at `path`, where no campaign lists it. The caller frees them. */
static bool bytes_for(LevelFile *file, const char *path, Bytes *bytes, Diagnostics *diagnostics)
{
    LevelOrigin origin = *level_text_origin(file->text);
    const char *folder = level_file_keep(file, path_folder(path));
    Text text = {0};
    if (origin.campaign && origin.number == 0) {
        const Files edited = level_file_as_edited(file);
        origin.files = &edited;
        const bool converted = convert_level(&origin, folder, &text, diagnostics);
        *bytes = (Bytes){text.data, text.size};
        return converted;
    }
    const Bytes edited = level_file_bytes(file);
    text_add_bytes(&text, edited.size > 0 ? edited.data : "", edited.size);
    *bytes = (Bytes){text.data, text.size};
    if (strcmp(folder, level_file_keep(file, path_folder(origin.path))) != 0) {
        relink_text(bytes, path_from_new_folder, &(FolderChange){origin.path, folder});
    }
    return true;
}

bool level_file_save_as(LevelFile *file, const char *path, Diagnostics *diagnostics)
{
    Text named = {0};
    text_format(&named, "%s%s", path, text_ends_with(path, ".json") ? "" : ".json");
    const char *beside = level_file_keep(file, path_beside(level_file_path(file), named.data));
    const char *target = level_file_keep(file, file_absolute_path(beside));
    text_free(&named);
    if (!*path_name(path) || file_exists(target)) {
        diagnostics_error(diagnostics, (FileLocation){.file = target}, "%s",
                          *path_name(path)
                              ? "this file exists already and was left alone; choose another name"
                              : "the file needs a name");
        return false;
    }
    Bytes bytes;
    const bool written =
        bytes_for(file, target, &bytes, diagnostics) && write_bytes(target, bytes, diagnostics);
    if (written) {
        level_text_set_path(file->text, target);
        level_text_replace(file->text, "save as", bytes.data, bytes.size);
        file->campaign = file->pack_path = NULL;
        mark_saved(file);
    }
    free(bytes.data);
    return written;
}
