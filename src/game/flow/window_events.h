/* Hands everything that has happened to the window to the screens or the controls. */
#ifndef GLOAMGATE_GAME_FLOW_WINDOW_EVENTS_H
#define GLOAMGATE_GAME_FLOW_WINDOW_EVENTS_H

#include "gloamgate/game/game.h"

/* True if anything happened. */
bool window_events_poll(Game *game);

#endif
