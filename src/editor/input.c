#include "input.h"

#include "gloamgate/base/text.h"

#include <ctype.h>
#include <string.h>

static void point_at(EditorInput *input, Vec2 pixel, float scale)
{
    const Vec2 pointer = vec2_scale(pixel, 1 / scale);
    input->motion = vec2_add(input->motion, vec2_sub(pointer, input->pointer));
    input->pointer = pointer;
}

/* A layout without Latin letters has its shortcuts where an American one does. */
static char letter_of(Button button)
{
    const ButtonName label = button_label(button);
    if (isalpha((unsigned char)label.text[0]) && !label.text[1]) {
        return (char)tolower((unsigned char)label.text[0]);
    }
    const bool foreign = (unsigned char)label.text[0] >= 0x80 && button >= BUTTON_A && button <= BUTTON_Z;
    return (char)(foreign ? 'a' + (int)button - BUTTON_A : 0);
}

bool input_add(EditorInput *input, const WindowEvent *event, float scale)
{
    const bool pressed = event->type == WINDOW_PRESS;
    switch (event->type) {
    case WINDOW_PRESS:
    case WINDOW_RELEASE:
        if (button_is_on_pad(event->button)) {
            return true;
        }
        if (event->button >= BUTTON_MOUSE_LEFT && event->button < BUTTON_WHEEL_UP) {
            point_at(input, event->point, scale);
        }
        input->held[event->button] = pressed;
        *(pressed ? &input->pressed : &input->released) = event->button;
        input->repeated = event->repeated;
        input->letter = (char)(pressed ? letter_of(event->button) : 0);
        return false;
    case WINDOW_TEXT:
        text_copy(input->text, sizeof input->text, event->text);
        return false;
    case WINDOW_POINT:
        point_at(input, event->point, scale);
        return true;
    case WINDOW_LOOK:
        input->look = vec2_add(input->look, event->point);
        return true;
    case WINDOW_FOCUS_LOST:
        memset(input->held, 0, sizeof input->held);
        return true;
    default:
        return true;
    }
}

void input_end_pass(EditorInput *input)
{
    input->motion = input->look = (Vec2){0};
    input->pressed = input->released = BUTTON_NONE;
    input->repeated = false;
    input->letter = input->text[0] = 0;
}

unsigned input_modifiers(const EditorInput *input)
{
    const bool *held = input->held;
    /* The right Alt is left out: on many layouts it types a character. */
    return (held[BUTTON_LEFT_CTRL] || held[BUTTON_RIGHT_CTRL] ? MODIFIER_CTRL : 0U) |
           (held[BUTTON_LEFT_SHIFT] || held[BUTTON_RIGHT_SHIFT] ? MODIFIER_SHIFT : 0U) |
           (held[BUTTON_LEFT_ALT] ? MODIFIER_ALT : 0U);
}

bool input_take(EditorInput *input, Button button)
{
    if (input->pressed != button || button == BUTTON_NONE) {
        return false;
    }
    input->pressed = BUTTON_NONE;
    input->letter = 0;
    return true;
}

bool input_take_shortcut(EditorInput *input, char letter)
{
    return (input_modifiers(input) & MODIFIER_CTRL) && input->letter == letter &&
           input_take(input, input->pressed);
}

int input_take_wheel(EditorInput *input)
{
    return input_take(input, BUTTON_WHEEL_UP) ? 1 : input_take(input, BUTTON_WHEEL_DOWN) ? -1 : 0;
}
