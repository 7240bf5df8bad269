/* Divides shaped cells into nodes. A storey that the player can cross like a box is one node. Any other is
 * tried at the points of a lattice, and each set of points that join up is a node. */
#include "nav_internal.h"

#define EDGE_PENALTY 1.0F /* for a stand point on the cell's edge, */
#define RIM_PENALTY 0.2F  /* and for one at the rim of its node */
#define LATTICE_INTERIOR UINT64_C(0x00003E3E3E3E3E00)

/* As if the cell were not there. */
#define OPEN_GAP ((Gap){-ENDLESS_HEIGHT, ENDLESS_HEIGHT})

static bool is_linked(const Grid *grid, CellPos pos, Side side)
{
    return grid_cell(grid, pos)->linked >> side & 1;
}

/* Whether a portal may lie between two cells that share an edge or a corner. */
static bool portal_between(const Grid *grid, CellPos from, CellPos to)
{
    const Side across = to.x > from.x ? SIDE_EAST : SIDE_WEST;
    const Side down = to.y > from.y ? SIDE_SOUTH : SIDE_NORTH;
    return (to.x != from.x &&
            (is_linked(grid, from, across) || is_linked(grid, (CellPos){from.x, to.y}, across))) ||
           (to.y != from.y &&
            (is_linked(grid, from, down) || is_linked(grid, (CellPos){to.x, from.y}, down)));
}

static float box_distance(Box box, Vec2 point)
{
    return vec2_length(vec2_sub(point, (Vec2){clamp_float(point.x, box.low.x, box.high.x),
                                              clamp_float(point.y, box.low.y, box.high.y)}));
}

/* What may move is kept clear of, and so is the very edge of what may be set off. */
static Gap neighbour_room(const NavGrid *nav, CellPos home, const CellFace *floor, CellPos pos, Vec2 point)
{
    const Grid *grid = &nav->map->grid;
    const Vec2 nearest = cell_nearest_point(pos, point);
    const float distance = vec2_length(vec2_sub(nearest, point));
    if (distance >= LATTICE_CLEARANCE) {
        return OPEN_GAP;
    }
    const Cell *cell = grid_cell(grid, pos);
    const CellStyle *style = grid_style(grid, cell);
    const bool track = cell_is_empty(cell) && (nav->flags[grid_index(grid, pos)] & NAV_DYNAMIC);
    if (track || style->lift.start != LIFT_NONE || portal_between(grid, home, pos)) {
        return NO_GAP;
    }
    const float level = face_height(floor, home, nearest);
    int storey;
    Gap gap = cell_room(grid, pos, vec3_make(point, level), LATTICE_CLEARANCE, &storey);
    gap.floor -= level - face_height(floor, home, point);
    Box panel;
    const bool barred = (distance < PROP_MARGIN && (style->on_enter || style->exit)) ||
                        (fixture_blocks(grid, cell, BLOCKS_BODIES) && cell_fixture(cell, pos, &panel) &&
                         box_distance(panel, point) < LATTICE_CLEARANCE);
    return barred && storey == style->storey ? NO_GAP : gap;
}

Gap patch_room(const NavGrid *nav, Spot spot, Vec2 point, Side open_side)
{
    const Grid *grid = &nav->map->grid;
    const Cell *cell = grid_cell(grid, spot.pos);
    const CellFace floor = cell_storey(grid, cell, spot.storey).floor;
    const Vec3 feet = vec3_make(point, face_height(&floor, spot.pos, point));
    int storey;
    Gap room = cell_room(grid, spot.pos, feet, LATTICE_CLEARANCE, &storey);
    if (storey > spot.storey || props_between(nav, spot, point, point, 0)) {
        return NO_GAP;
    }
    room.floor = max_float(room.floor, feet.z);
    /* A lift is taken at its most open. Its moves are tried at each height. */
    if (grid_style(grid, cell)->lift.start != LIFT_NONE && cell_storey_count(grid, cell) == 1) {
        const Gap far = lift_gap(grid, spot.pos, 1);
        room.ceiling += max_float(far.ceiling - far.floor - (cell->ceiling - cell->floor), 0);
    }
    const CellPos beyond = open_side == SIDE_COUNT ? spot.pos : cell_pos_step(spot.pos, open_side);
    const Vec2 rim = {LATTICE_CLEARANCE, LATTICE_CLEARANCE};
    const CellPos low = cell_pos_at(vec2_sub(point, rim));
    const CellPos high = cell_pos_at(vec2_add(point, rim));
    for (CellPos pos = low; pos.y <= high.y; pos.y++) {
        for (pos.x = low.x; pos.x <= high.x && gap_fits(room, PLAYER_HEIGHT); pos.x++) {
            if (!cell_pos_equal(pos, spot.pos) && !cell_pos_equal(pos, beyond)) {
                room = gap_overlap(room, neighbour_room(nav, spot.pos, &floor, pos, point));
            }
        }
    }
    return room;
}

