/* Gives a level or a campaign that was read without errors its standard spelling and order. */
#include "document.h"

#include "gloamgate/base/path.h"

#include <string.h>

static void set_text(Json *value, const char *text)
{
    if (text != value->valuestring && !cJSON_SetValuestring(value, text)) {
        memory_run_out();
    }
}

static void tidy_path(Json *value, Relocation relocation)
{
    char *path = path_from_json(value->valuestring);
    if (relocation.to && !path_is_absolute(path) && strcmp(relocation.from, relocation.to) != 0) {
        char *folder = path_join("", relocation.from);
        const char *rest = path;
        for (; strncmp(rest, "./", 2) == 0 || strncmp(rest, "../", 3) == 0; rest = strchr(rest, '/') + 1) {
            char *parent = rest[1] == '.' ? path_folder(folder) : path_join("", folder);
            free(folder);
            folder = parent;
        }
        char *whole = path_join(folder, rest);
        free(path);
        path = path_relative(relocation.to, whole);
        free(whole);
        free(folder);
    }
    /* A texture that starts with # is a colour. */
    Text text = {0};
    text_format(&text, "%s%s", path[0] == '#' ? "./" : "", path);
    set_text(value, text.data);
    text_free(&text);
    free(path);
}

/* The value keeps its key, its place and its neighbours. */
static void unquote(Json *value)
{
    bool truth = false;
    if (json_text(value) && (json_number(value, &value->valuedouble) || json_bool(value, &truth))) {
        value->type = json_bool(value, &truth) ? (truth ? cJSON_True : cJSON_False) : cJSON_Number;
        cJSON_free(value->valuestring);
        value->valuestring = NULL;
    }
}

static void lower_case(char *text)
{
    for (; *text; text++) {
        *text = (char)((unsigned char)*text < 0x80 ? text_lower((uint32_t)*text) : (unsigned char)*text);
    }
}

static void respell_value(Json *value, const Spelling *spelling, const Catalogue *catalogue,
                          Relocation relocation)
{
    const FieldType type = spelling->type;
    if (cJSON_IsArray(value) && (type == FIELD_VEC2 || type == FIELD_VEC3 || type == FIELD_FLAGS)) {
        for (Json *item = value->child; item; item = item->next) {
            respell_value(item, spelling, catalogue, relocation);
        }
    }
    if (!json_text(value)) {
        return;
    }
    const Section section = (Section)spelling->section;
    if (type == FIELD_BOOL || type == FIELD_INT || type == FIELD_FLOAT || type == FIELD_VEC2 ||
        type == FIELD_VEC3) {
        unquote(value);
    } else if (type == FIELD_PATH || (type == FIELD_REFERENCE && texture_name_is_path(value->valuestring))) {
        tidy_path(value, relocation);
    } else if (type == FIELD_NAME || type == FIELD_FLAGS || type == FIELD_COLOR ||
               (type == FIELD_REFERENCE && value->valuestring[0] == '#')) {
        lower_case(value->valuestring);
    } else if (type == FIELD_REFERENCE) {
        set_text(value,
                 catalogue_name(catalogue, section, catalogue_find(catalogue, section, value->valuestring)));
    }
}

/* A row of single digits and characters becomes a string. False if one of its numbers is longer. */
static bool join_row(const Json *row, Text *text)
{
    text_cut(text, 0);
    text_add(text, "");
    JSON_EACH(item, row) {
        double number = 0;
        if (!json_number(item, &number)) {
            text_add(text, item->valuestring);
        } else if (number < 10) {
            text_add_code(text, '0' + (uint32_t)number);
        } else {
            return false;
        }
    }
    return true;
}

static void tidy_rows(Json *rows)
{
    Text text = {0};
    bool joinable = true;
    JSON_EACH(row, rows) {
        joinable = joinable && join_row(row, &text);
    }
    for (Json *row = rows->child; row && joinable; row = row->next) {
        if (cJSON_IsArray(row)) {
            join_row(row, &text);
            Json *joined = json_stamp(json_add_text(NULL, NULL, text.data), row);
            cJSON_ReplaceItemViaPointer(rows, row, joined);
            row = joined;
        }
    }
    text_free(&text);
}

