/* The bot's run through a level: it starts again when it dies, except in an arena, and keeps the figures that
 * a level is tuned by.
 *
 *     autoplay_begin(&run, &map, &options, SKILL_EXPERT);
 *     while (autoplay_tick(&run)) {}
 *     autoplay_free(&run);
 */
#ifndef GLOAMGATE_BOT_AUTOPLAY_H
#define GLOAMGATE_BOT_AUTOPLAY_H

#include "gloamgate/base/text.h"
#include "gloamgate/bot/bot.h"
#include "gloamgate/world/world.h"

enum { AUTOPLAY_LIVES = 5, AUTOPLAY_TICK_LIMIT = 60 * 60 * TICKS_PER_SECOND /* for each life */ };

/* Plain data, so that it can be saved. */
typedef struct AutoplayRecord {
    uint64_t seed;
    int no_monsters;
    int ticks; /* in every life and level so far */
    int deaths;
    int damage_taken;           /* health lost in this life */
    int least_health;           /* likewise */
    int ammo_spent[AMMO_COUNT]; /* likewise */
} AutoplayRecord;

typedef struct Autoplay {
    World world;
    Bot *bot;
    Inventory arrival; /* a health of 0 means a fresh start */
    AutoplayRecord record;
    Input input;   /* of the last tick */
    Events events; /* likewise */
} Autoplay;

/* The map must outlive the run. End with autoplay_free, which also accepts a zeroed one. */
void autoplay_begin(Autoplay *run, const Map *map, const WorldOptions *options, Skill skill);
void autoplay_free(Autoplay *run);

/* The world as the present life began. The caller frees it. */
void autoplay_first_world(const Autoplay *run, World *world);

/* False, with nothing done, once the level is finished or the bot has given up. */
bool autoplay_tick(Autoplay *run);

/* One tick with someone else's input in place of the bot's. */
void autoplay_step(Autoplay *run, const Input *input);

static inline bool autoplay_finished(const Autoplay *run)
{
    return run->world.outcome == OUTCOME_EXITED || run->world.outcome == OUTCOME_SECRET_EXIT;
}

/* Adds what a save has to hold, beside the world and the arrival, for the run to go on unchanged. */
void autoplay_save(const Autoplay *run, Text *bytes);

/* Takes over a loaded world. With no bytes, as in a person's save, the bot starts afresh from there. False if
 * the bytes are not what autoplay_save gave for this level. End with autoplay_free, whatever the result.
 */
bool autoplay_resume(Autoplay *run, const World *world, const Inventory *arrival, const void *bytes,
                     size_t size);

#endif
