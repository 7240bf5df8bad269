/* The screens that stand in front of the play. They form a stack, of which only the top is drawn and takes
 * input. Each is a file that fills in a Screen. */
#ifndef GLOAMGATE_GAME_SCREEN_H
#define GLOAMGATE_GAME_SCREEN_H

#include "gloamgate/game/file_watch.h"
#include "gloamgate/game/game.h"
#include "gloamgate/game/save_files.h"
#include "gloamgate/platform/window.h"
#include "gloamgate/ui/menu.h"

/* Only `name`, `list` and `draw` are always needed. */
typedef struct Screen {
    const char *name;
    float dim;         /* how much the level behind it is darkened */
    Art backdrop;      /* shown in place of the level */
    const char *music; /* in place of the level's */
    bool world_goes_on;
    float deaf_seconds; /* at first it ignores input, which was meant for the play */

    void (*open)(Game *game);
    void (*list)(Game *game, Menu *menu, Rect window);
    void (*act)(Game *game, MenuResult result);
    void (*back)(Game *game); /* without one, going back closes it */
    void (*draw)(Game *game, const Menu *menu, Painter *painter);
    bool (*animate)(Game *game, float seconds);              /* true while it needs more frames */
    bool (*intercept)(Game *game, const WindowEvent *event); /* true if the menu is not to have it */
} Screen;

extern const Screen screen_title, screen_difficulty, screen_levels, screen_custom, screen_pause,
    screen_options, screen_rebind, screen_load, screen_save, screen_question, screen_problems, screen_death,
    screen_tally, screen_story, screen_ending;

typedef void ScreenCallback(Game *game);

typedef struct Question {
    const char *title, *text, *yes;
    ScreenCallback *deed;
    Control shortcut; /* also answers yes; CONTROL_COUNT for none */
} Question;

/* A level or a file in a list. */
typedef struct Listing {
    char name[128];
    const char *path;
    int levels;
    bool example;
} Listing;

enum { SCREEN_DEPTH_LIMIT = 6 };

typedef struct Screens {
    const Screen *stack[SCREEN_DEPTH_LIMIT];
    Menu menus[SCREEN_DEPTH_LIMIT];
    int depth;
    float age; /* seconds that the top one has been there */
    Vec2 pointer;

    /* What the screens work on. */
    Question question;
    const char *problems_title;
    Diagnostics problems;
    ScreenCallback *retry;
    SaveList saves;
    ARRAY(Listing) listings;
    Arena listing_paths;
    FileWatch levels_folder;
    bool has_levels_folder;
    Control rebinding;
    BindingColumn rebinding_column;
} Screens;

/* NULL in play. */
const Screen *screens_top(const Game *game);
Menu *screens_menu(Game *game);

void screens_open(Game *game, const Screen *screen);
void screens_close(Game *game);
void screens_close_all(Game *game);
void screens_free(Screens *screens);

void screens_handle(Game *game, const WindowEvent *event);

/* True while the top screen needs more frames. */
bool screens_animate(Game *game, float seconds);
void screens_draw(Game *game, Painter *painter);

void screens_ask(Game *game, Question question);

/* Does the step, but first asks if there is play that it would lose. */
void screens_ask_if_unsaved(Game *game, const char *title, const char *yes, ScreenCallback *deed);

/* Takes over the list. `retry` may be NULL. */
void screens_show_problems(Game *game, const char *title, Diagnostics *problems, ScreenCallback *retry);

void screens_forget_listings(Screens *screens);

/* For a screen that the player cannot back out of. */
void screens_stay(Game *game);

#endif
