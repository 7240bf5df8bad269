/* Seeded levels of small rooms, with heights, doors, keys, switches, triggers, lifts, push-walls, portals and
 * props thrown in at random. They are well formed, but nothing makes them finishable. */
#ifndef GLOAMGATE_TESTS_RANDOM_LEVEL_H
#define GLOAMGATE_TESTS_RANDOM_LEVEL_H

#include "gloamgate/base/text.h"

typedef enum LevelFeature {
    LEVEL_MONSTERS = 1,
    LEVEL_SHAPES =
        2, /* slabs, slopes, outlines and arches, with doors, triggers, things and portals on upper storeys */
    LEVEL_LANTERN = 4 /* it lies beside the player; there are portal stones, more windows, and waylamps */
} LevelFeature;

/* Adds the level's JSON to `text`. `features` are bits of LevelFeature. */
void random_level(Text *text, uint64_t seed, unsigned features);

#endif
