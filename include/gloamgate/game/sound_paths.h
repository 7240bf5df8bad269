/* Where a sound seems to come from. One that can be seen comes from where it is seen, through portals too;
 * any other comes round the last corner of the shortest way, and is dulled by each shut door on it. */
#ifndef GLOAMGATE_GAME_SOUND_PATHS_H
#define GLOAMGATE_GAME_SOUND_PATHS_H

#include "gloamgate/map/visible_set.h"
#include "gloamgate/platform/speaker.h"

enum { HEARING_RANGE = 28, SOUND_BUCKETS = 8192 };

/* A storey of a cell that sound reaches the listener from. */
typedef struct SoundCell {
    Spot spot;
    PortalTransform transform; /* from the listener's coordinates to the cell's */
    Vec2 corner; /* the last point of the way that the listener can see, in the listener's coordinates */
    int steps;
    float clearness;
} SoundCell;

/* Zero has heard nothing yet. End with sound_paths_free. */
typedef struct SoundPaths {
    VisibleSet visible;
    ARRAY(SoundCell) cells;
    uint16_t buckets[SOUND_BUCKETS]; /* indices in `cells`, from 1 */
} SoundPaths;

typedef struct HeardSound {
    Vec2 offset;     /* from the listener, and as long as the way is */
    float clearness; /* 0 for a sound that does not arrive */
} HeardSound;

/* Works out the ways to a listener. They hold while the listener stays on that storey of that cell and no
 * door moves. */
void sound_paths_build(SoundPaths *paths, const Grid *grid, Vec3 ear);
void sound_paths_free(SoundPaths *paths);

HeardSound sound_paths_locate(const SoundPaths *paths, const Grid *grid, Vec3 ear, Vec3 source);

/* For a listener who faces `angle`. */
Stereo heard_loudness(HeardSound heard, float angle);

#endif
