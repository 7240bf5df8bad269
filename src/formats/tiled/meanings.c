/* What classes and tiles mean, as a cell's keys. */
#include "tiled.h"

#include "format1/reader.h"

static bool is_thing(const Tiled *tiled, const char *name)
{
    return text_same(name, "portal") ||
           catalogue_find(&tiled->source->map->catalogue, SECTION_THINGS, name) ||
           json_get(json_get(json_get(tiled->draft.level, "catalogue"), "things"), name);
}

static void warn_of_class(Tiled *tiled, const char *name, TiledOrigin origin)
{
    const Catalogue *catalogue = &tiled->source->map->catalogue;
    tiled->foreign_names = true;
    if (!tiled_first_time(tiled, "class", name)) {
        return;
    }
    Suggestion suggestion = {.word = name};
    for (int id = 1; id < catalogue_count(catalogue, SECTION_THINGS); id++) {
        suggestion_offer(&suggestion, catalogue_name(catalogue, SECTION_THINGS, id));
    }
    tiled_report(tiled->source, SEVERITY_WARNING, origin,
                 "the class \"%s\" means nothing to the game, and is left out; %s%s%s", name,
                 suggestion.best ? "did you mean \"" : "\"gloamgate list things\" prints the game's",
                 suggestion.best ? suggestion.best : "", suggestion.best ? "\"?" : "");
}

/* Stands for the classes that say only that a cell is open, until a brush is made. */
#define OPEN_KEY "_open"

Json *tiled_apply_class(Tiled *tiled, Json *keys, const char *name, TiledOrigin origin)
{
    static const char *const features[] = {"wall",   "door", "window", "exit",         "secret",
                                           "mirror", "push", "arch",   "portal_stone", NULL};
    static const char *const open[] = {"cell", "area", "floor", NULL};
    const char *key = text_is_among(name, features) ? name : text_is_among(name, open) ? OPEN_KEY : NULL;
    if (key && !json_get(keys, key)) {
        tiled_stamp(tiled->source, json_add_bool(keys, key, true), origin);
    }
    if (key || text_same(name, "")) {
        return keys;
    }
    if (!is_thing(tiled, name)) {
        warn_of_class(tiled, name, origin);
        return keys;
    }
    Json *thing = cJSON_GetObjectItem(keys, "thing");
    if (!cJSON_IsObject(thing)) {
        cJSON_DeleteItemFromObject(keys, "thing");
        thing = json_add_object(keys, "thing");
    }
    cJSON_DeleteItemFromObject(thing, "type");
    json_add_text(thing, "type", name);
    return tiled_stamp(tiled->source, thing, origin);
}

/* A tile's picture faces east, and a thing turns with it. */
static void turn_thing(Json *thing, uint32_t gid)
{
    const bool across = gid & GID_FLIP_DIAGONAL;
    const int degrees = (across ? 90 : 0) + (gid & (across ? GID_FLIP_Y : GID_FLIP_X) ? 180 : 0);
    if (cJSON_IsObject(thing) && degrees != 0) {
        const double angle = tiled_number(thing, "angle", 0) + degrees;
        cJSON_DeleteItemFromObject(thing, "angle");
        json_add_number(thing, "angle", angle);
    }
}

static void move_to_ceiling(Json *keys)
{
    static const char *const surfaces[] = {"floor", "wall"};
    for (int i = 0; i < COUNT_OF(surfaces); i++) {
        Json *texture = cJSON_DetachItemFromObject(keys, surfaces[i]);
        if (json_text(texture) && !json_get(keys, "ceiling")) {
            json_add_copy(keys, "ceiling", texture);
        }
        json_free(texture);
    }
}

static const char *const texture_keys[] = {"floor", "wall", "ceiling", "door", "window"};

