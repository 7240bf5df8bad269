/* Seamless ways of dividing a surface into pieces, the walls laid in them, and what time does to a wall. */
#ifndef FORGE_TEXTURES_MASONRY_H
#define FORGE_TEXTURES_MASONRY_H

#include "textures/surface.h"

typedef struct Piece {
    Point at;   /* from its centre */
    Point half; /* of its size */
    float edge; /* signed distance to its outline */
    uint32_t id;
} Piece;

typedef struct Bond {
    float width, height; /* of the average piece */
    float stagger;       /* of alternate courses, in pieces */
    float uneven;        /* 0 makes all alike */
    uint32_t seed;
} Bond;

extern const Bond tex_rubble_bond;

/* Courses meet at every cell's top and bottom, so that walls of one bond line up whatever their size. */
Piece tex_bond(const Texel *s, Bond bond);
Piece tex_bond_upright(const Texel *s, Bond bond);

/* Irregular polygons. `drift` moves their centres round small circles as the animation runs. */
Piece tex_crazing(const Texel *s, Point at, float size, float drift, uint32_t seed);

/* Overlapping scales that hang from rows `size` / 2 apart. `at` is from the centre of the scale's circle. */
Piece tex_scales(const Texel *s, Point p, float size);

/* Bright threads where ripples focus the light, in 0..1. */
float tex_caustics(const Texel *s, float size, uint32_t seed);

/* The wedge-shaped stones of a ring about the origin, whose inner edge is the shape `distance`. */
Piece tex_voussoirs(Point p, float distance, float depth, int count);

/* Lays a block in mortar. `wear`, about 0..1, chips, tilts and discolours it. */
void tex_block(Texel *s, Piece piece, Substance substance, float top, float wear);

void tex_rubble_wall(Texel *s);
void tex_brick_wall(Texel *s);
void tex_marble_wall(Texel *s);
void tex_boards(Texel *s, Piece board, Substance substance);

void tex_grime(Texel *s, float amount);
void tex_cracks(Texel *s, float size, float amount);
void tex_salt_bloom(Texel *s, float amount);
void tex_moss(Texel *s, float amount);

#endif
