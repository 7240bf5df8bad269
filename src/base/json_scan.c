#include "json_scan.h"

#include <string.h>

enum { MISTAKE_LIMIT = 50, NUMBER_LENGTH_LIMIT = 60, NO_BREAK_SPACE = 0xA0 };

/* Lists of a level that could hold a million objects, whose tree would take over a second to build. */
typedef struct ListLimit {
    const char *key; /* as it is written strictly */
    int objects;
} ListLimit;

static const ListLimit list_limits[] = {{"\"things\"", 20000}, {"\"objects\"", 40000}};

typedef struct Scanner {
    JsonFile *file;
    Text *strict;
    const char *at;
    TextPosition spot;
    int value_limit;
    char closers[JSON_DEPTH_LIMIT + 1]; /* of the containers that are open, from 1 */
    int depth;
    int ended_mark;     /* the value that has just ended, or 0 */
    TextPosition ended; /* just after it */
    bool comma;         /* one has been passed since then */
    int mistakes;
    bool unbalanced; /* a missing bracket was reported, so those that follow from it are not */
    bool stopped;
} Scanner;

__attribute__((format(printf, 3, 4))) static void complain(Scanner *scanner, TextPosition spot,
                                                           const char *format, ...)
{
    if (scanner->stopped) {
        return;
    }
    va_list values;
    va_start(values, format);
    const FileLocation place = {scanner->file->path, spot.line, spot.column};
    diagnostics_add(scanner->file->diagnostics, SEVERITY_ERROR, place, format, values);
    va_end(values);
    scanner->stopped = ++scanner->mistakes >= MISTAKE_LIMIT;
}

static uint32_t peek(const Scanner *scanner)
{
    const char *at = scanner->at;
    return (unsigned char)*at < 0x80 ? (unsigned char)*at : utf8_next(&at);
}

static void advance_to(Scanner *scanner, const char *end)
{
    for (; scanner->at < end; scanner->at++) {
        if (*scanner->at == '\n') {
            scanner->spot = (TextPosition){scanner->spot.line + 1, 1};
        } else {
            scanner->spot.column += (*scanner->at & 0xC0) != 0x80;
        }
    }
}

static void advance(Scanner *scanner)
{
    const char *end = scanner->at;
    utf8_next(&end);
    advance_to(scanner, end);
}

static void scan_comment(Scanner *scanner)
{
    const char *start = scanner->at;
    const char *end = start[1] == '/' ? start + strcspn(start, "\n") : start + 2;
    if (start[1] == '*') {
        while (*end && !(end[0] == '*' && end[1] == '/')) {
            end++;
        }
        if (*end) {
            end += 2;
        } else {
            complain(scanner, scanner->spot, "this comment never ends; close it with */");
            scanner->unbalanced = true;
        }
    }
    JsonFile *file = scanner->file;
    const bool trailing = scanner->ended_mark && scanner->ended.line == scanner->spot.line;
    ARRAY_PUSH(&file->comments, (JsonComment){trailing ? scanner->ended_mark : file->marks.count, trailing,
                                              (int)(start - file->source.data), (int)(end - start)});
    advance_to(scanner, end);
}

/* Returns the character that it stops at. */
static uint32_t skip_space(Scanner *scanner)
{
    for (;;) {
        const uint32_t code = peek(scanner);
        if (code == ' ' || code == '\n' || code == '\t' || code == NO_BREAK_SPACE) {
            advance(scanner);
        } else if (code == '/' && (scanner->at[1] == '/' || scanner->at[1] == '*')) {
            scan_comment(scanner);
        } else if (code == '#' && scanner->at[1] == ' ' && scanner->strict->size > 0) {
            complain(scanner, scanner->spot, "a comment starts with //, not #");
            while (peek(scanner) != '\n' && peek(scanner) != 0) {
                advance(scanner);
            }
        } else {
            return code;
        }
    }
}

/* Comments that no value follows go with the one before. */
static void settle_comments(Scanner *scanner, int mark)
{
    JsonFile *file = scanner->file;
    for (int i = file->comments.count - 1; i >= 0 && file->comments.items[i].mark == file->marks.count; i--) {
        file->comments.items[i].mark = mark;
        file->comments.items[i].trailing = true;
    }
}

static bool is_curly_quote(uint32_t code)
{
    return code >= 0x2018 && code <= 0x201E;
}

static bool is_quote(uint32_t code)
{
    return code == '"' || code == '\'' || is_curly_quote(code);
}

/* The number that a \uXXXX escape holds, or -1. */
static long escaped_unit(const char *text)
{
    char digits[5] = {0};
    for (int i = 0; i < 6; i++) {
        if (!text[i] || (i < 2 ? text[i] != "\\u"[i] : !strchr("0123456789abcdefABCDEF", text[i]))) {
            return -1;
        }
    }
    memcpy(digits, text + 2, 4);
    return strtol(digits, NULL, 16);
}

