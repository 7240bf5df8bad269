/* Tells the HUD how things stand, and how the player wants it to look. */
#ifndef GLOAMGATE_GAME_DISPLAY_HUD_STATUS_H
#define GLOAMGATE_GAME_DISPLAY_HUD_STATUS_H

#include "gloamgate/game/settings.h"
#include "gloamgate/ui/hud.h"
#include "session/level.h"

/* The result points at `use_key`. */
HudStatus hud_status_from(const Level *level, const Settings *settings, const char *use_key);
HudLook hud_look_from(const Settings *settings);

#endif
