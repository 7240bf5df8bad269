#include "footprints.h"

#include "format1/shape_spec.h"

#define RING_SLACK 0.02F /* cells by which a circle drawn by hand may be out of round */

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
Footprint object_footprint(const ObjectReader *reader)
{
    const TiledObject *object = reader->object;
    const Tileset *tileset = reader->tile.tileset;
    Footprint footprint = {
        .corner = vec2_add(tiled_vec2(object->json, "x", "y"), reader->role->layer->offset),
        .size = {(float)object_number(object, "width", 0), (float)object_number(object, "height", 0)},
        .rotation = (float)fmod(object_number(object, "rotation", 0), 360)};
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

/* An area's outline, in the object's own pixels. */
typedef struct AreaShape {
    ARRAY(Vec2) corners; /* of a polygon */
    bool round, upright;
    ShapeSpec ring; /* it covers every cell that this touches, if it is set */
} AreaShape;

bool object_is_ring(const TiledObject *object)
{
    return text_same(object_class(object), "ring") &&
           tiled_flag(tiled_holder(object, "ellipse"), "ellipse", false);
}

/* The circle is the ring's outer edge. */
void object_add_ring(const ObjectReader *reader, Json *keys)
{
    Tiled *tiled = reader->tiled;
    const Vec2 size = in_cells(tiled, reader->footprint.size);
    if (fabsf(size.x - size.y) > RING_SLACK) {
        tiled_report(tiled->source, SEVERITY_ERROR, reader->origin,
                     "a ring is a circle, but this is %g by %g cells; make its Width and Height alike",
                     (double)size.x, (double)size.y);
    }
    Json *ring = json_add_object(keys, "ring");
    json_add_float(ring, "x", reader->footprint.centre.x);
    json_add_float(ring, "y", reader->footprint.centre.y);
    json_add_float(ring, "outer", size.x / 2);
    tiled_stamp(tiled->source, ring, reader->origin);
}

static AreaShape ring_shape(const Json *ring, Footprint *footprint)
{
    const Outline outline = {OUTLINE_RING, tiled_vec2(ring, "x", "y"), true,
                             (float)tiled_number(ring, "inner", 0), (float)tiled_number(ring, "outer", 0)};
    footprint->low = (CellPos){footprint->low.x - 1, footprint->low.y - 1};
    footprint->high = (CellPos){footprint->high.x + 1, footprint->high.y + 1};
    return (AreaShape){.ring = {.ring = outline}};
}

static AreaShape shape_of(const ObjectReader *reader, Footprint *footprint)
{
    const TiledObject *object = reader->object;
    AreaShape shape = {.round = tiled_flag(tiled_holder(object, "ellipse"), "ellipse", false) ||
                                tiled_flag(tiled_holder(object, "capsule"), "capsule", false)};
    Vec2 from = {INFINITY, INFINITY};
    Vec2 to = {-INFINITY, -INFINITY};
    JSON_EACH(point, object_member(object, "polygon")) {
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
    if (shape->ring.ring.type) {
        return shape_spec_cover(&shape->ring, pos) != COVER_NONE;
    }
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

void object_paint_area(const ObjectReader *reader, CellBrush *brush, uint32_t picture)
{
    Tiled *tiled = reader->tiled;
    Footprint footprint = reader->footprint;
    const Json *ring = object_is_ring(reader->object) ? json_get(brush->keys, "ring") : NULL;
    AreaShape shape = ring ? ring_shape(ring, &footprint) : shape_of(reader, &footprint);
    const CellPos low = {max_int(footprint.low.x, 0), max_int(footprint.low.y, 0)};
    const CellPos high = {min_int(footprint.high.x, tiled->draft.width - 1),
                          min_int(footprint.high.y, tiled->draft.height - 1)};
    const long long cells = (long long)(high.x - low.x + 1) * (high.y - low.y + 1);
    tiled_afford_cells(tiled, shape.corners.count * 4LL, reader->origin);
    if (object_member(reader->object, "polyline") ||
        (object_member(reader->object, "polygon") && shape.corners.count < 3)) {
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
