/* Tiled's custom properties as JSON keys. A dot in a name goes one object deeper: "lift.speed". */
#include "tiled.h"

#include "gloamgate/base/path.h"

#include <string.h>

enum { PROPERTY_LIMIT = 256, NAME_SIZE = 128, MADE_BYTE_LIMIT = 8 * 1024 * 1024 };

double tiled_number(const Json *owner, const char *key, double otherwise)
{
    double number = otherwise;
    return json_number(json_get(owner, key), &number) && fabs(number) <= UINT32_MAX ? number : otherwise;
}

/* Tiled 1.9 wrote "class" where the versions before and after write "type". */
const char *tiled_class(const Json *owner)
{
    const char *name = json_text(json_get(owner, "class"));
    name = name && *name ? name : json_text(json_get(owner, "type"));
    return name ? name : "";
}

static bool afford(Tiled *tiled, const Json *value)
{
    Text text = {0};
    json_print_compact(&text, value);
    tiled->bytes_made += (long long)text.size;
    text_free(&text);
    if (tiled->bytes_made > MADE_BYTE_LIMIT && !tiled->stopped) {
        json_error(tiled->file, NULL, "too many different cells and properties; the limit is %d MiB of them",
                   MADE_BYTE_LIMIT >> 20);
        tiled->stopped = true;
    }
    return !tiled->stopped;
}

static void overlay(Json *keys, const Json *more)
{
    int count = 0;
    JSON_EACH(member, more) {
        /* Looking keys up is only worth it, and only quick, in an object of a sensible size. */
        Json *old = count++ < PROPERTY_LIMIT ? cJSON_GetObjectItem(keys, member->string) : NULL;
        if (cJSON_IsObject(old) && cJSON_IsObject(member)) {
            overlay(old, member);
        } else {
            json_free(cJSON_DetachItemViaPointer(keys, old));
            json_add_copy(keys, member->string, member);
        }
    }
}

void tiled_merge(Tiled *tiled, Json *keys, const Json *more)
{
    if (json_first(more) && afford(tiled, more)) {
        overlay(keys, more);
    }
}

/* Tiled writes "#aarrggbb". */
static void add_color(Json *parent, const char *key, const char *text)
{
    char color[sizeof "#rrggbbaa"];
    snprintf(color, sizeof color, "#%.6s%.2s", text + 3, strncmp(text, "#ff", 3) == 0 ? "" : text + 1);
    json_add_text(parent, key, color);
}

static void add_value(Json *parent, const char *key, const Json *property, const Tileset *tileset)
{
    const Json *value = json_get(property, "value");
    const char *type = json_text(json_get(property, "type"));
    const char *text = json_text(value);
    Json *written_out = text && (*text == '[' || *text == '{') ? cJSON_ParseWithOpts(text, NULL, true) : NULL;
    if (text && type && text_same(type, "color") && strlen(text) == strlen("#aarrggbb")) {
        add_color(parent, key, text);
    } else if (text && type && text_same(type, "file")) {
        char *path = path_join(tileset ? tileset->folder : "", text);
        json_add_text(parent, key, path);
        free(path);
    } else {
        /* By way of text, which sheds the places that it had in its own file. */
        Text json = {0};
        json_print_compact(&json, written_out ? written_out : value);
        json_add_literal(parent, key, json.data);
        text_free(&json);
    }
    json_free(written_out);
}

static void add_property(Tiled *tiled, Json *keys, const Json *property, const Tileset *tileset)
{
    const Json *origin = tileset && tileset->origin ? tileset->origin : property;
    const char *name = json_text(json_get(property, "name"));
    const Json *value = json_get(property, "value");
    if (!name || !value || strlen(name) >= NAME_SIZE) {
        json_error(tiled->file, origin, "a property needs a \"name\" of under %d bytes and a \"value\"",
                   NAME_SIZE);
        return;
    }
    if (json_text(value) && !value->valuestring[0]) {
        return;
    }
    char parts[NAME_SIZE];
    text_copy(parts, sizeof parts, name);
    char *key = parts;
    Json *one = json_add_object(NULL, NULL);
    Json *parent = one;
    for (char *dot; (dot = strchr(key, '.')) != NULL; key = dot + 1) {
        *dot = '\0';
        parent = json_add_object(parent, key);
    }
    add_value(parent, key, property, tileset);
    tiled_merge(tiled, keys, json_stamp(one, origin));
    json_free(one);
}

void tiled_add_properties(Tiled *tiled, Json *keys, const Json *owner, const Tileset *tileset)
{
    const Json *properties = json_get(owner, "properties");
    const Json *origin = tileset && tileset->origin ? tileset->origin : properties;
    if (properties && !cJSON_IsArray(properties)) {
        json_error(tiled->file, origin,
                   "these properties are in the JSON format of Tiled 1.1; save as \"JSON map files\", not "
                   "\"JSON map files [Tiled 1.1]\"");
    } else if (json_count(properties) > PROPERTY_LIMIT) {
        json_error(tiled->file, origin, "too many properties; the limit is %d on one thing", PROPERTY_LIMIT);
    } else {
        for (const Json *property = json_first(properties); property && !tiled->stopped;
             property = property->next) {
            add_property(tiled, keys, property, tileset);
        }
    }
}
