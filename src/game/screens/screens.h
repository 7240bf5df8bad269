/* Every screen, and how those that need to be told something are opened. */
#ifndef GLOAMGATE_GAME_SCREENS_SCREENS_H
#define GLOAMGATE_GAME_SCREENS_SCREENS_H

#include "stack.h"

/* These are opened with no data. */
extern const Screen screen_title, screen_levels, screen_custom, screen_make, screen_pause, screen_options,
    screen_load, screen_save, screen_death, screen_tally, screen_story, screen_ending, screen_totals,
    screen_credits, screen_messages;

/* Its data is the Request that starts the level, or that sets the difficulty. */
extern const Screen screen_difficulty;

typedef struct Rebinding {
    Control control;
    BindingColumn column;
} Rebinding;

/* Its data is a Rebinding. */
extern const Screen screen_rebind;

typedef void ScreenCallback(Screens *screens);

/* A yes makes the request, or else calls back the screen that asked. */
typedef struct Question {
    const char *title, *text, *yes;
    Request request;
    ScreenCallback *callback;
    bool by_quick_load; /* that button answers yes too */
} Question;

void question_ask(Screens *screens, const Question *question);

/* Makes the request, but first asks if there is play that it would lose. */
void question_ask_if_unsaved(Screens *screens, const char *title, const char *yes, const Request *request);

/* Takes over the list. `retry` may be NULL. */
void problems_show(Screens *screens, const char *title, Diagnostics *problems, const Request *retry);

/* The campaign's own picture for this backdrop, or NULL. */
const char *story_backdrop_file(const Session *session, Art art);

#endif
