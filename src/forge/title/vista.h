/* Ray-traces the monastery with the game's own textures and skies. */
#ifndef FORGE_TITLE_VISTA_H
#define FORGE_TITLE_VISTA_H

#include "common/canvas.h"

/* Fills the canvas with linear light, which may pass 1. At dusk the wings are folded and the gate is open. */
void title_trace(const Canvas *canvas, bool dusk);

#endif
