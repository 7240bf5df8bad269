#include "message_log.h"

#include "gloamgate/base/text.h"

#include <string.h>

void message_log_add(MessageLog *log, int tick, const char *text)
{
    LoggedMessage *message = &log->ring[log->newest];
    if (log->count == 0 || (message->tick == LOGGED_LEVEL) != (tick == LOGGED_LEVEL) ||
        strcmp(message->text, text) != 0) {
        log->newest = (log->newest + 1) % MESSAGE_LOG_LIMIT;
        log->count = min_int(log->count + 1, MESSAGE_LOG_LIMIT);
        message = &log->ring[log->newest];
        message->repeats = 0;
        text_copy(message->text, sizeof message->text, text);
    }
    message->tick = tick;
    message->repeats++;
}

const LoggedMessage *message_log_at(const MessageLog *log, int index)
{
    return &log->ring[(log->newest + MESSAGE_LOG_LIMIT - log->count + 1 + index) % MESSAGE_LOG_LIMIT];
}
