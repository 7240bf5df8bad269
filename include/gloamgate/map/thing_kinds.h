/* Catalogue entries for things and weapons. Lengths are cells, times seconds and angles degrees. */
#ifndef GLOAMGATE_MAP_THING_KINDS_H
#define GLOAMGATE_MAP_THING_KINDS_H

#include "gloamgate/map/art_kinds.h"
#include "gloamgate/map/cell_style.h"

/* No body is wider than a cell, so whatever touches a cell stands in it or next to it. */
#define THING_RADIUS_LIMIT 0.5F

enum { ATTACK_LIMIT = 6, WEAPON_SLOT_LIMIT = 9 };

typedef enum Role {
    ROLE_PROP, /* furniture and lamps; breakable if it has health */
    ROLE_PLAYER,
    ROLE_SCENERY, /* the type "sprite", whose look is in its Placement */
    ROLE_LIGHT,   /* the type "light" */
    ROLE_PICKUP,
    ROLE_MONSTER,
    ROLE_MISSILE
} Role;

typedef enum Ammo { AMMO_NONE, AMMO_BULLETS, AMMO_SHELLS, AMMO_OIL, AMMO_COUNT } Ammo;

/* The power-ups, each of which lasts for a time. */
typedef enum Power {
    POWER_QUICKSILVER, /* weapons fire and are changed faster */
    POWER_AEGIS,       /* most damage is warded off */
    POWER_COUNT
} Power;

/* How a thing dies, which the last hit decides. */
typedef enum DeathStyle {
    DEATH_FALL,     /* it drops where it stands */
    DEATH_THROWN,   /* it is flung back, off its feet */
    DEATH_SHREDDED, /* it shakes apart */
    DEATH_BURST,    /* it flies to pieces */
    DEATH_BURNT,    /* it burns away */
    DEATH_STYLE_COUNT
} DeathStyle;

/* As files write them, and then NULL. */
extern const char *const power_names[POWER_COUNT + 1];
extern const char *const death_style_names[DEATH_STYLE_COUNT + 1];

/* What a pickup gives, or what the player starts with. */
typedef struct PickupParams {
    int health, armour;
    bool overfills; /* goes past the usual limit of health or armour, up to twice it */
    int ammo[AMMO_COUNT];
    WeaponId weapon;
    Key key;
    float power_time[POWER_COUNT];
    bool lantern;
    bool treasure; /* it counts in the level's tally */
} PickupParams;

/* One discharge of a weapon or one blow of a monster: missiles, a summons, or else instant lines. */
typedef struct Strike {
    KindId missile; /* a missile to launch or a monster to summon; 0 for lines */
    int count;      /* lines or missiles */
    int damage;     /* of each line */
    float range;    /* of each line */
    float spread;   /* each strays at random by up to this angle */
    float fan;      /* they are spaced evenly over this angle */
    float knock_back;
    bool melee;       /* a broad line that leaves no mark on walls */
    DeathStyle death; /* of what a line kills */
    SoundId sound, hit_sound;
    LightSpec flash;
} Strike;

/* How a monster gets round to its target's side. */
typedef enum Flank {
    FLANK_NONE,
    FLANK_PORTAL, /* it opens a temporary portal between two walls, and runs through */
    FLANK_MIRROR  /* it runs into one mirror, and comes out of another */
} Flank;

typedef struct Attack {
    Strike strike;
    Flank flank;                /* in place of the strike */
    float flank_time;           /* for which its portal stays open, or it stays in the mirror */
    float min_range, max_range; /* chosen only when the target is between these */
    float windup, recovery;
    int repeats; /* strikes after the first, `interval` apart */
    float interval;
    float sweep;   /* the aim swings through this angle over the repeats */
    float lunge;   /* speed of a leap at the target, which starts halfway through the wind-up */
    float leap;    /* the height that it reaches in that leap */
    float rebound; /* how far it springs back after its last strike */
    float lead;    /* 0 aims at the target, 1 at where it is going */
} Attack;

