/* Lets a world be taken back a tick at a time. For each tick it keeps the bytes that the tick overwrote, so
 * its cost follows what moves, and going back needs no simulation. */
#ifndef GLOAMGATE_WORLD_HISTORY_H
#define GLOAMGATE_WORLD_HISTORY_H

#include "gloamgate/world/world.h"

/* It reaches back this far, or less where so much moves that the bytes run out first. */
enum { HISTORY_TICKS = 30 * TICKS_PER_SECOND, HISTORY_BYTES = 24 << 20 };

typedef struct History History;

/* Starts from the world as it is. Free it with history_free, which also accepts NULL. */
History *history_make(const World *world);
void history_free(History *history);

/* Call after every tick. */
void history_record(History *history, const World *world);

/* How many ticks can be taken back. */
int history_ticks(const History *history);

/* The memory that it holds. */
size_t history_size(const History *history);

/* Takes back the last tick, and replaces `world->changes` with what that changed. False if there is none. */
bool history_undo(History *history, World *world);

#endif
