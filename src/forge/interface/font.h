/* The font: a signed-distance atlas of Latin-1, and each letter's advance. */
#ifndef FORGE_INTERFACE_FONT_H
#define FORGE_INTERFACE_FONT_H

#include "common/forge.h"

/* Writes ui/font.png and ui/font.json, if the picture is wanted. */
bool font_forge(const Forge *forge);

#endif
