#include "gloamgate/base/fields.h"

#include "gloamgate/base/vec.h"

#include <string.h>

enum { HEX_DIGITS = 16 };

static const char hex_digits[] = "0123456789abcdefABCDEF";

bool color_parse(const char *text, Color *color)
{
    const size_t digits = text[0] == '#' ? strspn(text + 1, hex_digits) : 0;
    if ((digits != 6 && digits != 8) || text[digits + 1] != '\0') {
        return false;
    }
    const uint32_t bits = (uint32_t)strtoul(text + 1, NULL, 16);
    *color = digits == 6 ? COLOR_BLACK | bits : bits >> 8 | bits << 24;
    return true;
}

static void add_names(Text *text, const char *const *names)
{
    for (; *names; names++) {
        if (**names) {
            text_format(text, "\"%s\"%s", *names, !names[1] ? "" : names[2] ? ", " : " or ");
        }
    }
}

static void describe(Text *text, const Field *field)
{
    switch (field->type) {
    case FIELD_BOOL:
        text_add(text, "true or false");
        break;
    case FIELD_INT:
    case FIELD_FLOAT:
    case FIELD_VEC2:
    case FIELD_VEC3:
        text_add(text, field->type == FIELD_INT     ? "a whole number"
                       : field->type == FIELD_FLOAT ? "a number"
                       : field->type == FIELD_VEC2  ? "a list of two numbers"
                                                    : "a list of three numbers");
        text_format(text, " from %.7g to %.7g", field->low, field->high);
        break;
    case FIELD_HEX:
        text_format(text, "%d hexadecimal digits in quotes", HEX_DIGITS);
        break;
    case FIELD_COLOR:
        text_add(text, "a colour, \"#rrggbb\" or \"#rrggbbaa\"");
        break;
    case FIELD_CHARS:
        text_format(text, "text of at most %d bytes", (int)field->size - 1);
        break;
    case FIELD_NAME:
    case FIELD_FLAGS:
        add_names(text, field->names);
        break;
    case FIELD_STRUCT:
        text_add(text, "an object in { }");
        break;
    default:
        text_add(text, field->type == FIELD_PATH   ? "a file's path in quotes"
                       : field->type == FIELD_TEXT ? "text in quotes"
                                                   : "a name in quotes");
    }
}

static bool refuse(const FieldReader *reader, const Field *field, const Json *value)
{
    Text text = {0};
    if (!diagnostics_full(reader->file->diagnostics)) {
        describe(&text, field);
        text_add(&text, ", not ");
        if (cJSON_IsNumber(value)) {
            text_format(&text, "%.10g", value->valuedouble);
        } else if (json_text(value)) {
            json_print_compact(&text, value);
        } else {
            text_add(&text, json_kind_name(value));
        }
        Suggestion suggestion = {.word = json_text(value)};
        for (const char *const *name = field->names; suggestion.word && name && *name; name++) {
            suggestion_offer(&suggestion, *name);
        }
        if (suggestion.best) {
            text_format(&text, "; did you mean \"%s\"?", suggestion.best);
        } else if (suggestion.word && field->type == FIELD_FLOAT && strchr(suggestion.word, ',')) {
            text_add(&text, "; write a decimal point, not a comma");
        }
    }
    json_error(reader->file, value, "\"%s\" takes %s", field->key, text_string(&text));
    text_free(&text);
    return false;
}

static bool store_integer(void *member, size_t size, int64_t number)
{
    const uint8_t byte = (uint8_t)number;
    const uint16_t half = (uint16_t)number;
    const uint32_t word = (uint32_t)number;
    memcpy(member, size == 1 ? (const void *)&byte : size == 2 ? (const void *)&half : &word, size);
    return true;
}

static bool read_bool(const Field *field, const Json *value, void *member)
{
    bool truth = false;
    return json_bool(value, &truth) && store_integer(member, field->size, truth);
}

static bool read_integer(const Field *field, const Json *value, void *member)
{
    double number = 0;
    return json_number(value, &number) && number >= field->low && number <= field->high &&
           number == floor(number) && store_integer(member, field->size, (int64_t)number);
}

