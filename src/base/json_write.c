/* Building trees and printing them. */
#include "gloamgate/base/json.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { LINE_WIDTH = 110, INDENT = 2, NUMBER_SIZE = 32 };

static Json *add(Json *parent, const char *key, Json *value)
{
    if (!value || (parent && !(cJSON_IsObject(parent) ? cJSON_AddItemToObject(parent, key, value)
                                                      : cJSON_AddItemToArray(parent, value)))) {
        memory_run_out();
    }
    return value;
}

Json *json_add_object(Json *parent, const char *key)
{
    return add(parent, key, cJSON_CreateObject());
}

Json *json_add_list(Json *parent, const char *key)
{
    return add(parent, key, cJSON_CreateArray());
}

Json *json_add_text(Json *parent, const char *key, const char *text)
{
    return add(parent, key, cJSON_CreateString(text));
}

Json *json_add_bool(Json *parent, const char *key, bool truth)
{
    return add(parent, key, cJSON_CreateBool(truth));
}

Json *json_add_number(Json *parent, const char *key, double number)
{
    Json *value = add(parent, key, cJSON_CreateNumber(number));
    value->valueint = 0;
    return value;
}

Json *json_add_float(Json *parent, const char *key, float number)
{
    double shortest = number;
    for (int digits = FLT_DIG; digits <= FLT_DECIMAL_DIG && number != truncf(number); digits++) {
        char text[NUMBER_SIZE];
        snprintf(text, sizeof text, "%.*g", digits, (double)number);
        if ((float)strtod(text, NULL) == number) {
            shortest = strtod(text, NULL);
            break;
        }
    }
    return json_add_number(parent, key, shortest);
}

Json *json_add_copy(Json *parent, const char *key, const Json *value)
{
    return add(parent, key, cJSON_Duplicate(value, true));
}

static void unmark(Json *value)
{
    value->valueint = 0;
    for (Json *item = value->child; item; item = item->next) {
        unmark(item);
    }
}

Json *json_add_literal(Json *parent, const char *key, const char *json)
{
    Json *value = add(parent, key, cJSON_Parse(json));
    unmark(value);
    return value;
}

Json *json_stamp(Json *value, const Json *origin)
{
    if (value->valueint == 0 && origin) {
        value->valueint = origin->valueint;
    }
    for (Json *item = value->child; item; item = item->next) {
        json_stamp(item, origin);
    }
    return value;
}

static void print_number(Text *text, double number)
{
    char digits[NUMBER_SIZE] = "null";
    if (!signbit(number) && number <= INT32_MAX && number == (int32_t)number) {
        /* Most numbers are of this kind, and printf would take several times as long. */
        char *start = digits + sizeof digits - 1;
        for (int32_t rest = (int32_t)number; rest > 0 || !*start; rest /= 10) {
            *--start = (char)('0' + rest % 10);
        }
        text_add(text, start);
        return;
    }
    for (int precision = DBL_DIG; precision <= DBL_DECIMAL_DIG && isfinite(number); precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number) {
            break;
        }
    }
    char *comma = strchr(digits, ','); /* the decimal point of some locales */
    if (comma) {
        *comma = '.';
    }
    text_add(text, digits);
}

static void print_string(Text *text, const char *string)
{
    text_add(text, "\"");
    for (uint32_t code; (code = utf8_next(&string)) != 0;) {
        if (code == '"' || code == '\\' || code == '\n') {
            text_add(text, code == '"' ? "\\\"" : code == '\\' ? "\\\\" : "\\n");
        } else if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
            text_format(text, "\\u%04x", (unsigned)code);
        } else {
            text_add_code(text, code);
        }
    }
    text_add(text, "\"");
}

static void print_key(Text *text, const Json *parent, const Json *item, const char *colon)
{
    if (cJSON_IsObject(parent)) {
        print_string(text, item->string);
        text_add(text, colon);
    }
}

static bool is_container(const Json *value)
{
    return cJSON_IsArray(value) || cJSON_IsObject(value);
}

static void print_on_one_line(Text *text, const Json *value, bool spaced)
{
    if (is_container(value)) {
        text_add(text, cJSON_IsObject(value) ? "{" : "[");
        JSON_EACH(item, value) {
            print_key(text, value, item, spaced ? ": " : ":");
            print_on_one_line(text, item, spaced);
            text_add(text, !item->next ? "" : spaced ? ", " : ",");
        }
        text_add(text, cJSON_IsObject(value) ? "}" : "]");
    } else if (cJSON_IsString(value)) {
        print_string(text, value->valuestring);
    } else if (cJSON_IsNumber(value)) {
        print_number(text, value->valuedouble);
    } else {
        text_add(text, json_kind_name(value));
    }
}

