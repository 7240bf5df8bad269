/* One table for each struct says how it looks in JSON, and drives reading, writing and the schema:
 *
 *     static const Field door_fields[] = {
 *         FIELD(Door, openness, FIELD_FLOAT, .low = 0, .high = 1, .help = "0 is shut."),
 *         FIELD(Door, state, FIELD_NAME, .names = door_state_names, .required = true),
 *         FIELD_AS("x", Door, cell.x, FIELD_INT, .high = 1023),
 *         FIELD_LIST("stops", Door, stops, stop_count, FIELD_FLOAT, .high = 9),
 *     };
 *     const FieldTable door_table = FIELD_TABLE(door_fields);
 */
#ifndef GLOAMGATE_BASE_FIELDS_H
#define GLOAMGATE_BASE_FIELDS_H

#include "gloamgate/base/image.h"
#include "gloamgate/base/json.h"

enum { FIELD_LIMIT = 128 }; /* in one table */

enum { FIELD_UNSET = -1 };

typedef struct FieldReader FieldReader;

typedef enum FieldType {
    FIELD_BOOL,      /* a bool; or an int, which can start as FIELD_UNSET */
    FIELD_INT,       /* an integer or enum of 1, 2 or 4 bytes, signed if `low` is negative; in low..high */
    FIELD_FLOAT,     /* in low..high */
    FIELD_VEC2,      /* [x, y], each in low..high */
    FIELD_VEC3,      /* [x, y, z] */
    FIELD_HEX,       /* a uint64_t as 16 hex digits in quotes */
    FIELD_COLOR,     /* "#rrggbb" or "#rrggbbaa" */
    FIELD_TEXT,      /* const char *, kept in the reader's arena; NULL is not written */
    FIELD_CHARS,     /* char[N]; longer text is an error */
    FIELD_PATH,      /* const char *, made ready to open by the reader's `locate` */
    FIELD_NAME,      /* an integer or enum: the index of one of `names` */
    FIELD_FLAGS,     /* an integer with bit 1 << index for each of `names`; one name or a list */
    FIELD_REFERENCE, /* an int: the id of a name in `section`; null is 0 */
    FIELD_STRUCT,    /* an object that `table` describes */
    FIELD_JSON       /* const Json *, for the caller to read while the file is open; never written */
} FieldType;

typedef struct FieldTable {
    const struct Field *fields;
    int count;
} FieldTable;

typedef struct Field {
    const char *key;
    size_t offset, size; /* in a list, the size of one item */
    FieldType type;
    int section;              /* passed to `find`, `name` and `locate` */
    double low, high;         /* every number needs a range */
    const char *const *names; /* ends with NULL; "" holds the place of a value that cannot be named */
    const FieldTable *table;
    /* FIELD_JSON, optional: reads the value into a member of any type, and reports its mistakes. */
    bool (*read)(const FieldReader *reader, const struct Field *field, const Json *value, void *member);
    const char *schema; /* FIELD_JSON: what it may hold, as JSON Schema */
    const char *help;   /* a sentence for level makers */
    int capacity;       /* of a list; 0 for a single value */
    bool required;
    bool counted; /* the list's length is in an int at `count_offset`; otherwise it is always full */
    size_t count_offset;
} Field;

/* NOLINTBEGIN(bugprone-macro-parentheses,bugprone-sizeof-expression): these take types and members. */
#define FIELD_AS(name, Type, member, ...)                                                   \
    {                                                                                       \
        .key = name, .offset = offsetof(Type, member), .size = sizeof(((Type *)0)->member), \
        .type = __VA_ARGS__                                                                 \
    }
#define FIELD(Type, member, ...) FIELD_AS(#member, Type, member, __VA_ARGS__)

/* A C array, all of whose items are there. */
#define FIELD_ARRAY(name, Type, member, ...) \
    FIELD_AS(name, Type, member[0], __VA_ARGS__, .capacity = COUNT_OF(((Type *)0)->member))

/* A C array and the int that counts its items. One item needs no brackets. */
#define FIELD_LIST(name, Type, member, count, ...) \
    FIELD_ARRAY(name, Type, member, __VA_ARGS__, .counted = true, .count_offset = offsetof(Type, count))

#define FIELD_TABLE(array)     \
    {                          \
        array, COUNT_OF(array) \
    }
/* NOLINTEND(bugprone-macro-parentheses,bugprone-sizeof-expression) */

/* Only `file` is always needed; the rest serve the field types that name them. */
struct FieldReader {
    const JsonFile *file; /* mistakes go to its diagnostics */
    Arena *arena;
    bool lenient; /* passes over keys that the table lacks */
    void *context;
    /* These two take a string. If it will not do, they add an error and return 0 or NULL. */
    int (*find)(const FieldReader *reader, int section, const Json *name);
    const char *(*locate)(const FieldReader *reader, int section, const Json *path);
    /* Optional: told of each value that is read, and the field it is read as. */
    void (*observe)(const FieldReader *reader, const Field *field, const Json *value);
};

/* Reads an object's members into `target`. What is absent or wrong keeps the value it had, so fill in the
 * defaults first. Keys and names may be in any letter case. Reports every unknown, repeated or missing key,
 * wrong type and number out of range, and returns false if there was one. */
bool fields_read(const FieldReader *reader, const FieldTable *table, const Json *object, void *target);

/* Reads one value. `target` is the struct that the field's offset counts from. */
bool field_read(const FieldReader *reader, const Field *field, const Json *value, void *target);

/* Whether a key is a note for people: "comment", "$comment", or any that starts with "_" or "//". */
bool fields_is_note(const char *key);

/* The field with this key in any letter case, or NULL. */
const Field *fields_find(const FieldTable *table, const char *key);

typedef struct FieldWriter {
    const void *context;
    const char *(*name)(const void *context, int section, int id); /* for FIELD_REFERENCE; id is not 0 */
} FieldWriter;

/* Adds the struct's members to `object`, and returns that. Reading them back gives the same bits. Members
 * that equal those of `defaults` are left out. `writer` and `defaults` may be NULL. */
Json *fields_write(const FieldWriter *writer, const FieldTable *table, const void *source,
                   const void *defaults, Json *object);

/* "#rrggbb" or "#rrggbbaa". */
bool color_parse(const char *text, Color *color);

#endif
