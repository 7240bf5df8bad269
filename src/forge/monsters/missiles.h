/* What the monsters throw. Each has a shape of its own, and the monsters' colour. */
#ifndef FORGE_MISSILES_H
#define FORGE_MISSILES_H

#include "common/forge.h"

#include <stdio.h>

bool missiles_forge(const Forge *forge);

/* Writes their sprites' catalogue entries, each followed by a comma. */
void missiles_write_entries(FILE *file);

#endif
