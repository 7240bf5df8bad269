/* What the player, or the bot, asks for in one tick. Zero is standing still. */
#ifndef GLOAMGATE_WORLD_INPUT_H
#define GLOAMGATE_WORLD_INPUT_H

#include <stdbool.h>

#include "gloamgate/map/player_metrics.h"

enum { TICKS_PER_SECOND = 60 };
#define TICK_SECONDS (1.0F / TICKS_PER_SECOND)

typedef struct Input {
    float forward, strafe; /* -1..1; positive strafe is to the right */
    float turn;            /* degrees to the right */
    float pitch;           /* added to the view's slope; positive is up */
    bool run, jump, fire;  /* these act for as long as they are held */
    bool use;              /* acts once, and again only after a tick without it */
    bool portal;           /* sends a spark from the lantern; likewise */
    bool last_weapon;      /* draws the weapon that was in hand before this one; set it for one tick */
    int weapon_slot;       /* draws the weapon with this number; 0 for no change */
    int weapon_step;       /* 1 draws the next weapon, -1 the previous */
} Input;

#endif
