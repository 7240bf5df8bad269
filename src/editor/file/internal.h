/* What the files of this folder share. */
#ifndef GLOAMGATE_EDITOR_FILE_INTERNAL_H
#define GLOAMGATE_EDITOR_FILE_INTERNAL_H

#include "level_file.h"

#include <stdint.h>

/* Tells when a stamp has changed and then stayed the same. */
typedef struct StampWatch {
    uint64_t known, latest;
    float quiet_seconds; /* since `latest` was first seen */
} StampWatch;

typedef struct Autosave {
    const char *path; /* NULL if there is no user's folder */
    RecoveryOffer offer;
    Bytes offered;
    int revision; /* that the copy, or its absence, stands for */
    float due_seconds;
    bool warned;
} Autosave;

struct LevelFile {
    LevelText *text;
    Files files;
    const char *user_folder;
    const char *source;
    const char *campaign; /* that lists it, or NULL */
    bool follows_a_level;
    const char *kept_path, *pack_path;

    Text saved;   /* what the file held when it and the editor last agreed; or what a new one started as */
    bool removed; /* from outside */
    StampWatch watch, assets_watch;
    int assets_revision;
    float poll_seconds;

    Autosave autosave;
    Arena arena;
};

/* It takes over the text, and frees it with the file. */
const char *level_file_keep(LevelFile *file, char *text);

/* These two only point at the bytes. */
Bytes level_file_bytes(const LevelFile *file);
Bytes level_file_saved_bytes(const LevelFile *file);

bool bytes_equal(Bytes a, Bytes b);

/* Notes that the file holds the bytes that the editor does. `stamp` is from before they were read; with 0 the
 * next poll reads the file again. */
void level_file_agree(LevelFile *file, uint64_t stamp);

/* Writes a new file beside the level, such as NAME.outside.json, and sets `kept_path`. */
bool level_file_keep_version(LevelFile *file, Bytes version, const char *whose, Diagnostics *diagnostics);

/* Brings the recovery copy up to date, or removes it if nothing is unsaved. */
void autosave_flush(LevelFile *file, Diagnostics *diagnostics);
void autosave_poll(LevelFile *file, float seconds, Diagnostics *diagnostics);
void autosave_remove(LevelFile *file);

/* From now on the copy is that of this level. `autosave_find` also looks for one that an earlier run left. */
void autosave_move(LevelFile *file, const char *level_path, int number);
void autosave_find(LevelFile *file, const char *level_path, int number);

/* Reads as the disk does, but gives the level as it is in the editor. */
Files level_file_as_edited(LevelFile *file);

#endif
