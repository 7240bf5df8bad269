/* How bodies move: sliding along what is in the way, up steps, through portals, and down by gravity. */
#ifndef GLOAMGATE_WORLD_BODY_H
#define GLOAMGATE_WORLD_BODY_H

#include "gloamgate/map/player_metrics.h"
#include "obstacles.h"

/* The share of the way from its velocity to the one it wants that a body on the ground goes in a tick. */
#define GROUND_GRIP 0.2F

typedef enum Locomotion { LOCOMOTION_FREE, LOCOMOTION_CAREFUL, LOCOMOTION_FLYING } Locomotion;

/* What a body met in a tick. */
typedef struct Moved {
    bool hit_level, hit_thing;
    bool hit_outline;    /* the part of the level that it hit may be round, and so give no way to slide */
    float distance;      /* along the ground */
    float stepped;       /* the sudden change of height at a stair */
    float landing_speed; /* 0 unless it has just landed */
    float ceiling;
} Moved;

/* Eases the velocity along the ground towards `wanted`. */
void body_steer(Thing *thing, Vec2 wanted, float grip);

/* Moves by one tick of its velocity. */
Moved body_advance(World *world, Thing *thing, Locomotion locomotion);

/* Lets it slide to a stop and fall. True once it lies still. */
bool body_coast(World *world, Thing *thing);

/* Throws it so that one of mass 1 would slide `distance`. */
void body_knock(World *world, Thing *thing, Vec2 direction, float distance);

/* Moves it a little way along the ground, as far as it can go. */
void body_nudge(World *world, Thing *thing, Vec2 offset);

/* The floor and ceiling that it has where it stands, other things aside. */
Gap body_room(const World *world, const Thing *thing);

/* Whether the body could stand there without overlapping anything. */
bool body_fits(const World *world, const Body *body);

#endif
