/* The marks generator: the holes, scorches and stains that stay on a surface. */
#ifndef FORGE_EFFECTS_MARKS_H
#define FORGE_EFFECTS_MARKS_H

#include "common/forge.h"

bool marks_forge(const Forge *forge);

#endif
