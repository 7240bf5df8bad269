/* Play that is written down: each line is a number of ticks and the controls held during them. It goes
 * through the same Controls as a keyboard. docs/command-line.md has the syntax. */
#ifndef GLOAMGATE_GAME_INPUT_SCRIPT_H
#define GLOAMGATE_GAME_INPUT_SCRIPT_H

#include "gloamgate/game/controls.h"
#include "gloamgate/world/world.h"

typedef struct ScriptLine {
    int ticks;
    bool held[CONTROL_COUNT];
    float angle, slope; /* of the view as it starts; not-a-number leaves it */
} ScriptLine;

/* End with input_script_free, which accepts a zeroed one. */
typedef struct InputScript {
    ARRAY(ScriptLine) lines;
    int next_line, ticks_left;
    Settings settings; /* the defaults, but walking */
    Controls controls;
} InputScript;

/* Reports every bad line with its number and the cause. */
bool input_script_load(InputScript *script, const char *path, Diagnostics *diagnostics);
void input_script_free(InputScript *script);

/* Gives the next tick's input, after turning the player's view if a line says so. False at the end. */
bool input_script_next(InputScript *script, World *world, Input *input);

#endif
