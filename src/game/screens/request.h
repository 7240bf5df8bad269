/* What a screen asks the game to do. It is plain data, so a screen can hold it while it asks the player a
 * question, and need not know the code that carries it out. */
#ifndef GLOAMGATE_GAME_SCREENS_REQUEST_H
#define GLOAMGATE_GAME_SCREENS_REQUEST_H

#include "gloamgate/game/save_files.h"

/* Each names the members of Request that it sets. */
typedef enum RequestType {
    REQUEST_NONE,
    REQUEST_START, /* path, level, difficulty */
    REQUEST_EDIT,  /* path, level */
    REQUEST_RESTART,
    REQUEST_REWIND,
    REQUEST_NEXT_LEVEL,
    REQUEST_SET_DIFFICULTY, /* difficulty */
    REQUEST_LOAD,           /* save */
    REQUEST_SAVE,           /* save */
    REQUEST_DELETE_SAVE,    /* save */
    REQUEST_TITLE,
    REQUEST_AUTOSAVE_AND_TITLE,
    REQUEST_QUIT, /* what would be lost is saved first */
    REQUEST_QUIT_WITHOUT_SAVING
} RequestType;

enum { REQUEST_PATH_SIZE = 4096 };

typedef struct Request {
    RequestType type;
    char path[REQUEST_PATH_SIZE];
    int level;
    Difficulty difficulty;
    SaveId save;
    int failures; /* of earlier tries at it */
} Request;

static inline Request request_to_start(const char *path, int level, Difficulty difficulty)
{
    Request request = {.type = REQUEST_START, .level = level, .difficulty = difficulty};
    text_copy(request.path, sizeof request.path, path);
    return request;
}

#endif
