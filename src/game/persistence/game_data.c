#include "game_data.h"

#include "gloamgate/base/path.h"
#include "gloamgate/formats/catalogue.h"
#include "gloamgate/game/progression.h"
#include "gloamgate/platform/file.h"
#include "gloamgate/platform/paths.h"

#include <string.h>

#define OWN_ARENA "maps/campaign/arena.json"

bool game_data_load(GameData *data, const char *campaign, Diagnostics *diagnostics)
{
    data->folder = paths_game_folder(diagnostics);
    if (!data->folder) {
        return false;
    }
    const Files files = file_system();
    char *assets = path_join(data->folder, "assets");
    const bool loaded = catalogue_load(&data->catalogue, &files, assets, diagnostics);
    free(assets);
    if (!loaded) {
        return false;
    }
    char *path = campaign ? path_join(".", campaign) : path_join(data->folder, OWN_CAMPAIGN);
    char *absolute = file_real_path(path);
    data->campaign_path = absolute ? absolute : path;
    data->campaign_is_own = !campaign;
    if (absolute) {
        free(path);
    }
    char *arena = path_join(data->folder, OWN_ARENA);
    data->arena_path = !campaign && file_exists(arena) ? file_real_path(arena) : NULL;
    free(arena);
    /* Without its own campaign the game still plays custom levels; "New game" then says what is wrong. */
    Diagnostics unasked = {0};
    const bool opened =
        campaign_open(&data->campaign, data->campaign_path, &files, campaign ? diagnostics : &unasked);
    diagnostics_free(&unasked);
    if (!opened) {
        campaign_free(&data->campaign);
        data->campaign = (Campaign){0};
    }
    return opened || !campaign;
}

void game_data_free(GameData *data)
{
    campaign_free(&data->campaign);
    catalogue_free(&data->catalogue);
    free(data->campaign_path);
    free(data->arena_path);
    free(data->folder);
}

const char *game_data_arena_key(const GameData *data, const char *path)
{
    return data->arena_path && strcmp(path, data->arena_path) == 0 ? "Arena" : path;
}
