/* The input is a zip. All of its files are read, its levels are loaded, and one that loads is packed again.
 */
#include "trial.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/formats/pack.h"
#include "gloamgate/platform/file.h"
#include "support/fixture.h"
#include "support/scratch.h"

#include <string.h>

static void require_inside(void *context, const Map *map, Diagnostics *diagnostics)
{
    (void)diagnostics;
    const char *pack = context;
    TRIAL_REQUIRE(strncmp(map->path, pack, strlen(pack)) == 0);
    for (int i = 0; i < map->files.count; i++) {
        TRIAL_REQUIRE(file_pack_length(map->files.items[i]) == strlen(pack));
    }
}

static void read_every_file(const char *pack, const Files *files)
{
    Diagnostics diagnostics = {0};
    FolderList list = {0};
    files->list_pack(files->context, pack, &list, &diagnostics);
    ARRAY_EACH(const char *, name, &list.names) {
        char *path = path_join(pack, *name);
        Bytes bytes = {0};
        if (file_pack_length(path) > 0 && file_read(path, JSON_SIZE_LIMIT, &bytes, &diagnostics)) {
            TRIAL_REQUIRE(bytes.size <= JSON_SIZE_LIMIT && bytes.data[bytes.size] == '\0');
        }
        free(bytes.data);
        free(path);
    }
    folder_list_free(&list);
    diagnostics_free(&diagnostics);
}

bool trial_run(const uint8_t *data, size_t size)
{
    void *folder = NULL;
    TRIAL_REQUIRE(scratch_setup(&folder) == 0);
    ScratchPath pack = scratch_path(folder, "fuzz.zip");
    FILE *stream = fopen(pack.text, "wb");
    TRIAL_REQUIRE(stream && (size == 0 || fwrite(data, size, 1, stream) == 1));
    TRIAL_REQUIRE(fclose(stream) == 0);

    const Files files = file_system();
    read_every_file(pack.text, &files);
    Diagnostics diagnostics = {0};
    Campaign campaign;
    const bool loaded =
        campaign_open(&campaign, pack.text, &files, &diagnostics) &&
        campaign_visit(pack.text, fixture_plain_catalogue(), &files, require_inside, pack.text, &diagnostics);
    TRIAL_REQUIRE(loaded ? campaign.levels.count > 0 : diagnostics.errors > 0);
    NamedFiles packed = {0};
    if (loaded) {
        pack_gather(&packed, pack.text, (Bytes){0}, fixture_plain_catalogue(), &files, &diagnostics);
    }
    pack_files_free(&packed);
    campaign_free(&campaign);
    diagnostics_free(&diagnostics);
    scratch_teardown(&folder);
    return loaded;
}
