/* The rules for a step, a jump or a drop from one cell into the next. */
#include "nav_internal.h"

#define LEVEL_TOLERANCE 0.01F
#define TAKE_OFF_DEPTH 0.33F /* before an edge, */
#define TAKE_OFF_SLACK 0.1F  /* give or take this much in any direction */

/* A body this many lattice points from an edge is clear of it: there it takes off, or comes down. */
enum { CLEAR_DEPTH = 2, MIDDLE_LANES = 3, GAP_LIMIT = 3 };

Barrier move_type_between(Gap from, Gap to, MoveType *move_type)
{
    const float rise = to.floor - from.floor;
    *move_type = rise > PLAYER_STEP_HEIGHT ? MOVE_JUMP : rise < -PLAYER_JUMP_REACH ? MOVE_DROP : MOVE_WALK;
    if (gap_admits(from, to, PLAYER_JUMP_REACH, PLAYER_HEIGHT)) {
        return BARRIER_NONE;
    }
    return rise > PLAYER_JUMP_REACH ? BARRIER_LEDGE : BARRIER_HEAD_ROOM;
}

Vec2 move_edge_point(const Move *move)
{
    const Vec2 ahead = side_direction(move->side);
    return vec2_along(vec2_along(cell_pos_centre(move->from), ahead, 0.5F - move->inset), vec2_right(ahead),
                      move->edge_offset);
}

Move move_between(const NavGrid *nav, NavNode from, Side side, NavNode to, MoveType type)
{
    const Spot start = nav_spot(nav, from);
    const Spot end = nav_spot(nav, to);
    return (Move){.from = start.pos,
                  .to = end.pos,
                  .from_storey = start.storey,
                  .to_storey = end.storey,
                  .from_node = from,
                  .to_node = to,
                  .side = side,
                  .type = type,
                  .length = 1};
}

/* One side of the edge that a move crosses. */
typedef struct Brink {
    NavNode node;
    Side side;
    float offset;    /* to the right of someone who leaves by it */
    int sill_storey; /* above whose floor a portal keeps heights */
    Gap edge;        /* the room for a body whose centre is on it */
    Gap inside;      /* for one that only touches it */
    float lintel;    /* the ceiling that one meets from the other side */
} Brink;

static Vec2 brink_point(const NavGrid *nav, const Brink *brink, float depth)
{
    const Move move = {
        .from = nav_pos(nav, brink->node), .side = brink->side, .edge_offset = brink->offset, .inset = depth};
    return move_edge_point(&move);
}

static void find_brinks(const NavGrid *nav, const Move *move, Brink *near, Brink *far)
{
    const PortalLink *link =
        move->through_portal ? grid_link(&nav->grid, move->from, move->from_storey, move->side) : NULL;
    *near =
        (Brink){move->from_node, move->side, move->edge_offset, .sill_storey = link ? link->from_storey : 0};
    *far = (Brink){move->to_node, link ? link->to_side : side_opposite(move->side), -move->edge_offset,
                   .sill_storey = link ? link->to_storey : 0};
}

/* `heights` are the cell's. At a portal the answers are above its sill. */
static void measure_brink(const NavGrid *nav, Brink *brink, Gap heights, bool through_portal)
{
    const Grid *grid = &nav->grid;
    const Spot spot = nav_spot(nav, brink->node);
    Cell cell = *nav_cell(nav, brink->node);
    const float lifted = brink->sill_storey == 0 ? heights.floor - cell.floor : 0;
    const float sill =
        through_portal ? grid_sill(grid, spot.pos, brink->sill_storey, brink->side) + lifted : 0;
    cell.floor = heights.floor;
    cell.ceiling = heights.ceiling;
    const Gap edge = storey_room(grid, &cell, spot, brink_point(nav, brink, 0), PLAYER_RADIUS);
    const Gap inside = storey_room(grid, &cell, spot, brink_point(nav, brink, PLAYER_RADIUS), PLAYER_RADIUS);
    brink->edge = (Gap){edge.floor - sill, edge.ceiling - sill};
    brink->inside = (Gap){inside.floor - sill, inside.ceiling - sill};
    brink->lintel =
        storey_room(grid, &cell, spot, brink_point(nav, brink, -PLAYER_RADIUS), PLAYER_RADIUS).ceiling - sill;
}

