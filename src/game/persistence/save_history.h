/* Decides which quick saves and autosaves are kept. Each campaign keeps its last few of each, and every older
 * one until a newer one has got as far. */
#ifndef GLOAMGATE_GAME_PERSISTENCE_SAVE_HISTORY_H
#define GLOAMGATE_GAME_PERSISTENCE_SAVE_HISTORY_H

#include "gloamgate/game/save_files.h"

enum { RECENT_SAVES_KEPT = 3 };

/* Only a numbered slot loses what it held. An earlier file that cannot be read is kept under another name,
 * with a warning. A failure leaves every save as it was. */
bool save_history_write(const char *user_folder, SaveId save_id, const World *world, const SaveInfo *notes,
                        Diagnostics *diagnostics);

/* Whether a fresh start there is ahead of all the campaign's autosaves. The folder may be NULL. */
bool save_history_wants_start(const char *user_folder, const SaveReach *start);

#endif
