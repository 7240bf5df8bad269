#include "hud_events.h"

#define DAMAGE_COLOR 0xFFC81408U
#define DAMAGE_FLASH 0.1F
#define DAMAGE_FLASH_PER_POINT 0.008F
#define PICKUP_FLASH 0.1F

static void show_pickup(Hud *hud, const ThingKind *kind)
{
    const PickupParams *gives = &kind->gives;
    const Color color = gives->key                         ? theme_key_color(gives->key)
                        : gives->weapon || gives->treasure ? INK_GOLD
                                                           : INK_PARCHMENT;
    hud_note(hud, color, kind->label ? kind->label : kind->entry.name);
    hud_flash(hud, gives->health > 0 || gives->armour > 0 ? INK_VERDIGRIS : INK_GOLD, PICKUP_FLASH);
}

static void show_event(Hud *hud, const World *world, const Event *event, const Settings *settings,
                       bool on_pad)
{
    char text[sizeof hud->message];
    switch (event->type) {
    case EVENT_HURT:
        hud_flash(hud, DAMAGE_COLOR, DAMAGE_FLASH + DAMAGE_FLASH_PER_POINT * event->amount);
        if (event->direction.x != 0 || event->direction.y != 0) {
            hud_damage(
                hud, angle_between(world_player_thing(world)->angle, vec2_angle(vec3_xy(event->direction))));
        }
        break;
    case EVENT_HIT:
        hud_hit(hud);
        break;
    case EVENT_PICKUP:
        show_pickup(hud, &world->map->catalogue.things.items[event->kind]);
        break;
    case EVENT_MESSAGE:
        bindings_fill_in(&settings->bindings, on_pad, event->text, text, sizeof text);
        hud_message(hud, text);
        break;
    case EVENT_LOCKED:
        if (!settings->hints || world_use(world).type != USE_LOCKED) {
            snprintf(text, sizeof text, "Needs the %s key", key_name(event->key));
            hud_note(hud, theme_key_color(event->key), text);
        }
        break;
    case EVENT_SECRET:
        hud_note(hud, INK_VERDIGRIS, "You found a secret");
        break;
    default:
        break;
    }
}

static float boss_health(const Level *level)
{
    if (level->boss == NO_THING) {
        return 0;
    }
    const Thing *boss = &level->world.things[level->boss];
    return (float)max_int(boss->health, 0) / (float)max_int(world_kind(&level->world, boss)->health, 1);
}

void hud_events_tick(Hud *hud, const Level *level, const Events *events, float turn, const Settings *settings,
                     const Controls *controls)
{
    hud_advance(hud, boss_health(level), TICK_SECONDS, turn);
    for (int i = 0; i < events->count; i++) {
        show_event(hud, &level->world, &events->items[i], settings, controls->on_pad);
    }
}

static void add_weapons(HudStatus *status, const World *world)
{
    static const Art ammo_arts[AMMO_COUNT] = {ART_NONE, ART_BULLETS, ART_SHELLS, ART_OIL};
    const Inventory *inventory = &world->player.inventory;
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponId id = inventory_has_weapon(inventory, slot) ? world_weapon_in_slot(world, slot) : 0;
        const WeaponKind *weapon = &world->map->catalogue.weapons.items[id];
        status->weapons |= (id != 0) << slot;
        status->loaded_weapons |= inventory_can_fire(inventory, weapon) << slot;
        if (id && slot == inventory->weapon_slot) {
            status->weapon_slot = slot;
            status->weapon = weapon->label;
            status->ammo_art = ammo_arts[weapon->ammo];
            status->ammo = inventory->ammo[weapon->ammo];
            status->full_ammo = world_kind(world, world_player_thing(world))->rules.ammo_limit[weapon->ammo];
        }
    }
}

static void add_hint(HudStatus *status, const World *world, const char *use_key)
{
    static const char *const verbs[] = {[USE_DOOR] = "Open",
                                        [USE_SWITCH] = "Throw the switch",
                                        [USE_LIFT] = "Work the lift",
                                        [USE_PUSH_WALL] = NULL};
    const Use use = world_use(world);
    const bool opening = use.type == USE_DOOR && grid_cell(&world->grid, use.cell)->slide > 0;
    status->hint = (Prompt){use_key, opening ? NULL : verbs[use.type]};
    status->missing_key = use.type == USE_LOCKED ? use.key : KEY_NONE;
}

HudStatus hud_events_status(const Level *level, const Settings *settings, const char *use_key, bool automap)
{
    const World *world = &level->world;
    const ThingKind *player_kind = world_kind(world, world_player_thing(world));
    const bool aiming = world->outcome == OUTCOME_PLAYING && !automap;
    HudStatus status = {.health = world->player.inventory.health,
                        .full_health = player_kind->health,
                        .armour = world->player.inventory.armour,
                        .full_armour = player_kind->rules.armour_limit,
                        .keys = world->player.inventory.keys,
                        .crosshair = aiming && settings->crosshair,
                        .boss_health = boss_health(level)};
    add_weapons(&status, world);
    if (aiming && settings->hints) {
        add_hint(&status, world, use_key);
    }
    if (level->boss != NO_THING && !automap) {
        const ThingKind *kind = world_kind(world, &world->things[level->boss]);
        status.boss = kind->label ? kind->label : kind->entry.name;
    }
    return status;
}
