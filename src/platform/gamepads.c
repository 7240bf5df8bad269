/* Gamepads, plugged in and pulled out at any time. */
#include "gamepads.h"

#define STICK_DEAD_ZONE 0.2F
#define TRIGGER_DEAD_ZONE 0.1F
/* Two thresholds, so that a trembling thumb does not press again and again. */
#define PRESS_AT 0.5F
#define RELEASE_AT 0.3F

enum { REPEAT_DELAY_MS = 400, REPEAT_INTERVAL_MS = 90 };

static Pad *find_pad(Pads *pads, SDL_JoystickID instance)
{
    for (Pad *pad = pads->items; pad < pads->items + PAD_LIMIT; pad++) {
        if (pad->handle && SDL_JoystickInstanceID(SDL_GameControllerGetJoystick(pad->handle)) == instance) {
            return pad;
        }
    }
    return NULL;
}

static void plug_in(Pads *pads, int device)
{
    if (find_pad(pads, SDL_JoystickGetDeviceInstanceID(device))) {
        return;
    }
    for (int i = 0; i < PAD_LIMIT; i++) {
        if (!pads->items[i].handle) {
            pads->items[i].handle = SDL_GameControllerOpen(device);
            return;
        }
    }
}

static void press(Pads *pads, Button button, bool down, EventQueue *queue)
{
    queue_add(queue, (WindowEvent){.type = down ? WINDOW_PRESS : WINDOW_RELEASE, .button = button});
    if (down) {
        pads->repeating = button;
        pads->repeat_at = SDL_GetTicks() + REPEAT_DELAY_MS;
    } else if (pads->repeating == button) {
        pads->repeating = BUTTON_NONE;
    }
}

static void set_amount(Pads *pads, Pad *pad, int which, float amount, EventQueue *queue)
{
    const Button button = (Button)which;
    const int index = which - BUTTON_PAD_A;
    if (!pad || pad->amounts[index] == amount) {
        return;
    }
    pad->amounts[index] = amount;
    float furthest = 0;
    for (int i = 0; i < PAD_LIMIT; i++) {
        furthest = max_float(furthest, pads->items[i].amounts[index]);
    }
    if (button_is_analogue(button)) {
        queue_add(queue, (WindowEvent){.type = WINDOW_TILT, .button = button, .amount = furthest});
    }
    bool *pressed = &pads->pressed[index];
    if (*pressed ? furthest < RELEASE_AT : furthest > PRESS_AT) {
        *pressed = !*pressed;
        pads->in_use = *pressed ? pad : pads->in_use;
        press(pads, button, *pressed, queue);
    }
}

static void pull_out(Pads *pads, Pad *pad, EventQueue *queue)
{
    if (!pad) {
        return;
    }
    for (int button = BUTTON_PAD_A; button < BUTTON_COUNT; button++) {
        set_amount(pads, pad, button, 0, queue);
    }
    queue_add(queue, (WindowEvent){.type = WINDOW_PAD_LOST, .in_use = pads->in_use == pad});
    pads->in_use = pads->in_use == pad ? NULL : pads->in_use;
    SDL_GameControllerClose(pad->handle);
    pad->handle = NULL;
}

static float past_dead_zone(float travel, float dead_zone)
{
    return clamp_float((travel - dead_zone) / (1 - dead_zone), 0, 1);
}

static void move_axis(Pads *pads, const SDL_ControllerAxisEvent *axis, EventQueue *queue)
{
    Pad *pad = find_pad(pads, axis->which);
    const float travel = (float)axis->value / SDL_JOYSTICK_AXIS_MAX;
    if (axis->axis < SDL_CONTROLLER_AXIS_TRIGGERLEFT) {
        set_amount(pads, pad, BUTTON_LEFT_STICK_LEFT + 2 * axis->axis,
                   past_dead_zone(-travel, STICK_DEAD_ZONE), queue);
        set_amount(pads, pad, BUTTON_LEFT_STICK_RIGHT + 2 * axis->axis,
                   past_dead_zone(travel, STICK_DEAD_ZONE), queue);
    } else if (axis->axis <= SDL_CONTROLLER_AXIS_TRIGGERRIGHT) {
        set_amount(pads, pad, BUTTON_LEFT_TRIGGER + axis->axis - SDL_CONTROLLER_AXIS_TRIGGERLEFT,
                   past_dead_zone(travel, TRIGGER_DEAD_ZONE), queue);
    }
}

void pads_translate(Pads *pads, const SDL_Event *event, EventQueue *queue)
{
    switch (event->type) {
    case SDL_CONTROLLERDEVICEADDED:
        plug_in(pads, event->cdevice.which);
        break;
    case SDL_CONTROLLERDEVICEREMOVED:
        pull_out(pads, find_pad(pads, event->cdevice.which), queue);
        break;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        if (BUTTON_PAD_A + event->cbutton.button < BUTTON_LEFT_STICK_LEFT) {
            set_amount(pads, find_pad(pads, event->cbutton.which), BUTTON_PAD_A + event->cbutton.button,
                       event->cbutton.state == SDL_PRESSED ? 1 : 0, queue);
        }
        break;
    case SDL_CONTROLLERAXISMOTION:
        move_axis(pads, &event->caxis, queue);
        break;
    default:
        break;
    }
}

void pads_repeat(Pads *pads, EventQueue *queue)
{
    if (pads->repeating && SDL_TICKS_PASSED(SDL_GetTicks(), pads->repeat_at)) {
        pads->repeat_at = SDL_GetTicks() + REPEAT_INTERVAL_MS;
        queue_add(queue, (WindowEvent){.type = WINDOW_PRESS, .button = pads->repeating, .repeated = true});
    }
}

void pads_close(Pads *pads)
{
    for (int i = 0; i < PAD_LIMIT; i++) {
        if (pads->items[i].handle) {
            SDL_GameControllerClose(pads->items[i].handle);
        }
    }
    *pads = (Pads){0};
}