void move_gaps(const NavGrid *nav, const Move *move, Gap *from, Gap *to)
{
    Brink near;
    Brink far;
    find_brinks(nav, move, &near, &far);
    measure_brink(nav, &near, grid_gap(&nav->grid, move->from), move->through_portal);
    measure_brink(nav, &far, grid_gap(&nav->grid, move->to), move->through_portal);
    *from = near.edge;
    *to = far.edge;
}

static int lane_at(float offset)
{
    return floor_int(offset / LATTICE_SPACING + 0.5F) + LATTICE_MIDDLE;
}

static bool has_point(const NavGrid *nav, const Brink *brink, int depth)
{
    return (nav->flags[brink->node] & NAV_PARTIAL) &&
           lattice_has(nav_patch(nav, brink->node)->points,
                       lattice_bit(brink->side, lane_at(brink->offset), depth));
}

/* Whether a partial node has a point clear of the edge, with no cut slab over it to catch a fall or a jump.
 */
static bool has_room_above(const NavGrid *nav, const Brink *brink, float rise)
{
    const Vec2 point = brink_point(nav, brink, CLEAR_DEPTH * LATTICE_SPACING);
    const Gap gap = storey_room(&nav->grid, nav_cell(nav, brink->node), nav_spot(nav, brink->node), point,
                                LATTICE_CLEARANCE);
    return has_point(nav, brink, CLEAR_DEPTH) && gap_fits(gap, rise + PLAYER_HEIGHT);
}

static float take_off_height(const NavGrid *nav, const Brink *brink)
{
    const Spot spot = nav_spot(nav, brink->node);
    const HeightProfile *slope =
        cell_storey(&nav->grid, nav_cell(nav, brink->node), spot.storey).floor.profile;
    const Vec2 uphill = profile_gradient(slope, spot.pos, cell_pos_centre(spot.pos));
    return brink->edge.floor - vec2_dot(uphill, side_direction(brink->side)) * TAKE_OFF_DEPTH -
           vec2_length(uphill) * TAKE_OFF_SLACK;
}

/* A body is at the higher level for as long as it overlaps the edge, and on a slope that is higher or lower
 * than at the edge itself. A partial node's points allow for all that. */
static Barrier try_side(const NavGrid *nav, const Brink *own, const Brink *other, bool jumps)
{
    const float rise = max_float(other->edge.floor - own->edge.floor, 0);
    const bool step = rise <= PLAYER_STEP_HEIGHT;
    if (step && has_point(nav, own, 0) && own->inside.floor <= own->edge.floor) {
        return BARRIER_NONE;
    }
    if (!step && (fabsf(own->offset) > STAND_OFFSET ||
                  ((nav->flags[own->node] & NAV_PARTIAL) && !has_room_above(nav, own, rise)))) {
        return BARRIER_NARROW;
    }
    if (jumps && other->edge.floor > take_off_height(nav, own) + PLAYER_JUMP_REACH) {
        return BARRIER_LEDGE;
    }
    const float feet = max_float(own->inside.floor + rise, step ? -ENDLESS_HEIGHT : other->edge.floor);
    const float roof = rise > LEVEL_TOLERANCE ? min_float(own->inside.ceiling, other->lintel) : other->lintel;
    return gap_fits((Gap){feet, roof}, PLAYER_HEIGHT) ? BARRIER_NONE : BARRIER_HEAD_ROOM;
}

