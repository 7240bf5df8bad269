/* The interface generator: the font, the logo, the program's icon and the HUD's art. */
#ifndef FORGE_INTERFACE_INTERFACE_H
#define FORGE_INTERFACE_INTERFACE_H

#include "common/forge.h"

bool interface_forge(const Forge *forge);

#endif
