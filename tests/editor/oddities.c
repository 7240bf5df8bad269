/* The ways in which a level can be saved, other than ours. */
#include "level_checks.h"

#include "gloamgate/formats/format1.h"
#include "support/fixture.h"

#include <string.h>

static void add_upper_case(Text *text, const char *string)
{
    for (; *string; string++) {
        text_add_bytes(text,
                       &(char){(char)(*string >= 'a' && *string <= 'z' ? *string - 'a' + 'A' : *string)}, 1);
    }
}

static void add_gap(Text *text, Oddity oddity, int depth)
{
    if (oddity == ODDITY_COMMENTS) {
        const size_t kind = text->size % 3;
        if (kind > 0) {
            text_format(text, kind == 1 ? " // %zu, ]\n" : "/*%zu\"}*/", text->size);
        }
    } else if (oddity != ODDITY_MINIFIED && depth >= 0) {
        text_format(text, "\n%.*s", depth, "\t\t\t\t\t\t\t\t\t\t");
    }
}

static void add_string(Text *text, const char *string)
{
    json_print_compact(text, &(Json){.type = cJSON_String, .valuestring = (char *)string});
}

static void add_list_row(Text *text, const char *row)
{
    text_add(text, "[");
    for (uint32_t symbol; (symbol = utf8_next(&row)) != 0; text_add(text, *row ? ", " : "]")) {
        char name[SYMBOL_NAME_SIZE];
        symbol_name(symbol, name);
        (symbol >= '0' && symbol <= '9' ? text_add : add_string)(text, name);
    }
}

/* With a line for every value. */
static void add_value(Text *text, const Json *value, Oddity oddity, int depth)
{
    if (oddity == ODDITY_LIST_ROWS && depth == 2 && !value->string && json_text(value)) {
        add_list_row(text, value->valuestring);
        return;
    }
    if (oddity == ODDITY_LIST_ROWS && value->string && text_same(value->string, "start_with")) {
        oddity = ODDITY_NONE; /* its names are no rows */
    }
    if (!value->child) {
        const bool quoted = oddity == ODDITY_UPPER_CASE && (cJSON_IsNumber(value) || cJSON_IsTrue(value)) &&
                            value->string && !text_same(value->string, "tag");
        text_add(text, quoted ? "\"" : "");
        json_print_compact(text, value);
        text_add(text, quoted ? "\"" : "");
        return;
    }
    text_add(text, cJSON_IsObject(value) ? "{" : "[");
    JSON_EACH(item, value) {
        add_gap(text, oddity, depth + 1);
        text_add(text, oddity == ODDITY_LEADING_COMMAS && item != value->child ? ", " : "");
        if (item->string) {
            Text key = {0};
            const bool shouted =
                oddity == ODDITY_UPPER_CASE && !(value->string && text_same(value->string, "legend"));
            (shouted ? add_upper_case : text_add)(&key, item->string);
            add_string(text, key.data);
            text_free(&key);
            add_gap(text, oddity, -1);
            text_add(text, oddity == ODDITY_MINIFIED ? ":" : ": ");
            add_gap(text, oddity, -1);
        }
        add_value(text, item, oddity, depth + 1);
        add_gap(text, oddity, -1);
        text_add(text, oddity == ODDITY_TRAILING_COMMAS || (item->next && oddity != ODDITY_LEADING_COMMAS)
                           ? ","
                           : "");
    }
    add_gap(text, oddity, depth);
    text_add(text, cJSON_IsObject(value) ? "}" : "]");
}

static void add_encoded(Text *bytes, uint32_t code, Oddity oddity)
{
    if (oddity == ODDITY_UTF16) {
        text_add_bytes(bytes, (const char[]){(char)code, (char)(code >> 8)}, 2);
    } else if (oddity == ODDITY_UTF32_BIG) {
        text_add_bytes(bytes, (const char[]){0, 0, (char)(code >> 8), (char)code}, 4);
    } else if (oddity == ODDITY_WINDOWS_1252 && code >= 0xC0 && code <= 0xFF) {
        text_add_bytes(bytes, &(char){(char)code}, 1);
    } else if (oddity == ODDITY_WINDOWS_1252 && code >= 0x80) {
        text_format(bytes, "\\u%04x", (unsigned)code);
    } else {
        text_add(bytes, oddity == ODDITY_CRLF_AND_TABS && code == '\n' ? "\r" : "");
        text_add_code(bytes, code);
    }
}

void write_oddly(Text *bytes, const char *json, Oddity oddity)
{
    Text text = {0};
    text_add(&text, oddity == ODDITY_BYTE_ORDER_MARK || oddity == ODDITY_UTF16 ? "\xEF\xBB\xBF"
                    : oddity == ODDITY_WINDOWS_1252                            ? "// Café\n"
                    : oddity == ODDITY_SECOND_IN_LIST                          ? "[{\"grid\": [\"#@#\"]},\n"
                                                                               : "");
    if (text.size > 0 || oddity == ODDITY_NONE || oddity == ODDITY_UTF32_BIG) {
        text_add(&text, json);
    } else {
        Diagnostics unheard = {0};
        JsonFile file;
        assert_true(json_parse(&file, "level", json, strlen(json), &unheard));
        add_value(&text, file.root, oddity, 0);
        json_close(&file);
        diagnostics_free(&unheard);
    }
    text_add(&text, oddity == ODDITY_SECOND_IN_LIST ? "\n, {\"grid\": [\"#.@#\"]}]" : "");
    for (const char *rest = text.data; *rest;) {
        add_encoded(bytes, utf8_next(&rest), oddity);
    }
    text_free(&text);
}

void check_oddity(const char *bytes, size_t size, Oddity oddity)
{
    Text decoded = {0};
    Text again = {0};
    text_decode(&decoded, bytes, size);
    if (oddity == ODDITY_BYTE_ORDER_MARK || oddity == ODDITY_UTF16) {
        add_encoded(&again, 0xFEFF, oddity);
    }
    for (const char *rest = decoded.data; *rest;) {
        add_encoded(&again, utf8_next(&rest), oddity);
    }
    assert_int_equal(again.size, size);
    assert_true(memcmp(text_string(&again), bytes, size) == 0);
    assert_true(oddity != ODDITY_MINIFIED || !strchr(bytes, '\n'));
    text_free(&decoded);
    text_free(&again);
}
