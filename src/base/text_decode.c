/* From the bytes of a file to UTF-8, and back for the parts that an edit changes. */
#include "gloamgate/base/text.h"

#include <string.h>

typedef struct Encoding {
    size_t unit; /* bytes */
    bool big_endian;
} Encoding;

/* Codes 0x80 to 0x9F of Windows-1252; the rest of it is Latin-1. */
static const uint16_t windows_1252[32] = {0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                          0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
                                          0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                          0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};

enum { BYTE_ORDER_MARK = 0xFEFF };

static uint32_t read_unit(const char *bytes, Encoding encoding)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit; i++) {
        unit = unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.unit - 1 - i];
    }
    return unit;
}

/* Our files start with a byte-order mark or with an ASCII character, whose zero bytes tell the same. */
static Encoding detect(const char *bytes, size_t size)
{
    static const Encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < sizeof wide / sizeof wide[0]; i++) {
        const uint32_t first = size >= wide[i].unit ? read_unit(bytes, wide[i]) : 0;
        if (first == BYTE_ORDER_MARK || (first > 0 && first < 0x80)) {
            return wide[i];
        }
    }
    return (Encoding){1, false};
}

/* Moves `at` past the character. */
static uint32_t next_wide(const char *bytes, size_t *at, size_t size, Encoding encoding)
{
    uint32_t code = read_unit(bytes + *at, encoding);
    *at += encoding.unit;
    if (encoding.unit == 2 && code >> 10 == 0xD800 >> 10 && *at + 2 <= size) {
        const uint32_t low = read_unit(bytes + *at, encoding);
        if (low >> 10 == 0xDC00 >> 10) {
            code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
            *at += 2;
        }
    }
    return code ? code : UTF8_REPLACEMENT;
}

static void add_wide(Text *text, const char *bytes, size_t size, Encoding encoding)
{
    for (size_t at = 0; at + encoding.unit <= size;) {
        text_add_code(text, next_wide(bytes, &at, size, encoding));
    }
}

static uint32_t code_of_byte(unsigned char byte)
{
    return byte == 0 ? UTF8_REPLACEMENT : byte >= 0x80 && byte < 0xA0 ? windows_1252[byte - 0x80] : byte;
}

/* The length of the UTF-8 character at `bytes`, or 0 if there is none. */
static size_t utf8_size(const char *bytes, size_t left)
{
    char sequence[UTF8_BYTE_LIMIT + 1] = {0};
    memcpy(sequence, bytes, left < UTF8_BYTE_LIMIT ? left : UTF8_BYTE_LIMIT);
    const char *end = sequence;
    utf8_next(&end);
    return end - sequence > 1 ? (size_t)(end - sequence) : 0;
}

/* Where the first byte from `at` on is that is a NUL or not UTF-8; `size` if there is none. */
static size_t skip_utf8(const char *bytes, size_t at, size_t size)
{
    for (size_t length = 1; at < size && length > 0; at += length) {
        const unsigned char byte = (unsigned char)bytes[at];
        length = byte > 0 && byte < 0x80 ? 1 : utf8_size(bytes + at, size - at);
    }
    return at;
}

/* Keeps what is UTF-8, and takes any other byte for Windows-1252. False if there was such a byte. */
static bool add_narrow(Text *text, const char *bytes, size_t size)
{
    bool certain = true;
    for (size_t at = 0; at < size; at++) {
        const size_t start = at;
        at = skip_utf8(bytes, start, size);
        text_add_bytes(text, bytes + start, at - start);
        if (at < size) {
            const unsigned char byte = (unsigned char)bytes[at];
            certain &= byte == 0;
            text_add_code(text, code_of_byte(byte));
        }
    }
    return certain;
}

/* Drops byte-order marks at `start`, and leaves "\n" as the only line end after it. */
static void tidy(Text *text, size_t start)
{
    const char *from = text->data + start;
    char *to = text->data + start;
    while (strncmp(from, "\xEF\xBB\xBF", 3) == 0) {
        from += 3;
    }
    for (; *from; from++) {
        if (*from != '\r') {
            *to++ = *from;
        } else if (from[1] != '\n') {
            *to++ = '\n';
        }
    }
    text_cut(text, (size_t)(to - text->data));
}

bool text_decode(Text *text, const char *bytes, size_t size)
{
    const size_t start = text->size;
    const Encoding encoding = detect(bytes, size);
    bool certain = true;
    text_add(text, "");
    if (encoding.unit > 1) {
        add_wide(text, bytes, size, encoding);
    } else {
        certain = add_narrow(text, bytes, size);
    }
    tidy(text, start);
    return certain;
}

/* Walks a file's bytes and its decoded text in step. */
typedef struct ByteCursor {
    const char *bytes;
    size_t size;
    Encoding encoding;
    size_t at, decoded;
} ByteCursor;

