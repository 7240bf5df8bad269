#include "gloamgate/platform/button.h"

#include "gloamgate/base/text.h"

#include <SDL.h>
#include <stdio.h>
#include <string.h>

_Static_assert((int)BUTTON_W == SDL_SCANCODE_W && (int)BUTTON_UP == SDL_SCANCODE_UP &&
                   (int)BUTTON_MOUSE_LEFT >= SDL_NUM_SCANCODES,
               "keys are SDL's scancodes");

#define PAD_PREFIX "Pad "

static const char *const fixed_names[BUTTON_COUNT] = {
    [BUTTON_NONE] = "",
    [BUTTON_ENTER] = "Enter",
    [BUTTON_ESCAPE] = "Esc",
    [BUTTON_PAGE_UP] = "Page Up",
    [BUTTON_PAGE_DOWN] = "Page Down",
    [BUTTON_MOUSE_LEFT] = "Left Click",
    [BUTTON_MOUSE_MIDDLE] = "Middle Click",
    [BUTTON_MOUSE_RIGHT] = "Right Click",
    [BUTTON_WHEEL_UP] = "Wheel Up",
    [BUTTON_WHEEL_DOWN] = "Wheel Down",
    [BUTTON_WHEEL_LEFT] = "Wheel Left",
    [BUTTON_WHEEL_RIGHT] = "Wheel Right",
    [BUTTON_PAD_A] = "Pad A",
    [BUTTON_PAD_B] = "Pad B",
    [BUTTON_PAD_X] = "Pad X",
    [BUTTON_PAD_Y] = "Pad Y",
    [BUTTON_PAD_BACK] = "Pad Back",
    [BUTTON_PAD_GUIDE] = "Pad Guide",
    [BUTTON_PAD_START] = "Pad Start",
    [BUTTON_PAD_LEFT_CLICK] = "Pad L-Stick Click",
    [BUTTON_PAD_RIGHT_CLICK] = "Pad R-Stick Click",
    [BUTTON_PAD_LEFT_BUMPER] = "Pad LB",
    [BUTTON_PAD_RIGHT_BUMPER] = "Pad RB",
    [BUTTON_PAD_UP] = "Pad D-Pad Up",
    [BUTTON_PAD_DOWN] = "Pad D-Pad Down",
    [BUTTON_PAD_LEFT] = "Pad D-Pad Left",
    [BUTTON_PAD_RIGHT] = "Pad D-Pad Right",
    [BUTTON_LEFT_STICK_LEFT] = "Pad L-Stick Left",
    [BUTTON_LEFT_STICK_RIGHT] = "Pad L-Stick Right",
    [BUTTON_LEFT_STICK_UP] = "Pad L-Stick Up",
    [BUTTON_LEFT_STICK_DOWN] = "Pad L-Stick Down",
    [BUTTON_RIGHT_STICK_LEFT] = "Pad R-Stick Left",
    [BUTTON_RIGHT_STICK_RIGHT] = "Pad R-Stick Right",
    [BUTTON_RIGHT_STICK_UP] = "Pad R-Stick Up",
    [BUTTON_RIGHT_STICK_DOWN] = "Pad R-Stick Down",
    [BUTTON_LEFT_TRIGGER] = "Pad LT",
    [BUTTON_RIGHT_TRIGGER] = "Pad RT",
};

/* SDL leaves some keys without a name, gives one name to two, and renames some on each system. */
static bool has_own_name(SDL_Scancode key)
{
    return SDL_GetScancodeFromName(SDL_GetScancodeName(key)) == key;
}

ButtonName button_name(Button button)
{
    ButtonName name;
    if (fixed_names[button]) {
        text_copy(name.text, sizeof name.text, fixed_names[button]);
    } else if (button_is_on_pad(button)) {
        snprintf(name.text, sizeof name.text, PAD_PREFIX "Extra %d", (int)button - BUTTON_PAD_EXTRA + 1);
    } else if (button >= BUTTON_MOUSE_LEFT) {
        snprintf(name.text, sizeof name.text, "Mouse %d", (int)button - BUTTON_MOUSE_LEFT + 1);
    } else if (has_own_name((SDL_Scancode)button)) {
        text_copy(name.text, sizeof name.text, SDL_GetScancodeName((SDL_Scancode)button));
    } else {
        snprintf(name.text, sizeof name.text, "Key %d", (int)button);
    }
    return name;
}

Button button_from_name(const char *name)
{
    for (int button = 0; button < BUTTON_COUNT; button++) {
        if (text_same(button_name((Button)button).text, name)) {
            return (Button)button;
        }
    }
    return BUTTON_NONE;
}

ButtonName button_label(Button button)
{
    const ButtonName name = button_name(button);
    ButtonName label = name;
    if (button_is_on_pad(button)) {
        text_copy(label.text, sizeof label.text, name.text + strlen(PAD_PREFIX));
        return label;
    }
    /* The top row is known by its digits even where they need Shift. A key in another alphabet goes by its
     * Latin name. */
    const bool digit = button >= BUTTON_1 && button < BUTTON_ENTER;
    const SDL_Keycode printed = button < BUTTON_MOUSE_LEFT && !digit && SDL_WasInit(SDL_INIT_VIDEO)
                                    ? SDL_GetKeyFromScancode((SDL_Scancode)button)
                                    : SDLK_UNKNOWN;
    if ((printed > ' ' && printed <= '~') || (printed > 0xA0 && printed <= 0xFF)) {
        text_copy(label.text, sizeof label.text, SDL_GetKeyName(printed));
    }
    return label;
}
