/* A straight line through the level in three dimensions, for bullets, missiles, sight and light. */
#ifndef GLOAMGATE_MAP_RAY_H
#define GLOAMGATE_MAP_RAY_H

#include "gloamgate/map/grid_walk.h"

/* What is travelling decides which doors and windows stop it. */
typedef enum RayKind {
    RAY_SIGHT,
    RAY_BULLET,
    RAY_BOLT, /* a bullet that bounces off mirrors */
    RAY_TOUCH /* stopped by whatever stops a body */
} RayKind;

typedef enum RayEnd {
    RAY_GOING,
    RAY_ARRIVED,  /* it ran its whole length */
    RAY_HIT_FACE, /* a wall, a step, a lintel, a slab's side, or whatever stands in walk.cell */
    RAY_HIT_FLOOR,
    RAY_HIT_CEILING,
    RAY_LOST /* in the sky, or past the limit of crossings */
} RayEnd;

/* Visit the cells on the way like this, or call ray_cast for the end alone:
 *
 *     for (Ray ray = ray_begin(...); ; ray_step(&ray)) {
 *         look in ray.walk.pos between ray.walk.enter and ray.reach;
 *         if (ray.end != RAY_GOING) break;
 *     }
 *
 * A ray that hits a wall or a step ends in that wall's or step's cell, with an empty stretch. */
typedef struct Ray {
    GridWalk walk;
    RayKind kind;
    float height, climb; /* z in the start's coordinates is height + t * climb */
    float length;        /* the largest t */
    float reach;         /* the t at which it leaves the current cell or ends */
    RayEnd end;
    Side heading;      /* through the face that was hit; the face is the opposite side of its cell */
    Vec3 normal;       /* of the surface that was hit, in the coordinates of the current cell */
    TextureId texture; /* of that surface */
    int bounces;
    int storey;    /* that it is on at `reach`, or was on before it hit a face */
    float skyline; /* the height, in the start's coordinates, at which that opens to the sky, if it does */
} Ray;

/* `direction` need not be a unit vector: t counts multiples of it. */
Ray ray_begin(const Grid *grid, RayKind kind, Vec3 origin, Vec3 direction, float length);
void ray_step(Ray *ray);
Ray ray_cast(const Grid *grid, RayKind kind, Vec3 origin, Vec3 direction, float length);

/* In the coordinates of the current cell. */
static inline Vec3 ray_point(const Ray *ray, float t)
{
    return vec3_make(grid_walk_point(&ray->walk, t),
                     ray->height + t * ray->climb + ray->walk.transform.shift.z);
}

/* Whether a straight line from `from` gets to `to` by way of `transform`, which takes the coordinates of the
 * first to those of the second. TRANSFORM_IDENTITY asks about the direct way. */
bool ray_connects(const Grid *grid, RayKind kind, Vec3 from, Vec3 to, const PortalTransform *transform);

#endif