Barrier move_type_at(const NavGrid *nav, const Move *move, Gap from, Gap to, MoveType *move_type)
{
    if (!nav_patch(nav, move->from_node) && !nav_patch(nav, move->to_node)) {
        /* A portal brings the two floors level. */
        return move_type_between(
            from, move->through_portal ? (Gap){from.floor, from.floor + to.ceiling - to.floor} : to,
            move_type);
    }
    Brink near;
    Brink far;
    find_brinks(nav, move, &near, &far);
    measure_brink(nav, &near, from, move->through_portal);
    measure_brink(nav, &far, to, move->through_portal);
    const Barrier barrier = move_type_between(near.edge, far.edge, move_type);
    if (barrier == BARRIER_NONE) {
        const Barrier leaving = try_side(nav, &near, &far, *move_type == MOVE_JUMP);
        return leaving != BARRIER_NONE ? leaving : try_side(nav, &far, &near, false);
    }
    /* A slab lies between a storey and those that are wholly above or below it. */
    const bool roofed = move->from_storey + 1 < cell_storey_count(&nav->grid, nav_cell(nav, near.node));
    const bool covered = move->to_storey + 1 < cell_storey_count(&nav->grid, nav_cell(nav, far.node));
    return (roofed && far.edge.floor >= near.edge.ceiling) ||
                   (covered && (far.edge.ceiling <= near.edge.floor || far.edge.ceiling <= far.edge.floor))
               ? BARRIER_WALL
               : barrier;
}

/* The heights worth trying for a node's cell: a roaming lift's two ends, and where its floor has risen by
 * `rise`. */
static int gaps_to_try(const NavGrid *nav, NavNode node, float rise, Gap gaps[GAP_LIMIT])
{
    const CellPos pos = nav_pos(nav, node);
    if (!(nav->flags[node] & NAV_LIFT)) {
        gaps[0] = grid_gap(&nav->grid, pos);
        return 1;
    }
    const float level = nav_cell(nav, node)->floor + rise;
    gaps[0] = lift_gap(&nav->map->grid, pos, 0);
    gaps[1] = lift_gap(&nav->map->grid, pos, 1);
    if ((level - gaps[0].floor) * (level - gaps[1].floor) >= 0) {
        return 2;
    }
    gaps[2] = lift_gap(&nav->map->grid, pos, (level - gaps[0].floor) / (gaps[1].floor - gaps[0].floor));
    return GAP_LIMIT;
}

/* A lift that goes when it is stood on can be called only while it is more than a step away, or in the face.
 */
static bool comes_when_wanted(const NavGrid *nav, const Move *move, float level)
{
    const Cell *home = grid_cell(&nav->map->grid, move->to);
    const float rise = move->through_portal ? 0 : home->floor - level;
    return grid_style(&nav->grid, home)->lift.start != LIFT_ON_STEP || fabsf(rise) > PLAYER_STEP_HEIGHT ||
           rise + home->ceiling - home->floor < PLAYER_EYE_HEIGHT;
}

/* The gentlest type of move that some height of the two cells allows. */
static Barrier move_type_with_lifts(const NavGrid *nav, Move *move)
{
    const Cell *from = nav_cell(nav, move->from_node);
    const Cell *to = nav_cell(nav, move->to_node);
    if (!((nav->flags[move->from_node] | nav->flags[move->to_node]) & NAV_LIFT)) {
        return move_type_at(nav, move, cell_gap(from, 0), cell_gap(to, 0), &move->type);
    }
    Gap near;
    Gap far;
    move_gaps(nav, move, &near, &far);
    const float rise = move->through_portal ? to->floor - from->floor : far.floor - near.floor;
    const float footing = nav_gap(nav, move->from_node).floor - from->floor;
    Gap starts[GAP_LIMIT];
    Gap ends[GAP_LIMIT];
    const int start_count = gaps_to_try(nav, move->from_node, rise, starts);
    const int end_count = gaps_to_try(nav, move->to_node, -rise, ends);
    const bool one_lift =
        grid_same_entry(&nav->grid, from, to) && !move->through_portal && start_count > 1 && end_count > 1;
    Barrier best = BARRIER_LEDGE;
    for (int i = 0; i < start_count; i++) {
        for (int j = 0; j < end_count; j++) {
            if (one_lift ? i != j || i == GAP_LIMIT - 1
                         : j > 0 && !comes_when_wanted(nav, move, starts[i].floor + footing)) {
                continue;
            }
            MoveType move_type;
            const Barrier barrier = move_type_at(nav, move, starts[i], ends[j], &move_type);
            if (best != BARRIER_NONE || (barrier == BARRIER_NONE && move_type < move->type)) {
                best = barrier;
                move->type = move_type;
            }
        }
    }
    return best;
}

