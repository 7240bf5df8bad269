/* When the recovery copy is written, removed and offered back. */
#include "internal.h"
#include "recovery.h"

#include "gloamgate/base/hash.h"
#include "gloamgate/platform/file.h"

/* From the first edit that the copy lacks, so that a long drag does not put it off. */
#define AUTOSAVE_DELAY_SECONDS 0.5F

static uint64_t saved_hash(const LevelFile *file)
{
    return hash_bytes(HASH_START, file->saved.data, file->saved.size);
}

/* A copy that is on offer is left alone until there is an answer. */
static bool owns_copy(const Autosave *autosave)
{
    return autosave->path && autosave->offer == RECOVERY_NONE;
}

void autosave_remove(LevelFile *file)
{
    Diagnostics unheard = {0};
    if (owns_copy(&file->autosave) && file_exists(file->autosave.path)) {
        file_remove(file->autosave.path, &unheard);
    }
    diagnostics_free(&unheard);
}

void autosave_flush(LevelFile *file, Diagnostics *diagnostics)
{
    Autosave *autosave = &file->autosave;
    autosave->revision = level_text_revision(file->text);
    autosave->due_seconds = 0;
    Diagnostics trouble = {0};
    if (!level_file_is_modified(file)) {
        autosave_remove(file);
    } else if (owns_copy(autosave) &&
               !recovery_write(autosave->path, level_file_bytes(file), saved_hash(file), &trouble) &&
               !autosave->warned) {
        autosave->warned = true;
        diagnostics_warning(diagnostics, trouble.list.items[0].place,
                            "there is no recovery copy, so save often: %s", trouble.list.items[0].message);
    }
    diagnostics_free(&trouble);
}

void autosave_poll(LevelFile *file, float seconds, Diagnostics *diagnostics)
{
    Autosave *autosave = &file->autosave;
    autosave->due_seconds += autosave->revision != level_text_revision(file->text) ? seconds : 0;
    if (autosave->due_seconds >= AUTOSAVE_DELAY_SECONDS) {
        autosave_flush(file, diagnostics);
    }
}

void autosave_move(LevelFile *file, const char *level_path, int number)
{
    autosave_remove(file);
    file->autosave.path = file->user_folder
                              ? level_file_keep(file, recovery_path(file->user_folder, level_path, number))
                              : NULL;
    file->autosave.revision = level_text_revision(file->text);
}

void autosave_find(LevelFile *file, const char *level_path, int number)
{
    Autosave *autosave = &file->autosave;
    autosave_move(file, level_path, number);
    uint64_t started_from = 0;
    if (!autosave->path || !recovery_read(autosave->path, &autosave->offered, &started_from)) {
        return;
    }
    if (bytes_equal(autosave->offered, level_file_bytes(file))) {
        autosave_remove(file);
    } else {
        const bool changed = started_from != saved_hash(file) && file_exists(level_file_path(file));
        autosave->offer = changed ? RECOVERY_OF_OLDER_FILE : RECOVERY_FOUND;
    }
}

RecoveryOffer level_file_recovery(const LevelFile *file)
{
    return file->autosave.offer;
}

bool level_file_recover(LevelFile *file, bool accept, Diagnostics *diagnostics)
{
    Autosave *autosave = &file->autosave;
    file->kept_path = NULL;
    if (accept && autosave->offer == RECOVERY_OF_OLDER_FILE &&
        !level_file_keep_version(file, level_file_saved_bytes(file), "outside", diagnostics)) {
        return false;
    }
    if (accept && autosave->offer != RECOVERY_NONE) {
        level_text_replace(file->text, "recovery", autosave->offered.data, autosave->offered.size);
    }
    autosave->offer = RECOVERY_NONE;
    autosave_flush(file, diagnostics);
    return true;
}
