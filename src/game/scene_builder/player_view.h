/* The player's eyes and hands: the camera with its bob, kick and shake, and the held weapon. */
#ifndef GLOAMGATE_GAME_SCENE_BUILDER_PLAYER_VIEW_H
#define GLOAMGATE_GAME_SCENE_BUILDER_PLAYER_VIEW_H

#include "gloamgate/game/scene_builder.h"
#include "thing_sprites.h"

/* A value at the last two ticks. */
typedef struct Trend {
    float before, now;
} Trend;

/* Zero is at rest. */
typedef struct Viewpoint {
    Trend kick, shake; /* 0..1 */
    Trend sway;        /* degrees a tick of recent turning, which the weapon lags behind */
    float sky_turn;    /* as in Camera */
} Viewpoint;

void viewpoint_tick(Viewpoint *viewpoint, const World *world, const Events *events);
Camera viewpoint_camera(const Viewpoint *viewpoint, const World *world, const Viewing *viewing, float aspect);
Held viewpoint_held(const Viewpoint *viewpoint, Gallery *gallery, const World *world, const Viewing *viewing);

#endif
