/* Plays a map by an input script with the real program, so that a fault in play is a test of a few lines. */
#ifndef GLOAMGATE_TESTS_SCRIPT_H
#define GLOAMGATE_TESTS_SCRIPT_H

#include "fixture.h"
#include "scratch.h"

typedef struct ScriptResult {
    bool finished;
    int ticks, health, secrets, kills;
    Vec3 feet;
    float angle;
} ScriptResult;

/* Fails the test unless the program ends with status 0. */
ScriptResult script_play(const char *folder, const char *map, const char *script);

#endif
