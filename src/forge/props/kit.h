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

typedef enum Stuff {
    STUFF_BRASS,
    STUFF_OLD_BRASS,
    STUFF_CHASED_BRASS,
    STUFF_GOLD,
    STUFF_COPPER,
    STUFF_VERDIGRIS,
    STUFF_IRON,
    STUFF_STEEL,
    STUFF_SILVER,
    STUFF_SOOT,
    STUFF_WOOD,
    STUFF_WALNUT,
    STUFF_STONE,
    STUFF_SANDSTONE,
    STUFF_MARBLE,
    STUFF_MOSS,
    STUFF_CLAY,
    STUFF_BONE,
    STUFF_IVORY,
    STUFF_LEATHER,
    STUFF_RED_ENAMEL,
    STUFF_BLUE_ENAMEL,
    STUFF_RED_CLOTH,
    STUFF_COAT,
    STUFF_LAMPLIGHT,
    STUFF_EMBERS,
    STUFF_OIL,
    STUFF_CRYSTAL,
    STUFF_COUNT
} Stuff;

/* Builds a model. `phase` runs from 0 to 1 over one loop of its animation. */
typedef void KitBuild(Model *m, float phase);

void kit_use(Model *m, Stuff stuff);
void kit_shrink(Model *m);

/* A point on a level circle about the y axis; 0 degrees is towards the viewer and 90 to the right. */
V3 kit_around(float radius, float height, float degrees);
/* A seeded value in -1..1. */
float kit_jitter(int index, int which);

/* A lathe along any axis. */
Shape *kit_turning(Model *m, V3 base, V3 axis, const V2 *points, int count);
/* Rounds an outline until its facets no longer show, even in the hand. */
Shape *kit_polished(Shape *shape);
/* A tube that curves from `from` to `to`, pulled towards `via`. */
void kit_bend(Model *m, V3 from, V3 via, V3 to, float from_radius, float to_radius);
/* A flat hoop, `width` long on its axis and `thickness` deep inside `radius`. */
Shape *kit_band(Model *m, V3 centre, V3 axis, float radius, float width, float thickness);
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
