/* A level as it was read: it never changes in play. */
#ifndef GLOAMGATE_MAP_MAP_H
#define GLOAMGATE_MAP_MAP_H

#include "gloamgate/base/json.h"
#include "gloamgate/map/blocking.h"
#include "gloamgate/map/catalogue.h"

enum { MAP_SIZE_LIMIT = 1024, MAP_THING_LIMIT = 20000 };

typedef enum Difficulty {
    DIFFICULTY_EASY,
    DIFFICULTY_NORMAL,
    DIFFICULTY_HARD,
    DIFFICULTY_NIGHTMARE,
    DIFFICULTY_COUNT
} Difficulty;

/* As files and flags write them, and then NULL. */
extern const char *const difficulty_names[DIFFICULTY_COUNT + 1];

static inline const char *difficulty_name(Difficulty difficulty)
{
    return difficulty_names[difficulty];
}

/* To open is also to send a lift to its far end, light a lamp, or wake a monster. */
typedef enum Verb { VERB_OPEN, VERB_CLOSE, VERB_TOGGLE } Verb;

typedef struct TagCommand {
    Verb verb;
    TagId tag;
} TagCommand;

/* What a switch, a trigger, a death or a pickup sets off. */
typedef struct Action {
    const TagCommand *commands;
    int command_count;
    const char *message; /* or NULL */
    Exit exit;
    MusicId music;    /* from then on; 0 leaves it */
    SoundId ambience; /* likewise */
    TextureId sky;    /* likewise, in place of the map's */
    Key lock;         /* a switch that needs a key */
    bool repeats;     /* otherwise it works once */
    FileLocation place;
} Action;

/* The look of a thing of type "sprite". */
typedef struct Scenery {
    TextureId image; /* 0 for every other type */
    float width, height;
    float opacity;
    Blend blend;
    Color color_key; /* opaque; 0 for none */
    bool solid;
} Scenery;

/* A thing as the level starts. */
typedef struct Placement {
    KindId kind;
    Vec2 position;
    float z;    /* of its feet above the cell's floor, on any storey; the "z" of type "light" is light.z */
    int storey; /* as the map names it; `z` allows for it already */
    float angle;
    float scale;           /* of a prop's picture and body; 1 for every other thing */
    unsigned difficulties; /* bit 1 << Difficulty for each on which it is there */
    TagId tag;
    bool asleep;  /* a monster that only its tag or damage wakes */
    bool ambush;  /* a monster that ignores noise */
    bool patrol;  /* a monster that walks on, turning at walls, until it notices the player */
    bool off;     /* its light starts out */
    bool absent;  /* a monster that arrives when its tag is opened */
    float delay;  /* seconds from then until the warning of its arrival */
    bool burning; /* a waylamp that starts lit, and that using puts out */
    int wave;     /* a pickup that appears before this wave; 0 for an ordinary one */
    int every;    /* and again every so many waves; 0 for never */
    /* Set off when it is picked up or dies; of monsters that share a tag, when the last one dies, and those
     * written without one have a comrade's. A monster with phases sets off the next of `then_count`
     * consecutive actions as each phase ends. */
    ActionId then;
    int then_count;
    Scenery scenery;
    LightSpec light; /* its kind's, with what the map says on top */
    FileLocation place;
} Placement;

typedef struct PortalEnd {
    CellPos pos;
    Side side;
    int storey;
} PortalEnd;

typedef struct Portal {
    PortalEnd a, b;
    int width; /* cells; it extends from `a` to the right of someone leaving through it */
    bool one_way;
    bool one_storey; /* it joins only the storeys of its ends */
    bool closed;     /* at the start */
    TagId tag;
    FileLocation place;
} Portal;

typedef struct Atmosphere {
    Color ambient;   /* 0 where the map leaves it to the renderer */
    Color sky_light; /* added under open sky; 0 for none */
    Color fog;
    float fog_distance; /* cells at which half of the picture is fog; 0 where the map leaves it to the
                           renderer */
    TextureId sky;
} Atmosphere;

