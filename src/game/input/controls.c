#include "gloamgate/game/controls.h"

#include <string.h>

#define MOUSE_DEGREES_PER_COUNT 0.1F
#define KEY_TURN_SPEED 190.0F   /* degrees a second */
#define STICK_TURN_SPEED 220.0F /* at full tilt */
#define KEY_PITCH_SPEED 1.3F    /* slope a second */
#define STICK_PITCH_SPEED 1.7F

/* A turning key starts slowly, so that a tap can aim. */
enum { TURN_RAMP_TICKS = 10 };
#define TURN_RAMP_START 0.25F

static void press(Controls *controls, Control control)
{
    if (control == CONTROL_NEXT_WEAPON || control == CONTROL_PREVIOUS_WEAPON) {
        controls->weapon_steps += control == CONTROL_NEXT_WEAPON ? 1 : -1;
    } else if (control >= CONTROL_WEAPON_1 && control < CONTROL_WEAPON_1 + WEAPON_SLOT_LIMIT) {
        controls->weapon_slot = (int)control - CONTROL_WEAPON_1 + 1;
    } else if (control != CONTROL_COUNT) {
        controls->tapped[control] = true;
    }
}

void controls_track(Controls *controls, const WindowEvent *event)
{
    const bool pressed = event->type == WINDOW_PRESS && !event->repeated;
    if (event->type == WINDOW_TILT) {
        controls->down[event->button] = event->amount;
    } else if ((pressed || event->type == WINDOW_RELEASE) && !button_is_analogue(event->button)) {
        controls->down[event->button] = pressed ? 1 : 0;
    }
}

void controls_drop_pending(Controls *controls)
{
    Controls kept = {.on_pad = controls->on_pad};
    memcpy(kept.down, controls->down, sizeof kept.down);
    *controls = kept;
}

void controls_release_keys(Controls *controls)
{
    for (int button = 0; !button_is_on_pad((Button)button); button++) {
        controls->down[button] = 0;
    }
}

Vec2 controls_mouse_degrees(const Settings *settings)
{
    const float degrees = MOUSE_DEGREES_PER_COUNT * per_cent_share(settings->mouse_speed);
    return (Vec2){degrees, degrees * per_cent_share(settings->mouse_vertical_speed) *
                               (settings->invert_mouse ? -1.0F : 1.0F)};
}

void controls_handle(Controls *controls, const Settings *settings, const WindowEvent *event)
{
    controls_track(controls, event);
    if (event->type == WINDOW_LOOK) {
        const Vec2 degrees = controls_mouse_degrees(settings);
        controls->mouse_look.x += event->point.x * degrees.x;
        controls->mouse_look.y -= event->point.y * degrees.y * RADIANS_PER_DEGREE;
    } else if (event->type == WINDOW_PRESS && !event->repeated) {
        const Control control = bindings_find(&settings->bindings, event->button);
        /* A stick that passes halfway has not asked for full speed. */
        const bool graded = control <= CONTROL_LOOK_DOWN && control != CONTROL_JUMP;
        if (!(graded && button_is_analogue(event->button))) {
            press(controls, control);
        }
    }
}

typedef struct Push {
    float keys, pad;
} Push;

static Push push_on(const Controls *controls, const Settings *settings, Control control)
{
    const Button *buttons = settings->bindings.buttons[control];
    const bool held = controls->down[buttons[BINDING_FIRST]] + controls->down[buttons[BINDING_SECOND]] > 0;
    return (Push){held || controls->tapped[control] ? 1.0F : 0.0F, controls->down[buttons[BINDING_PAD]]};
}

bool controls_is_held(const Controls *controls, const Settings *settings, Control control)
{
    const Push push = push_on(controls, settings, control);
    return push.keys > 0 || push.pad > 0.3F;
}

static Push push_between(const Controls *controls, const Settings *settings, Control less, Control more)
{
    const Push back = push_on(controls, settings, less), on = push_on(controls, settings, more);
    return (Push){on.keys - back.keys, on.pad - back.pad};
}

