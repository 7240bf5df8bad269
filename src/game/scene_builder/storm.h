/* How a strike of lightning looks from moment to moment. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_STORM_H
#define GLOAMGATE_GAME_SCENE_BUILDER_STORM_H

#include "gloamgate/render/scene.h"

typedef struct Storm {
    float facing; /* where in the sky the player looked before the latest strike */
} Storm;

void storm_tick(Storm *storm, int tick, float facing);

/* With no `flashes`, a bolt only fades in and out, and lights nothing. */
Lightning storm_lightning(const Storm *storm, int tick, float between, float flashes);

#endif
