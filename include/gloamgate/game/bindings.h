/* What the player can ask for, and the buttons that ask for it. */
#ifndef GLOAMGATE_GAME_BINDINGS_H
#define GLOAMGATE_GAME_BINDINGS_H

#include "gloamgate/base/text.h"
#include "gloamgate/map/thing_kinds.h"
#include "gloamgate/platform/button.h"

typedef enum Control {
    CONTROL_FORWARD,
    CONTROL_BACKWARD,
    CONTROL_STEP_LEFT,
    CONTROL_STEP_RIGHT,
    CONTROL_RUN,
    CONTROL_JUMP,
    CONTROL_TURN_LEFT,
    CONTROL_TURN_RIGHT,
    CONTROL_LOOK_UP,
    CONTROL_LOOK_DOWN,
    CONTROL_FIRE,
    CONTROL_PORTAL,
    CONTROL_USE,
    CONTROL_NEXT_WEAPON,
    CONTROL_PREVIOUS_WEAPON,
    CONTROL_LAST_WEAPON,
    CONTROL_WEAPON_1,
    CONTROL_MAP = CONTROL_WEAPON_1 + WEAPON_SLOT_LIMIT, /* from here on they do not act on the world */
    CONTROL_ZOOM_IN,
    CONTROL_ZOOM_OUT,
    CONTROL_MAP_PAN,
    CONTROL_MAP_TURN,
    CONTROL_PAUSE,
    CONTROL_REWIND,
    CONTROL_MESSAGES,
    CONTROL_QUICK_SAVE,
    CONTROL_QUICK_LOAD,
    CONTROL_SCREENSHOT,
    CONTROL_RAYS,
    CONTROL_MAPPING,
    CONTROL_EDIT,
    CONTROL_COUNT /* also stands for none */
} Control;

/* The first two are keys or mouse buttons. */
typedef enum BindingColumn { BINDING_FIRST, BINDING_SECOND, BINDING_PAD, BINDING_COLUMNS } BindingColumn;

/* No button is in it twice. */
typedef struct Bindings {
    Button buttons[CONTROL_COUNT][BINDING_COLUMNS];
} Bindings;

Bindings bindings_default(void);

/* CONTROL_COUNT if the button does nothing. */
Control bindings_find(const Bindings *bindings, Button button);

/* Takes the button from whatever had it. BUTTON_NONE clears the place. */
void bindings_set(Bindings *bindings, Control control, BindingColumn column, Button button);

/* The label of the button to tell the player about, on a gamepad if `pad` and there is one. */
ButtonName bindings_label(const Bindings *bindings, Control control, bool pad);

/* Copies a level's message, with the bound button in place of each control's name in braces: "{use}". */
void bindings_fill_in(const Bindings *bindings, bool pad, const char *message, char *text, size_t capacity);

const char *control_name(Control control);  /* for files: "step_left" */
const char *control_label(Control control); /* for the player: "Step left" */

/* In any letter case. CONTROL_COUNT if there is none. */
Control control_from_name(const char *name);

#endif