Json *tiled_tile_keys(Tiled *tiled, uint32_t gid, const LayerRole *role, TiledOrigin origin)
{
    const Tile tile = tiled_tile(tiled->source, gid);
    if (!tile.tileset) {
        tiled_report(tiled->source, SEVERITY_ERROR, origin,
                     "tile %u is in none of the map's tilesets; in Tiled, erase it or paint over it",
                     (unsigned)tile.gid);
        return NULL;
    }
    Json *keys = json_add_object(NULL, NULL);
    origin.owner = tile.json ? tile.json : tile.properties.values;
    if (tiled_leaves_out(tiled, origin.owner)) {
        return keys;
    }
    /* Messages point at the layer or object, wherever the tileset is. */
    TiledProperties properties = tile.properties;
    properties.folder = properties.folder ? properties.folder : ".";
    tiled_add_properties(tiled, tiled_apply_class(tiled, keys, tiled_class(tile.json), origin), properties,
                         origin);
    if (json_text(json_get(keys, "thing"))) {
        Json *type = cJSON_DetachItemFromObject(keys, "thing");
        json_add_copy(json_add_object(keys, "thing"), "type", type);
        json_free(type);
    }
    for (int i = 0; i < COUNT_OF(texture_keys); i++) {
        tiled->game_tiles |= catalogue_find(&tiled->source->map->catalogue, SECTION_TEXTURES,
                                            tiled_text(keys, texture_keys[i])) != 0;
    }
    if (role->named && role->surface == TILED_CEILING) {
        move_to_ceiling(keys);
    }
    tiled_turn_shapes(tiled, keys, gid, 0, origin);
    turn_thing(cJSON_GetObjectItem(keys, "thing"), gid);
    return tiled_stamp(tiled->source, keys, origin);
}

/* Other programs say in many ways that a tile blocks the way. Removes those keys, and returns what they say.
 */
static TiledSurface take_collision(Tiled *tiled, Json *keys)
{
    static const char *const solid[] = {"collides", "collide", "collision", "collidable", "solid",
                                        "blocked",  "block",   "obstacle",  NULL};
    static const char *const open[] = {"walkable", "passable", NULL};
    TiledSurface surface = TILED_NO_SURFACE;
    for (Json *member = keys->child, *next; member && !json_get(keys, "window"); member = next) {
        next = member->next;
        bool truth = false;
        if (!json_bool(member, &truth) ||
            !(text_is_among(member->string, solid) || text_is_among(member->string, open))) {
            continue;
        }
        surface = truth == text_is_among(member->string, solid) ? TILED_WALL : TILED_FLOOR;
        tiled->foreign_names = true;
        if (tiled_first_time(tiled, "collision", member->string)) {
            tiled_report(
                tiled->source, SEVERITY_WARNING, tiled_origin_of(tiled->source, member),
                "the property \"%s\" is not the game's, and is taken to say what is a wall; the game's "
                "own is \"wall\"",
                member->string);
        }
        json_free(cJSON_DetachItemViaPointer(keys, member));
    }
    return surface;
}

static bool is_from_layer(const Json *member, const LayerRole *role)
{
    const Json *inherited = json_get(role->keys, member->string);
    return inherited && inherited->valueint == member->valueint;
}

/* The key for which a tile makes no wall, or NULL. */
static const Json *opening_key(Tiled *tiled, const Json *keys, const Tile *tile, const LayerRole *role,
                               TiledOrigin origin)
{
    static const char *const ground[] = {"floor",         "floor_height", "ceiling", "exit",  "damage",
                                         "secret",        "trigger",      "lift",    "thing", "floor_slope",
                                         "ceiling_slope", "arch",         "slabs",   NULL};
    static const char *const overhead[] = {"ceiling_height", "sky", "sky_light", NULL};
    const Json *doubtful = NULL;
    JSON_EACH(member, keys) {
        const bool inherited = is_from_layer(member, role);
        const bool on_ground = text_is_among(member->string, ground) && tiled_has(keys, member->string);
        if (on_ground && !inherited) {
            return member;
        }
        /* A tile with only a lock or a decal may be meant to add it to what lies below. */
        if (inherited
                ? (on_ground || text_is_among(member->string, overhead)) && !json_get(tile->json, "image")
                : tiled_has(keys, member->string) && !tiled_is_wall(keys)) {
            doubtful = member;
        }
    }
    if (!doubtful || role->named) {
        return NULL;
    }
    if (tiled_first_time(tiled, "opened", tiled_text(origin.layer, "name"))) {
        tiled_report(tiled->source, SEVERITY_WARNING, origin,
                     "because of the property \"%s\", this tile makes no wall; start the layer's name with "
                     "\"floor\" to say so, or with \"wall\" for a wall",
                     doubtful->string);
    }
    return doubtful;
}

static void warn_of_guess(Tiled *tiled, const LayerRole *role, TiledOrigin origin)
{
    if (!role->named && tiled_first_time(tiled, "guess", tiled_text(origin.layer, "name"))) {
        tiled_report(tiled->source, SEVERITY_WARNING, origin,
                     "the layer's plain tiles are taken to be %ss; to choose, start its name in Tiled with "
                     "\"floor\", \"wall\" or \"ceiling\"",
                     texture_keys[role->surface]);
    }
}