/* Someone who starts among props that leave no stand point is let out. */
bool reaches_edge(const NavGrid *nav, NavNode node, Vec2 edge_point)
{
    Vec2 stand_point;
    return !nav_stand_point(nav, node, &stand_point) ||
           !nav_prop_between(nav, node, stand_point, edge_point, 0);
}

/* On the way to a point far from the middle of an edge, the player overlaps the cells beside their own. */
static bool reaches_wide_lane(const NavGrid *nav, const Brink *brink)
{
    const Cell *cell = nav_cell(nav, brink->node);
    const Vec2 edge_point = brink_point(nav, brink, 0);
    Vec2 stand_point;
    bool clear = nav_stand_point(nav, brink->node, &stand_point) && !cell_has_panel(cell) &&
                 !nav_rides_lift(nav, brink->node);
    for (int left = 0; left <= LATTICE_MIDDLE && clear; left++) {
        const Vec2 point =
            vec2_along(edge_point, vec2_sub(stand_point, edge_point), (float)left / (LATTICE_MIDDLE + 1));
        /* Away from the edge, the next cell's wall is in the way like any other. */
        const Side open_side = left < CLEAR_DEPTH ? brink->side : SIDE_COUNT;
        clear = gap_fits(patch_room(nav, nav_spot(nav, brink->node), point, open_side), PLAYER_HEIGHT);
    }
    return clear;
}

static bool is_on_cut_slab(const NavGrid *nav, NavNode node)
{
    const int storey = nav_spot(nav, node).storey;
    return storey > 0 && nav_style(nav, node)->slabs[storey - 1].cut;
}

/* Between two cut slabs there is no floor to carry a body over the edge, so each has to come near it. */
static bool falls_short(const NavGrid *nav, const Brink *brink, const Brink *other)
{
    return is_on_cut_slab(nav, brink->node) && is_on_cut_slab(nav, other->node) &&
           outline_distance(&nav_style(nav, brink->node)->outline, nav_pos(nav, brink->node),
                            brink_point(nav, brink, 0), NULL) >= CARRYING_OVERLAP;
}

/* The physics lets a cut wall run on for a radius beyond its cell, which the points of `other` allow for. */
static bool has_gate(const NavGrid *nav, const Brink *brink, const Brink *other)
{
    if (!(nav->flags[brink->node] & NAV_PARTIAL)) {
        return true;
    }
    const CellStyle *style = nav_style(nav, brink->node);
    const bool open = nav_patch(nav, brink->node)->gates[brink->side] >> lane_at(brink->offset) & 1;
    return open && !falls_short(nav, brink, other) &&
           (style->filling == FILLING_NONE || has_point(nav, other, 0) ||
            fabsf(outline_distance(&style->outline, nav_pos(nav, brink->node),
                                   brink_point(nav, brink, -PLAYER_RADIUS), NULL)) >= PLAYER_RADIUS);
}

static bool reaches_brink(const NavGrid *nav, const Brink *brink)
{
    return (nav->flags[brink->node] & NAV_PARTIAL) ||
           (reaches_edge(nav, brink->node, brink_point(nav, brink, 0)) &&
            (fabsf(brink->offset) <= STAND_OFFSET || reaches_wide_lane(nav, brink)));
}

