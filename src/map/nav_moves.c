/* The moves that are more than a step into the next cell. */
#include "nav_internal.h"

#define CORNER_INSET 0.185F /* on each axis, which is a little over the player's radius on the diagonal */
#define CLIMB_MARGIN 0.03F
enum { SQUEEZE_LIMIT = 3 }; /* cells of props that a squeeze passes */
enum { HOP_LIMIT = 4 };     /* lattice points between a cut slab and the floor beside it */
enum { LONG_MOVE_LIMIT = 4 };

/* Whether a node is a whole box with a level floor and no door, window or lift, and has none of these bits of
 * NavFlag. */
static bool is_open_without(const NavGrid *nav, NavNode node, unsigned flags)
{
    const Cell *cell = nav_cell(nav, node);
    if (cell_is_filled(cell) || (cell_has_panel(cell) && nav_has_features(nav, node)) ||
        (nav->flags[node] & (flags | NAV_PARTIAL)) || nav_rides_lift(nav, node)) {
        return false;
    }
    return !cell->shaped || !cell_storey(&nav->grid, cell, nav_spot(nav, node).storey).floor.profile;
}

static bool find_leap(const NavGrid *nav, NavNode from, Side side, Move *move)
{
    const Gap start = nav_gap(nav, from);
    const CellPos between = cell_pos_step(nav_pos(nav, from), side);
    const NavNode over = nav_node_under(nav, between, start.floor);
    const Gap gap = nav_gap(nav, over);
    if (!(gap.floor < start.floor - PLAYER_STEP_HEIGHT ||
          (gap.floor <= start.floor && nav_damage(nav, over) > 0))) {
        return false;
    }
    const NavNode to = nav_node_under(nav, cell_pos_step(between, side), start.floor);
    const Gap end = nav_gap(nav, to);
    *move = move_between(nav, from, side, to, MOVE_LEAP);
    move->length = 2;
    return !((nav_cell(nav, from)->linked | nav_cell(nav, over)->linked) >> side & 1) &&
           is_open_without(nav, from, NAV_OBSTRUCTED) &&
           is_open_without(nav, over, NAV_TRIGGER | NAV_OBSTRUCTED) &&
           is_open_without(nav, to, NAV_OBSTRUCTED) && end.floor >= gap.floor &&
           gap_admits(gap_overlap(start, gap), end, PLAYER_STEP_HEIGHT, PLAYER_HEIGHT);
}

/* Whether a cell has bare, changeless floor that someone at `level` walks across. */
static bool is_level_floor(const NavGrid *nav, CellPos pos, float level)
{
    const NavNode node = nav_node_under(nav, pos, level);
    const Gap gap = nav_gap(nav, node);
    return is_open_without(nav, node, NAV_DYNAMIC | NAV_TRIGGER) &&
           !grid_cell(&nav->map->grid, pos)->linked && gap.floor <= level + PLAYER_STEP_HEIGHT / 2 &&
           gap.floor >= level - PLAYER_STEP_HEIGHT / 2 &&
           gap.ceiling >= level + PLAYER_STEP_HEIGHT / 2 + PLAYER_HEIGHT;
}

/* Follows the line between two rows of cells until the first row has a stand point again. */
static bool squeeze_along(const NavGrid *nav, Side beside, Move *move)
{
    const float level = nav_gap(nav, move->from_node).floor;
    const Vec2 edge_point = move_edge_point(move);
    CellPos pos = move->from;
    for (int length = 0; length <= SQUEEZE_LIMIT + 1; length++, pos = cell_pos_step(pos, move->side)) {
        if (!is_level_floor(nav, pos, level) || !is_level_floor(nav, cell_pos_step(pos, beside), level)) {
            return false;
        }
        const NavNode node = nav_node_under(nav, pos, level);
        const Vec2 entry = vec2_along(edge_point, side_direction(move->side), (float)length - 1);
        const Vec2 leaving = vec2_add(entry, side_direction(move->side));
        if (length > 1 && nav_barrier(nav, node) == BARRIER_NONE) {
            move->to = pos;
            move->to_storey = nav_spot(nav, node).storey;
            move->to_node = node;
            move->length = length;
            return reaches_edge(nav, move->from_node, edge_point) && reaches_edge(nav, node, entry);
        }
        if (length > 0 && nav_prop_between(nav, node, entry, leaving, 0)) {
            return false;
        }
    }
    return false;
}

static bool find_squeeze(const NavGrid *nav, NavNode from, Side side, Move *move)
{
    for (int right = 1; right >= -1; right -= 2) {
        *move = move_between(nav, from, side, from, MOVE_SQUEEZE);
        move->edge_offset = 0.5F * (float)right;
        if (squeeze_along(nav, side_turn(side, right), move)) {
            return true;
        }
    }
    return false;
}

Vec2 move_corner(const Move *move)
{
    return vec2_along(move_edge_point(move), side_direction(move->side), CORNER_INSET);
}

/* A corner move may start or end in a door, but not on a lift or among shapes. */
static bool is_corner_end(const NavGrid *nav, NavNode node)
{
    return nav_cell(nav, node)->shaped ? is_open_without(nav, node, 0) : !nav_rides_lift(nav, node);
}

