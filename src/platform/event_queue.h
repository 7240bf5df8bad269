/* One of SDL's events can become several of ours. */
#ifndef GLOAMGATE_PLATFORM_EVENT_QUEUE_H
#define GLOAMGATE_PLATFORM_EVENT_QUEUE_H

#include "gloamgate/platform/window.h"

enum { QUEUE_LIMIT = 8 };

typedef struct EventQueue {
    WindowEvent items[QUEUE_LIMIT];
    int count, taken;
} EventQueue;

static inline void queue_add(EventQueue *queue, WindowEvent event)
{
    queue->items[queue->count++] = event;
}

#endif