/* 0 at the end. */
static uint32_t next_code(ByteCursor *cursor)
{
    if (cursor->at + cursor->encoding.unit > cursor->size) {
        return 0;
    }
    if (cursor->encoding.unit > 1) {
        return next_wide(cursor->bytes, &cursor->at, cursor->size, cursor->encoding);
    }
    const char *start = cursor->bytes + cursor->at;
    const size_t length = (unsigned char)*start < 0x80 ? 0 : utf8_size(start, cursor->size - cursor->at);
    cursor->at += length ? length : 1;
    return length ? utf8_next(&start) : code_of_byte((unsigned char)*start);
}

static bool skip_code(ByteCursor *cursor, uint32_t code)
{
    ByteCursor ahead = *cursor;
    const bool found = next_code(&ahead) == code;
    cursor->at = found ? ahead.at : cursor->at;
    return found;
}

/* Returns the offset in the bytes. */
static size_t seek(ByteCursor *cursor, size_t decoded)
{
    for (uint32_t code; cursor->decoded < decoded && (code = next_code(cursor)) != 0;) {
        char ignored[UTF8_BYTE_LIMIT];
        cursor->decoded += code < 0x80 ? 1 : (size_t)utf8_encode(code, ignored);
        if (code == '\r') {
            skip_code(cursor, '\n');
        }
    }
    return cursor->at;
}

static const char *first_line_end(ByteCursor cursor)
{
    uint32_t code = next_code(&cursor);
    while (code && code != '\n' && code != '\r') {
        code = next_code(&cursor);
    }
    return code != '\r' ? "\n" : skip_code(&cursor, '\n') ? "\r\n" : "\r";
}

static void add_unit(Text *text, uint32_t unit, Encoding encoding)
{
    for (size_t i = 0; i < encoding.unit; i++) {
        text_add_bytes(text, &(char){(char)(unit >> 8 * (encoding.big_endian ? encoding.unit - 1 - i : i))},
                       1);
    }
}

/* Codes 0x80 to 0xBF are escaped too, as after an accented letter they would be read as UTF-8. For the same
 * reason `next` is the byte that will follow. */
static void add_windows_1252(Text *text, uint32_t code, char next)
{
    if (code < 0x80 || (code >= 0xC0 && code <= 0xFF && (next & 0xC0) != 0x80)) {
        text_add_bytes(text, &(char){(char)code}, 1);
    } else {
        text_format(text, "\\u%04x", (unsigned)code);
    }
}

typedef struct Encoder {
    Encoding encoding;
    bool windows_1252;
    const char *line_end;
} Encoder;

static void encode(Text *text, uint32_t code, const Encoder *encoder, char next)
{
    if (code > 0xFFFF && (encoder->windows_1252 || encoder->encoding.unit == 2)) {
        encode(text, 0xD800 + ((code - 0x10000) >> 10), encoder, next);
        encode(text, 0xDC00 + (code & 0x3FF), encoder, next);
    } else if (encoder->encoding.unit > 1) {
        add_unit(text, code, encoder->encoding);
    } else if (encoder->windows_1252) {
        add_windows_1252(text, code, next);
    } else {
        text_add_code(text, code);
    }
}

void text_encode_splices(Splices *splices, const char *bytes, size_t size)
{
    ByteCursor cursor = {bytes, size, detect(bytes, size), 0, 0};
    const Encoder encoder = {cursor.encoding, cursor.encoding.unit == 1 && skip_utf8(bytes, 0, size) < size,
                             first_line_end(cursor)};
    while (skip_code(&cursor, BYTE_ORDER_MARK)) {
    }
    ARRAY_EACH(Splice, splice, splices) {
        const size_t from = seek(&cursor, splice->at);
        const size_t to = seek(&cursor, splice->at + splice->size);
        Text encoded = {0};
        for (const char *rest = text_string(&splice->text); *rest;) {
            const uint32_t code = utf8_next(&rest);
            for (const char *end = encoder.line_end; code == '\n' && *end; end++) {
                encode(&encoded, (uint32_t)*end, &encoder, 0);
            }
            if (code != '\n') {
                encode(&encoded, code, &encoder, (char)(*rest || to == size ? 0 : bytes[to]));
            }
        }
        text_free(&splice->text);
        *splice = (Splice){from, to - from, encoded};
    }
}

FileLocation text_place(const char *path, const char *text, size_t offset)
{
    FileLocation place = {path, 1, 1};
    for (const char *cursor = text; cursor < text + offset && *cursor;) {
        const bool ends_line = utf8_next(&cursor) == '\n';
        place.line += ends_line;
        place.column = ends_line ? 1 : place.column + 1;
    }
    return place;
}

void text_warn_of_encoding(const char *path, const char *bytes, size_t size, Diagnostics *diagnostics)
{
    size_t at = skip_utf8(bytes, 0, size);
    while (at < size && bytes[at] == '\0') {
        at = skip_utf8(bytes, at + 1, size);
    }
    Text before = {0};
    text_decode(&before, bytes, at);
    const FileLocation place = text_place(path, before.data, before.size);
    text_free(&before);
    diagnostics_warning(
        diagnostics, place,
        "the file is not UTF-8, so its letters may be wrong: this one and others like it were "
        "read as Windows-1252 (Western European); save the file as UTF-8");
}
