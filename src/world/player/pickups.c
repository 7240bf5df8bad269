#include "difficulty.h"
#include "emit.h"
#include "machinery/actions.h"
#include "player/player.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"
#include "gloamgate/map/ray.h"

#define GRAB_CLEARANCE 0.05F

static int health_limit(const World *world, const PickupParams *gives)
{
    return world_kind(world, world_player_thing(world))->health * (gives->overfills ? 2 : 1);
}

static int armour_limit(const World *world, const PickupParams *gives)
{
    return world->cache->rules->armour_limit * (gives->overfills ? 2 : 1);
}

static const WeaponKind *new_weapon(const World *world, const PickupParams *gives)
{
    const WeaponKind *weapon = &world->map->catalogue.weapons.items[gives->weapon];
    return gives->weapon && !inventory_has_weapon(&world->player.inventory, weapon->slot) ? weapon : NULL;
}

bool world_wants_pickup(const World *world, const ThingKind *kind)
{
    const Inventory *inventory = &world->player.inventory;
    const PickupParams *gives = &kind->gives;
    bool replenishes = gives->health > 0 || gives->armour > 0;
    bool has_room = (gives->health > 0 && inventory->health < health_limit(world, gives)) ||
                    (gives->armour > 0 && inventory->armour < armour_limit(world, gives));
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        replenishes |= gives->ammo[ammo] > 0;
        has_room |= gives->ammo[ammo] > 0 && inventory->ammo[ammo] < world->cache->rules->ammo_limit[ammo];
    }
    for (Power power = 0; power < POWER_COUNT; power++) {
        has_room |= gives->power_time[power] > 0;
    }
    return has_room || !replenishes || gives->key != KEY_NONE || gives->treasure || gives->lantern ||
           new_weapon(world, gives);
}

static void top_up(int *value, int amount, int limit)
{
    *value = max_int(*value, min_int(*value + amount, limit));
}

void pickup_grant(World *world, const ThingKind *kind)
{
    Inventory *inventory = &world->player.inventory;
    const PickupParams *gives = &kind->gives;
    top_up(&inventory->health, gives->health, health_limit(world, gives));
    top_up(&inventory->armour, gives->armour, armour_limit(world, gives));
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        const int amount = floor_int((float)gives->ammo[ammo] * difficulty_params(world)->ammo_found + 0.5F);
        top_up(&inventory->ammo[ammo], amount, world->cache->rules->ammo_limit[ammo]);
    }
    const WeaponKind *weapon = new_weapon(world, gives);
    if (weapon) {
        inventory->weapons |= 1 << weapon->slot;
        player_choose_weapon(&world->player, weapon->slot);
    }
    for (Power power = 0; power < POWER_COUNT; power++) {
        int *ticks = &world->player.power_ticks[power];
        *ticks = max_int(*ticks, ticks_of(gives->power_time[power]));
    }
    inventory->lantern |= gives->lantern;
    if (gives->key != KEY_NONE) {
        inventory->keys |= 1 << gives->key;
    }
    emit(world, (Event){.type = EVENT_PICKUP, .kind = (KindId)(kind - world->map->catalogue.things.items)});
    emit_sound_of(world, kind->sounds.pickup, world_player_thing(world));
}

/* Nothing is taken through a window, a door or the corner of a wall. */
static bool is_in_reach(const World *world, const Nearby *nearby)
{
    const Vec3 feet = world_player_thing(world)->position;
    const Vec3 offset = vec3_sub(nearby->at, feet);
    const float height = thing_height(world, nearby->thing);
    if (vec2_length(vec3_xy(offset)) > PLAYER_RADIUS + thing_radius(world, nearby->thing) + GRAB_REACH ||
        offset.z > PLAYER_EYE_HEIGHT || offset.z + height < -GRAB_DEPTH) {
        return false;
    }
    const Vec3 hand = vec3_add(feet, (Vec3){0, 0, PLAYER_EYE_HEIGHT});
    const Vec3 goal = vec3_add(nearby->thing->position, (Vec3){0, 0, GRAB_CLEARANCE});
    return ray_connects(&world->grid, RAY_TOUCH, hand, goal, nearby_transform(nearby));
}

/* One that sets something off is always taken, or a full pack could stall the level. */
static bool is_wanted(const World *world, const Thing *thing)
{
    const Placement *placement = thing_placement(world, thing);
    return (placement && placement->then) || world_wants_pickup(world, world_kind(world, thing));
}

void pickups_tick(World *world)
{
    const Vec3 centre = world_player_thing(world)->position;
    Nearby nearby;
    for (nearby_begin(&nearby, world, centre, PLAYER_RADIUS + GRAB_REACH + THING_RADIUS_LIMIT);
         nearby_next(&nearby);) {
        Thing *thing = nearby.thing;
        const ThingKind *kind = world_kind(world, thing);
        if (kind->role == ROLE_PICKUP && is_wanted(world, thing) && is_in_reach(world, &nearby)) {
            world->tally.treasures += kind->gives.treasure && thing_placement(world, thing);
            pickup_grant(world, kind);
            thing_remove(world, thing);
            action_run_for(world, thing);
        }
    }
}
