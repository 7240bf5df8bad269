/* One level in play, with all that depends on its map. */
#ifndef GLOAMGATE_GAME_SESSION_LEVEL_H
#define GLOAMGATE_GAME_SESSION_LEVEL_H

#include "gloamgate/formats/inheritance.h"
#include "gloamgate/game/scene_builder.h"
#include "gloamgate/ui/map_view.h"
#include "gloamgate/world/history.h"

/* It is made on the heap, because the world and the scene builder point at the map. */
typedef struct Level {
    Map map;
    Inheritance inherited;
    World world;
    SceneBuilder *builder;
    ExploredCells seen;
    int boss;         /* the id of the one being fought, or NO_THING */
    History *history; /* NULL unless it is being kept */
    bool rewound;
    bool practice;  /* it was loaded, rewound, flown through or changed in difficulty, so its score is no
                       record */
    int fair_score; /* the score until then */
} Level;

/* Blank: fill in the map and the world, then call level_show. Free it with level_free, which accepts NULL. */
Level *level_make(void);
void level_free(Level *level);

/* Makes the scene builder for the world as it is now, sharing pictures and light with `earlier`, which may be
 * NULL or the level's own. A picture that cannot be read is an error, but the level plays.
 */
void level_show(Level *level, const SceneBuilder *earlier, Workers *workers, Diagnostics *diagnostics);

void level_tick(Level *level, const Input *input, Events *events);

/* Starts or stops keeping what level_undo needs. */
void level_keep_history(Level *level, bool keep);
int level_history_ticks(const Level *level);

/* Takes back the last tick, but not the player's choice of difficulty or mapping mode. False if there is
 * none. */
bool level_undo(Level *level);

/* 0..1; 0 if none is being fought. */
float level_boss_health(const Level *level);

/* The map's name, or else its file's. */
const char *level_name(const Level *level);

#endif
