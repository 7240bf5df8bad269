/* What the fuzz targets share. A fault is a crash, a sanitizer's report or a failed TRIAL_REQUIRE. */
#ifndef GLOAMGATE_TESTS_FUZZ_TRIAL_H
#define GLOAMGATE_TESTS_FUZZ_TRIAL_H

#include "gloamgate/base/files.h"
#include "gloamgate/world/world.h"

#define TRIAL_REQUIRE(condition) \
    ((condition) ? (void)0       \
                 : (fprintf(stderr, "%s:%d: not so: %s\n", __FILE__, __LINE__, #condition), abort()))

/* Each target defines this. It returns whether the input was accepted. */
bool trial_run(const uint8_t *data, size_t size);

/* The input as a file that was read. The caller frees its data. */
Bytes trial_bytes(const void *data, size_t size);

/* Plays a few ticks and draws a small frame. */
void trial_play_on(World *world);

/* Reads the text as a level that can name no file but those of tests/formats/tiled/sets. If it loads, it is
 * played, and must also load from the text that a save would keep and from what convert writes. */
bool trial_level(const char *text, size_t size);

#endif
