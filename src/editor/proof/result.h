/* What the checker says of a level, with every place given in the level's own space. It points into no Map,
 * so it can be shown while the level is edited further. */
#ifndef GLOAMGATE_EDITOR_PROOF_RESULT_H
#define GLOAMGATE_EDITOR_PROOF_RESULT_H

#include "gloamgate/solver/solver.h"

/* One of the messages of `check`. */
typedef struct ProofProblem {
    Severity severity;
    const char *message;
    FileLocation place;
    bool located; /* it is about one spot, which the next two give */
    CellPos cell;
    Vec3 point; /* on the floor there, or at the feet of the thing */
} ProofProblem;

/* How the route comes to a point from the one before. */
typedef enum RouteLeg {
    LEG_NONE, /* it starts here, or comes out of a portal */
    LEG_WALK,
    LEG_LEAP
} RouteLeg;

typedef struct RoutePoint {
    Vec3 point; /* on the floor */
    RouteLeg leg;
} RoutePoint;

/* A key, a switch, a locked door, the exit and so on. They are numbered from 1. */
typedef struct ProofStop {
    Vec3 point;
    const char *name;
} ProofStop;

/* Zero is an empty result. It owns its text. */
typedef struct ProofResult {
    Verdict verdict;              /* VERDICT_IMPOSSIBLE too for a level that cannot be read */
    const char *summary;          /* one line */
    ARRAY(ProofProblem) problems; /* the cause of a failure comes first, then errors, then warnings */
    ARRAY(RoutePoint) route;
    ARRAY(ProofStop) stops;
    ARRAY(Vec3) reached; /* after a failure: the middle of each floor that the player gets to */
    Arena arena;
} ProofResult;

void proof_result_free(ProofResult *result);

#endif
