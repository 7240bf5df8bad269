/* The weapons generator: each weapon as the player holds and fires it. */
#ifndef FORGE_WEAPONS_WEAPONS_H
#define FORGE_WEAPONS_WEAPONS_H

#include "common/forge.h"

bool weapons_forge(const Forge *forge);

#endif
