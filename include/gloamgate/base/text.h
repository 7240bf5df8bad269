/* Text. Everything inside the game is UTF-8 with "\n" line ends; text_decode is the one way in. */
#ifndef GLOAMGATE_BASE_TEXT_H
#define GLOAMGATE_BASE_TEXT_H

#include "gloamgate/base/diagnostics.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_REPLACEMENT = 0xFFFD, UTF8_BYTE_LIMIT = 4 };

/* Returns the character at the cursor and moves past it. At the end it returns 0 and stays. A byte that is
 * not UTF-8 gives UTF8_REPLACEMENT. */
uint32_t utf8_next(const char **cursor);

/* Writes no NUL. Returns how many bytes it wrote. */
int utf8_encode(uint32_t code, char bytes[UTF8_BYTE_LIMIT]);
int utf8_count(const char *text);

/* A growing string. Zero is empty; once anything was added, even "", `data` ends with a NUL. */
typedef struct Text {
    char *data;
    size_t size, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t size);
void text_add_code(Text *text, uint32_t code);
__attribute__((format(printf, 2, 3))) void text_format(Text *text, const char *format, ...);
__attribute__((format(printf, 2, 0))) void text_format_list(Text *text, const char *format, va_list values);

/* Adds text that is safe to print: whatever could command a terminal becomes a visible stand-in, one for
 * one. */
void text_add_safe(Text *text, const char *string);

/* Never NULL. */
const char *text_string(const Text *text);

/* Keeps the first `size` bytes, and the memory. */
void text_cut(Text *text, size_t size);
void text_free(Text *text);

/* Adds the contents of a file, which may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark and
 * with any kind of line end. A NUL becomes UTF8_REPLACEMENT. False if some bytes are none of these: they are
 * read as Windows-1252, which is a guess. */
bool text_decode(Text *text, const char *bytes, size_t size);

/* `size` bytes at `at` give way to `text`. */
typedef struct Splice {
    size_t at, size;
    Text text;
} Splice;

/* In order, and not overlapping. */
typedef ARRAY(Splice) Splices;

/* Turns splices of a JSON file's decoded text into splices of its bytes, in its own encoding and with its own
 * line ends. What Windows-1252 cannot say becomes a \u escape. */
void text_encode_splices(Splices *splices, const char *bytes, size_t size);

/* The line and column of a byte in the decoded text of a file. */
FileLocation text_place(const char *path, const char *text, size_t offset);

/* For a file of which text_decode was not certain: a warning at its first character that is a guess. */
void text_warn_of_encoding(const char *path, const char *bytes, size_t size, Diagnostics *diagnostics);

/* Copies as many whole characters as fit, and a NUL. */
void text_copy(char *buffer, size_t capacity, const char *string);

/* Lower case for the Latin, Greek and Cyrillic alphabets, in every locale. */
uint32_t text_lower(uint32_t code);

/* These ignore letter case. */
bool text_same(const char *a, const char *b);
bool text_is_among(const char *name, const char *const *names); /* the list ends with NULL */
bool text_ends_with(const char *string, const char *ending);

/* "Did you mean": start with {.word = ...} and offer each name. `best` stays NULL if none is close. */
typedef struct Suggestion {
    const char *word;
    const char *best;
    int distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);

#endif
