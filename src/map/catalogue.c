#include "gloamgate/map/catalogue.h"

#include <string.h>

static const struct {
    const char *name;
    size_t entry_size;
} sections[SECTION_COUNT] = {
    [SECTION_TEXTURES] = {"textures", sizeof(TextureKind)},
    [SECTION_SPRITES] = {"sprites", sizeof(SpriteKind)},
    [SECTION_SOUNDS] = {"sounds", sizeof(SoundKind)},
    [SECTION_MUSIC] = {"music", sizeof(MusicKind)},
    [SECTION_THINGS] = {"things", sizeof(ThingKind)},
    [SECTION_WEAPONS] = {"weapons", sizeof(WeaponKind)},
};

/* Evaluates `action` on the section's array. */
#define WITH_ARRAY(catalogue, section, action)                       \
    ((section) == SECTION_TEXTURES  ? action(&(catalogue)->textures) \
     : (section) == SECTION_SPRITES ? action(&(catalogue)->sprites)  \
     : (section) == SECTION_SOUNDS  ? action(&(catalogue)->sounds)   \
     : (section) == SECTION_MUSIC   ? action(&(catalogue)->music)    \
     : (section) == SECTION_THINGS  ? action(&(catalogue)->things)   \
                                    : action(&(catalogue)->weapons))
#define ITEMS(array) ((char *)(array)->items)
#define COUNT(array) ((array)->count)
#define LENGTHEN(array) (ARRAY_RESERVE(array, (array)->count + 1), (array)->count++)

static Entry *entry_at(const Catalogue *catalogue, Section section, int id)
{
    return (Entry *)(WITH_ARRAY(catalogue, section, ITEMS) + (size_t)id * sections[section].entry_size);
}

int catalogue_count(const Catalogue *catalogue, Section section)
{
    return WITH_ARRAY(catalogue, section, COUNT);
}

const Entry *catalogue_entry(const Catalogue *catalogue, Section section, int id)
{
    return entry_at(catalogue, section, id);
}

Entry *catalogue_edit(Catalogue *catalogue, Section section, int id)
{
    return entry_at(catalogue, section, id);
}

const char *catalogue_name(const Catalogue *catalogue, Section section, int id)
{
    return entry_at(catalogue, section, id)->name;
}

const char *catalogue_section_name(Section section)
{
    return sections[section].name;
}

bool catalogue_is_for_maps(const Catalogue *catalogue, Section section, int id)
{
    return section != SECTION_TEXTURES || strncmp(catalogue_name(catalogue, section, id), "ui_", 3) != 0;
}

int catalogue_find(const Catalogue *catalogue, Section section, const char *name)
{
    return name_index_find(&catalogue->names[section], name);
}

size_t catalogue_entry_size(Section section)
{
    return sections[section].entry_size;
}

int catalogue_add(Catalogue *catalogue, Section section, const char *name, const void *defaults)
{
    const size_t size = catalogue_entry_size(section);
    const int id = WITH_ARRAY(catalogue, section, LENGTHEN);
    Entry *entry = entry_at(catalogue, section, id);
    if (defaults) {
        memcpy(entry, defaults, size);
    } else {
        memset(entry, 0, size);
    }
    entry->name = name;
    entry->about = entry->about ? entry->about : "";
    name_index_set(&catalogue->names[section], name, id);
    return id;
}

void catalogue_begin(Catalogue *catalogue)
{
    *catalogue = (Catalogue){0};
    for (Section section = 0; section < SECTION_COUNT; section++) {
        catalogue_add(catalogue, section, "", NULL);
    }
}

void catalogue_copy(Catalogue *copy, const Catalogue *original)
{
    *copy = (Catalogue){0};
    for (Section section = 0; section < SECTION_COUNT; section++) {
        for (int id = 0; id < catalogue_count(original, section); id++) {
            const Entry *entry = entry_at(original, section, id);
            catalogue_add(copy, section, entry->name, entry);
        }
    }
}

void catalogue_free(Catalogue *catalogue)
{
    for (Section section = 0; section < SECTION_COUNT; section++) {
        free(WITH_ARRAY(catalogue, section, ITEMS));
        name_index_free(&catalogue->names[section]);
    }
    arena_free(&catalogue->arena);
    *catalogue = (Catalogue){0};
}
