#include "gloamgate/formats/schema.h"

#include "tables.h"

#include "gloamgate/map/map.h"

#include <string.h>

#define NOTE_KEYS "{\"^(_|//|\\\\$?comment$)\": {}}"
#define CAMPAIGN_LEVELS SCHEMA_LIST(SCHEMA_ANY(SCHEMA_TYPE("string") ", " SCHEMA_REF("campaign_level")))

static void add_members(Json *schema, const char *json)
{
    Json *members = json_add_literal(NULL, NULL, json);
    JSON_EACH(member, members) {
        json_add_copy(schema, member->string, member);
    }
    json_free(members);
}

static void describe_table(Json *schema, const FieldTable *table);

static void describe_number(Json *schema, const Field *field)
{
    json_add_text(schema, "type", field->type == FIELD_INT ? "integer" : "number");
    json_add_float(schema, "minimum", (float)field->low);
    json_add_float(schema, "maximum", (float)field->high);
}

static void describe_names(Json *schema, const Field *field)
{
    Json *names = json_add_list(schema, "enum");
    for (const char *const *name = field->names; *name; name++) {
        if (**name) {
            json_add_text(names, NULL, *name);
        } else {
            json_add_literal(names, NULL, "null");
        }
    }
}

/* Returns the schema of its items. */
static Json *describe_list(Json *schema, int least, int most)
{
    json_add_text(schema, "type", "array");
    json_add_number(schema, "minItems", least);
    json_add_number(schema, "maxItems", most);
    return json_add_object(schema, "items");
}

static void describe_reference(Json *schema, const Field *field)
{
    Text target = {0};
    text_format(&target, "#/definitions/%s", catalogue_section_name((Section)field->section));
    Json *choices = json_add_list(schema, "anyOf");
    json_add_text(json_add_object(choices, NULL), "$ref", target.data);
    if (!field->required) {
        json_add_literal(choices, NULL, SCHEMA_TYPE("null"));
    }
    text_free(&target);
}

static void describe_item(Json *schema, const Field *field)
{
    const int length = field->type == FIELD_VEC2 ? 2 : 3;
    switch (field->type) {
    case FIELD_BOOL:
        json_add_text(schema, "type", "boolean");
        break;
    case FIELD_INT:
    case FIELD_FLOAT:
        describe_number(schema, field);
        break;
    case FIELD_VEC2:
    case FIELD_VEC3:
        describe_number(describe_list(schema, length, length), field);
        break;
    case FIELD_COLOR:
        add_members(schema, SCHEMA_ANY(SCHEMA_REF("color")));
        break;
    case FIELD_NAME:
        describe_names(schema, field);
        break;
    case FIELD_FLAGS:
        schema = json_add_list(schema, "anyOf");
        describe_names(json_add_object(schema, NULL), field);
        describe_names(describe_list(json_add_object(schema, NULL), 0, FIELD_LIMIT), field);
        break;
    case FIELD_REFERENCE:
        describe_reference(schema, field);
        break;
    case FIELD_STRUCT:
        describe_table(schema, field->table);
        break;
    case FIELD_PATH:
        add_members(schema, field->required ? SCHEMA_TYPE("string") : "{\"type\": [\"string\", \"null\"]}");
        break;
    case FIELD_JSON:
        /* Draft 7 ignores whatever stands beside a "$ref", such as its description. */
        if (strncmp(field->schema, "{\"$ref\"", strlen("{\"$ref\"")) == 0) {
            json_add_literal(json_add_list(schema, "allOf"), NULL, field->schema);
        } else {
            add_members(schema, field->schema);
        }
        break;
    default:
        json_add_text(schema, "type", "string");
    }
}

static void describe_field(Json *schema, const Field *field)
{
    json_add_text(schema, "description", field->help);
    if (field->counted) {
        Json *choices = json_add_list(schema, "anyOf");
        describe_item(json_add_object(choices, NULL), field);
        describe_item(describe_list(json_add_object(choices, NULL), 0, field->capacity), field);
    } else {
        describe_item(field->capacity ? describe_list(schema, field->capacity, field->capacity) : schema,
                      field);
    }
}

static void describe_table(Json *schema, const FieldTable *table)
{
    json_add_text(schema, "type", "object");
    Json *properties = json_add_object(schema, "properties");
    Json *required = NULL;
    for (int i = 0; i < table->count; i++) {
        const Field *field = &table->fields[i];
        describe_field(json_add_object(properties, field->key), field);
        if (field->required) {
            required = required ? required : json_add_list(schema, "required");
            json_add_text(required, NULL, field->key);
        }
    }
    json_add_literal(schema, "patternProperties", NOTE_KEYS);
    json_add_bool(schema, "additionalProperties", false);
}

