/* The portals generator: the light round the portals that open in play, and the Abbot's ward. */
#ifndef FORGE_EFFECTS_PORTALS_H
#define FORGE_EFFECTS_PORTALS_H

#include "common/forge.h"

bool portals_forge(const Forge *forge);

#endif
