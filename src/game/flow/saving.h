/* Saves the level in play, and tells the player if that fails. */
#ifndef GLOAMGATE_GAME_FLOW_SAVING_H
#define GLOAMGATE_GAME_FLOW_SAVING_H

#include "gloamgate/game/game.h"
#include "gloamgate/game/save_files.h"

bool saving_save(Game *game, SaveId save_id);
void saving_autosave(Game *game);

#endif
