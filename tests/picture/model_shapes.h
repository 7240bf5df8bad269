/* Makes the cells of a test level more than boxes. */
#ifndef GLOAMGATE_TESTS_MODEL_SHAPES_H
#define GLOAMGATE_TESTS_MODEL_SHAPES_H

#include "model.h"

/* Gives open cells outlines, slopes, arches, slabs and the sky. The middle cell stays as it is. */
void model_add_shapes(TestLevel *model, Random *random);

static inline double eighths(Random *random, int low, int high)
{
    return random_int(random, low, high) / 8.0;
}

static inline int any_opaque(Random *random)
{
    return random_int(random, 0, MODEL_FIRST_CLEAR - 1);
}

#endif
