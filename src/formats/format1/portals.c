/* Portals, and the links between edges that they make. */
#include "reader.h"

enum { LINK_LIMIT = 65536, GATES_PER_EDGE_LIMIT = 16 };

static const Field end_fields[] = {
    FIELD_AS("x", PortalEnd, pos.x, FIELD_INT, .high = MAP_SIZE_LIMIT - 1, .required = true,
             .help = "The open cell's column, from 0."),
    FIELD_AS("y", PortalEnd, pos.y, FIELD_INT, .high = MAP_SIZE_LIMIT - 1, .required = true,
             .help = "The open cell's row, from 0."),
    FIELD(PortalEnd, side, FIELD_NAME, .names = side_names, .required = true, .help = "Which of its edges."),
    STOREY_FIELD(PortalEnd, storey,
                 "If either end has this, the portal joins only these two storeys; 0 is the floor."),
};
static const FieldTable end_table = FIELD_TABLE(end_fields);

static const Field portal_fields[] = {
    FIELD(Portal, a, FIELD_STRUCT, .table = &end_table, .required = true,
          .help = "Whatever leaves this cell through its side enters b through b's side."),
    FIELD(Portal, b, FIELD_STRUCT, .table = &end_table, .required = true, .help = "The other end."),
    FIELD(Portal, width, FIELD_INT, .low = 1, .high = MAP_SIZE_LIMIT,
          .help = "In cells. Both ends extend to the right of someone going from a to b."),
    FIELD(Portal, one_way, FIELD_BOOL, .help = "It leads only from a to b."),
    FIELD(Portal, closed, FIELD_BOOL, .help = "It is not there until its tag is opened."),
    TAG_FIELD(Portal, tag, "The name by which actions open and close it."),
};
const FieldTable portal_table = FIELD_TABLE(portal_fields);

/* The portals that start at an edge. */
typedef struct EdgeUse {
    uint8_t portals;
    uint8_t storeys;   /* bit 1 << storey for each that has one */
    uint8_t permanent; /* likewise for one with no tag, which hides any that come after */
} EdgeUse;

typedef struct Linker {
    Reader *reader;
    ARRAY(PortalLink) links;
    EdgeUse *edges;
} Linker;

static bool check_opening(const Reader *reader, PortalEnd end, const Json *value)
{
    const Grid *grid = &reader->map->grid;
    const Cell *cell = grid_cell(grid, end.pos);
    const CellStyle *style = grid_style(grid, cell);
    const Vec2 middle = vec2_along(cell_pos_centre(end.pos), side_direction(end.side), 0.5F);
    if (end.storey >= cell_storey_count(grid, cell)) {
        json_error(reader->file, value,
                   "the cell at %d,%d has no storey %d; 0 is its floor, and 1 the top of the lowest of its "
                   "\"slabs\"",
                   end.pos.x, end.pos.y, end.storey);
        return false;
    }
    if (style->filling == FILLING_WALL && outline_contains(&style->outline, end.pos, middle)) {
        json_error(reader->file, value, "the %s edge of %d,%d is in the cell's wall; name an open edge",
                   side_names[end.side], end.pos.x, end.pos.y);
        return false;
    }
    return true;
}

static bool check_end(const Reader *reader, PortalEnd end, const Json *value, int offset)
{
    const Grid *grid = &reader->map->grid;
    if (!cell_is_wall(grid_cell(grid, end.pos))) {
        return spec_at(reader, end.pos)->doubtful || check_opening(reader, end, value);
    }
    json_error(reader->file, value, "this end of the portal is %s at %d,%d; %s",
               grid_contains(grid, end.pos) ? "in the wall" : "outside the grid", end.pos.x, end.pos.y,
               offset > 0 ? "its width extends to the right of someone going from a to b"
                          : "name the open cell in front of the wall, and the side on which the wall is");
    return false;
}

static bool add_link(Linker *linker, const Portal *portal, PortalEnd from, PortalEnd to, const Json *value)
{
    const Reader *reader = linker->reader;
    EdgeUse *use = &linker->edges[grid_index(&reader->map->grid, from.pos) * SIDE_COUNT + (int)from.side];
    const unsigned storeys = portal->one_storey ? 1U << from.storey : UINT8_MAX;
    if (storeys & (portal->tag ? use->permanent : use->storeys)) {
        json_error(reader->file, value,
                   "the %s edge of %d,%d already has a portal; portals can share an edge only if each has a "
                   "tag, or a storey of its own",
                   side_names[from.side], from.pos.x, from.pos.y);
        return false;
    }
    if (use->portals == GATES_PER_EDGE_LIMIT || linker->links.count == LINK_LIMIT) {
        json_error(reader->file, value, "too many portals; the limit is %d on an edge and %d edges in all",
                   GATES_PER_EDGE_LIMIT, LINK_LIMIT);
        return false;
    }
    *use = (EdgeUse){(uint8_t)(use->portals + 1), (uint8_t)(use->storeys | storeys),
                     (uint8_t)(use->permanent | (portal->tag ? 0 : storeys))};
    ARRAY_PUSH(&linker->links, (PortalLink){.from = from.pos,
                                            .to = to.pos,
                                            .from_side = from.side,
                                            .to_side = to.side,
                                            .one_storey = portal->one_storey,
                                            .from_storey = from.storey,
                                            .to_storey = to.storey,
                                            .tag = portal->tag,
                                            .portal = reader->map->portals.count,
                                            .open = !portal->closed});
    return true;
}

static void link_portal(Linker *linker, const Portal *portal, const Json *value)
{
    const Json *a_value = json_get(value, "a");
    const Json *b_value = json_get(value, "b");
    PortalEnd a = portal->a;
    PortalEnd b = portal->b;
    for (int i = 0; i < portal->width; i++) {
        const bool a_open = check_end(linker->reader, a, a_value, i);
        const bool turns_back = cell_pos_equal(a.pos, b.pos) && a.side == b.side && a.storey == b.storey;
        if (!check_end(linker->reader, b, b_value, i) || !a_open ||
            !add_link(linker, portal, a, b, a_value) ||
            (!portal->one_way && !turns_back && !add_link(linker, portal, b, a, b_value))) {
            return;
        }
        a.pos = cell_pos_step(a.pos, side_turn(a.side, 1));
        b.pos = cell_pos_step(b.pos, side_turn(side_opposite(b.side), 1));
    }
}

void portals_read(Reader *reader, const Json *portals)
{
    Map *map = reader->map;
    Grid *grid = &map->grid;
    const size_t edges = portals ? (size_t)grid->width * (size_t)grid->height * SIDE_COUNT : 0;
    Linker linker = {.reader = reader, .edges = memory_make(edges, sizeof(EdgeUse))};
    JSON_EACH(value, portals) {
        Portal portal = {.width = 1, .place = json_place(reader->file, value)};
        const bool read = fields_read(&reader->resolver.fields, &portal_table, value, &portal);
        portal.one_storey =
            json_get(json_get(value, "a"), "storey") || json_get(json_get(value, "b"), "storey");
        tag_note_target(reader, portal.tag, portal.place, portal.closed);
        if (read && portal.closed && !portal.tag) {
            json_warning(reader->file, value,
                         "this portal is closed and has no \"tag\", so it can never open");
        }
        if (read && grid->cells) {
            link_portal(&linker, &portal, value);
            ARRAY_PUSH(&map->portals, portal);
        }
    }
    free(linker.edges);
    grid->links = linker.links.items;
    grid->link_count = linker.links.count;
    grid_index_links(grid);
}
