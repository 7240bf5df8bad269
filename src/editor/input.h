/* What the keyboard and the mouse did since the editor's last pass. There is a pass that draws nothing for
 * each press, release and typed character, and one that draws for each frame. Whoever acts on a press takes
 * it, so that those who look later do not. */
#ifndef GLOAMGATE_EDITOR_INPUT_H
#define GLOAMGATE_EDITOR_INPUT_H

#include "gloamgate/platform/window.h"

typedef enum Modifier { MODIFIER_NONE, MODIFIER_CTRL = 1, MODIFIER_SHIFT = 2, MODIFIER_ALT = 4 } Modifier;

typedef struct EditorInput {
    Vec2 pointer; /* in the painter's units; far outside the window while the mouse looks round */
    Vec2 motion;  /* of the pointer, likewise */
    Vec2 look;    /* of the captured mouse, in its own counts */
    bool held[BUTTON_PAD_A];
    Button pressed, released;
    bool repeated; /* the press is sent again because the key is being held */
    char letter;   /* printed on the pressed key, in lower case, or 0; Ctrl+Z follows the layout */
    char text[32]; /* typed, in UTF-8 */
    float seconds; /* since the last frame; 0 in a pass that draws nothing */
} EditorInput;

/* False for the events that need a pass of their own. `scale` is the pixels in a unit. */
bool input_add(EditorInput *input, const WindowEvent *event, float scale);

/* Forgets all but the pointer and what is held. */
void input_end_pass(EditorInput *input);

unsigned input_modifiers(const EditorInput *input);

/* Whether this was pressed, with any modifiers. If so, it is taken. */
bool input_take(EditorInput *input, Button button);

/* The same for Ctrl and a letter. */
bool input_take_shortcut(EditorInput *input, char letter);

/* 1 for a step up, -1 for one down, or 0. */
int input_take_wheel(EditorInput *input);

#endif
