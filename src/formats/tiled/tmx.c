#include "tmx.h"

#include <expat.h>
#include <string.h>

enum { ATTRIBUTE_LIMIT = 64 };

typedef enum TmxKind {
    TMX_SKIPPED,
    TMX_DOCUMENT,
    TMX_MAP,
    TMX_TEMPLATE,
    TMX_TILESET,
    TMX_TILE,
    TMX_ANIMATION,
    TMX_LAYER,
    TMX_OBJECT,
    TMX_IMAGE,
    TMX_DATA,
    TMX_CHUNK,
    TMX_CELL,
    TMX_FLAG,
    TMX_POINTS,
    TMX_PROPERTIES,
    TMX_PROPERTY,
    TMX_LEAF
} TmxKind;

/* Where an element's attributes go. */
typedef enum TmxPlace { TMX_IN_LIST, TMX_IN_MEMBER, TMX_IN_PARENT } TmxPlace;

typedef struct TmxRule {
    const char *name;
    unsigned parents;
    TmxKind kind;
    TmxPlace place;
    const char *key, *type;
} TmxRule;

#define IN(kind) (1U << TMX_##kind)

static const TmxRule rules[] = {
    {"map", IN(DOCUMENT), TMX_MAP, TMX_IN_PARENT, NULL, "map"},
    {"template", IN(DOCUMENT), TMX_TEMPLATE, TMX_IN_PARENT, NULL, "template"},
    {"tileset", IN(DOCUMENT), TMX_TILESET, TMX_IN_PARENT, NULL, "tileset"},
    {"tileset", IN(MAP), TMX_TILESET, TMX_IN_LIST, "tilesets", NULL},
    {"tileset", IN(TEMPLATE), TMX_TILESET, TMX_IN_MEMBER, "tileset", NULL},
    {"tileoffset", IN(TILESET), TMX_LEAF, TMX_IN_MEMBER, "tileoffset", NULL},
    {"tile", IN(DATA) | IN(CHUNK), TMX_CELL, TMX_IN_PARENT, NULL, NULL},
    {"tile", IN(TILESET), TMX_TILE, TMX_IN_LIST, "tiles", NULL},
    {"animation", IN(TILE), TMX_ANIMATION, TMX_IN_PARENT, NULL, NULL},
    {"frame", IN(ANIMATION), TMX_LEAF, TMX_IN_LIST, "animation", NULL},
    {"image", IN(TILESET) | IN(TILE) | IN(LAYER), TMX_IMAGE, TMX_IN_PARENT, NULL, NULL},
    {"data", IN(IMAGE), TMX_FLAG, TMX_IN_PARENT, "imagedata", NULL},
    {"layer", IN(MAP) | IN(LAYER), TMX_LAYER, TMX_IN_LIST, "layers", "tilelayer"},
    {"objectgroup", IN(MAP) | IN(LAYER), TMX_LAYER, TMX_IN_LIST, "layers", "objectgroup"},
    {"objectgroup", IN(TILE), TMX_LAYER, TMX_IN_MEMBER, "objectgroup", NULL},
    {"imagelayer", IN(MAP) | IN(LAYER), TMX_LAYER, TMX_IN_LIST, "layers", "imagelayer"},
    {"group", IN(MAP) | IN(LAYER), TMX_LAYER, TMX_IN_LIST, "layers", "group"},
    {"data", IN(LAYER), TMX_DATA, TMX_IN_PARENT, NULL, NULL},
    {"chunk", IN(DATA), TMX_CHUNK, TMX_IN_LIST, "chunks", NULL},
    {"object", IN(LAYER), TMX_OBJECT, TMX_IN_LIST, "objects", NULL},
    {"object", IN(TEMPLATE), TMX_OBJECT, TMX_IN_MEMBER, "object", NULL},
    {"ellipse", IN(OBJECT), TMX_FLAG, TMX_IN_PARENT, "ellipse", NULL},
    {"capsule", IN(OBJECT), TMX_FLAG, TMX_IN_PARENT, "capsule", NULL},
    {"point", IN(OBJECT), TMX_FLAG, TMX_IN_PARENT, "point", NULL},
    {"text", IN(OBJECT), TMX_LEAF, TMX_IN_MEMBER, "text", NULL},
    {"polygon", IN(OBJECT), TMX_POINTS, TMX_IN_PARENT, "polygon", NULL},
    {"polyline", IN(OBJECT), TMX_POINTS, TMX_IN_PARENT, "polyline", NULL},
    {"properties", IN(MAP) | IN(TILE) | IN(LAYER) | IN(OBJECT) | IN(PROPERTY), TMX_PROPERTIES, TMX_IN_PARENT,
     NULL, NULL},
    {"property", IN(PROPERTIES), TMX_PROPERTY, TMX_IN_LIST, "properties", NULL},
    {"item", IN(PROPERTY), TMX_PROPERTY, TMX_IN_LIST, "items", NULL},
};

