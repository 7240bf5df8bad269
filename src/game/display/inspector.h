/* The mapping mode's panel: where the player is, and what is under the crosshair. */
#ifndef GLOAMGATE_GAME_DISPLAY_INSPECTOR_H
#define GLOAMGATE_GAME_DISPLAY_INSPECTOR_H

#include "session/level.h"

void inspector_draw(const Level *level, const Camera *camera, Vec2 top_left, Painter *painter, Theme *theme);

#endif
