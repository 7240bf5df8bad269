/* Tells the HUD what happens in the world, and how things stand. */
#ifndef GLOAMGATE_GAME_DISPLAY_HUD_EVENTS_H
#define GLOAMGATE_GAME_DISPLAY_HUD_EVENTS_H

#include "gloamgate/game/controls.h"
#include "gloamgate/ui/hud.h"
#include "session/level.h"

/* Call after each tick. `turn` is how far the player turned in it. */
void hud_events_tick(Hud *hud, const Level *level, const Events *events, float turn, const Settings *settings,
                     const Controls *controls);

/* The result points at `use_key`. */
HudStatus hud_events_status(const Level *level, const Settings *settings, const char *use_key, bool automap);

#endif
