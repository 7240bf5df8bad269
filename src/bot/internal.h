/* What the files of the bot share. Each tick it reads the world (bearings.c), decides where to go (errand.c),
 * walks there (walk.c), lets a fight overrule its legs and eyes (foes.c, arms.c, fight.c) as well as
 * its skill allows (skill.c), and turns the outcome into Input (bot.c). */
#ifndef GLOAMGATE_BOT_INTERNAL_H
#define GLOAMGATE_BOT_INTERNAL_H

#include "gloamgate/bot/bot.h"
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/solver/puzzle.h"
#include "gloamgate/world/world.h"

enum { MEMORY_VERSION = 2 };
enum { PLAN_LIMIT = 64, PATH_LIMIT = 96, VIEW_LIMIT = 8, FOE_LIMIT = 6, SHUN_LIMIT = 24, PAST_LIMIT = 8 };

enum { LOOK_PAUSE = 6 }; /* ticks between looks round */

#define POST_SLACK 0.05F /* brushing past a prop this deep only turns the walker aside */

typedef enum ErrandType { ERRAND_NONE, ERRAND_DEED, ERRAND_ITEM, ERRAND_CHASE, ERRAND_COUNT } ErrandType;

/* Where it is walking, and why. */
typedef struct Errand {
    ErrandType type;
    int slot;     /* of the item or the monster */
    CellPos goal; /* where the path ends */
    Side side;    /* the way to face there */
    int deadline; /* the tick at which an item or a chase is given up */
} Errand;

/* Something to shoot that is in view. */
typedef struct Foe {
    int slot;
    int view; /* in Memory.views */
} Foe;

/* A thing that was not worth the trouble, and is left alone for a while. */
typedef struct Shun {
    int slot;
    int until;
} Shun;

/* What a skill comes to. */
typedef struct Knack {
    const char *name;
    int reaction_ticks;   /* from seeing a foe to fighting it */
    int dodge_ticks;      /* that a missile flies before it is dodged */
    float nimble_share;   /* of the time in which it sidesteps */
    float fight_speed;    /* cells a second */
    float aim_wander;     /* degrees to either side */
    float aim_tolerance;  /* of the target's half-width, within which it believes that it will hit */
    float tracking_share; /* of a target's slide across the view that its eye follows */
    float search_seconds; /* what it reckons that it would cost to replace its last shot */
    float switching_gain; /* another weapon has to be this much better */
} Knack;

/* The present state of its failings. */
typedef struct Nerves {
    Random luck;
    int watched;      /* the slot of the last foe that came first */
    int sight_tick;   /* when that was */
    int notice_tick;  /* it starts no fight before this */
    int trigger_tick; /* and does not fire before this */
    float aim_error;  /* degrees */
    float aim_drift;  /* the error that it is wandering towards */
    int flat_footed;  /* not 0 while it forgets to sidestep */
} Nerves;

/* Everything that lasts from tick to tick and cannot be worked out from the world. Ticks are the world's. */
typedef struct Memory {
    int version;
    Skill skill;
    Nerves nerves;

    uint64_t facts_hash;             /* of the facts for which the plan was last checked */
    uint64_t past_facts[PAST_LIMIT]; /* hashes, the latest first: coming back to one of them is no progress */
    Deed plan[PLAN_LIMIT];           /* the first of what is left to do */
    int plan_count;
    int solve_tick; /* not before this, after a search that found nothing */

    Errand errand;
    Move path[PATH_LIMIT];
    int path_count, path_at; /* it is making for the end of path[path_at] */
    int path_tick;           /* when that was found */
    int browse_tick;         /* when it next looks round for items */
    int waited;              /* ticks, for machinery */

    Fold
        views[VIEW_LIMIT]; /* from what it sees through portals to its own coordinates; the first is direct */
    int view_count;
    Foe foes[FOE_LIMIT]; /* the first is the target */
    int foe_count;
    int hindrance;                               /* the slot of a breakable thing in the way, or NO_SLOT */
    int target_slot, target_health, target_tick; /* the last wound that it saw its target take */
    int fight_tick;                              /* when it last had one */
    Vec2 footwork;                               /* the way it is moving in a fight */
    int weapon_tick;                             /* when it last changed weapons */
    Shun shuns[SHUN_LIMIT];

    float turn_rate; /* degrees a tick */
    Vec2 anchor;     /* where it was when it last got somewhere */
    int anchor_tick;
    Vec2 wriggle; /* the way out of a tight spot, until `wriggle_tick` */
    int wriggle_tick;
    int least_moves;   /* that have been left to the next deed */
    int progress_tick; /* when anything last went right */
    int tick;          /* of the last thought */
    Random random;
} Memory;

