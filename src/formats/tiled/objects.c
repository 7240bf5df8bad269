/* Objects: things, areas that set cell keys, pictures, and the ends of portals. */
#include "footprints.h"

#include "format1/reader.h"

/* A shape has no picture to tint. */
static Color tint_of(const ObjectReader *reader)
{
    return reader->tile.tileset
               ? tiled_tinted(reader->role->layer->tint, tiled_holder(reader->object, "opacity"))
               : COLOR_WHITE;
}

static void add_thing(const ObjectReader *reader, Json *keys)
{
    Tiled *tiled = reader->tiled;
    const Footprint *footprint = &reader->footprint;
    tiled_keep_known(tiled, keys, &thing_table);
    Json *thing = json_add_object(tiled->things, NULL);
    json_add_copy(thing, "type", json_get(keys, "type"));
    json_add_float(thing, "x", footprint->centre.x);
    json_add_float(thing, "y", footprint->centre.y);
    tiled_merge(tiled, thing, keys);
    if (footprint->rotation != 0 && !json_text(json_get(keys, "angle"))) {
        cJSON_DeleteItemFromObject(thing, "angle");
        json_add_float(thing, "angle", footprint->rotation + (float)tiled_number(keys, "angle", 0));
    }
    tiled_stamp(tiled->source, thing, reader->origin);
}

/* Returns the picture's number if it is to be fitted to each cell; otherwise lays it as Tiled draws it. */
static uint32_t add_picture(const ObjectReader *reader, TiledSurface surface)
{
    Tiled *tiled = reader->tiled;
    const Footprint *footprint = &reader->footprint;
    Vec2 size;
    TilePicture picture = tiled_tile_picture(tiled, &reader->tile, &size, reader->origin);
    picture.tint = tint_of(reader);
    const bool fitted = tiled_fits_picture(tiled, &picture, surface);
    if (!fitted) {
        picture.at = tiled_in_cells(tiled, footprint->corner);
        picture.across = tiled_in_cells(tiled, vec2_scale(footprint->across, footprint->size.x));
        picture.down = tiled_in_cells(tiled, vec2_scale(vec2_right(footprint->across), footprint->size.y));
    }
    tiled_flip_picture(&picture, reader->object->gid);
    if (fitted) {
        for (int turn = (int)lroundf(footprint->rotation / 90) & 3; turn > 0; turn--) {
            picture.at = (Vec2){1 - picture.at.y, picture.at.x};
            picture.across = vec2_right(picture.across);
            picture.down = vec2_right(picture.down);
        }
        return tiled_picture_number(tiled, &picture);
    }
    tiled_lay_picture(tiled, picture, surface, (CellPos){0, 0}, reader->origin);
    return 0;
}

/* Takes over the keys. Returns whether the object builds anything. */
static bool add_area(const ObjectReader *reader, Json *keys)
{
    Tiled *tiled = reader->tiled;
    const bool blank = !keys->child && !*object_class(reader->object) && !reader->tile.tileset;
    LayerRole role = *reader->role;
    const bool left_out = tiled_leaves_out(tiled, reader->object->json);
    /* Another program's creature or sign is no wall. */
    if (left_out || (!role.named && *object_class(reader->object))) {
        role.surface = TILED_FLOOR;
        role.named = true;
    }
    CellBrush brush =
        tiled_make_brush(tiled, keys, reader->tile.tileset ? &reader->tile : NULL, &role, reader->origin);
    const uint32_t picture = brush.picture != TILED_NO_SURFACE ? add_picture(reader, brush.picture) : 0;
    const bool builds = keys->child || picture;
    if (builds && brush.picture == TILED_NO_SURFACE) {
        tiled_warn_of_tint(tiled, tint_of(reader), reader->origin);
    }
    if (builds) {
        object_paint_area(reader, &brush, picture);
    } else if (blank && !left_out && tiled_first_time(tiled, "blank", tiled_text(role.layer->json, "name"))) {
        tiled_report(
            tiled->source, SEVERITY_WARNING, reader->origin,
            "an object with no class or properties is left out; set its Class (or Type) to a thing's "
            "name, such as player");
    }
    json_free(keys);
    return builds;
}

static void add_portal_end(const ObjectReader *reader, Json *keys, bool turns)
{
    PortalMark mark = {.id = abs(tiled_whole(reader->object->json, "id", 0)),
                       .low = reader->footprint.low,
                       .high = reader->footprint.high,
                       .keys = keys,
                       .origin = reader->origin};
    if (turns) {
        tiled_turn_portal(reader->tiled, &mark, reader->object->gid, reader->footprint.rotation);
    }
    ARRAY_PUSH(&reader->tiled->portals, mark);
}

