/* What a cell's keys say about shapes beyond boxes, before its place in the grid is known. */
#ifndef GLOAMGATE_FORMATS_FORMAT1_SHAPE_SPEC_H
#define GLOAMGATE_FORMATS_FORMAT1_SHAPE_SPEC_H

#include "gloamgate/map/cell_style.h"

typedef enum Corner {
    CORNER_NONE,
    CORNER_NORTH_EAST,
    CORNER_SOUTH_EAST,
    CORNER_SOUTH_WEST,
    CORNER_NORTH_WEST
} Corner;

typedef enum Curve { CURVE_NONE, CURVE_CONVEX, CURVE_CONCAVE } Curve;

typedef enum ArchHead { HEAD_NONE, HEAD_ROUND, HEAD_POINTED } ArchHead;

typedef struct ArchSpec {
    ArchHead head;
    float rise;  /* 0 to suit the span */
    int span;    /* 0 for the whole run of cells */
    int through; /* a Side, or FIELD_UNSET */
} ArchSpec;

typedef struct SlabSpec {
    float bottom, top;
    bool stands; /* on what is below it, as it has no bottom */
    const HeightProfile *slope;
    ArchSpec arch;
    TextureId floor, ceiling, side; /* 0 for the cell's */
    int cut;                        /* or FIELD_UNSET */
} SlabSpec;

typedef struct SlabSpecs {
    const SlabSpec *items; /* from the bottom up */
    int count;
} SlabSpecs;

typedef struct ShapeSpec {
    /* At most one of these three is set. */
    Corner corner;
    float round;
    Outline ring;

    Curve curve;
    const HeightProfile *floor_slope, *ceiling_slope;
    ArchSpec arch;
    SlabSpecs slabs;
} ShapeSpec;

static inline bool shape_spec_has_outline(const ShapeSpec *spec)
{
    return spec->corner || spec->round > 0 || spec->ring.type;
}

Outline shape_spec_outline(const ShapeSpec *spec);

/* How much of a cell lies inside its outline. */
typedef enum Cover { COVER_NONE, COVER_PART, COVER_ALL } Cover;

Cover shape_spec_cover(const ShapeSpec *spec, CellPos pos);

#endif