/* The range is compared in floats, so that 0.1 passes a limit of 0.1F. */
static bool read_float(const Field *field, const Json *value, float *member)
{
    static const double largest = 3.4028235e38;
    double number = 0;
    if (!json_number(value, &number) || !(fabs(number) <= largest) || (float)number < (float)field->low ||
        (float)number > (float)field->high) {
        return false;
    }
    *member = (float)number;
    return true;
}

static bool read_vector(const Field *field, const Json *value, void *member, int length)
{
    float numbers[3] = {0};
    int count = 0;
    JSON_EACH(item, cJSON_IsArray(value) ? value : NULL) {
        if (count == length || !read_float(field, item, &numbers[count++])) {
            return false;
        }
    }
    if (count == length) {
        memcpy(member, numbers, (size_t)length * sizeof(float));
    }
    return count == length;
}

static int find_name(const Field *field, const char *text)
{
    for (int i = 0; text && *text && field->names[i]; i++) {
        if (text_same(field->names[i], text)) {
            return i;
        }
    }
    return -1;
}

/* A value that has no name is written as null. */
static bool read_name(const Field *field, const Json *value, void *member)
{
    const int index = cJSON_IsNull(value) && !*field->names[0] ? 0 : find_name(field, json_text(value));
    return index >= 0 && store_integer(member, field->size, index);
}

static bool read_flags(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    const bool list = cJSON_IsArray(value);
    int64_t bits = 0;
    for (const Json *item = list ? value->child : value; item; item = list ? item->next : NULL) {
        const int index = find_name(field, json_text(item));
        if (index < 0) {
            return refuse(reader, field, item);
        }
        bits |= (int64_t)1 << index;
    }
    return store_integer(member, field->size, bits);
}

/* The types whose only fault is a value that does not fit, which the caller reports. */
static bool read_plain(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    const char *text = json_text(value);
    switch (field->type) {
    case FIELD_BOOL:
        return read_bool(field, value, member);
    case FIELD_INT:
        return read_integer(field, value, member);
    case FIELD_FLOAT:
        return read_float(field, value, member);
    case FIELD_VEC2:
    case FIELD_VEC3:
        return read_vector(field, value, member, field->type == FIELD_VEC2 ? 2 : 3);
    case FIELD_NAME:
        return read_name(field, value, member);
    case FIELD_COLOR:
        return text && color_parse(text, member);
    case FIELD_HEX:
        if (text && strlen(text) == HEX_DIGITS && strspn(text, hex_digits) == HEX_DIGITS) {
            *(uint64_t *)member = strtoull(text, NULL, 16);
            return true;
        }
        return false;
    case FIELD_CHARS:
        if (text && strlen(text) < field->size) {
            memcpy(memset(member, 0, field->size), text, strlen(text) + 1);
            return true;
        }
        return false;
    case FIELD_TEXT:
        if (text) {
            *(const char **)member = arena_text(reader->arena, text);
        }
        return text != NULL;
    default:
        return false;
    }
}

static bool read_item(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    if (field->read) {
        return field->read(reader, field, value, member);
    }
    if (field->type == FIELD_JSON) {
        *(const Json **)member = value;
        return true;
    }
    if (field->type == FIELD_FLAGS) {
        return read_flags(reader, field, value, member);
    }
    if (field->type == FIELD_STRUCT && cJSON_IsObject(value)) {
        return fields_read(reader, field->table, value, member);
    }
    if (field->type == FIELD_REFERENCE && (cJSON_IsNull(value) ? !field->required : cJSON_IsString(value))) {
        const int id = cJSON_IsNull(value) ? 0 : reader->find(reader, field->section, value);
        return (id != 0 || cJSON_IsNull(value)) && store_integer(member, field->size, id);
    }
    if (field->type == FIELD_PATH && (cJSON_IsNull(value) ? !field->required : cJSON_IsString(value))) {
        const char *path = cJSON_IsNull(value) ? NULL : reader->locate(reader, field->section, value);
        if (path || cJSON_IsNull(value)) {
            *(const char **)member = path;
        }
        return path || cJSON_IsNull(value);
    }
    return read_plain(reader, field, value, member) || refuse(reader, field, value);
}

