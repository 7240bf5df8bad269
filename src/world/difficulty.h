/* The factors of the difficulty that the player has chosen. */
#ifndef GLOAMGATE_WORLD_DIFFICULTY_H
#define GLOAMGATE_WORLD_DIFFICULTY_H

#include "world_cache.h"

const DifficultyParams *difficulty_params(const World *world);

#endif