int json_escape_size(const char *text)
{
    const long unit = escaped_unit(text);
    if (unit >= 0) {
        return unit >> 10 == 0xD800 >> 10 && escaped_unit(text + 6) >> 10 == 0xDC00 >> 10 ? 12 : 6;
    }
    return text[1] && strchr("\"\\/bfnrt", text[1]) ? 2 : 1;
}

static void copy_escape(Scanner *scanner)
{
    const int size = json_escape_size(scanner->at);
    const long unit = escaped_unit(scanner->at);
    if (size == 6 && (unit == 0 || (unit >= 0xD800 && unit < 0xE000))) {
        complain(scanner, scanner->spot, "%.6s is not a character; remove it", scanner->at);
    } else {
        text_add_bytes(scanner->strict, size == 1 ? "\\\\" : scanner->at, size == 1 ? 2 : (size_t)size);
    }
    advance_to(scanner, scanner->at + size);
}

/* Writes the source from here to `end` as a string. */
static void copy_string(Scanner *scanner, const char *end)
{
    text_add(scanner->strict, "\"");
    while (scanner->at < end) {
        const char *plain = scanner->at;
        while (plain < end && (unsigned char)*plain >= ' ' && *plain != '\\' && *plain != '"') {
            plain++;
        }
        text_add_bytes(scanner->strict, scanner->at, (size_t)(plain - scanner->at));
        advance_to(scanner, plain);
        if (plain < end && *plain == '\\') {
            copy_escape(scanner);
        } else if (plain < end) {
            const char *hex = "0123456789abcdef";
            text_add(scanner->strict,
                     (const char[]){'\\', 'u', '0', '0', hex[*plain >> 4], hex[*plain & 15], 0});
            advance(scanner);
        }
    }
    text_add(scanner->strict, "\"");
}

/* The quote that ends a string whose text starts at `text`, or else the end of the line. */
static const char *string_end(const char *text, uint32_t opener)
{
    while (*text && *text != '\n' && *text != '"') {
        const char *next = text;
        const uint32_t code = utf8_next(&next);
        if (opener == '\'' ? code == '\'' : opener != '"' && is_curly_quote(code)) {
            break;
        }
        text = code == '\\' ? text + json_escape_size(text) : next;
    }
    return text;
}

static void scan_string(Scanner *scanner)
{
    const TextPosition start = scanner->spot;
    const uint32_t opener = peek(scanner);
    advance(scanner);
    const char *end = string_end(scanner->at, opener);
    bool closed = *end && *end != '\n';
    bool curly = is_curly_quote(opener);
    if (!closed) {
        end = string_end(scanner->at, 0x201C);
        closed = *end && *end != '\n';
        curly |= closed;
    }
    if (curly) {
        complain(scanner, start, "curly quotes, as a word processor makes them; use straight ones: \"");
    } else if (!closed) {
        complain(scanner, start, "this text has no closing quote; add \" before the end of the line");
    } else if (opener == '\'') {
        complain(scanner, start, "JSON has no single quotes; use double ones: \"");
    }
    copy_string(scanner, end - (!closed && end > scanner->at && end[-1] == ','));
    if (closed) {
        advance(scanner);
    }
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (text[length] && !strchr(" \t\n,:[]{}\"", text[length]) && strncmp(text + length, "//", 2) != 0 &&
           strncmp(text + length, "/*", 2) != 0 && strncmp(text + length, "\xC2\xA0", 2) != 0) {
        length++;
    }
    return length;
}

/* Writes the word strictly if it is a number, which may be spelt ".5", "5." or "+5". */
static bool copy_number(Text *strict, const char *word, size_t length)
{
    static const char digits[] = "0123456789";
    const char *body = word + (*word == '-' || *word == '+');
    const size_t whole = strspn(body, digits);
    const size_t fraction = body[whole] == '.' ? strspn(body + whole + 1, digits) : 0;
    const char *end = body + whole + (body[whole] == '.') + fraction;
    if (*end == 'e' || *end == 'E') {
        const char *power = end + 1 + (end[1] == '-' || end[1] == '+');
        end = strspn(power, digits) > 0 ? power + strspn(power, digits) : end;
    }
    if (whole + fraction == 0 || end != word + length || length > NUMBER_LENGTH_LIMIT) {
        return false;
    }
    text_add_bytes(strict, *word == '-' ? "-0" : "0", (size_t)(*word == '-') + (whole == 0));
    text_add_bytes(strict, body, (size_t)(end - body));
    return true;
}

