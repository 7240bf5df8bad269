/* Tells the HUD and the message log what happens in the world. */
#ifndef GLOAMGATE_GAME_DISPLAY_HUD_EVENTS_H
#define GLOAMGATE_GAME_DISPLAY_HUD_EVENTS_H

#include "gloamgate/game/audio.h"
#include "gloamgate/game/controls.h"
#include "message_log.h"
#include "session/level.h"

/* All are borrowed. */
typedef struct HudFeed {
    Hud *hud;
    MessageLog *messages;
    const Settings *settings;
    const Controls *controls;
    Audio *audio;
} HudFeed;

/* Call after each tick. `turn` is how far the player turned in it. */
void hud_events_tick(const HudFeed *feed, const Level *level, const Events *events, float turn);

#endif
