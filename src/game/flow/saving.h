/* Saves the level in play, and tells the player if that fails. */
#ifndef GLOAMGATE_GAME_FLOW_SAVING_H
#define GLOAMGATE_GAME_FLOW_SAVING_H

#include "gloamgate/game/game.h"
#include "gloamgate/game/save_files.h"

bool saving_save(Game *game, SaveId save_id);

/* Does nothing during the flight that `--mapping` starts. */
void saving_autosave(Game *game);

/* As a level starts. A start that can simply be made again does not take the place of real play. */
void saving_autosave_start(Game *game);

#endif
