/* When lightning strikes under a stormy sky. It follows from the tick alone, so the picture and the sound
 * agree and a save need not keep it. */
#ifndef GLOAMGATE_WORLD_LIGHTNING_H
#define GLOAMGATE_WORLD_LIGHTNING_H

#include "gloamgate/map/map.h"

typedef struct LightningStrike {
    int tick, thunder_tick;
    float aside; /* degrees to the right of where the player looks, so that most are seen */
    int variant; /* any number from 0 up, for choosing a picture */
} LightningStrike;

/* Time is cut into periods with one strike each. This is the strike of the period that holds `tick`, and it
 * may be still to come. Its light and its thunder both start and end within the period. */
LightningStrike lightning_strike_near(int tick);

static inline bool thunder_is_due(int tick)
{
    return lightning_strike_near(tick).thunder_tick == tick;
}

/* That of the first of the map's open skies to have any, or 0. */
SoundId map_thunder(const Map *map);

#endif
