/* The lights that the player works. Each is a KitBuild that stands on the origin. */
#ifndef FORGE_PROPS_LAMPS_H
#define FORGE_PROPS_LAMPS_H

#include "props/kit.h"

/* One frame unlit, then the flame catching, then a loop of it burning. */
enum { WAYLAMP_CATCHING_FRAMES = 4, WAYLAMP_FRAMES = 1 + WAYLAMP_CATCHING_FRAMES + 6 };

void lamp_waylamp(Model *m, float phase);

/* The portal lantern, whose handle runs along y through the origin. `cycle` runs from 0, the cast, to 1, at
 * rest again. */
void lamp_lantern(Model *m, float cycle);
void lamp_lantern_pickup(Model *m, float phase);

#endif
