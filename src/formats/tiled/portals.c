/* Objects of class "portal", paired by their property "to". */
#include "tiled.h"

#include "format1/reader.h"

/* SIDE_COUNT if it names none. */
static int side_of(const PortalMark *mark)
{
    int side = 0;
    while (side < SIDE_COUNT && !text_same(tiled_text(mark->keys, "side"), side_names[side])) {
        side++;
    }
    return side;
}

void tiled_turn_portal(Tiled *tiled, PortalMark *mark, uint32_t gid, float rotation)
{
    if (side_of(mark) == SIDE_COUNT) {
        return;
    }
    if (fmodf(rotation, 90) != 0) {
        tiled_report(tiled->source, SEVERITY_ERROR, mark->origin,
                     "a portal lies along a cell's edge; set its Rotation to 0, 90, 180 or 270");
    }
    const Side side = tiled_turn_side((Side)side_of(mark), gid, rotation);
    cJSON_DeleteItemFromObject(mark->keys, "side");
    json_add_text(mark->keys, "side", side_names[side]);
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
static int add_end(TiledSource *source, Json *portal, const char *key, const PortalMark *mark, bool leaving)
{
    const Json *name = json_get(mark->keys, "side");
    const Side side = (Side)min_int(side_of(mark), SIDE_NORTH);
    const Side right = side_turn(side, leaving ? 1 : 3);
    Json *end = json_add_object(portal, key);
    json_add_number(end, "x", side == SIDE_EAST || right == SIDE_WEST ? mark->high.x : mark->low.x);
    json_add_number(end, "y", side == SIDE_SOUTH || right == SIDE_NORTH ? mark->high.y : mark->low.y);
    if (name) {
        json_add_copy(end, "side", name);
    }
    if (json_get(mark->keys, "storey")) {
        json_add_copy(end, "storey", json_get(mark->keys, "storey"));
    }
    tiled_stamp(source, end, mark->origin);
    return 1 + (side_is_east_or_west(side) ? mark->high.y - mark->low.y : mark->high.x - mark->low.x);
}

static void add_portal(Tiled *tiled, Json *portals, const PortalMark *a, const PortalMark *b)
{
    static const char *const used[] = {"type", "side", "storey", "to", "angle"};
    Json *portal = json_add_object(portals, NULL);
    const int width = add_end(tiled->source, portal, "a", a, true);
    if (add_end(tiled->source, portal, "b", b, false) != width) {
        tiled_report(tiled->source, SEVERITY_ERROR, a->origin,
                     "this portal and object %d differ in width; make them alike", b->id);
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
    tiled_stamp(tiled->source, portal, a->origin);
    tiled_keep_known(tiled, portal, &portal_table);
}

static bool is_one_way(const PortalMark *mark)
{
    bool one_way = false;
    json_bool(json_get(mark->keys, "one_way"), &one_way);
    return one_way;
}

/* Each "to" makes a portal of its own here, and the two can share their edges only if both have tags. */
static void check_way_back(Tiled *tiled, const PortalMark *mark, const PortalMark *other)
{
    const bool tagged =
        json_get(other->keys, "tag") && (json_get(mark->keys, "tag") || !json_get(other->keys, "one_way"));
    if (is_one_way(mark) && !is_one_way(other) && target_of(tiled, other) == mark && !tagged) {
        tiled_report(
            tiled->source, SEVERITY_ERROR, mark->origin,
            "this portal is \"one_way\" to object %d, whose own \"to\" leads back; remove \"to\" from "
            "object %d, or remove \"one_way\" here for a portal that goes both ways",
            other->id, other->id);
    }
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
        check_way_back(tiled, mark, other);
        /* Two ends that name each other are one portal. */
        if (target_of(tiled, other) != mark || mark <= other || is_one_way(mark) || is_one_way(other)) {
            add_portal(tiled, portals, mark, other);
        }
    }
    ARRAY_EACH(const PortalMark, mark, &tiled->portals) {
        if (!mark->paired) {
            tiled_report(
                tiled->source, SEVERITY_ERROR, mark->origin,
                "this portal leads nowhere; give it a property \"to\" of type object, and pick the portal at "
                "the other end");
        }
    }
}
