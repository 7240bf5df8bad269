/* Running a level backwards: when it starts and stops, and how fast it goes. */
#ifndef GLOAMGATE_GAME_SESSION_REWIND_H
#define GLOAMGATE_GAME_SESSION_REWIND_H

#include "level.h"

/* Zero is ordinary play. */
typedef struct Rewind {
    bool active;
    bool latched;   /* it goes on with no button held, until one is pressed */
    int ticks;      /* taken back so far */
    int ticks_owed; /* before it may stop, so that the player is not left at the moment of death */
} Rewind;

bool rewind_is_possible(const Level *level);

/* Ticks taken back in the time of one. It starts slowly, so that a short way can be judged. */
float rewind_speed(const Rewind *rewind);

/* In place of the level's own tick. At the oldest tick that is kept, it waits. */
void rewind_tick(Rewind *rewind, Level *level, bool held);

#endif