/* `overhang` is how far beyond the edge of a cut slab the centre may be. */
static bool can_stand(const NavGrid *nav, Spot spot, int bit, Side open_side, float overhang)
{
    const CellStyle *style = grid_style(&nav->grid, grid_cell(&nav->grid, spot.pos));
    const Vec2 point = lattice_point(spot.pos, bit);
    const bool cut = spot.storey > 0 && style->slabs[spot.storey - 1].cut;
    return (!cut || outline_distance(&style->outline, spot.pos, point, NULL) < overhang) &&
           gap_fits(patch_room(nav, spot, point, open_side), PLAYER_HEIGHT);
}

/* On the edge itself the next cell carries the body, so a cut slab's gate reaches as far as the slab keeps
 * the storey below from having a point. Otherwise neither would have a way out there. */
static uint8_t find_gates(const NavGrid *nav, Spot spot, Lattice points, Lattice storey_points, Side side)
{
    unsigned gates = 0;
    for (int lane = 0; lane < LANE_COUNT; lane++) {
        int depth = 0;
        while (depth <= LATTICE_MIDDLE && !lattice_has(storey_points, lattice_bit(side, lane, depth))) {
            depth++;
        }
        bool open = depth <= LATTICE_MIDDLE && lattice_has(points, lattice_bit(side, lane, depth));
        while (open && depth-- > 0) {
            open = can_stand(nav, spot, lattice_bit(side, lane, depth), side,
                             depth > 0 ? CARRYING_OVERLAP : LATTICE_CLEARANCE);
        }
        gates |= (unsigned)open << lane;
    }
    return (uint8_t)gates;
}

/* Near the middle of the points, with others all round it if that can be had. */
static uint8_t choose_stand_point(Lattice points)
{
    const CellPos origin = {0, 0};
    Vec2 sum = {0, 0};
    for (Lattice left = points; left; left &= left - 1) {
        sum = vec2_add(sum, lattice_point(origin, __builtin_ctzll(left)));
    }
    const Vec2 middle = vec2_scale(sum, 1 / (float)max_int(__builtin_popcountll(points), 1));
    const Lattice rim = lattice_grown(LATTICE_ALL & ~points);
    int best = lattice_bit(SIDE_EAST, LATTICE_MIDDLE, LATTICE_MIDDLE);
    float least = INFINITY;
    for (; points; points &= points - 1) {
        const int bit = __builtin_ctzll(points);
        const float cost = vec2_length(vec2_sub(lattice_point(origin, bit), middle)) +
                           (lattice_has(LATTICE_INTERIOR, bit) ? 0 : EDGE_PENALTY) +
                           (lattice_has(rim, bit) ? RIM_PENALTY : 0);
        if (cost < least) {
            least = cost;
            best = bit;
        }
    }
    return (uint8_t)best;
}

static Lattice joined_with_first(Lattice points)
{
    Lattice joined = points & (~points + 1);
    for (Lattice before = 0; joined != before;) {
        before = joined;
        joined = lattice_grown(joined) & points;
    }
    return joined;
}

static NavPatch *add_patch(NavGrid *nav, Spot spot)
{
    const int cell = grid_index(&nav->grid, spot.pos);
    const bool first = nav->patches.count == 0 || nav->patches.items[nav->patches.count - 1].cell != cell;
    ARRAY_PUSH(
        &nav->patches,
        (NavPatch){.node = first ? cell : nav->node_count++, .cell = cell, .storey = (uint8_t)spot.storey});
    return &nav->patches.items[nav->patches.count - 1];
}

/* A storey with no room at all still gets a node, to name in messages. */
static void add_partial_patches(NavGrid *nav, Spot spot)
{
    Lattice all = 0;
    for (Lattice left = LATTICE_ALL; left; left &= left - 1) {
        const int bit = __builtin_ctzll(left);
        all |= (Lattice)can_stand(nav, spot, bit, SIDE_COUNT, -PROP_MARGIN) << bit;
    }
    Lattice left = all;
    do {
        NavPatch *patch = add_patch(nav, spot);
        patch->points = joined_with_first(left);
        patch->stand_point = choose_stand_point(patch->points);
        for (Side side = 0; side < SIDE_COUNT; side++) {
            patch->gates[side] = find_gates(nav, spot, patch->points, all, side);
        }
        left &= ~patch->points;
    } while (left);
}

bool storey_is_partial(const Grid *grid, Spot spot)
{
    const Cell *cell = grid_cell(grid, spot.pos);
    const Storey storey = cell_storey(grid, cell, spot.storey);
    return grid_style(grid, cell)->outline.type != OUTLINE_NONE ||
           ((storey.floor.profile || storey.ceiling.profile) &&
            !gap_fits((Gap){face_highest(&storey.floor), face_lowest(&storey.ceiling)}, PLAYER_HEIGHT));
}

void patches_make(NavGrid *nav)
{
    const Grid *grid = &nav->grid;
    for (int cell = 0; cell < grid_area(grid); cell++) {
        const int storeys = grid->cells[cell].shaped ? cell_storey_count(grid, &grid->cells[cell]) : 0;
        for (int storey = 0; storey < storeys; storey++) {
            const Spot spot = {grid_pos(grid, cell), storey};
            if (storey_is_partial(grid, spot)) {
                add_partial_patches(nav, spot);
            } else {
                add_patch(nav, spot);
            }
        }
    }
}
