/* Lights the points that the tracer found. The caller frees what lighting_make returns with lighting_free; it
 * borrows the model and the depth map. */
#ifndef FORGE_LIGHTING_H
#define FORGE_LIGHTING_H

#include "model/trace.h"

typedef struct Lighting {
    const Model *model;
    const DepthMap *seen;
    DepthMap from_key; /* what the key light sees; everything else is in shadow */
} Lighting;

Lighting lighting_make(const Model *model, const Part *parts, int count, const DepthMap *seen);
void lighting_free(Lighting *lighting);

/* The colour of a part where the ray through sample (x, y) meets it. */
Paint lighting_paint(const Lighting *lighting, const Part *part, int x, int y, float depth);

#endif
