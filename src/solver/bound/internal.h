/* What the files of the bound share. Every figure and every rule here errs on the player's side. */
#ifndef GLOAMGATE_SOLVER_BOUND_INTERNAL_H
#define GLOAMGATE_SOLVER_BOUND_INTERNAL_H

#include "bound/bound.h"
#include "solids.h"

#include "gloamgate/map/nav_grid.h"
#include "gloamgate/map/player_metrics.h"

/* The work that the bound may do, in edges followed. */
enum { BOUND_BUDGET = 12000000, WORK_OF_FLIGHTS = 60, WORK_OF_SQUARES = 4 };

#define SLACK 0.01F
#define LEDGE_LIP (AIR_STEP_HEIGHT + SLACK) /* that a body in the air still gets over */
#define JUMP_RISE (PLAYER_JUMP_REACH + SLACK - LEDGE_LIP)

/* What may have been done, as bits: the keys at 1 << Key, then two for each tag. Tags past the last bit share
 * with earlier ones, which only makes the bound looser. */
typedef uint64_t Unlocks;

enum { UNLOCK_START = 1 }; /* in every set that a player has */

static inline Unlocks unlock_of_tag(TagId tag, Verb verb)
{
    return tag ? (Unlocks)1 << (KEY_COUNT + (2 * tag + (verb == VERB_CLOSE)) % (64 - KEY_COUNT)) : 0;
}

static inline bool unlocks_open(Unlocks unlocks, Key lock)
{
    return unlocks >> lock & 1;
}

/* Parts of a cell: a bit for each of 8 by 8 squares, row by row. */
typedef uint64_t Squares;

enum { SQUARES_ACROSS = 8 };
#define ALL_SQUARES UINT64_MAX

typedef struct MinMax {
    float low, high;
} MinMax;

/* The heights that a cell may have, at any point of it. Its slabs are like props that fill it: they are
 * climbed onto, and whoever gets onto one may also be anywhere below. */
typedef struct Heights {
    float low_floor, high_floor, ceiling;
    float top; /* of its highest slab, or else `high_floor` */
} Heights;

/* What is known of a cell, as bits. */
typedef enum BoundMark {
    MARK_QUEUED = 1,
    MARK_PUSHED = 2,      /* its push-wall may have gone */
    MARK_CRUSHED = 4,     /* a push-wall may slide into it */
    MARK_MONSTER = 8,     /* a monster may be in it */
    MARK_IN_SIGHT = 16,   /* a monster there may notice the player */
    MARK_UNDER_FIRE = 32, /* a monster's attack may land there */
    MARK_SPARKED = 64     /* an end of the lantern's portal may open in it */
} BoundMark;

/* The most that the player may have in a cell. */
typedef struct Presence {
    Unlocks unlocks;
    Squares entries; /* where their centre comes in */
    float stand;     /* the highest that their feet find support */
    int flights;     /* in Bound.flights, counted from 1 */
    bool entered;    /* some of the entries have room */
    uint8_t barred;  /* bit 1 << heading for each way in that a push-wall always stays ahead of */
} Presence;

/* A jump that passes above all that the player can jump to from the cell's own floor. */
typedef struct Flight {
    Unlocks unlocks;       /* 0 for no flight */
    float highest, lowest; /* of where it took off */
    int flown;             /* whole cells, with a diagonal counted as one */
} Flight;

/* They are kept apart by how they came: along either axis, or by a turn, after which the next step has to be
 * counted. Of each sort a cell keeps two, so that a low hop is not taken for part of a high flight. */
enum { FLIGHT_TURNED = 2, FLIGHTS_OF_A_SORT = 2, FLIGHTS_PER_CELL = 3 * FLIGHTS_OF_A_SORT };

typedef struct Flights {
    Flight items[FLIGHTS_PER_CELL];
} Flights;

/* What the things of a level, and all that they can turn into, come to. */
typedef struct Threats {
    ARRAY(Strike) weapons; /* that the player may come to fire */
    int monster_kinds;
    bool monsters_attack;
    float shortest_monster, monster_stack; /* heights: the second is of them all, one on another */
    float prop_blast_radius;
    bool throws_player; /* something may knock them along faster than they run */
    bool drops_lantern;
    bool unforeseeable; /* props or weapons make new bodies, or monsters go through mirrors */
} Threats;

typedef ARRAY(int) CellIndices;

/* The cells that a monster, or a straight or crooked line, may get to. */
typedef struct Spread {
    float *levels; /* by grid_index: the highest that a walker's feet may be */
    bool *listed;
    CellIndices cells, queue;
} Spread;

struct Bound {
    const Map *map;
    Difficulty difficulty;
    NavGrid nav;   /* as the level starts, but with every link open */
    Grid reversed; /* the same with each link turned round */
    Solids solids;
    Threats threats;
    float body_height;

    Presence *cells; /* by grid_index */
    uint8_t *marks;  /* by grid_index */
    ARRAY(Flights) flights;
    CellIndices queue;
    Spread spread;
    bool *destroyed;              /* by thing id */
    CellIndices machines, actors; /* cells that do something, and the ids of things that do */
    Unlocks unlocks;              /* all that the player may have anywhere */
    bool coarse;                  /* a second try, in which the player flies and destroys everything */
    CellIndices stone_fronts;     /* the open cells beside portal stones */
    bool lantern;                 /* the player may have it */
    int sparked;                  /* how many cells have MARK_SPARKED */
    bool exits, changed;
    long work;
    const Cancel *cancel;
};

static inline bool bound_gave_up(const Bound *bound)
{
    return bound->work > BOUND_BUDGET || cancel_is_asked(bound->cancel) ||
           (bound->threats.unforeseeable && !bound->coarse);
}

