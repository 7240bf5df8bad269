/* The files in the user's saves folder. A numbered slot is one file. The newest quick save and the newest
 * autosaves have fixed names too, and the ones before them are kept beside those, campaign by campaign. */
#ifndef GLOAMGATE_GAME_SAVE_FILES_H
#define GLOAMGATE_GAME_SAVE_FILES_H

#include "gloamgate/game/save.h"

enum { SAVE_SLOT_COUNT = 8, SAVE_FILE_NAME_SIZE = 256 };

/* An index in a SaveList. Only those before SAVE_FIRST_EARLIER can be written to. */
typedef enum SaveId {
    SAVE_NONE = -1,
    SAVE_QUICK,
    SAVE_AUTO,        /* of the campaign that the title screen offers */
    SAVE_CUSTOM_AUTO, /* of whichever other was played last */
    SAVE_FIRST_NUMBERED,
    SAVE_FIRST_EARLIER = SAVE_FIRST_NUMBERED + SAVE_SLOT_COUNT
} SaveId;

typedef enum SaveKind { SAVE_KIND_QUICK, SAVE_KIND_AUTO, SAVE_KIND_SLOT } SaveKind;
typedef enum SaveState { SAVE_EMPTY, SAVE_READABLE, SAVE_UNREADABLE } SaveState;

/* How far the player had got, and in what. */
typedef struct SaveReach {
    uint64_t campaign; /* from save_campaign_key */
    Difficulty difficulty;
    int level, ticks, deeds;
    bool won;     /* the level's exit was taken */
    bool arrived; /* from the level before, and not by starting at this one */
} SaveReach;

typedef struct SaveSummary {
    SaveState state;
    SaveKind kind;
    const char *label;
    char file[SAVE_FILE_NAME_SIZE];
    char text[200];          /* the level's name, or why the file cannot be read */
    char campaign_name[100]; /* "" for a lone map */
    SaveReach reach;
    uint64_t date;
    int version;
} SaveSummary;

/* After a scan it has an item for each fixed name, and then the earlier saves. End with save_list_free. */
typedef ARRAY(SaveSummary) SaveList;

typedef ARRAY(SaveId) SaveIds;

/* The caller frees it. */
char *save_file_path(const char *user_folder, const SaveSummary *summary);

/* What has this fixed name now. */
SaveSummary save_file_summary(const char *user_folder, SaveId save_id);

/* The same for all saves of one campaign. A lone map is a campaign of one level. */
uint64_t save_campaign_key(const SaveInfo *notes, const char *map_path);

/* With no folder, every save is empty. SAVE_QUICK is the newest quick save, whatever its file's name. */
void save_list_scan(SaveList *saves, const char *user_folder);

/* Adds the quick saves and autosaves that no longer have a fixed name, if their names start so. */
void save_list_add_earlier(SaveList *saves, const char *user_folder, const char *start);

static inline void save_list_free(SaveList *saves)
{
    ARRAY_FREE(saves);
}

/* All that are not empty: the newest first, and last those that cannot be read. The caller frees the list. */
SaveIds save_list_by_date(const SaveList *saves);

/* Of those that can be read, or SAVE_NONE. */
SaveId save_list_newest(const SaveList *saves);

#endif
