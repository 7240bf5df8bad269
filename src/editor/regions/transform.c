#include "transform.h"

#include "members.h"

const char *const directed_cell_keys[] = {"wall", "decal", "corner", "floor_slope", "ceiling_slope",
                                          "arch", "slabs", "slides", "ring",        NULL};

CellPos transform_cell(const PortalTransform *transform, CellPos pos)
{
    return cell_pos_at(vec3_xy(transform_point(transform, vec3_make(cell_pos_centre(pos), 0))));
}

CellRect transform_rect(const PortalTransform *transform, CellRect rect)
{
    const CellPos last = {rect.x + rect.width - 1, rect.y + rect.height - 1};
    return cell_rect_between(transform_cell(transform, (CellPos){rect.x, rect.y}),
                             transform_cell(transform, last));
}

PortalTransform transform_shifted(PortalTransform transform, CellPos by)
{
    transform.shift = vec3_add(transform.shift, vec3_make(cell_pos_corner(by), 0));
    return transform;
}

PortalTransform transform_in_place(PortalTransform turn, CellRect rect)
{
    const CellRect turned = transform_rect(&turn, rect);
    return transform_shifted(turn, (CellPos){rect.x + (rect.width - turned.width) / 2 - turned.x,
                                             rect.y + (rect.height - turned.height) / 2 - turned.y});
}

static double number_at(const Json *object, const char *key, double fallback)
{
    double number = 0;
    return json_number(json_get(object, key), &number) ? number : fallback;
}

/* Sums of decimals leave a remainder in the last bits, which would be written out. */
static void put_number(Json *object, const char *key, double number)
{
    const double places = 1e9;
    member_put(object, key, json_add_number(NULL, NULL, round(number * places) / places + 0.0));
}

/* SIDE_COUNT if it is none. */
static Side side_named(const char *name)
{
    Side side = 0;
    while (side < SIDE_COUNT && !(name && text_same(name, side_names[side]))) {
        side++;
    }
    return side;
}

static void turn_side(const PortalTransform *transform, Json *object, const char *key)
{
    const Side side = side_named(json_text(json_get(object, key)));
    if (side < SIDE_COUNT) {
        member_put(object, key, json_add_text(NULL, NULL, side_names[transform_side(transform, side)]));
    }
}

static void move_point(const PortalTransform *transform, Json *object)
{
    const double x = number_at(object, "x", 0), y = number_at(object, "y", 0);
    const Vec2 east = transform->east, south = transform->south;
    put_number(object, "x", x * (double)east.x + y * (double)south.x + (double)transform->shift.x);
    put_number(object, "y", x * (double)east.y + y * (double)south.y + (double)transform->shift.y);
}

static void turn_faces(const PortalTransform *transform, Json *cell, const char *key)
{
    const Json *faces = json_get(cell, key);
    if (!cJSON_IsObject(faces)) {
        return;
    }
    Json *turned = json_add_object(NULL, NULL);
    JSON_EACH(face, faces) {
        const Side side = side_named(face->string);
        json_add_copy(turned, side < SIDE_COUNT ? side_names[transform_side(transform, side)] : face->string,
                      face);
    }
    member_put(cell, key, turned);
}

static void turn_corner(const PortalTransform *transform, Json *cell)
{
    static const char *const names[2][2] = {{"north_west", "north_east"}, {"south_west", "south_east"}};
    const char *name = json_text(json_get(cell, "corner"));
    for (int i = 0; name && i < 4; i++) {
        if (text_same(name, names[i / 2][i % 2])) {
            const Vec2 to = transform_direction(transform, (Vec2){i % 2 ? 1 : -1, i / 2 ? 1 : -1});
            member_put(cell, "corner", json_add_text(NULL, NULL, names[to.y > 0][to.x > 0]));
            return;
        }
    }
}

static void turn_slab(const PortalTransform *transform, Json *slab)
{
    turn_side(transform, member_of(slab, "slope"), "towards");
    turn_side(transform, member_of(slab, "arch"), "through");
}

void transform_cell_keys(const PortalTransform *transform, Json *cell)
{
    turn_faces(transform, cell, "wall");
    turn_faces(transform, cell, "decal");
    turn_corner(transform, cell);
    turn_side(transform, cell, "slides");
    turn_side(transform, member_of(cell, "floor_slope"), "towards");
    turn_side(transform, member_of(cell, "ceiling_slope"), "towards");
    turn_side(transform, member_of(cell, "arch"), "through");
    if (cJSON_IsObject(json_get(cell, "ring"))) {
        move_point(transform, member_of(cell, "ring"));
    }
    Json *slabs = member_of(cell, "slabs");
    turn_slab(transform, slabs);
    for (Json *slab = cJSON_IsArray(slabs) ? slabs->child : NULL; slab; slab = slab->next) {
        turn_slab(transform, slab);
    }
}

static bool has_a_front(const Catalogue *catalogue, const Json *thing)
{
    const char *type = json_text(json_get(thing, "type"));
    const ThingKind *kind =
        &catalogue->things.items[type ? catalogue_find(catalogue, SECTION_THINGS, type) : 0];
    return kind->role == ROLE_PLAYER || kind->role == ROLE_MONSTER ||
           catalogue->sprites.items[kind->sprite].clips[POSE_IDLE].facings > 1;
}

void transform_thing_keys(const PortalTransform *transform, const Catalogue *catalogue, Json *thing)
{
    move_point(transform, thing);
    const Json *written = json_get(thing, "angle");
    const Side east = transform_side(transform, SIDE_EAST);
    const bool mirrored = transform_is_mirrored(transform);
    if (side_named(json_text(written)) < SIDE_COUNT) {
        turn_side(transform, thing, "angle");
    } else if (written && (east != SIDE_EAST || mirrored)) {
        const double angle = 90 * (double)east + (mirrored ? -1 : 1) * number_at(thing, "angle", 0);
        put_number(thing, "angle", angle - 360 * floor(angle / 360));
    } else if (!written && east != SIDE_EAST && has_a_front(catalogue, thing)) {
        json_add_text(thing, "angle", side_names[east]);
    }
}

CellPos thing_keys_cell(const Json *thing)
{
    return cell_pos_at((Vec2){(float)number_at(thing, "x", 0), (float)number_at(thing, "y", 0)});
}

/* Seen from its own cells, "a" extends to the right and "b" to the left. */
static Side end_direction(const Json *portal, const char *end)
{
    return side_turn(side_named(json_text(json_get(json_get(portal, end), "side"))),
                     text_same(end, "a") ? 1 : -1);
}

static CellPos far_cell(const Json *portal, const char *end)
{
    const Vec2 first = cell_pos_centre(thing_keys_cell(json_get(portal, end)));
    return cell_pos_at(vec2_along(first, side_direction(end_direction(portal, end)),
                                  (float)number_at(portal, "width", 1) - 1));
}

CellRect portal_end_cells(const Json *portal, const char *end)
{
    return cell_rect_between(thing_keys_cell(json_get(portal, end)), far_cell(portal, end));
}

void transform_portal_end(const PortalTransform *transform, Json *portal, const char *end)
{
    Json *keys = member_of(portal, end);
    /* A flip swaps left and right, so the end must start from its other cell. */
    const CellPos first = transform_cell(transform, transform_is_mirrored(transform) ? far_cell(portal, end)
                                                                                     : thing_keys_cell(keys));
    put_number(keys, "x", first.x);
    put_number(keys, "y", first.y);
    turn_side(transform, keys, "side");
}
