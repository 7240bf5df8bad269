/* What the files of the solver share. */
#ifndef GLOAMGATE_SOLVER_INTERNAL_H
#define GLOAMGATE_SOLVER_INTERNAL_H

#include "move_cache.h"
#include "solids.h"
#include "stones.h"

#include "gloamgate/base/cancel.h"
#include "gloamgate/solver/facts.h"

#include "gloamgate/map/visible_set.h"

typedef ARRAY(int) Indices;

/* What a tag is on, as bits. */
enum {
    USE_ON_DOOR = 1,
    USE_ON_LIFT = 2,
    USE_ON_WALL = 4,
    USE_ON_CLOSED_PORTAL = 8,
    USE_ON_OPEN_PORTAL = 16,
    USE_EVER_CLOSED = 32,
    USE_ON_ARRIVAL = 64 /* of a monster whose death bears on the way */
};

/* More bits of a tag's fact, for the optimistic search: an action that opens, or closes, it has been reached.
 */
enum { TAG_MAY_OPEN = 4, TAG_MAY_CLOSE = 8 };

/* A way out of a region. */
typedef struct Edge {
    NavNode from, to; /* `to` is NO_NODE where the moves through `side` depend on the facts */
    Side side;
} Edge;

/* Nodes between which the player goes both ways whatever the facts are one region, so a search takes time in
 * proportion to the level's machinery and not to its area. */
typedef struct Regions {
    int *of_node; /* -1 where nobody ever stands */
    int count;
    ARRAY(Edge) edges;
    Indices first_edge; /* by region, and one more */
} Regions;

/* An edge that a flood followed. */
typedef struct FloodEdge {
    NavNode from, to;
    int next; /* the crossing before this one into the same region, or -1 */
} FloodEdge;

typedef struct RegionMark {
    int reached, returns, listed, sparked; /* the flood in which each was last true */
    int last_crossing;
} RegionMark;

/* Where the player can get to from one node, and what they can do there. */
typedef struct Flood {
    int number;
    NavNode start;
    RegionMark *marks;
    Indices regions; /* those reached, in order */
    Indices stack;
    ARRAY(FloodEdge) crossings;
    PlanSteps available;
} Flood;

/* Which steps a search may use. */
typedef struct Rules {
    bool pushes, long_shots, secret_exits, sparks;
} Rules;

#define RULES_ALL ((Rules){true, true, true, true})

typedef struct PuzzleInternal {
    Difficulty difficulty;
    Solids solids;
    Stones stones;
    bool has_tagged_lifts;
    uint8_t *tag_uses;
    Indices tagged_cells; /* doors and lifts */
    Indices marked_nodes;
    Indices moved_cells; /* those that push-walls have changed since the map's grid */
    Regions regions;
    MoveCache moves;
    Flood flood;
    VisibleSet visible;
    NavNode start;
    Fact *first_facts;
    Fact *trial;     /* scratch for replays */
    bool optimistic; /* the navigation grid shows everything that could be open as open at once */
    long work;       /* done by the current search */
    const Cancel *cancel;
} PuzzleInternal;

static inline int region_at(const Puzzle *puzzle, NavNode node)
{
    return node != NO_NODE ? puzzle->internal->regions.of_node[node] : -1;
}

/* In the last flood. */
static inline bool flood_reached(const Puzzle *puzzle, NavNode node)
{
    const Flood *flood = &puzzle->internal->flood;
    const int region = region_at(puzzle, node);
    return region >= 0 && flood->marks[region].reached == flood->number;
}

static inline bool flood_stands(const Puzzle *puzzle, NavNode node)
{
    return flood_reached(puzzle, node) && !cell_is_wall(nav_cell(&puzzle->nav, node));
}

/* As flood_back marked it. */
static inline bool flood_returns(const Puzzle *puzzle, NavNode node)
{
    const Flood *flood = &puzzle->internal->flood;
    const int region = region_at(puzzle, node);
    return region >= 0 && flood->marks[region].returns == flood->number;
}

static inline bool out_of_budget(const Puzzle *puzzle)
{
    return puzzle->internal->work > PUZZLE_BUDGET || cancel_is_asked(puzzle->internal->cancel);
}

