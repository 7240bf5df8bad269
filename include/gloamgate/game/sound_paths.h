/* Where a sound seems to come from. One that can be seen comes from where it is seen, through portals too;
 * any other comes round the last corner of the shortest way, and is dulled by each shut door on it. */
#ifndef GLOAMGATE_GAME_SOUND_PATHS_H
#define GLOAMGATE_GAME_SOUND_PATHS_H

#include "gloamgate/map/visible_set.h"
#include "gloamgate/platform/speaker.h"

enum { HEARING_RANGE = 28, EARSHOT_SLOTS = 8192 };

/* A cell that sound reaches the listener from. */
typedef struct Earshot {
    CellPos pos;
    Fold fold;   /* from the listener's coordinates to the cell's */
    Vec2 corner; /* the last point of the way that the listener can see, in the listener's coordinates */
    int steps;
    float clearness;
} Earshot;

/* Zero has heard nothing yet. End with hearing_free. */
typedef struct Hearing {
    Survey survey;
    ARRAY(Earshot) cells;
    uint16_t slots[EARSHOT_SLOTS]; /* indices in `cells`, from 1 */
} Hearing;

typedef struct Heard {
    Vec2 offset;     /* from the listener, and as long as the way is */
    float clearness; /* 0 for a sound that does not arrive */
} Heard;

/* Works out the ways to a listener. They hold while the listener stays in that cell and no door moves. */
void hearing_listen(Hearing *hearing, const Grid *grid, Vec2 listener);
void hearing_free(Hearing *hearing);

Heard hearing_locate(const Hearing *hearing, const Grid *grid, Vec3 ear, Vec3 source);

/* For a listener who faces `angle`. */
Stereo heard_loudness(Heard heard, float angle);

#endif
