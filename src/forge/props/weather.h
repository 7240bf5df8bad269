/* Takes a model's picture and ages it: tarnish, scratches, dirt in the hollows, and harder reflections. */
#ifndef FORGE_PROPS_WEATHER_H
#define FORGE_PROPS_WEATHER_H

#include "model/view.h"

/* Draws as view_draw does. */
void weather_draw(const ModelCamera *view, const Model *model, Canvas *canvas, int left, int top);

#endif
