/* The places that games are saved in: one file each, in the user's saves folder. */
#ifndef GLOAMGATE_GAME_SAVE_FILES_H
#define GLOAMGATE_GAME_SAVE_FILES_H

#include "gloamgate/game/save.h"
#include "gloamgate/ui/picture.h"

/* Custom levels have an autosave of their own, so that trying one never costs the campaign's. */
typedef enum SaveId {
    SAVE_NONE = -1,
    SAVE_QUICK,
    SAVE_AUTO,
    SAVE_CUSTOM_AUTO,
    SAVE_FIRST_NUMBERED,
    SAVE_COUNT = SAVE_FIRST_NUMBERED + 8
} SaveId;

typedef enum SaveState { SAVE_EMPTY, SAVE_READABLE, SAVE_UNREADABLE } SaveState;

typedef struct SaveSummary {
    SaveState state;
    char text[200]; /* the level's name, or why the file cannot be read */
    Difficulty difficulty;
    int ticks;
    uint64_t date;
    Picture thumbnail;
} SaveSummary;

/* Zero is all empty. End with save_list_free. */
typedef struct SaveList {
    SaveSummary items[SAVE_COUNT];
} SaveList;

const char *save_file_label(SaveId save_id);

/* The caller frees it. */
char *save_file_path(const char *user_folder, SaveId save_id);

/* An earlier file that cannot be read is kept under another name, with a warning. */
bool save_file_write(const char *user_folder, SaveId save_id, const World *world, const SaveInfo *notes,
                     Diagnostics *diagnostics);

/* With no folder, every save is empty. */
void save_list_scan(SaveList *saves, const char *user_folder);
void save_list_free(SaveList *saves);

/* Of those that can be read, or SAVE_NONE. */
SaveId save_list_newest(const SaveList *saves);

#endif
