#include "billboards.h"

#include "gloamgate/map/grid_walk.h"

/* Cells from its middle beyond which a billboard is cut off, and room for all the cells within that. */
enum { REACH_LIMIT = 8, NEARBY_LIMIT = 2 * (2 * REACH_LIMIT + 1) * (2 * REACH_LIMIT + 1) };

/* Enough for a busy fight, so that the list need not grow in play. */
enum { PRESENCES_RESERVED = 8192 };

/* Only thousands of huge billboards come to this many. Those placed after that reach one cell. */
enum { PRESENCES_CROWDED = 1500000 };

Billboards billboards_make(const Grid *grid)
{
    Billboards billboards = {.first_in_cell =
                                 memory_make((size_t)grid->width * (size_t)grid->height, sizeof(int))};
    ARRAY_RESERVE(&billboards.links, PRESENCES_RESERVED);
    ARRAY_PUSH(&billboards.links, (BillboardLink){0});
    return billboards;
}

void billboards_free(Billboards *billboards)
{
    ARRAY_FREE(&billboards->entries);
    ARRAY_FREE(&billboards->links);
    free(billboards->first_in_cell);
}

void billboards_remove(Billboards *billboards, int id)
{
    while (billboards->entries.count <= id) {
        ARRAY_PUSH(&billboards->entries, (BillboardEntry){0});
    }
    BillboardLink *all = billboards->links.items;
    int *first = &billboards->entries.items[id].links;
    while (*first != 0) {
        const int number = *first;
        BillboardLink *link = &all[number];
        *(link->previous ? &all[link->previous].next : &billboards->first_in_cell[link->cell]) = link->next;
        all[link->next].previous = link->previous;
        *first = link->sibling;
        link->sibling = billboards->first_free;
        billboards->first_free = number;
    }
}

static void add_link(Billboards *billboards, BillboardLink link)
{
    if (billboards->first_free == 0) {
        ARRAY_PUSH(&billboards->links, (BillboardLink){0});
        billboards->first_free = billboards->links.count - 1;
    }
    BillboardLink *all = billboards->links.items;
    const int number = billboards->first_free;
    billboards->first_free = all[number].sibling;
    link.next = billboards->first_in_cell[link.cell];
    link.sibling = billboards->entries.items[link.id].links;
    all[link.next].previous = number;
    all[number] = link;
    billboards->first_in_cell[link.cell] = number;
    billboards->entries.items[link.id].links = number;
}

static bool circle_touches_cell(Vec2 centre, float radius, CellPos pos)
{
    const Vec2 apart = vec2_sub(centre, cell_pos_centre(pos));
    const Vec2 gap = {max_float(fabsf(apart.x) - 0.5F, 0), max_float(fabsf(apart.y) - 0.5F, 0)};
    return vec2_dot(gap, gap) <= radius * radius;
}

void billboards_place(Billboards *billboards, const Grid *grid, int id, const Billboard *billboard)
{
    const float margin = 1.0F / 256; /* for rounding where it ends exactly on a cell's edge */
    const Billboard placed = *billboard;
    billboards_remove(billboards, id);
    billboards->entries.items[id].billboard = placed;

    const float reach = min_float(placed.width / 2 + placed.thickness + margin,
                                  billboards->links.count < PRESENCES_CROWDED ? REACH_LIMIT : 1);
    Neighbour nearby[NEARBY_LIMIT];
    const int count = grid_nearby(grid, placed.bottom, reach, nearby, NEARBY_LIMIT);
    bool near_portal = false;
    for (int i = 0; i < count; i++) {
        near_portal |= nearby[i].through_portal;
    }
    for (const Neighbour *cell = nearby; cell < nearby + count; cell++) {
        if (grid_contains(grid, cell->pos) &&
            circle_touches_cell(vec3_xy(transform_point(&cell->transform, placed.bottom)), reach,
                                cell->pos)) {
            add_link(billboards, (BillboardLink){.id = id,
                                                 .cell = grid_index(grid, cell->pos),
                                                 .near_portal = near_portal,
                                                 .transform = cell->transform});
        }
    }
}

bool billboards_reach(const Billboards *billboards, const Grid *grid, const BillboardLink *link, Vec2 point)
{
    /* A point on a portal's very edge belongs to both sides, so either of two nearly equal lengths will do.
     */
    const float slack = 1e-3F;
    const Vec3 bottom = billboards->entries.items[link->id].billboard.bottom;
    const Vec2 middle = vec3_xy(bottom);
    const PortalTransform back = transform_inverse(&link->transform);
    GridWalk walk;
    grid_walk_begin(&walk, grid, middle,
                    vec2_sub(vec3_xy(transform_point(&back, vec3_make(point, 0))), middle));
    for (; walk.enter <= 1 + slack && walk.crossings <= CROSSING_LIMIT; grid_walk_step(&walk)) {
        PortalTransform so_far = walk.transform;
        so_far.shift.z = link->transform.shift.z; /* a lift may have changed the rise since */
        if (walk.leave >= 1 - slack && transform_equal(&so_far, &link->transform)) {
            return true;
        }
        if (walk.cell->shaped) {
            walk.storey = grid_storey_at(grid, walk.pos, transform_point(&walk.transform, bottom)).number;
        }
    }
    return false;
}
