/* Objects: things, areas that set cell keys, and the ends of portals. */
#include "tiled.h"

#include "format1/reader.h"

#include <string.h>

/* Where an object lies, in cells. */
typedef struct Footprint {
    Vec2 centre;
    CellPos low, high; /* the cells whose middles it covers, or else the one that its centre is in */
    float rotation;
} Footprint;

static Vec2 vec2_in(const Json *object, const char *x, const char *y)
{
    return (Vec2){(float)tiled_number(object, x, 0), (float)tiled_number(object, y, 0)};
}

static Vec2 in_cells(const Tiled *tiled, Vec2 pixels)
{
    const float far = 2 * MAP_SIZE_LIMIT;
    return (Vec2){clamp_float(pixels.x / tiled->tile_size.x, -far, far),
                  clamp_float(pixels.y / tiled->tile_size.y, -far, far)};
}

static void span(float centre, float reach, int *low, int *high)
{
    *low = floor_int(centre - reach + 0.5F);
    *high = floor_int(centre + reach + 0.5F) - 1;
    if (*high <= *low) {
        *low = *high = floor_int(centre);
    }
}

/* An object turns about its anchor: the top left corner, or for a tile wherever its tileset says. */
static Footprint footprint_of(const Tiled *tiled, const TiledLayer *layer, const Json *object, Vec2 anchor)
{
    const Vec2 size = vec2_in(object, "width", "height");
    Footprint footprint = {.rotation = (float)fmod(tiled_number(object, "rotation", 0), 360)};
    const Vec2 across = vec2_from_angle(footprint.rotation);
    const Vec2 down = vec2_right(across);
    Vec2 centre = vec2_add(vec2_in(object, "x", "y"), layer->offset);
    centre = vec2_along(centre, across, size.x * (0.5F - anchor.x));
    centre = vec2_along(centre, down, size.y * (0.5F - anchor.y));
    footprint.centre = in_cells(tiled, centre);
    const Vec2 reach = in_cells(tiled, (Vec2){(fabsf(across.x * size.x) + fabsf(down.x * size.y)) / 2,
                                              (fabsf(across.y * size.x) + fabsf(down.y * size.y)) / 2});
    span(footprint.centre.x, reach.x, &footprint.low.x, &footprint.high.x);
    span(footprint.centre.y, reach.y, &footprint.low.y, &footprint.high.y);
    return footprint;
}

static void add_thing(Tiled *tiled, const Json *keys, const Footprint *footprint, const Json *object)
{
    Json *thing = json_add_object(tiled->things, NULL);
    json_add_copy(thing, "type", json_get(keys, "type"));
    json_add_float(thing, "x", footprint->centre.x);
    json_add_float(thing, "y", footprint->centre.y);
    tiled_merge(tiled, thing, keys);
    if (footprint->rotation != 0 && !json_text(json_get(keys, "angle"))) {
        cJSON_DeleteItemFromObject(thing, "angle");
        json_add_float(thing, "angle", footprint->rotation + (float)tiled_number(keys, "angle", 0));
    }
    json_stamp(thing, object);
}

static void add_area(Tiled *tiled, const Json *keys, const Footprint *footprint, const Json *object)
{
    const CellPos low = {max_int(footprint->low.x, 0), max_int(footprint->low.y, 0)};
    const CellPos high = {min_int(footprint->high.x, tiled->draft.width - 1),
                          min_int(footprint->high.y, tiled->draft.height - 1)};
    bool ellipse = false;
    json_bool(json_get(object, "ellipse"), &ellipse);
    if (!keys->child) {
        json_warning(
            tiled->file, object,
            "this object has no class or properties and is left out; set its Class (or Type) to a thing's "
            "name, such as player");
    } else if (ellipse || json_get(object, "polygon") || json_get(object, "polyline") ||
               fmodf(footprint->rotation, 90) != 0) {
        json_error(
            tiled->file, object,
            "polygons, ellipses and slanted areas are not supported; in Tiled, use Insert Rectangle, with a "
            "Rotation of 0");
    } else if (low.x > high.x || low.y > high.y) {
        json_error(tiled->file, object, "this object is outside the map");
    } else if (tiled_afford_cells(tiled, (long long)(high.x - low.x + 1) * (high.y - low.y + 1), object)) {
        tiled_paint_area(tiled, low, high, keys);
    }
}

