/* The screens that stand in front of the play. They form a stack, of which only the top is drawn and takes
 * input. Each is a file that fills in a Screen. */
#ifndef GLOAMGATE_GAME_SCREENS_STACK_H
#define GLOAMGATE_GAME_SCREENS_STACK_H

#include "display/game_window.h"
#include "display/message_log.h"
#include "gloamgate/game/audio.h"
#include "gloamgate/game/controls.h"
#include "gloamgate/ui/menu.h"
#include "persistence/game_data.h"
#include "persistence/profile.h"
#include "request.h"
#include "session/session.h"

typedef struct Screens Screens;

/* Only `name`, `list` and `draw` are always needed. */
typedef struct Screen {
    const char *name;
    float dim;         /* how much the level behind it is darkened */
    Art backdrop;      /* shown in place of the level */
    const char *music; /* in place of the level's */
    bool world_goes_on;
    float deaf_seconds; /* at first it ignores input, which was meant for the play */
    bool transient;     /* whatever opens next takes its place */
    size_t data_size;   /* of its own data, which lasts while it is open */

    void (*open)(Screens *screens);
    void (*close)(void *data); /* frees what its data owns */
    void (*list)(Screens *screens, Menu *menu, Rect window);
    void (*act)(Screens *screens, MenuResult result);
    void (*back)(Screens *screens); /* without one, going back closes it */
    void (*draw)(Screens *screens, const Menu *menu, Painter *painter);
    bool (*animate)(Screens *screens, float seconds);              /* true while it needs more frames */
    bool (*intercept)(Screens *screens, const WindowEvent *event); /* true if the menu is not to have it */
} Screen;

typedef struct OpenScreen {
    const Screen *screen;
    Menu menu;
    void *data;
} OpenScreen;

enum { SCREEN_DEPTH_LIMIT = 6 };

/* Set the first group, which it only borrows. End with screens_free. */
struct Screens {
    const GameData *data;
    const Session *session;
    const GameWindow *window;
    const MessageLog *messages;
    Profile *profile;
    Controls *controls;
    Notices *notices;
    Audio *audio;
    Theme *theme;

    OpenScreen stack[SCREEN_DEPTH_LIMIT];
    int depth;
    float age;         /* seconds that the top one has been there */
    Button repeatable; /* the last that its menu took; any other that repeats was meant for something else */
    Vec2 pointer;
    float zoom; /* the text scale, which waits while a slider is dragged, or the slider would run away */
    Difficulty difficulty; /* the last one chosen */
    Request request;       /* for the game to carry out once the present event is handled */
    bool changed;          /* since the window was last drawn */
};

void screens_free(Screens *screens);

/* NULL in play. */
const Screen *screens_top(const Screens *screens);

/* Of the top screen. */
Menu *screens_menu(Screens *screens);
void *screens_data(const Screens *screens);

/* The screen's data starts as a copy of `data`, or zeroed if that is NULL. */
void screens_open(Screens *screens, const Screen *screen, const void *data);
void screens_close(Screens *screens);
void screens_close_all(Screens *screens);

/* For a screen that the button of `control` opens and closes. True if the event closed it. */
bool screens_close_on(Screens *screens, const WindowEvent *event, Control control);

/* For a screen that the player cannot back out of. */
void screens_stay(Screens *screens);

void screens_handle(Screens *screens, const WindowEvent *event);

/* True while the top screen needs more frames. */
bool screens_animate(Screens *screens, float seconds);
void screens_draw(Screens *screens, Painter *painter);

#endif