/* How a monster behaves. */
typedef struct AiParams {
    float sight;         /* how far it sees */
    float turn_speed;    /* degrees a second */
    float keep_distance; /* it closes to this range and circles there; 0 runs straight in */
    float weave;         /* 0..1: how much it zigzags on the way */
    float cooldown;      /* the usual pause between attacks */
    float pain_chance, pain_time;
    float shield_arc;    /* the angle in front that is armoured, except while it attacks */
    float shield_leak;   /* the share of damage that gets through there */
    float ward_time;     /* it is warded, but for this long after the player passes a portal; 0 for no ward */
    float ward_leak;     /* the share of damage that gets through the ward */
    float hover;         /* it flies, this far above its target's feet; 0 walks */
    float lamp_weakness; /* the factor of the damage that it takes in a waylamp's light; 0 if it is no
                            different */
    float snuff_time;    /* with `lamp_ward`: it puts out a lamp when all have burnt this long; 0 for never */
    bool lamp_ward;      /* it is warded while a waylamp with its tag is dark */
    bool shield_holds;   /* also while it attacks */
    bool opens_doors;
    bool boss;     /* takes no harm from other monsters, and the HUD may show its health */
    MusicId music; /* of a boss's fight; 0 for the usual */
    bool leader;   /* every monster that is awake dies with it */
    Attack attacks[ATTACK_LIMIT];
    int attack_count;
} AiParams;

/* How a missile flies. */
typedef struct MissileParams {
    int damage; /* to what it hits */
    float knock_back;
    float gravity; /* cells a second squared */
    float homing;  /* degrees a second that a monster's missile turns after the player */
    int bounces;   /* off mirrors */
    bool pierces;  /* flies on through what it kills, and through shields */
    DeathStyle death;
    float lifetime;
    SpriteId trail;
} MissileParams;

/* What happens where a missile lands or a thing is destroyed. */
typedef struct ExplosionParams {
    SpriteId effect;
    int debris;
    LightSpec flash;
    int damage; /* at the centre, falling to nothing at `radius` */
    float radius;
    float scorch; /* the radius of the mark that it leaves; 0 for none */
} ExplosionParams;

/* What a difficulty changes; each is a factor. */
typedef struct DifficultyParams {
    float damage_taken, ammo_found, monster_cooldown, missile_speed;
} DifficultyParams;

/* For the kind whose role is the player. */
typedef struct PlayerRules {
    int ammo_limit[AMMO_COUNT];
    int armour_limit;
    float armour_share;     /* of each hit that armour takes instead */
    float quicksilver_rate; /* how many times as fast weapons work */
    float aegis_leak;       /* the share of damage that gets through */
    DifficultyParams easy, normal, hard, nightmare;
} PlayerRules;

typedef struct ThingSounds {
    SoundId alert, windup, hit, pain, death, pickup, bounce, emerge;
} ThingSounds;

typedef struct ThingKind {
    Entry entry;
    Role role;
    const char *label; /* what the player reads, such as "Brass key"; may be NULL */
    SpriteId sprite;
    float opacity; /* of its sprite while it idles or walks */
    float radius, height;
    bool solid;
    bool hangs; /* its top, `height` above its position, touches the ceiling */
    LightSpec light;
    bool lit_by_use;  /* a waylamp */
    bool spawn_point; /* the monsters of waves arrive on it */

    int health;  /* 0 for what cannot be hurt */
    float mass;  /* 1 is the player's; 0 is never moved */
    float speed; /* cells a second */
    float death_time;
    HitMaterial material;
    SpriteId wound; /* the effect where it is hit */
    KindId becomes; /* the next phase, which rises when this one has died */
    KindId drops;

    PickupParams gives;
    AiParams ai_params;
    MissileParams flight;
    ExplosionParams burst;
    PlayerRules rules;
    ThingSounds sounds;
} ThingKind;

static inline bool kind_flanks_by(const ThingKind *kind, Flank flank)
{
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        if (kind->ai_params.attacks[i].flank == flank) {
            return true;
        }
    }
    return false;
}

typedef struct WeaponKind {
    Entry entry;
    const char *label;
    SpriteId sprite; /* as held */
    int slot;        /* 1..WEAPON_SLOT_LIMIT, its number key; of two in one slot the later entry counts */
    bool at_start;
    int preference; /* the highest that can fire is drawn when another runs dry */
    Ammo ammo;
    int ammo_per_shot;
    float cycle; /* from one shot to the next */
    float kick;  /* 0..1: how hard the view jolts */
    float noise; /* how many cells away monsters hear it */
    Strike strike;
} WeaponKind;

#endif
