/* The values of Tiled's files, as its XML and each version of its JSON spell them. */
#include "source.h"

#include "gloamgate/base/path.h"

#include <string.h>

enum { MEMBER_LIMIT = 256, TEXT_LIMIT = 2048 };

static bool has_key(const Json *member, const char *key)
{
    return member->string && text_same(member->string, key);
}

bool tiled_is_modest(const Json *json)
{
    if (has_key(json, "data") || has_key(json, "value") || has_key(json, "text") ||
        (has_key(json, "properties") && cJSON_IsObject(json))) {
        return true;
    }
    const bool by_id =
        has_key(json, "tiles") || has_key(json, "tileproperties") || has_key(json, "tilepropertytypes");
    bool modest = json_text(json) ? strlen(json->valuestring) <= TEXT_LIMIT
                                  : !cJSON_IsObject(json) || by_id || json_count(json) <= MEMBER_LIMIT;
    for (const Json *member = json->child; member && modest; member = member->next) {
        modest = tiled_is_modest(member);
    }
    return modest;
}

double tiled_number(const Json *owner, const char *key, double otherwise)
{
    double number = otherwise;
    return json_number(json_get(owner, key), &number) && fabs(number) <= UINT32_MAX ? number : otherwise;
}

/* Small enough that a few can be added. */
int tiled_whole(const Json *owner, const char *key, int otherwise)
{
    return (int)fmax(fmin(tiled_number(owner, key, otherwise), GID_NUMBER), -(double)GID_NUMBER);
}

Vec2 tiled_vec2(const Json *owner, const char *x, const char *y)
{
    return (Vec2){(float)tiled_number(owner, x, 0), (float)tiled_number(owner, y, 0)};
}

bool tiled_flag(const Json *owner, const char *key, bool otherwise)
{
    bool truth = tiled_number(owner, key, otherwise) != 0;
    json_bool(json_get(owner, key), &truth);
    return truth;
}

const char *tiled_text(const Json *owner, const char *key)
{
    const char *text = json_text(json_get(owner, key));
    return text ? text : "";
}

/* Tiled 1.9 wrote "class" where the versions before and after write "type". */
const char *tiled_class(const Json *owner)
{
    return tiled_text(owner, *tiled_text(owner, "class") ? "class" : "type");
}

/* Tiled writes "#aarrggbb" or "#rrggbb", in places with no "#". */
Color tiled_color(const char *text, Color otherwise)
{
    text += *text == '#';
    const size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (text[digits] || (digits != 6 && digits != 8)) {
        return otherwise;
    }
    return (Color)strtoul(text, NULL, 16) | (digits == 6 ? COLOR_BLACK : 0);
}

Color tiled_tinted(Color tint, const Json *owner)
{
    const Color own = tiled_color(tiled_text(owner, "tintcolor"), COLOR_WHITE);
    const double opacity = fmin(fmax(tiled_number(owner, "opacity", 1), 0), 1);
    return color_make(color_red(tint) * color_red(own) / 255, color_green(tint) * color_green(own) / 255,
                      color_blue(tint) * color_blue(own) / 255,
                      (int)lround(opacity * color_alpha(tint) * color_alpha(own) / 255));
}

TiledProperties tiled_properties(const Json *owner, const char *folder)
{
    return (TiledProperties){json_get(owner, "properties"), json_get(owner, "propertytypes"), folder};
}

/* Tiled makes "a/../b" into "b" without asking the disk, and so one file has one name. */
const char *tiled_path(TiledSource *source, const char *folder, const char *written)
{
    char *rest = path_from_json(written);
    char *start = path_join("", folder ? folder : ".");
    const char *name = rest;
    while (strncmp(name, "../", 3) == 0 && *path_name(start) && path_name(start)[0] != '.') {
        char *parent = path_folder(start);
        free(start);
        start = parent;
        name += 3;
    }
    char *path = path_join(start, name);
    const char *kept = arena_text(&source->arena, path);
    free(path);
    free(start);
    free(rest);
    return kept;
}

const Json *tiled_holder(const TiledObject *object, const char *key)
{
    return json_get(object->json, key) ? object->json : object->model;
}
