/* `autoplay --pictures`: moments of the bot's run as the game shows them, singly and on one sheet. */
#ifndef GLOAMGATE_CLI_AUTOPLAY_PICTURES_H
#define GLOAMGATE_CLI_AUTOPLAY_PICTURES_H

#include "gloamgate/base/json.h"
#include "route.h"

typedef struct PictureOrder {
    const char *folder;
    int level; /* counted from 1, for the files' names */
    int count;
} PictureOrder;

/* Adds an object for each picture to the list. False, with a message, if one cannot be written. */
bool autoplay_pictures_write(const Autoplay *run, const Route *route, const PictureOrder *order, Json *list);

#endif
