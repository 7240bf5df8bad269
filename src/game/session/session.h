/* The run of levels that is being played: starting, going on, saving, loading and live reload. Whatever fails
 * leaves the session as it was and adds errors to `diagnostics`. */
#ifndef GLOAMGATE_GAME_SESSION_SESSION_H
#define GLOAMGATE_GAME_SESSION_SESSION_H

#include "gloamgate/bot/bot.h"
#include "gloamgate/formats/campaign.h"
#include "gloamgate/game/file_watch.h"
#include "gloamgate/game/save.h"
#include "level.h"

/* Set the first two, which must outlive it. End with session_close, after which it can be used again. */
typedef struct Session {
    const Catalogue *builtin;
    Workers *workers;

    Campaign campaign; /* has no levels if a save outlived its files */
    int index;
    Level *level; /* or NULL */
    Inventory arrival;
    int saved_tick; /* play after this would be lost */
    Bot *bot;       /* it plays behind the title screen; NULL when the player does */
    FileWatch watch;
} Session;

/* These three are true even with errors if the level plays, as it does when a picture is missing. */
bool session_start(Session *session, const char *path, int index, Difficulty difficulty,
                   Diagnostics *diagnostics);
bool session_go_on(Session *session, int index, Diagnostics *diagnostics); /* carries the inventory over */
bool session_restore(Session *session, const Save *save, const char *campaign, Diagnostics *diagnostics);

/* From the map as it is held, with what the player arrived with. */
void session_restart(Session *session, Diagnostics *diagnostics);

/* Reads the level's files again and keeps the player's place and belongings. Any error keeps the old level.
 */
bool session_reload(Session *session, Diagnostics *diagnostics);

/* The level that the exit just taken leads to, or -1. */
int session_next(const Session *session);

/* Whether the player would lose anything by leaving now. */
bool session_is_unsaved(const Session *session);

void session_close(Session *session);

#endif
