/* Ray-traces a scene with the game's own textures and skies. */
#ifndef FORGE_TITLE_VISTA_H
#define FORGE_TITLE_VISTA_H

#include "title/scene.h"

/* Fills the canvas with linear light, which may pass 1. */
void title_trace(const Canvas *canvas, const Scene *scene);

#endif
