/* Values as the player reads them. */
#ifndef GLOAMGATE_GAME_DISPLAY_LABELS_H
#define GLOAMGATE_GAME_DISPLAY_LABELS_H

#include "gloamgate/map/map.h"

typedef struct TimeText {
    char text[24];
} TimeText;

/* "4:07", or "1:04:07". */
TimeText time_text(int ticks);

const char *difficulty_label(Difficulty difficulty);

#endif
