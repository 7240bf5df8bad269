/* What the files of the bot share. Each tick it reads the world (perception.c), decides where to go
 * (goals.c), walks there (path_follow.c, steering.c), lets a fight overrule its legs and eyes (enemies.c,
 * weapon_choice.c, combat.c) as well as its skill allows (skill.c), and turns the outcome into Input (bot.c).
 */
#ifndef GLOAMGATE_BOT_INTERNAL_H
#define GLOAMGATE_BOT_INTERNAL_H

#include "gloamgate/bot/bot.h"
#include "gloamgate/map/player_metrics.h"
#include "gloamgate/solver/planner.h"
#include "gloamgate/world/world.h"

enum { BOT_STATE_VERSION = 3 };
enum {
    PLAN_LIMIT = 256,
    PATH_LIMIT = 96,
    VIEW_LIMIT = 8,
    ENEMY_LIMIT = 6,
    IGNORE_LIMIT = 24,
    PAST_LIMIT = 8
};

enum { WOUNDED_HEALTH = 45 };
enum { LOOK_PAUSE = 6 }; /* ticks between looks round */

#define PROP_SLACK 0.05F /* brushing past a prop this deep only turns the walker aside */

#define CAREFUL_SPEED 2.6F
#define ARRIVED 0.07F
#define ON_LATTICE 0.125F /* no place among a partial node's points is further from one of them */

typedef enum GoalType { GOAL_NONE, GOAL_STEP, GOAL_ITEM, GOAL_CHASE, GOAL_LAMP, GOAL_COUNT } GoalType;

/* Where it is walking, and why. */
typedef struct BotGoal {
    GoalType type;
    int thing_id; /* of the item, the monster or the waylamp */
    NavNode end;  /* where the path ends */
    Side side;    /* the way to face there */
    int deadline; /* the tick at which a detour is given up */
} BotGoal;

/* Something to shoot that is in view. */
typedef struct Enemy {
    int thing_id;
    int view; /* in BotState.views */
} Enemy;

/* A thing that was not worth the trouble, and is left alone for a while. */
typedef struct IgnoredThing {
    int thing_id;
    int until;
} IgnoredThing;

/* What a skill comes to. */
typedef struct SkillParams {
    const char *name;
    int reaction_ticks;   /* from seeing an enemy to fighting it */
    int dodge_ticks;      /* that a missile flies before it is dodged */
    float nimble_share;   /* of the time in which it sidesteps */
    float fight_speed;    /* cells a second */
    float aim_wander;     /* degrees to either side */
    float aim_tolerance;  /* of the target's half-width, within which it believes that it will hit */
    float tracking_share; /* of a target's slide across the view that its eye follows */
    float search_seconds; /* what it reckons that it would cost to replace its last shot */
    float variety;        /* how much less it likes a weapon that has done all of its damage so far */
    float sidearm_taste;  /* its liking for what it starts with; 1 is as for any other weapon */
    float switching_gain; /* another weapon has to be this much better */
} SkillParams;

/* The present state of its failings. */
typedef struct SkillState {
    Random random;
    int watched;      /* the id of the last enemy that came first */
    int sight_tick;   /* when that was */
    int notice_tick;  /* it starts no fight before this */
    int trigger_tick; /* and does not fire before this */
    float aim_error;  /* degrees */
    float aim_drift;  /* the error that it is wandering towards */
    int flat_footed;  /* not 0 while it forgets to sidestep */
} SkillState;

