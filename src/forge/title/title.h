/* The generator for the title and ending pictures: one view of the folded monastery, at dusk and at dawn. */
#ifndef FORGE_TITLE_H
#define FORGE_TITLE_H

#include "common/forge.h"

/* Makes the title, story and ending pictures, if wanted. False if one could not be written. */
bool title_forge(const Forge *forge);

#endif