void tiled_read_object(Tiled *tiled, const TiledLayer *layer, const Json *object)
{
    if (json_get(object, "template")) {
        json_error(tiled->file, object,
                   "object templates are not supported; in Tiled, right-click the object and choose Detach, "
                   "or export "
                   "with Preferences > Detach templates");
        return;
    }
    const uint32_t gid = (uint32_t)fmax(tiled_number(object, "gid", 0), 0);
    Json *keys = json_get(object, "text") ? NULL
                 : gid                    ? tiled_tile_keys(tiled, gid, layer, object)
                                          : json_add_object(NULL, NULL);
    if (!keys) {
        return;
    }
    Json *own = json_stamp(tiled_apply_class(keys, tiled_class(object)), object);
    own = json_get(json_get(keys, "thing"), "type") ? cJSON_GetObjectItem(keys, "thing") : own;
    tiled_merge(tiled, own, layer->keys);
    tiled_add_properties(tiled, own, object, NULL);
    const Vec2 anchor = gid ? tiled_tileset(tiled, gid)->anchor : (Vec2){0, 0};
    const Footprint footprint = footprint_of(tiled, layer, object, anchor);
    const char *type = json_text(json_get(own, "type"));
    if (own == keys) {
        add_area(tiled, keys, &footprint, object);
    } else if (type && text_same(type, "portal")) {
        ARRAY_PUSH(&tiled->portals,
                   (PortalMark){.id = (int)fmin(fabs(tiled_number(object, "id", 0)), INT32_MAX),
                                .low = footprint.low,
                                .high = footprint.high,
                                .keys = cJSON_DetachItemViaPointer(keys, own),
                                .origin = object});
    } else {
        add_thing(tiled, own, &footprint, object);
    }
    json_free(keys);
}

static int compare_marks(const void *left, const void *right)
{
    const int a = ((const PortalMark *)left)->id;
    const int b = ((const PortalMark *)right)->id;
    return (a > b) - (a < b);
}

static PortalMark *target_of(const Tiled *tiled, const PortalMark *mark)
{
    const PortalMark wanted = {.id = (int)fmin(fabs(tiled_number(mark->keys, "to", 0)), INT32_MAX)};
    return wanted.id ? bsearch(&wanted, tiled->portals.items, (size_t)tiled->portals.count, sizeof wanted,
                               compare_marks)
                     : NULL;
}

/* Returns how many cells wide the end is. It starts at the left of someone going through. */
static int add_end(Json *portal, const char *key, const PortalMark *mark, bool leaving)
{
    const Json *name = json_get(mark->keys, "side");
    Side side = SIDE_EAST;
    while (side < SIDE_NORTH && !(json_text(name) && text_same(name->valuestring, side_names[side]))) {
        side++;
    }
    const Side right = side_turn(side, leaving ? 1 : 3);
    Json *end = json_add_object(portal, key);
    json_add_number(end, "x", side == SIDE_EAST || right == SIDE_WEST ? mark->high.x : mark->low.x);
    json_add_number(end, "y", side == SIDE_SOUTH || right == SIDE_NORTH ? mark->high.y : mark->low.y);
    if (name) {
        json_add_copy(end, "side", name);
    }
    json_stamp(end, mark->origin);
    return 1 + (side_is_east_or_west(side) ? mark->high.y - mark->low.y : mark->high.x - mark->low.x);
}

static void add_portal(Tiled *tiled, Json *portals, const PortalMark *a, const PortalMark *b)
{
    static const char *const used[] = {"type", "side", "to", "angle"};
    Json *portal = json_add_object(portals, NULL);
    const int width = add_end(portal, "a", a, true);
    if (add_end(portal, "b", b, false) != width) {
        json_error(tiled->file, a->origin, "this portal and object %d differ in width; make them alike",
                   b->id);
    } else if (width > 1) {
        json_add_number(portal, "width", width);
    }
    if (!target_of(tiled, b) || (target_of(tiled, b) == a && !json_get(b->keys, "one_way"))) {
        tiled_merge(tiled, portal, b->keys);
    }
    tiled_merge(tiled, portal, a->keys);
    for (int i = 0; i < COUNT_OF(used); i++) {
        cJSON_DeleteItemFromObject(portal, used[i]);
    }
    json_stamp(portal, a->origin);
}

static bool is_one_way(const PortalMark *mark)
{
    bool one_way = false;
    json_bool(json_get(mark->keys, "one_way"), &one_way);
    return one_way;
}

void tiled_pair_portals(Tiled *tiled)
{
    if (tiled->portals.count == 0) {
        return;
    }
    qsort(tiled->portals.items, (size_t)tiled->portals.count, sizeof(PortalMark), compare_marks);
    Json *portals = json_add_list(tiled->draft.level, "portals");
    ARRAY_EACH(PortalMark, mark, &tiled->portals) {
        PortalMark *other = target_of(tiled, mark);
        if (!other) {
            continue;
        }
        mark->paired = other->paired = true;
        /* Two ends that name each other are one portal. */
        if (target_of(tiled, other) != mark || mark <= other || is_one_way(mark) || is_one_way(other)) {
            add_portal(tiled, portals, mark, other);
        }
    }
    ARRAY_EACH(const PortalMark, mark, &tiled->portals) {
        if (!mark->paired) {
            json_error(
                tiled->file, mark->origin,
                "this portal leads nowhere; give it a property \"to\" of type object, and pick the portal at "
                "the other end");
        }
    }
}
