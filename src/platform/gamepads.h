/* Opens gamepads as they come, and turns what they do into the window's events. */
#ifndef GLOAMGATE_PLATFORM_GAMEPADS_H
#define GLOAMGATE_PLATFORM_GAMEPADS_H

#include "event_queue.h"

#include <SDL.h>

enum { PAD_LIMIT = 8 };

typedef struct Pad {
    SDL_GameController *handle;      /* NULL for a free place */
    float amounts[PAD_BUTTON_COUNT]; /* 0..1, past the dead zone */
} Pad;

/* All gamepads act as one: a button is as far down as it is on any of them. */
typedef struct Pads {
    Pad items[PAD_LIMIT];
    const Pad *in_use; /* the last that was pressed, or NULL */
    bool pressed[PAD_BUTTON_COUNT];
    Button repeating; /* a gamepad has no key repeat of its own */
    Uint32 repeat_at;
} Pads;

void pads_translate(Pads *pads, const SDL_Event *event, EventQueue *queue);
void pads_repeat(Pads *pads, EventQueue *queue);
void pads_close(Pads *pads);

#endif
