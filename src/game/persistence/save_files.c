#include "gloamgate/game/save_files.h"

#include "backup.h"
#include "gloamgate/base/path.h"
#include "gloamgate/platform/file.h"

static const struct {
    const char *file, *label;
} names[SLOT_COUNT] = {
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

const char *slot_label(Slot slot)
{
    return names[slot].label;
}

char *slot_path(const char *user_folder, Slot slot)
{
    return path_join(user_folder, names[slot].file);
}

static SlotSummary summarise(const char *path)
{
    SlotSummary summary = {0};
    if (!file_exists(path)) {
        return summary;
    }
    Diagnostics diagnostics = {0};
    Save save;
    if (save_open(&save, path, &diagnostics)) {
        summary = (SlotSummary){.state = SLOT_SAVED,
                                .difficulty = save.difficulty,
                                .ticks = save.ticks,
                                .date = save.notes.time,
                                .thumbnail = picture_make(save.notes.thumbnail)};
        save.notes.thumbnail = (Image){0};
        text_copy(summary.text, sizeof summary.text,
                  save.level_name[0] ? save.level_name : path_name(save.map_path));
    } else {
        summary.state = SLOT_UNREADABLE;
        snprintf(summary.text, sizeof summary.text, "%s: %s", path_name(path),
                 diagnostics.list.items[0].message);
    }
    save_close(&save);
    diagnostics_free(&diagnostics);
    return summary;
}

bool slot_write(const char *user_folder, Slot slot, const World *world, const SaveNotes *notes,
                Diagnostics *diagnostics)
{
    char *path = slot_path(user_folder, slot), *folder = path_folder(path);
    SlotSummary old = summarise(path);
    const bool written = folder_make(folder, diagnostics) &&
                         (old.state != SLOT_UNREADABLE || set_aside(path, diagnostics)) &&
                         save_write(path, world, notes, diagnostics);
    picture_free(&old.thumbnail);
    free(folder);
    free(path);
    return written;
}

void slots_scan(Slots *slots, const char *user_folder)
{
    slots_free(slots);
    for (int slot = 0; user_folder && slot < SLOT_COUNT; slot++) {
        char *path = slot_path(user_folder, (Slot)slot);
        slots->items[slot] = summarise(path);
        free(path);
    }
}

void slots_free(Slots *slots)
{
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        picture_free(&slots->items[slot].thumbnail);
    }
    *slots = (Slots){0};
}

Slot slots_newest(const Slots *slots)
{
    Slot newest = SLOT_NONE;
    for (int slot = 0; slot < SLOT_COUNT; slot++) {
        const SlotSummary *summary = &slots->items[slot];
        if (summary->state == SLOT_SAVED &&
            (newest == SLOT_NONE || summary->date > slots->items[newest].date)) {
            newest = (Slot)slot;
        }
    }
    return newest;
}
