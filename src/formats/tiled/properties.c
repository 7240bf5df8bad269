/* Tiled's custom properties as JSON keys. A dot in a name goes one object deeper: "lift.speed". */
#include "tiled.h"

#include "gloamgate/base/path.h"

#include <string.h>

enum { PROPERTY_LIMIT = 256, NAME_SIZE = 128, NAME_PART_LIMIT = 16 };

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
    if (json_first(more) && tiled_afford_json(tiled, more)) {
        overlay(keys, more);
    }
}

bool tiled_has(const Json *keys, const char *key)
{
    bool truth = json_get(keys, key) != NULL;
    json_bool(json_get(keys, key), &truth);
    return truth;
}

bool tiled_leaves_out(const Tiled *tiled, const Json *owner)
{
    bool found = tiled->reading->all_left_out;
    for (int i = 0; i < tiled->reading->left_out.count && !found; i++) {
        found = tiled->reading->left_out.items[i] == owner;
    }
    return found;
}

/* A value as Tiled saved it. The members of a class have no type. */
typedef struct TypedValue {
    const Json *value;
    const char *type; /* NULL for a member */
    const char *folder;
    TiledOrigin origin;
} TypedValue;

static bool looks_like_file(const char *text)
{
    static const char *const sounds[] = {".wav", ".ogg", ".opus", ".mp3", ".flac"};
    bool file = path_is_image(text);
    for (int i = 0; i < COUNT_OF(sounds); i++) {
        file |= text_ends_with(text, sounds[i]);
    }
    return file;
}

static void add_text(Tiled *tiled, Json *parent, const char *key, TypedValue typed)
{
    const char *text = typed.value->valuestring;
    Color ignored = 0;
    Json *written_out = *text == '[' || *text == '{' ? cJSON_ParseWithOpts(text, NULL, true) : NULL;
    if ((!typed.type || text_same(typed.type, "color")) && strlen(text) == strlen("#aarrggbb") &&
        color_parse(text, &ignored)) {
        char color[sizeof "#rrggbbaa"];
        snprintf(color, sizeof color, "#%.6s%.2s", text + 3, strncmp(text, "#ff", 3) == 0 ? "" : text + 1);
        json_add_text(parent, key, color);
    } else if (typed.type ? text_same(typed.type, "file") : looks_like_file(text)) {
        json_add_text(parent, key, tiled_path(tiled->source, typed.folder, text));
    } else if (written_out) {
        json_add_literal(parent, key, text);
    } else {
        json_add_text(parent, key, text);
    }
    json_free(written_out);
}

/* The file holds only the members that differ from the class's defaults, which are in Tiled's project. */
static void warn_of_defaults(Tiled *tiled, const Json *property, TiledOrigin origin)
{
    const char *name = tiled_text(property, "propertytype");
    const Json *value = json_get(property, "value");
    if (cJSON_IsObject(value) && (*name || !value->child) && tiled_first_time(tiled, "defaults", name)) {
        tiled_report(
            tiled->source, SEVERITY_WARNING, origin,
            "the members of the class \"%s\" that are left at their defaults are not in the file; set "
            "each one, or export the map with Preferences > Export Options > Resolve object types and "
            "properties",
            name);
    }
}

static void add_value(Tiled *tiled, Json *parent, const char *key, TypedValue typed)
{
    const Json *value = typed.value;
    if (json_text(value)) {
        if (*value->valuestring) {
            add_text(tiled, parent, key, typed);
        }
    } else if (cJSON_IsObject(value) || cJSON_IsArray(value)) {
        Json *copy = cJSON_IsObject(value) ? json_add_object(parent, key) : json_add_list(parent, key);
        JSON_EACH(member, value) {
            const bool item = cJSON_IsArray(value) && json_get(member, "value");
            if (item) {
                warn_of_defaults(tiled, member, typed.origin);
            }
            typed.value = item ? json_get(member, "value") : member;
            typed.type = item ? tiled_text(member, "type") : NULL;
            add_value(tiled, copy, member->string, typed);
        }
    } else {
        /* The copy sheds the place that it had in its own file. */
        json_add_copy(parent, key, value)->valueint = 0;
    }
}

static void add_property(Tiled *tiled, Json *keys, const char *name, TypedValue typed)
{
    if (!name || !typed.value || strlen(name) >= NAME_SIZE) {
        tiled_report(tiled->source, SEVERITY_ERROR, typed.origin,
                     "a property needs a \"name\" of under %d bytes and a \"value\"", NAME_SIZE);
        return;
    }
    if (json_text(typed.value) && !*typed.value->valuestring) {
        return;
    }
    char parts[NAME_SIZE];
    text_copy(parts, sizeof parts, name);
    char *key = parts;
    Json *one = json_add_object(NULL, NULL);
    Json *parent = one;
    int depth = 0;
    for (char *dot; (dot = strchr(key, '.')) != NULL && depth++ < NAME_PART_LIMIT; key = dot + 1) {
        *dot = '\0';
        parent = json_add_object(parent, key);
    }
    add_value(tiled, parent, key, typed);
    tiled_merge(tiled, keys, tiled_stamp(tiled->source, one, typed.origin));
    json_free(one);
}

void tiled_add_properties(Tiled *tiled, Json *keys, TiledProperties properties, TiledOrigin origin)
{
    if (json_count(properties.values) > PROPERTY_LIMIT) {
        tiled_report(tiled->source, SEVERITY_ERROR, origin,
                     "too many properties; the limit is %d on one thing", PROPERTY_LIMIT);
        tiled->stopped = true;
    }
    const bool listed = cJSON_IsArray(properties.values);
    for (const Json *property = json_first(properties.values); property && !tiled->stopped;
         property = property->next) {
        const char *name = listed ? json_text(json_get(property, "name")) : property->string;
        const Json *value = listed ? json_get(property, "value") : property;
        origin.owner = property;
        origin.json = properties.folder ? origin.json : property;
        if (tiled_leaves_out(tiled, property) || (name && fields_is_note(name))) {
            continue;
        }
        warn_of_defaults(tiled, property, origin);
        add_property(tiled, keys, name,
                     (TypedValue){value,
                                  listed ? tiled_text(property, "type") : tiled_text(properties.types, name),
                                  properties.folder, origin});
    }
}

static void warn_of_foreign(Tiled *tiled, const Json *member, const FieldTable *table)
{
    tiled->foreign_names = true;
    if (!tiled_first_time(tiled, "property", member->string)) {
        return;
    }
    Suggestion suggestion = {.word = member->string};
    for (int i = 0; i < table->count; i++) {
        suggestion_offer(&suggestion, table->fields[i].key);
    }
    tiled_report(tiled->source, SEVERITY_WARNING, tiled_origin_of(tiled->source, member),
                 "the property \"%s\" means nothing to the game here, and is left out; %s%s%s",
                 member->string,
                 suggestion.best ? "did you mean \"" : "start its name with _ to keep it as a note",
                 suggestion.best ? suggestion.best : "", suggestion.best ? "\"?" : "");
}

void tiled_keep_known(Tiled *tiled, Json *keys, const FieldTable *table)
{
    for (Json *member = keys->child, *next; member; member = next) {
        next = member->next;
        if (!fields_find(table, member->string) && !fields_is_note(member->string)) {
            warn_of_foreign(tiled, member, table);
            json_free(cJSON_DetachItemViaPointer(keys, member));
        }
    }
}
