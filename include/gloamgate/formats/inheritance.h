/* The catalogue entries that a level has from elsewhere: its campaign's, which come before its own, and the
 * weapons that the player brought, which come after. A save holds them beside the map's text. */
#ifndef GLOAMGATE_FORMATS_INHERITANCE_H
#define GLOAMGATE_FORMATS_INHERITANCE_H

#include "gloamgate/map/map.h"

/* Any of it may be NULL. The map owns the text. */
typedef struct Inheritance {
    const char *catalogue; /* the campaign's, as JSON */
    const char *folder;    /* where its paths start */
    const char *weapons;   /* a catalogue too, whose paths are ready to open */
} Inheritance;

/* Adds the "catalogue" of a campaign's file to a map that has no level in it yet. The file's path must last
 * as long as the map. */
void inheritance_read_catalogue(Inheritance *inherited, Map *map, const JsonFile *campaign,
                                const Files *files);

/* The arrays go by the slot that a weapon had in the level before. */
typedef struct CarriedWeapons {
    const Catalogue *catalogue;          /* of that level */
    WeaponId ids[WEAPON_SLOT_LIMIT + 1]; /* in it; 0 for none */
    int slots[WEAPON_SLOT_LIMIT + 1];    /* the result: the slots that they have now */
} CarriedWeapons;

/* Adds those that the map does not know by name, each with all that it needs. Once for each map. */
void inheritance_carry_weapons(Inheritance *inherited, Map *map, CarriedWeapons *carried,
                               Diagnostics *diagnostics);

/* As map_parse, for a level from a save. Its pictures and sounds are not looked for, so that it outlives
 * them. */
bool inheritance_parse_map(Map *map, const char *path, const char *text, size_t size,
                           const Catalogue *builtin, const Inheritance *inherited, Diagnostics *diagnostics);

/* With text that this map owns. */
Inheritance inheritance_copy(const Inheritance *inherited, Map *map);

#endif
