/* The lightning generator: the bolts that a stormy sky shows for an instant. */
#ifndef FORGE_EFFECTS_LIGHTNING_H
#define FORGE_EFFECTS_LIGHTNING_H

#include "common/forge.h"

bool lightning_forge(const Forge *forge);

#endif
