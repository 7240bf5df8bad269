#include "demo.h"

#define PAINTING_SECONDS 5.0F

enum { DEMO_TICK_LIMIT = 180 * TICKS_PER_SECOND };

static void start_next(Session *session, const GameData *data, const Progress *progress)
{
    const int count = data->campaign.levels.count;
    int index = session->bot ? session->progression.index + 1 : 0;
    while (index < count && !progress_has(progress, &data->campaign, index)) {
        index++;
    }
    session_close(session);
    Diagnostics ignored = {0};
    if (count > 0 && session_start(session, data->campaign_path, index % count, DIFFICULTY_EASY, &ignored)) {
        session->bot = bot_make(&session->level->world);
    }
    diagnostics_free(&ignored);
}

void demo_wait(Demo *demo, Session *session, const GameData *data, const Progress *progress, float seconds)
{
    demo->waited_seconds += session->level ? 0 : seconds;
    if (demo->waited_seconds > PAINTING_SECONDS) {
        demo->waited_seconds = 0;
        start_next(session, data, progress);
    }
}

void demo_continue(Session *session, const GameData *data, const Progress *progress)
{
    if (session_has_ended(session) || bot_gave_up(session->bot) ||
        session->level->world.tick > DEMO_TICK_LIMIT) {
        start_next(session, data, progress);
    }
}
