/* The places that games are saved in: one file each, in the user's saves folder. */
#ifndef GLOAMGATE_GAME_SAVE_FILES_H
#define GLOAMGATE_GAME_SAVE_FILES_H

#include "gloamgate/game/save.h"
#include "gloamgate/ui/picture.h"

/* Custom levels have an autosave of their own, so that trying one never costs the campaign's. */
typedef enum Slot {
    SLOT_NONE = -1,
    SLOT_QUICK,
    SLOT_AUTO,
    SLOT_CUSTOM_AUTO,
    SLOT_FIRST_NUMBERED,
    SLOT_COUNT = SLOT_FIRST_NUMBERED + 8
} Slot;

typedef enum SlotState { SLOT_EMPTY, SLOT_SAVED, SLOT_UNREADABLE } SlotState;

typedef struct SlotSummary {
    SlotState state;
    char text[200]; /* the level's name, or why the file cannot be read */
    Difficulty difficulty;
    int ticks;
    uint64_t date;
    Picture thumbnail;
} SlotSummary;

/* Zero is all empty. End with slots_free. */
typedef struct Slots {
    SlotSummary items[SLOT_COUNT];
} Slots;

const char *slot_label(Slot slot);

/* The caller frees it. */
char *slot_path(const char *user_folder, Slot slot);

/* A file in the slot that cannot be read is kept under another name, with a warning. */
bool slot_write(const char *user_folder, Slot slot, const World *world, const SaveNotes *notes,
                Diagnostics *diagnostics);

/* With no folder, every slot is empty. */
void slots_scan(Slots *slots, const char *user_folder);
void slots_free(Slots *slots);

/* Of those that can be read, or SLOT_NONE. */
Slot slots_newest(const Slots *slots);

#endif
