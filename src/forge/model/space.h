/* Points and placements in a model's space: x runs right, y up and z towards the viewer. */
#ifndef FORGE_SPACE_H
#define FORGE_SPACE_H

#include "common/noise.h"

typedef struct V2 {
    float x, y;
} V2;

typedef struct V3 {
    float x, y, z;
} V3;

/* Where a thing's own space lies in its parent's. The axes are square and of unit length, and may be
 * mirrored. */
typedef struct Transform3 {
    V3 x, y, z, origin;
    float scale;
} Transform3;

#define PLACEMENT_HOME ((Transform3){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}, 1})

/* Unlike fminf and fmaxf these compile to one instruction, which the tracer's inner loop needs. */
static inline float lesser(float a, float b)
{
    return a < b ? a : b;
}

static inline float greater(float a, float b)
{
    return a > b ? a : b;
}

static inline float to_radians(float degrees)
{
    return degrees * (TAU / 360);
}

static inline V3 v3(float x, float y, float z)
{
    return (V3){x, y, z};
}

static inline V3 v3_add(V3 a, V3 b)
{
    return (V3){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline V3 v3_sub(V3 a, V3 b)
{
    return (V3){a.x - b.x, a.y - b.y, a.z - b.z};
}

static inline V3 v3_scale(V3 a, float by)
{
    return (V3){a.x * by, a.y * by, a.z * by};
}

static inline V3 v3_along(V3 from, V3 direction, float distance)
{
    return v3_add(from, v3_scale(direction, distance));
}

static inline V3 v3_mix(V3 a, V3 b, float t)
{
    return v3_along(a, v3_sub(b, a), t);
}

static inline float v3_dot(V3 a, V3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline V3 v3_cross(V3 a, V3 b)
{
    return (V3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline float v3_length(V3 a)
{
    return sqrtf(v3_dot(a, a));
}

static inline V3 v3_unit(V3 a)
{
    return v3_scale(a, 1 / greater(v3_length(a), 1e-12F));
}

static inline V3 v3_min(V3 a, V3 b)
{
    return (V3){lesser(a.x, b.x), lesser(a.y, b.y), lesser(a.z, b.z)};
}

static inline V3 v3_max(V3 a, V3 b)
{
    return (V3){greater(a.x, b.x), greater(a.y, b.y), greater(a.z, b.z)};
}

static inline V3 placement_direction(const Transform3 *place, V3 local)
{
    return v3_along(v3_along(v3_scale(place->x, local.x), place->y, local.y), place->z, local.z);
}

static inline V3 placement_point(const Transform3 *place, V3 local)
{
    return v3_along(place->origin, placement_direction(place, local), place->scale);
}

static inline V3 placement_local_direction(const Transform3 *place, V3 outer)
{
    return (V3){v3_dot(outer, place->x), v3_dot(outer, place->y), v3_dot(outer, place->z)};
}

static inline V3 placement_local_point(const Transform3 *place, V3 outer)
{
    return v3_scale(placement_local_direction(place, v3_sub(outer, place->origin)), 1 / place->scale);
}

/* `inner` is given in the space of `outer`; the result is the same placement in the parent of `outer`. */
static inline Transform3 placement_within(const Transform3 *outer, const Transform3 *inner)
{
    return (Transform3){placement_direction(outer, inner->x), placement_direction(outer, inner->y),
                        placement_direction(outer, inner->z), placement_point(outer, inner->origin),
                        outer->scale * inner->scale};
}

/* A turn about a unit axis, anticlockwise as seen from its tip. */
static inline Transform3 placement_turned(V3 axis, float degrees)
{
    const float c = cosf(to_radians(degrees));
    const V3 s = v3_scale(axis, sinf(to_radians(degrees)));
    const V3 k = v3_scale(axis, 1 - c);
    return (Transform3){v3_along(v3(c, s.z, -s.y), k, axis.x), v3_along(v3(-s.z, c, s.x), k, axis.y),
                        v3_along(v3(s.y, -s.x, c), k, axis.z), v3(0, 0, 0), 1};
}

/* Stands at `from` with its y axis towards `to` and its x axis as near to the parent's as can be. */
static inline Transform3 placement_aimed(V3 from, V3 to)
{
    const V3 y = v3_length(v3_sub(to, from)) > 0 ? v3_unit(v3_sub(to, from)) : v3(0, 1, 0);
    const V3 z = v3_unit(v3_cross(fabsf(y.x) < 0.999F ? v3(1, 0, 0) : v3(0, -y.x, 0), y));
    return (Transform3){v3_cross(y, z), y, z, from, 1};
}

#endif