static bool copy_keyword(Text *strict, const char *word, size_t length)
{
    static const char *const keywords[] = {"true", "false", "null"};
    char copy[sizeof "false"] = {0};
    memcpy(copy, word, length < sizeof copy ? length : 0);
    for (int i = 0; i < COUNT_OF(keywords); i++) {
        if (text_same(copy, keywords[i])) {
            text_add(strict, keywords[i]);
            return true;
        }
    }
    return false;
}

static void scan_unquoted(Scanner *scanner, size_t length)
{
    complain(scanner, scanner->spot, "text needs double quotes round it: \"%.*s\"", (int)length, scanner->at);
    copy_string(scanner, scanner->at + length);
    if (*scanner->at == '"') {
        advance(scanner);
    }
}

static void scan_container(Scanner *scanner, int mark, const ListLimit *limit);

/* `limit` may be NULL. */
static void scan_value(Scanner *scanner, TextPosition key, const ListLimit *limit)
{
    JsonFile *file = scanner->file;
    const uint32_t first = skip_space(scanner);
    const int mark = file->marks.count;
    if (mark > scanner->value_limit) {
        complain(scanner, scanner->spot, "too many values; the limit is %d million JSON values in a file",
                 scanner->value_limit / 1000000);
        scanner->stopped = true;
        return;
    }
    ARRAY_PUSH(&file->marks, (JsonMark){scanner->spot, key, (int)(scanner->at - file->source.data)});
    scanner->ended_mark = 0;
    scanner->comma = false;
    if (first == '{' || first == '[') {
        scan_container(scanner, mark, limit);
    } else if (is_quote(first)) {
        scan_string(scanner);
    } else {
        const size_t length = word_length(scanner->at);
        if (length == 0) {
            complain(scanner, scanner->spot, "a value is missing here");
            file->marks.items[mark].offset = JSON_MISSING;
            text_add(scanner->strict, "null");
        } else if (copy_number(scanner->strict, scanner->at, length) ||
                   copy_keyword(scanner->strict, scanner->at, length)) {
            advance_to(scanner, scanner->at + length);
        } else {
            scan_unquoted(scanner, length);
        }
    }
    scanner->ended_mark = mark;
    scanner->ended = scanner->comma ? scanner->ended : scanner->spot;
}

/* NULL if there is none, as in a file that may hold more than a level. */
static const ListLimit *limit_of(const Scanner *scanner, const char *key)
{
    for (int i = 0; i < COUNT_OF(list_limits) && scanner->value_limit <= JSON_VALUE_LIMIT; i++) {
        if (strcmp(key, list_limits[i].key) == 0) {
            return &list_limits[i];
        }
    }
    return NULL;
}

static void scan_member(Scanner *scanner)
{
    const size_t start = scanner->strict->size;
    const TextPosition key = scanner->spot;
    if (is_quote(peek(scanner))) {
        scan_string(scanner);
    } else {
        scan_unquoted(scanner, word_length(scanner->at));
    }
    const ListLimit *limit = limit_of(scanner, scanner->strict->data + start);
    const TextPosition after = scanner->spot;
    scanner->ended_mark = 0;
    const uint32_t next = skip_space(scanner);
    if (next != ':') {
        complain(scanner, after, "a colon is missing: write \"key\": value");
    }
    if (next == ':' || next == '=') {
        advance(scanner);
    }
    text_add(scanner->strict, ":");
    scan_value(scanner, key, limit);
}

static bool at_key(const Scanner *scanner)
{
    const char *end = *scanner->at == '"' ? string_end(scanner->at + 1, '"') : "";
    return *end == '"' && end[1 + strspn(end + 1, " \t")] == ':';
}

/* Whether the innermost container ends here, properly or not. */
static bool container_ends(Scanner *scanner, TextPosition opened)
{
    const uint32_t code = peek(scanner);
    const char closer = scanner->closers[scanner->depth];
    const char outer = scanner->closers[scanner->depth - 1];
    const bool bracket = code == ']' || code == '}';
    if (code == (uint32_t)closer) {
        advance(scanner);
        scanner->comma = false;
        return true;
    }
    const bool outer_goes_on = closer == ']' ? outer == '}' && at_key(scanner) : outer == ']' && code == '{';
    if (code != 0 && !bracket && !outer_goes_on) {
        return false;
    }
    const bool mistyped =
        bracket && (code != (uint32_t)outer || (scanner->depth == 2 && scanner->at[1] == ','));
    const char opener = closer == ']' ? '[' : '{';
    if (mistyped) {
        complain(scanner, scanner->spot, "the %c of line %d is closed by %c; write %c", opener, opened.line,
                 (char)code, closer);
        advance(scanner);
        scanner->comma = false;
    } else if (code != 0 || !scanner->unbalanced) {
        complain(scanner, scanner->ended_mark ? scanner->ended : scanner->spot,
                 "the %c of line %d is never closed; add %c", opener, opened.line, closer);
        scanner->unbalanced = true;
    }
    return true;
}

