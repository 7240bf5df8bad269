/* What the HUD has told the player, to be read again. It is not saved. */
#ifndef GLOAMGATE_GAME_DISPLAY_MESSAGE_LOG_H
#define GLOAMGATE_GAME_DISPLAY_MESSAGE_LOG_H

#include "gloamgate/ui/hud.h"

enum { MESSAGE_LOG_LIMIT = 200, LOGGED_LEVEL = -1 };

typedef struct LoggedMessage {
    char text[HUD_MESSAGE_SIZE];
    int tick; /* of its level; LOGGED_LEVEL for the name of a level that begins here */
    int repeats;
} LoggedMessage;

/* Zero is empty. When it is full, the oldest goes. */
typedef struct MessageLog {
    LoggedMessage ring[MESSAGE_LOG_LIMIT];
    int newest, count;
} MessageLog;

/* The same text twice running is counted instead. */
void message_log_add(MessageLog *log, int tick, const char *text);

/* 0 is the oldest. */
const LoggedMessage *message_log_at(const MessageLog *log, int index);

#endif
