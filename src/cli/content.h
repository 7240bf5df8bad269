/* What the commands start from: the game's folder, its catalogue and a level. Messages go to standard
 * error. */
#ifndef GLOAMGATE_CLI_CONTENT_H
#define GLOAMGATE_CLI_CONTENT_H

#include "gloamgate/game/progression.h"

/* Do not move it: the map points into the catalogue. */
typedef struct Content {
    char *game_folder;
    Files files;
    Catalogue catalogue;
    Progression progression;
    Map map;
    Inheritance inherited;
} Content;

/* Finds the game's folder and loads the catalogue. End with content_close, whatever the result. */
bool content_open(Content *content);

/* Opens a file and loads one of its levels, counted from 1, into `map`. Replaces any loaded before. */
bool content_load_level(Content *content, const char *path, int level);

/* The same, but it leaves the messages to the caller. */
bool content_read_level(Content *content, const char *path, int level, Diagnostics *diagnostics);

void content_close(Content *content);

/* Prints and empties the list. False if it held errors. */
bool content_report(Diagnostics *diagnostics);

/* Prints it to standard output, and frees it. */
void content_print_json(Json *value);

#endif
