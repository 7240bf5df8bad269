/* The bot: it plays a level through the same Input as a person. What it does depends only on the world and on
 * its state, which is plain data, so a game that is saved with that state goes on exactly as it would have.
 *
 *     Bot *bot = bot_make(&world);
 *     each tick: Input input = bot_think(bot, &world); then tick the world with it
 *     bot_free(bot);
 */
#ifndef GLOAMGATE_BOT_BOT_H
#define GLOAMGATE_BOT_BOT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Bot Bot;
struct World;
struct Input;

typedef enum Skill { SKILL_EXPERT, SKILL_NOVICE, SKILL_COUNT } Skill;

const char *skill_name(Skill skill);

/* A bot serves one run of one level: make another after a restart. The world's map must outlive it. */
Bot *bot_make(const struct World *world);
void bot_free(Bot *bot); /* accepts NULL */

/* It starts as an expert. The skill is part of its state. */
void bot_set_skill(Bot *bot, Skill skill);
Skill bot_skill(const Bot *bot);

/* The input for the next tick. */
struct Input bot_think(Bot *bot, const struct World *world);

/* True once it knows no way to finish, or has long made no progress. */
bool bot_gave_up(const Bot *bot);

/* What it is trying to do, such as "fetching the brass key at 12,4". */
void bot_describe(const Bot *bot, const struct World *world, char *text, size_t size);

/* The bytes to keep in a save. They belong to the bot. */
const void *bot_state(const Bot *bot, size_t *size);

/* False, and nothing is changed, if the bytes are not a state of this level. */
bool bot_restore(Bot *bot, const void *state, size_t size);

#endif