static float walk_between(const Controls *controls, const Settings *settings, Control less, Control more)
{
    const Push push = push_between(controls, settings, less, more);
    return clamp_float(push.keys + push.pad, -1, 1);
}

/* Gentle near the middle, for aiming. */
static float stick_curve(float tilt)
{
    return tilt * (0.25F + 0.75F * tilt * tilt);
}

static Vec2 steer(Controls *controls, const Settings *settings)
{
    const Push turn = push_between(controls, settings, CONTROL_TURN_LEFT, CONTROL_TURN_RIGHT);
    const Push pitch = push_between(controls, settings, CONTROL_LOOK_DOWN, CONTROL_LOOK_UP);
    const bool same_way = turn.keys * controls->steered_look.x > 0;
    controls->turning_ticks = same_way ? min_int(controls->turning_ticks + 1, TURN_RAMP_TICKS) : 0;
    const float ramp = lerp(TURN_RAMP_START, 1, (float)controls->turning_ticks / TURN_RAMP_TICKS);
    const float stick = per_cent_share(settings->stick_speed);
    const float upwards =
        (settings->invert_stick ? -stick : stick) * per_cent_share(settings->stick_vertical_speed);
    return vec2_scale(
        (Vec2){turn.keys * ramp * KEY_TURN_SPEED + stick_curve(turn.pad) * stick * STICK_TURN_SPEED,
               pitch.keys * KEY_PITCH_SPEED + stick_curve(pitch.pad) * upwards * STICK_PITCH_SPEED},
        TICK_SECONDS);
}

Input controls_take(Controls *controls, const Settings *settings)
{
    controls->steered_look = steer(controls, settings);
    /* The world needs a tick off between two uses or sparks, so a second press waits its turn. */
    const bool spark_waits = controls->sparking && controls->tapped[CONTROL_PORTAL];
    const bool use_waits = controls->using && controls->tapped[CONTROL_USE];
    const Input input = {.forward = walk_between(controls, settings, CONTROL_BACKWARD, CONTROL_FORWARD),
                         .strafe = walk_between(controls, settings, CONTROL_STEP_LEFT, CONTROL_STEP_RIGHT),
                         .turn = controls->mouse_look.x + controls->steered_look.x,
                         .pitch = controls->mouse_look.y + controls->steered_look.y,
                         .run = controls_is_held(controls, settings, CONTROL_RUN) != settings->always_run,
                         .jump = controls_is_held(controls, settings, CONTROL_JUMP),
                         .fire = controls_is_held(controls, settings, CONTROL_FIRE),
                         .use = controls_is_held(controls, settings, CONTROL_USE) && !use_waits,
                         .portal = controls_is_held(controls, settings, CONTROL_PORTAL) && !spark_waits,
                         .weapon_slot = controls->weapon_slot,
                         .weapon_step = clamp_int(controls->weapon_steps, -1, 1),
                         .last_weapon = controls->tapped[CONTROL_LAST_WEAPON]};
    memset(controls->tapped, 0, sizeof controls->tapped);
    controls->tapped[CONTROL_USE] = use_waits;
    controls->tapped[CONTROL_PORTAL] = spark_waits;
    controls->using = input.use;
    controls->sparking = input.portal;
    controls->weapon_slot = 0;
    controls->weapon_steps -= input.weapon_step;
    controls->mouse_look = (Vec2){0};
    return input;
}

Vec2 controls_pan(const Controls *controls, const Settings *settings)
{
    const float right = walk_between(controls, settings, CONTROL_STEP_LEFT, CONTROL_STEP_RIGHT) +
                        walk_between(controls, settings, CONTROL_TURN_LEFT, CONTROL_TURN_RIGHT);
    const float down = walk_between(controls, settings, CONTROL_FORWARD, CONTROL_BACKWARD) +
                       walk_between(controls, settings, CONTROL_LOOK_UP, CONTROL_LOOK_DOWN);
    return (Vec2){clamp_float(right, -1, 1), clamp_float(down, -1, 1)};
}

Vec2 controls_look(const Controls *controls, float between_ticks)
{
    return vec2_along(controls->mouse_look, controls->steered_look, between_ticks - 1);
}
