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

/* What a cell is before the level's defaults, in JSON. */
extern const char cell_usual_keys[];

/* Whom the key is for, if not for a thing of this role; or NULL. */
const char *thing_key_misfit(const char *key, Role role);

/* Whether the reader takes the key in a cell that has these other keys: "lock" needs a door. */
bool cell_key_suits(const char *key, const Json *cell);

/* Where a key belongs, for when it does not suit. */
const char *cell_key_advice(const char *key);

/* Whether the name of a texture, a sprite, a sound or music is a file's path. */
bool texture_name_is_path(const char *name);

#define USUAL_HEIGHT_STEP 0.125F

/* A symbol is a character, or in a grid of numbers SYMBOL_NUMBERS plus a number above 9. */
enum { SYMBOL_NUMBERS = 0x110000, SYMBOL_NUMBER_LIMIT = 99999, SYMBOL_NAME_SIZE = 12 };

/* From a legend's key, and from an item of a row that is a list; 0 if it is not one symbol. */
uint32_t symbol_named(const char *name);
uint32_t symbol_of_item(const Json *item);
void symbol_name(uint32_t symbol, char name[SYMBOL_NAME_SIZE]);

/* In rows of heights; -1 if the symbol is no height. */
int symbol_height_steps(uint32_t symbol);

#endif
