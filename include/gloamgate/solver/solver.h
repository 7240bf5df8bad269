/* Proves that a level can be finished with the player's real measurements, or says why it cannot.
 * docs/checking.md gives the model and its limits. The map must have been read without errors. */
#ifndef GLOAMGATE_SOLVER_SOLVER_H
#define GLOAMGATE_SOLVER_SOLVER_H

#include "gloamgate/base/cancel.h"
#include "gloamgate/solver/puzzle.h"

/* Something to be done on the way. */
typedef struct RouteStop {
    CellPos pos;
    int storey;
    bool spark;   /* then `pos` is the stone, and the next two are set */
    CellPos from; /* where the player stands */
    Side face;    /* the way that they go into it */
    char name[TASK_NAME_SIZE];
} RouteStop;

/* A way from the start to an exit. Zero is an empty route. */
typedef struct SolverRoute {
    Moves moves;
    ARRAY(RouteStop) stops; /* in order; the last ends the level */
} SolverRoute;

/* Tries every difficulty, and adds an error if the level certainly cannot be finished. It warns where it
 * cannot tell, and of a level with no exit, items and secrets out of reach, and places with no way out.
 * Returns the worst verdict. */
Verdict solver_check(const Map *map, Diagnostics *diagnostics);

/* The same for a level to which the player may bring the weapons of an earlier one. With `brings_lantern`
 * they are taken to have that. */
Verdict solver_check_later_level(const Map *map, bool brings_lantern, Diagnostics *diagnostics);

/* Fills an empty route if the level is finishable. The player brings the lantern to a level that has none.
 * Free it with solver_route_free. */
Verdict solver_route(const Map *map, Difficulty difficulty, SolverRoute *route);
void solver_route_free(SolverRoute *route);

/* How the route comes to a point from the one before. */
typedef enum RouteLeg {
    LEG_NONE, /* it starts here, or comes out of a portal */
    LEG_WALK,
    LEG_LEAP
} RouteLeg;

typedef struct RoutePoint {
    Vec3 point;
    RouteLeg leg;
} RoutePoint;

/* A stop of the route, or a door that one has opened. */
typedef struct TraceStop {
    Vec3 point;
    char name[TASK_NAME_SIZE];
} TraceStop;

/* What a check found, as points on the level's floors. Zero is an empty trace. */
typedef struct SolverTrace {
    /* If the level can be finished: the route on normal. */
    ARRAY(RoutePoint) line;
    ARRAY(TraceStop) stops;
    /* Otherwise: the message among the diagnostics that says why, and where the player can stand. */
    const char *cause;
    ARRAY(Vec3) reached;
} SolverTrace;

typedef struct SolverOptions {
    bool later_level, brings_lantern; /* as for solver_check_later_level */
    const Cancel *cancel;             /* once it is set, the search ends soon and its answers mean nothing */
} SolverOptions;

/* As solver_check, and fills an empty trace, unless that is NULL. Free it with solver_trace_free. */
Verdict solver_trace(const Map *map, const SolverOptions *options, SolverTrace *trace,
                     Diagnostics *diagnostics);
void solver_trace_free(SolverTrace *trace);

#endif
