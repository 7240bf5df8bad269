/* How much of one lamp falls on each sample of one room, with soft shadows. */
#ifndef GLOAMGATE_RENDER_LAMP_SHADOWS_H
#define GLOAMGATE_RENDER_LAMP_SHADOWS_H

#include "lightmap.h"

/* A lamp is a small ball, tried at this many points. */
enum { LAMP_POINTS = 4 };

typedef struct Lamp {
    Vec3 position;
    Vec3 points[LAMP_POINTS];
    float radius;
    LightRgb color;
    float flicker;
    bool thin_shadows; /* shaped cells are near, whose shadows can be much narrower than a cell */
    int dimmer;        /* its own, or else the flames' dimmer that its flicker follows */
    uint64_t key;      /* a hash of what its shadows depend on */
} Lamp;

/* The lamp of a placement, with no dimmer or key yet. */
Lamp lamp_make(const Map *map, const Placement *placement);

/* One lamp shining on one room. */
typedef struct LampOnRoom {
    const Grid *grid;
    const Lamp *lamp;
    const PortalTransform *transform; /* the way from the lamp to the cell */
    const SampledRoom *sampled;
} LampOnRoom;

/* Casts the rays. The caller gives the shadow its key. */
LampShadow *lamp_shadow_cast(const LampOnRoom *lighting, Arena *arena);

/* Writes an amount of light for each of the room's samples. */
void lamp_shadow_measure(const LampOnRoom *lighting, const LampShadow *shadow, float *amounts);

#endif
