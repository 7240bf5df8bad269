/* The skies, as a colour for every direction, and the panoramas made from them. */
#ifndef FORGE_TEXTURES_SKY_H
#define FORGE_TEXTURES_SKY_H

#include "common/canvas.h"

typedef enum SkyKind {
    SKY_DUSK,
    SKY_NIGHT,
    SKY_STORM,
    SKY_DAWN,
    SKY_ECLIPSE,
    SKY_SEA_DAWN,
    SKY_COUNT
} SkyKind;

/* Air, stars, clouds and mountains or sea. Angles are degrees: round the horizon, and up from it. `pixel` is
 * the angle that edges are softened over, and `clouds` in 0..1 is how much of them shows. */
Rgb tex_sky_color(SkyKind kind, float azimuth, float elevation, float pixel, float clouds);

bool tex_skies_forge(const Forge *forge);

#endif
