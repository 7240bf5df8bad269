/* How far the bot will go out of its way for a pickup, in cells. */
#include "internal.h"

#define WEAPON_WORTH 70.0F
#define KEY_WORTH 16.0F
#define POWER_WORTH 9.0F
#define TREASURE_WORTH 7.0F
#define DIRE_NEED_WORTH 70.0F /* of health at death's door, or of ammunition with none left */
#define PASSING_WORTH 3.0F
#define FULL_HELPING 25.0F    /* points of health or armour that are worth the whole of a walk */
#define LEAST_SHARE_USED 0.6F /* what would mostly be wasted is left for later */

static float refill_worth(int held, int limit, int gives, float helping)
{
    const int gain = min_int(gives, limit - held);
    if (gain <= 0 || (float)gain < LEAST_SHARE_USED * (float)min_int(gives, limit / 2)) {
        return 0;
    }
    const float need = 1 - (float)held / (float)limit;
    return PASSING_WORTH + DIRE_NEED_WORTH * need * need * min_float((float)gain / helping, 1);
}

static bool has_weapon_for(const World *world, Ammo ammo)
{
    ARRAY_EACH(const WeaponKind, weapon, &world->map->catalogue.weapons) {
        if (weapon->ammo == ammo && inventory_has_weapon(&world->player.inventory, weapon->slot)) {
            return true;
        }
    }
    return false;
}

float item_value(const World *world, const ThingKind *kind)
{
    const Inventory *held = &world->player.inventory;
    const ThingKind *self = world_kind(world, world_player_thing(world));
    const PickupParams *gives = &kind->gives;
    if (kind->role != ROLE_PICKUP || !world_wants_pickup(world, kind)) {
        return 0;
    }
    if (gives->weapon &&
        !inventory_has_weapon(held, world->map->catalogue.weapons.items[gives->weapon].slot)) {
        return WEAPON_WORTH;
    }
    const int stretch = gives->overfills ? 2 : 1;
    float worth = inventory_has_key(held, gives->key) ? 0 : KEY_WORTH;
    worth += gives->lantern && !held->lantern ? WEAPON_WORTH : 0;
    worth += gives->treasure > 0 ? TREASURE_WORTH : 0;
    for (Power power = 0; power < POWER_COUNT; power++) {
        worth += gives->power_time[power] > 0 && world->player.power_ticks[power] == 0 ? POWER_WORTH : 0;
    }
    /* Half health is already dire. */
    worth +=
        2 * refill_worth(held->health, self->health * stretch, gives->health, FULL_HELPING) / (float)stretch;
    worth += refill_worth(held->armour, self->rules.armour_limit * stretch, gives->armour, FULL_HELPING) / 2;
    for (Ammo ammo = AMMO_BULLETS; ammo < AMMO_COUNT; ammo++) {
        const int limit = self->rules.ammo_limit[ammo];
        const float helping = max_float((float)limit / 8, 1);
        worth += refill_worth(held->ammo[ammo], limit, gives->ammo[ammo], helping) /
                 (has_weapon_for(world, ammo) ? 2 : 5);
    }
    return worth;
}
