#include "gloamgate/game/save_files.h"

#include "backup.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

static const struct {
    const char *file, *label;
} names[SAVE_COUNT] = {
    {"saves/quick.save", "Quick save"},
    {"saves/auto.save", "Autosave"},
    {"saves/auto-custom.save", "Custom autosave"},
    {"saves/1.save", "Slot 1"},
    {"saves/2.save", "Slot 2"},
    {"saves/3.save", "Slot 3"},
    {"saves/4.save", "Slot 4"},
    {"saves/5.save", "Slot 5"},
    {"saves/6.save", "Slot 6"},
    {"saves/7.save", "Slot 7"},
    {"saves/8.save", "Slot 8"},
};

const char *save_file_label(SaveId save_id)
{
    return names[save_id].label;
}

char *save_file_path(const char *user_folder, SaveId save_id)
{
    return path_join(user_folder, names[save_id].file);
}

static SaveSummary summarise(const char *path)
{
    SaveSummary summary = {0};
    if (!file_exists(path)) {
        return summary;
    }
    Diagnostics diagnostics = {0};
    Save save;
    if (save_open(&save, path, &diagnostics)) {
        summary = (SaveSummary){.state = SAVE_READABLE,
                                .difficulty = save.difficulty,
                                .ticks = save.ticks,
                                .date = save.notes.time,
                                .thumbnail = picture_make(save.notes.thumbnail)};
        save.notes.thumbnail = (Image){0};
        text_copy(summary.text, sizeof summary.text,
                  save.level_name[0] ? save.level_name : path_name(save.map_path));
    } else {
        summary.state = SAVE_UNREADABLE;
        snprintf(summary.text, sizeof summary.text, "%s: %s", path_name(path),
                 diagnostics.list.items[0].message);
    }
    save_close(&save);
    diagnostics_free(&diagnostics);
    return summary;
}

bool save_file_write(const char *user_folder, SaveId save_id, const World *world, const SaveInfo *notes,
                     Diagnostics *diagnostics)
{
    char *path = save_file_path(user_folder, save_id), *folder = path_folder(path);
    SaveSummary old = summarise(path);
    const bool written = folder_make(folder, diagnostics) &&
                         (old.state != SAVE_UNREADABLE || backup_unreadable(path, diagnostics)) &&
                         save_write(path, world, notes, diagnostics);
    picture_free(&old.thumbnail);
    free(folder);
    free(path);
    return written;
}

void save_list_scan(SaveList *saves, const char *user_folder)
{
    save_list_free(saves);
    for (int save_id = 0; user_folder && save_id < SAVE_COUNT; save_id++) {
        char *path = save_file_path(user_folder, (SaveId)save_id);
        saves->items[save_id] = summarise(path);
        free(path);
    }
}

void save_list_free(SaveList *saves)
{
    for (int save_id = 0; save_id < SAVE_COUNT; save_id++) {
        picture_free(&saves->items[save_id].thumbnail);
    }
    *saves = (SaveList){0};
}

SaveId save_list_newest(const SaveList *saves)
{
    SaveId newest = SAVE_NONE;
    for (int save_id = 0; save_id < SAVE_COUNT; save_id++) {
        const SaveSummary *summary = &saves->items[save_id];
        if (summary->state == SAVE_READABLE &&
            (newest == SAVE_NONE || summary->date > saves->items[newest].date)) {
            newest = (SaveId)save_id;
        }
    }
    return newest;
}
