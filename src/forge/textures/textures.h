/* The generator for walls, floors, doors, panes, wall decorations and skies. */
#ifndef FORGE_TEXTURES_H
#define FORGE_TEXTURES_H

#include "common/forge.h"

/* Makes every wanted file of textures/. False if one could not be written. */
bool textures_forge(const Forge *forge);

#endif
