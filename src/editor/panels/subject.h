/* The selection as one JSON object, whether it is the level, some cells, a thing or a portal. */
#ifndef GLOAMGATE_EDITOR_PANELS_SUBJECT_H
#define GLOAMGATE_EDITOR_PANELS_SUBJECT_H

#include "../state.h"
#include "forms.h"

/* It owns its JSON; end it with subject_free. */
typedef struct Subject {
    const char *holder; /* the level's key under which its like are written; NULL for the level */
    char title[96];
    Json *values;  /* as in effect */
    Json *written; /* has the keys that are not inherited */
    Json *mixed;   /* has the keys in which the cells differ */
} Subject;

/* The level must have a map. */
Subject subject_read(const EditState *state);
void subject_free(Subject *subject);

/* One step to undo. NULL removes the key. False if the level refuses it. */
bool subject_write(EditState *state, const char *key, const Json *value, int gesture);

/* Whether the reader would take the key here. */
bool subject_suits(const Subject *subject, const EditState *state, const char *key);

StartHints subject_hints(const EditState *state);

#endif
