/* The bot plays behind the title screen, going round the levels that the player has reached. */
#ifndef GLOAMGATE_GAME_FLOW_DEMO_H
#define GLOAMGATE_GAME_FLOW_DEMO_H

#include "persistence/game_data.h"
#include "persistence/progress.h"
#include "session/session.h"

typedef struct Demo {
    float waited_seconds; /* for which the title has shown its painting */
} Demo;

/* Call while the title screen is watched. It starts the first level after a while. */
void demo_wait(Demo *demo, Session *session, const GameData *data, const Progress *progress, float seconds);

/* Call after the bot's ticks. It starts the next level when this one is over. */
void demo_continue(Session *session, const GameData *data, const Progress *progress);

#endif
