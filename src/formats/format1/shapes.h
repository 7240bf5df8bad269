/* What the files that build shapes share. A function that returns a list gives an item for every cell, to be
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

/* Of the points along an edge, the one that lies furthest outside the cell's outline. False if none does. */
bool outline_open_point(const CellSpec *spec, CellPos pos, Side side, Vec2 *point);

/* The floor outside the outline of a raised floor. */
typedef struct LowerFloor {
    int style; /* of the cell that it is copied from; 0 if there is none */
    float height;
} LowerFloor;

LowerFloor *lower_floors_find(const Reader *reader);

/* All that a style with shapes is made from. It has no padding, and is compared as bytes. */
typedef struct Variant {
    int base; /* the style without them */
    Cover cover;
    float floor, ceiling; /* 0 where nothing depends on them */
    LowerFloor lower;
    ArchPart arches[STOREY_LIMIT];
} Variant;

static inline bool slab_is_cut(const CellSpec *spec, const SlabSpec *slab)
{
    return slab->cut != FIELD_UNSET ? slab->cut
                                    : spec->shape == SHAPE_OPEN && shape_spec_has_outline(&spec->shapes);
}

/* `pos` is one of its cells. */
bool variant_check(const Reader *reader, CellPos pos, const Variant *variant, const CellStyle *style);

#endif
