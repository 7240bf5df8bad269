/* What the skies of the far side have in place of a moon and mountains. Each function paints over `color`. */
#ifndef FORGE_TEXTURES_ECLIPSE_H
#define FORGE_TEXTURES_ECLIPSE_H

#include "common/canvas.h"
#include "textures/shapes.h"

/* `p` is from the centre of the black disc, and it and `pixel` are in radii of the disc. */
Rgb tex_add_corona(Rgb color, Point p, float pixel);

typedef struct SeaColors {
    Rgb horizon, deep, glitter;
} SeaColors;

/* The sea below the horizon, and stacks of salt that stand in it. Angles are degrees, and `azimuth` is from
 * the sun. */
Rgb tex_add_sea(Rgb color, const SeaColors *sea, float azimuth, float elevation, float pixel);

#endif