/* tasks.c: lists the tasks and marks the ground that they bear on. */
void tasks_find(Puzzle *puzzle, Difficulty difficulty);

/* facts.c */
void facts_set_optimistic(Puzzle *puzzle, const Fact *facts);
Exit facts_apply_optimistic(Puzzle *puzzle, Fact *facts, const PlanStep *step);
bool task_is_due(const Puzzle *puzzle, const Fact *facts,
                 int task); /* it can be done, and would do something */
bool task_is_harmless(const Puzzle *puzzle, const Fact *facts, int task);
Key task_lock(const Puzzle *puzzle, const Task *task);
bool task_is_awaited(const Task *task, const Fact *facts);            /* its monster has not arrived */
int task_survivor(const Puzzle *puzzle, const Fact *facts, int task); /* another of its group, or NO_TASK */
Fact *facts_copy(Puzzle *puzzle, const Fact *facts);

/* task_names.c: such as "the medkit at 3,4". */
void name_thing(const Map *map, int thing_id, char *text, size_t size);

/* Such as "3,4" or "3,4 on storey 1". */
typedef struct SpotName {
    char text[48];
} SpotName;

SpotName name_spot(Spot spot);

static inline SpotName name_node(const Puzzle *puzzle, NavNode node)
{
    return name_spot(nav_spot(&puzzle->nav, node));
}

Spot task_spot(const Puzzle *puzzle, const Task *task);

/* regions.c */
void regions_make(Regions *regions, const Puzzle *puzzle);
void regions_free(Regions *regions);

/* flood.c: each works on the navigation grid as it was last set. */
void flood_run(Puzzle *puzzle, const Fact *facts, NavNode start, Rules rules);
/* Its two halves, for when most steps are of no interest: looking for shots and sparks is what costs. */
void flood_spread(Puzzle *puzzle, const Fact *facts, NavNode start, Rules rules);
void flood_offer(Puzzle *puzzle, const Fact *facts, int task, Rules rules);
void flood_back(Puzzle *puzzle, NavNode goal); /* marks the regions reached that lead to `goal` */

/* grasp.c: what the player's hands get to, after a flood. */
bool flood_gets_item(const Puzzle *puzzle, const Placement *item, NavNode *stand);
/* Appends the places from which a switch or push-wall is worked to the steps that are available. */
void flood_offer_wall(Puzzle *puzzle, int task);
void flood_offer_lamp(Puzzle *puzzle, int task);

/* sparks.c: each is for a player who holds the lantern, after a flood. */
/* Appends sparks to the steps that are available. For this and the next, flood_back must have marked the ways
 * to the start. */
void sparks_offer(Puzzle *puzzle, const Fact *facts);
/* A hash of the regions that are a round trip, and of where the newer end is if it lies beyond them. */
uint32_t sparks_digest(const Puzzle *puzzle, const Fact *facts);
bool sparks_have_entrance(const Puzzle *puzzle); /* they get to a stone that they could step into */
/* For the optimistic search: a node that is reached, from which they may open an end on a face; or NO_NODE.
 */
NavNode sparks_source(Puzzle *puzzle, const Fact *facts, int face);

/* shots.c: each is about the target of a TASK_KILL, after a flood. */
bool shot_is_point_blank(const Puzzle *puzzle, const Task *task);
/* The cells that have it in view, within the range of a fight or of the longest shot; valid until the next.
 */
const VisibleSet *shot_sources(Puzzle *puzzle, const Task *task, bool far);
/* From a node of that cell; infinite if it misses. */
float shot_length(const Puzzle *puzzle, const Task *task, const VisibleCell *from, NavNode node);

/* planner.c: leaves out the steps that the rest do not need. */
void planner_prune(Puzzle *puzzle, const Fact *facts, NavNode start, PlanSteps *steps);

/* search.c */
/* Pretends that no step ever closes a way, and does all that it can. If that finds no exit, nothing will. It
 * leaves the facts, the navigation grid and the flood as they end. */
bool search_optimistic(Puzzle *puzzle, Fact *facts, NavNode start, Rules rules, bool stop_at_exit);
/* Without an exit, `steps` is the order that got furthest. */
Verdict search_orders(Puzzle *puzzle, const Fact *facts, NavNode start, PlanSteps *steps);

#endif
