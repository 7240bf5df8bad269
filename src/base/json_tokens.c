#include "json_tokens.h"

#include <string.h>

enum { MISTAKE_LIMIT = 50, NUMBER_LENGTH_LIMIT = 60, NO_BREAK_SPACE = 0xA0 };

void scanner_complain(Scanner *scanner, TextPosition spot, const char *format, ...)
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

uint32_t scanner_peek(const Scanner *scanner)
{
    const char *at = scanner->at;
    return (unsigned char)*at < 0x80 ? (unsigned char)*at : utf8_next(&at);
}

void scanner_advance_to(Scanner *scanner, const char *end)
{
    for (; scanner->at < end; scanner->at++) {
        if (*scanner->at == '\n') {
            scanner->spot = (TextPosition){scanner->spot.line + 1, 1};
        } else {
            scanner->spot.column += (*scanner->at & 0xC0) != 0x80;
        }
    }
}

void scanner_advance(Scanner *scanner)
{
    const char *end = scanner->at;
    utf8_next(&end);
    scanner_advance_to(scanner, end);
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
            scanner_complain(scanner, scanner->spot, "this comment never ends; close it with */");
            scanner->unbalanced = true;
        }
    }
    JsonFile *file = scanner->file;
    const bool trailing = scanner->ended_mark && scanner->ended.line == scanner->spot.line;
    ARRAY_PUSH(&file->comments, (JsonComment){trailing ? scanner->ended_mark : file->marks.count, trailing,
                                              (int)(start - file->source.data), (int)(end - start)});
    scanner_advance_to(scanner, end);
}

uint32_t scanner_skip_space(Scanner *scanner)
{
    for (;;) {
        const uint32_t code = scanner_peek(scanner);
        if (code == ' ' || code == '\n' || code == '\t' || code == NO_BREAK_SPACE) {
            scanner_advance(scanner);
        } else if (code == '/' && (scanner->at[1] == '/' || scanner->at[1] == '*')) {
            scan_comment(scanner);
        } else if (code == '#' && scanner->at[1] == ' ' && scanner->strict->size > 0) {
            scanner_complain(scanner, scanner->spot, "a comment starts with //, not #");
            while (scanner_peek(scanner) != '\n' && scanner_peek(scanner) != 0) {
                scanner_advance(scanner);
            }
        } else {
            return code;
        }
    }
}

static bool is_curly_quote(uint32_t code)
{
    return code >= 0x2018 && code <= 0x201E;
}

bool token_is_quote(uint32_t code)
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
        scanner_complain(scanner, scanner->spot, "%.6s is not a character; remove it", scanner->at);
    } else {
        text_add_bytes(scanner->strict, size == 1 ? "\\\\" : scanner->at, size == 1 ? 2 : (size_t)size);
    }
    scanner_advance_to(scanner, scanner->at + size);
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
        scanner_advance_to(scanner, plain);
        if (plain < end && *plain == '\\') {
            copy_escape(scanner);
        } else if (plain < end) {
            const char *hex = "0123456789abcdef";
            text_add(scanner->strict,
                     (const char[]){'\\', 'u', '0', '0', hex[*plain >> 4], hex[*plain & 15], 0});
            scanner_advance(scanner);
        }
    }
    text_add(scanner->strict, "\"");
}

const char *token_string_end(const char *text, uint32_t opener)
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

void scanner_take_string(Scanner *scanner)
{
    const TextPosition start = scanner->spot;
    const uint32_t opener = scanner_peek(scanner);
    scanner_advance(scanner);
    const char *end = token_string_end(scanner->at, opener);
    bool closed = *end && *end != '\n';
    bool curly = is_curly_quote(opener);
    if (!closed) {
        end = token_string_end(scanner->at, 0x201C);
        closed = *end && *end != '\n';
        curly |= closed;
    }
    if (curly) {
        scanner_complain(scanner, start,
                         "curly quotes, as a word processor makes them; use straight ones: \"");
    } else if (!closed) {
        scanner_complain(scanner, start, "this text has no closing quote; add \" before the end of the line");
    } else if (opener == '\'') {
        scanner_complain(scanner, start, "JSON has no single quotes; use double ones: \"");
    }
    copy_string(scanner, end - (!closed && end > scanner->at && end[-1] == ','));
    if (closed) {
        scanner_advance(scanner);
    }
}

size_t token_word_length(const char *text)
{
    size_t length = 0;
    while (text[length] && !strchr(" \t\n,:[]{}\"", text[length]) && strncmp(text + length, "//", 2) != 0 &&
           strncmp(text + length, "/*", 2) != 0 && strncmp(text + length, "\xC2\xA0", 2) != 0) {
        length++;
    }
    return length;
}

bool token_copy_number(Text *strict, const char *word, size_t length)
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

bool token_copy_keyword(Text *strict, const char *word, size_t length)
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

void scanner_take_unquoted(Scanner *scanner, size_t length)
{
    scanner_complain(scanner, scanner->spot, "text needs double quotes round it: \"%.*s\"", (int)length,
                     scanner->at);
    copy_string(scanner, scanner->at + length);
    if (*scanner->at == '"') {
        scanner_advance(scanner);
    }
}
