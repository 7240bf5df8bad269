/* Objects: things, areas that set cell keys, pictures, and the ends of portals. */
#include "tiled.h"

#include "format1/reader.h"

/* Where an object lies. */
typedef struct Footprint {
    Vec2 corner, size; /* pixels: its own top left corner, wherever its rotation has put that */
    Vec2 across;       /* the unit vector along its top edge */
    float rotation;
    Vec2 centre;       /* cells */
    CellPos low, high; /* the cells whose middles its bounds cover, or else the one that its centre is in */
} Footprint;

typedef struct ObjectReader {
    Tiled *tiled;
    const LayerRole *role;
    const TiledObject *object;
    TiledOrigin origin;
    Tile tile; /* its tileset is NULL unless it is a tile object */
    Footprint footprint;
} ObjectReader;

static double number_of(const TiledObject *object, const char *key, double otherwise)
{
    return tiled_number(tiled_holder(object, key), key, otherwise);
}

static const Json *member_of(const TiledObject *object, const char *key)
{
    return json_get(tiled_holder(object, key), key);
}

static const char *class_of(const TiledObject *object)
{
    return tiled_class(*tiled_class(object->json) ? object->json : object->model);
}

static Vec2 in_cells(const Tiled *tiled, Vec2 pixels)
{
    const float far = 2 * MAP_SIZE_LIMIT;
    const Vec2 cells = tiled_in_cells(tiled, pixels);
    return (Vec2){clamp_float(cells.x, -far, far), clamp_float(cells.y, -far, far)};
}

/* From the object's own pixels to the grid's. */
static Vec2 point_of(const Footprint *footprint, Vec2 local)
{
    return vec2_along(vec2_along(footprint->corner, footprint->across, local.x),
                      vec2_right(footprint->across), local.y);
}

static void span(float centre, float reach, int *low, int *high)
{
    *low = floor_int(centre - reach + 0.5F);
    *high = floor_int(centre + reach + 0.5F) - 1;
    if (*high <= *low) {
        *low = *high = floor_int(centre);
    }
}

/* Of the rectangle between two of the object's own points. */
static void set_bounds(const Tiled *tiled, Footprint *footprint, Vec2 from, Vec2 to)
{
    const Vec2 size = vec2_sub(to, from);
    const Vec2 across = footprint->across;
    const Vec2 reach = in_cells(tiled, (Vec2){(fabsf(across.x * size.x) + fabsf(across.y * size.y)) / 2,
                                              (fabsf(across.y * size.x) + fabsf(across.x * size.y)) / 2});
    footprint->centre = in_cells(tiled, point_of(footprint, vec2_along(from, size, 0.5F)));
    span(footprint->centre.x, reach.x, &footprint->low.x, &footprint->high.x);
    span(footprint->centre.y, reach.y, &footprint->low.y, &footprint->high.y);
}

/* The size of a tile's picture, by what Tiled saved. */
static Vec2 saved_size(const Tile *tile)
{
    const Json *set = tile->tileset->json;
    const double width = tiled_number(tile->json, "imagewidth", tiled_number(set, "tilewidth", 0));
    const double height = tiled_number(tile->json, "imageheight", tiled_number(set, "tileheight", 0));
    return (Vec2){(float)tiled_number(tile->json, "width", width),
                  (float)tiled_number(tile->json, "height", height)};
}

/* An object turns about its anchor: the top left corner, or for a tile wherever its tileset says. */
static Footprint footprint_of(const ObjectReader *reader)
{
    const TiledObject *object = reader->object;
    const Tileset *tileset = reader->tile.tileset;
    Footprint footprint = {
        .corner = vec2_add(tiled_vec2(object->json, "x", "y"), reader->role->layer->offset),
        .size = {(float)number_of(object, "width", 0), (float)number_of(object, "height", 0)},
        .rotation = (float)fmod(number_of(object, "rotation", 0), 360)};
    footprint.across = vec2_from_angle(footprint.rotation);
    if (tileset) {
        const Vec2 natural = saved_size(&reader->tile);
        const Vec2 box = {footprint.size.x != 0 ? footprint.size.x : natural.x,
                          footprint.size.y != 0 ? footprint.size.y : natural.y};
        Vec2 scale = {natural.x >= 1 ? box.x / natural.x : 1, natural.y >= 1 ? box.y / natural.y : 1};
        footprint.size = box;
        if (text_same(tiled_text(tileset->json, "fillmode"), "preserve-aspect-fit")) {
            scale.x = scale.y = min_float(scale.x, scale.y);
            footprint.size = vec2_scale(natural, scale.x);
        }
        footprint.corner = point_of(
            &footprint,
            (Vec2){tileset->offset.x * scale.x - box.x * tileset->anchor.x + (box.x - footprint.size.x) / 2,
                   tileset->offset.y * scale.y - box.y * tileset->anchor.y + (box.y - footprint.size.y) / 2});
    }
    set_bounds(reader->tiled, &footprint, (Vec2){0, 0}, footprint.size);
    return footprint;
}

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

/* An area's outline, in the object's own pixels. */
typedef struct AreaShape {
    ARRAY(Vec2) corners; /* of a polygon */
    bool round, upright;
} AreaShape;

