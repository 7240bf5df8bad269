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
} Lamp;

/* The lamp of a placement, with no dimmer yet. */
Lamp lamp_make(const Map *map, const Placement *placement);

/* Writes an amount for each of the room's samples. `transform` is the way from the lamp to the cell. */
void lamp_shadows_measure(const Grid *grid, const Lamp *lamp, const PortalTransform *transform,
                          const SampledRoom *sampled, float *amounts);

#endif
