/* What the world asks of the music: which piece, and whether its fight layer is heard. */
#ifndef GLOAMGATE_GAME_MUSIC_H
#define GLOAMGATE_GAME_MUSIC_H

#include "gloamgate/world/world.h"

/* `boss` is the id of the one being fought, or NO_THING. 0 for silence. */
MusicId music_of_level(const World *world, int boss);

/* Follows whether the player is in a fight. Zero is peace. */
typedef struct FightMeter {
    int ticks_left; /* until a lull counts as the fight's end */
} FightMeter;

/* Call after every tick. It looks only at what the tick changed. */
void fight_meter_tick(FightMeter *meter, const World *world, const Events *events);

static inline bool fight_meter_is_on(const FightMeter *meter)
{
    return meter->ticks_left > 0;
}

#endif
