#include "tiled_trial.h"

#include "gloamgate/formats/level.h"
#include "gloamgate/platform/file.h"

#include <string.h>

void tiled_trial_read(TiledTrial *trial, const char *text, const char *find, const char *replacement)
{
    const char *found = strstr(text, find);
    if (!found) {
        fail_msg("the map does not hold: %s", find);
        abort();
    }
    Text changed = {0};
    text_format(&changed, "%.*s%s%s", (int)(found - text), text, replacement, found + strlen(find));
    const Files files = file_system();
    trial->diagnostics = (Diagnostics){0};
    map_parse(&trial->map, GLOAMGATE_SOURCE_DIR "/tests/formats/tiled/trial.tmx", changed.data, changed.size,
              fixture_catalogue(), &files, &trial->diagnostics);
    text_free(&changed);
}

void tiled_trial_free(TiledTrial *trial)
{
    map_free(&trial->map);
    diagnostics_free(&trial->diagnostics);
}
