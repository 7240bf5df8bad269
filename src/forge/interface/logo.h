/* The logo: the game's name cast in brass, under the gate. */
#ifndef FORGE_INTERFACE_LOGO_H
#define FORGE_INTERFACE_LOGO_H

#include "common/forge.h"

/* Writes ui/logo.png, if it is wanted. */
bool logo_forge(const Forge *forge);

#endif
