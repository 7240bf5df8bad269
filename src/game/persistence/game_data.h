/* What is installed with the game: its folder, its catalogue and the campaign that the title screen offers.
 */
#ifndef GLOAMGATE_GAME_PERSISTENCE_GAME_DATA_H
#define GLOAMGATE_GAME_PERSISTENCE_GAME_DATA_H

#include "gloamgate/formats/campaign.h"

/* It owns all of these. End with game_data_free, whatever the result of game_data_load. */
typedef struct GameData {
    char *folder;
    Catalogue catalogue;
    char *campaign_path;
    bool campaign_is_own;
    char *arena_path;  /* NULL if it is missing, or the campaign is not the game's own */
    Campaign campaign; /* has no levels if it cannot be read */
} GameData;

/* `campaign` takes the place of the game's own, unless it is NULL. */
bool game_data_load(GameData *data, const char *campaign, Diagnostics *diagnostics);
void game_data_free(GameData *data);

/* NULL if another campaign has taken its place. */
static inline const char *game_data_own_campaign(const GameData *data)
{
    return data->campaign_is_own ? data->campaign_path : NULL;
}

/* What an arena's scores are kept under: its path, but for the game's own, which may be moved. */
const char *game_data_arena_key(const GameData *data, const char *path);

#endif
