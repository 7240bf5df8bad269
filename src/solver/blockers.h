/* Finds, for each node that a flood has not reached, the first thing in the way to it. */
#ifndef GLOAMGATE_SOLVER_BLOCKERS_H
#define GLOAMGATE_SOLVER_BLOCKERS_H

#include "internal.h"

/* In place of a blocker's index: the node is walled off, or nothing is in the way. */
enum { UNSEEN = -2, NO_OBSTACLE = -1 };

typedef enum BlockerType {
    BLOCKER_BARRIER,
    BLOCKER_CLOSED_PORTAL,
    BLOCKER_ONE_WAY,
    BLOCKER_STOP
} BlockerType;

typedef struct Blocker {
    BlockerType hindrance;
    Barrier barrier;
    Move move; /* for a portal that cannot be passed, only its nodes */
    const PortalLink *link;
} Blocker;

/* What stands between the last flood and the rest of the level. Set the first two and leave the rest zero;
 * the navigation grid and the flood must stay as they are. Free it with explainer_free. */
typedef struct Explainer {
    const Puzzle *puzzle;
    const Fact *facts;
    int *obstacle_of; /* by node */
    ARRAY(Blocker) obstacles;
} Explainer;

void blockers_find(Explainer *explainer);
float blocker_rise(const Explainer *explainer, const Blocker *obstacle);

/* The node whose shape makes a BARRIER_NARROW. */
NavNode blocker_shape(const Explainer *explainer, const Blocker *obstacle);

static inline bool style_is_pillar(const CellStyle *style)
{
    return style->filling == FILLING_WALL && style->outline.type == OUTLINE_RING &&
           style->outline.outer <= 0.5F;
}

/* The tagged lift that heights alone make an obstacle of, or NO_NODE. */
NavNode blocker_lift(const Explainer *explainer, const Blocker *obstacle);

#endif
