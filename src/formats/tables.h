/* The field tables of every kind of file, from which the schema is made. */
#ifndef GLOAMGATE_FORMATS_TABLES_H
#define GLOAMGATE_FORMATS_TABLES_H

#include "catalogue/resolver.h"

#include "gloamgate/formats/format1.h"

/* Pieces of JSON Schema, for the fields that read themselves. */
#define SCHEMA_REF(name) "{\"$ref\": \"#/definitions/" name "\"}"
#define SCHEMA_TYPE(name) "{\"type\": \"" name "\"}"
#define SCHEMA_LIST(item) "{\"type\": \"array\", \"items\": " item "}"
#define SCHEMA_ANY(...) "{\"anyOf\": [" __VA_ARGS__ "]}"
#define SCHEMA_ONE_OR_LIST(item) SCHEMA_ANY(item ", " SCHEMA_LIST(item))
#define SCHEMA_BOOL_OR(other) SCHEMA_ANY(SCHEMA_TYPE("boolean") ", " other)

extern const FieldTable sections_table, campaign_table, campaign_level_table;

/* A section's own fields, after those that every entry has. The table points into `fields`. */
FieldTable entry_table(Section section, Field fields[FIELD_LIMIT]);

#endif
