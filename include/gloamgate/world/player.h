/* What the player has and does beyond being a Thing. */
#ifndef GLOAMGATE_WORLD_PLAYER_H
#define GLOAMGATE_WORLD_PLAYER_H

#include "gloamgate/map/map.h"

/* It holds no ids, so it means the same in every level. */
typedef struct Inventory {
    int health, armour;
    int ammo[AMMO_COUNT];
    int weapons;     /* bit 1 << WeaponKind.slot for each one owned */
    int weapon_slot; /* the one in hand, or about to be */
    int keys;        /* bit 1 << Key; they are left behind with their level */
    bool lantern;
} Inventory;

typedef enum WeaponState { WEAPON_READY, WEAPON_FIRING, WEAPON_LOWERING, WEAPON_RAISING } WeaponState;

typedef struct PlayerWeapon {
    WeaponId weapon; /* the one on show; 0 for none */
    WeaponState state;
    int ticks, length; /* elapsed in this state, and its total; the length is 0 when ready */
} PlayerWeapon;

enum { DAMAGE_TALLY_LIMIT = 500000000 };

enum { LANTERN_ENDS = 2 };

/* The player's portal. End 0 is shown as a ring and end 1 as a diamond, and they are opened by turns. */
typedef struct Lantern {
    PortalEnd ends[LANTERN_ENDS];
    int opened_tick[LANTERN_ENDS];
    int count;      /* of open ends; two are joined */
    int newest;     /* if there are any */
    int spark_tick; /* of the last spark, or 0 */
    int recharge_ticks;
    bool spent; /* this press of the control has had its spark */
} Lantern;

/* The end that the next spark opens or moves. */
static inline int lantern_next_end(const Lantern *lantern)
{
    return lantern->count < LANTERN_ENDS ? lantern->count : 1 - lantern->newest;
}

typedef struct Player {
    int thing_id; /* its Thing has the position and the angle */
    Inventory inventory;
    PlayerWeapon held;
    Lantern lantern;
    int last_weapon_slot;         /* the one that was chosen before Inventory.weapon_slot; 0 for none */
    int power_ticks[POWER_COUNT]; /* left of each power-up; they end with the level */
    int damage_by_slot[WEAPON_SLOT_LIMIT +
                       1];                 /* health that each weapon has taken from monsters in this level */
    float slope, previous_slope;           /* of the view: rise over run */
    float eye_height, previous_eye_height; /* above the feet; it smooths steps, landings and death */
    float eye_speed;
    float bob_phase;  /* 0..1 over two footsteps, wrapping round */
    float bob_amount; /* 0 at rest or in the air .. 1 at a run */
    float previous_bob_phase, previous_bob_amount;
    Vec2 hurt_from;  /* the direction of the last hit */
    CellPos cell;    /* where the last tick ended */
    int air_ticks;   /* since the feet left the ground */
    int portal_tick; /* when the feet last passed a portal, or LONG_AGO */
    bool use_held;
    bool flying, invulnerable; /* for the mapping mode; set them freely. Flight follows the view. */
} Player;

static inline bool inventory_has_key(const Inventory *inventory, Key key)
{
    return keys_open(inventory->keys, key);
}

static inline bool inventory_has_weapon(const Inventory *inventory, int slot)
{
    return inventory->weapons >> slot & 1;
}

static inline bool inventory_can_fire(const Inventory *inventory, const WeaponKind *weapon)
{
    return weapon->ammo == AMMO_NONE || inventory->ammo[weapon->ammo] >= weapon->ammo_per_shot;
}

#endif
