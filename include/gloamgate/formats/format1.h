/* The keys of format 1: the tables that drive its reader and its schema, for whoever shows or writes them. A
 * FIELD_JSON field says what it takes in its `schema`, whose "#/definitions/NAME" is NAME_table here, or a
 * section of the catalogue. */
#ifndef GLOAMGATE_FORMATS_FORMAT1_H
#define GLOAMGATE_FORMATS_FORMAT1_H

#include "gloamgate/base/fields.h"
#include "gloamgate/map/thing_kinds.h"

extern const FieldTable level_table, cell_table, faces_table, lift_table, ring_table, slope_table, arch_table,
    slab_table, thing_table, action_table, portal_table;

/* A rectangle, and then the keys of a cell. The table points into `fields`. */
FieldTable area_table(Field fields[FIELD_LIMIT]);

/* Whom the key is for, if not for a thing of this role; or NULL. */
const char *thing_key_misfit(const char *key, Role role);

/* Whether the reader takes the key in a cell that has these other keys: "lock" needs a door. */
bool cell_key_suits(const char *key, const Json *cell);

#endif
