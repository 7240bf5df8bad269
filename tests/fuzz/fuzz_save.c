/* The input is a save. A changed one would get no further than its checksum, so it is tried again with that
 * put right. */
#include "trial.h"

#include "gloamgate/game/save.h"
#include "support/fixture.h"

#include <string.h>

/* Takes over the text. */
static bool load(Text file)
{
    Diagnostics diagnostics = {0};
    Save save;
    Map map = {0};
    World world = {0};
    const bool loaded = save_decode(&save, "fuzz.save", (Bytes){file.data, file.size}, &diagnostics) &&
                        save_restore(&save, fixture_plain_catalogue(), &map, &world, &diagnostics);
    TRIAL_REQUIRE(loaded == (diagnostics.errors == 0));
    if (loaded) {
        trial_play_on(&world);
    }
    world_free(&world);
    map_free(&map);
    save_close(&save);
    diagnostics_free(&diagnostics);
    return loaded;
}

bool trial_run(const uint8_t *data, size_t size)
{
    Text file = {0};
    text_add_bytes(&file, size > 0 ? (const char *)data : "", size);
    const bool loaded = load(file);
    const uint8_t *line_end = size > 0 ? memchr(data, '\n', size) : NULL;
    if (!loaded && line_end) {
        Text sealed = {0};
        save_seal(&sealed, (ByteSpan){line_end + 1, size - (size_t)(line_end + 1 - data)});
        load(sealed);
    }
    return loaded;
}