/* What the player has at least on arrival. */
typedef struct StartKit {
    int armour;
    int ammo[AMMO_COUNT];
    int weapons; /* bit 1 << WeaponKind.slot for each */
    bool lantern;
} StartKit;

enum { WAVE_MONSTER_LIMIT = 24 };

typedef struct WaveMonster {
    KindId kind;
    int cost; /* out of a wave's budget */
    int from; /* the first wave that it can be in */
} WaveMonster;

/* The endless waves of an arena. Times are seconds. */
typedef struct WaveRules {
    WaveMonster monsters[WAVE_MONSTER_LIMIT];
    int monster_count; /* 0 if the level has no waves */
    int budget, growth;
    int at_once;
    float interval, pause, patience;
} WaveRules;

typedef struct Map {
    const char *path;
    const char *name, *author; /* "" if not given */
    Grid grid;
    ARRAY(CellStyle) styles;
    ARRAY(Placement) things;
    int player; /* index in things */
    ARRAY(Portal) portals;
    ARRAY(Action) actions;    /* item 0 is blank */
    ARRAY(const char *) tags; /* item 0 is blank */
    Atmosphere atmosphere;
    MusicId music;
    SoundId ambience;
    int par_seconds; /* 0 for none */
    StartKit start_kit;
    WaveRules waves;
    Catalogue catalogue;
    /* The whole level as format 1, whatever it was read from. A save keeps this and `path`, and map_parse
     * makes the same level of them, with the same ids. */
    const char *text;
    ARRAY(const char *) files; /* what it reads besides `path`: images, sounds and tilesets */
    TextPosition *spots;       /* where each cell was written */
    Arena arena;
} Map;

static inline const ThingKind *placement_kind(const Map *map, const Placement *thing)
{
    return &map->catalogue.things.items[thing->kind];
}

static inline bool map_has_waves(const Map *map)
{
    return map->waves.monster_count > 0;
}

static inline bool map_starts_with_lantern(const Map *map)
{
    return map->start_kit.lantern || placement_kind(map, &map->things.items[map->player])->gives.lantern;
}

static inline bool placement_is_on(const Placement *thing, Difficulty difficulty)
{
    return thing->difficulties >> difficulty & 1;
}

/* A push-wall stops short of where furniture and pickups were placed, even once they are gone. */
static inline bool placement_stops_push_walls(const Map *map, const Placement *thing)
{
    const ThingKind *kind = placement_kind(map, thing);
    return kind->role == ROLE_PICKUP || thing->scenery.solid || (kind->role == ROLE_PROP && kind->solid);
}

static inline bool placement_is_waylamp(const Map *map, const Placement *thing)
{
    return placement_kind(map, thing)->role == ROLE_PROP && placement_kind(map, thing)->lit_by_use;
}

/* The size of its body, while it is of this kind. */
static inline float placement_radius(const Placement *thing, const ThingKind *kind)
{
    return min_float(kind->role == ROLE_SCENERY ? thing->scenery.width / 2 : kind->radius * thing->scale,
                     THING_RADIUS_LIMIT);
}

static inline float placement_height(const Placement *thing, const ThingKind *kind)
{
    return kind->role == ROLE_SCENERY ? thing->scenery.height : kind->height * thing->scale;
}

/* The tag of a monster; otherwise 0. */
static inline TagId placement_group(const Map *map, const Placement *thing)
{
    return placement_kind(map, thing)->role == ROLE_MONSTER ? thing->tag : 0;
}

/* The last of `then`, which is kept for the final death however many phases there are; or 0. */
static inline ActionId placement_last_action(const Placement *thing)
{
    return thing->then ? thing->then + thing->then_count - 1 : 0;
}

/* For messages about a cell. */
FileLocation map_cell_place(const Map *map, CellPos pos);

void map_free(Map *map);

#endif
