/* What props, pickups, weapons and icons are built from: named materials and a few small fittings. Their
 * models are measured in hundredths of a cell, so that most lengths are whole numbers, and kit_shrink brings
 * them to the cells that views work in. */
#ifndef FORGE_PROPS_KIT_H
#define FORGE_PROPS_KIT_H

#include "model/model.h"

#define KIT_X ((V3){1, 0, 0})
#define KIT_Y ((V3){0, 1, 0})
#define KIT_Z ((V3){0, 0, 1})
#define KIT_ORIGIN ((V3){0, 0, 0})
#define KIT_COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef enum KitMaterial {
    KIT_BRASS,
    KIT_OLD_BRASS,
    KIT_CHASED_BRASS,
    KIT_GOLD,
    KIT_COPPER,
    KIT_VERDIGRIS,
    KIT_IRON,
    KIT_STEEL,
    KIT_SILVER,
    KIT_SOOT,
    KIT_WOOD,
    KIT_WALNUT,
    KIT_STONE,
    KIT_SANDSTONE,
    KIT_MARBLE,
    KIT_MOSS,
    KIT_CLAY,
    KIT_BONE,
    KIT_IVORY,
    KIT_LEATHER,
    KIT_RED_ENAMEL,
    KIT_BLUE_ENAMEL,
    KIT_RED_CLOTH,
    KIT_COAT,
    KIT_LAMPLIGHT,
    KIT_EMBERS,
    KIT_OIL,
    KIT_CRYSTAL,
    KIT_SALT,
    KIT_LIMESTONE,
    KIT_SEA_GLASS,
    KIT_COUNT
} KitMaterial;

/* Builds a model. `phase` runs from 0 to 1 over one loop of its animation. */
typedef void KitBuild(Model *m, float phase);

void kit_use(Model *m, KitMaterial stuff);
void kit_shrink(Model *m);

/* A point on a level circle about the y axis; 0 degrees is towards the viewer and 90 to the right. */
V3 kit_around(float radius, float height, float degrees);
/* A seeded value in -1..1. */
float kit_jitter(int index, int which);

/* A lathe along any axis. */
Primitive *kit_turning(Model *m, V3 base, V3 axis, const V2 *points, int count);
/* Rounds an outline until its facets no longer show, even in the hand. */
Primitive *kit_polished(Primitive *shape);
/* A tube that curves from `from` to `to`, pulled towards `via`. */
void kit_bend(Model *m, V3 from, V3 via, V3 to, float from_radius, float to_radius);
/* A flat hoop, `width` long on its axis and `thickness` deep inside `radius`. */
Primitive *kit_band(Model *m, V3 centre, V3 axis, float radius, float width, float thickness);
/* An upright prism with twice as many sides as `pairs`; `radius` reaches the middle of a side. */
void kit_prism(Model *m, V3 centre, float radius, float half_height, int pairs);
/* A cut crystal, pointed at both ends of y. */
void kit_gem(Model *m, V3 centre, float radius, float half_height);
/* A star in the xy plane. */
void kit_star(Model *m, V3 centre, float radius, int points);
void kit_chain(Model *m, V3 from, V3 to, float link_length);
/* These three change the material. A gauge looks along +z, and `reading` runs from 0 to 1. */
void kit_gauge(Model *m, V3 centre, float radius, float reading);
void kit_flame(Model *m, V3 base, float radius, float height, float phase);
void kit_halo(Model *m, V3 centre, float radius, Ramp ramp);

#endif