void json_print_line(Text *text, const Json *value)
{
    print_on_one_line(text, value, true);
}

void json_print_compact(Text *text, const Json *value)
{
    print_on_one_line(text, value, false);
}

typedef struct Printer {
    Text *text;
    const JsonFile *file;
    int comment_count;
    size_t line_start;
} Printer;

static void new_line(Printer *printer, int depth)
{
    printer->line_start = printer->text->size + 1;
    text_format(printer->text, "\n%*s", depth * INDENT, "");
}

/* The index of the first comment about a value, or -1. */
static int find_comment(const Printer *printer, const Json *value)
{
    int low = 0;
    for (int high = printer->comment_count; low < high;) {
        const int middle = (low + high) / 2;
        if (printer->file->comments.items[middle].mark < value->valueint) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < printer->comment_count && printer->file->comments.items[low].mark == value->valueint ? low
                                                                                                      : -1;
}

static void print_comments(Printer *printer, const Json *value, bool trailing, int depth)
{
    bool first = true;
    for (int i = find_comment(printer, value); i >= 0 && i < printer->comment_count; i++) {
        const JsonComment *comment = &printer->file->comments.items[i];
        if (comment->mark != value->valueint) {
            break;
        }
        if (comment->trailing != trailing) {
            continue;
        }
        if (trailing && first) {
            text_add(printer->text, " ");
        } else if (trailing) {
            new_line(printer, depth);
        }
        first = false;
        const char *at = printer->file->source.data + comment->offset;
        for (const char *end = at + comment->size; at < end;) {
            const uint32_t code = utf8_next(&at);
            const bool control = (code < ' ' && code != '\n') || (code >= 0x7F && code < 0xA0);
            text_add_code(printer->text, control ? ' ' : code);
        }
        if (!trailing) {
            new_line(printer, depth);
        }
    }
}

/* Strings of one length, as a grid has, are read best one under the other. */
static bool is_picture(const Json *value)
{
    const char *first = cJSON_IsArray(value) ? json_text(value->child) : NULL;
    const int width = first ? utf8_count(first) : 0;
    JSON_EACH(item, value) {
        if (!json_text(item) || utf8_count(item->valuestring) != width) {
            return false;
        }
    }
    return first && value->child->next;
}

/* What is left of `room` after a rough count of the value's width; negative if it needs several lines. */
static int room_after(const Printer *printer, const Json *value, int room)
{
    if (is_picture(value)) {
        return -1;
    }
    for (const Json *item = value->child; item && room >= 0; item = item->next) {
        room = find_comment(printer, item) >= 0 ? -1 : room_after(printer, item, room - 2);
    }
    return room;
}

static bool is_row_of_numbers(const Printer *printer, const Json *value)
{
    JSON_EACH(item, value) {
        if (!cJSON_IsArray(value) || !cJSON_IsNumber(item) || find_comment(printer, item) >= 0) {
            return false;
        }
    }
    return true;
}

static void print_value(Printer *printer, const Json *value, int depth)
{
    Text *text = printer->text;
    const size_t start = text->size;
    const bool unbroken = !value->child || is_row_of_numbers(printer, value);
    const bool table = depth == 0 || (depth == 1 && is_container(value->child));
    if (unbroken || (!table && room_after(printer, value, LINE_WIDTH) >= 0)) {
        print_on_one_line(text, value, true);
        if (unbroken || text->size - printer->line_start < LINE_WIDTH) {
            return;
        }
        text_cut(text, start);
    }
    text_add(text, cJSON_IsObject(value) ? "{" : "[");
    JSON_EACH(item, value) {
        new_line(printer, depth + 1);
        print_comments(printer, item, false, depth + 1);
        print_key(text, value, item, ": ");
        print_value(printer, item, depth + 1);
        text_add(text, item->next ? "," : "");
        print_comments(printer, item, true, depth + 1);
    }
    new_line(printer, depth);
    text_add(text, cJSON_IsObject(value) ? "}" : "]");
}

void json_print(Text *text, const Json *value, const JsonFile *file)
{
    Printer printer = {text, file, file ? file->comments.count : 0, text->size};
    print_comments(&printer, value, false, 0);
    print_value(&printer, value, 0);
    print_comments(&printer, value, true, 0);
    text_add(text, "\n");
}
