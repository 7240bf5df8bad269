/* Which weapons, monsters and blasts a level may come to hold. */
#include "bound/internal.h"

typedef ARRAY(KindId) KindIds;

static const ThingKind *kind_of(const Map *map, KindId id)
{
    return &map->catalogue.things.items[id];
}

static void add_kind(KindIds *kinds, bool *listed, KindId id)
{
    if (id && !listed[id]) {
        listed[id] = true;
        ARRAY_PUSH(kinds, id);
    }
}

static void add_offspring(const Map *map, KindIds *kinds, bool *listed)
{
    for (int next = 0; next < kinds->count; next++) {
        const ThingKind *kind = kind_of(map, kinds->items[next]);
        add_kind(kinds, listed, kind->drops);
        add_kind(kinds, listed, kind->becomes);
        for (int i = 0; i < kind->ai_params.attack_count; i++) {
            add_kind(kinds, listed, kind->ai_params.attacks[i].strike.missile);
        }
    }
}

Unlocks threats_keys_of(Bound *bound, KindId kind)
{
    KindIds kinds = {0};
    bool *listed = memory_make((size_t)bound->map->catalogue.things.count, sizeof(bool));
    add_kind(&kinds, listed, kind);
    add_offspring(bound->map, &kinds, listed);
    Unlocks keys = 0;
    ARRAY_EACH(const KindId, id, &kinds) {
        keys |= (Unlocks)1 << kind_of(bound->map, *id)->gives.key;
    }
    bound->work += kinds.count;
    free(listed);
    ARRAY_FREE(&kinds);
    return keys & ~(Unlocks)UNLOCK_START;
}

bool kind_summons(const Map *map, const ThingKind *kind)
{
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        if (kind_of(map, kind->ai_params.attacks[i].strike.missile)->role == ROLE_MONSTER) {
            return true;
        }
    }
    return false;
}

float kind_highest_leap(const ThingKind *kind)
{
    float leap = 0;
    for (int i = 0; i < kind->ai_params.attack_count; i++) {
        leap = max_float(leap, kind->ai_params.attacks[i].leap);
    }
    return leap;
}

static void weigh_kind(const Map *map, Threats *threats, const ThingKind *kind)
{
    const bool drops_body = kind->drops && kind_of(map, kind->drops)->role != ROLE_PICKUP;
    const bool explodes = kind->burst.damage > 0;
    threats->throws_player |= explodes || kind->ai_params.attack_count > 0;
    threats->drops_lantern |= kind->drops && kind_of(map, kind->drops)->gives.lantern;
    threats->unforeseeable |= drops_body || kind_flanks_by(kind, FLANK_MIRROR);
    if (kind->role == ROLE_MONSTER) {
        threats->monster_kinds++;
        threats->monsters_attack |= explodes || kind->ai_params.attack_count > 0;
        threats->shortest_monster = min_float(threats->shortest_monster, kind->height);
        if (kind->ai_params.hover > 0 || kind->becomes || kind_summons(map, kind)) {
            threats->monster_stack = ENDLESS_HEIGHT;
        }
    } else if (explodes && kind->health > 0) {
        threats->prop_blast_radius = max_float(threats->prop_blast_radius, kind->burst.radius);
    }
}

static void find_weapons(Bound *bound, const KindIds *kinds, bool brings_weapons)
{
    const Map *map = bound->map;
    Threats *threats = &bound->threats;
    unsigned slots = (unsigned)map->start_kit.weapons;
    unsigned ammo = 1U << AMMO_NONE;
    for (Ammo type = AMMO_BULLETS; type < AMMO_COUNT; type++) {
        ammo |= map->start_kit.ammo[type] > 0 ? 1U << type : 0;
    }
    ARRAY_EACH(const KindId, id, kinds) {
        const PickupParams *gives = &kind_of(map, *id)->gives;
        slots |= gives->weapon ? 1U << map->catalogue.weapons.items[gives->weapon].slot : 0;
        for (Ammo type = AMMO_BULLETS; type < AMMO_COUNT; type++) {
            ammo |= gives->ammo[type] > 0 ? 1U << type : 0;
        }
    }
    for (int id = 1; id < map->catalogue.weapons.count; id++) {
        const WeaponKind *weapon = &map->catalogue.weapons.items[id];
        const bool loaded = (ammo >> weapon->ammo & 1) || weapon->ammo_per_shot == 0;
        if (brings_weapons || (loaded && (weapon->at_start || (slots >> weapon->slot & 1)))) {
            const ThingKind *missile = kind_of(map, weapon->strike.missile);
            ARRAY_PUSH(&threats->weapons, weapon->strike);
            threats->throws_player |= missile->burst.damage > 0 || missile->flight.bounces > 0;
            threats->unforeseeable |= missile->role == ROLE_MONSTER;
        }
    }
}

void threats_find(Bound *bound, bool brings_weapons)
{
    const Map *map = bound->map;
    Threats *threats = &bound->threats;
    /* Through a portal the player can shoot themself in the back. */
    *threats = (Threats){.shortest_monster = ENDLESS_HEIGHT, .throws_player = map->grid.link_count > 0};
    KindIds kinds = {0};
    bool *listed = memory_make((size_t)map->catalogue.things.count, sizeof(bool));
    add_kind(&kinds, listed, map->things.items[map->player].kind);
    ARRAY_EACH(const Placement, thing, &map->things) {
        if (placement_is_on(thing, bound->difficulty)) {
            const ThingKind *kind = placement_kind(map, thing);
            add_kind(&kinds, listed, thing->kind);
            threats->monster_stack += kind->role == ROLE_MONSTER
                                          ? kind->height + max_float(thing->z, 0) + kind_highest_leap(kind)
                                          : 0;
        }
    }
    add_offspring(map, &kinds, listed);
    ARRAY_EACH(const KindId, id, &kinds) {
        weigh_kind(map, threats, kind_of(map, *id));
    }
    find_weapons(bound, &kinds, brings_weapons);
    free(listed);
    ARRAY_FREE(&kinds);
}
