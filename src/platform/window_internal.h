/* The inside of a Window, shared by the files that make it up. */
#ifndef GLOAMGATE_PLATFORM_WINDOW_INTERNAL_H
#define GLOAMGATE_PLATFORM_WINDOW_INTERNAL_H

#include "gamepads.h"

#include <SDL.h>

typedef struct GpuTexture {
    SDL_Texture *texture;
    int width, height;
} GpuTexture;

/* The way from our pixels to the screen. */
typedef struct Display {
    SDL_Renderer *renderer;
    GpuTexture picture, layer;
    Uint32 picture_format;
    int size_limit; /* of a texture, each way */
    bool vsync, software;
} Display;

struct Window {
    SDL_Window *handle;
    Display display;
    Pads pads;
    EventQueue queue;
    bool typing;
    char *dropped;
    char typed[SDL_TEXTINPUTEVENT_TEXT_SIZE];
    bool captured;
};

bool display_open(Display *display, SDL_Window *handle);
void display_close(Display *display);

#endif