/* Everything that lasts from tick to tick and cannot be worked out from the world. Ticks are the world's. */
typedef struct BotState {
    int version;
    Skill skill;
    SkillState skill_state;

    uint64_t facts_hash;             /* of the facts for which the plan was last checked */
    uint64_t past_facts[PAST_LIMIT]; /* hashes, the latest first: coming back to one of them is no progress */
    PlanStep plan[PLAN_LIMIT];       /* the first of what is left to do */
    int plan_count;
    int solve_tick; /* not before this, after a search that found nothing */

    BotGoal goal;
    Move path[PATH_LIMIT];
    int path_count, path_at; /* it is making for the end of path[path_at] */
    int path_tick;           /* when that was found */
    int browse_tick;         /* when it next looks round for items */
    int waited;              /* ticks, for machinery */

    PortalTransform
        views[VIEW_LIMIT]; /* from what it sees through portals to its own coordinates; the first is direct */
    int view_count;
    Enemy enemies[ENEMY_LIMIT]; /* the first is the target */
    int enemy_count;
    int obstruction;                           /* the id of a breakable thing in the way, or NO_THING */
    int target_id, target_health, target_tick; /* the last hit that it saw its target take */
    int fight_tick;                            /* when it last had one */
    Vec2 dodge_direction;                      /* the way it is moving in a fight */
    int weapon_tick;                           /* when it last changed weapons */
    IgnoredThing ignored[IGNORE_LIMIT];

    float turn_rate; /* degrees a tick */
    Vec2 anchor;     /* where it was when it last got somewhere */
    int anchor_tick;
    Vec2 wriggle; /* the way out of a tight spot, until `wriggle_tick` */
    int wriggle_tick;
    int least_moves;   /* that have been left to the next step */
    int progress_tick; /* when anything last went right */
    int tick;          /* of the last thought */
    Random random;
} BotState;

struct Bot {
    BotState state;

    /* The rest follows from the world and is renewed each tick, or is scratch space. */
    int thing_capacity; /* the most things that the world can hold */
    const World *world;
    const Thing *body;
    NavNode here; /* the node that it counts as standing in */
    Puzzle puzzle;
    Fact *facts;
    uint64_t facts_hash;
    uint64_t explored_hash; /* the puzzle is set to these facts, or 0 */
    NavNode explored_from;
    Pathfinder finder;
    PlanSteps steps;
    Moves moves;
};

