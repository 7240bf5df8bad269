/* One sample of a height field, and the strokes that build it up. A texture is a function that is called for
 * every sample and lays its parts from the back to the front. All lengths are in texels. */
#ifndef FORGE_TEXTURES_SURFACE_H
#define FORGE_TEXTURES_SURFACE_H

#include "common/palette.h"
#include "textures/shapes.h"

#include <stddef.h>

enum { TEX_CELL = 128 };

typedef enum Stuff {
    STUFF_NONE, /* clear */
    STUFF_STONE,
    STUFF_DRESSED, /* the same stone, smooth enough to carve */
    STUFF_MORTAR,
    STUFF_SANDSTONE,
    STUFF_BRICK,
    STUFF_MARBLE,
    STUFF_SLATE,
    STUFF_LAPIS,
    STUFF_BONE,
    STUFF_WOOD, /* the grain runs down */
    STUFF_BEAM, /* the grain runs across */
    STUFF_IRON,
    STUFF_STEEL,
    STUFF_SILVER,
    STUFF_BRASS,
    STUFF_GOLD,
    STUFF_COPPER,
    STUFF_VERDIGRIS,
    STUFF_RED_CLOTH,
    STUFF_BLUE_CLOTH,
    STUFF_AMETHYST,
    STUFF_LEAF,
    STUFF_WATER,
    STUFF_SOOT,
    STUFF_COUNT
} Stuff;

typedef struct Spot {
    Point at;      /* from the top left corner */
    Point mid;     /* from the centre */
    Point size;    /* of one repeat */
    float phase;   /* through the animation, in 0..1 */
    Stuff stuff;   /* this and the rest are what the strokes have left */
    float z;       /* towards the viewer */
    float tone;    /* added to the stuff's place on its ramp */
    uint32_t vein; /* neighbouring pieces differ in this, so that their grain does not join */
    Rgb stain;     /* premultiplied by stain_cover */
    float stain_cover;
    Rgb light; /* premultiplied by glow */
    float glow;
    float alpha;
} Spot;

/* Seamless noise in about -1..1 with bumps of this size; streaks have a different size each way. */
float tex_noise(const Spot *s, float size, int octaves, uint32_t seed);
float tex_streaks(const Spot *s, float width, float height, int octaves, uint32_t seed);

/* A value in 0..1 that belongs to a numbered piece. */
float tex_chance(uint32_t piece, int which);

/* Strokes that return a bool say whether they touched this sample. */
void tex_fill(Spot *s, Stuff stuff, float z);
bool tex_inlay(Spot *s, float distance, Stuff stuff);

/* A flat shape whose face is at `top`, with a rounded edge `bevel` wide. */
bool tex_slab(Spot *s, float distance, float top, float bevel, Stuff stuff);

/* A half-round moulding along distance 0. The distance to a point makes a dome, to a line a rod. */
bool tex_bead(Spot *s, float distance, float radius, float base, Stuff stuff);

/* Sinks what is there, or with a negative depth raises it. */
void tex_carve(Spot *s, float distance, float depth, float bevel);

/* A film of colour that the light falls on, and one that shines by itself. `cover` is clamped to 0..1. */
void tex_stain(Spot *s, Ramp ramp, float shade, float cover);
void tex_shine(Spot *s, Ramp ramp, float shade, float cover);

#endif
