#include "gloamgate/map/grid.h"

#include "gloamgate/base/memory.h"
#include "gloamgate/map/storeys.h"

#include <stdlib.h>

Grid grid_copy(const Grid *grid)
{
    Grid copy = *grid;
    copy.cells = memory_copy(grid->cells, (size_t)grid->width * (size_t)grid->height, sizeof(Cell));
    copy.links = memory_copy(grid->links, (size_t)grid->link_count, sizeof(PortalLink));
    return copy;
}

void grid_free(Grid *grid)
{
    free(grid->cells);
    free(grid->links);
    *grid = (Grid){0};
}

static int compare_edge(const PortalLink *link, CellPos pos, Side side)
{
    if (link->from.y != pos.y) {
        return link->from.y - pos.y;
    }
    return link->from.x != pos.x ? link->from.x - pos.x : (int)link->from_side - (int)side;
}

static int compare_links(const void *left, const void *right)
{
    const PortalLink *a = left;
    const PortalLink *b = right;
    const int by_edge = compare_edge(a, b->from, b->from_side);
    return by_edge != 0 ? by_edge : a->portal - b->portal;
}

void grid_index_links(Grid *grid)
{
    if (grid->link_count > 1) {
        qsort(grid->links, (size_t)grid->link_count, sizeof(PortalLink), compare_links);
    }
    for (int i = 0; i < grid->link_count; i++) {
        const PortalLink *link = &grid->links[i];
        Cell *cell = &grid->cells[grid_index(grid, link->from)];
        cell_set_linked(cell, cell->linked | 1U << link->from_side);
    }
}

static bool is_open_on(const PortalLink *link, int storey)
{
    return link->open && (!link->one_storey || link->from_storey == storey);
}

const PortalLink *grid_link(const Grid *grid, CellPos pos, int storey, Side side)
{
    if (!(grid_cell(grid, pos)->linked >> side & 1)) {
        return NULL;
    }
    int low = 0;
    for (int high = grid->link_count; low < high;) {
        const int middle = (low + high) / 2;
        if (compare_edge(&grid->links[middle], pos, side) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    for (; low < grid->link_count && compare_edge(&grid->links[low], pos, side) == 0; low++) {
        const PortalLink *link = &grid->links[low];
        if (is_open_on(link, storey)) {
            return link;
        }
    }
    for (int i = 0; grid->temporary_count > 0 && i < TEMPORARY_LINK_LIMIT; i++) {
        const PortalLink *link = &grid->temporary_links[i];
        if (is_open_on(link, storey) && compare_edge(link, pos, side) == 0) {
            return link;
        }
    }
    return NULL;
}

Neighbour grid_neighbour(const Grid *grid, CellPos pos, int storey, Side side)
{
    const PortalLink *link = grid_link(grid, pos, storey, side);
    if (!link) {
        return (Neighbour){cell_pos_step(pos, side), TRANSFORM_IDENTITY, false, EVERY_STOREY};
    }
    const float rise = grid_sill(grid, link->to, link->to_storey, link->to_side) -
                       grid_sill(grid, pos, link->from_storey, side);
    return (Neighbour){link->to, transform_between(pos, side, link->to, link->to_side, rise), true,
                       link->one_storey ? link->to_storey : EVERY_STOREY};
}

/* Goes `steps` cells along `side`, or against it if negative, at the height of `centre`. Both are in the
 * coordinates of the start. */
static Neighbour march(const Grid *grid, Vec3 centre, Neighbour at, Side side, int steps)
{
    const Side heading = steps < 0 ? side_opposite(side) : side;
    for (int step = 0; step < abs(steps); step++) {
        const Cell *cell = grid_cell(grid, at.pos);
        const int storey = cell->shaped && cell->linked
                               ? grid_storey_at(grid, at.pos, transform_point(&at.transform, centre)).number
                               : 0;
        const Neighbour next = grid_neighbour(
            grid, at.pos, storey, at.through_portal ? transform_side(&at.transform, heading) : heading);
        at.pos = next.pos;
        at.storey = next.storey;
        if (next.through_portal) {
            at.transform = transform_then(&at.transform, &next.transform);
            at.through_portal = true;
        }
    }
    return at;
}

int grid_nearby(const Grid *grid, Vec3 centre, float reach, Neighbour *found, int capacity)
{
    const Neighbour home = {cell_pos_at(vec3_xy(centre)), TRANSFORM_IDENTITY, false, EVERY_STOREY};
    const CellPos low = cell_pos_at(vec2_sub(vec3_xy(centre), (Vec2){reach, reach}));
    const CellPos high = cell_pos_at(vec2_add(vec3_xy(centre), (Vec2){reach, reach}));
    int count = 0;
    found[count++] = home;
    for (int south = low.y - home.pos.y; south <= high.y - home.pos.y; south++) {
        for (int east = low.x - home.pos.x; east <= high.x - home.pos.x && count < capacity; east++) {
            if (east == 0 && south == 0) {
                continue;
            }
            /* With portals, east then south need not end where south then east does. */
            const Neighbour one =
                march(grid, centre, march(grid, centre, home, SIDE_EAST, east), SIDE_SOUTH, south);
            found[count++] = one;
            if (east != 0 && south != 0 && grid_has_links(grid) && count < capacity) {
                const Neighbour other =
                    march(grid, centre, march(grid, centre, home, SIDE_SOUTH, south), SIDE_EAST, east);
                if (!transform_equal(&one.transform, &other.transform)) {
                    found[count++] = other;
                }
            }
        }
    }
    return count;
}

bool cell_fixture(const Cell *cell, CellPos pos, Box *box)
{
    if (cell->shape == SHAPE_OPEN || cell->shape == SHAPE_WALL || fabsf(cell->slide) >= 1) {
        return false;
    }
    const float thickness = cell->shape == SHAPE_DOOR ? DOOR_THICKNESS : cell->shape == SHAPE_BLOCK ? 1 : 0;
    const float shift =
        cell->heading == SIDE_EAST || cell->heading == SIDE_SOUTH ? cell->slide : -cell->slide;
    Vec2 low = {max_float(shift, 0), (1 - thickness) / 2};
    Vec2 high = {min_float(1 + shift, 1), (1 + thickness) / 2};
    if (!side_is_east_or_west((Side)cell->heading)) {
        low = (Vec2){low.y, low.x};
        high = (Vec2){high.y, high.x};
    }
    *box = (Box){vec2_add(cell_pos_corner(pos), low), vec2_add(cell_pos_corner(pos), high)};
    return true;
}