struct Bot {
    Memory memory;

    /* The rest follows from the world and is renewed each tick, or is scratch space. */
    int slot_count; /* the most things that the world can hold */
    const World *world;
    const Thing *body;
    CellPos here; /* the cell that it counts as standing in */
    Puzzle puzzle;
    Fact *facts;
    uint64_t facts_hash;
    uint64_t scouted_hash; /* the puzzle is settled on these facts, or 0 */
    CellPos scouted_from;
    TrailFinder finder;
    Deeds deeds;
    Moves moves;
};

/* What it means to do in this tick. */
typedef struct Intent {
    Vec2 velocity; /* cells a second */
    Vec2 look;     /* a direction, or zero to keep the present one */
    float slope;
    float tracking; /* degrees a tick by which `look` is moving */
    bool jump, use, fire;
    int weapon_slot;
    bool delicate; /* the legs are in the middle of something that a fight must not interrupt */
    bool working;  /* it is standing still on purpose, at a door, a lift or a switch */
} Intent;

static inline Vec2 bot_spot(const Bot *bot)
{
    return vec3_xy(bot->body->position);
}

static inline CellPos cell_of(const Thing *thing)
{
    return cell_pos_at(vec3_xy(thing->position));
}

static inline bool is_alive(const Thing *thing)
{
    return thing->present && !thing->dead;
}

static inline Vec3 foe_feet(const Bot *bot, const Foe *foe)
{
    return fold_point(&bot->memory.views[foe->view], bot->world->things[foe->slot].position);
}

static inline float foe_distance(const Bot *bot, const Foe *foe)
{
    return vec2_length(vec2_sub(vec3_xy(foe_feet(bot, foe)), bot_spot(bot)));
}

static inline const ThingKind *foe_kind(const Bot *bot, const Foe *foe)
{
    return world_kind(bot->world, &bot->world->things[foe->slot]);
}

static inline float foe_height(const Bot *bot, const Foe *foe)
{
    return world_thing_height(bot->world, &bot->world->things[foe->slot]);
}

/* skill.c */
const Knack *bot_knack(const Bot *bot);
void skill_review(Bot *bot);

/* bearings.c */
void bearings_take(Bot *bot, const World *world);
void bearings_scout(Bot *bot);                             /* settles the puzzle again after a search */
int bearings_task_thing(const Bot *bot, const Task *task); /* a slot, or NO_SLOT */

/* errand.c */
void errand_review(Bot *bot);
void errand_find_path(Bot *bot); /* anew, for the same errand if it can */
void errand_chase(Bot *bot, int slot);
bool is_shunned(const Bot *bot, int slot);
void shun(Bot *bot, int slot, int ticks);

/* wants.c: how many cells of walking a pickup is worth now. */
float item_worth(const World *world, const ThingKind *kind);

/* ground.c */
/* Whether it could run straight there on easy ground, with `margin` to spare round its centre. */
bool ground_is_clear(const Bot *bot, Vec2 to, float margin);
/* The first solid thing, monsters too if asked, that stands within a short stretch; or NO_SLOT. */
int ground_thing_in_way(const Bot *bot, Vec2 from, Vec2 to, bool monsters);

/* walk.c: false if it has lost its path. */
bool walk_path(Bot *bot, Intent *intent);

/* unstick.c */
void unstick(Bot *bot, Intent *intent);

/* foes.c */
void foes_review(Bot *bot);
Vec3 foe_aim_point(const Bot *bot, const Foe *foe);
bool foe_is_shielded(const Bot *bot, const Foe *foe, Vec2 from);

/* arms.c */
const WeaponKind *arms_choose(const Bot *bot, const Foe *foe); /* NULL if it has nothing to hurt it with */
float arms_reach(const World *world, const WeaponKind *weapon);
float arms_blast_radius(const World *world, const WeaponKind *weapon);
void arms_aim(const Bot *bot, const Foe *foe, Intent *intent);

/* fight.c */
void fight(Bot *bot, Intent *intent);

#endif
