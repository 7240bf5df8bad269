/* The rhythm of one life in a level: its fights, its longest lull, and the ammunition that it has no use for.
 */
#ifndef GLOAMGATE_BOT_TEMPO_H
#define GLOAMGATE_BOT_TEMPO_H

#include "gloamgate/world/world.h"

/* Blows that are further apart than this belong to two fights. */
enum { FIGHT_GAP_TICKS = 5 * TICKS_PER_SECOND };

typedef struct TickSpan {
    int first_tick, last_tick;
    Vec3 eye; /* the player's, as it began */
} TickSpan;

static inline int tick_span_length(const TickSpan *stretch)
{
    return stretch->last_tick - stretch->first_tick;
}

typedef struct Skirmish {
    TickSpan stretch;
    int kills, damage_taken;
    int most_monsters; /* that hunted the player at once, and had them in sight */
} Skirmish;

/* Zero is a fresh one. End with tempo_free. */
typedef struct Tempo {
    ARRAY(Skirmish) fights;
    TickSpan lull, longest_lull; /* with no fight, puzzle step or find */
    int ticks;
    int full_ticks[AMMO_COUNT]; /* for which it was at its limit */
} Tempo;

/* Call after each tick. It starts afresh when the world does. */
void tempo_note(Tempo *tempo, const World *world, const Events *events);
void tempo_free(Tempo *tempo);

#endif