/* Notes stay in front; the rest follow in the table's order. */
static void order_keys(Json *object, const FieldTable *table)
{
    for (int i = 0; i < table->count; i++) {
        Json *member = cJSON_DetachItemFromObject(object, table->fields[i].key);
        if (member) {
            lower_case(member->string);
            cJSON_AddItemToArray(object, member);
        }
    }
}

static void tidy_schema_path(Json *object, Relocation relocation)
{
    Json *schema = cJSON_GetObjectItem(object, "$schema");
    if (json_text(schema) && !strchr(schema->valuestring, ':')) {
        tidy_path(schema, relocation);
    }
}

void tidy_level(Json *level, const Spellings *spellings, const Catalogue *catalogue, Relocation relocation)
{
    static const char *const row_keys[] = {"grid", "floor_heights", "ceiling_heights", "sky_cells",
                                           "thing_grid"};
    ARRAY_EACH(const Spelling, spelling, spellings) {
        Json *value = (Json *)spelling->value;
        if (value->string && text_same(value->string, spelling->key)) {
            lower_case(value->string);
        }
        respell_value(value, spelling, catalogue, relocation);
    }
    for (int i = 0; i < COUNT_OF(row_keys); i++) {
        Json *rows = cJSON_GetObjectItem(level, row_keys[i]);
        if (rows) {
            tidy_rows(rows);
        }
    }
    if (!json_get(level, "format")) {
        json_add_number(level, "format", 1);
    }
    tidy_schema_path(level, relocation);
    order_keys(level, &level_table);
}

static void tidy_paths_in(Json *object, const FieldTable *table, Relocation relocation);

static void tidy_paths_of(Json *value, const Field *field, Relocation relocation)
{
    if (cJSON_IsArray(value)) {
        for (Json *item = value->child; item; item = item->next) {
            tidy_paths_of(item, field, relocation);
        }
    } else if (field->type == FIELD_STRUCT) {
        tidy_paths_in(value, field->table, relocation);
    } else if (json_text(value) &&
               (field->type == FIELD_PATH ||
                (field->type == FIELD_REFERENCE && texture_name_is_path(value->valuestring)))) {
        tidy_path(value, relocation);
    }
}

static void tidy_paths_in(Json *object, const FieldTable *table, Relocation relocation)
{
    for (Json *member = cJSON_IsObject(object) ? object->child : NULL; member; member = member->next) {
        const Field *field = fields_find(table, member->string);
        if (field) {
            tidy_paths_of(member, field, relocation);
        }
    }
}

static void tidy_catalogue_paths(Json *sections, Relocation relocation)
{
    for (Section section = 0; section < SECTION_COUNT; section++) {
        JSON_EACH(entry, json_get(sections, catalogue_section_name(section))) {
            tidy_paths_in((Json *)entry, section_formats[section].kind->table, relocation);
        }
    }
}

Json *tidy_campaign(const JsonFile *file, Relocation relocation)
{
    Json *campaign = json_add_copy(NULL, NULL, file->root);
    Json *levels = cJSON_IsArray(campaign) ? campaign : cJSON_GetObjectItem(campaign, "levels");
    for (Json *level = levels->child; level; level = level->next) {
        if (cJSON_IsObject(level)) {
            order_keys(level, &campaign_level_table);
        }
        tidy_path(json_text(level) ? level : cJSON_GetObjectItem(level, "map"), relocation);
    }
    if (levels != campaign) {
        tidy_schema_path(campaign, relocation);
        tidy_catalogue_paths(cJSON_GetObjectItem(campaign, "catalogue"), relocation);
        order_keys(campaign, &campaign_table);
    }
    return campaign;
}
