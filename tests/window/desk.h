/* The real program on an X server of the test's own, worked by xdotool. Every wait is for a condition, and
 * fails the test only after far longer than a loaded machine needs. */
#ifndef GLOAMGATE_TESTS_DESK_H
#define GLOAMGATE_TESTS_DESK_H

#include "gloamgate/base/image.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <sys/types.h>

typedef struct Desk {
    char *folder; /* the user's home, and the working folder */
    const char *program;
    char display[16];
    pid_t server, game;
    char window[32];
    const char *variables[4]; /* "NAME=value" for the game, or "NAME" to take one away */
    bool errors_unread;       /* its standard error goes nowhere, as after a double click */
} Desk;

int desk_setup(void **state);
int desk_teardown(void **state);

#define WINDOW_TEST(test) cmocka_unit_test_setup_teardown(test, desk_setup, desk_teardown)

/* Words are split at spaces; no shell sees them. */
void desk_start(Desk *desk, const char *words);
void desk_xdotool(const Desk *desk, const char *words);

/* Both look for a window whose title matches this regular expression, and note it in `window`. */
bool desk_has_title(Desk *desk, const char *pattern);
void desk_await_title(Desk *desk, const char *pattern);

/* Waits for the game to end, and returns its exit status. desk_quit first asks it to. */
int desk_await_exit(Desk *desk);
int desk_quit(Desk *desk);

/* For loops that wait: sleeps a little, and fails the test once `*tries` says that it has been too long. */
void desk_be_patient(int *tries, const char *waiting_for);

/* What the X server shows at a point of its 640x400 screen, given as shares of its width and height. */
Color desk_pixel(const Desk *desk, float x, float y);

/* Tries to move the pointer there. */
bool desk_pointer_reaches_corner(const Desk *desk);

/* How often the text is in a file of the folder. The game's standard error is "errors.txt". */
int desk_count_in(const Desk *desk, const char *file, const char *text);

#endif