static bool read_observed(const FieldReader *reader, const Field *field, const Json *value, void *member)
{
    const bool read = read_item(reader, field, value, member);
    if (read && reader->observe) {
        reader->observe(reader, field, value);
    }
    return read;
}

bool field_read(const FieldReader *reader, const Field *field, const Json *value, void *target)
{
    char *member = (char *)target + field->offset;
    if (field->capacity == 0) {
        return read_observed(reader, field, value, member);
    }
    const bool list = cJSON_IsArray(value);
    const int count = list ? json_count(value) : 1;
    if (field->counted ? count > field->capacity : !list || count != field->capacity) {
        json_error(reader->file, value, "\"%s\" takes a list of %s%d items", field->key,
                   field->counted ? "at most " : "", field->capacity);
        return false;
    }
    bool read = true;
    for (const Json *item = list ? value->child : value; item; item = list ? item->next : NULL) {
        read &= read_observed(reader, field, item, member);
        member += field->size;
    }
    if (list && reader->observe) {
        reader->observe(reader, field, value);
    }
    if (field->counted && read) {
        store_integer((char *)target + field->count_offset, sizeof(int), count);
    }
    return read;
}

bool fields_is_note(const char *key)
{
    return key[0] == '_' || strncmp(key, "//", 2) == 0 || text_same(key + (key[0] == '$'), "comment");
}

const Field *fields_find(const FieldTable *table, const char *key)
{
    const uint32_t initial = text_lower((unsigned char)key[0]);
    for (int i = 0; i < table->count; i++) {
        const Field *field = &table->fields[i];
        if (text_lower((unsigned char)field->key[0]) == initial && text_same(field->key, key)) {
            return field;
        }
    }
    return NULL;
}

static void refuse_key(const JsonFile *file, const FieldTable *table, const Json *member)
{
    Suggestion suggestion = {.word = member->string};
    Text known = {0};
    for (int i = 0; i < table->count && !diagnostics_full(file->diagnostics); i++) {
        suggestion_offer(&suggestion, table->fields[i].key);
        text_format(&known, "%s%s", i > 0 ? ", " : "", table->fields[i].key);
    }
    const FileLocation place = json_key_place(file, member);
    if (suggestion.best) {
        diagnostics_error(file->diagnostics, place, "unknown key \"%s\"; did you mean \"%s\"?",
                          suggestion.word, suggestion.best);
    } else {
        diagnostics_error(file->diagnostics, place, "unknown key \"%s\"; the keys here are %s",
                          suggestion.word, text_string(&known));
    }
    text_free(&known);
}

bool fields_read(const FieldReader *reader, const FieldTable *table, const Json *object, void *target)
{
    const JsonFile *file = reader->file;
    if (!cJSON_IsObject(object)) {
        json_error(file, object, "an object in { } belongs here, not %s", json_kind_name(object));
        return false;
    }
    const Json *seen[FIELD_LIMIT] = {0};
    bool read = true;
    JSON_EACH(member, object) {
        const Field *field = fields_find(table, member->string);
        if (field && seen[field - table->fields]) {
            diagnostics_error(file->diagnostics, json_key_place(file, member),
                              "duplicate key \"%s\", first on line %d; keep only one", member->string,
                              json_key_place(file, seen[field - table->fields]).line);
            read = false;
        } else if (field) {
            seen[field - table->fields] = member;
            read &= field_read(reader, field, member, target);
        } else if (!reader->lenient && !fields_is_note(member->string)) {
            refuse_key(file, table, member);
            read = false;
        }
    }
    for (int i = 0; i < table->count; i++) {
        if (table->fields[i].required && !seen[i]) {
            json_error(file, object, "the key \"%s\" is missing here", table->fields[i].key);
            read = false;
        }
    }
    return read;
}
