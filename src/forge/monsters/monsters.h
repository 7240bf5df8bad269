/* The generator that makes the monsters' sprite sheets and their catalogue file. */
#ifndef FORGE_MONSTERS_H
#define FORGE_MONSTERS_H

#include "common/forge.h"

bool monsters_forge(const Forge *forge);

#endif
