#include "weapon_export.h"

#include "catalogue/sections.h"

#include <string.h>

typedef struct Copy {
    Section section;
    int id;
} Copy;

typedef struct Export {
    const Catalogue *from, *to;
    const char *
        *names[SECTION_COUNT]; /* by id: what an entry is called in the target, once that is settled */
    ARRAY(Copy) copies;
    int last_number;
    Arena arena;
} Export;

typedef struct Naming {
    Export *job;
} Naming;

/* A level's catalogue starts as a copy of the game's, so an entry that neither level has touched was read
 * from the very same place. */
static bool is_shared(const Export *job, Section section, int id)
{
    const Entry *entry = catalogue_entry(job->from, section, id);
    const int there = catalogue_find(job->to, section, entry->name);
    return there != 0 && catalogue_entry(job->to, section, there)->place.file == entry->place.file;
}

/* A weapon is known by its name. All else that is copied gets a new one, so that it neither changes an entry
 * of the target nor is changed by one. */
static const char *name_in_target(Export *job, Section section, int id)
{
    const char *name = catalogue_name(job->from, section, id);
    const bool weapon = section == SECTION_WEAPONS;
    if (weapon ? catalogue_find(job->to, section, name) != 0 : is_shared(job, section, id)) {
        return name;
    }
    if (!job->names[section][id]) {
        char fresh[32];
        do {
            snprintf(fresh, sizeof fresh, "carried_%d", ++job->last_number);
        } while (catalogue_find(job->to, section, fresh));
        job->names[section][id] = weapon ? name : arena_text(&job->arena, fresh);
        ARRAY_PUSH(&job->copies, (Copy){section, id});
    }
    return job->names[section][id];
}

static const char *name_reference(const void *context, int section, int id)
{
    return name_in_target(((const Naming *)context)->job, (Section)section, id);
}

static bool slot_is_empty(const Catalogue *catalogue, int slot)
{
    bool empty = true;
    ARRAY_EACH(const WeaponKind, weapon, &catalogue->weapons) {
        empty &= weapon->slot != slot;
    }
    return empty;
}

static bool slot_holds_maps_own(const Map *map, int slot)
{
    bool own = false;
    ARRAY_EACH(const WeaponKind, weapon, &map->catalogue.weapons) {
        own |= weapon->slot == slot && strcmp(weapon->entry.place.file, map->path) == 0;
    }
    return own;
}

static bool slot_is_carried(const CarriedWeapons *carried, int slot)
{
    bool taken = false;
    for (int i = 1; i <= WEAPON_SLOT_LIMIT; i++) {
        taken |= carried->slots[i] == slot;
    }
    return taken;
}

/* 0 if there is none. */
static int spare_slot(const CarriedWeapons *carried, const Catalogue *target)
{
    int slot = WEAPON_SLOT_LIMIT;
    while (slot > 0 && (!slot_is_empty(target, slot) || slot_is_carried(carried, slot))) {
        slot--;
    }
    return slot;
}

/* A weapon that is brought in replaces the game's in its slot, as it did at home. It makes way for the
 * target's own, which the level may need, and with no slot to spare it is exchanged for that. */
static void choose_slots(Export *job, CarriedWeapons *carried, const Map *target)
{
    bool foreign[WEAPON_SLOT_LIMIT + 1] = {0};
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        const WeaponId id = carried->ids[slot];
        const WeaponId there =
            id ? catalogue_find(job->to, SECTION_WEAPONS, catalogue_name(job->from, SECTION_WEAPONS, id)) : 0;
        foreign[slot] = id && !there;
        carried->slots[slot] = there ? job->to->weapons.items[there].slot : id ? slot : 0;
    }
    for (int slot = 1; slot <= WEAPON_SLOT_LIMIT; slot++) {
        if (!foreign[slot]) {
            continue;
        }
        carried->slots[slot] = 0;
        const bool makes_way = slot_holds_maps_own(target, slot) || slot_is_carried(carried, slot);
        const int chosen = makes_way ? spare_slot(carried, job->to) : slot;
        carried->slots[slot] = chosen ? chosen : slot;
        if (chosen) {
            name_in_target(job, SECTION_WEAPONS, carried->ids[slot]);
        }
    }
}

static void write_copy(Export *job, Copy copy, const CarriedWeapons *carried, Json *sections)
{
    const KindFormat *kind = section_formats[copy.section].kind;
    const void *entry = catalogue_entry(job->from, copy.section, copy.id);
    WeaponKind weapon;
    if (copy.section == SECTION_WEAPONS) {
        weapon = job->from->weapons.items[copy.id];
        weapon.slot = carried->ids[weapon.slot] == copy.id ? carried->slots[weapon.slot] : weapon.slot;
        entry = &weapon;
    }
    const char *key = catalogue_section_name(copy.section);
    Json *entries = cJSON_GetObjectItemCaseSensitive(sections, key);
    fields_write(&(FieldWriter){&(Naming){job}, name_reference}, kind->table, entry, kind->defaults,
                 json_add_object(entries ? entries : json_add_object(sections, key),
                                 job->names[copy.section][copy.id]));
}

Json *weapon_export(CarriedWeapons *carried, const Map *target)
{
    Export job = {.from = carried->catalogue, .to = &target->catalogue};
    for (Section section = 0; section < SECTION_COUNT; section++) {
        job.names[section] = (const char **)arena_make(&job.arena, (size_t)catalogue_count(job.from, section),
                                                       sizeof(const char *));
    }
    choose_slots(&job, carried, target);
    Json *sections = json_add_object(NULL, NULL);
    /* Writing an entry adds those that it names to the list. */
    for (int i = 0; i < job.copies.count; i++) {
        write_copy(&job, job.copies.items[i], carried, sections);
    }
    ARRAY_FREE(&job.copies);
    arena_free(&job.arena);
    return sections;
}
