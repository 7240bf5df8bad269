/* What a shape is made of. Light picks a shade, and the shade picks a colour from one of the shared ramps. */
#ifndef FORGE_MATERIAL_H
#define FORGE_MATERIAL_H

#include "common/palette.h"
#include "model/space.h"

/* Patterns are laid out in the shape's own space, so they move with it. */
typedef enum Pattern {
    PATTERN_MOTTLED,
    PATTERN_STREAKED, /* along y: wood grain, worn cloth, brushed metal */
    PATTERN_ENGRAVED, /* winding lines, as on damask or chased metal */
    PATTERN_RIBBED,   /* rings round y: screws, bellows, wrapped grips */
    PATTERN_STAINED,  /* leaded panes in the xy plane, most of `ramp` and the rest of other colours */
    PATTERN_FIERY,    /* tongues that also eat into a soft edge */
} Pattern;

typedef struct Material {
    Ramp ramp;
    float tone;    /* the shade under even light */
    float metal;   /* 0 is matt, 1 mirrors the sky and the lamp */
    float wear;    /* how much edges are rubbed bright */
    float patina;  /* how much verdigris gathers in crevices */
    float glow;    /* 1 ignores the lights and is brightest where it faces the viewer */
    float clear;   /* 0 is opaque; glass is clearest where it faces the viewer */
    float soft;    /* above 0 fades out towards its outline, faster the larger: flame, smoke, halos */
    bool lightens; /* a soft material that adds its light to what is behind it, and never dims it */
    float grime;   /* 0..1: soot in blotches, deeper shadows and duller colour */
    Pattern pattern;
    float contrast; /* of the pattern, in shades */
    float grain;    /* the pattern's features to a unit of length; 0 for the usual 40 */
} Material;

/* One point of a material, before it is lit. */
typedef struct Finish {
    Ramp ramp;
    float tone;
    float glow;
    float density; /* 0..1, for soft materials */
} Finish;

Material material_metal(Ramp ramp, float tone);
Material material_cloth(Ramp ramp, float tone);
Material material_matt(Ramp ramp, float tone);
Material material_glow(Ramp ramp, float tone);
Material material_glass(Ramp ramp, float tone, float clear);
Material material_flame(Ramp ramp, float tone);
/* A faint glowing haze to put round a light, on a ball. */
Material material_halo(Ramp ramp, float opacity);
Material material_patterned(Material material, Pattern pattern, float contrast, float grain);

Finish material_finish(const Material *material, V3 local);

#endif
