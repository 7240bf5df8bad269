/* Gathers what the hands do between ticks into each tick's Input. Nothing is lost, however short a click is
 * and however many frames pass without a tick. */
#ifndef GLOAMGATE_GAME_CONTROLS_H
#define GLOAMGATE_GAME_CONTROLS_H

#include "gloamgate/game/settings.h"
#include "gloamgate/platform/window.h"
#include "gloamgate/world/input.h"

/* Zero is hands off: nothing held and nothing waiting. Looks are (turn, pitch), in the units of Input. */
typedef struct Controls {
    float down[BUTTON_COUNT];   /* 0..1 */
    bool tapped[CONTROL_COUNT]; /* pressed since the last tick */
    int weapon_slot, weapon_steps;
    Vec2 mouse_look;   /* since the last tick */
    Vec2 steered_look; /* by keys and sticks, in the last tick */
    int turning_ticks;
    bool using, sparking;
    bool on_pad; /* the last press was on a gamepad */
} Controls;

/* Takes presses, releases, tilts and looks, and passes over the rest. */
void controls_handle(Controls *controls, const Settings *settings, const WindowEvent *event);

/* In its place while a screen has the input: notes only what is held, for when play goes on. */
void controls_track(Controls *controls, const WindowEvent *event);

/* Forgets the presses and looks that no tick has taken. What is held stays held. */
void controls_drop_pending(Controls *controls);

/* Lets go of the keyboard and the mouse, whose releases go to whichever window has the focus. */
void controls_release_keys(Controls *controls);

/* The button to tell the player about. */
static inline ButtonName controls_label(const Controls *controls, const Settings *settings, Control control)
{
    return bindings_label(&settings->bindings, control, controls->on_pad);
}

/* Or pressed since the last tick. */
bool controls_is_held(const Controls *controls, const Settings *settings, Control control);

Input controls_take(Controls *controls, const Settings *settings);

/* The walking and looking buttons that are held, as a direction on the screen: -1..1 each way, y down. */
Vec2 controls_pan(const Controls *controls, const Settings *settings);

/* That one count of the mouse turns the view right, and down. */
Vec2 controls_mouse_degrees(const Settings *settings);

/* What to add to the last tick's view for a picture `between_ticks` of the way to it: the mouse counts at
 * once, and steering is spread over the tick. */
Vec2 controls_look(const Controls *controls, float between_ticks);

#endif
