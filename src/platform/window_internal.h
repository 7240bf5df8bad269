/* The inside of a Window, shared by the files that make it up. */
#ifndef GLOAMGATE_PLATFORM_WINDOW_INTERNAL_H
#define GLOAMGATE_PLATFORM_WINDOW_INTERNAL_H

#include "gloamgate/platform/window.h"

#include <SDL.h>

typedef struct GpuTexture {
    SDL_Texture *texture;
    int width, height;
} GpuTexture;

/* The way from our pixels to the screen. */
typedef struct Display {
    SDL_Renderer *renderer;
    GpuTexture picture, layer;
    int size_limit; /* of a texture, each way */
    bool vsync, software;
} Display;

enum { PAD_LIMIT = 8, QUEUE_LIMIT = 8, ANALOGUE_COUNT = BUTTON_COUNT - BUTTON_LEFT_STICK_LEFT };

/* All gamepads act as one. */
typedef struct Pads {
    SDL_GameController *open[PAD_LIMIT];
    bool pressed[ANALOGUE_COUNT];
    Button repeating; /* a gamepad has no key repeat of its own */
    Uint32 repeat_at;
} Pads;

/* One of SDL's events can become several of ours. */
typedef struct EventQueue {
    WindowEvent items[QUEUE_LIMIT];
    int count, taken;
} EventQueue;

struct Window {
    SDL_Window *handle;
    Display display;
    Pads pads;
    EventQueue queue;
    char *dropped;
    bool captured;
};

static inline void queue_add(EventQueue *queue, WindowEvent event)
{
    queue->items[queue->count++] = event;
}

bool display_open(Display *display, SDL_Window *handle);
void display_close(Display *display);

void pads_translate(Pads *pads, const SDL_Event *event, EventQueue *queue);
void pads_repeat(Pads *pads, EventQueue *queue);
void pads_close(Pads *pads);

#endif
