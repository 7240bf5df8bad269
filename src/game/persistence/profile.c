#include "profile.h"

#include "gloamgate/base/path.h"
#include "gloamgate/platform/clock.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/image_file.h"
#include "gloamgate/platform/paths.h"

char *profile_find_folder(const char *chosen, Diagnostics *diagnostics)
{
    if (!chosen) {
        return paths_user_folder(diagnostics);
    }
    return folder_make(chosen, diagnostics) ? file_real_path(chosen) : NULL;
}

void profile_open(Profile *profile, const char *chosen_folder, Notices *notices)
{
    Diagnostics trouble = {0};
    profile->settings = settings_default();
    profile->folder = profile_find_folder(chosen_folder, &trouble);
    if (profile->folder) {
        char *path = path_join(profile->folder, "settings.json");
        if (!settings_load(&profile->settings, path, &notices->log)) {
            notices_toast(notices,
                          "The settings were damaged: they are set aside, and the defaults are in use");
        }
        free(path);
        progress_load(&profile->progress, profile->folder);
    } else {
        diagnostics_warning(&notices->log, (FileLocation){0}, "nothing will be saved: %s",
                            trouble.list.count > 0 ? trouble.list.items[0].message : "the folder is gone");
        notices_toast(notices, "There is no home folder, so nothing will be saved");
    }
    diagnostics_free(&trouble);
}

void profile_free(Profile *profile)
{
    profile_forget_saves(profile);
    progress_free(&profile->progress);
    free(profile->folder);
}

bool profile_has_folder(const Profile *profile, Diagnostics *diagnostics)
{
    if (!profile->folder) {
        diagnostics_error(diagnostics, (FileLocation){0}, "there is no home folder to keep it in");
    }
    return profile->folder;
}

void profile_scan_saves(Profile *profile)
{
    profile_forget_saves(profile);
    save_list_scan(&profile->saves, profile->folder);
    profile->saves_by_date = save_list_by_date(&profile->saves);
}

void profile_forget_saves(Profile *profile)
{
    save_list_free(&profile->saves);
    ARRAY_FREE(&profile->saves_by_date);
}

void profile_write_settings(Profile *profile, Notices *notices)
{
    if (!profile->settings_changed || !profile->folder) {
        return;
    }
    Diagnostics problems = {0};
    char *path = path_join(profile->folder, "settings.json");
    profile->settings_changed = !settings_save(&profile->settings, path, &problems);
    notices_toast_problem(notices, "The settings were not kept", &problems);
    free(path);
}

static Text screenshot_path(const char *folder)
{
    char date[32];
    clock_date_text(clock_date(), DATE_FOR_FILE_NAME, date, sizeof date);
    Text path = {0};
    text_format(&path, "%s/gloamgate-%s.png", folder, date);
    for (int number = 2; file_exists(path.data); number++) {
        text_cut(&path, 0);
        text_format(&path, "%s/gloamgate-%s-%d.png", folder, date, number);
    }
    return path;
}

void profile_write_screenshot(const Profile *profile, const Image *picture, Notices *notices)
{
    Diagnostics problems = {0};
    if (profile_has_folder(profile, &problems)) {
        char *folder = path_join(profile->folder, "screenshots");
        Text path = screenshot_path(folder);
        if (folder_make(folder, &problems) && image_file_save(path.data, picture, &problems)) {
            notices_toast(notices, "Saved %s", path.data);
        }
        text_free(&path);
        free(folder);
    }
    notices_toast_problem(notices, "No screenshot", &problems);
}
