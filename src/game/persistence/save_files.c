#include "gloamgate/game/save_files.h"

#include "gloamgate/base/hash.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

#include <string.h>

#define SAVES_FOLDER "saves"

static const struct {
    SaveKind kind;
    const char *file, *label;
} fixed[SAVE_FIRST_EARLIER] = {
    {SAVE_KIND_QUICK, "quick.save", "Quick save"},
    {SAVE_KIND_AUTO, "auto.save", "Autosave"},
    {SAVE_KIND_AUTO, "auto-custom.save", "Autosave"},
    {SAVE_KIND_SLOT, "1.save", "Slot 1"},
    {SAVE_KIND_SLOT, "2.save", "Slot 2"},
    {SAVE_KIND_SLOT, "3.save", "Slot 3"},
    {SAVE_KIND_SLOT, "4.save", "Slot 4"},
    {SAVE_KIND_SLOT, "5.save", "Slot 5"},
    {SAVE_KIND_SLOT, "6.save", "Slot 6"},
    {SAVE_KIND_SLOT, "7.save", "Slot 7"},
    {SAVE_KIND_SLOT, "8.save", "Slot 8"},
};

char *save_file_path(const char *user_folder, const SaveSummary *summary)
{
    char *folder = path_join(user_folder, SAVES_FOLDER);
    char *path = path_join(folder, summary->file);
    free(folder);
    return path;
}

uint64_t save_campaign_key(const SaveInfo *notes, const char *map_path)
{
    const char *path = notes->own_campaign ? "" : notes->campaign ? notes->campaign : map_path;
    return hash_bytes(HASH_START, path, strlen(path));
}

static void describe(SaveSummary *summary, const Save *save)
{
    const SaveInfo *notes = &save->notes;
    summary->state = SAVE_READABLE;
    summary->date = notes->time;
    summary->version = save->version;
    summary->reach = (SaveReach){.campaign = save_campaign_key(notes, save->map_path),
                                 .difficulty = save->difficulty,
                                 .level = notes->level,
                                 .ticks = save->ticks,
                                 .deeds = save->deeds,
                                 .won = save->won,
                                 .arrived = notes->arrival.health > 0};
    text_copy(summary->text, sizeof summary->text,
              save->level_name[0] ? save->level_name : path_name(save->map_path));
    text_copy(summary->campaign_name, sizeof summary->campaign_name,
              notes->campaign_name ? notes->campaign_name : "");
}

/* `like` gives it its kind and its label. */
static SaveSummary summarise(const char *user_folder, SaveId like, const char *file)
{
    SaveSummary summary = {.kind = fixed[like].kind, .label = fixed[like].label};
    text_copy(summary.file, sizeof summary.file, file);
    char *path = user_folder ? save_file_path(user_folder, &summary) : NULL;
    if (path && file_exists(path)) {
        Diagnostics diagnostics = {0};
        Save save;
        if (save_open(&save, path, &diagnostics)) {
            describe(&summary, &save);
        } else {
            summary.state = SAVE_UNREADABLE;
            snprintf(summary.text, sizeof summary.text, "%.60s: %s", file, diagnostics.list.items[0].message);
        }
        save_close(&save);
        diagnostics_free(&diagnostics);
    }
    free(path);
    return summary;
}

SaveSummary save_file_summary(const char *user_folder, SaveId save_id)
{
    return summarise(user_folder, save_id, fixed[save_id].file);
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

void save_list_add_earlier(SaveList *saves, const char *user_folder, const char *start)
{
    char *folder = path_join(user_folder, SAVES_FOLDER);
    FolderList list = folder_list(folder);
    for (int i = 0; i < list.names.count; i++) {
        const char *file = list.names.items[i];
        const SaveId like = starts_with(file, "quick-")  ? SAVE_QUICK
                            : starts_with(file, "auto-") ? SAVE_AUTO
                                                         : SAVE_NONE;
        if (like != SAVE_NONE && starts_with(file, start) && text_ends_with(file, ".save") &&
            strcmp(file, fixed[SAVE_CUSTOM_AUTO].file) != 0) {
            ARRAY_PUSH(saves, summarise(user_folder, like, file));
        }
    }
    folder_list_free(&list);
    free(folder);
}

/* Once the newest is deleted, the one before it takes its place. */
static void fill_quick_save(SaveList *saves)
{
    SaveIds ids = save_list_by_date(saves);
    ARRAY_EACH(const SaveId, save_id, &ids) {
        SaveSummary *earlier = &saves->items[*save_id];
        if (saves->items[SAVE_QUICK].state == SAVE_EMPTY && earlier->kind == SAVE_KIND_QUICK) {
            saves->items[SAVE_QUICK] = *earlier;
            earlier->state = SAVE_EMPTY;
        }
    }
    ARRAY_FREE(&ids);
}

void save_list_scan(SaveList *saves, const char *user_folder)
{
    saves->count = 0;
    for (int save_id = 0; save_id < SAVE_FIRST_EARLIER; save_id++) {
        ARRAY_PUSH(saves, save_file_summary(user_folder, (SaveId)save_id));
    }
    if (user_folder) {
        save_list_add_earlier(saves, user_folder, "");
    }
    fill_quick_save(saves);
}

static bool is_listed_before(const SaveSummary *a, const SaveSummary *b)
{
    return a->state == SAVE_READABLE && (b->state != SAVE_READABLE || a->date > b->date);
}

SaveIds save_list_by_date(const SaveList *saves)
{
    SaveIds ids = {0};
    for (int save_id = 0; save_id < saves->count; save_id++) {
        if (saves->items[save_id].state == SAVE_EMPTY) {
            continue;
        }
        int at = ids.count;
        ARRAY_PUSH(&ids, SAVE_NONE);
        for (; at > 0 && is_listed_before(&saves->items[save_id], &saves->items[ids.items[at - 1]]); at--) {
            ids.items[at] = ids.items[at - 1];
        }
        ids.items[at] = (SaveId)save_id;
    }
    return ids;
}

SaveId save_list_newest(const SaveList *saves)
{
    SaveId newest = SAVE_NONE;
    for (int save_id = 0; save_id < saves->count; save_id++) {
        const SaveSummary *summary = &saves->items[save_id];
        if (summary->state == SAVE_READABLE &&
            (newest == SAVE_NONE || summary->date > saves->items[newest].date)) {
            newest = (SaveId)save_id;
        }
    }
    return newest;
}
