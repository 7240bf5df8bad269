/* How each kind of catalogue entry looks in JSON. The tables have no fields for the Entry: the catalogue's
 * reader deals with the name, "about" and "like". In a FIELD_REFERENCE, `section` is a Section. */
#ifndef GLOAMGATE_FORMATS_CATALOGUE_KIND_FIELDS_H
#define GLOAMGATE_FORMATS_CATALOGUE_KIND_FIELDS_H

#include "gloamgate/base/fields.h"
#include "gloamgate/map/catalogue.h"

typedef struct KindFormat {
    const FieldTable *table;
    const void *defaults; /* a whole entry, which a new one starts as */
    /* Optional: runs on each entry that a file gave, once all are read, and reports to entry->place what no
     * single field can tell. */
    void (*finish)(const Catalogue *catalogue, Entry *entry, Diagnostics *diagnostics);
} KindFormat;

/* In art_fields.c. */
extern const KindFormat texture_format, sprite_format, sound_format, music_format;
extern const char *const blend_names[];

/* In thing_fields.c. */
extern const KindFormat thing_format, weapon_format;
extern const char *const role_names[];

/* As a sprite's "clips" has it. */
const char *pose_key(Pose pose);

#endif
