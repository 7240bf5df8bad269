/* The simulation: World + Input -> World + Events, TICKS_PER_SECOND times a second. It is plain data with its
 * own random numbers, so the same map, seed and inputs always give the same world. Read it freely; change it
 * through these functions. */
#ifndef GLOAMGATE_WORLD_WORLD_H
#define GLOAMGATE_WORLD_WORLD_H

#include "gloamgate/base/random.h"
#include "gloamgate/map/spark.h"
#include "gloamgate/world/events.h"
#include "gloamgate/world/input.h"
#include "gloamgate/world/player.h"
#include "gloamgate/world/thing.h"

typedef enum Outcome { OUTCOME_PLAYING, OUTCOME_DEAD, OUTCOME_EXITED, OUTCOME_SECRET_EXIT } Outcome;

typedef struct Tally {
    int kills, secrets, treasures, lamps;
} Tally;

typedef enum MoverType { MOVER_DOOR, MOVER_LIFT, MOVER_PUSH_WALL } MoverType;

/* A door, lift or push-wall that is not at rest where the map put it. */
typedef struct Mover {
    MoverType type;
    CellPos home;   /* the first of its cells in reading order */
    float progress; /* 0 at home .. `length` at the far end */
    int length;     /* 1, or a push-wall's way in cells */
    Side heading;   /* a push-wall's */
    bool outward;   /* bound for the far end, or there */
    int wait_ticks; /* before it moves again */
    int held_ticks; /* for which a body has been in its way */
} Mover;

/* A two-way portal, one cell wide, that was opened in play on the faces of two walls. */
typedef struct TemporaryPortal {
    bool open; /* otherwise the slot is free */
    PortalEnd a, b;
    int owner; /* a thing id */
    int opening_tick, closing_tick;
} TemporaryPortal;

/* Each slot has two of the grid's temporary links. The last is kept for the player's portal. */
enum { TEMPORARY_PORTAL_LIMIT = TEMPORARY_LINK_LIMIT / 2 - 1, LANTERN_SLOT = TEMPORARY_PORTAL_LIMIT };

/* What the last tick changed, so that whoever shows the world need not search it. */
typedef struct Changes {
    ARRAY(int) thing_ids; /* things that came, went, moved, stopped, or changed pose or light; each once */
    ARRAY(int) cells;     /* by grid_index; may repeat */
    bool links;           /* a portal opened or closed */
} Changes;

enum { WAVE_NUMBER_LIMIT = 100000, SCORE_LIMIT = 500000000 };

/* How an arena stands. */
typedef struct WaveState {
    int number; /* of the wave that is being fought or was last; 0 before the first */
    int score;
    int budget; /* of this wave, still to arrive */
    int ticks;  /* until the next arrival, or the end of the wave or of the rest */
    bool fighting;
} WaveState;

typedef struct World {
    const Map *map;
    Grid grid;
    /* Id i is map->things.items[i] while there is one; spawned things follow, and their ids are reused.
     * The array never moves, and `thing_count` never shrinks or passes `thing_capacity`. */
    Thing *things;
    int thing_count, thing_capacity;
    Player player;
    ARRAY(Mover) movers;
    TemporaryPortal temporary_portals[TEMPORARY_PORTAL_LIMIT];
    Difficulty difficulty;        /* on which the level began, which decided its things */
    Difficulty chosen_difficulty; /* whose rules hold now; the next level, or another try, begins on it */
    Outcome outcome;              /* the world goes on round a dead player, and stands still after an exit */
    int tick;
    Tally tally, totals;
    WaveState waves;
    ActionId music_action, ambience_action, sky_action; /* the last that changed each, or 0 */
    Random random;
    int grace_ticks; /* left of the time that world_give_grace gave; neither saved nor hashed */
    Changes changes;
    struct WorldCache *cache; /* private */
} World;

typedef struct WorldOptions {
    Difficulty difficulty;
    uint64_t seed;
    const Inventory *inventory; /* from the level before, whose keys are dropped; NULL for a fresh start */
    bool no_monsters;
} WorldOptions;