typedef struct TmxElement {
    TmxKind kind;
    Json *json;
} TmxElement;

typedef struct TmxReader {
    JsonFile *file;
    XML_Parser parser;
    TmxElement open[JSON_DEPTH_LIMIT + 1];
    int depth, values, objects;
    Text text;  /* of the data, chunk or property that is open */
    bool cells; /* the text was made from <tile> elements */
    bool stopped;
} TmxReader;

static FileLocation place_now(const TmxReader *reader)
{
    return (FileLocation){reader->file->path, (int)XML_GetCurrentLineNumber(reader->parser),
                          (int)XML_GetCurrentColumnNumber(reader->parser) + 1};
}

static bool within(TmxReader *reader, int count, int limit, const char *what)
{
    if (count > limit && !reader->stopped) {
        diagnostics_error(reader->file->diagnostics, place_now(reader), "too many %s; the limit is %d", what,
                          limit);
        reader->stopped = true;
        XML_StopParser(reader->parser, XML_FALSE);
    }
    return !reader->stopped;
}

/* Makes room for a key: the last element or attribute of a name counts. */
static Json *without(Json *object, const char *key)
{
    cJSON_DeleteItemFromObject(object, key);
    return object;
}

static const char *attribute(const char **attributes, const char *name)
{
    while (*attributes && strcmp(*attributes, name) != 0) {
        attributes += 2;
    }
    return *attributes ? attributes[1] : NULL;
}

static void copy_attribute(Json *json, const char *key, const char **attributes, const char *name)
{
    if (attribute(attributes, name)) {
        json_add_text(without(json, key), key, attribute(attributes, name));
    }
}

/* "0,0 16,8" */
static void add_points(TmxReader *reader, Json *list, const char *text)
{
    while (text && *(text += strspn(text, " ")) &&
           within(reader, reader->values += 3, JSON_VALUE_LIMIT, "values")) {
        Json *point = json_add_object(list, NULL);
        for (int axis = 0; axis < 2; axis++) {
            const size_t size = strcspn(text, ", ");
            text_cut(&reader->text, 0);
            text_add_bytes(&reader->text, text, size);
            json_add_text(point, axis ? "y" : "x", text_string(&reader->text));
            text += size + (text[size] == ',');
        }
    }
}

static Json *add_element(Json *parent, const TmxRule *rule)
{
    if (rule->place != TMX_IN_LIST) {
        return rule->place == TMX_IN_PARENT ? parent : json_add_object(without(parent, rule->key), rule->key);
    }
    Json *list = cJSON_GetObjectItem(parent, rule->key);
    return json_add_object(cJSON_IsArray(list) ? list : json_add_list(without(parent, rule->key), rule->key),
                           NULL);
}

static void read_attributes(TmxReader *reader, const TmxRule *rule, Json *json, const char **attributes)
{
    if (rule->kind == TMX_CELL) {
        text_add(&reader->text, attribute(attributes, "gid") ? attribute(attributes, "gid") : "0");
        text_add(&reader->text, ",");
        reader->cells = true;
    } else if (rule->kind == TMX_IMAGE) {
        copy_attribute(json, "image", attributes, "source");
        copy_attribute(json, "imagewidth", attributes, "width");
        copy_attribute(json, "imageheight", attributes, "height");
        copy_attribute(json, "transparentcolor", attributes, "trans");
    } else if (rule->kind == TMX_DATA) {
        json_add_text(without(json, "encoding"), "encoding", "csv");
        copy_attribute(json, "encoding", attributes, "encoding");
        copy_attribute(json, "compression", attributes, "compression");
    } else if (rule->kind == TMX_FLAG) {
        json_add_bool(without(json, rule->key), rule->key, true);
    } else if (rule->kind == TMX_POINTS) {
        add_points(reader, json_add_list(without(json, rule->key), rule->key),
                   attribute(attributes, "points"));
    } else if (rule->kind != TMX_PROPERTIES && rule->kind != TMX_ANIMATION) {
        for (; *attributes; attributes += 2) {
            json_add_text(json, attributes[0], attributes[1]);
        }
        const TextPosition spot = {place_now(reader).line, place_now(reader).column};
        json->valueint = reader->file->marks.count;
        ARRAY_PUSH(&reader->file->marks, (JsonMark){.value = spot, .key = spot});
    }
    if (rule->type) {
        json_add_text(without(json, "type"), "type", rule->type);
    }
    if (rule->kind == TMX_MAP) {
        json_add_list(without(json, "layers"), "layers");
    }
}

static bool holds_text(TmxKind kind)
{
    return kind == TMX_DATA || kind == TMX_CHUNK || kind == TMX_PROPERTY;
}

