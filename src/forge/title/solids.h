/* Signed distances that scenes are built from. */
#ifndef FORGE_TITLE_SOLIDS_H
#define FORGE_TITLE_SOLIDS_H

#include "textures/shapes.h"
#include "title/scene.h"

#include <stddef.h>

#define NOTHING_NEAR(p) ((Nearest){1000, SKIN_STONE, p})

static inline void add(Nearest *nearest, float distance, Skin skin, V3 local)
{
    if (distance < nearest->distance) {
        *nearest = (Nearest){distance, skin, local};
    }
}

static inline V3 at(V3 p, float x, float y, float z)
{
    return v3(p.x - x, p.y - y, p.z - z);
}

static inline float block(V3 p, float x, float y, float z)
{
    return greater(greater(fabsf(p.x) - x, fabsf(p.y) - y), fabsf(p.z) - z);
}

static inline float octagon(V3 p)
{
    return greater(greater(fabsf(p.x), fabsf(p.y)), (fabsf(p.x) + fabsf(p.y)) * 0.7071F);
}

/* A point of this radius at z = 0, where `out` is the distance from its axis. */
static inline float spike(float out, float z, float radius, float height)
{
    return greater((out * height + z * radius - radius * height) / norm(pt(radius, height)), -z);
}

static inline float limb(V3 p, V3 a, V3 b, float radius_a, float radius_b)
{
    const V3 along = v3_sub(b, a);
    const float t = saturate(v3_dot(v3_sub(p, a), along) / v3_dot(along, along));
    return v3_length(v3_sub(p, v3_mix(a, b, t))) - mix(radius_a, radius_b, t);
}

/* A lancet whose sill is `height` below its springing at z = 0. */
static inline float lancet(float x, float z, float half_width, float height)
{
    return greater(arch(pt(x, -z), half_width, 0.9F), -z - height);
}

#endif
