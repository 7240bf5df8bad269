/* The file behind a level that is being edited: opening, saving, changes from outside, and the recovery copy.
 * It asks nobody anything: it says when there is a question, and takes the answer. Text that comes out
 * belongs to it, and lasts until the next call that changes it. */
#ifndef GLOAMGATE_EDITOR_FILE_LEVEL_FILE_H
#define GLOAMGATE_EDITOR_FILE_LEVEL_FILE_H

#include "text/level_text.h"

#include "gloamgate/base/image.h"

typedef struct LevelFile LevelFile;

typedef struct LevelFileSetup {
    const char *path;         /* a level in any format, a campaign, a pack, or a file that is not there yet */
    int index;                /* which of its levels, from 0 */
    const Catalogue *builtin; /* it must outlive the LevelFile */
    const char *game_folder;  /* for the starter level */
    const char *user_folder;  /* for the recovery copy; NULL for none */
} LevelFileSetup;

/* A missing file starts as a small level. What is not a format 1 file of its own is converted, and gets a new
 * name. Neither is written until it is saved. NULL, with errors, if there is nothing to edit; a format 1 file
 * with errors opens, and its LevelText has them. */
LevelFile *level_file_open(const LevelFileSetup *setup, Diagnostics *diagnostics);

/* Unsaved work stays in the recovery copy, unless it is to be discarded. It accepts NULL. */
void level_file_close(LevelFile *file, bool discard);

/* The same one until the file is closed. */
LevelText *level_file_text(const LevelFile *file);

/* Where a save goes; absolute. */
const char *level_file_path(const LevelFile *file);

/* What it was converted from, until it is first saved; otherwise NULL. */
const char *level_file_source(const LevelFile *file);

/* Whether closing would lose an edit. */
bool level_file_is_modified(const LevelFile *file);

typedef enum OutsideChange {
    OUTSIDE_NONE,
    OUTSIDE_TAKEN,    /* the file, as a step that can be undone; or its images or its campaign */
    OUTSIDE_BROKEN,   /* taken likewise, but it has errors: see level_text_diagnostics */
    OUTSIDE_CONFLICT, /* there are unsaved edits too: ask, and call level_file_resolve */
    OUTSIDE_REMOVED   /* the level now counts as modified, and a save writes it again */
} OutsideChange;

/* Call it every frame, between edits. It tells of each change once, and keeps the recovery copy up to date;
 * if that cannot be written, it warns once. It allocates nothing while nothing changes. */
OutsideChange level_file_poll(LevelFile *file, float seconds, Diagnostics *diagnostics);

typedef enum WriteOutcome { WRITE_DONE, WRITE_FAILED, WRITE_CONFLICT } WriteOutcome;

/* On WRITE_CONFLICT nothing was written: ask, and call level_file_resolve. */
WriteOutcome level_file_save(LevelFile *file, Diagnostics *diagnostics);

/* Goes on in a new file, and rewrites the level's paths to work from there. A relative path starts in the
 * level's folder, and ".json" is added if need be. It never replaces another file. */
bool level_file_save_as(LevelFile *file, const char *path, Diagnostics *diagnostics);

typedef enum ConflictAnswer { CONFLICT_KEEP_EDITS, CONFLICT_TAKE_FILE } ConflictAnswer;

/* Afterwards the editor and the file agree, and the other version is at level_file_kept_path. */
bool level_file_resolve(LevelFile *file, ConflictAnswer answer, Diagnostics *diagnostics);

/* Where the last answer kept the other version, or NULL if there was none to keep. */
const char *level_file_kept_path(const LevelFile *file);

typedef enum RecoveryOffer {
    RECOVERY_NONE,
    RECOVERY_FOUND,
    RECOVERY_OF_OLDER_FILE /* the file has changed since; accepting keeps that at level_file_kept_path */
} RecoveryOffer;

/* Ask after opening, and answer before any edit. Accepting is a step that can be undone; declining removes
 * the copy. */
RecoveryOffer level_file_recovery(const LevelFile *file);
bool level_file_recover(LevelFile *file, bool accept, Diagnostics *diagnostics);

/* Packs the level as it is now, saved or not, with the rest of its campaign if it has one. The pack goes
 * beside it, and replaces only one that the editor wrote. `picture` is the view from the start, of
 * PACK_PICTURE_WIDTH by PACK_PICTURE_HEIGHT, or NULL. Returns the pack's path, or NULL with errors. */
const char *level_file_pack(LevelFile *file, const Image *picture, Diagnostics *diagnostics);

#endif
