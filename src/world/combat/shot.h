/* Follows a bullet, a blow or one tick of a missile to the first body or surface in its way. */
#ifndef GLOAMGATE_WORLD_COMBAT_SHOT_H
#define GLOAMGATE_WORLD_COMBAT_SHOT_H

#include "world_cache.h"

#include "gloamgate/map/ray.h"

typedef struct Shot {
    Vec3 origin, direction;
    float length; /* in multiples of `direction` */
    RayKind kind;
    float radius; /* against bodies; to the level it is a line */
    float slack;  /* extra reach above and below a body */
    int owner;    /* only hit if the shot comes back to it from outside */
    bool ignores_bodies;
} Shot;

/* Where the level stopped a shot. */
typedef struct SurfaceHit {
    Vec3 point;
    CellPos cell;
    TextureId texture;
} SurfaceHit;

/* In the coordinates of where the shot ended. */
typedef struct Impact {
    Thing *thing; /* or NULL */
    RayEnd end;   /* RAY_ARRIVED if the level did not stop it */
    float t;
    Vec3 point; /* always in open space: a little short of a surface */
    Vec3 direction;
    Vec3 normal;
    SurfaceHit surface;
    Vec2 thing_direction;      /* `direction` in the thing's own coordinates */
    PortalTransform transform; /* from the coordinates of the origin */
    int crossings, bounces;
} Impact;

Impact shot_trace(const World *world, const Shot *shot);

static inline bool impact_is_on_surface(const Impact *impact)
{
    return impact->end != RAY_ARRIVED && impact->end != RAY_LOST;
}

#endif
