/* The impacts generator: how each material answers a hit, and the bits that fly from it. */
#ifndef FORGE_EFFECTS_IMPACTS_H
#define FORGE_EFFECTS_IMPACTS_H

#include "common/forge.h"

bool impacts_forge(const Forge *forge);

#endif
