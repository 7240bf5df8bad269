/* How a floor or a ceiling rises across its cell: a chain of flat facets along one axis. A slope is one
 * facet, and an arch is many, so all that draws or hits a slope does the same for an arch. NULL is a level
 * face. */
#ifndef GLOAMGATE_MAP_HEIGHT_PROFILE_H
#define GLOAMGATE_MAP_HEIGHT_PROFILE_H

#include "gloamgate/map/space.h"

enum { ARCH_FACETS = 24, PROFILE_POINT_LIMIT = ARCH_FACETS + 1 };

typedef struct ProfilePoint {
    float at;   /* 0..1 across the cell, eastward or southward */
    float rise; /* above the face's height */
    float run;  /* distance along the surface, for textures */
} ProfilePoint;

/* It never bends upward, so its lowest point over any stretch is at one end. */
typedef struct HeightProfile {
    bool southward; /* otherwise it changes along x */
    int count;
    ProfilePoint points[PROFILE_POINT_LIMIT];
    float run_per_cell;    /* times the cell's x or y is added to `run`, so that a long ramp has no seams */
    float lowest, highest; /* of `rise` */
} HeightProfile;

/* 0 at the opposite edge, and `rise` at the side `towards`. */
HeightProfile profile_of_slope(Side towards, float rise);

/* An arch or a vault. Its crown is at the face's height, and it springs from `rise` below that. */
typedef struct Arch {
    bool pointed;
    bool southward; /* it spans from north to south, and is walked through east or west */
    int span;       /* in cells */
    float rise;
} Arch;

/* The part over one cell of the span, counted from the west or the north. */
HeightProfile profile_of_arch(const Arch *arch, int cell);

/* The coordinate along which it changes, from the cell's edge. */
static inline float profile_coordinate(const HeightProfile *profile, CellPos pos, Vec2 point)
{
    return profile->southward ? point.y - (float)pos.y : point.x - (float)pos.x;
}

/* The facet from points[facet] to points[facet + 1] that lies at a coordinate; beyond the cell, the nearest.
 */
int profile_facet(const HeightProfile *profile, float at);

/* Beyond the cell it is that at the nearest edge. */
float profile_rise(const HeightProfile *profile, CellPos pos, Vec2 point);

/* The rise for each cell east and south. */
Vec2 profile_gradient(const HeightProfile *profile, CellPos pos, Vec2 point);

/* The values of t, after `from` and ending with `to`, between which origin + t * direction stays over one
 * facet. Returns how many there are: at least 1. */
int profile_bends(const HeightProfile *profile, CellPos pos, Vec2 origin, Vec2 direction, float from,
                  float to, float bends[PROFILE_POINT_LIMIT]);

/* The coordinates between which the rise is at least `least`. False if it is nowhere. */
bool profile_above(const HeightProfile *profile, float least, float *from, float *to);

#endif
