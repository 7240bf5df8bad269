#include "player/player.h"

#include "emit.h"
#include "player/grace.h"
#include "player/lantern.h"
#include "things.h"

#include "gloamgate/map/player_metrics.h"

#include <string.h>

static Inventory fresh_inventory(const World *world)
{
    const ThingKind *kind = world_kind(world, world_player_thing(world));
    Inventory inventory = {.health = kind->health, .armour = kind->gives.armour};
    memcpy(inventory.ammo, kind->gives.ammo, sizeof inventory.ammo);
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponId weapon = world_weapon_in_slot(world, slot);
        if (weapon && world->map->catalogue.weapons.items[weapon].at_start) {
            inventory.weapons |= 1 << slot;
        }
    }
    return inventory;
}

static void add_start_kit(const World *world, Inventory *inventory)
{
    const StartKit *kit = &world->map->start_kit;
    const PlayerRules *rules = world->cache->rules;
    inventory->armour = max_int(inventory->armour, min_int(kit->armour, 2 * rules->armour_limit));
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        inventory->ammo[ammo] =
            max_int(inventory->ammo[ammo], min_int(kit->ammo[ammo], rules->ammo_limit[ammo]));
    }
    inventory->weapons |= kit->weapons;
    inventory->lantern |= map_starts_with_lantern(world->map);
}

void player_begin(World *world, const Inventory *carried)
{
    Player *player = &world->player;
    Inventory *inventory = &player->inventory;
    *inventory = carried ? *carried : fresh_inventory(world);
    inventory->keys = 0;
    add_start_kit(world, inventory);
    inventory->health = max_int(inventory->health, 1);
    if (!world_weapon_in_slot(world, inventory->weapon_slot)) {
        inventory->weapon_slot = player_best_slot(world);
    }
    player->held.weapon = world_weapon_in_slot(world, inventory->weapon_slot);
    player->eye_height = PLAYER_EYE_HEIGHT;
    player->cell = (CellPos){-1, -1};
    player_forget_motion(player);
}

void world_top_up_player(World *world)
{
    const Inventory fresh = fresh_inventory(world);
    Inventory *inventory = &world->player.inventory;
    inventory->health = max_int(inventory->health, fresh.health);
    inventory->armour = max_int(inventory->armour, fresh.armour);
    for (Ammo ammo = 0; ammo < AMMO_COUNT; ammo++) {
        inventory->ammo[ammo] = max_int(inventory->ammo[ammo], fresh.ammo[ammo]);
    }
    inventory->weapons |= fresh.weapons;
}

void player_forget_motion(Player *player)
{
    player->previous_slope = player->slope;
    player->previous_eye_height = player->eye_height;
    player->previous_bob_phase = player->bob_phase;
    player->previous_bob_amount = player->bob_amount;
}

/* For whoever sees the player in a mirror or through a portal. */
static void choose_pose(World *world, Thing *thing)
{
    const float stirring = 0.1F;
    if (!thing->dead && thing_pose_is_over(world, thing)) {
        thing_set_pose(world, thing, world->player.bob_amount > stirring ? POSE_WALK : POSE_IDLE, 0);
    }
}

static void powers_tick(World *world)
{
    for (Power power = 0; power < POWER_COUNT; power++) {
        int *ticks = &world->player.power_ticks[power];
        if (*ticks > 0 && --*ticks == 0) {
            emit_player_cue(world, CUE_POWER_END);
        }
    }
}

void player_tick(World *world, const Input *input)
{
    Thing *thing = &world->things[world->player.thing_id];
    grace_tick(world);
    powers_tick(world);
    if (thing->dead) {
        player_move_tick(world, &(Input){0});
        player_weapon_tick(world, &(Input){0});
        return;
    }
    player_move_tick(world, input);
    if (thing->through_portal) {
        world->player.portal_tick = world->tick;
    }
    floor_effects_tick(world);
    pickups_tick(world);
    if (input->use && !world->player.use_held) {
        use_perform(world);
    }
    world->player.use_held = input->use;
    lantern_tick(world, input->portal);
    player_weapon_tick(world, input);
    choose_pose(world, thing);
}
