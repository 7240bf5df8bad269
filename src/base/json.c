/* Opening a file, and looking at its values. */
#include "gloamgate/base/json.h"

#include "json_scan.h"

#include <string.h>

/* The scan counted the values in this same order. Returns the next mark. */
static int number_values(Json *value, int mark)
{
    value->valueint = mark++;
    for (Json *item = value->child; item; item = item->next) {
        mark = number_values(item, mark);
    }
    return mark;
}

static bool is_tmx(const char *text)
{
    return text[strspn(text, " \t\n")] == '<' &&
           (strstr(text, "<map") || strstr(text, "<tileset") || strstr(text, "<template"));
}

bool json_parse_large(JsonFile *file, const char *path, const char *bytes, size_t size, int scale,
                      Diagnostics *diagnostics)
{
    *file = (JsonFile){.path = path, .diagnostics = diagnostics};
    const int errors = diagnostics->errors;
    if (size > (size_t)JSON_SIZE_LIMIT * (size_t)scale) {
        json_error(file, NULL, "the file is too large; the limit is %d MiB", (JSON_SIZE_LIMIT >> 20) * scale);
        return false;
    }
    const bool certain = text_decode(&file->source, bytes, size);
    Text strict = {0};
    file->tmx = is_tmx(text_string(&file->source));
    if (file->tmx) {
        file->root = cJSON_CreateObject();
        if (!file->root) {
            memory_run_out();
        }
    } else if (json_scan(file, JSON_VALUE_LIMIT * scale, &strict)) {
        file->root = cJSON_ParseWithOpts(strict.data, NULL, true);
        if (!file->root) {
            json_error(file, NULL, "there is not enough memory to read the file");
        }
    }
    text_free(&strict);
    if (file->root) {
        number_values(file->root, 1);
        if (!certain) {
            text_warn_of_encoding(path, bytes, size, diagnostics);
        }
    }
    return diagnostics->errors == errors;
}

bool json_parse(JsonFile *file, const char *path, const char *bytes, size_t size, Diagnostics *diagnostics)
{
    return json_parse_large(file, path, bytes, size, 1, diagnostics);
}

bool json_open(JsonFile *file, const char *path, const Files *files, Diagnostics *diagnostics)
{
    *file = (JsonFile){.path = path, .diagnostics = diagnostics};
    Bytes bytes = {0};
    if (!files->read(files->context, path, JSON_SIZE_LIMIT, &bytes, diagnostics)) {
        return false;
    }
    const bool parsed = json_parse(file, path, bytes.data, bytes.size, diagnostics);
    free(bytes.data);
    return parsed;
}

void json_free(Json *value)
{
    cJSON_Delete(value);
}

void json_close(JsonFile *file)
{
    if (file->source.data) {
        diagnostics_quote(file->diagnostics, file->path, file->source.data);
    }
    json_free(file->root);
    text_free(&file->source);
    ARRAY_FREE(&file->marks);
    ARRAY_FREE(&file->comments);
    *file = (JsonFile){0};
}

static JsonMark mark_of(const JsonFile *file, const Json *value)
{
    const bool marked = value && value->valueint > 0 && value->valueint < file->marks.count;
    return marked ? file->marks.items[value->valueint] : (JsonMark){.offset = 0};
}

FileLocation json_place(const JsonFile *file, const Json *value)
{
    const TextPosition spot = mark_of(file, value).value;
    return (FileLocation){file->path, spot.line, spot.column};
}

FileLocation json_key_place(const JsonFile *file, const Json *member)
{
    const TextPosition spot = mark_of(file, member).key;
    return (FileLocation){file->path, spot.line, spot.column};
}

void json_text_positions(const JsonFile *file, const Json *string, TextPosition *spots, int count)
{
    const JsonMark mark = mark_of(file, string);
    const char *at = mark.offset > 0 ? file->source.data + mark.offset : "";
    const bool written = *at == '"';
    TextPosition spot = {mark.value.line, mark.value.column + written};
    at += written;
    for (int i = 0; i < count; i++) {
        spots[i] = spot;
        if (written && *at == '\\') {
            spot.column += json_escape_size(at);
            at += json_escape_size(at);
        } else if (written && *at != '"' && *at != '\n') {
            spot.column += utf8_next(&at) != 0;
        }
    }
}

void json_error(const JsonFile *file, const Json *value, const char *format, ...)
{
    if (mark_of(file, value).offset != JSON_MISSING) {
        va_list values;
        va_start(values, format);
        diagnostics_add(file->diagnostics, SEVERITY_ERROR, json_place(file, value), format, values);
        va_end(values);
    }
}

void json_warning(const JsonFile *file, const Json *value, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    diagnostics_add(file->diagnostics, SEVERITY_WARNING, json_place(file, value), format, values);
    va_end(values);
}

const Json *json_get(const Json *object, const char *key)
{
    JSON_EACH(member, cJSON_IsObject(object) ? object : NULL) {
        /* Most keys differ in their first letter, whatever its case. */
        const unsigned char initials[] = {(unsigned char)member->string[0], (unsigned char)key[0]};
        const bool differs = (initials[0] | initials[1]) < 0x80 && (initials[0] ^ initials[1]) & ~('a' - 'A');
        if (!differs && text_same(member->string, key)) {
            return member;
        }
    }
    return NULL;
}

int json_count(const Json *parent)
{
    return cJSON_GetArraySize(parent);
}

const char *json_text(const Json *value)
{
    return value && cJSON_IsString(value) ? value->valuestring : NULL;
}

bool json_number(const Json *value, double *number)
{
    const char *text = json_text(value);
    Json *parsed = NULL;
    if (text && text[strspn(text, "0123456789+-.eE ")] == '\0' && strpbrk(text, "0123456789")) {
        /* Unlike strtod, cJSON reads a decimal point in every locale. */
        text += strspn(text, " +");
        Text strict = {0};
        text_format(&strict, "%s%s", *text == '.' ? "0" : "", text);
        value = parsed = cJSON_ParseWithOpts(strict.data, NULL, true);
        text_free(&strict);
    }
    const bool found = value && cJSON_IsNumber(value);
    if (found) {
        *number = value->valuedouble;
    }
    json_free(parsed);
    return found;
}

bool json_bool(const Json *value, bool *truth)
{
    const char *text = json_text(value);
    const bool yes = text ? text_same(text, "true") : cJSON_IsTrue(value);
    const bool no = text ? text_same(text, "false") : cJSON_IsFalse(value);
    if (yes || no) {
        *truth = yes;
    }
    return yes || no;
}

const char *json_kind_name(const Json *value)
{
    return cJSON_IsObject(value)   ? "an object"
           : cJSON_IsArray(value)  ? "a list"
           : cJSON_IsString(value) ? "text"
           : cJSON_IsNumber(value) ? "a number"
           : cJSON_IsTrue(value)   ? "true"
           : cJSON_IsFalse(value)  ? "false"
                                   : "null";
}