/* The move at its present offset. */
static Barrier try_lane(const NavGrid *nav, Move *move)
{
    Brink near;
    Brink far;
    find_brinks(nav, move, &near, &far);
    if (!has_gate(nav, &far, &near) || !has_gate(nav, &near, &far)) {
        return barrier_of_shape(nav, has_gate(nav, &far, &near) ? near.node : far.node);
    }
    const Barrier barrier = move_type_with_lifts(nav, move);
    if (barrier != BARRIER_NONE) {
        return barrier;
    }
    if (!reaches_brink(nav, &near) || !reaches_brink(nav, &far)) {
        return (nav->flags[near.node] | nav->flags[far.node]) & NAV_OBSTRUCTED ? BARRIER_PROP
                                                                               : BARRIER_NARROW;
    }
    int depth = 0;
    while ((nav->flags[near.node] & NAV_PARTIAL) && !has_point(nav, &near, depth)) {
        depth++;
    }
    move->run_up = (float)(move->type == MOVE_JUMP ? max_int(depth, CLEAR_DEPTH) : depth) * LATTICE_SPACING;
    return BARRIER_NONE;
}

/* The first place on the edge that will do, from the middle outwards. Failing that, the heights say more
 * than anything else that is in the way. */
static Barrier choose_lane(const NavGrid *nav, Move *move)
{
    static const float box_offsets[MIDDLE_LANES] = {0, STAND_OFFSET, -STAND_OFFSET};
    const bool partial = (nav->flags[move->from_node] | nav->flags[move->to_node]) & NAV_PARTIAL;
    const int lanes = partial && !move->through_portal ? LANE_COUNT : MIDDLE_LANES;
    Barrier found = BARRIER_NONE;
    for (int rank = 0; rank < lanes; rank++) {
        move->edge_offset = partial ? lane_offset(lane_by_rank(rank)) : box_offsets[rank];
        const Barrier barrier = try_lane(nav, move);
        if (barrier == BARRIER_NONE) {
            return barrier;
        }
        found =
            found == BARRIER_NONE || (found < BARRIER_LEDGE && barrier >= BARRIER_LEDGE) ? barrier : found;
    }
    move->edge_offset = 0;
    return found;
}

bool nav_runs_on(const NavGrid *nav, NavNode from, NavNode to)
{
    const Cell *near = nav_cell(nav, from);
    const Cell *far = nav_cell(nav, to);
    const CellStyle *style = grid_style(&nav->grid, near);
    bool level = near->style == far->style && near->floor == far->floor && near->ceiling == far->ceiling &&
                 !(nav->flags[from] | nav->flags[to]) && !style->floor_profile && !style->ceiling_profile;
    for (int i = 0; i < style->slab_count && level; i++) {
        level = !style->slabs[i].top_profile && !style->slabs[i].bottom_profile;
    }
    return level;
}

Barrier nav_step(const NavGrid *nav, NavNode from, Side side, NavNode to, Move *move)
{
    const Neighbour next = nav_neighbour(nav, from, side);
    *move = move_between(nav, from, side, to, MOVE_WALK);
    move->through_portal = next.through_portal;
    const Barrier barrier = nav_barrier(nav, to);
    if (barrier != BARRIER_NONE) {
        return barrier;
    }
    const Cell *cell = nav_cell(nav, to);
    if (!neighbour_admits(&next, move->to_storey) ||
        (cell_is_door(cell) && nav_has_features(nav, to) &&
         cell_is_door_edge(cell, transform_side(&next.transform, side)))) {
        return BARRIER_WALL;
    }
    if (cell->shaped && !next.through_portal && nav_runs_on(nav, from, to)) {
        const Gap gap = nav_gap(nav, from);
        return move->from_storey == move->to_storey ? move_type_between(gap, gap, &move->type) : BARRIER_WALL;
    }
    const bool bare = !cell->shaped && !nav_cell(nav, from)->shaped &&
                      !((nav->flags[from] | nav->flags[to]) & NAV_OBSTRUCTED);
    return bare ? move_type_with_lifts(nav, move) : choose_lane(nav, move);
}