/* The map must outlive the world. A World may be moved by assignment. Free it with world_free, which also
 * accepts a zeroed one. */
void world_make(World *world, const Map *map, const WorldOptions *options);
void world_free(World *world);

/* Replaces what `events` and `world->changes` held. */
void world_tick(World *world, const Input *input, Events *events);

/* Of everything that a save holds. */
uint64_t world_hash(const World *world);

/* For another try at a level: whatever the player brought less of than a fresh start gives is made up. */
void world_top_up_player(World *world);

/* For a person who has just loaded: for a moment no monster attacks, and from the next tick their
 * missiles are gone. */
void world_give_grace(World *world);

/* From the next tick its rules hold. The level keeps the things that it began with. */
void world_set_difficulty(World *world, Difficulty difficulty);

/* Turns the player, with nothing seen in between. */
void world_set_view(World *world, float angle, float slope);

/* Puts the player on the floor at the free spot nearest to `feet`, or at `feet` itself if that is free. */
void world_place_player(World *world, Vec3 feet, float angle, float slope);

typedef enum UseType {
    USE_NOTHING,
    USE_DOOR,
    USE_LOCKED,
    USE_SWITCH,
    USE_LIFT,
    USE_PUSH_WALL,
    USE_LAMP
} UseType;

typedef struct Use {
    UseType type;
    CellPos cell;
    Side heading; /* of the player's reach as it gets there */
    Key key;      /* the one that is missing */
    int thing_id; /* of a waylamp */
} Use;

/* What Input.use would do now. A hint should not give USE_PUSH_WALL away. */
Use world_use(const World *world);

/* What Input.portal would do now. It does not take without the lantern, or where an end already is. */
Spark world_spark(const World *world);

/* The lowest id whose position is in the cell, or NO_THING; Thing.next_in_cell leads on. */
int world_first_in_cell(const World *world, CellPos pos);

/* The weapon on a number key, or 0. */
WeaponId world_weapon_in_slot(const World *world, int slot);

/* Whether touching a pickup of this kind would take it now. */
bool world_wants_pickup(const World *world, const ThingKind *kind);

/* Whether the thing stops bodies and bullets now. */
bool world_is_solid(const World *world, const Thing *thing);

/* The measurements that it collides by. */
float world_thing_radius(const World *world, const Thing *thing);
float world_thing_height(const World *world, const Thing *thing);

/* Whether it is a waylamp that `use` would light, or put out. */
bool world_lamp_waits(const World *world, const Thing *thing);

typedef struct WardLamps {
    int lit, all;
    int last_tick; /* at which one was lit */
} WardLamps;

/* The waylamps that a monster's ward depends on; none for most. */
WardLamps world_ward_lamps(const World *world, const Thing *monster);
bool world_lamp_wards(const World *world, const Thing *lamp, const Thing *monster);

/* Whether the trigger in this cell, if it works only once, has. */
bool world_trigger_fired(const World *world, CellPos pos);

typedef struct LineOfFire {
    int thing_id;   /* what it meets first, or NO_THING */
    float distance; /* to there, or to where it ends */
} LineOfFire;

/* Where a shot of this radius from the player's eye would end, within `length` multiples of `direction`. */
LineOfFire world_line_of_fire(const World *world, Vec3 direction, float length, float radius);

static inline bool world_is_won(const World *world)
{
    return world->outcome == OUTCOME_EXITED || world->outcome == OUTCOME_SECRET_EXIT;
}

static inline SoundId world_ambience(const World *world)
{
    return world->ambience_action ? world->map->actions.items[world->ambience_action].ambience
                                  : world->map->ambience;
}

static inline MusicId world_music(const World *world)
{
    return world->music_action ? world->map->actions.items[world->music_action].music : world->map->music;
}

static inline const ThingKind *world_kind(const World *world, const Thing *thing)
{
    return &world->map->catalogue.things.items[thing->kind];
}

static inline const Thing *world_player_thing(const World *world)
{
    return &world->things[world->player.thing_id];
}

static inline Vec3 world_player_eye(const World *world)
{
    return vec3_add(world_player_thing(world)->position, (Vec3){0, 0, world->player.eye_height});
}

#endif
