/* One of SDL's events can become several of ours. */
#ifndef GLOAMGATE_PLATFORM_EVENT_QUEUE_H
#define GLOAMGATE_PLATFORM_EVENT_QUEUE_H

#include "gloamgate/platform/window.h"

enum { PAD_BUTTON_COUNT = BUTTON_COUNT - BUTTON_PAD_A };

/* The most come from a gamepad that is pulled out: a tilt and a release for each button, and the loss. */
enum { QUEUE_LIMIT = 2 * PAD_BUTTON_COUNT + 1 };

typedef struct EventQueue {
    WindowEvent items[QUEUE_LIMIT];
    int count, taken;
} EventQueue;

static inline void queue_add(EventQueue *queue, WindowEvent event)
{
    queue->items[queue->count++] = event;
}

#endif
