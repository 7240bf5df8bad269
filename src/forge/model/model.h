/* Builds a jointed model out of shapes. Lengths are in cells and angles in degrees; y is up and the model
 * looks along +z. The caller frees what model_make returns with model_free; the model owns its shapes.
 *
 *     model_use(m, material_metal(RAMP_BRASS, 0.6F));
 *     model_push_at(m, v3(0, 0.5F, 0));
 *     model_pitch(m, 20);
 *     model_ball(m, v3(0, 0, 0), 0.1F)->hollow = 0.005F;
 *     model_cut(m, 0.01F);
 *     model_ball(m, v3(0, 0, 0.1F), 0.05F);
 *     model_pop(m);
 */
#ifndef FORGE_MODEL_H
#define FORGE_MODEL_H

#include "model/shape.h"

#include <stddef.h>

enum { MODEL_MAX_SHAPES = 2048, MODEL_MAX_DEPTH = 24, MODEL_MAX_LAMPS = 16, MODEL_MAX_STARBURSTS = 16 };

/* Writes the two arguments that an outline needs: OUTLINE({0, 0}, {1, 0}, {0, 1}). */
#define OUTLINE(...) (const V2[]){__VA_ARGS__}, (int)(sizeof((const V2[]){__VA_ARGS__}) / sizeof(V2))

/* Light that a glowing part of the model throws on the rest. */
typedef struct ModelLamp {
    V3 at;
    Rgb color;
    float reach;
} ModelLamp;

typedef struct Starburst {
    V3 at;
    float radius;
    Ramp ramp;
} Starburst;

typedef struct Model {
    Primitive shapes[MODEL_MAX_SHAPES];
    int shape_count;
    ModelLamp lamps[MODEL_MAX_LAMPS];
    int lamp_count;
    Starburst starbursts[MODEL_MAX_STARBURSTS];
    int starburst_count;
    Transform3 joints[MODEL_MAX_DEPTH];
    int depth;
    Material material;
    Join next_join;
    float next_fillet;
} Model;

/* Zeroed memory for the caller to free. Like every limit here, running out ends the program. */
void *model_allocate(size_t count, size_t size);

Model *model_make(void);
void model_clear(Model *model);
void model_free(Model *model);

/* Joints. Each change applies to the shapes added after it, until the matching pop. */
void model_push(Model *model);
void model_push_at(Model *model, V3 at);
/* Pushes a joint at `from` whose y axis points at `to`. */
void model_push_aimed(Model *model, V3 from, V3 to);
void model_pop(Model *model);
void model_move(Model *model, V3 by);
void model_pitch(Model *model, float degrees); /* about x: the top tips forward, to +z */
void model_yaw(Model *model, float degrees);   /* about y: the front turns to +x */
void model_roll(Model *model, float degrees);  /* about z: the top tips to -x */
void model_scale(Model *model, float by);
/* Flips x if `side` is negative, so that one function builds both of a pair. */
void model_mirror(Model *model, int side);
/* Where a point of the current joint lies in the model's own space. */
V3 model_point(const Model *model, V3 local);

/* The material of the shapes that follow. Popping a joint does not change it. */
void model_use(Model *model, Material material);
/* `reach` is where its light has faded to nothing. */
void model_lamp(Model *model, V3 at, Rgb color, float reach);
/* A flat star of light that faces the camera. */
void model_starburst(Model *model, V3 at, float radius, Ramp ramp);

/* Each makes the next shape join the part before it: melt into it, be cut out of it, or trim it to their
 * overlap. A part is traced as a whole, so keep parts to a few shapes. */
void model_blend(Model *model, float fillet);
void model_cut(Model *model, float fillet);
void model_intersect(Model *model, float fillet);
/* The next shape only gives its material to what lies inside it of the part before: trims, stripes, emblems.
 */
void model_paint(Model *model);

Primitive *model_ball(Model *model, V3 centre, float radius);
Primitive *model_ellipsoid(Model *model, V3 centre, V3 radii);
/* A tapered capsule. */
Primitive *model_limb(Model *model, V3 from, V3 to, float from_radius, float to_radius);
Primitive *model_box(Model *model, V3 centre, V3 half_size, float round);
/* Flat at both ends. */
Primitive *model_cone(Model *model, V3 from, V3 to, float from_radius, float to_radius);
Primitive *model_cylinder(Model *model, V3 from, V3 to, float radius);
Primitive *model_torus(Model *model, V3 centre, V3 axis, float radius, float tube_radius);
/* With ten teeth or more it has spokes. `turn` is in degrees about the axis. */
Primitive *model_gear(Model *model, V3 centre, V3 axis, float radius, float thickness, int teeth, float turn);
/* Spins (radius, height) points about y. Start and end on the axis, or repeat the first point for a ring. */
Primitive *model_lathe(Model *model, V3 base, const V2 *points, int count);
/* A polygon in the xy plane, given thickness along z. It thins to an edge over the width `bevel`. */
Primitive *model_plate(Model *model, V3 at, float thickness, float bevel, const V2 *points, int count);
/* `count` balls evenly round a circle: rivets, beads, studs. */
void model_studs(Model *model, V3 centre, V3 axis, float radius, int count, float stud_radius);

#endif
