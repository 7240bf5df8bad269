#include "gloamgate/base/text.h"

#include "gloamgate/base/memory.h"
#include "gloamgate/base/vec.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { GUESS_LENGTH_LIMIT = 64, CONTROL_PICTURES = 0x2400 };

uint32_t utf8_next(const char **cursor)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*cursor;
    if (bytes[0] < 0x80) {
        *cursor += bytes[0] != 0;
        return bytes[0];
    }
    ++*cursor;
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) {
        return UTF8_REPLACEMENT;
    }
    const int more = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    uint32_t code = bytes[0] & (0x3FU >> more);
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return UTF8_REPLACEMENT;
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
        return UTF8_REPLACEMENT;
    }
    *cursor += more;
    return code;
}

int utf8_encode(uint32_t code, char bytes[UTF8_BYTE_LIMIT])
{
    static const unsigned leads[] = {0, 0xC0, 0xE0, 0xF0};
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) {
        code = UTF8_REPLACEMENT;
    }
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    for (int i = more; i > 0; i--) {
        bytes[i] = (char)(0x80 | (code & 0x3F));
        code >>= 6;
    }
    bytes[0] = (char)(leads[more] | code);
    return more + 1;
}

int utf8_count(const char *text)
{
    int count = 0;
    while (utf8_next(&text)) {
        count++;
    }
    return count;
}

/* Returns the end of the text, with room for `size` more bytes and a NUL. */
static char *make_room(Text *text, size_t size)
{
    if (text->size + size >= text->capacity) {
        text->capacity += text->capacity / 2 + size + 16;
        text->data = memory_resize(text->data, text->capacity, 1);
    }
    return text->data + text->size;
}

void text_add_bytes(Text *text, const char *bytes, size_t size)
{
    char *end = make_room(text, size);
    memcpy(end, bytes, size);
    end[size] = '\0';
    text->size += size;
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_code(Text *text, uint32_t code)
{
    char *end = make_room(text, UTF8_BYTE_LIMIT);
    const int size = utf8_encode(code, end);
    end[size] = '\0';
    text->size += (size_t)size;
}

void text_format_list(Text *text, const char *format, va_list values)
{
    va_list again;
    va_copy(again, values);
    const size_t size = (size_t)max_int(vsnprintf(NULL, 0, format, values), 0);
    vsnprintf(make_room(text, size), size + 1, format, again);
    va_end(again);
    text->size += size;
}

void text_format(Text *text, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    text_format_list(text, format, values);
    va_end(values);
}

void text_add_safe(Text *text, const char *string)
{
    text_add(text, "");
    for (uint32_t code; (code = utf8_next(&string)) != 0;) {
        const bool reorders = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
        if (code < ' ') {
            code += CONTROL_PICTURES;
        } else if ((code >= 0x7F && code < 0xA0) || reorders) {
            code = UTF8_REPLACEMENT;
        }
        text_add_code(text, code);
    }
}

const char *text_string(const Text *text)
{
    return text->data ? text->data : "";
}

void text_cut(Text *text, size_t size)
{
    if (size < text->size) {
        text->size = size;
        text->data[size] = '\0';
    }
}

void text_free(Text *text)
{
    free(text->data);
    *text = (Text){0};
}

void text_copy(char *buffer, size_t capacity, const char *string)
{
    size_t size = 0;
    for (const char *cursor = string; utf8_next(&cursor) && (size_t)(cursor - string) < capacity;) {
        size = (size_t)(cursor - string);
    }
    memcpy(buffer, string, size);
    buffer[size] = '\0';
}

uint32_t text_lower(uint32_t code)
{
    if (code < 0xC0) {
        return code >= 'A' && code <= 'Z' ? code + 32 : code;
    }
    if ((code <= 0xDE && code != 0xD7) || (code >= 0x391 && code <= 0x3AB) ||
        (code >= 0x410 && code <= 0x42F)) {
        return code + 32;
    }
    if ((code >= 0x100 && code <= 0x137 && code != 0x130) || (code >= 0x14A && code <= 0x177)) {
        return code | 1;
    }
    if ((code >= 0x139 && code <= 0x148) || (code >= 0x179 && code <= 0x17E)) {
        return code + (code & 1);
    }
    return code >= 0x400 && code <= 0x40F ? code + 80 : code;
}

bool text_same(const char *a, const char *b)
{
    /* Keys are nearly always ASCII, and are compared very often. */
    for (; (unsigned char)(*a | *b) < 0x80; a++, b++) {
        if (*a != *b && ((*a ^ *b) != 'a' - 'A' || text_lower((uint32_t)*a) != text_lower((uint32_t)*b))) {
            return false;
        }
        if (!*a) {
            return true;
        }
    }
    for (;;) {
        const uint32_t code = text_lower(utf8_next(&a));
        if (code != text_lower(utf8_next(&b))) {
            return false;
        }
        if (code == 0) {
            return true;
        }
    }
}

bool text_ends_with(const char *string, const char *ending)
{
    const size_t size = strlen(string);
    return size >= strlen(ending) && text_same(string + size - strlen(ending), ending);
}

/* In lower case, and cut short. Returns the length. */
static int spell(const char *text, uint32_t letters[GUESS_LENGTH_LIMIT])
{
    int length = 0;
    for (uint32_t code; length < GUESS_LENGTH_LIMIT && (code = utf8_next(&text)) != 0;) {
        letters[length++] = code == ' ' || code == '-' ? '_' : text_lower(code);
    }
    return length;
}

/* Letters to add, drop, change or swap with their neighbour. */
static int edit_distance(const uint32_t *a, int a_length, const uint32_t *b, int b_length)
{
    uint8_t cost[GUESS_LENGTH_LIMIT + 1][GUESS_LENGTH_LIMIT + 1] = {{0}};
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            int best = i + j;
            if (i > 0 && j > 0) {
                best = min_int(min_int(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = min_int(best, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[a_length][b_length];
}

void suggestion_offer(Suggestion *suggestion, const char *name)
{
    uint32_t word[GUESS_LENGTH_LIMIT];
    uint32_t other[GUESS_LENGTH_LIMIT];
    const int word_length = spell(suggestion->word, word);
    const int other_length = spell(name, other);
    const int allowed = min_int((max_int(word_length, other_length) + 1) / 3, 3);
    const int surplus = abs(word_length - other_length);
    int distance = surplus > allowed ? surplus : edit_distance(word, word_length, other, other_length);
    if (distance > allowed) {
        /* A part of a name, as "brick" is of "crypt_brick", ranks after every near spelling. */
        const size_t shorter = (size_t)min_int(word_length, other_length);
        const uint32_t *longer = word_length > other_length ? word : other;
        const uint32_t *part = longer == word ? other : word;
        if (shorter < 3 || (memcmp(longer, part, shorter * sizeof *part) != 0 &&
                            memcmp(longer + surplus, part, shorter * sizeof *part) != 0)) {
            return;
        }
        distance = 3 + surplus;
    }
    if (!suggestion->best || distance < suggestion->distance) {
        suggestion->best = name;
        suggestion->distance = distance;
    }
}

bool text_is_among(const char *name, const char *const *names)
{
    while (*names && !text_same(name, *names)) {
        names++;
    }
    return *names != NULL;
}
