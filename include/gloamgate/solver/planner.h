/* Makes the puzzle of a level, and finds an order of steps that solves it. */
#ifndef GLOAMGATE_SOLVER_PLANNER_H
#define GLOAMGATE_SOLVER_PLANNER_H

#include "gloamgate/solver/facts.h"

/* The map must outlive the puzzle. Free it with puzzle_free. */
void puzzle_make(Puzzle *puzzle, const Map *map, Difficulty difficulty);
void puzzle_free(Puzzle *puzzle);

/* Replaces `steps` with an order that ends at an exit, a plain one if it can, and leaves out what is not
 * needed. */
Verdict puzzle_solve(Puzzle *puzzle, const Fact *facts, NavNode start, PlanSteps *steps);

/* Whether these steps, in this order, can be done from here and end at an exit. Steps that stop short of one,
 * as the start of a long plan does, have to leave a way to it. */
bool puzzle_follows(Puzzle *puzzle, const Fact *facts, NavNode start, const PlanStep *steps, int count);

/* Whether the task is to destroy something whose loss may close a way. */
static inline bool task_is_risky_kill(const Task *task)
{
    return task->type == TASK_KILL && !task->harmless && !task->exit;
}

/* Whether the step, done from where it stands, leaves no way to an exit. The facts have to be set again
 * afterwards. */
bool puzzle_is_dead_end(Puzzle *puzzle, const Fact *facts, const PlanStep *step);

/* Sets the facts and finds where the player can go from `start` and come back, for puzzle_is_round_trip.
 */
void puzzle_explore(Puzzle *puzzle, const Fact *facts, NavNode start);
bool puzzle_is_round_trip(const Puzzle *puzzle, NavNode node);

/* After puzzle_explore: moves a step, within its region, to where its thing can be got at now. */
void puzzle_renew_stand(Puzzle *puzzle, const Fact *facts, PlanStep *step);

/* Whether the player goes both ways between two nodes, whatever the facts. */
bool puzzle_same_region(const Puzzle *puzzle, NavNode a, NavNode b);

/* Whether doing the step from `node` comes to the same. If so, `side` is the way to face there. */
bool puzzle_step_fits(const Puzzle *puzzle, const PlanStep *step, NavNode node, Side *side);

/* Where the player stands in a node to work a switch or push-wall that lies towards `side`, and what they
 * look at. False if their hand does not get to it. */
bool puzzle_reach_wall(const Puzzle *puzzle, const Task *task, NavNode node, Side side, Vec2 *stand,
                       Vec2 *aim);

/* The same for a TASK_SPARK, on the navigation grid as it is set. */
bool puzzle_aim_spark(const Puzzle *puzzle, const Task *task, NavNode node, Vec2 *stand, Vec3 *aim);

/* Whether the player lights a waylamp from the stand point of a node. */
bool puzzle_reach_lamp(const Puzzle *puzzle, const Placement *lamp, NavNode node);

/* Appends the shortest walk from `start` to where the step is done, on the navigation grid as it is set.
 */
bool puzzle_walk(const Puzzle *puzzle, Pathfinder *finder, NavNode start, const PlanStep *step, Moves *moves);

#endif
