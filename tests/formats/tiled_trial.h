/* Reading a Tiled map from text, as if it lay in tests/formats/tiled/. */
#ifndef GLOAMGATE_TESTS_FORMATS_TILED_TRIAL_H
#define GLOAMGATE_TESTS_FORMATS_TILED_TRIAL_H

#include "reading.h"

typedef struct TiledTrial {
    Map map;
    Diagnostics diagnostics;
} TiledTrial;

/* Reads `text` with its first `find`, which must be there, replaced. End with tiled_trial_free. */
void tiled_trial_read(TiledTrial *trial, const char *text, const char *find, const char *replacement);
void tiled_trial_free(TiledTrial *trial);

#endif