static AreaShape shape_of(const ObjectReader *reader, Footprint *footprint)
{
    const TiledObject *object = reader->object;
    AreaShape shape = {.round = tiled_flag(tiled_holder(object, "ellipse"), "ellipse", false) ||
                                tiled_flag(tiled_holder(object, "capsule"), "capsule", false)};
    Vec2 from = {INFINITY, INFINITY};
    Vec2 to = {-INFINITY, -INFINITY};
    JSON_EACH(point, member_of(object, "polygon")) {
        const Vec2 corner = tiled_vec2(point, "x", "y");
        from = (Vec2){min_float(from.x, corner.x), min_float(from.y, corner.y)};
        to = (Vec2){max_float(to.x, corner.x), max_float(to.y, corner.y)};
        ARRAY_PUSH(&shape.corners, corner);
    }
    if (shape.corners.count > 0) {
        set_bounds(reader->tiled, footprint, from, to);
    }
    shape.upright = !shape.round && shape.corners.count == 0 && fmodf(footprint->rotation, 90) == 0;
    return shape;
}

static bool covers(const Tiled *tiled, const Footprint *footprint, const AreaShape *shape, CellPos pos)
{
    const Vec2 grid = tiled->source->tile_size;
    const Vec2 offset =
        vec2_sub((Vec2){((float)pos.x + 0.5F) * grid.x, ((float)pos.y + 0.5F) * grid.y}, footprint->corner);
    const Vec2 point = {vec2_dot(offset, footprint->across), vec2_dot(offset, vec2_right(footprint->across))};
    bool inside = false;
    for (int i = 0; i < shape->corners.count; i++) {
        const Vec2 a = shape->corners.items[i];
        const Vec2 b = shape->corners.items[(i + 1) % shape->corners.count];
        inside ^=
            (a.y > point.y) != (b.y > point.y) && point.x < lerp(a.x, b.x, (point.y - a.y) / (b.y - a.y));
    }
    if (shape->corners.count > 0 || footprint->size.x == 0 || footprint->size.y == 0) {
        return inside;
    }
    const Vec2 unit = {2 * point.x / footprint->size.x - 1, 2 * point.y / footprint->size.y - 1};
    return (shape->round ? vec2_length(unit) : max_float(fabsf(unit.x), fabsf(unit.y))) <= 1;
}

static void paint_cell(Tiled *tiled, CellBrush *brush, uint32_t picture, CellPos pos)
{
    tiled_paint(tiled, brush, pos);
    if (picture) {
        tiled_stack_picture(tiled, picture, brush->picture, pos);
    }
}

/* `picture` is fitted to each cell; 0 for none. */
static void paint_area(const ObjectReader *reader, CellBrush *brush, uint32_t picture)
{
    Tiled *tiled = reader->tiled;
    Footprint footprint = reader->footprint;
    AreaShape shape = shape_of(reader, &footprint);
    const CellPos low = {max_int(footprint.low.x, 0), max_int(footprint.low.y, 0)};
    const CellPos high = {min_int(footprint.high.x, tiled->draft.width - 1),
                          min_int(footprint.high.y, tiled->draft.height - 1)};
    const long long cells = (long long)(high.x - low.x + 1) * (high.y - low.y + 1);
    tiled_afford_cells(tiled, shape.corners.count * 4LL, reader->origin);
    if (member_of(reader->object, "polyline") ||
        (member_of(reader->object, "polygon") && shape.corners.count < 3)) {
        tiled_report(
            tiled->source, SEVERITY_ERROR, reader->origin,
            "a polyline covers no cells; in Tiled, use Insert Rectangle, or close it to make a polygon");
    } else if (low.x > high.x || low.y > high.y) {
        tiled_report(tiled->source, SEVERITY_ERROR, reader->origin,
                     "this object is outside the map; move it, or use Map > Resize Map");
    } else if (tiled_afford_cells(tiled, cells * (1 + shape.corners.count / 4), reader->origin)) {
        brush->area = tiled->areas.count;
        ARRAY_PUSH(&tiled->areas, (TiledArea){.origin = reader->origin});
        bool any = false;
        for (CellPos pos = low; pos.y <= high.y; pos.y++) {
            for (pos.x = low.x; pos.x <= high.x; pos.x++) {
                if (shape.upright || covers(tiled, &footprint, &shape, pos)) {
                    paint_cell(tiled, brush, picture, pos);
                    any = true;
                }
            }
        }
        if (!any) {
            paint_cell(tiled, brush, picture, (CellPos){(low.x + high.x) / 2, (low.y + high.y) / 2});
        }
    }
    ARRAY_FREE(&shape.corners);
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
    const bool blank = !keys->child && !*class_of(reader->object) && !reader->tile.tileset;
    LayerRole role = *reader->role;
    const bool left_out = tiled_leaves_out(tiled, reader->object->json);
    /* Another program's creature or sign is no wall. */
    if (left_out || (!role.named && *class_of(reader->object))) {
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
        paint_area(reader, &brush, picture);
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
    Json *own = tiled_apply_class(tiled, keys, class_of(object), reader->origin);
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
    Json *keys = member_of(object, "text") ? NULL
                 : object->gid             ? tiled_tile_keys(tiled, object->gid, role, reader.origin)
                                           : json_add_object(NULL, NULL);
    if (!keys) {
        return;
    }
    reader.footprint = footprint_of(&reader);
    if (tiled_mentions(class_of(object), starts) ||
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
