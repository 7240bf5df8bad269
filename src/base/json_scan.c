#include "json_scan.h"

#include "json_tokens.h"

#include <string.h>

/* Lists of a level that could hold a million objects, whose tree would take over a second to build. */
typedef struct ListLimit {
    const char *key; /* as it is written strictly */
    int objects;
} ListLimit;

static const ListLimit list_limits[] = {{"\"things\"", 20000}, {"\"objects\"", 40000}};

/* Comments that no value follows go with the one before. */
static void settle_comments(Scanner *scanner, int mark)
{
    JsonFile *file = scanner->file;
    for (int i = file->comments.count - 1; i >= 0 && file->comments.items[i].mark == file->marks.count; i--) {
        file->comments.items[i].mark = mark;
        file->comments.items[i].trailing = true;
    }
}

static void scan_container(Scanner *scanner, int mark, const ListLimit *limit);

/* `limit` may be NULL. */
static void scan_value(Scanner *scanner, TextPosition key, const ListLimit *limit)
{
    JsonFile *file = scanner->file;
    const uint32_t first = scanner_skip_space(scanner);
    const int mark = file->marks.count;
    if (mark > scanner->value_limit) {
        scanner_complain(scanner, scanner->spot,
                         "too many values; the limit is %d million JSON values in a file",
                         scanner->value_limit / 1000000);
        scanner->stopped = true;
        return;
    }
    const int offset = (int)(scanner->at - file->source.data);
    ARRAY_PUSH(&file->marks, (JsonMark){scanner->spot, key, offset, .key_offset = offset});
    scanner->ended_mark = 0;
    scanner->comma = false;
    if (first == '{' || first == '[') {
        scan_container(scanner, mark, limit);
    } else if (token_is_quote(first)) {
        scanner_take_string(scanner);
    } else {
        const size_t length = token_word_length(scanner->at);
        if (length == 0) {
            scanner_complain(scanner, scanner->spot, "a value is missing here");
            file->marks.items[mark].offset = JSON_MISSING;
            text_add(scanner->strict, "null");
        } else if (token_copy_number(scanner->strict, scanner->at, length) ||
                   token_copy_keyword(scanner->strict, scanner->at, length)) {
            scanner_advance_to(scanner, scanner->at + length);
        } else {
            scanner_take_unquoted(scanner, length);
        }
    }
    file->marks.items[mark].end = (int)(scanner->at - file->source.data);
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
    JsonFile *file = scanner->file;
    const int key_offset = (int)(scanner->at - file->source.data);
    if (token_is_quote(scanner_peek(scanner))) {
        scanner_take_string(scanner);
    } else {
        scanner_take_unquoted(scanner, token_word_length(scanner->at));
    }
    const ListLimit *limit = limit_of(scanner, scanner->strict->data + start);
    const TextPosition after = scanner->spot;
    scanner->ended_mark = 0;
    const uint32_t next = scanner_skip_space(scanner);
    if (next != ':') {
        scanner_complain(scanner, after, "a colon is missing: write \"key\": value");
    }
    if (next == ':' || next == '=') {
        scanner_advance(scanner);
    }
    text_add(scanner->strict, ":");
    const int mark = file->marks.count;
    scan_value(scanner, key, limit);
    if (mark < file->marks.count) {
        file->marks.items[mark].key_offset = key_offset;
    }
}

static bool at_key(const Scanner *scanner)
{
    const char *end = *scanner->at == '"' ? token_string_end(scanner->at + 1, '"') : "";
    return *end == '"' && end[1 + strspn(end + 1, " \t")] == ':';
}

/* Whether the innermost container ends here, properly or not. */
static bool container_ends(Scanner *scanner, TextPosition opened)
{
    const uint32_t code = scanner_peek(scanner);
    const char closer = scanner->closers[scanner->depth];
    const char outer = scanner->closers[scanner->depth - 1];
    const bool bracket = code == ']' || code == '}';
    if (code == (uint32_t)closer) {
        scanner_advance(scanner);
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
        scanner_complain(scanner, scanner->spot, "the %c of line %d is closed by %c; write %c", opener,
                         opened.line, (char)code, closer);
        scanner_advance(scanner);
        scanner->comma = false;
    } else if (code != 0 || !scanner->unbalanced) {
        scanner_complain(scanner, scanner->ended_mark ? scanner->ended : scanner->spot,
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
        scanner_complain(scanner, scanner->ended, "a decimal comma; write numbers with a point, as in 2.5");
        scanner_advance_to(scanner, scanner->at + digits);
        scanner->comma = false;
        return true;
    }
    if (next == ',' && (first || scanner->comma)) {
        scanner_complain(scanner, scanner->spot, "a comma too many; remove it");
    } else if (next == ';') {
        scanner_complain(scanner, scanner->spot, "a semicolon; write a comma");
    } else if (next == ':' || (object && (next == '[' || next == '{'))) {
        scanner_complain(scanner, scanner->spot,
                         object ? "a key is missing before this"
                                : "a list has no keys; put { } round this member");
    } else if (next != ',') {
        return false;
    }
    scanner->comma = true;
    scanner_advance(scanner);
    return true;
}

static void scan_container(Scanner *scanner, int mark, const ListLimit *limit)
{
    const bool object = *scanner->at == '{';
    const TextPosition opened = scanner->spot;
    if (scanner->depth == JSON_DEPTH_LIMIT) {
        scanner_complain(scanner, opened, "nested too deep; the limit is %d levels", JSON_DEPTH_LIMIT);
        scanner->stopped = true;
        return;
    }
    scanner->closers[++scanner->depth] = object ? '}' : ']';
    text_add(scanner->strict, object ? "{" : "[");
    scanner_advance(scanner);
    int objects = 0;
    for (bool first = true; !scanner->stopped;) {
        scanner_skip_space(scanner);
        if (container_ends(scanner, opened)) {
            break;
        }
        if (skip_separator(scanner, object, first)) {
            continue;
        }
        if (!first && !scanner->comma) {
            scanner_complain(scanner, scanner->ended, "a comma is missing here");
        }
        text_add_bytes(scanner->strict, ",", !first);
        first = false;
        if (object) {
            scan_member(scanner);
        } else if (limit && *scanner->at == '{' && ++objects > limit->objects) {
            scanner_complain(scanner, opened, "too many %s; the limit is %d", limit->key, limit->objects);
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
    const uint32_t first = scanner_skip_space(&scanner);
    if (first != '{' && first != '[') {
        scanner_complain(&scanner, scanner.spot, "%s",
                         first == 0     ? "the file is empty"
                         : first == '<' ? "this is XML, but not a Tiled map; any other file must be JSON"
                                        : "this is not a JSON file; it should start with { or [");
        return false;
    }
    if (is_section_heading(scanner.at)) {
        scanner_complain(&scanner, scanner.spot,
                         "this is not a JSON file, but text in [sections]; a level starts {\"grid\": [");
        return false;
    }
    scan_value(&scanner, scanner.spot, NULL);
    if (scanner_skip_space(&scanner) != 0) {
        scanner_complain(&scanner, scanner.spot,
                         "more text after the closing bracket of line %d; remove one or the other",
                         scanner.ended.line);
    }
    settle_comments(&scanner, 1);
    if (file->comments.count > 1) {
        qsort(file->comments.items, (size_t)file->comments.count, sizeof(JsonComment), compare_comments);
    }
    return !scanner.stopped;
}