/* Takes over the keys, which are its tile's. Returns whether the object builds anything. */
static bool add_object(const ObjectReader *reader, Json *keys)
{
    Tiled *tiled = reader->tiled;
    const TiledObject *object = reader->object;
    if (tiled_leaves_out(tiled, object->json)) {
        json_free(keys);
        return add_area(reader, json_add_object(NULL, NULL));
    }
    const Json *drawn = json_get(json_get(keys, "thing"), "side");
    const int drawn_mark = drawn ? drawn->valueint : 0;
    if (object_is_ring(object)) {
        object_add_ring(reader, keys);
    }
    Json *own = tiled_apply_class(tiled, keys, object_is_ring(object) ? "area" : object_class(object),
                                  reader->origin);
    own = json_get(json_get(keys, "thing"), "type") ? cJSON_GetObjectItem(keys, "thing") : own;
    tiled_add_layer_keys(tiled, reader->role, own == keys ? keys : NULL, own == keys ? NULL : own);
    tiled_add_properties(tiled, own, tiled_properties(object->model, object->folder), reader->origin);
    tiled_add_properties(tiled, own, tiled_properties(object->json, NULL), reader->origin);
    tiled_stamp(tiled->source, keys, reader->origin);
    if (own == keys) {
        return add_area(reader, keys);
    }
    tiled_warn_of_tint(tiled, tint_of(reader), reader->origin);
    if (text_same(tiled_text(own, "type"), "portal")) {
        /* A side that the tile's picture shows turns with it. One that is typed in stays as it is. */
        const Json *side = json_get(own, "side");
        add_portal_end(reader, cJSON_DetachItemViaPointer(keys, own), side && side->valueint == drawn_mark);
    } else {
        add_thing(reader, own);
    }
    json_free(keys);
    return true;
}

static void read_object(Tiled *tiled, const LayerRole *role, const TiledObject *object)
{
    static const char *const starts[] = {"player", "start", "hero", "spawn", NULL};
    const Json *json = object->json;
    ObjectReader reader = {
        .tiled = tiled,
        .role = role,
        .object = object,
        .origin = {.json = json, .layer = role->layer->json, .object = json, .owner = json},
        .tile = object->gid ? tiled_tile(tiled->source, object->gid) : (Tile){0}};
    Json *keys = object_member(object, "text") ? NULL
                 : object->gid                 ? tiled_tile_keys(tiled, object->gid, role, reader.origin)
                                               : json_add_object(NULL, NULL);
    if (!keys) {
        return;
    }
    reader.footprint = object_footprint(&reader);
    tiled_turn_shapes(tiled, keys, 0, reader.footprint.rotation, reader.origin);
    if (tiled_mentions(object_class(object), starts) ||
        tiled_mentions(tiled_text(tiled_holder(object, "name"), "name"), starts)) {
        ARRAY_PUSH(&tiled->start_hints, (StartHint){reader.footprint.centre, reader.origin});
    }
    const bool hidden = role->layer->hidden || !tiled_flag(tiled_holder(object, "visible"), "visible", true);
    if (add_object(&reader, keys) && hidden &&
        tiled_first_time(tiled, "hidden", tiled_text(role->layer->json, "name"))) {
        tiled_report(tiled->source, SEVERITY_WARNING, reader.origin,
                     "this object is not Visible in Tiled, but is built all the same");
    }
}

static int compare_depths(const void *left, const void *right)
{
    const TiledObject *a = left;
    const TiledObject *b = right;
    const double lower = tiled_number(a->json, "y", 0) - tiled_number(b->json, "y", 0);
    return lower != 0 ? (lower > 0) - (lower < 0) : a->order - b->order;
}

void tiled_read_objects(Tiled *tiled, const LayerRole *role)
{
    const int count = role->layer->objects.count;
    if (count == 0) {
        return;
    }
    TiledObject *objects = memory_copy(role->layer->objects.items, (size_t)count, sizeof *objects);
    if (tiled->reading->foreign && !text_same(tiled_text(role->layer->json, "draworder"), "index")) {
        qsort(objects, (size_t)count, sizeof *objects, compare_depths);
    }
    for (int i = 0; i < count && !tiled->stopped; i++) {
        read_object(tiled, role, &objects[i]);
    }
    free(objects);
}
