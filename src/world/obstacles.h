/* What surrounds a body, as shapes on the ground with the heights that are free above them. Everything is in
 * the body's own coordinates with its centre at the origin, wherever portals have put the real cells. */
#ifndef GLOAMGATE_WORLD_OBSTACLES_H
#define GLOAMGATE_WORLD_OBSTACLES_H

#include "things.h"

/* Shapes closer than this to a body's rim are touching it, not overlapping it. */
#define OBSTACLE_SKIN 0.002F

/* An upright cylinder, and what it can get over. */
typedef struct Body {
    const Thing *thing; /* never its own obstacle; may be NULL */
    Vec3 feet;
    float radius, height;
    float step;   /* the rise that it can mount */
    bool solid;   /* other solid things are in its way */
    bool careful; /* it keeps off drops and floors that hurt */
} Body;

/* The outline of a cell that is near the body. */
typedef struct NearOutline {
    const Outline *outline;
    CellPos pos;
    PortalTransform to_cell;
} NearOutline;

typedef enum OutlinePart { PART_INSIDE, PART_OUTSIDE, PART_LINE } OutlinePart;

typedef struct Obstacle {
    Box box;
    const NearOutline *cut; /* NULL, or the obstacle is only this `part` of the box */
    OutlinePart part;
    float rounding; /* a thing is a point, rounded by its radius */
    Gap gap;
    bool is_thing;
    bool shunned; /* by a careful body */
    bool blocks;  /* otherwise the body may stand on it or under it */
} Obstacle;

enum { OBSTACLE_LIMIT = 64 };

typedef struct Obstacles {
    Obstacle items[OBSTACLE_LIMIT];
    int count;
    NearOutline outlines[NEARBY_CELL_LIMIT];
    Gap home;    /* over the centre */
    Vec2 uphill; /* the gradient of that floor */
    /* Some cell is more than a box. Heights then change as the body moves, and hold only where it is now. */
    bool shaped;
} Obstacles;

/* Finds all that the body could touch by moving `travel`. */
void obstacles_gather(Obstacles *obstacles, const World *world, const Body *body, float travel);

/* The floor and ceiling of a body that has moved by `offset`. */
Gap obstacles_room(const Obstacles *obstacles, const Body *body, Vec2 offset);

/* How far the body reaches into the level where it is; 0 if it does not. */
float obstacles_penetration(const Obstacles *obstacles, const Body *body);

/* Negative inside. `normal` points out of the obstacle. */
float obstacle_distance(const Obstacle *obstacle, Vec2 point, Vec2 *normal);

/* Whether a gap is too high, too low or too narrow for the body. */
bool gap_stops(Gap gap, const Body *body);

#endif
