/* Which levels the player has reached: a text file in the user's folder, with a line for each. */
#ifndef GLOAMGATE_GAME_PERSISTENCE_PROGRESS_H
#define GLOAMGATE_GAME_PERSISTENCE_PROGRESS_H

#include "gloamgate/formats/campaign.h"

/* Zero has reached nothing. End with progress_free. */
typedef struct Progress {
    Text lines;
} Progress;

void progress_load(Progress *progress, const char *user_folder);
void progress_free(Progress *progress);

/* The first level always counts as reached. */
bool progress_has(const Progress *progress, const Campaign *campaign, int index);

/* With no folder it is remembered only until the game ends. */
void progress_add(Progress *progress, const Campaign *campaign, int index, const char *user_folder,
                  Diagnostics *diagnostics);

#endif
