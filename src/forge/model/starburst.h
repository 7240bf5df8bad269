/* A model's starbursts: flat stars of light that face the camera, so that they show alike from every side. */
#ifndef FORGE_STARBURST_H
#define FORGE_STARBURST_H

#include "model/trace.h"

/* Paints it over the premultiplied samples, except where the map saw a solid well in front of it. */
void starburst_draw(const Starburst *star, const DepthMap *seen, Canvas *samples);

#endif
