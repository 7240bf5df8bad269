/* A slow ray tracer that follows the map format's description one pixel at a time, in doubles, with no
 * cleverness. It is the standard that the renderer is held to. */
#ifndef GLOAMGATE_TESTS_TRACER_H
#define GLOAMGATE_TESTS_TRACER_H

#include "model.h"

typedef struct Traced {
    double channels[3]; /* red, green, blue; 0..255 */
    int layers;         /* that were blended; each may round by a level */
    /* The format does not say what this pixel is: it covers more than one texel, and so depends on how
     * mipmaps are made, or it lies past 16 folds. */
    bool unsure;
    int portals, mirrors, panes, sprites; /* that the ray met */
    int storey_portals, slabs, slopes, arches, outlines;
} Traced;

/* `x` and `y` are pixels from the top left corner of the picture. */
Traced tracer_pixel(const TestLevel *model, const ModelView *view, double x, double y);

#endif