/* A map can add names, so the game's are suggestions rather than the only choices. */
static void describe_section(Json *definitions, const Catalogue *catalogue, Section section)
{
    Json *names = json_add_object(definitions, catalogue_section_name(section));
    json_add_text(names, "type", "string");
    Json *examples = json_add_list(names, "examples");
    for (int id = 1; id < catalogue_count(catalogue, section); id++) {
        if (catalogue_is_for_maps(catalogue, section, id)) {
            json_add_text(examples, NULL, catalogue_name(catalogue, section, id));
        }
    }
    Text key = {0};
    text_format(&key, "%s_entry", catalogue_section_name(section));
    Field fields[FIELD_LIMIT];
    const FieldTable table = entry_table(section, fields);
    describe_table(json_add_object(definitions, key.data), &table);
    text_free(&key);
}

/* What an editor can start a new object as. */
static const struct {
    const char *definition, *examples;
} starts[] = {
    {"faces", "[{\"all\": \"crypt_stone\"}]"},
    {"lift", "[{\"floor_height\": 0.25}]"},
    {"ring", "[{\"x\": 4.5, \"y\": 4.5, \"outer\": 2}]"},
    {"slope", "[{\"towards\": \"east\", \"rise\": 0.25}]"},
    {"arch", "[{\"head\": \"round\"}, {\"head\": \"round\", \"through\": \"east\"}]"},
    {"slab", "[{\"bottom\": 0.75, \"top\": 0.875}]"},
    {"action", "[{\"message\": \"Something stirs.\"}]"},
    {"portal",
     "[{\"a\": {\"x\": 1, \"y\": 1, \"side\": \"east\"}, \"b\": {\"x\": 3, \"y\": 1, \"side\": \"west\"}}]"},
    {"color", "[\"#808080\"]"},
    {"textures_entry", "[{}, {\"like\": \"crypt_stone\"}]"},
    {"sprites_entry", "[{}, {\"like\": \"fireball\"}]"},
    {"sounds_entry", "[{}, {\"like\": \"pistol_fire\"}]"},
    {"music_entry", "[{}, {\"like\": \"crypt\"}]"},
    {"things_entry", "[{}, {\"like\": \"barrel\"}]"},
    {"weapons_entry", "[{}, {\"like\": \"pistol\"}]"},
};

Json *schema_make(const Catalogue *catalogue)
{
    Field area_fields[FIELD_LIMIT];
    const FieldTable area = area_table(area_fields);
    const struct {
        const char *name;
        const FieldTable *table;
    } objects[] = {{"level", &level_table},
                   {"cell", &cell_table},
                   {"area", &area},
                   {"faces", &faces_table},
                   {"lift", &lift_table},
                   {"ring", &ring_table},
                   {"slope", &slope_table},
                   {"arch", &arch_table},
                   {"slab", &slab_table},
                   {"action", &action_table},
                   {"thing", &thing_table},
                   {"portal", &portal_table},
                   {"catalogue", &sections_table},
                   {"campaign", &campaign_table},
                   {"campaign_level", &campaign_level_table}};
    Json *schema = json_add_object(NULL, NULL);
    json_add_text(schema, "$schema", "http://json-schema.org/draft-07/schema#");
    json_add_text(schema, "$comment", "Made by: gloamgate list --schema > maps/map.schema.json");
    json_add_text(schema, "title", "A Gloamgate level or campaign");
    json_add_bool(schema, "allowComments", true);
    json_add_bool(schema, "allowTrailingCommas", true);
    json_add_literal(schema, "if", SCHEMA_TYPE("array"));
    json_add_literal(schema, "then",
                     SCHEMA_ANY(SCHEMA_REF("campaign_levels") ", " SCHEMA_LIST(SCHEMA_REF("level"))));
    Json *single = json_add_literal(schema, "else", "{\"if\": {\"required\": [\"levels\"]}}");
    json_add_literal(single, "then", SCHEMA_REF("campaign"));
    json_add_literal(single, "else", SCHEMA_REF("level"));

    Json *definitions = json_add_object(schema, "definitions");
    for (int i = 0; i < COUNT_OF(objects); i++) {
        describe_table(json_add_object(definitions, objects[i].name), objects[i].table);
    }
    json_add_literal(definitions, "campaign_levels", CAMPAIGN_LEVELS);
    json_add_literal(definitions, "tag", "{\"type\": [\"string\", \"number\"]}");
    json_add_literal(
        definitions, "color",
        "{\"type\": \"string\", \"format\": \"color-hex\", \"pattern\": \"^#([0-9a-fA-F]{2}){3,4}$\"}");
    Json *row = describe_list(json_add_object(definitions, "rows"), 1, MAP_SIZE_LIMIT);
    add_members(row,
                SCHEMA_ANY(SCHEMA_TYPE("string") ", " SCHEMA_LIST("{\"type\": [\"integer\", \"string\"]}")));
    for (Section section = 0; section < SECTION_COUNT; section++) {
        describe_section(definitions, catalogue, section);
    }
    for (int i = 0; i < COUNT_OF(starts); i++) {
        json_add_literal(cJSON_GetObjectItem(definitions, starts[i].definition), "examples",
                         starts[i].examples);
    }
    return schema;
}