static void XMLCALL begin_element(void *context, const char *name, const char **attributes)
{
    TmxReader *reader = context;
    const int count = XML_GetSpecifiedAttributeCount(reader->parser) / 2;
    if (!within(reader, reader->depth + 1, JSON_DEPTH_LIMIT, "elements inside each other") ||
        !within(reader, count, ATTRIBUTE_LIMIT, "attributes on one element") ||
        !within(reader, reader->values += 1 + count, JSON_VALUE_LIMIT, "values") ||
        !within(reader, reader->objects += strcmp(name, "object") == 0, TILED_OBJECT_LIMIT, "objects")) {
        return;
    }
    const TmxElement parent = reader->open[reader->depth];
    TmxElement *element = &reader->open[++reader->depth];
    *element = (TmxElement){TMX_SKIPPED, NULL};
    for (const TmxRule *rule = rules; rule < rules + COUNT_OF(rules) && !element->json; rule++) {
        if ((rule->parents >> parent.kind & 1) && strcmp(rule->name, name) == 0) {
            *element = (TmxElement){rule->kind, add_element(parent.json, rule)};
            read_attributes(reader, rule, element->json, attributes);
        }
    }
    if (holds_text(element->kind)) {
        text_cut(&reader->text, 0);
        reader->cells = false;
    }
}

/* Gives a property the value that it has in JSON, where a class's members have no types. */
static void finish_property(Json *property, const char *content)
{
    const char *type = json_text(json_get(property, "type")) ? json_text(json_get(property, "type")) : "";
    if (!json_get(property, "value")) {
        json_add_text(property, "value", content);
    }
    double number = 0;
    if (text_same(type, "class")) {
        Json *members = json_add_object(without(property, "value"), "value");
        JSON_EACH(member, json_get(property, "properties")) {
            if (json_text(json_get(member, "name"))) {
                cJSON_AddItemToObject(members, json_text(json_get(member, "name")),
                                      cJSON_DetachItemFromObject((Json *)member, "value"));
            }
        }
        without(property, "properties");
    } else if (text_same(type, "list")) {
        Json *items = cJSON_DetachItemFromObject(property, "items");
        cJSON_AddItemToObject(without(property, "value"), "value", items ? items : json_add_list(NULL, NULL));
    } else if (text_same(type, "bool")) {
        const char *text = json_text(json_get(property, "value"));
        const bool truth = text && *text && !text_same(text, "false") && !text_same(text, "0");
        json_add_bool(without(property, "value"), "value", truth);
    } else if ((text_same(type, "int") || text_same(type, "float") || text_same(type, "object")) &&
               json_number(json_get(property, "value"), &number)) {
        json_add_number(without(property, "value"), "value", number);
    }
}

static void XMLCALL end_element(void *context, const char *name)
{
    (void)name;
    TmxReader *reader = context;
    if (reader->stopped) {
        return;
    }
    const TmxElement element = reader->open[reader->depth--];
    if (element.kind == TMX_PROPERTY) {
        finish_property(element.json, text_string(&reader->text));
    } else if (holds_text(element.kind) && !json_get(element.json, "chunks")) {
        json_add_text(without(element.json, "data"), "data", text_string(&reader->text));
    }
}

static void XMLCALL add_text(void *context, const char *text, int size)
{
    TmxReader *reader = context;
    if (holds_text(reader->open[reader->depth].kind) && !reader->cells) {
        text_add_bytes(&reader->text, text, (size_t)size);
    }
}

/* Tiled declares nothing of its own, and entities and default attributes let a small file swell. */
static void XMLCALL check_doctype(void *context, const char *name, const char *system, const char *public_id,
                                  int has_declarations)
{
    (void)name;
    (void)system;
    (void)public_id;
    within(context, has_declarations, 0, "declarations in the DOCTYPE");
}

Json *tmx_parse(JsonFile *file)
{
    Json *root = json_add_object(NULL, NULL);
    /* The source is already decoded, whatever its first line says. */
    TmxReader reader = {.file = file, .parser = XML_ParserCreate("UTF-8"), .open = {{TMX_DOCUMENT, root}}};
    if (!reader.parser) {
        memory_run_out();
    }
    ARRAY_PUSH(&file->marks, (JsonMark){.offset = 0});
    XML_SetUserData(reader.parser, &reader);
    XML_SetElementHandler(reader.parser, begin_element, end_element);
    XML_SetCharacterDataHandler(reader.parser, add_text);
    XML_SetStartDoctypeDeclHandler(reader.parser, check_doctype);
    if (XML_Parse(reader.parser, file->source.data, (int)file->source.size, XML_TRUE) != XML_STATUS_OK) {
        if (!reader.stopped) {
            diagnostics_error(file->diagnostics, place_now(&reader),
                              "the XML is damaged or cut short (%s); save the file again in Tiled",
                              XML_ErrorString(XML_GetErrorCode(reader.parser)));
        }
        json_free(root);
        root = NULL;
    }
    XML_ParserFree(reader.parser);
    text_free(&reader.text);
    return root;
}
