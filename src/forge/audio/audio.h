/* The sound generator: every effect, room ambience and piece of music, synthesised from nothing. */
#ifndef FORGE_AUDIO_H
#define FORGE_AUDIO_H

#include "common/forge.h"

/* Makes the wanted files of sounds/ and music/. On failure it says why on standard error. */
bool audio_forge(const Forge *forge);

#endif
