/* What the game has to tell the player without stopping the play. */
#ifndef GLOAMGATE_GAME_DISPLAY_NOTICES_H
#define GLOAMGATE_GAME_DISPLAY_NOTICES_H

#include "gloamgate/ui/theme.h"

/* Zero has nothing to tell. End with notices_free. */
typedef struct Notices {
    char toast[200];
    float toast_seconds_left;
    Diagnostics level_problems;
    float problem_seconds_left;
    bool reload_failed;
    Diagnostics log; /* for standard error, at the end of the frame */
    bool changed;    /* since the window was last drawn */
} Notices;

void notices_free(Notices *notices);

__attribute__((format(printf, 2, 3))) void notices_toast(Notices *notices, const char *format, ...);

/* These two take over the list. The first shows its last message, if it has any, after `subject`. */
void notices_toast_problem(Notices *notices, const char *subject, Diagnostics *problems);
void notices_show_level_problems(Notices *notices, Diagnostics *problems, bool reload_failed);

void notices_advance(Notices *notices, float seconds);

void notices_draw_level_problems(const Notices *notices, Painter *painter, Theme *theme);
void notices_draw_toast(const Notices *notices, Painter *painter, Theme *theme);

#endif
