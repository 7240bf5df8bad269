/* Anything that stands in the world: the player's body, a monster, a pickup, a prop or a missile. */
#ifndef GLOAMGATE_WORLD_THING_H
#define GLOAMGATE_WORLD_THING_H

#include "gloamgate/map/map.h"

enum { NO_THING = -1, LONG_AGO = -1000000 /* a tick before any other */ };

typedef enum AiMode {
    AI_ASLEEP,  /* only its tag or damage wakes it */
    AI_WAITING, /* watches and listens */
    AI_PATROLLING,
    AI_HUNTING,
    AI_ABSENT,  /* until its tag is opened */
    AI_ARRIVING /* when its cooldown is over */
} AiMode;

typedef enum FlankStage {
    FLANK_STAGE_NONE,
    FLANK_STAGE_RUNNING, /* to a portal or a mirror */
    FLANK_STAGE_EMERGING /* it is about to come out of a mirror */
} FlankStage;

/* What a monster knows and intends. Points are in its own coordinates: they lie where it sees them, which may
 * be through a portal. */
typedef struct AiState {
    AiMode mode;
    int target;     /* a thing id */
    Vec3 target_at; /* the target's feet when last seen */
    int seen_tick;
    Vec2 waypoint, next_waypoint;
    bool has_route_z; /* the waypoint's cell has storeys, and it flies */
    float route_z;    /* the height at which it then goes in */
    int route_tick;   /* when those were planned */
    int detour_ticks; /* left of following the route although the target is in sight */
    float sidestep;   /* -1 to the left .. 1 to the right */
    int sidestep_ticks;
    bool jostled;    /* it ran into another body in the last tick */
    float turn_left; /* degrees that a patrol has still to turn */
    int cooldown_ticks;
    int attack;  /* index in its kind's attacks */
    int strikes; /* made so far in this attack */
    Vec3 aim;    /* the point that it will strike at */
    FlankStage flank_stage;
    int flank_ticks;    /* left of that stage */
    PortalEnd entrance; /* the edge that it is running to */
} AiState;

typedef struct Thing {
    bool present;
    bool active; /* it is ticked; a thing at rest costs nothing */
    KindId kind;
    Vec3 position; /* of its feet; of a missile's centre */
    Vec3 velocity; /* cells a second */
    float angle;
    bool grounded;
    bool lit;
    bool revealed;    /* a waylamp shines on a monster that is weak in its light */
    bool hidden;      /* inside a mirror, or yet to arrive: nothing touches it */
    bool warded;      /* see AiParams.ward_time and lamp_ward */
    bool dead;        /* dying or a corpse */
    bool spent;       /* its death has run its course */
    DeathStyle death; /* once it is dead */
    int health;       /* the player's is in the Inventory */
    int phase;        /* how many times it has become another kind, or a waylamp was put out */
    int owner;        /* the id that launched or summoned it, or that last hurt a prop; or NO_THING */
    int weapon_slot;  /* of the weapon that did so, if the owner is the player; or 0 */
    int bounces;

    Pose pose;
    int pose_tick;   /* when the pose began: World.tick less this is the time spent in it */
    int pose_length; /* ticks; 0 loops at the clip's own rate. A corpse stays past the end of POSE_DEATH. */
    int hurt_tick;   /* when it was last hurt, or LONG_AGO */
    AiState ai;

    /* For drawing between ticks. Both are already carried through `crossed`, so going from them to `position`
     * and `angle` is continuous in today's coordinates. */
    Vec3 previous;
    float previous_angle;
    PortalTransform crossed; /* the portals and mirrors of this tick */
    bool through_portal;     /* there were some */

    int next_in_cell; /* a thing id, or NO_THING */
    bool listed;      /* in Changes.thing_ids */
} Thing;

static inline bool thing_has_arrived(const Thing *thing)
{
    return thing->ai.mode != AI_ABSENT && thing->ai.mode != AI_ARRIVING;
}

enum { ARRIVAL_WARNING_TICKS = 50 };

static inline bool thing_is_about_to_arrive(const Thing *thing)
{
    return thing->ai.mode == AI_ARRIVING && thing->ai.cooldown_ticks <= ARRIVAL_WARNING_TICKS;
}

#endif
