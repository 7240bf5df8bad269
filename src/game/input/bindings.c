#include "gloamgate/game/bindings.h"

#include <stdio.h>
#include <string.h>

typedef struct ControlFacts {
    const char *name, *label;
    Button usual[BINDING_COLUMNS];
} ControlFacts;

#define FUNCTION_KEY(number) (BUTTON_F1 + (number)-1)
#define WEAPON(number) \
    [CONTROL_WEAPON_1 + (number)-1] = {"weapon_" #number, "Weapon " #number, {BUTTON_1 + (number)-1}}

static const ControlFacts facts[CONTROL_COUNT] = {
    [CONTROL_FORWARD] = {"forward", "Forward", {BUTTON_W, BUTTON_UP, BUTTON_LEFT_STICK_UP}},
    [CONTROL_BACKWARD] = {"backward", "Backward", {BUTTON_S, BUTTON_DOWN, BUTTON_LEFT_STICK_DOWN}},
    [CONTROL_STEP_LEFT] = {"step_left", "Step left", {BUTTON_A, BUTTON_NONE, BUTTON_LEFT_STICK_LEFT}},
    [CONTROL_STEP_RIGHT] = {"step_right", "Step right", {BUTTON_D, BUTTON_NONE, BUTTON_LEFT_STICK_RIGHT}},
    [CONTROL_RUN] = {"run", "Run", {BUTTON_LEFT_SHIFT, BUTTON_RIGHT_SHIFT, BUTTON_LEFT_TRIGGER}},
    [CONTROL_JUMP] = {"jump", "Jump", {BUTTON_SPACE, BUTTON_NONE, BUTTON_PAD_A}},
    [CONTROL_TURN_LEFT] = {"turn_left", "Turn left", {BUTTON_LEFT, BUTTON_NONE, BUTTON_RIGHT_STICK_LEFT}},
    [CONTROL_TURN_RIGHT] = {"turn_right",
                            "Turn right",
                            {BUTTON_RIGHT, BUTTON_NONE, BUTTON_RIGHT_STICK_RIGHT}},
    [CONTROL_LOOK_UP] = {"look_up", "Look up", {BUTTON_PAGE_UP, BUTTON_NONE, BUTTON_RIGHT_STICK_UP}},
    [CONTROL_LOOK_DOWN] = {"look_down",
                           "Look down",
                           {BUTTON_PAGE_DOWN, BUTTON_NONE, BUTTON_RIGHT_STICK_DOWN}},
    [CONTROL_FIRE] = {"fire", "Fire", {BUTTON_MOUSE_LEFT, BUTTON_LEFT_CTRL, BUTTON_RIGHT_TRIGGER}},
    [CONTROL_PORTAL] = {"portal", "Portal lantern", {BUTTON_MOUSE_RIGHT, BUTTON_F, BUTTON_PAD_RIGHT_CLICK}},
    [CONTROL_USE] = {"use", "Use", {BUTTON_E, BUTTON_MOUSE_MIDDLE, BUTTON_PAD_X}},
    [CONTROL_NEXT_WEAPON] = {"next_weapon",
                             "Next weapon",
                             {BUTTON_WHEEL_DOWN, BUTTON_Q, BUTTON_PAD_RIGHT_BUMPER}},
    [CONTROL_PREVIOUS_WEAPON] = {"previous_weapon",
                                 "Previous weapon",
                                 {BUTTON_WHEEL_UP, BUTTON_NONE, BUTTON_PAD_LEFT_BUMPER}},
    [CONTROL_LAST_WEAPON] = {"last_weapon", "Last weapon", {BUTTON_X, BUTTON_NONE, BUTTON_PAD_Y}},
    WEAPON(1),
    WEAPON(2),
    WEAPON(3),
    WEAPON(4),
    WEAPON(5),
    WEAPON(6),
    WEAPON(7),
    WEAPON(8),
    WEAPON(9),
    [CONTROL_MAP] = {"map", "Map", {BUTTON_TAB, BUTTON_M, BUTTON_PAD_BACK}},
    [CONTROL_ZOOM_IN] = {"zoom_in", "Zoom in", {BUTTON_EQUALS, BUTTON_KEYPAD_PLUS, BUTTON_PAD_UP}},
    [CONTROL_ZOOM_OUT] = {"zoom_out", "Zoom out", {BUTTON_MINUS, BUTTON_KEYPAD_MINUS, BUTTON_PAD_DOWN}},
    [CONTROL_MAP_PAN] = {"map_pan", "Pan or follow", {BUTTON_G, BUTTON_NONE, BUTTON_PAD_LEFT}},
    [CONTROL_MAP_TURN] = {"map_turn", "Turn with you", {BUTTON_T, BUTTON_NONE, BUTTON_PAD_RIGHT}},
    [CONTROL_PAUSE] = {"pause", "Pause", {BUTTON_PAUSE, BUTTON_NONE, BUTTON_PAD_START}},
    [CONTROL_REWIND] = {"rewind", "Rewind", {BUTTON_R, BUTTON_NONE, BUTTON_PAD_B}},
    [CONTROL_MESSAGES] = {"messages", "Messages", {BUTTON_L}},
    [CONTROL_QUICK_SAVE] = {"quick_save", "Quick save", {FUNCTION_KEY(5)}},
    [CONTROL_QUICK_LOAD] = {"quick_load", "Quick load", {FUNCTION_KEY(9)}},
    [CONTROL_SCREENSHOT] = {"screenshot", "Screenshot", {FUNCTION_KEY(12)}},
    [CONTROL_RAYS] = {"rays", "Rays and frame times", {FUNCTION_KEY(3)}},
    [CONTROL_MAPPING] = {"mapping", "Mapping mode", {FUNCTION_KEY(2)}},
    [CONTROL_EDIT] = {"edit", "Edit this level", {FUNCTION_KEY(4)}},
};

Bindings bindings_default(void)
{
    Bindings bindings;
    for (int control = 0; control < CONTROL_COUNT; control++) {
        memcpy(bindings.buttons[control], facts[control].usual, sizeof facts[control].usual);
    }
    return bindings;
}

Control bindings_find(const Bindings *bindings, Button button)
{
    for (int control = 0; button && control < CONTROL_COUNT; control++) {
        for (int column = 0; column < BINDING_COLUMNS; column++) {
            if (bindings->buttons[control][column] == button) {
                return (Control)control;
            }
        }
    }
    return CONTROL_COUNT;
}

void bindings_set(Bindings *bindings, Control control, BindingColumn column, Button button)
{
    const Control holder = bindings_find(bindings, button);
    for (int i = 0; holder != CONTROL_COUNT && i < BINDING_COLUMNS; i++) {
        if (bindings->buttons[holder][i] == button) {
            bindings->buttons[holder][i] = BUTTON_NONE;
        }
    }
    bindings->buttons[control][column] = button;
}

ButtonName bindings_label(const Bindings *bindings, Control control, bool pad)
{
    for (int i = 0; i < BINDING_COLUMNS; i++) {
        const Button button = bindings->buttons[control][((pad ? BINDING_PAD : 0) + i) % BINDING_COLUMNS];
        if (button) {
            return button_label(button);
        }
    }
    return (ButtonName){"No key"};
}

/* The control whose name stands in braces at the start of `text`. */
static Control control_in_braces(const char *text)
{
    for (int control = 0; text[0] == '{' && control < CONTROL_COUNT; control++) {
        const size_t length = strlen(facts[control].name);
        if (strncmp(text + 1, facts[control].name, length) == 0 && text[length + 1] == '}') {
            return (Control)control;
        }
    }
    return CONTROL_COUNT;
}

void bindings_fill_in(const Bindings *bindings, bool pad, const char *message, char *text, size_t capacity)
{
    size_t used = 0;
    while (*message && used + sizeof(ButtonName) < capacity) {
        const Control control = control_in_braces(message);
        if (control == CONTROL_COUNT) {
            used += (size_t)utf8_encode(utf8_next(&message), text + used);
        } else {
            used += (size_t)snprintf(text + used, capacity - used, "%s",
                                     bindings_label(bindings, control, pad).text);
            message += strlen(facts[control].name) + strlen("{}");
        }
    }
    text[used] = '\0';
}

const char *control_name(Control control)
{
    return facts[control].name;
}

const char *control_label(Control control)
{
    return facts[control].label;
}

Control control_from_name(const char *name)
{
    int control = 0;
    while (control < CONTROL_COUNT && !text_same(facts[control].name, name)) {
        control++;
    }
    return (Control)control;
}
