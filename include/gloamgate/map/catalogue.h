/* Everything that a map can name: textures, sprites, sounds, music, things and weapons. The game's own
 * entries are read from assets/catalogue/; each map holds a copy, to which it adds its own. */
#ifndef GLOAMGATE_MAP_CATALOGUE_H
#define GLOAMGATE_MAP_CATALOGUE_H

#include "gloamgate/base/name_index.h"
#include "gloamgate/map/art_kinds.h"
#include "gloamgate/map/ids.h"
#include "gloamgate/map/thing_kinds.h"

typedef enum Section {
    SECTION_TEXTURES,
    SECTION_SPRITES,
    SECTION_SOUNDS,
    SECTION_MUSIC,
    SECTION_THINGS,
    SECTION_WEAPONS,
    SECTION_COUNT
} Section;

/* Item 0 of each array is blank, so that an id of 0 means none. */
typedef struct Catalogue {
    ARRAY(TextureKind) textures;
    ARRAY(SpriteKind) sprites;
    ARRAY(SoundKind) sounds;
    ARRAY(MusicKind) music;
    ARRAY(ThingKind) things;
    ARRAY(WeaponKind) weapons;
    NameIndex names[SECTION_COUNT];
    Arena arena;
} Catalogue;

/* With only the blank entries. Free it with catalogue_free. */
void catalogue_begin(Catalogue *catalogue);
/* The copy's entries point at the original's text. */
void catalogue_copy(Catalogue *copy, const Catalogue *original);
void catalogue_free(Catalogue *catalogue);

/* Adds a copy of a whole entry of the section's type, or a zeroed one for NULL, and returns its id. It keeps
 * the pointer to the name. */
int catalogue_add(Catalogue *catalogue, Section section, const char *name, const void *defaults);
Entry *catalogue_edit(Catalogue *catalogue, Section section, int id);
size_t catalogue_entry_size(Section section);

/* The id for a name in any letter case, or 0. */
int catalogue_find(const Catalogue *catalogue, Section section, const char *name);

/* Ids run from 1 to below this count. */
int catalogue_count(const Catalogue *catalogue, Section section);
const Entry *catalogue_entry(const Catalogue *catalogue, Section section, int id);

/* "" for id 0. */
const char *catalogue_name(const Catalogue *catalogue, Section section, int id);

/* False for the interface's own pictures, which a level has no use for. */
bool catalogue_is_for_maps(const Catalogue *catalogue, Section section, int id);

/* Its key in a catalogue file, such as "textures". */
const char *catalogue_section_name(Section section);

#endif
