/* The level's "start_with". */
#include "reader.h"

enum { MOST_CARRIED = 999 };

static bool lasts_between_levels(const ThingKind *kind)
{
    const PickupParams *gives = &kind->gives;
    bool lasts = kind->role == ROLE_PICKUP && gives->health == 0 && !gives->key && !gives->treasure;
    for (Power power = 0; power < POWER_COUNT; power++) {
        lasts = lasts && gives->power_time[power] == 0;
    }
    return lasts;
}

static bool add_to_kit(const FieldReader *fields, const Field *field, const Json *name, StartKit *kit)
{
    const Catalogue *catalogue = &reader_of(fields)->map->catalogue;
    KindId id = 0;
    if (!read_as(fields, field,
                 (Field){.type = FIELD_REFERENCE, .size = sizeof id, .section = SECTION_THINGS}, name, &id)) {
        return false;
    }
    const ThingKind *kind = &catalogue->things.items[id];
    if (!lasts_between_levels(kind)) {
        json_error(fields->file, name,
                   "\"%s\" takes only weapons, ammunition, armour and the lantern; place anything else in "
                   "the player's cell",
                   field->key);
        return false;
    }
    kit->armour = min_int(kit->armour + kind->gives.armour, MOST_CARRIED);
    for (Ammo ammo = 0; ammo < AMMO_COUNT; ammo++) {
        kit->ammo[ammo] = min_int(kit->ammo[ammo] + kind->gives.ammo[ammo], MOST_CARRIED);
    }
    kit->weapons |= kind->gives.weapon ? 1 << catalogue->weapons.items[kind->gives.weapon].slot : 0;
    kit->lantern |= kind->gives.lantern;
    return true;
}

bool read_start_kit(const FieldReader *fields, const Field *field, const Json *value, void *member)
{
    if (!cJSON_IsArray(value)) {
        return add_to_kit(fields, field, value, member);
    }
    bool read = true;
    JSON_EACH(name, value) {
        read &= add_to_kit(fields, field, name, member);
    }
    return read;
}
