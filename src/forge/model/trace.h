/* Finds where a view's rays meet a model. Each part is marched alone, only through its own box and only as
 * far as what is already in front, so the cost follows the area drawn and not the number of shapes. The
 * caller frees what trace_solids returns with trace_free. */
#ifndef FORGE_TRACE_H
#define FORGE_TRACE_H

#include "model/view.h"

enum { TRACE_BLOCK = 5 };

typedef struct ModelRay {
    V3 origin, direction;
} ModelRay;

/* A range of samples; `right` and `bottom` lie just outside it. */
typedef struct SampleBox {
    int left, top, right, bottom;
} SampleBox;

/* The nearest opaque part at each of a view's samples. */
typedef struct DepthMap {
    ModelCamera view;
    int width, height;
    float *depths; /* along the ray; INFINITY where nothing was met */
    int *parts;
} DepthMap;

bool trace_is_solid(const Part *part);
ModelRay trace_ray(const ModelCamera *view, int x, int y);
/* The width of one sample at this depth. */
float trace_sample_size(const ModelCamera *view, float depth);
/* A point's place in samples, and as z its depth in front of the eye. */
V3 trace_project(const ModelCamera *view, V3 point);
SampleBox trace_bounds(const ModelCamera *view, const Part *part);

/* A box is walked in blocks of TRACE_BLOCK samples a side, until a block's top reaches the box's bottom. */
SampleBox trace_first_block(SampleBox box);
SampleBox trace_next_block(SampleBox box, SampleBox block);
/* A depth that every ray of the block can skip to, found with one thick ray; INFINITY if they all miss. */
float trace_block(const DepthMap *map, const Part *part, SampleBox block);
/* How far along the ray the part is met; INFINITY if that is not between `start` and `limit`. */
float trace_part(const ModelCamera *view, const Part *part, ModelRay ray, float start, float limit);

DepthMap trace_solids(const ModelCamera *view, const Part *parts, int count);
void trace_free(DepthMap *map);

#endif
