/* The keys of shapes: they turn and flip with their tile, and those of several layers combine. */
#include "tiled.h"

#include "format1/reader.h"

static int name_number(const Json *value, const char *const *names)
{
    int number = 0;
    while (names[number] && !(json_text(value) && text_same(value->valuestring, names[number]))) {
        number++;
    }
    return names[number] ? number : -1;
}

Side tiled_turn_side(Side side, uint32_t gid, float rotation)
{
    if (gid & GID_FLIP_DIAGONAL) {
        side = side_turn(side, side_is_east_or_west(side) ? 1 : 3);
    }
    if (gid & (side_is_east_or_west(side) ? GID_FLIP_X : GID_FLIP_Y)) {
        side = side_opposite(side);
    }
    return side_turn(side, (int)(rotation / 90) + SIDE_COUNT);
}

static void rename_value(Json *value, const char *name)
{
    if (!cJSON_SetValuestring(value, name)) {
        memory_run_out();
    }
}

/* Returns whether there was anything to turn. */
static bool turn_corner(Json *value, uint32_t gid, float rotation)
{
    const int corner = name_number(value, corner_names);
    if (corner <= CORNER_NONE) {
        return false;
    }
    /* A corner lies between a side and the one before it. */
    const Side side = (Side)(corner - CORNER_NORTH_EAST);
    const Side after = tiled_turn_side(side, gid, rotation);
    const Side before = tiled_turn_side(side_turn(side, -1), gid, rotation);
    rename_value(value, corner_names[CORNER_NORTH_EAST + (side_turn(before, 1) == after ? after : before)]);
    return true;
}

static bool turn_keys(Json *keys, uint32_t gid, float rotation)
{
    static const char *const sides[] = {"towards", "through", NULL};
    static const char *const holders[] = {"floor_slope", "ceiling_slope", "slope", "arch", "slabs", NULL};
    bool any = turn_corner(cJSON_GetObjectItem(keys, "corner"), gid, rotation);
    for (Json *member = keys->child; member; member = member->next) {
        const int side = name_number(member, side_names);
        if (!member->string || text_is_among(member->string, holders)) {
            any |= turn_keys(member, gid, rotation);
        } else if (side >= 0 && text_is_among(member->string, sides)) {
            rename_value(member, side_names[tiled_turn_side((Side)side, gid, rotation)]);
            any = true;
        }
    }
    return any;
}

void tiled_turn_shapes(Tiled *tiled, Json *keys, uint32_t gid, float rotation, TiledOrigin origin)
{
    if (turn_keys(keys, gid, rotation) && fmodf(rotation, 90) != 0) {
        origin.owner = origin.object;
        tiled_report(tiled->source, SEVERITY_ERROR, origin,
                     "a corner, a slope or an arch follows the grid; set its Rotation to 0, 90, 180 or 270");
    }
}

void tiled_make_way_for_shapes(Json *under, const Json *over)
{
    static const char *const outlines[] = {"corner", "round", "ring"};
    static const char *const ceilings[] = {"arch", "ceiling_slope"};
    for (int i = 0; i < COUNT_OF(outlines); i++) {
        if (tiled_has(over, outlines[i])) {
            cJSON_DeleteItemFromObject(under, outlines[(i + 1) % COUNT_OF(outlines)]);
            cJSON_DeleteItemFromObject(under, outlines[(i + 2) % COUNT_OF(outlines)]);
            cJSON_DeleteItemFromObject(under, "curve");
        }
    }
    for (int i = 0; i < COUNT_OF(ceilings); i++) {
        if (tiled_has(over, ceilings[i])) {
            cJSON_DeleteItemFromObject(under, ceilings[1 - i]);
        }
    }
}

void tiled_drop_buried_shapes(Json *keys)
{
    static const char *const buried[] = {"floor_slope", "ceiling_slope", "arch", "slabs"};
    if (!tiled_has(keys, "corner") && !tiled_has(keys, "round") && !tiled_has(keys, "ring")) {
        for (int i = 0; i < COUNT_OF(buried); i++) {
            cJSON_DeleteItemFromObject(keys, buried[i]);
        }
    }
}
