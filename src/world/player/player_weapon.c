#include "combat/shot.h"
#include "combat/strike.h"
#include "emit.h"
#include "gloamgate/map/player_metrics.h"
#include "monsters/senses.h"
#include "player/player.h"
#include "things.h"

enum { LOWER_TICKS = 7, RAISE_TICKS = 10, SHOWN_ATTACK_TICKS = 12 };

#define AIM_RANGE 24.0F

static const WeaponKind *weapon_kind(const World *world, WeaponId id)
{
    return &world->map->catalogue.weapons.items[id];
}

WeaponId world_weapon_in_slot(const World *world, int slot)
{
    WeaponId id = world->map->catalogue.weapons.count - 1;
    while (id > 0 && weapon_kind(world, id)->slot != slot) {
        id--;
    }
    return max_int(id, 0);
}

static const WeaponKind *owned(const World *world, int slot)
{
    const WeaponId id = world_weapon_in_slot(world, slot);
    return id && inventory_has_weapon(&world->player.inventory, slot) ? weapon_kind(world, id) : NULL;
}

static const WeaponKind *loaded(const World *world, int slot)
{
    const WeaponKind *weapon = owned(world, slot);
    return weapon && inventory_can_fire(&world->player.inventory, weapon) ? weapon : NULL;
}

int player_best_slot(const World *world)
{
    const WeaponKind *best = NULL;
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponKind *weapon = loaded(world, slot);
        if (weapon && (!best || weapon->preference > best->preference)) {
            best = weapon;
        }
    }
    return best ? best->slot : 0;
}

void player_choose_weapon(Player *player, int slot)
{
    if (slot != player->inventory.weapon_slot) {
        player->last_weapon_slot = player->inventory.weapon_slot;
        player->inventory.weapon_slot = slot;
    }
}

static void choose(World *world, const Input *input)
{
    Player *player = &world->player;
    const int named = input->last_weapon ? player->last_weapon_slot : input->weapon_slot;
    if (owned(world, named)) {
        player_choose_weapon(player, named);
    }
    const int chosen = player->inventory.weapon_slot;
    const int stride = input->weapon_step > 0 ? 1 : WEAPON_SLOT_LIMIT - 1;
    for (int steps = 1; input->weapon_step != 0 && steps < WEAPON_SLOT_LIMIT; steps++) {
        const int slot = (chosen + WEAPON_SLOT_LIMIT - 1 + steps * stride) % WEAPON_SLOT_LIMIT + 1;
        if (loaded(world, slot)) {
            player_choose_weapon(player, slot);
            return;
        }
    }
}

/* `ticks` is how long the state lasts without quicksilver. */
static void begin(World *world, WeaponState state, int ticks)
{
    Player *player = &world->player;
    const float rate = player->power_ticks[POWER_QUICKSILVER] > 0 ? world->cache->rules->quicksilver_rate : 1;
    const int length = state == WEAPON_READY ? 0 : max_int(floor_int((float)ticks / rate + 0.5F), 1);
    player->held = (PlayerWeapon){.weapon = player->held.weapon, .state = state, .length = length};
}

/* A missile is not drawn to furniture, where it might burst in the player's face. */
static bool draws_aim(const World *world, const Thing *thing, const Strike *strike)
{
    return thing &&
           (thing_is_live_monster(world, thing) ||
            (thing_is_fixed(world, thing) && world_kind(world, thing)->health > 0 && !strike->missile));
}

static float aimed_slope(const World *world, const Strike *strike, Vec3 eye, Vec2 ahead)
{
    Shot shot = {.origin = eye,
                 .direction = vec3_make(ahead, world->player.slope),
                 .length = AIM_RANGE,
                 .kind = RAY_BULLET,
                 .owner = world->player.thing_id};
    Impact impact = shot_trace(world, &shot);
    if (impact.thing && world_kind(world, impact.thing)->health > 0) {
        return world->player.slope;
    }
    shot.slack = AIM_SLACK;
    impact = shot_trace(world, &shot);
    if (!draws_aim(world, impact.thing, strike)) {
        return world->player.slope;
    }
    const float rise = thing_middle(world, impact.thing).z - impact.transform.shift.z - eye.z;
    return rise / (impact.t + thing_radius(world, impact.thing));
}

static void fire(World *world, const WeaponKind *weapon)
{
    Player *player = &world->player;
    Thing *thing = &world->things[player->thing_id];
    if (weapon->ammo != AMMO_NONE) {
        player->inventory.ammo[weapon->ammo] -= weapon->ammo_per_shot;
    }
    const Vec3 eye = world_player_eye(world);
    const StrikeAim aim = {.origin = eye,
                           .angle = thing->angle,
                           .slope = aimed_slope(world, &weapon->strike, eye, vec2_from_angle(thing->angle)),
                           .kick = weapon->kick,
                           .weapon_slot = weapon->slot};
    begin(world, WEAPON_FIRING, ticks_of(weapon->cycle));
    thing_set_pose(world, thing, POSE_ATTACK, SHOWN_ATTACK_TICKS);
    senses_hear(world, thing->position, floor_int(weapon->noise));
    strike_deliver(world, thing, &weapon->strike, &aim);
}

static void pull_trigger(World *world)
{
    const WeaponKind *weapon = weapon_kind(world, world->player.held.weapon);
    if (inventory_can_fire(&world->player.inventory, weapon)) {
        fire(world, weapon);
    } else {
        emit_player_cue(world, CUE_DRY_FIRE);
        player_choose_weapon(&world->player, player_best_slot(world));
    }
}

void player_weapon_tick(World *world, const Input *input)
{
    PlayerWeapon *held = &world->player.held;
    choose(world, input);
    if (held->state != WEAPON_READY && ++held->ticks < held->length) {
        return;
    }
    const bool dead = world_player_thing(world)->dead;
    const WeaponId wanted = dead ? 0 : world_weapon_in_slot(world, world->player.inventory.weapon_slot);
    if (held->state == WEAPON_LOWERING) {
        held->weapon = wanted;
        begin(world, WEAPON_RAISING, RAISE_TICKS);
        if (wanted) {
            emit_player_cue(world, CUE_WEAPON_RAISE);
        }
    } else if (wanted != held->weapon) {
        begin(world, WEAPON_LOWERING, LOWER_TICKS);
    } else {
        begin(world, WEAPON_READY, 0);
        if (input->fire && held->weapon) {
            pull_trigger(world);
        }
    }
}
