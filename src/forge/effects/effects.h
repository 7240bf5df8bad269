/* The effects generator: missiles, sparks, smoke and explosions. */
#ifndef FORGE_EFFECTS_EFFECTS_H
#define FORGE_EFFECTS_EFFECTS_H

#include "common/forge.h"

bool effects_forge(const Forge *forge);

#endif