static bool names_texture(const Json *keys, const char *key)
{
    bool truth = false;
    return json_get(keys, key) && !json_bool(json_get(keys, key), &truth);
}

/* Other programs' tiles have groups of their own, which must not change what the tile builds. */
static void drop_idle_group(Tiled *tiled, Json *keys, const LayerRole *role)
{
    const Json *group = json_get(keys, "group");
    if (!group || is_from_layer(group, role) || tiled_has(keys, "lift") || tiled_has(keys, "trigger")) {
        return;
    }
    tiled->foreign_names = true;
    if (tiled_first_time(tiled, "property", "group")) {
        tiled_report(tiled->source, SEVERITY_WARNING, tiled_origin_of(tiled->source, group),
                     "the property \"group\" is left out, as this tile has no lift or trigger");
    }
    cJSON_DeleteItemFromObject(keys, "group");
}

static bool shows_floor(const CellBrush *brush, const LayerRole *role)
{
    static const char *const floors[] = {"floor", "floor_height", NULL};
    bool floor = brush->picture == TILED_FLOOR;
    JSON_EACH(member, brush->keys) {
        floor |= text_is_among(member->string, floors) && (brush->plain || !is_from_layer(member, role));
    }
    return floor && !role->layer->hidden;
}

CellBrush tiled_make_brush(Tiled *tiled, Json *keys, const Tile *tile, const LayerRole *role,
                           TiledOrigin origin)
{
    const bool foreign = tiled->reading->foreign;
    const bool open_class = json_get(keys, OPEN_KEY) != NULL;
    cJSON_DeleteItemFromObject(keys, OPEN_KEY);
    TiledSurface surface = take_collision(tiled, keys);
    tiled_keep_known(tiled, keys, &cell_table);
    if (tile) {
        drop_idle_group(tiled, keys, role);
    }
    if (cJSON_IsObject(json_get(keys, "thing"))) {
        tiled_keep_known(tiled, cJSON_GetObjectItem(keys, "thing"), &thing_table);
    }
    CellBrush brush = {.keys = keys, .picture = TILED_NO_SURFACE, .plain = !open_class};
    JSON_EACH(member, keys) {
        brush.plain &= is_from_layer(member, role);
    }
    const bool shaped = json_get(keys, "wall") || tiled_has(keys, "door") || tiled_has(keys, "window") ||
                        (tiled_is_wall(keys) && !brush.plain && !foreign);
    if (shaped || open_class) {
        surface = tiled_has(keys, "wall") ? TILED_WALL : TILED_FLOOR;
    } else if (surface == TILED_NO_SURFACE && tile && opening_key(tiled, keys, tile, role, origin)) {
        surface = TILED_FLOOR;
    } else if (surface == TILED_NO_SURFACE && tile) {
        const bool has_shapes = json_first(json_get(json_get(tile->json, "objectgroup"), "objects")) != NULL;
        surface = foreign && has_shapes && role->surface == TILED_FLOOR ? TILED_WALL : role->surface;
        brush.guessed_wall = surface == TILED_WALL && !role->named;
        brush.picture = surface;
        warn_of_guess(tiled, role, origin);
    } else if (surface == TILED_NO_SURFACE && foreign && role->named && role->surface == TILED_WALL &&
               !keys->child) {
        surface = TILED_WALL;
    }
    if (surface == TILED_WALL && !shaped) {
        origin.owner = origin.object;
        tiled_stamp(tiled->source, json_add_bool(keys, "wall", true), origin);
    }
    /* A tile with a meaning of its own is a sign for that meaning, unless it was drawn for another program.
     */
    if (tile && (foreign || brush.plain) && !json_get(keys, "thing")) {
        brush.picture = surface;
    }
    if (brush.picture != TILED_NO_SURFACE && names_texture(keys, texture_keys[brush.picture])) {
        brush.picture = TILED_NO_SURFACE;
    }
    brush.pictured_wall =
        surface == TILED_WALL && !names_texture(keys, "wall") && (foreign || brush.picture == TILED_WALL);
    if (foreign && (role->layer->hidden || !tiled_flag(origin.object, "visible", true))) {
        brush.picture = TILED_NO_SURFACE;
    }
    if (tile && !foreign && !shaped && surface == TILED_FLOOR && (open_class || shows_floor(&brush, role))) {
        brush.floor_layer = role->layer->json;
    }
    return brush;
}
