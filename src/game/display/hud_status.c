#include "hud_status.h"

static void add_weapons(HudStatus *status, const World *world)
{
    const Inventory *inventory = &world->player.inventory;
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponId id = inventory_has_weapon(inventory, slot) ? world_weapon_in_slot(world, slot) : 0;
        const WeaponKind *weapon = &world->map->catalogue.weapons.items[id];
        status->weapons |= (id != 0) << slot;
        status->loaded_weapons |= inventory_can_fire(inventory, weapon) << slot;
        if (id && slot == inventory->weapon_slot) {
            status->weapon_slot = slot;
            status->weapon = weapon->label;
            status->ammo_in_use = weapon->ammo;
        }
        status->ammo[weapon->ammo].listed |= id != 0;
    }
}

/* Each kind that the player has, or has a weapon for, is listed, unless the meter already says all. */
static void add_ammo(HudStatus *status, const World *world, bool list_all)
{
    bool others = false;
    for (int kind = AMMO_NONE + 1; kind < AMMO_COUNT; kind++) {
        HudAmmo *ammo = &status->ammo[kind];
        ammo->amount = world->player.inventory.ammo[kind];
        ammo->full = world_kind(world, world_player_thing(world))->rules.ammo_limit[kind];
        ammo->listed |= ammo->amount > 0;
        others |= ammo->listed && kind != (int)status->ammo_in_use;
    }
    for (int kind = AMMO_NONE; kind < AMMO_COUNT; kind++) {
        status->ammo[kind].listed &= list_all && others && kind != AMMO_NONE;
    }
}

/* A full gauge is the longest that any pickup gives. */
static void add_timers(HudStatus *status, const World *world)
{
    for (int power = 0; power < POWER_COUNT; power++) {
        HudTimer *timer = &status->timers[power];
        timer->seconds = timer->seconds_left = (float)world->player.power_ticks[power] * TICK_SECONDS;
        ARRAY_EACH(const ThingKind, kind, &world->map->catalogue.things) {
            timer->seconds = max_float(timer->seconds, kind->gives.power_time[power]);
        }
    }
}

static void add_hint(HudStatus *status, const World *world, const char *use_key)
{
    static const char *const verbs[] = {[USE_DOOR] = "Open",
                                        [USE_SWITCH] = "Throw the switch",
                                        [USE_LIFT] = "Work the lift",
                                        [USE_PUSH_WALL] = NULL,
                                        [USE_LAMP] = "Light the lamp"};
    const Use use = world_use(world);
    const bool opening = use.type == USE_DOOR && grid_cell(&world->grid, use.cell)->slide > 0;
    const bool burning = use.type == USE_LAMP && world->things[use.thing_id].lit;
    status->hint = (Prompt){use_key, opening ? NULL : burning ? "Put out the lamp" : verbs[use.type]};
    status->missing_key = use.type == USE_LOCKED ? use.key : KEY_NONE;
}

static void add_boss(HudStatus *status, const World *world, const Thing *boss)
{
    const ThingKind *kind = world_kind(world, boss);
    const float since_portal = (float)(world->tick - world->player.portal_tick) * TICK_SECONDS;
    status->boss = kind->label ? kind->label : kind->entry.name;
    status->boss_warded = boss->warded;
    const WardLamps lamps = world_ward_lamps(world, boss);
    status->boss_lamps_lit = lamps.lit;
    status->boss_lamps = lamps.all;
    status->boss_open_seconds = boss->dead ? 0 : max_float(kind->ai_params.ward_time - since_portal, 0);
}

HudStatus hud_status_from(const Level *level, const Settings *settings, const char *use_key)
{
    const World *world = &level->world;
    const ThingKind *player_kind = world_kind(world, world_player_thing(world));
    const bool aiming = world->outcome == OUTCOME_PLAYING;
    HudStatus status = {.health = world->player.inventory.health,
                        .full_health = player_kind->health,
                        .armour = world->player.inventory.armour,
                        .full_armour = player_kind->rules.armour_limit,
                        .keys = world->player.inventory.keys,
                        .crosshair = aiming && settings->crosshair,
                        .boss_health = level_boss_health(level),
                        .arena = map_has_waves(world->map),
                        .wave = world->waves.number,
                        .score = world->waves.score,
                        .practice = level->practice};
    add_weapons(&status, world);
    add_ammo(&status, world, settings->all_ammo);
    add_timers(&status, world);
    if (aiming && world_spark(world).takes) {
        status.spark = lantern_next_end(&world->player.lantern) == 0 ? END_SIGN_RING : END_SIGN_DIAMOND;
    }
    if (aiming && settings->hints) {
        add_hint(&status, world, use_key);
    }
    if (level->boss != NO_THING) {
        add_boss(&status, world, &world->things[level->boss]);
    }
    return status;
}

HudLook hud_look_from(const Settings *settings)
{
    static const Color colors[CROSSHAIR_COLOR_COUNT] = {COLOR_WHITE, 0xFFFFE830U, 0xFF48FF58U, 0xFF38F0FFU,
                                                        0xFFFF4438U};
    return (HudLook){per_cent_share(settings->hud_scale), per_cent_share(settings->text_scale),
                     per_cent_share(settings->crosshair_scale), colors[settings->crosshair_color]};
}
