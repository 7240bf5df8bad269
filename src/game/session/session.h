/* The run of levels that is being played: starting, going on, saving, loading and live reload. Whatever fails
 * leaves the session as it was and adds errors to `diagnostics`. */
#ifndef GLOAMGATE_GAME_SESSION_SESSION_H
#define GLOAMGATE_GAME_SESSION_SESSION_H

#include "gloamgate/bot/bot.h"
#include "gloamgate/game/file_watch.h"
#include "gloamgate/game/pacing.h"
#include "gloamgate/game/progression.h"
#include "rewind.h"

/* Where the play was last saved, loaded or begun. */
typedef struct SavedPoint {
    int tick, deeds;
    uint64_t date; /* of that save, or 0 */
} SavedPoint;

/* Set the first two, which must outlive it. End with session_close, after which it can be used again. */
typedef struct Session {
    const Catalogue *builtin;
    Workers *workers;

    Progression progression;
    Level *level;     /* or NULL */
    SavedPoint saved; /* play after this would be lost */
    bool for_mapping; /* it was started to look round a level, and not to play it */
    bool is_trial;    /* of the editor's level, which no file holds yet: it is not watched or autosaved */
    Bot *bot;         /* it plays behind the title screen; NULL when the player does */
    FileWatch watch;
    float watch_seconds; /* since the files were last looked at */

    TickClock clock;
    Rewind rewind;
    Events events;       /* of the last tick */
    float ended_seconds; /* since the player died or left the level */
} Session;

/* These three are true even with errors if the level plays, as it does when a picture is missing. */
bool session_start(Session *session, const char *path, int index, Difficulty difficulty,
                   Diagnostics *diagnostics);
bool session_go_on(Session *session, Diagnostics *diagnostics); /* carries the inventory over */
bool session_restore(Session *session, const Save *save, const char *own_campaign, Diagnostics *diagnostics);

/* Plays a copy of the map. It shares pictures and light with `shown`, which may be NULL. */
bool session_start_trial(Session *session, const Map *map, const SceneBuilder *shown, Difficulty difficulty,
                         Diagnostics *diagnostics);

/* From the map as it is held, with what the player arrived with, and no less than a fresh start gives. */
void session_restart(Session *session, Diagnostics *diagnostics);

/* Reads the level's files again and keeps the player's place and belongings. Any error keeps the old level.
 */
bool session_reload(Session *session, Diagnostics *diagnostics);

/* What a save of it holds beside the world, the picture and the time. The notes point into the session. */
SaveInfo session_notes(const Session *session, const char *own_campaign);

/* `date` is that of the save which holds the play as it is now, or 0. */
void session_mark_saved(Session *session, uint64_t date);

/* What its saves have as SaveReach.campaign. */
uint64_t session_campaign_key(const Session *session, const char *own_campaign);

/* Whether a level follows the exit just taken. */
bool session_has_next(const Session *session);

/* Whether its levels are those of the campaign at this absolute path. */
bool session_is_in(const Session *session, const char *campaign);

/* Whether pages follow its last level, as they always do in the campaign at this path. */
bool session_has_ending(const Session *session, const char *campaign);

/* Whether the player died or left long enough ago for that to have been seen. */
bool session_has_ended(const Session *session);

/* By a person, and not by the bot. */
static inline bool session_is_played(const Session *session)
{
    return session->level && !session->bot;
}

/* Whether the player would lose anything by leaving now. */
bool session_is_unsaved(const Session *session);

void session_close(Session *session);

#endif
