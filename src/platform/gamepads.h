/* Opens gamepads as they come, and turns what they do into the window's events. */
#ifndef GLOAMGATE_PLATFORM_GAMEPADS_H
#define GLOAMGATE_PLATFORM_GAMEPADS_H

#include "event_queue.h"

#include <SDL.h>

enum { PAD_LIMIT = 8, ANALOGUE_COUNT = BUTTON_COUNT - BUTTON_LEFT_STICK_LEFT };

/* All gamepads act as one. */
typedef struct Pads {
    SDL_GameController *open[PAD_LIMIT];
    bool pressed[ANALOGUE_COUNT];
    Button repeating; /* a gamepad has no key repeat of its own */
    Uint32 repeat_at;
} Pads;

void pads_translate(Pads *pads, const SDL_Event *event, EventQueue *queue);
void pads_repeat(Pads *pads, EventQueue *queue);
void pads_close(Pads *pads);

#endif
