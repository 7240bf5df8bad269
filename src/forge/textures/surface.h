/* One sample of a height field, and the strokes that build it up. A texture is a function that is called for
 * every sample and lays its parts from the back to the front. All lengths are in texels. */
#ifndef FORGE_TEXTURES_SURFACE_H
#define FORGE_TEXTURES_SURFACE_H

#include "common/palette.h"
#include "textures/shapes.h"

#include <stddef.h>

enum { TEX_CELL = 128 };

typedef enum Substance {
    SUBSTANCE_NONE, /* clear */
    SUBSTANCE_STONE,
    SUBSTANCE_DRESSED, /* the same stone, smooth enough to carve */
    SUBSTANCE_MORTAR,
    SUBSTANCE_SANDSTONE,
    SUBSTANCE_BRICK,
    SUBSTANCE_MARBLE,
    SUBSTANCE_SLATE,
    SUBSTANCE_LAPIS,
    SUBSTANCE_BONE,
    SUBSTANCE_WOOD, /* the grain runs down */
    SUBSTANCE_BEAM, /* the grain runs across */
    SUBSTANCE_IRON,
    SUBSTANCE_STEEL,
    SUBSTANCE_SILVER,
    SUBSTANCE_BRASS,
    SUBSTANCE_GOLD,
    SUBSTANCE_COPPER,
    SUBSTANCE_VERDIGRIS,
    SUBSTANCE_RED_CLOTH,
    SUBSTANCE_BLUE_CLOTH,
    SUBSTANCE_AMETHYST,
    SUBSTANCE_LEAF,
    SUBSTANCE_WATER,
    SUBSTANCE_SOOT,
    SUBSTANCE_SALT,
    SUBSTANCE_LIMESTONE,
    SUBSTANCE_SHALE,
    SUBSTANCE_SEA_GLASS,
    SUBSTANCE_SAND,
    SUBSTANCE_DRIFTWOOD,
    SUBSTANCE_COUNT
} Substance;

typedef struct Texel {
    Point at;            /* from the top left corner */
    Point mid;           /* from the centre */
    Point size;          /* of one repeat */
    float phase;         /* through the animation, in 0..1 */
    Substance substance; /* this and the rest are what the strokes have left */
    float z;             /* towards the viewer */
    float tone;          /* added to the stuff's place on its ramp */
    uint32_t vein;       /* neighbouring pieces differ in this, so that their grain does not join */
    Rgb stain;           /* premultiplied by stain_cover */
    float stain_cover;
    Rgb light; /* premultiplied by glow */
    float glow;
    float alpha;
} Texel;

/* Seamless noise in about -1..1 with bumps of this size; streaks have a different size each way. */
float tex_noise(const Texel *s, float size, int octaves, uint32_t seed);
float tex_streaks(const Texel *s, float width, float height, int octaves, uint32_t seed);

/* A value in 0..1 that belongs to a numbered piece. */
float tex_chance(uint32_t piece, int which);

/* Strokes that return a bool say whether they touched this sample. */
void tex_fill(Texel *s, Substance substance, float z);
bool tex_inlay(Texel *s, float distance, Substance substance);

/* A flat shape whose face is at `top`, with a rounded edge `bevel` wide. */
bool tex_slab(Texel *s, float distance, float top, float bevel, Substance substance);

/* A half-round moulding along distance 0. The distance to a point makes a dome, to a line a rod. */
bool tex_bead(Texel *s, float distance, float radius, float base, Substance substance);

/* Sinks what is there, or with a negative depth raises it. */
void tex_carve(Texel *s, float distance, float depth, float bevel);

/* A film of colour that the light falls on, and one that shines by itself. `cover` is clamped to 0..1. */
void tex_stain(Texel *s, Ramp ramp, float shade, float cover);
void tex_shine(Texel *s, Ramp ramp, float shade, float cover);

#endif
