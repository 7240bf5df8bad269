/* A plain model of a level, to hold a LevelText to through random edits. */
#ifndef GLOAMGATE_TESTS_EDITOR_LEVEL_MODEL_H
#define GLOAMGATE_TESTS_EDITOR_LEVEL_MODEL_H

#include "../../src/editor/text/level_text.h"
#include "gloamgate/base/random.h"

/* What the level should be. It owns its values. */
typedef struct Model {
    int width, height;
    Json **cells;
    int *mechanisms; /* the entry of each cell's lift or trigger, from 1, while the edit leaves that alone */
    Json *things, *portals, *level; /* a thing or a portal that is removed becomes null */
} Model;

typedef struct Trial {
    LevelText *text;
    Random random;
    Model model;
    Text story; /* of the edit, for a failure */
} Trial;

void model_take(Model *model, LevelText *text);
void model_free(Model *model);

/* For its values. NULL and null remove a key, and a number that is absent is 0. */
void model_put(Json *object, const char *key, const Json *value);
void model_put_all(Json *object, const Json *keys);
void model_put_number(Json *object, const char *key, double number);
double model_number(const Json *object, const char *key);
bool model_same(const Json *a, const Json *b);

/* Adds a line to the story. */
void trial_tell(Trial *trial, const char *verb, int a, int b, const Json *keys);

/* Fails the test, and prints the text and the story. */
void trial_fail(Trial *trial, const char *fault);

/* After a commit: fails unless the level is the model. */
void trial_check(Trial *trial);

/* random_edits.c: makes one edit and checks it. False if it was refused. */
bool trial_edit(Trial *trial);

#endif
