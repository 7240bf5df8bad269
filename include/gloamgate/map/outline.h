/* A line on the ground that divides a cell into two zones, inside and outside: a diagonal, or arcs of
 * circles. A wall, a pane or slabs stand in the inside zone. */
#ifndef GLOAMGATE_MAP_OUTLINE_H
#define GLOAMGATE_MAP_OUTLINE_H

#include "gloamgate/map/space.h"

#include <stddef.h>

typedef enum OutlineType {
    OUTLINE_NONE,   /* the whole cell is outside */
    OUTLINE_CORNER, /* the inside is the triangle that holds the corner `point` */
    OUTLINE_RING /* the inside lies between two circles round `point`: a pillar, a quarter-round, a tower */
} OutlineType;

/* The `outer` radius of a ring whose inside goes on for ever, as the wall round an apse does. */
#define ENDLESS_RADIUS 1e4F

typedef struct Outline {
    OutlineType type;
    Vec2 point;         /* from the cell's north-west corner */
    bool on_map;        /* `point` is in map coordinates instead, so that many cells share one ring */
    float inner, outer; /* radii; an `inner` of 0 makes a disc */
} Outline;

/* A straight line meets an outline at most this many times. */
enum { OUTLINE_CROSSING_LIMIT = 4 };

/* The corner, or the ring's centre, in map coordinates. */
static inline Vec2 outline_point(const Outline *outline, CellPos pos)
{
    return outline->on_map ? outline->point : vec2_add(cell_pos_corner(pos), outline->point);
}

/* From a point to the outline, which for this goes on beyond the cell's edges; negative inside. `normal`, if
 * not NULL, points to the outside. */
float outline_distance(const Outline *outline, CellPos pos, Vec2 point, Vec2 *normal);

static inline bool outline_contains(const Outline *outline, CellPos pos, Vec2 point)
{
    return outline->type != OUTLINE_NONE && outline_distance(outline, pos, point, NULL) < 0;
}

/* From a point to one zone, which for this ends at the cell's edges; negative in it, and ENDLESS_RADIUS if
 * the cell has none of it. `normal` points away from the zone. */
float outline_zone_distance(const Outline *outline, CellPos pos, bool inside, Vec2 point, Vec2 *normal);

/* A stretch of a line that lies in one zone. */
typedef struct ZoneRun {
    float from, to;
    bool inside;
} ZoneRun;

/* Cuts origin + t * direction, for t between `from` and `to`, into runs that lie by turns inside and outside.
 * Returns how many there are: at least 1. */
int outline_runs(const Outline *outline, CellPos pos, Vec2 origin, Vec2 direction, float from, float to,
                 ZoneRun runs[OUTLINE_CROSSING_LIMIT + 1]);

#endif
