/* Has the bot play a level that a test has drawn. */
#ifndef GLOAMGATE_TESTS_BOT_PLAYING_H
#define GLOAMGATE_TESTS_BOT_PLAYING_H

#include "support/fixture.h"

#include "gloamgate/bot/autoplay.h"

typedef struct Result {
    AutoplayRecord record;
    Inventory inventory;
    Tally tally;
    Outcome outcome;
} Result;

/* These fail the test, with where the bot stood and what it was trying, unless it finishes. */
Result finish_map(const Map *map, const WorldOptions *options, Skill skill, const char *label);
Result finish(const char *json); /* as an expert, on normal, in one life */

/* The same, once the checker has been sure of it. */
Result prove_and_finish(const char *json);

#endif