static bool find_corner_move(const NavGrid *nav, NavNode from, Side side, int right, Move *move)
{
    const Gap start = nav_gap(nav, from);
    const CellPos past = cell_pos_step(nav_pos(nav, from), side);
    const Side onward = side_turn(side, right);
    const NavNode to = nav_node_under(nav, cell_pos_step(past, onward), start.floor);
    const Gap end = nav_gap(nav, to);
    *move = move_between(nav, from, side, to, MOVE_CORNER);
    move->length = 2;
    move->edge_offset = (0.5F - CORNER_INSET) * (float)right;
    const Vec2 corner = move_corner(move);
    MoveType move_type;
    return !grid_cell(&nav->map->grid, move->from)->linked && is_level_floor(nav, past, start.floor) &&
           nav_barrier(nav, to) == BARRIER_NONE && !cell_is_door_edge(nav_cell(nav, to), onward) &&
           is_corner_end(nav, from) && is_corner_end(nav, to) &&
           move_type_between(start, end, &move_type) == BARRIER_NONE &&
           fabsf(end.floor - start.floor) <= PLAYER_STEP_HEIGHT / 2 &&
           !nav_prop_between(nav, nav_node_under(nav, past, start.floor), corner, corner, 0) &&
           reaches_edge(nav, from, corner) && reaches_edge(nav, to, corner);
}

/* `move` is a step that a ledge bars. */
static bool find_climb(const NavGrid *nav, Move *move)
{
    Gap top = nav_gap(nav, move->from_node);
    top.floor += nav->perches[move->from_node];
    move->type = MOVE_CLIMB;
    return !move->through_portal && is_open_without(nav, move->from_node, NAV_OBSTRUCTED) &&
           is_open_without(nav, move->to_node, NAV_OBSTRUCTED) &&
           gap_admits(top, nav_gap(nav, move->to_node), PLAYER_JUMP_REACH - CLIMB_MARGIN, PLAYER_HEIGHT);
}

/* Whether the player gets from the point of one node at `depth` to that of another, `length` further on. They
 * pass all between at the higher level. */
static bool try_hop(const NavGrid *nav, int lane, int depth, int length, Move *move)
{
    const Spot from = nav_spot(nav, move->from_node);
    const Spot to = nav_spot(nav, move->to_node);
    const Vec2 start = lattice_point(from.pos, lattice_bit(move->side, lane, depth));
    const Vec2 end = lattice_point(from.pos, lattice_bit(move->side, lane, depth - length));
    const Gap near = nav_gap_at(nav, move->from_node, start);
    const Gap far = nav_gap_at(nav, move->to_node, end);
    const bool rises = to.storey > from.storey;
    if (move_type_between(near, far, &move->type) != BARRIER_NONE) {
        return false;
    }
    const Gap lower = patch_room(nav, rises ? from : to, rises ? start : end, SIDE_COUNT);
    bool clear = gap_fits((Gap){max_float(near.floor, far.floor), lower.ceiling}, PLAYER_HEIGHT);
    for (int step = 1; step < length && clear; step++) {
        const Vec2 point = lattice_point(from.pos, lattice_bit(move->side, lane, depth - step));
        clear = gap_fits(patch_room(nav, rises ? to : from, point, SIDE_COUNT), PLAYER_HEIGHT);
    }
    move->edge_offset = lane_offset(lane);
    move->inset = (float)(depth - length) * LATTICE_SPACING;
    move->run_up = (float)length * LATTICE_SPACING;
    return clear;
}

/* On or off a cut slab, within its cell. */
static bool find_hop(const NavGrid *nav, NavNode from, Side side, NavNode to, Move *move)
{
    const NavPatch *near = nav_patch(nav, from);
    const NavPatch *far = nav_patch(nav, to);
    const int higher = max_int(near->storey, far->storey);
    if (near->storey == far->storey || !nav_style(nav, from)->slabs[higher - 1].cut || !far->points ||
        nav_style(nav, from)->lift.start != LIFT_NONE) {
        return false;
    }
    *move = move_between(nav, from, side, to, MOVE_WALK);
    for (int rank = 0; rank < LANE_COUNT; rank++) {
        const int lane = lane_by_rank(rank);
        int last = -1; /* the depth of the latest point of `from` */
        for (int depth = LATTICE_LAST; depth >= 0; depth--) {
            const int bit = lattice_bit(side, lane, depth);
            if (last > depth && last - depth <= HOP_LIMIT && lattice_has(far->points, bit) &&
                try_hop(nav, lane, last, last - depth, move)) {
                return true;
            }
            last = lattice_has(near->points, bit) ? depth : last;
        }
    }
    return false;
}

int nav_moves(const NavGrid *nav, NavNode from, Side side, Move moves[MOVES_PER_SIDE])
{
    int count = 0;
    bool props = false;
    NAV_EACH_NODE(to, nav, nav_neighbour(nav, from, side).pos) {
        if (count < MOVES_PER_SIDE - LONG_MOVE_LIMIT) {
            const Barrier barrier = nav_step(nav, from, side, to, &moves[count]);
            count += barrier == BARRIER_NONE || (barrier == BARRIER_LEDGE && find_climb(nav, &moves[count]));
            props = props || barrier == BARRIER_PROP;
        }
    }
    if (nav->flags[from] & NAV_PARTIAL) {
        NAV_EACH_NODE(to, nav, nav_pos(nav, from)) {
            count += count < MOVES_PER_SIDE && find_hop(nav, from, side, to, &moves[count]);
        }
        return count;
    }
    count += find_leap(nav, from, side, &moves[count]);
    if (props) {
        count += find_squeeze(nav, from, side, &moves[count]);
        count += find_corner_move(nav, from, side, 1, &moves[count]);
        count += find_corner_move(nav, from, side, -1, &moves[count]);
    }
    return count;
}