/* Passes over a comma, or over what stands where it cannot. False at the start of an item. */
static bool skip_separator(Scanner *scanner, bool object, bool first)
{
    const char next = *scanner->at;
    const size_t digits = object && scanner->comma ? strspn(scanner->at, "0123456789") : 0;
    if (digits > 0 && scanner->at[-1] == ',' && strchr("0123456789", scanner->at[-2])) {
        complain(scanner, scanner->ended, "a decimal comma; write numbers with a point, as in 2.5");
        advance_to(scanner, scanner->at + digits);
        scanner->comma = false;
        return true;
    }
    if (next == ',' && (first || scanner->comma)) {
        complain(scanner, scanner->spot, "a comma too many; remove it");
    } else if (next == ';') {
        complain(scanner, scanner->spot, "a semicolon; write a comma");
    } else if (next == ':' || (object && (next == '[' || next == '{'))) {
        complain(scanner, scanner->spot,
                 object ? "a key is missing before this" : "a list has no keys; put { } round this member");
    } else if (next != ',') {
        return false;
    }
    scanner->comma = true;
    advance(scanner);
    return true;
}

static void scan_container(Scanner *scanner, int mark, const ListLimit *limit)
{
    const bool object = *scanner->at == '{';
    const TextPosition opened = scanner->spot;
    if (scanner->depth == JSON_DEPTH_LIMIT) {
        complain(scanner, opened, "nested too deep; the limit is %d levels", JSON_DEPTH_LIMIT);
        scanner->stopped = true;
        return;
    }
    scanner->closers[++scanner->depth] = object ? '}' : ']';
    text_add(scanner->strict, object ? "{" : "[");
    advance(scanner);
    int objects = 0;
    for (bool first = true; !scanner->stopped;) {
        skip_space(scanner);
        if (container_ends(scanner, opened)) {
            break;
        }
        if (skip_separator(scanner, object, first)) {
            continue;
        }
        if (!first && !scanner->comma) {
            complain(scanner, scanner->ended, "a comma is missing here");
        }
        text_add_bytes(scanner->strict, ",", !first);
        first = false;
        if (object) {
            scan_member(scanner);
        } else if (limit && *scanner->at == '{' && ++objects > limit->objects) {
            complain(scanner, opened, "too many %s; the limit is %d", limit->key, limit->objects);
            scanner->stopped = true;
        } else {
            scan_value(scanner, scanner->spot, NULL);
        }
    }
    settle_comments(scanner, scanner->ended_mark ? scanner->ended_mark : mark);
    text_add(scanner->strict, object ? "}" : "]");
    scanner->depth--;
}

static int compare_comments(const void *left, const void *right)
{
    const JsonComment *a = left;
    const JsonComment *b = right;
    return a->mark != b->mark ? a->mark - b->mark : a->offset - b->offset;
}

/* A bare word in brackets, alone on its line, with more text below. */
static bool is_section_heading(const char *text)
{
    const size_t size = strcspn(text, "\",{]\n");
    const char *after = text + size + (text[size] == ']');
    after += strspn(after, " \t");
    const uint32_t initial = text_lower((unsigned char)text[1]);
    return text[0] == '[' && initial >= 'a' && initial <= 'z' && text[size] == ']' && *after == '\n' &&
           after[strspn(after, " \t\n")];
}

bool json_scan(JsonFile *file, int value_limit, Text *strict)
{
    Scanner scanner = {
        .file = file, .strict = strict, .at = file->source.data, .spot = {1, 1}, .value_limit = value_limit};
    ARRAY_PUSH(&file->marks, (JsonMark){.offset = 0});
    const uint32_t first = skip_space(&scanner);
    if (first != '{' && first != '[') {
        complain(&scanner, scanner.spot, "%s",
                 first == 0     ? "the file is empty"
                 : first == '<' ? "this is XML, but not a Tiled map; any other file must be JSON"
                                : "this is not a JSON file; it should start with { or [");
        return false;
    }
    if (is_section_heading(scanner.at)) {
        complain(&scanner, scanner.spot,
                 "this is not a JSON file, but text in [sections]; a level starts {\"grid\": [");
        return false;
    }
    scan_value(&scanner, scanner.spot, NULL);
    if (skip_space(&scanner) != 0) {
        complain(&scanner, scanner.spot,
                 "more text after the closing bracket of line %d; remove one or the other",
                 scanner.ended.line);
    }
    settle_comments(&scanner, 1);
    if (file->comments.count > 1) {
        qsort(file->comments.items, (size_t)file->comments.count, sizeof(JsonComment), compare_comments);
    }
    return !scanner.stopped;
}
