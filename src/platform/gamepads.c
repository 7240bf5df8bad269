/* Gamepads, plugged in and pulled out at any time. */
#include "gamepads.h"

#define STICK_DEAD_ZONE 0.2F
#define TRIGGER_DEAD_ZONE 0.1F
/* Two thresholds, so that a trembling thumb does not press again and again. */
#define PRESS_AT 0.5F
#define RELEASE_AT 0.3F

enum { REPEAT_DELAY_MS = 400, REPEAT_INTERVAL_MS = 90 };

static void plug_in(Pads *pads, int device)
{
    if (SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(device))) {
        return;
    }
    for (int i = 0; i < PAD_LIMIT; i++) {
        if (!pads->open[i]) {
            pads->open[i] = SDL_GameControllerOpen(device);
            return;
        }
    }
}

static void pull_out(Pads *pads, SDL_JoystickID instance, EventQueue *queue)
{
    for (int i = 0; i < PAD_LIMIT; i++) {
        if (pads->open[i] &&
            SDL_JoystickInstanceID(SDL_GameControllerGetJoystick(pads->open[i])) == instance) {
            SDL_GameControllerClose(pads->open[i]);
            pads->open[i] = NULL;
            pads->repeating = BUTTON_NONE;
            SDL_zeroa(pads->pressed);
            queue_add(queue, (WindowEvent){.type = WINDOW_PAD_LOST});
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

static void tilt(Pads *pads, int which, float travel, float dead_zone, EventQueue *queue)
{
    const Button button = (Button)which;
    const float amount = clamp_float((travel - dead_zone) / (1 - dead_zone), 0, 1);
    bool *pressed = &pads->pressed[button - BUTTON_LEFT_STICK_LEFT];
    queue_add(queue, (WindowEvent){.type = WINDOW_TILT, .button = button, .amount = amount});
    if (*pressed ? amount < RELEASE_AT : amount > PRESS_AT) {
        *pressed = !*pressed;
        press(pads, button, *pressed, queue);
    }
}

static void move_axis(Pads *pads, const SDL_ControllerAxisEvent *axis, EventQueue *queue)
{
    const float travel = (float)axis->value / SDL_JOYSTICK_AXIS_MAX;
    if (axis->axis < SDL_CONTROLLER_AXIS_TRIGGERLEFT) {
        tilt(pads, BUTTON_LEFT_STICK_LEFT + 2 * axis->axis, -travel, STICK_DEAD_ZONE, queue);
        tilt(pads, BUTTON_LEFT_STICK_RIGHT + 2 * axis->axis, travel, STICK_DEAD_ZONE, queue);
    } else if (axis->axis <= SDL_CONTROLLER_AXIS_TRIGGERRIGHT) {
        tilt(pads, BUTTON_LEFT_TRIGGER + axis->axis - SDL_CONTROLLER_AXIS_TRIGGERLEFT, travel,
             TRIGGER_DEAD_ZONE, queue);
    }
}

void pads_translate(Pads *pads, const SDL_Event *event, EventQueue *queue)
{
    switch (event->type) {
    case SDL_CONTROLLERDEVICEADDED:
        plug_in(pads, event->cdevice.which);
        break;
    case SDL_CONTROLLERDEVICEREMOVED:
        pull_out(pads, event->cdevice.which, queue);
        break;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        if (BUTTON_PAD_A + event->cbutton.button < BUTTON_LEFT_STICK_LEFT) {
            press(pads, (Button)(BUTTON_PAD_A + event->cbutton.button), event->cbutton.state == SDL_PRESSED,
                  queue);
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
        if (pads->open[i]) {
            SDL_GameControllerClose(pads->open[i]);
        }
    }
    *pads = (Pads){0};
}
