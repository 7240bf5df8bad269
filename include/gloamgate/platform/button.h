/* Everything that can be pressed, under one numbering: keys, mouse buttons, the wheel, and a gamepad's
 * buttons, triggers and stick directions. */
#ifndef GLOAMGATE_PLATFORM_BUTTON_H
#define GLOAMGATE_PLATFORM_BUTTON_H

#include <stdbool.h>

/* A key is its USB usage number, which says where it lies and not what is printed on it: BUTTON_W is above
 * BUTTON_S on every keyboard. Only those that the game has a use for are named here. */
typedef enum Button {
    BUTTON_NONE,
    BUTTON_A = 4,
    BUTTON_B,
    BUTTON_C,
    BUTTON_D,
    BUTTON_E,
    BUTTON_F,
    BUTTON_G,
    BUTTON_H,
    BUTTON_I,
    BUTTON_J,
    BUTTON_K,
    BUTTON_L,
    BUTTON_M,
    BUTTON_N,
    BUTTON_O,
    BUTTON_P,
    BUTTON_Q,
    BUTTON_R,
    BUTTON_S,
    BUTTON_T,
    BUTTON_U,
    BUTTON_V,
    BUTTON_W,
    BUTTON_X,
    BUTTON_Y,
    BUTTON_Z,
    BUTTON_1, /* 2 to 9 and 0 follow */
    BUTTON_ENTER = 40,
    BUTTON_ESCAPE,
    BUTTON_BACKSPACE,
    BUTTON_TAB,
    BUTTON_SPACE,
    BUTTON_MINUS,
    BUTTON_EQUALS,
    BUTTON_LEFT_BRACKET,
    BUTTON_RIGHT_BRACKET,
    BUTTON_F1 = 58, /* F2 to F12 follow */
    BUTTON_PAUSE = 72,
    BUTTON_HOME = 74,
    BUTTON_PAGE_UP,
    BUTTON_DELETE,
    BUTTON_END,
    BUTTON_PAGE_DOWN,
    BUTTON_RIGHT,
    BUTTON_LEFT,
    BUTTON_DOWN,
    BUTTON_UP,
    BUTTON_KEYPAD_MINUS = 86,
    BUTTON_KEYPAD_PLUS,
    BUTTON_KEYPAD_ENTER,
    BUTTON_LEFT_CTRL = 224,
    BUTTON_LEFT_SHIFT,
    BUTTON_LEFT_ALT,
    BUTTON_RIGHT_CTRL = 228,
    BUTTON_RIGHT_SHIFT,

    BUTTON_MOUSE_LEFT = 512,
    BUTTON_MOUSE_MIDDLE,
    BUTTON_MOUSE_RIGHT,
    BUTTON_MOUSE_4, /* up to Mouse 16 follow */
    BUTTON_WHEEL_UP = BUTTON_MOUSE_LEFT + 16,
    BUTTON_WHEEL_DOWN,
    BUTTON_WHEEL_LEFT,
    BUTTON_WHEEL_RIGHT,

    /* In the order of SDL's controller buttons, then of its axes. */
    BUTTON_PAD_A,
    BUTTON_PAD_B,
    BUTTON_PAD_X,
    BUTTON_PAD_Y,
    BUTTON_PAD_BACK,
    BUTTON_PAD_GUIDE,
    BUTTON_PAD_START,
    BUTTON_PAD_LEFT_CLICK,
    BUTTON_PAD_RIGHT_CLICK,
    BUTTON_PAD_LEFT_BUMPER,
    BUTTON_PAD_RIGHT_BUMPER,
    BUTTON_PAD_UP,
    BUTTON_PAD_DOWN,
    BUTTON_PAD_LEFT,
    BUTTON_PAD_RIGHT,
    BUTTON_PAD_EXTRA, /* paddles and the like follow */
    BUTTON_LEFT_STICK_LEFT = BUTTON_PAD_A + 21,
    BUTTON_LEFT_STICK_RIGHT,
    BUTTON_LEFT_STICK_UP,
    BUTTON_LEFT_STICK_DOWN,
    BUTTON_RIGHT_STICK_LEFT,
    BUTTON_RIGHT_STICK_RIGHT,
    BUTTON_RIGHT_STICK_UP,
    BUTTON_RIGHT_STICK_DOWN,
    BUTTON_LEFT_TRIGGER,
    BUTTON_RIGHT_TRIGGER,
    BUTTON_COUNT
} Button;

typedef struct ButtonName {
    char text[32];
} ButtonName;

static inline bool button_is_on_pad(Button button)
{
    return button >= BUTTON_PAD_A;
}

/* A stick direction or a trigger, which can be part of the way down. */
static inline bool button_is_analogue(Button button)
{
    return button >= BUTTON_LEFT_STICK_LEFT;
}

/* For files: the same on every keyboard, and different for every button. "" for BUTTON_NONE. */
ButtonName button_name(Button button);

/* In any letter case. BUTTON_NONE if there is no such button. */
Button button_from_name(const char *name);

/* For the player: what is printed on it, in the keyboard layout of the moment. */
ButtonName button_label(Button button);

#endif
