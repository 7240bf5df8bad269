/* What the shape of a cell takes from the cells round it. Each function returns an item for every cell, to be
 * freed, or NULL if no cell needs one. */
#ifndef GLOAMGATE_FORMATS_FORMAT1_SHAPES_H
#define GLOAMGATE_FORMATS_FORMAT1_SHAPES_H

#include "reader.h"

/* A cell's share of an arch. */
typedef struct ArchPart {
    uint16_t span, cell; /* a span of 0 is no arch */
    Side along;
    float rise;
} ArchPart;

/* `place` is 0 for the arches of ceilings, and n for those under the nth slab. */
ArchPart *arches_fit(const Reader *reader, int place);

/* The floor outside the outline of a raised floor. */
typedef struct LowerFloor {
    int style; /* of the cell that it is copied from; 0 if there is none */
    float height;
} LowerFloor;

LowerFloor *lower_floors_find(const Reader *reader);

#endif
