/* JSON as people save it, held in a cJSON tree that knows where each value stood. Comments, trailing commas
 * and any encoding are accepted. Other syntax errors are reported and repaired, so that a reader can go on
 * and find the file's remaining mistakes in the same pass.
 *
 * Look at a value with cJSON_Is...(), `valuestring`, `valuedouble` and `string` (its key). `valueint` is
 * taken: it holds the value's place. */
#ifndef GLOAMGATE_BASE_JSON_H
#define GLOAMGATE_BASE_JSON_H

#include "gloamgate/base/files.h"
#include "gloamgate/base/text.h"

#include <cJSON.h>

enum { JSON_SIZE_LIMIT = 16 * 1024 * 1024, JSON_VALUE_LIMIT = 4000000, JSON_DEPTH_LIMIT = 64 };

typedef cJSON Json;

/* Over the items of a list or the members of an object. `parent` may be NULL. */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): a declared name cannot be put in parentheses. */
#define JSON_EACH(item, parent) for (const Json *item = json_first(parent); item; item = item->next)

/* Lines and columns count from 1. */
typedef struct TextPosition {
    int line, column;
} TextPosition;

typedef struct JsonMark {
    TextPosition value, key;
    int offset, end; /* of the value in the source */
    int key_offset;  /* the same as `offset` if it has no key */
} JsonMark;

typedef struct JsonComment {
    int mark;      /* of the value that it is about */
    bool trailing; /* it follows the value, rather than standing above it */
    int offset, size;
} JsonComment;

/* It owns its tree and its text, but not `path` or `diagnostics`, which must outlive it. */
typedef struct JsonFile {
    const char *path;
    Json *root;  /* NULL if nothing could be made of the file */
    Text source; /* decoded */
    bool tmx;    /* the source is Tiled's XML, left for the level reader; `root` is an empty object */
    Diagnostics *diagnostics;
    ARRAY(JsonMark) marks;
    ARRAY(JsonComment) comments; /* in the order of their marks */
} JsonFile;

/* False if there were errors, though `root` may still be there. Limits are checked before the tree is built.
 * The caller ends with json_close, whatever the result. */
bool json_parse(JsonFile *file, const char *path, const char *bytes, size_t size, Diagnostics *diagnostics);
bool json_open(JsonFile *file, const char *path, const Files *files, Diagnostics *diagnostics);

/* As json_parse, for files that hold a whole level and more: `scale` multiplies the limits on size and on
 * values. */
bool json_parse_large(JsonFile *file, const char *path, const char *bytes, size_t size, int scale,
                      Diagnostics *diagnostics);

/* Also gives the messages about this file their source lines. */
void json_close(JsonFile *file);

/* NULL gives the whole file. */
FileLocation json_place(const JsonFile *file, const Json *value);
FileLocation json_key_place(const JsonFile *file, const Json *member);

/* How many bytes at a backslash in a string stand for one character. One that starts no escape stands for
 * itself. */
int json_escape_size(const char *text);

/* Where each of a string's first `count` characters was written. */
void json_text_positions(const JsonFile *file, const Json *string, TextPosition *spots, int count);

__attribute__((format(printf, 3, 4))) void json_error(const JsonFile *file, const Json *value,
                                                      const char *format, ...);
__attribute__((format(printf, 3, 4))) void json_warning(const JsonFile *file, const Json *value,
                                                        const char *format, ...);

static inline const Json *json_first(const Json *parent)
{
    return parent ? parent->child : NULL;
}

/* The member with this key in any letter case. NULL if there is none, or `object` is not one. */
const Json *json_get(const Json *object, const char *key);

/* These take NULL too. A number or a truth value may be in quotes. */
int json_count(const Json *parent);
const char *json_text(const Json *value); /* NULL unless it is a string */
bool json_number(const Json *value, double *number);
bool json_bool(const Json *value, bool *truth);

/* "a list", "a number" and so on, for messages. */
const char *json_kind_name(const Json *value);

/* Building. Each adds a value to `parent` and returns it; `key` is ignored in a list. With no parent the
 * caller owns the value and ends it with json_free. Keys and text are copied. */
Json *json_add_object(Json *parent, const char *key);
Json *json_add_list(Json *parent, const char *key);
Json *json_add_text(Json *parent, const char *key, const char *text);
Json *json_add_bool(Json *parent, const char *key, bool truth);
Json *json_add_number(Json *parent, const char *key, double number);
Json *json_add_float(Json *parent, const char *key, float number); /* the fewest digits that read back */
Json *json_add_copy(Json *parent, const char *key, const Json *value);
Json *json_add_literal(Json *parent, const char *key, const char *json); /* strict JSON from our own source */
void json_free(Json *value);

/* Makes messages about a built value, and whatever in it has no place yet, point at `origin`. */
Json *json_stamp(Json *value, const Json *origin);

/* Indented, with short lists and objects on one line, and a final line end. If the tree came from `file`,
 * which may be NULL, its comments are kept. */
void json_print(Text *text, const Json *value, const JsonFile *file);

/* On one line, with a space after each comma and colon. */
void json_print_line(Text *text, const Json *value);

/* With no spaces or line ends. */
void json_print_compact(Text *text, const Json *value);

#endif
