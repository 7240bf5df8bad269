/* The colour ramps that all pictures share, so that they belong together. Each runs from a cold
 * shadow to a warm highlight. */
#ifndef FORGE_PALETTE_H
#define FORGE_PALETTE_H

#include "common/canvas.h"

typedef enum Ramp {
    RAMP_STONE,
    RAMP_SANDSTONE,
    RAMP_MARBLE,
    RAMP_BRICK,
    RAMP_MOSS,
    RAMP_WOOD,
    RAMP_IRON,
    RAMP_SILVER,
    RAMP_BRASS,
    RAMP_COPPER,
    RAMP_VERDIGRIS,
    RAMP_BONE,
    RAMP_CRIMSON,
    RAMP_LAPIS,
    RAMP_VIOLET,
    RAMP_WATER,
    RAMP_FLAME,
    RAMP_AMBER, /* this and the next are the two ends of the lantern's portal */
    RAMP_AZURE,
    RAMP_MENACE, /* the glow of monsters and their missiles, and of nothing else */
    RAMP_SALT,   /* this and the rest are the far side's, whose shadows are teal */
    RAMP_LIMESTONE,
    RAMP_SHALE,
    RAMP_SEA_GLASS,
    RAMP_COUNT
} Ramp;

/* `shade` runs from 0, the darkest, to 1. */
Rgb palette_color(Ramp ramp, float shade);

#endif
