/* Turns SDL's events into WindowEvents. */
#include "window_internal.h"

enum { PAD_POLL_MS = 16 };

static Vec2 picture_point(const Window *window, int x, int y)
{
    const WindowState state = window_state(window);
    return (Vec2){(float)x * (float)state.width / (float)max_int(state.point_width, 1),
                  (float)y * (float)state.height / (float)max_int(state.point_height, 1)};
}

static void translate_key(const SDL_KeyboardEvent *key, EventQueue *queue)
{
    const Button button = (Button)key->keysym.scancode;
    const bool alt = key->keysym.mod & KMOD_ALT;
    if (button <= BUTTON_NONE || button >= BUTTON_MOUSE_LEFT) {
        return;
    }
    if (key->state == SDL_RELEASED) {
        queue_add(queue, (WindowEvent){.type = WINDOW_RELEASE, .button = button});
    } else if (alt && (button == BUTTON_ENTER || button == BUTTON_KEYPAD_ENTER)) {
        if (!key->repeat) {
            queue_add(queue, (WindowEvent){.type = WINDOW_FULLSCREEN_KEY});
        }
    } else if (!(alt && button == BUTTON_TAB)) {
        queue_add(queue, (WindowEvent){.type = WINDOW_PRESS, .button = button, .repeated = key->repeat});
    }
}

static void translate_click(Window *window, const SDL_MouseButtonEvent *click)
{
    const int button = BUTTON_MOUSE_LEFT + click->button - SDL_BUTTON_LEFT;
    if (button >= BUTTON_MOUSE_LEFT && button < BUTTON_WHEEL_UP) {
        queue_add(&window->queue,
                  (WindowEvent){.type = click->state == SDL_PRESSED ? WINDOW_PRESS : WINDOW_RELEASE,
                                .button = (Button)button,
                                .point = picture_point(window, click->x, click->y)});
    }
}

static void translate_wheel(int steps, Button positive, Button negative, EventQueue *queue)
{
    if (steps != 0) {
        const Button button = steps > 0 ? positive : negative;
        queue_add(queue, (WindowEvent){.type = WINDOW_PRESS, .button = button});
        queue_add(queue, (WindowEvent){.type = WINDOW_RELEASE, .button = button});
    }
}

static void translate(Window *window, const SDL_Event *event)
{
    EventQueue *queue = &window->queue;
    switch (event->type) {
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        translate_key(&event->key, queue);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        translate_click(window, &event->button);
        break;
    case SDL_MOUSEWHEEL:
        translate_wheel(event->wheel.y, BUTTON_WHEEL_UP, BUTTON_WHEEL_DOWN, queue);
        translate_wheel(event->wheel.x, BUTTON_WHEEL_RIGHT, BUTTON_WHEEL_LEFT, queue);
        break;
    case SDL_MOUSEMOTION:
        if (window->captured) {
            queue_add(queue, (WindowEvent){.type = WINDOW_LOOK,
                                           .point = {(float)event->motion.xrel, (float)event->motion.yrel}});
        } else if (event->motion.xrel != 0 || event->motion.yrel != 0) {
            /* A pointer that was only put back after play has not moved, and must not pick a menu's row. */
            queue_add(queue, (WindowEvent){.type = WINDOW_POINT,
                                           .point = picture_point(window, event->motion.x, event->motion.y)});
        }
        break;
    case SDL_TEXTINPUT:
        SDL_strlcpy(window->typed, event->text.text, sizeof window->typed);
        queue_add(queue, (WindowEvent){.type = WINDOW_TEXT, .text = window->typed});
        break;
    case SDL_DROPFILE:
        window->dropped = event->drop.file;
        queue_add(queue, (WindowEvent){.type = WINDOW_DROP, .path = window->dropped});
        break;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        break;
    case SDL_WINDOWEVENT: {
        const bool away = event->window.event == SDL_WINDOWEVENT_FOCUS_LOST ||
                          event->window.event == SDL_WINDOWEVENT_MINIMIZED;
        const bool closed = event->window.event == SDL_WINDOWEVENT_CLOSE;
        queue_add(queue, (WindowEvent){.type = closed ? WINDOW_CLOSE
                                               : away ? WINDOW_FOCUS_LOST
                                                      : WINDOW_CHANGED});
        break;
    }
    case SDL_RENDER_DEVICE_RESET:
        display_close(&window->display);
        queue_add(queue, (WindowEvent){.type = WINDOW_CHANGED});
        break;
    case SDL_AUDIODEVICEADDED:
        if (!event->adevice.iscapture) {
            queue_add(queue, (WindowEvent){.type = WINDOW_SOUND_DEVICE_FOUND});
        }
        break;
    case SDL_AUDIODEVICEREMOVED:
        /* Only a device that is open has an id. */
        if (!event->adevice.iscapture && event->adevice.which != 0) {
            queue_add(queue, (WindowEvent){.type = WINDOW_SOUND_DEVICE_LOST});
        }
        break;
    case SDL_QUIT:
        queue_add(queue, (WindowEvent){.type = WINDOW_QUIT});
        break;
    default:
        pads_translate(&window->pads, event, queue);
        break;
    }
}

bool window_poll(Window *window, WindowEvent *event)
{
    EventQueue *queue = &window->queue;
    SDL_free(window->dropped);
    window->dropped = NULL;
    if (queue->taken == queue->count) {
        queue->taken = queue->count = 0;
        for (SDL_Event raw; queue->count == 0 && SDL_PollEvent(&raw);) {
            translate(window, &raw);
        }
        if (queue->count == 0) {
            pads_repeat(&window->pads, queue);
        }
    }
    if (queue->taken == queue->count) {
        return false;
    }
    *event = queue->items[queue->taken++];
    return true;
}

/* With a gamepad open, SDL's own wait wakes every millisecond. */
void window_wait(Window *window, double seconds)
{
    bool any_pad = false;
    for (int i = 0; i < PAD_LIMIT; i++) {
        any_pad |= window->pads.items[i].handle != NULL;
    }
    if (any_pad) {
        SDL_Delay((Uint32)min_int((int)(seconds * 1000), PAD_POLL_MS));
    } else {
        SDL_WaitEventTimeout(NULL, (int)(seconds * 1000));
    }
}
