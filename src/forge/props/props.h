/* The props generator: scenery and pickups. */
#ifndef FORGE_PROPS_PROPS_H
#define FORGE_PROPS_PROPS_H

#include "common/forge.h"

bool props_forge(const Forge *forge);

#endif
