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
    ARRAY_RESERVE(&billboards.presences, PRESENCES_RESERVED);
    ARRAY_PUSH(&billboards.presences, (Presence){0});
    return billboards;
}

void billboards_free(Billboards *billboards)
{
    ARRAY_FREE(&billboards->slots);
    ARRAY_FREE(&billboards->presences);
    free(billboards->first_in_cell);
}

void billboards_remove(Billboards *billboards, int slot)
{
    while (billboards->slots.count <= slot) {
        ARRAY_PUSH(&billboards->slots, (BillboardSlot){0});
    }
    Presence *all = billboards->presences.items;
    int *first = &billboards->slots.items[slot].presences;
    while (*first != 0) {
        const int number = *first;
        Presence *presence = &all[number];
        *(presence->previous ? &all[presence->previous].next : &billboards->first_in_cell[presence->cell]) =
            presence->next;
        all[presence->next].previous = presence->previous;
        *first = presence->sibling;
        presence->sibling = billboards->first_free;
        billboards->first_free = number;
    }
}

static void add_presence(Billboards *billboards, Presence presence)
{
    if (billboards->first_free == 0) {
        ARRAY_PUSH(&billboards->presences, (Presence){0});
        billboards->first_free = billboards->presences.count - 1;
    }
    Presence *all = billboards->presences.items;
    const int number = billboards->first_free;
    billboards->first_free = all[number].sibling;
    presence.next = billboards->first_in_cell[presence.cell];
    presence.sibling = billboards->slots.items[presence.slot].presences;
    all[presence.next].previous = number;
    all[number] = presence;
    billboards->first_in_cell[presence.cell] = number;
    billboards->slots.items[presence.slot].presences = number;
}

static bool circle_touches_cell(Vec2 centre, float radius, CellPos pos)
{
    const Vec2 apart = vec2_sub(centre, cell_pos_centre(pos));
    const Vec2 gap = {max_float(fabsf(apart.x) - 0.5F, 0), max_float(fabsf(apart.y) - 0.5F, 0)};
    return vec2_dot(gap, gap) <= radius * radius;
}

void billboards_place(Billboards *billboards, const Grid *grid, int slot, const Billboard *billboard)
{
    const float margin = 1.0F / 256; /* for rounding where it ends exactly on a cell's edge */
    const Billboard placed = *billboard;
    billboards_remove(billboards, slot);
    billboards->slots.items[slot].billboard = placed;

    const float reach = min_float(placed.width / 2 + placed.thickness + margin,
                                  billboards->presences.count < PRESENCES_CROWDED ? REACH_LIMIT : 1);
    Neighbour nearby[NEARBY_LIMIT];
    const int count = grid_nearby(grid, vec3_xy(placed.bottom), reach, nearby, NEARBY_LIMIT);
    bool near_portal = false;
    for (int i = 0; i < count; i++) {
        near_portal |= nearby[i].folded;
    }
    for (const Neighbour *cell = nearby; cell < nearby + count; cell++) {
        if (grid_contains(grid, cell->pos) &&
            circle_touches_cell(vec3_xy(fold_point(&cell->fold, placed.bottom)), reach, cell->pos)) {
            add_presence(billboards, (Presence){.slot = slot,
                                                .cell = grid_index(grid, cell->pos),
                                                .near_portal = near_portal,
                                                .fold = cell->fold});
        }
    }
}

bool billboards_reach(const Billboards *billboards, const Grid *grid, const Presence *presence, Vec2 point)
{
    /* A point on a portal's very edge belongs to both sides, so either of two nearly equal lengths will do.
     */
    const float slack = 1e-3F;
    const Vec2 middle = vec3_xy(billboards->slots.items[presence->slot].billboard.bottom);
    const Fold back = fold_inverse(&presence->fold);
    Walk walk;
    walk_begin(&walk, grid, middle, vec2_sub(vec3_xy(fold_point(&back, vec3_make(point, 0))), middle));
    for (; walk.enter <= 1 + slack && walk.folds <= WALK_FOLD_LIMIT; walk_step(&walk)) {
        walk.fold.shift.z = presence->fold.shift.z; /* a lift may have changed the rise since */
        if (walk.leave >= 1 - slack && fold_equal(&walk.fold, &presence->fold)) {
            return true;
        }
    }
    return false;
}
