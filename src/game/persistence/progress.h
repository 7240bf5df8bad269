/* How far the player has got: the levels reached, the best results on them, the campaigns finished and the
 * best scores. It is a text file in the user's folder, with a line for each fact. Lines that it does not know
 * are kept. */
#ifndef GLOAMGATE_GAME_PERSISTENCE_PROGRESS_H
#define GLOAMGATE_GAME_PERSISTENCE_PROGRESS_H

#include "gloamgate/formats/campaign.h"

/* Zero has reached nothing. End with progress_free. */
typedef struct Progress {
    Text lines;
} Progress;

/* The best time and the most secrets, which may be from different runs. */
typedef struct LevelRecord {
    int ticks; /* 0 for a level that was never won */
    int secrets, all_secrets;
} LevelRecord;

void progress_load(Progress *progress, const char *user_folder);
void progress_free(Progress *progress);

/* The first level always counts as reached, and so does one after a level that was won. */
bool progress_has(const Progress *progress, const Campaign *campaign, int index);
LevelRecord progress_record(const Progress *progress, const Campaign *campaign, int index);

/* The hardest on which its last level was won, or DIFFICULTY_COUNT. */
Difficulty progress_finish(const Progress *progress, const Campaign *campaign);

/* The best in an arena; 0 if there is none. */
int progress_score(const Progress *progress, const char *arena, Difficulty difficulty);

/* With no folder, these are remembered only until the game ends. */
void progress_add(Progress *progress, const Campaign *campaign, int index, const char *user_folder,
                  Diagnostics *diagnostics);
void progress_add_result(Progress *progress, const Campaign *campaign, int index, LevelRecord result,
                         const char *user_folder, Diagnostics *diagnostics);
void progress_add_finish(Progress *progress, const Campaign *campaign, Difficulty difficulty,
                         const char *user_folder, Diagnostics *diagnostics);
void progress_add_score(Progress *progress, const char *arena, Difficulty difficulty, int score,
                        const char *user_folder, Diagnostics *diagnostics);

#endif