static inline bool has_head_room(const Bound *bound, float floor, float ceiling)
{
    return ceiling - floor >= bound->body_height - SLACK;
}

/* ways.c */
/* Goes through what may lie beyond an edge: for (Way way = way_begin(...); way_next(&way);) */
typedef struct Way {
    Neighbour next;
    Side heading;     /* on the far side */
    MinMax rise;      /* that a portal adds to a height */
    float least_feet; /* for a portal on an upper storey */

    const Bound *bound;
    Unlocks unlocks;
    CellPos pos;
    Side side;
    const PortalLink *link;
    bool backwards, ended;
} Way;

/* `backwards` gives the cells from which something may come in by that edge. */
Way way_begin(const Bound *bound, CellPos pos, Side side, Unlocks unlocks, bool backwards);
bool way_next(Way *way);
Heights heights_of(const Bound *bound, CellPos pos, Unlocks unlocks);
bool wall_stays(const Bound *bound, CellPos pos, Unlocks unlocks); /* true beyond the grid */
/* Of a door, a window or a pane: the first on its own storey, and the second for a straight one that has the
 * cell to itself. */
bool panel_is_shut(const Bound *bound, CellPos pos, Unlocks unlocks, Blocked what);
bool panel_stays(const Bound *bound, CellPos pos, Unlocks unlocks, Blocked what);

/* slabs.c: `feet` are the highest that the player's may be. */
/* The highest floor or slab of a cell that they may get onto. */
float slabs_support(const Bound *bound, CellPos pos, Heights heights, float feet);
/* Whether a shaped cell has a storey that lets them in by a side, from a cell of these heights. */
bool slabs_admit(const Bound *bound, CellPos pos, Side side, Heights from, float feet);
/* Whether they may get over or under the storey that the cell's door or window is on. */
bool slabs_bypass_panel(const Bound *bound, CellPos pos, float feet);
/* The lowest that the floor of a storey may be. */
float slabs_lowest_floor(const Bound *bound, Spot spot);

/* squares.c */
Squares squares_along(Side side);
Squares squares_beyond(Squares squares, Side side, Side heading); /* where those on an edge come in */
Squares squares_fill(Squares seeds, Squares room);
Squares squares_touching(CellPos pos, Box box, float reach);
Squares squares_covered(CellPos pos, Box box, float reach);
/* Those that lie wholly within `reach` of an outline, or else inside it if it is `filled`. */
Squares squares_by_outline(CellPos pos, const Outline *outline, bool filled, float reach);

/* reach.c */
void reach_begin(Bound *bound);
void reach_queue(Bound *bound, int cell);
void reach_spread(Bound *bound);
float reach_highest_feet(const Bound *bound, int cell);
bool reach_has_features(const Bound *bound,
                        int cell);             /* they may be on the storey of its trigger or secret */
Squares reach_squares(Bound *bound, int cell); /* where the player's centre may be */
/* Whether one prop keeps the player, in a cell, more than this far from a point. */
bool reach_is_kept_from(const Bound *bound, int cell, Vec2 point, float distance);
/* The player comes into a cell from nowhere near it, with all that they may have anywhere. */
void reach_arrive(Bound *bound, int cell, float feet);
/* The player gains these in a cell, with their feet no higher than `feet`. */
void reach_gain(Bound *bound, int cell, Unlocks unlocks, float feet);

/* beam.c: follows lines backwards, from what they hit to wherever they may have come from. */
typedef enum BeamPath {
    BEAM_ANY_HEIGHT,
    BEAM_LEVEL, /* its climbs are heights */
    BEAM_STRAIGHT,
    BEAM_LOBBED /* it clears whatever lies between its ends */
} BeamPath;

/* The lines that pass through one cell. */
typedef struct Beam {
    CellPos pos, unfolded;     /* the second is where it would be with no portals */
    PortalTransform transform; /* from the target's coordinates to the cell's */
    MinMax bearing, climb;
    Squares squares;
    bool any_height; /* a lift at a portal has made its height unknown */
} Beam;

typedef struct BeamCast {
    Bound *bound;
    Box box; /* the target */
    MinMax height, climb;
    float range;
    Blocked what;
    BeamPath path;
    bool bounces;
    bool (*visit)(const struct BeamCast *cast, const Beam *beam); /* true ends the cast */
    void *context;
} BeamCast;

/* From the part of the target that is in one cell, or from all of it. True if a visit ended the cast. */
bool beam_cast_from(const BeamCast *cast, CellPos pos);
bool beam_cast(const BeamCast *cast);
bool beam_meets_heights(const BeamCast *cast, const Beam *beam, MinMax heights);
Box beam_target(const BeamCast *cast, const Beam *beam); /* in the coordinates of the beam's cell */

/* threats.c */
void threats_find(Bound *bound, bool brings_weapons);
/* The keys that a kind may leave behind, through all that it drops, becomes and summons. */
Unlocks threats_keys_of(Bound *bound, KindId kind);
float kind_highest_leap(const ThingKind *kind);
bool kind_summons(const Map *map, const ThingKind *kind);

/* roam.c */
void roam_mark_monsters(Bound *bound);
/* Leaves in Bound.spread where the monster may be. False if it stays where it was placed. */
bool roam_monster(Bound *bound, const Placement *monster);

/* lantern.c */
void lantern_list_fronts(Bound *bound);
void lantern_open_ends(Bound *bound);

/* harm.c */
bool harm_meets_shooter(const BeamCast *cast, const Beam *beam);
bool harm_is_possible(Bound *bound, const Placement *thing);

/* prizes.c */
void prizes_of_cell(Bound *bound, int cell);
void prizes_of_pickup(Bound *bound, const Placement *thing);
void prizes_of_lamp(Bound *bound, const Placement *thing);
void prizes_of_kills(Bound *bound);

#endif
