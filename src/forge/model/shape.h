/* The primitives that models are made of, as signed distances: negative inside, positive outside. */
#ifndef FORGE_SHAPE_H
#define FORGE_SHAPE_H

#include "model/material.h"

enum { SHAPE_MAX_POINTS = 64 };

typedef enum PrimitiveKind {
    SHAPE_ELLIPSOID,
    SHAPE_LIMB,
    SHAPE_BOX,
    SHAPE_CONE,
    SHAPE_TORUS,
    SHAPE_GEAR,
    SHAPE_LATHE,
    SHAPE_PLATE,
} PrimitiveKind;

/* How a shape joins those before it. A new part starts at each JOIN_APART. */
typedef enum Join { JOIN_APART, JOIN_BLEND, JOIN_CUT, JOIN_INTERSECT, JOIN_PAINT } Join;

typedef struct Primitive {
    PrimitiveKind kind;
    Transform3 place;
    Material material;
    Join join;
    float fillet; /* the width over which the join is smoothed */
    V3 low, high; /* the box round it in its own space, before the options below */
    V3 size; /* radii or half sizes; for limbs and cones, the radius at the foot, length, radius at the tip */
    float round; /* the radius of its edges; for a plate, the width of its bevel */
    int teeth;
    int point_count;
    V2 points[SHAPE_MAX_POINTS];

    /* Options, to be set on the shape that model.h returns. */
    float hollow;     /* only a skin is left, this thick on either side of the surface */
    float flatten;    /* 0..1: how much of its depth along z is squeezed away */
    int folds;        /* pleats or flutes round the y axis... */
    float fold_depth; /* ...this deep at the widest radius */
    float rough;      /* the height of lumps... */
    float lumps;      /* ...and how many to a unit of length */
} Primitive;

/* A run of shapes that are joined into one surface. */
typedef struct Part {
    const Primitive *shapes;
    int count;
    V3 low, high; /* the box round it, in the space of its first shape */
} Part;

/* Rounds off the corners of a lathe's or a plate's outline, doubling its points. */
Primitive *shape_smooth(Primitive *shape);

/* The part that starts at shapes[0], of the `available` shapes there. It borrows them. */
Part part_starting_at(const Primitive *shapes, int available);
/* One of the eight corners of its box, in the model's space. */
V3 part_corner(const Part *part, int corner);
float part_distance(const Part *part, V3 point);
/* The shape whose surface is at this point. A cut shows the material of the shape that made it. */
const Primitive *part_shape_at(const Part *part, V3 point);

#endif
