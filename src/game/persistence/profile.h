/* What is stored in the user's folder: settings, levels reached, saves and screenshots. */
#ifndef GLOAMGATE_GAME_PERSISTENCE_PROFILE_H
#define GLOAMGATE_GAME_PERSISTENCE_PROFILE_H

#include "display/notices.h"
#include "gloamgate/game/save_files.h"
#include "gloamgate/game/settings.h"
#include "progress.h"

/* End with profile_free. */
typedef struct Profile {
    char *folder; /* or NULL, and then nothing is stored */
    Settings settings;
    bool settings_changed;
    Progress progress;
    SaveList saves; /* as of the last profile_scan_saves */
    SaveIds saves_by_date;
} Profile;

/* `chosen` is NULL for the usual one. The caller frees the result, which is NULL if there is no folder. */
char *profile_find_folder(const char *chosen, Diagnostics *diagnostics);

/* Whatever is missing or damaged gives the defaults, and a notice. */
void profile_open(Profile *profile, const char *chosen_folder, Notices *notices);
void profile_free(Profile *profile);

/* False, with an error added, if there is none. */
bool profile_has_folder(const Profile *profile, Diagnostics *diagnostics);

void profile_scan_saves(Profile *profile);
void profile_forget_saves(Profile *profile);

/* Does nothing unless they have changed. */
void profile_write_settings(Profile *profile, Notices *notices);
void profile_write_screenshot(const Profile *profile, const Image *picture, Notices *notices);

#endif
