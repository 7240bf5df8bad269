/* The files that a release wrote, and how today's are compared with them. */
#ifndef GLOAMGATE_TESTS_SAMPLES_H
#define GLOAMGATE_TESTS_SAMPLES_H

#include "support/fixture.h"

#define RELEASED GLOAMGATE_SOURCE_DIR "/tests/released/113a3bf"

/* The caller frees its data. */
Bytes sample_read(const char *path);

typedef enum Likeness { SAME_TYPES, SAME_VALUES } Likeness;

/* Fails unless the JSON text `today` has all that `released` has. Keys may have been added. */
void assert_json_covers(const char *today, const char *released, Likeness likeness);

#endif
