/* The window: what the player does to it, and the pictures that it shows. */
#ifndef GLOAMGATE_PLATFORM_WINDOW_H
#define GLOAMGATE_PLATFORM_WINDOW_H

#include "gloamgate/base/diagnostics.h"
#include "gloamgate/base/image_tiles.h"
#include "gloamgate/base/vec.h"
#include "gloamgate/platform/button.h"

typedef struct Window Window;

typedef struct WindowSetup {
    int width, height; /* when not fullscreen, in the desktop's points */
    bool exact;        /* otherwise a size that does not fit the screen is made to */
    bool fullscreen, vsync;
} WindowSetup;

typedef struct WindowState {
    int width, height;             /* pixels of the picture; at least 1 */
    int point_width, point_height; /* as WindowSetup counts them */
    int refresh_rate;
    bool visible, focused, fullscreen;
} WindowState;

/* Each names the members of WindowEvent that it sets. */
typedef enum WindowEventType {
    WINDOW_PRESS,   /* button, repeated; for a mouse button, point. The wheel is released at once. */
    WINDOW_RELEASE, /* button */
    WINDOW_TILT,    /* an analogue button, amount. It is also pressed and released as it passes halfway. */
    WINDOW_POINT,   /* the free pointer is at point, in pixels of the picture */
    WINDOW_LOOK,    /* the captured mouse moved by point, in its own counts */
    WINDOW_TEXT,    /* text, as typed while window_accept_text is on; it is valid until the next poll */
    WINDOW_DROP,    /* path, which is valid until the next poll */
    WINDOW_FULLSCREEN_KEY,
    WINDOW_FOCUS_LOST,
    WINDOW_PAD_LOST,          /* in_use. Whatever it held has been released. */
    WINDOW_SOUND_DEVICE_LOST, /* the one that was playing */
    WINDOW_SOUND_DEVICE_FOUND,
    WINDOW_CHANGED, /* it needs drawing again */
    WINDOW_CLOSE,   /* by the person, who can be asked first */
    WINDOW_QUIT     /* by the system, such as with a signal */
} WindowEventType;

typedef struct WindowEvent {
    WindowEventType type;
    Button button;
    bool repeated; /* sent again because it is being held */
    bool in_use;   /* no other gamepad was pressed since this one was */
    float amount;  /* 0..1, past the dead zone */
    Vec2 point;
    const char *path, *text;
} WindowEvent;

typedef struct WindowFrame {
    const Image *picture; /* stretched over the whole window */
    bool smooth;          /* rather than in square blocks */
    /* NULL, or a premultiplied layer of the window's size, of which only `tiles` is laid over the picture.
     * Its pixels may be changed. */
    Image *layer;
    ImageTiles tiles;
} WindowFrame;

/* Opens on the display that the pointer is on. NULL, with an error added, if there is none. End with
 * window_close, which accepts NULL. */
Window *window_open(const WindowSetup *setup, Diagnostics *diagnostics);
void window_close(Window *window);

WindowState window_state(const Window *window);

/* False when nothing more has happened. */
bool window_poll(Window *window, WindowEvent *event);

/* Sleeps until there may be something to poll, or for that long. */
void window_wait(Window *window, double seconds);

/* These do nothing if it is so already. */
void window_set_title(Window *window, const char *title);
void window_set_fullscreen(Window *window, bool fullscreen);
void window_set_vsync(Window *window, bool vsync);
void window_capture_pointer(Window *window, bool captured);
void window_accept_text(Window *window, bool accepted);

/* The caller frees the text, which is "" if there is none. */
char *clipboard_text(void);
void clipboard_set_text(const char *text);

/* The image has straight alpha, and is copied. */
void window_set_icon(Window *window, const Image *icon);

/* Hands a frame to the graphics card. If the card was lost it starts afresh, in software if it must. False,
 * with an error added, if nothing works. */
bool window_draw(Window *window, const WindowFrame *frame, Diagnostics *diagnostics);

/* Shows what was drawn; with vsync, this is where the waiting is done. */
void window_flip(Window *window);

#endif