/* What it means to do in this tick. */
typedef struct Intent {
    Vec2 velocity; /* cells a second */
    Vec2 look;     /* a direction, or zero to keep the present one */
    float slope;
    float tracking; /* degrees a tick by which `look` is moving */
    bool jump, use, fire, spark;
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

static inline NavNode node_of(const Bot *bot, const Thing *thing)
{
    return nav_node_at(&bot->puzzle.nav, thing->position);
}

static inline bool is_detour(const BotGoal *goal)
{
    return goal->type > GOAL_STEP;
}

static inline bool is_alive(const Thing *thing)
{
    return thing->present && !thing->dead;
}

static inline bool is_ignored(const Bot *bot, int thing_id)
{
    for (int i = 0; i < IGNORE_LIMIT; i++) {
        if (bot->state.ignored[i].thing_id == thing_id && bot->state.ignored[i].until > bot->world->tick) {
            return true;
        }
    }
    return false;
}

static inline Vec3 enemy_feet(const Bot *bot, const Enemy *enemy)
{
    return transform_point(&bot->state.views[enemy->view], bot->world->things[enemy->thing_id].position);
}

static inline float enemy_distance(const Bot *bot, const Enemy *enemy)
{
    return vec2_length(vec2_sub(vec3_xy(enemy_feet(bot, enemy)), bot_spot(bot)));
}

static inline const ThingKind *enemy_kind(const Bot *bot, const Enemy *enemy)
{
    return world_kind(bot->world, &bot->world->things[enemy->thing_id]);
}

static inline float enemy_height(const Bot *bot, const Enemy *enemy)
{
    return world_thing_height(bot->world, &bot->world->things[enemy->thing_id]);
}

/* skill.c */
const SkillParams *bot_skill_params(const Bot *bot);
void skill_review(Bot *bot);

/* perception.c */
void perception_update(Bot *bot, const World *world);
void perception_explore(Bot *bot);                           /* sets the facts again after a search */
int perception_task_thing(const Bot *bot, const Task *task); /* a thing id, or NO_THING */
/* Whether it stands in the node, or within `slack` of a partial one, whose points may lie on its cell's edge.
 */
bool perception_is_at(const Bot *bot, NavNode node, float slack);

/* goals.c */
void goal_review(Bot *bot);
void goal_find_path(Bot *bot); /* anew, for the same goal if it can */
/* It has to be able to come back, and stays on a lift that its next kill may send away. */
bool goal_allows_dodge_to(const Bot *bot, NavNode node);
void goal_chase(Bot *bot, int thing_id);
void ignore_thing(Bot *bot, int thing_id, int ticks);

/* lamps.c */
/* Whether it would light this waylamp now: the plan says so, or no harm can come of it. */
bool lamp_is_wanted(const Bot *bot, int thing_id);
/* Whether a monster that hunts it is warded until this dark lamp is lit. */
bool lamp_keeps_ward(const Bot *bot, int thing_id);
/* Whether there is such a lamp, and it is fit enough to put that before supplies. */
bool lamps_are_urgent(const Bot *bot);
/* The nearest that is worth its walk, or only `wanted` unless that is NO_THING. The way is left in `moves`.
 */
int lamps_find(Bot *bot, int wanted);

/* item_value.c: how many cells of walking a pickup is worth now. */
float item_value(const World *world, const ThingKind *kind);

/* clearance.c */
Vec2 stand_point_of(const Bot *bot, NavNode node);
bool lift_is_moving(const Bot *bot, NavNode node);
/* Whether no wall, door or straight window is in a node now, if a door has to have slid this far. */
bool lets_bot_through(const Bot *bot, NavNode node, float least_slide);
/* Whether it could run straight there on easy ground, with `margin` to spare round its centre. */
bool line_is_clear(const Bot *bot, Vec2 to, float margin);
/* The same for the stand point of a node, which has to be on the storey that the line leads to. */
bool line_leads_to(const Bot *bot, NavNode node, float margin);
/* The first solid thing, monsters too if asked, that stands within a short stretch; or NO_THING. */
int line_thing_in_way(const Bot *bot, Vec2 from, Vec2 to, bool monsters);
/* The thing on top of which it stands, or NO_THING. */
int thing_underfoot(const Bot *bot);
/* The nearest place on the floor at which it is just clear of the thing that it stands on. */
bool spot_beside(const Bot *bot, const Thing *thing, Vec2 *spot);

/* steering.c: each sets the legs going. */
/* Runs at a point, and brakes so as to stop `beyond` it. */
void head_for(const Bot *bot, Vec2 point, float speed, float beyond, Intent *intent);
/* The same for a point of the node that it is in, round whatever shapes that has. */
void head_within(const Bot *bot, NavNode node, Vec2 point, float beyond, Intent *intent);
bool wants_use(const Bot *bot, UseType type, CellPos cell);
/* `straight_on` says that a plain step in the same direction follows. */
void make_move(Bot *bot, const Move *move, bool straight_on, Intent *intent);
bool move_is_under_way(const Bot *bot, const Move *move);

/* path_follow.c: false if it has lost its path. */
bool path_follow(Bot *bot, Intent *intent);

/* unstick.c */
void unstick(Bot *bot, Intent *intent);

/* enemies.c */
void enemies_review(Bot *bot);
/* Whether it is not fighting a thing whose loss may close a way, and so must not hit that by chance. */
bool is_spared(const Bot *bot, int thing_id);
Vec3 enemy_aim_point(const Bot *bot, const Enemy *enemy);
bool enemy_is_shielded(const Bot *bot, const Enemy *enemy, Vec2 from);

/* weapon_choice.c */
const WeaponKind *weapon_choose(const Bot *bot,
                                const Enemy *enemy); /* NULL if it has nothing to hurt it with */
float weapon_reach(const World *world, const WeaponKind *weapon);
float weapon_blast_radius(const World *world, const WeaponKind *weapon);
void weapon_aim(const Bot *bot, const Enemy *enemy, Intent *intent);

/* combat.c */
void combat_update(Bot *bot, Intent *intent);

#endif
